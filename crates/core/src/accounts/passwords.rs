//! Argon2id passwords. Guesses are throttled for each user name, in the database, so that all nodes count together.

use std::sync::LazyLock;

use argon2::password_hash::SaltString;
use argon2::{Argon2, PasswordHash, PasswordHasher, PasswordVerifier};
use jiff::{Timestamp, ToSpan};
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::Document;
use parking_lot::Mutex;
use serde::{Deserialize, Serialize};

use super::secrets;
use crate::tenant::Tenant;

const MIN_CHARS: usize = 10;
const MAX_BYTES: usize = 1_000;
const FREE_GUESSES: u32 = 5;
const FIRST_WAIT_SECONDS: i64 = 30;
const LONGEST_WAIT_SECONDS: i64 = 900;

/// Each hash takes 19 MB, so a flood of sign-ins has to queue.
static HASHING: Mutex<()> = Mutex::new(());
/// Checked for an unknown user, whose refusal then takes as long as any other.
static DECOY: LazyLock<Option<Password>> = LazyLock::new(|| Password::new(&secrets::new_secret().ok()?).ok());

/// Under its user's name.
#[derive(Serialize, Deserialize)]
pub struct Password(String);

impl Document for Password {
    const KIND: &'static str = "password";
}

impl Password {
    pub fn new(text: &str) -> Result<Self> {
        if text.chars().count() < MIN_CHARS || text.len() > MAX_BYTES {
            return Err(Problem::new("weak-password").number("min", MIN_CHARS).at("password").invalid());
        }
        let salt = SaltString::from_b64(&secrets::new_secret()?[..32]).map_err(Error::storage)?;
        let _turn = HASHING.lock();
        Ok(Self(Argon2::default().hash_password(text.as_bytes(), &salt).map_err(Error::storage)?.to_string()))
    }

    fn matches(&self, guess: &str) -> bool {
        let _turn = HASHING.lock();
        PasswordHash::new(&self.0).is_ok_and(|hash| Argon2::default().verify_password(guess.as_bytes(), &hash).is_ok())
    }
}

#[derive(Serialize, Deserialize)]
struct Guesses {
    count: u32,
    last_at: Timestamp,
}

impl Document for Guesses {
    const KIND: &'static str = "guesses";

    fn expires_at(&self) -> Option<Timestamp> {
        self.last_at.checked_add(24.hours()).ok()
    }
}

/// `tenant` is none where the caller named one that does not exist.
pub fn verify(tenant: Option<&Tenant>, user: &str, guess: &str) -> Result<()> {
    let stored = tenant.map(|tenant| count_guess(tenant, user)).transpose()?.flatten();
    let is_right =
        guess.len() <= MAX_BYTES && stored.as_ref().or(DECOY.as_ref()).is_some_and(|hash| hash.matches(guess));
    if is_right && stored.is_some() {
        Ok(())
    } else {
        Err(Problem::new("bad-credentials").fail(ErrorCode::Unauthenticated))
    }
}

/// Counted before it is checked, so that guesses sent at once cannot all slip under the limit.
fn count_guess(tenant: &Tenant, user: &str) -> Result<Option<Password>> {
    let (transaction, now, key) = (tenant.store.write()?, tenant.now(), secrets::hash(user));
    transaction.sweep(now)?;
    let earlier = transaction.find::<Guesses>(&key)?.unwrap_or(Guesses { count: 0, last_at: now });
    if let Some(excess) = earlier.count.checked_sub(FREE_GUESSES) {
        let wait = (FIRST_WAIT_SECONDS << excess.min(10)).min(LONGEST_WAIT_SECONDS);
        if let Ok(seconds @ 1..) = usize::try_from(earlier.last_at.as_second() + wait - now.as_second()) {
            return Err(Problem::new("too-many-guesses").number("seconds", seconds).fail(ErrorCode::TooManyRequests));
        }
    }
    transaction.put(&key, &Guesses { count: earlier.count + 1, last_at: now })?;
    let stored = transaction.find(user)?;
    transaction.commit()?;
    Ok(stored)
}

pub fn forgive(store: &offerloom_store::Transaction, user: &str) -> Result<()> {
    store.remove::<Guesses>(&secrets::hash(user))
}
