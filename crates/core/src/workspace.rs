//! A folder with one database a tenant. Tenancy is resolved here, once, into a [`Caller`].

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::SqliteStore;
use parking_lot::Mutex;

use crate::tenant::{Caller, OWNER, Tenant};
use crate::{demo, tokens};

pub const DEFAULT_TENANT: &str = "default";
/// Filled with the demo when it is first opened.
pub const DEMO_TENANT: &str = "offerloom-demo";
const TIMER_INTERVAL: Duration = Duration::from_secs(1);

pub type Clock = Arc<dyn Fn() -> Timestamp + Send + Sync>;

pub struct Workspace {
    folder: PathBuf,
    clock: Clock,
    tenants: Mutex<HashMap<String, Arc<Tenant>>>,
}

impl Workspace {
    /// In the user's data folder.
    pub fn default_folder() -> PathBuf {
        dirs::data_dir().unwrap_or_default().join("offerloom")
    }

    /// Creates the folder on first use, with the standard model and no objects.
    pub fn open(folder: &Path) -> Result<Arc<Self>> {
        Self::open_with_clock(folder, Arc::new(Timestamp::now))
    }

    pub fn open_with_clock(folder: &Path, clock: Clock) -> Result<Arc<Self>> {
        let workspace = Self { folder: folder.into(), clock, tenants: Mutex::default() };
        create_private_folder(&workspace.tenants_folder()).map_err(|cause| {
            let problem = Problem::new("workspace-unreadable").text("file", folder.display()).text("cause", cause);
            problem.fail(ErrorCode::Storage)
        })?;
        workspace.tenant(DEFAULT_TENANT, true)?;
        Ok(Arc::new(workspace))
    }

    /// For whoever can open the folder: they are its administrator, and may act as any of its users.
    pub fn local(&self, tenant: Option<&str>, user: Option<&str>) -> Result<Caller> {
        let id = tenant.unwrap_or(DEFAULT_TENANT);
        let unknown = || Problem::new("unknown-tenant").value(id).fail(ErrorCode::Unauthenticated);
        let tenant = self.tenant(id, id == DEMO_TENANT)?.ok_or_else(unknown)?;
        Ok(Caller::local(tenant, user.unwrap_or(OWNER)))
    }

    /// The token decides the tenant.
    pub fn authenticate(&self, token: &str) -> Result<Caller> {
        let refuse = || Problem::new("bad-token").fail(ErrorCode::Unauthenticated);
        let tenant = self.tenant(tokens::tenant_of(token).ok_or_else(refuse)?, false)?.ok_or_else(refuse)?;
        let stored = tenant.store.read()?.token(&tokens::hash(token))?.ok_or_else(refuse)?;
        Ok(Caller::with_token(tenant, stored))
    }

    /// Runs timed launches and expiries in the background, for as long as the workspace is open.
    pub fn start_timers(self: &Arc<Self>, on_error: impl Fn(Error) + Send + 'static) {
        let workspace = Arc::downgrade(self);
        std::thread::spawn(move || {
            let mut last_failure = None;
            while let Some(tenants) = workspace.upgrade().map(|open| open.open_tenants()) {
                let failure = tenants.into_iter().filter_map(|tenant| tenant.run_timers().err()).last();
                if let Some(error) = failure.clone().filter(|_| failure != last_failure) {
                    on_error(error);
                }
                last_failure = failure;
                std::thread::sleep(TIMER_INTERVAL);
            }
        });
    }

    fn open_tenants(&self) -> Vec<Arc<Tenant>> {
        self.tenants.lock().values().cloned().collect()
    }

    fn tenants_folder(&self) -> PathBuf {
        self.folder.join("tenants")
    }

    fn tenant(&self, id: &str, create: bool) -> Result<Option<Arc<Tenant>>> {
        let mut tenants = self.tenants.lock();
        if let Some(tenant) = tenants.get(id) {
            return Ok(Some(tenant.clone()));
        }
        let file = self.tenants_folder().join(format!("{id}.db"));
        if !is_tenant_id(id) || !(create || file.exists()) {
            return Ok(None);
        }
        let store = Box::new(SqliteStore::open(&file)?);
        let tenant = Tenant::open(id, store, self.clock.clone(), (id == DEMO_TENANT).then_some(demo::load))?;
        Ok(Some(tenants.entry(id.into()).or_insert(Arc::new(tenant)).clone()))
    }
}

/// An id becomes a file name.
fn is_tenant_id(id: &str) -> bool {
    (1..=40).contains(&id.len()) && id.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'_'))
}

fn create_private_folder(folder: &Path) -> std::io::Result<()> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}
