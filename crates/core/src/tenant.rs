//! One tenant: its store, its configuration and its timers.

use std::sync::Arc;

use jiff::Timestamp;
use offerloom_domain::configuration::Configuration;
use offerloom_domain::history::User;
use offerloom_domain::{ErrorCode, Problem, Result};
use offerloom_store::{Document, Store, Transaction};
use parking_lot::Mutex;
use serde::{Deserialize, Serialize};

use crate::accounts::secrets;
use crate::context::Context;
use crate::jobs::Jobs;
use crate::sync::Replica;
use crate::time::TimeMachine;
use crate::{Clock, workflow};

/// The user that the owner of the folder acts as by default, and also the name of its role.
pub const OWNER: &str = "admin";

/// Stays the same through a backup, a move to another database and a change of address.
#[derive(Serialize, Deserialize)]
pub struct CatalogueId(pub String);

impl CatalogueId {
    pub const KEY: &str = "id";
}

impl Document for CatalogueId {
    const KIND: &'static str = "catalogue";
}

/// Marks a tenant that lives on in PostgreSQL, so that a server which was left running acknowledges nothing more.
#[derive(Serialize, Deserialize)]
pub struct Moved;

impl Document for Moved {
    const KIND: &'static str = "moved";
}

pub struct Tenant {
    pub id: String,
    pub store: Box<dyn Store>,
    pub jobs: Jobs,
    pub time_machine: TimeMachine,
    /// None where this store is its own authority.
    pub replica: Option<Replica>,
    /// Its own version and that of its base, when the two were last compared.
    pub compared_with_base: Mutex<(u32, u32)>,
    clock: Clock,
    /// With the epoch that it was read in.
    configuration: Mutex<Option<(String, Arc<Configuration>)>>,
}

impl Tenant {
    /// `seed` fills a new store, in the transaction that sets it up.
    pub fn open(
        id: &str,
        store: Box<dyn Store>,
        clock: Clock,
        replica: Option<Replica>,
        seed: &dyn Fn(&Context) -> Result<()>,
    ) -> Result<Self> {
        let (jobs, time_machine, compared_with_base, configuration) = Default::default();
        let tenant =
            Self { id: id.into(), store, jobs, time_machine, replica, compared_with_base, clock, configuration };
        if tenant.store.read()?.head()?.configuration_version == 0 {
            tenant.set_up(seed)?;
        }
        let configuration = tenant.known_configuration()?;
        if !tenant.store.read()?.missing_columns(&configuration)?.is_empty() {
            tenant.complete_indexes()?;
        }
        let is_unsealed = tenant.store.read()?.is_unsealed()?;
        if is_unsealed {
            let transaction = tenant.store.write()?;
            transaction.seal()?;
            transaction.commit()?;
        }
        Ok(tenant)
    }

    fn complete_indexes(&self) -> Result<()> {
        let transaction = self.store.write()?;
        let configuration = transaction.configuration()?;
        transaction.put_configuration(&configuration)?;
        for object_type in &configuration.types {
            transaction.reindex(&configuration, &transaction.ids(&object_type.name)?)?;
        }
        transaction.commit()
    }

    fn set_up(&self, seed: &dyn Fn(&Context) -> Result<()>) -> Result<()> {
        let transaction = self.store.write()?;
        // Another program may have been quicker.
        if transaction.head()?.configuration_version > 0 {
            return Ok(());
        }
        let configuration = Configuration::standard();
        let owner = User {
            name: OWNER.into(),
            display_name: "Administrator".into(),
            roles: vec![OWNER.into()],
            ..User::default()
        };
        transaction.put_configuration(&configuration)?;
        transaction.set_epoch(&secrets::new_secret()?)?;
        transaction.put(CatalogueId::KEY, &CatalogueId(secrets::new_secret()?))?;
        transaction.put(OWNER, &owner)?;
        seed(&Context::new(self, &transaction, &configuration, owner)?)?;
        transaction.commit()
    }

    /// To the millisecond, as it is stored.
    pub fn now(&self) -> Timestamp {
        let now = (self.clock)();
        Timestamp::from_millisecond(now.as_millisecond()).unwrap_or(now)
    }

    /// Checked on each call, because another program may have changed it.
    pub fn configuration(&self, transaction: &Transaction) -> Result<Arc<Configuration>> {
        let head = transaction.head()?;
        if let Some((epoch, cached)) = &*self.configuration.lock()
            && (epoch, cached.version) == (&head.epoch, head.configuration_version)
        {
            return Ok(cached.clone());
        }
        let loaded = Arc::new(transaction.configuration()?);
        *self.configuration.lock() = Some((head.epoch, loaded.clone()));
        Ok(loaded)
    }

    /// As the last call found it.
    pub fn known_configuration(&self) -> Result<Arc<Configuration>> {
        let cached = self.configuration.lock().as_ref().map(|(_, cached)| cached.clone());
        cached.map_or_else(|| self.configuration(&self.store.read()?), Ok)
    }

    pub fn write(&self) -> Result<Transaction<'_>> {
        let transaction = self.store.write()?;
        if transaction.tally::<Moved>()? > 0 {
            Err(Problem::new("tenant-moved").fail(ErrorCode::Busy))
        } else {
            Ok(transaction)
        }
    }

    pub fn write_as_system<T>(&self, work: impl FnOnce(&Context) -> Result<T>) -> Result<T> {
        let transaction = self.write()?;
        let configuration = self.configuration(&transaction)?;
        let output = work(&Context::new(self, &transaction, &configuration, User::system())?)?;
        transaction.commit()?;
        Ok(output)
    }

    /// Only an authority acts on time. Nodes may all try: what is due is read again under the write lock.
    pub fn has_due_work(&self, transaction: &Transaction) -> Result<bool> {
        Ok(self.replica.is_none()
            && transaction.next_due()?.is_some_and(|due| due <= self.now())
            && transaction.tally::<Moved>()? == 0)
    }

    pub fn run_timers(&self) -> Result<()> {
        let is_due = self.has_due_work(&self.store.read()?)?;
        if is_due { self.write_as_system(workflow::timers::run) } else { Ok(()) }
    }
}
