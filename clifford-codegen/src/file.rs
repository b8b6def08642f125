//! Replaces a file all at once, or not at all.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, process};

/// Gives the file these contents. One that has them already is not touched, so that nothing is rebuilt.
pub fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    let existing = match fs::metadata(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        found => Some(found?),
    };
    if let Some(existing) = &existing {
        if !existing.is_file() {
            // A device or a pipe must not be renamed over, and a directory gives its own error.
            return fs::write(path, contents);
        }
        if fs::read(path).is_ok_and(|old| old == contents) {
            return Ok(());
        }
        if existing.permissions().readonly() {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
    }
    // Through a link it is the target that changes, even one that does not exist yet. A loop has failed above.
    let mut target = path.to_owned();
    while let Ok(link) = fs::read_link(&target) {
        target.pop();
        target.push(link);
    }
    let (temporary, mut file) = create_beside(&target)?;
    let written = file
        .write_all(contents)
        .and_then(|()| existing.map_or(Ok(()), |existing| file.set_permissions(existing.permissions())));
    drop(file);
    written.and_then(|()| fs::rename(&temporary, &target)).inspect_err(|_| {
        // The first error is the one to report.
        let _ = fs::remove_file(&temporary);
    })
}

/// A new file in the target's directory, since a rename is atomic only within one file system.
fn create_beside(target: &Path) -> io::Result<(PathBuf, fs::File)> {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    loop {
        let name = format!(".clifford-{}-{}.tmp", process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let path = target.with_file_name(name);
        match fs::File::create_new(&path) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
            created => return Ok((path, created?)),
        }
    }
}
