//! What Unix and Windows know differently of a file.

use std::fs::File;
use std::io;

/// Whether `file` has contents on a disk, and is no device or pipe.
#[cfg(not(windows))]
pub fn is_regular(file: &File) -> io::Result<bool> {
    Ok(file.metadata()?.is_file())
}

/// Whether `file` has contents on a disk. A device such as `NUL` has no metadata to ask.
#[cfg(windows)]
pub fn is_regular(file: &File) -> io::Result<bool> {
    Ok(winapi_util::file::typ(file)?.is_disk())
}

/// Gives `draft` the owner, the group and the mode of `old`. It fails if renaming the draft would
/// still change more than the contents.
#[cfg(unix)]
pub fn copy_metadata(draft: &File, old: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};

    let old = old.metadata()?;
    if old.nlink() != 1 || old.dev() != draft.metadata()?.dev() {
        return Err(io::Error::other("the file has another name, or is mounted here"));
    }
    fchown(draft, Some(old.uid()), Some(old.gid()))?;
    draft.set_permissions(old.permissions())
}

/// Always fails. On Windows a renamed draft would lose the old file's access list and its other
/// names, and no file can be replaced while another program reads it.
#[cfg(not(unix))]
pub fn copy_metadata(_draft: &File, _old: &File) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

/// Makes a new file. If it `is_private`, only its owner can read it; on Windows the folder decides.
pub fn create_new(path: &std::path::Path, is_private: bool) -> io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    if is_private {
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    }
    #[cfg(not(unix))]
    let _ = is_private;
    options.read(true).write(true).create_new(true).open(path)
}
