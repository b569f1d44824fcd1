//! The ids that one call hands out.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use jiff::Timestamp;
use offerloom_domain::{Error, Result};

/// Crockford's alphabet: no letters that read like digits.
const CODE_ALPHABET: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/// Version 7 UUIDs that count up from a random seed, so that an import appends to the indexes.
pub struct Ids {
    millis: u64,
    counter: AtomicU64,
    node: [u8; 2],
}

impl Ids {
    pub fn new(now: Timestamp) -> Result<Self> {
        let mut seed = [0; 10];
        getrandom::fill(&mut seed).map_err(Error::storage)?;
        let [first, second, counter @ ..] = seed;
        let millis = u64::try_from(now.as_millisecond()).unwrap_or(0);
        // The top bits are overwritten by the UUID's variant, so the counter stays clear of them.
        Ok(Self { millis, counter: AtomicU64::new(u64::from_be_bytes(counter) >> 3), node: [first, second] })
    }

    fn advance(&self) -> u64 {
        self.counter.fetch_add(1, Relaxed)
    }

    pub fn next(&self) -> String {
        let mut bytes = [0; 10];
        bytes[..2].copy_from_slice(&self.node);
        bytes[2..].copy_from_slice(&self.advance().to_be_bytes());
        uuid::Builder::from_unix_timestamp_millis(self.millis, &bytes)
            .into_uuid()
            .hyphenated()
            .encode_lower(&mut [0; 36])
            .to_owned()
    }

    /// Such as `OFF-7K3M9Q2X`. It needs no shared counter, so it can be made offline.
    pub fn code(&self, prefix: &str) -> String {
        let number = self.advance();
        let digits = (0..8).rev().map(|place| char::from(CODE_ALPHABET[(number >> (5 * place)) as usize % 32]));
        prefix.chars().chain(['-']).chain(digits).collect()
    }
}
