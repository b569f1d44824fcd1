//! Keeps a replica's token in the system's keyring.

use keyring::Entry;
use offerloom_core::Vault;

pub struct Keyring;

fn entry(name: &str) -> keyring::Result<Entry> {
    Entry::new("Offerloom", name)
}

impl Vault for Keyring {
    fn load(&self, name: &str) -> Option<String> {
        entry(name).and_then(|entry| entry.get_password()).ok()
    }

    /// Read back, because a keyring without a working backend takes a secret and keeps nothing.
    fn save(&self, name: &str, secret: &str) -> bool {
        entry(name).and_then(|entry| entry.set_password(secret)).is_ok() && self.load(name).as_deref() == Some(secret)
    }

    fn forget(&self, name: &str) {
        entry(name).and_then(|entry| entry.delete_credential()).ok();
    }
}
