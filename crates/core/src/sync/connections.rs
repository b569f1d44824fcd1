//! A workspace's replicas: one file for each catalogue and user, of which one is in use. The standalone catalogue
//! stays as it is beside them.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use offerloom_domain::history::User;
use offerloom_domain::{Error, Problem, Result};
use offerloom_store::SqliteStore;
use parking_lot::Mutex;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::replica::{Replica, SyncOutcome};
use super::transport::{Dial, ask};
use super::{PROVISIONAL, upload};
use crate::accounts::secrets;
use crate::jobs::Job;
use crate::tenant::Tenant;
use crate::{Clock, Language, Request};

/// The system's keyring.
pub trait Vault: Send + Sync {
    fn load(&self, name: &str) -> Option<String>;
    /// False where there is no keyring to save it in.
    fn save(&self, name: &str, secret: &str) -> bool;
    fn forget(&self, name: &str);
}

#[derive(Clone, Default, Serialize, Deserialize, JsonSchema)]
pub struct ConnectionAddress {
    pub url: String,
    pub tenant: String,
    pub user: String,
}

/// The content of `connection.json`.
#[derive(Serialize, Deserialize)]
struct Chosen {
    #[serde(flatten)]
    address: ConnectionAddress,
    /// Names the replica's files. It does not depend on the URL, so the outbox survives a server's move.
    replica: String,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ConnectInput {
    url: String,
    /// Or else `user` and `password`, and `tenant` unless it is the default.
    token: Option<String>,
    tenant: Option<String>,
    user: Option<String>,
    password: Option<String>,
    /// First sends the standalone catalogue, with its history, to the empty tenant.
    upload: Option<bool>,
    /// A name for `job.status` and `job.cancel`.
    pub job: Option<String>,
}

#[derive(Deserialize)]
struct Greeting {
    user: User,
    tenant: String,
    catalogue_id: String,
}

pub struct Connections {
    folder: PathBuf,
    clock: Clock,
    vault: Option<Box<dyn Vault>>,
    dial: Dial,
    current: Mutex<Option<(String, Arc<Tenant>)>>,
}

impl Connections {
    pub fn open(workspace: &Path, clock: Clock, vault: Option<Box<dyn Vault>>, dial: Dial) -> Result<Self> {
        let folder = std::path::absolute(workspace).map_err(Error::storage)?.join("replicas");
        let connections = Self { folder, clock, vault, dial, current: Mutex::default() };
        if let Ok(text) = fs::read(connections.choice_file()) {
            let Chosen { address, replica } = serde_json::from_slice(&text).map_err(Error::storage)?;
            let file = connections.token_file(&replica);
            let token =
                fs::read_to_string(&file).ok().or_else(|| connections.vault.as_ref()?.load(&file.to_string_lossy()));
            let tenant = connections.open_replica(&replica, address, &token.unwrap_or_default())?;
            *connections.current.lock() = Some((replica, tenant));
        }
        Ok(connections)
    }

    pub fn current(&self) -> Option<Arc<Tenant>> {
        self.current.lock().as_ref().map(|(_, tenant)| tenant.clone())
    }

    /// The workspace turns to the replica only once that is complete.
    pub fn connect(&self, input: ConnectInput, standalone: &Tenant, job: &Job) -> Result<SyncOutcome> {
        let url = server_url(&input.url)?;
        let token = match (input.token, input.user, input.password) {
            (Some(token), ..) if token.trim().bytes().all(|byte| byte.is_ascii_graphic()) => token.trim().to_owned(),
            (None, Some(user), Some(password)) => {
                let credentials = json!({"tenant": input.tenant, "user": user, "password": password, "device": true});
                let server = (self.dial)(&url, "");
                job.wait_for(move || ask::<Value>(&*server, "sign_in.password", &credentials))?["token"]
                    .as_str()
                    .unwrap_or_default()
                    .into()
            }
            _ => return Err(Problem::new("required").at("token").invalid()),
        };
        let server = (self.dial)(&url, &token);
        // A wrong address may stay silent for a long time.
        let greeted = server.clone();
        let greeting: Greeting = job.wait_for(move || ask(&*greeted, "session.get", &json!({})))?;
        if input.upload == Some(true) {
            upload::send(&standalone.store.read()?, &*server, job)?;
        }
        let replica = secrets::hash(&format!("{} {}", greeting.catalogue_id, greeting.user.name))[..16].to_owned();
        let address = ConnectionAddress { url, tenant: greeting.tenant, user: greeting.user.name };
        let tenant = self.open_replica(&replica, address.clone(), &token)?;
        let outcome =
            tenant.replica.as_ref().map(|link| super::run(&tenant, link, job)).transpose()?.unwrap_or_default();
        let earlier = self.current.lock().replace((replica.clone(), tenant));
        earlier.inspect(|(name, _)| self.forget_token(name));
        let file = self.token_file(&replica);
        if !self.vault.as_ref().is_some_and(|vault| vault.save(&file.to_string_lossy(), &token)) {
            write_private(&file, &token)?;
        }
        write_private(&self.choice_file(), &json!(Chosen { address, replica }).to_string())?;
        Ok(outcome)
    }

    /// The replica's file stays, with whatever waits in it, for the next time that its user connects.
    pub fn disconnect(&self) -> Result<()> {
        let Some((name, tenant)) = self.current.lock().take() else { return Ok(()) };
        fs::remove_file(self.choice_file()).map_err(Error::storage)?;
        self.forget_token(&name);
        if let Some(replica) = tenant.replica.as_ref().filter(|replica| !replica.is_cut_off()) {
            // Where the server cannot be told, the sign-in stays listed there until someone revokes it.
            replica.server.call(Request::new("session.sign_out", Value::Null, Language::default())).ok();
        }
        Ok(())
    }

    fn open_replica(&self, name: &str, address: ConnectionAddress, token: &str) -> Result<Arc<Tenant>> {
        offerloom_store::create_private_folder(&self.folder)?;
        let store = Box::new(SqliteStore::open(&self.folder.join(name).with_extension("db"))?.erasing()?);
        let (id, server) = (address.tenant.clone(), (self.dial)(&address.url, token));
        let replica = Some(Replica::new(address, server));
        Tenant::open(&id, store, self.clock.clone(), replica, &|context| context.store.skip_to(PROVISIONAL))
            .map(Arc::new)
    }

    fn forget_token(&self, name: &str) {
        let file = self.token_file(name);
        if let Some(vault) = self.vault.as_ref().filter(|_| fs::remove_file(&file).is_err()) {
            vault.forget(&file.to_string_lossy());
        }
        fs::remove_file(&file).ok();
    }

    fn choice_file(&self) -> PathBuf {
        self.folder.join("connection.json")
    }

    /// Its path is also its name in the keyring.
    fn token_file(&self, name: &str) -> PathBuf {
        self.folder.join(name).with_extension("token")
    }
}

/// An address without a scheme means HTTPS.
fn server_url(given: &str) -> Result<String> {
    let given = given.trim().split(['#', '?']).next().unwrap_or_default().trim_end_matches('/');
    let url = if given.contains("://") { given.to_owned() } else { format!("https://{given}") };
    let is_valid = url
        .parse::<ureq::http::Uri>()
        .is_ok_and(|uri| matches!(uri.scheme_str(), Some("http" | "https")) && uri.host().is_some());
    if is_valid { Ok(url) } else { Err(Problem::new("bad-server-url").value(given).at("url").invalid()) }
}

/// For its owner alone, and whole or not at all.
fn write_private(path: &Path, content: &str) -> Result<()> {
    let mut file = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(path)).map_err(Error::storage)?;
    file.write_all(content.as_bytes()).and_then(|()| file.as_file().sync_all()).map_err(Error::storage)?;
    file.persist(path).map(drop).map_err(Error::storage)
}
