//! All the tenants of a folder or a database. Tenancy is resolved here, once, into a [`Caller`].

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::{Directory, Store};
use parking_lot::Mutex;

use crate::accounts::secrets;
use crate::accounts::tokens::{self, Token};
use crate::caller::{Caller, Identity, bad_token};
use crate::context::Context;
use crate::sync::{Connections, Dial, Vault};
use crate::tenant::{OWNER, Tenant};
use crate::{demo, sync};

pub const DEFAULT_TENANT: &str = "default";
/// Filled with the demo when it is first opened.
pub const DEMO_TENANT: &str = "offerloom-demo";
const TIMER_INTERVAL: Duration = Duration::from_secs(1);

pub type Clock = Arc<dyn Fn() -> Timestamp + Send + Sync>;

pub struct Options {
    /// The tenants are in this PostgreSQL database, and the folder is not used.
    pub database: Option<String>,
    pub clock: Clock,
    /// Where a replica keeps its token. Without one, or where it fails, that is a file for the owner alone.
    pub vault: Option<Box<dyn Vault>>,
    pub dial: Dial,
}

impl Default for Options {
    fn default() -> Self {
        Self { database: None, clock: Arc::new(Timestamp::now), vault: None, dial: Box::new(sync::dial_http) }
    }
}

pub struct Workspace {
    pub(crate) directory: Directory,
    /// None on PostgreSQL, which is never a laptop.
    pub(crate) connections: Option<Connections>,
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
        Self::open_with(folder, Options::default())
    }

    pub fn open_with(folder: &Path, Options { database, clock, vault, dial }: Options) -> Result<Arc<Self>> {
        let (directory, connections) = match database {
            Some(url) => (Directory::in_postgres(&url)?, None),
            None => (Directory::in_folder(folder)?, Some(Connections::open(folder, clock.clone(), vault, dial)?)),
        };
        let workspace = Self { directory, connections, clock, tenants: Mutex::default() };
        workspace.adopt(DEFAULT_TENANT, workspace.directory.create(DEFAULT_TENANT, None)?)?;
        Ok(Arc::new(workspace))
    }

    /// For whoever can open the folder: they are its administrator, and may act as any of its users. In a
    /// connected workspace the default tenant is the replica, which has one user.
    pub fn local(self: &Arc<Self>, tenant: Option<&str>, user: Option<&str>) -> Result<Caller> {
        let id = tenant.unwrap_or(DEFAULT_TENANT);
        let unknown = || Problem::new("unknown-tenant").value(id).fail(ErrorCode::Unauthenticated);
        let tenant = match self
            .replica()
            .filter(|replica| id == DEFAULT_TENANT || id == replica.id)
            .map_or_else(|| self.tenant(id), |replica| Ok(Some(replica)))?
        {
            Some(tenant) => tenant,
            None if demo::find(id).is_some() => self.adopt(id, self.directory.create(id, None)?)?,
            None => return Err(unknown()),
        };
        let user =
            tenant.replica.as_ref().map_or(user.unwrap_or(OWNER), |replica| &replica.address.user).to_ascii_lowercase();
        Ok(Caller { tenant, identity: Identity::Local { user, workspace: self.clone(), source: Default::default() } })
    }

    /// The token decides the tenant.
    pub fn authenticate(&self, token: &str) -> Result<Caller> {
        let tenant = self.tenant(tokens::tenant_of(token).ok_or_else(bad_token)?)?.ok_or_else(bad_token)?;
        let hash = secrets::hash(token);
        tenant
            .store
            .read()?
            .find::<Token>(&hash)?
            .filter(|token| token.is_valid_at(tenant.now()))
            .ok_or_else(bad_token)?;
        Ok(Caller { tenant, identity: Identity::Token(hash) })
    }

    /// For signing in. An unknown tenant gives the default one, and the sign-in methods answer as they would for
    /// an unknown user.
    pub fn anonymous(&self, tenant: Option<&str>) -> Result<Caller> {
        let named = self.tenant(tenant.unwrap_or(DEFAULT_TENANT))?;
        Ok(Caller { tenant: named.map_or_else(|| self.standalone(), Ok)?, identity: Identity::Anonymous })
    }

    /// Fails while the database cannot be read.
    pub fn check_ready(&self) -> Result<()> {
        self.standalone()?.store.read()?.head().map(drop)
    }

    /// Runs timed launches, expiries and sync in the background, for as long as the workspace is open.
    pub fn start_background_work(self: &Arc<Self>, on_error: impl Fn(Error) + Send + 'static) {
        let (workspace, mut last_failure) = (Arc::downgrade(self), None);
        std::thread::spawn(move || {
            while let Some(failure) = workspace.upgrade().map(|open| open.run_timers().err()) {
                if let Some(error) = failure.clone().filter(|_| failure != last_failure) {
                    on_error(error);
                }
                last_failure = failure;
                std::thread::sleep(TIMER_INTERVAL);
            }
        });
        let workspace = Arc::downgrade(self);
        std::thread::spawn(move || {
            while let Some(replica) = workspace.upgrade().map(|open| open.replica()) {
                replica.inspect(|tenant| sync::run_if_due(tenant));
                std::thread::sleep(sync::TICK);
            }
        });
    }

    /// One tenant's failure holds up no other.
    fn run_timers(&self) -> Result<()> {
        let run = |id: &String| {
            self.open_tenant(id)?.map_or(Ok(()), |tenant| tenant.run_timers().and(self.follow_base(&tenant)))
        };
        self.directory.tenants()?.iter().map(run).collect::<Vec<_>>().into_iter().collect()
    }

    fn replica(&self) -> Option<Arc<Tenant>> {
        self.connections.as_ref()?.current()
    }

    pub(crate) fn standalone(&self) -> Result<Arc<Tenant>> {
        self.existing(DEFAULT_TENANT)
    }

    pub(crate) fn existing(&self, id: &str) -> Result<Arc<Tenant>> {
        self.tenant(id)?.ok_or_else(|| Problem::new("unknown-tenant").value(id).fail(ErrorCode::NotFound))
    }

    /// With what is new in its base. If that fails it goes on as it is, and the background work reports why.
    pub(crate) fn tenant(&self, id: &str) -> Result<Option<Arc<Tenant>>> {
        Ok(self.open_tenant(id)?.inspect(|tenant| drop(self.follow_base(tenant))))
    }

    pub(crate) fn open_tenant(&self, id: &str) -> Result<Option<Arc<Tenant>>> {
        let open = self.tenants.lock().get(id).cloned();
        open.map_or_else(
            || self.directory.open(id)?.map(|store| self.adopt(id, store)).transpose(),
            |tenant| Ok(Some(tenant)),
        )
    }

    pub(crate) fn adopt(&self, id: &str, store: Box<dyn Store>) -> Result<Arc<Tenant>> {
        let seed = |context: &Context| demo::find(id).map_or(Ok(()), |demo| demo.load(context).map(drop));
        let tenant = Tenant::open(id, store, self.clock.clone(), None, &seed)?;
        Ok(self.tenants.lock().entry(id.into()).or_insert(Arc::new(tenant)).clone())
    }
}
