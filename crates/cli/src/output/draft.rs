//! A file's new contents, which take the place of the old ones only when they are complete.
//!
//! The result is what the shell's `>` leaves: links lead through, and a file keeps its owner, group
//! and mode. A draft is renamed where that gives the same, and else copied into the file.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use super::signals::{self, Doomed};

pub enum Draft {
    /// A file beside its target. `to_sync` is that file, if it will replace an old one.
    Beside { draft: Doomed, to_sync: Option<File>, target: PathBuf },
    /// A file without a name, for a target that must stay the very same file.
    Apart { draft: File, target: File },
}

/// A device or a pipe as it is, and a regular file by way of a draft.
pub fn open(path: &Path) -> io::Result<(File, Option<Draft>)> {
    let old = match File::options().write(true).open(path) {
        Ok(file) if !file.metadata()?.is_file() => return Ok((file, None)),
        Ok(file) => Some(file),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let (file, draft) = match old {
        None => beside(followed(path)?, None)?,
        Some(old) => match beside(followed(path)?, Some(&old.metadata()?)) {
            Ok(replacement) => replacement,
            Err(_) => apart(path, old)?,
        },
    };
    Ok((file, Some(draft)))
}

/// Where the symbolic links from `path` end, whether or not a file is there. A link to an open
/// descriptor is an end: whoever holds that must see the new contents.
fn followed(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    // The system has just followed these links, so they make no loop.
    while let (Ok(link), Some(folder)) = (fs::read_link(&path), path.parent()) {
        if fs::canonicalize(folder)?.starts_with("/proc") {
            break;
        }
        path = folder.join(link);
    }
    Ok(path)
}

/// A draft that can be renamed to `target`, with all that the `old` file has but its contents.
fn beside(target: PathBuf, old: Option<&Metadata>) -> io::Result<(File, Draft)> {
    let (file, draft) = Doomed::create_in(target.parent().unwrap_or(&target))?;
    if let Some(old) = old {
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            if old.nlink() != 1 || old.dev() != file.metadata()?.dev() {
                return Err(io::Error::other("the file has another name, or is mounted here"));
            }
            fchown(&file, Some(old.uid()), Some(old.gid()))?;
        }
        file.set_permissions(old.permissions())?;
    }
    let to_sync = old.map(|_| file.try_clone()).transpose()?;
    Ok((file, Draft::Beside { draft, to_sync, target }))
}

fn apart(path: &Path, target: File) -> io::Result<(File, Draft)> {
    let folder = path.parent().unwrap_or(path);
    let draft = tempfile::tempfile_in(folder).or_else(|_| tempfile::tempfile())?;
    Ok((draft.try_clone()?, Draft::Apart { draft, target }))
}

impl Draft {
    pub fn commit(self) -> io::Result<()> {
        match self {
            Draft::Beside { draft, to_sync, target } => {
                // Else a crash could leave the new name on the disk, and neither file's contents.
                to_sync.map_or(Ok(()), |file| file.sync_all())?;
                signals::deferred(|| fs::rename(draft.path(), target))
            }
            Draft::Apart { draft, target } => signals::deferred(|| overwrite(&target, &draft)),
        }
    }
}

/// Copies `draft` into `target`. The part past the old end goes first, so that a full disk is met
/// while the old contents are whole.
fn overwrite(mut target: &File, mut draft: &File) -> io::Result<()> {
    let old_len = target.metadata()?.len();
    let new_len = draft.metadata()?.len();
    let whole_target = target;
    let mut copy = |start: u64, len: u64| {
        draft.seek(SeekFrom::Start(start))?;
        target.seek(SeekFrom::Start(start))?;
        io::copy(&mut draft.take(len), &mut target)
    };
    if let Err(error) = copy(old_len, new_len.saturating_sub(old_len)) {
        whole_target.set_len(old_len)?;
        return Err(error);
    }
    copy(0, old_len.min(new_len))?;
    whole_target.set_len(new_len)?;
    whole_target.sync_all()
}
