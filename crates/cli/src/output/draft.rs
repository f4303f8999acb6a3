//! A *draft*: a temporary file that replaces the output file only when it is complete.
//!
//! The result is the same as with the shell's `>`: links are followed, and a file keeps its owner,
//! its permissions and its extended attributes. The draft is renamed if that gives the same result.
//! Otherwise it is copied into the file.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use super::signals::{self, TemporaryFile};
use super::system::{copy_metadata, is_regular};

pub struct Draft {
    name: TemporaryFile,
    file: File,
    target: PathBuf,
    /// The old file, if it must keep its identity. Then the draft is copied into it, and not renamed.
    copy_into: Option<File>,
}

/// Opens a device or a pipe directly, and a regular file through a draft. A file that cannot be
/// written is reported here, before any work.
pub fn open(path: &Path) -> io::Result<(File, Option<Draft>)> {
    let old = match File::options().write(true).open(path) {
        Ok(file) if !is_regular(&file)? => return Ok((file, None)),
        Ok(file) => Some(file),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let draft = Draft::new(followed(path)?, old)?;
    Ok((draft.file.try_clone()?, Some(draft)))
}

/// Follows the symbolic links from `path`, whether or not the final file exists. A link to an open
/// descriptor is not followed, because the holder of the descriptor must see the new contents.
fn followed(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    // The system has just followed these links, so they do not form a loop.
    while let (Ok(link), Some(folder)) = (fs::read_link(&path), path.parent()) {
        if fs::canonicalize(folder)?.starts_with("/proc") {
            break;
        }
        path = folder.join(link);
    }
    Ok(path)
}

impl Draft {
    fn new(target: PathBuf, old: Option<File>) -> io::Result<Draft> {
        let folder = target.parent().unwrap_or(&target);
        // The draft must not be more widely readable than the old file.
        let beside = TemporaryFile::create_in(folder, old.is_some());
        let ((file, name), copy_into) = match (beside, old) {
            (beside, None) => (beside?, None),
            (Ok(draft), Some(old)) if copy_metadata(&draft.0, &old).is_ok() => (draft, None),
            (Ok(draft), old) => (draft, old),
            (Err(_), old) => (TemporaryFile::create_in(&std::env::temp_dir(), true)?, old),
        };
        Ok(Draft { name, file, target, copy_into })
    }

    /// Moves the finished draft to its target. If that fails, the draft is kept, and the error
    /// names it.
    pub fn commit(self) -> io::Result<()> {
        // Some file systems report a failed write only here. Without this, a crash could also leave
        // neither the old nor the new contents on the disk.
        self.file.sync_all()?;
        signals::deferred(|| self.put_in_place()).map_err(|error| {
            let kept = self.name.keep();
            io::Error::other(format!("{error}; the result is kept as {}", kept.display()))
        })
    }

    fn put_in_place(&self) -> io::Result<()> {
        if let Some(old) = &self.copy_into {
            return overwrite(old, &self.file);
        }
        // Another program may have opened the target in the meantime, which prevents a rename on
        // Windows.
        fs::rename(self.name.path(), &self.target).or_else(|_| {
            let target =
                File::options().write(true).create(true).truncate(false).open(&self.target)?;
            overwrite(&target, &self.file)
        })
    }
}

/// Copies `draft` into `target`. The part past the old end is written first, so a full disk usually
/// causes an error while the old contents are intact.
fn overwrite(target: &File, draft: &File) -> io::Result<()> {
    let old_len = target.metadata()?.len();
    let new_len = draft.metadata()?.len();
    if let Err(error) = copy_part(target, draft, old_len, new_len.saturating_sub(old_len)) {
        target.set_len(old_len)?;
        return Err(error);
    }
    copy_part(target, draft, 0, old_len.min(new_len))?;
    target.set_len(new_len)?;
    target.sync_all()
}

fn copy_part(mut target: &File, mut draft: &File, start: u64, len: u64) -> io::Result<u64> {
    draft.seek(SeekFrom::Start(start))?;
    target.seek(SeekFrom::Start(start))?;
    io::copy(&mut draft.take(len), &mut target)
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    /// The draft of a new file at `path`, with all its contents.
    fn finished(path: &Path) -> Draft {
        let (mut file, draft) = open(path).unwrap();
        file.write_all(b"result").unwrap();
        draft.unwrap()
    }

    #[test]
    fn a_result_that_cannot_be_put_in_place_is_kept() {
        let folder = tempfile::tempdir().unwrap();
        let target = folder.path().join("rows");
        let draft = finished(&target);
        fs::create_dir_all(target.join("in the way")).unwrap();

        let error = draft.commit().unwrap_err().to_string();
        let (_, kept) = error.split_once("; the result is kept as ").unwrap();
        assert_eq!(fs::read(kept).unwrap(), b"result");
    }

    #[test]
    #[cfg(windows)]
    fn a_target_that_is_opened_meanwhile_is_copied_into() {
        use std::os::windows::fs::OpenOptionsExt;

        const SHARE_READ_AND_WRITE: u32 = 3;
        let folder = tempfile::tempdir().unwrap();
        let target = folder.path().join("rows");
        let draft = finished(&target);
        fs::write(&target, "made meanwhile").unwrap();
        let reader = File::options().read(true).share_mode(SHARE_READ_AND_WRITE).open(&target);

        draft.commit().unwrap();
        assert_eq!(io::read_to_string(reader.unwrap()).unwrap(), "result");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}
