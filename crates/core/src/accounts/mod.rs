//! How a person or a program proves who it is.

pub mod oidc;
pub mod passwords;
pub mod secrets;
pub mod tokens;
