//! Limits that keep one caller from using up a node.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use axum::body::{Body, Bytes, HttpBody, to_bytes};
use offerloom_core::{ErrorCode, Problem, Result};
use parking_lot::Mutex;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

/// These carry whole files or many objects.
const BULK_METHODS: [&str; 5] = ["import.run", "configuration.apply", "sync.push", "sync.pull", "sync.upload"];
const BULK_MEGABYTES: usize = 256;
const BODY_PATIENCE: Duration = Duration::from_secs(600);
const SIGN_IN_BYTES: usize = 16 << 10;
const SIGN_IN_PATIENCE: Duration = Duration::from_secs(10);

pub struct Limits {
    body_megabytes: usize,
    concurrent_requests: usize,
    places: Mutex<HashMap<Option<String>, Arc<Semaphore>>>,
}

impl Limits {
    pub fn new(body_megabytes: usize, concurrent_requests: usize) -> Self {
        Self { body_megabytes, concurrent_requests, places: Mutex::default() }
    }

    /// Never waits. Callers who have not signed in share the places of no tenant.
    pub(crate) fn admit(&self, tenant: Option<&str>) -> Result<OwnedSemaphorePermit> {
        let new = || Arc::new(Semaphore::new(self.concurrent_requests));
        let places = self.places.lock().entry(tenant.map(str::to_owned)).or_insert_with(new).clone();
        let refusal = Problem::new("too-many-requests").number("max", self.concurrent_requests);
        places.try_acquire_owned().map_err(|_| refusal.fail(ErrorCode::TooManyRequests))
    }

    /// A body that announces too large a size is refused unread.
    pub(crate) async fn read(&self, method: &str, is_signed_in: bool, body: Body) -> Result<Bytes> {
        let megabytes =
            if BULK_METHODS.contains(&method) { self.body_megabytes.max(BULK_MEGABYTES) } else { self.body_megabytes };
        let (limit, patience) =
            if is_signed_in { (megabytes << 20, BODY_PATIENCE) } else { (SIGN_IN_BYTES, SIGN_IN_PATIENCE) };
        let too_large = || Problem::new("body-too-large").number("max", limit).fail(ErrorCode::TooLarge);
        if body.size_hint().lower() > limit as u64 {
            return Err(too_large());
        }
        let outcome = tokio::time::timeout(patience, to_bytes(body, limit)).await;
        outcome.map_err(|_| Problem::new("body-incomplete").fail(ErrorCode::BadRequest))?.map_err(|_| too_large())
    }
}
