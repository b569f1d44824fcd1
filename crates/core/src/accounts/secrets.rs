//! Random secrets and their hashes.

use offerloom_domain::{Error, Result};
use sha2::{Digest, Sha256};

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// 256 random bits.
pub fn new_secret() -> Result<String> {
    let mut secret = [0; 32];
    getrandom::fill(&mut secret).map_err(Error::storage)?;
    Ok(hex(&secret))
}

/// Compares hashes, so that the time taken says nothing about the secret.
pub fn same_secret(one: &str, other: &str) -> bool {
    hash(one) == hash(other)
}

pub fn hash(text: &str) -> String {
    hex(&Sha256::digest(text))
}
