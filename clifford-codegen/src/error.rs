//! Why no source was generated.

use std::path::PathBuf;
use std::{fmt, io};

/// A specification that is wrong, or a file that cannot be written.
///
/// `Debug` prints the same sentence as `Display`, since that is how a build script's `main` reports it.
pub struct Error(pub(crate) Cause);

pub(crate) enum Cause {
    Request(String),
    Write(PathBuf, io::Error),
}

impl Error {
    pub(crate) fn request(message: impl fmt::Display) -> Self {
        Self(Cause::Request(message.to_string()))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Cause::Request(message) => f.write_str(message),
            Cause::Write(path, error) => write!(f, "cannot write {}: {error}", path.display()),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
