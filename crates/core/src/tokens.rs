//! API tokens. One reads `olm_<tenant>_<secret>`, and only its hash is stored.

use offerloom_domain::{Error, Result};
use sha2::{Digest, Sha256};

const PREFIX: &str = "olm_";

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

pub fn new_token(tenant: &str) -> Result<String> {
    Ok(format!("{PREFIX}{tenant}_{}", new_secret()?))
}

pub fn tenant_of(token: &str) -> Option<&str> {
    Some(token.strip_prefix(PREFIX)?.rsplit_once('_')?.0)
}

pub fn hash(text: &str) -> String {
    hex(&Sha256::digest(text))
}
