//! File operations that differ between operating systems.

use std::fs::File;
use std::io::{self, Write};

/// A file or standard output.
pub trait Sink: Write + Send {
    /// Closes the sink. Unlike `drop`, this reports an error, such as a full quota on NFS.
    fn close(self: Box<Self>) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(not(unix))]
impl Sink for io::Stdout {}

impl Sink for File {
    #[cfg(unix)]
    #[expect(unsafe_code, reason = "the standard library ignores the result of close")]
    fn close(self: Box<File>) -> io::Result<()> {
        let descriptor = std::os::fd::IntoRawFd::into_raw_fd(*self);
        // SAFETY: this function owns the descriptor, and does not use it again.
        if unsafe { libc::close(descriptor) } == 0 {
            Ok(())
        } else {
            Err(io::Error::last_os_error())
        }
    }
}

/// Returns standard input or output as a file. Rust's own handles report success if the descriptor
/// is not open for reading or for writing.
#[cfg(unix)]
pub fn standard_stream(stream: impl std::os::fd::AsFd) -> io::Result<File> {
    Ok(stream.as_fd().try_clone_to_owned()?.into())
}

/// Returns `stream`. A Windows console needs the conversion of text that Rust's handles make.
#[cfg(not(unix))]
pub fn standard_stream<S>(stream: S) -> io::Result<S> {
    Ok(stream)
}

/// Returns whether `file` is a regular file, and not a device or a pipe.
#[cfg(not(windows))]
pub fn is_regular(file: &File) -> io::Result<bool> {
    Ok(file.metadata()?.is_file())
}

/// Returns whether `file` is on a disk. A device such as `NUL` has no metadata.
#[cfg(windows)]
pub fn is_regular(file: &File) -> io::Result<bool> {
    Ok(winapi_util::file::typ(file)?.is_disk())
}

/// Gives `draft` the owner, the group, the mode and the extended attributes of `old`. The
/// attributes include the ACL. This fails if renaming the draft would still change more than the
/// contents.
#[cfg(target_os = "linux")]
pub fn copy_metadata(draft: &File, old: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};

    let metadata = old.metadata()?;
    if metadata.nlink() != 1 || metadata.dev() != draft.metadata()?.dev() {
        return Err(io::Error::other("the file has another name, or is a mount point"));
    }
    fchown(draft, Some(metadata.uid()), Some(metadata.gid()))?;
    copy_attributes(draft, old)?;
    draft.set_permissions(metadata.permissions())
}

#[cfg(target_os = "linux")]
fn copy_attributes(draft: &File, old: &File) -> io::Result<()> {
    use xattr::FileExt;

    let names = match old.list_xattr() {
        Err(error) if error.kind() == io::ErrorKind::Unsupported => return Ok(()),
        names => names?,
    };
    // The draft's own attributes count too, because it may have inherited an ACL from its
    // directory.
    for name in names.chain(draft.list_xattr()?) {
        match old.get_xattr(&name)? {
            value if value == draft.get_xattr(&name)? => {}
            Some(value) => draft.set_xattr(&name, &value)?,
            None => draft.remove_xattr(&name)?,
        }
    }
    Ok(())
}

/// Always fails. On other systems, a renamed draft would lose the old file's ACL. Windows also
/// cannot replace a file while another program reads it.
#[cfg(not(target_os = "linux"))]
pub fn copy_metadata(_draft: &File, _old: &File) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

/// Creates a new file. If `is_private`, only its owner can read it. On Windows, the directory
/// determines the access.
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
