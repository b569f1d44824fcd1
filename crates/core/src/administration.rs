//! What the system administrator does across tenants. None of it is a method, so no token can reach it.

use std::path::Path;

use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::{Directory, Store};

use crate::Workspace;
use crate::accounts::oidc::OidcProvider;
use crate::accounts::secrets;
use crate::sync::authority::Restored;
use crate::tenant::Moved;

impl Workspace {
    pub fn tenant_ids(&self) -> Result<Vec<String>> {
        self.directory.tenants()
    }

    /// It starts with the standard model and the user `admin`, who has no password and no token.
    pub fn create_tenant(&self, id: &str, own_database: Option<&str>) -> Result<()> {
        if self.tenant(id)?.is_some() {
            return Err(Problem::new("tenant-exists").value(id).fail(ErrorCode::Conflict));
        }
        self.adopt(id, self.directory.create(id, own_database)?).map(drop)
    }

    /// None switches single sign-on off.
    pub fn set_oidc_provider(&self, tenant: &str, provider: Option<OidcProvider>) -> Result<()> {
        self.existing(tenant)?.write_as_system(|context| {
            let Some(provider) = provider else { return context.store.remove::<OidcProvider>(OidcProvider::KEY) };
            let roles: Vec<String> = provider.groups.iter().map(|(_, role)| role.clone()).collect();
            Error::unless_empty(ErrorCode::ValidationFailed, crate::methods::users::unknown_roles(context, &roles))?;
            context.store.put(OidcProvider::KEY, &provider)
        })
    }

    /// Writes a snapshot of each tenant into a new folder, which is itself a workspace. Gives their ids.
    pub fn back_up(&self, folder: &Path) -> Result<Vec<String>> {
        if folder.read_dir().is_ok_and(|mut files| files.next().is_some()) {
            return Err(Problem::new("backup-folder-in-use").text("file", folder.display()).fail(ErrorCode::Conflict));
        }
        // The tenants move into place last, so that a backup which was cut short cannot be taken for a whole one.
        let unfinished = folder.join("unfinished");
        let ids = self.copy_to(&Directory::in_folder(&unfinished)?, false)?;
        std::fs::rename(unfinished.join("tenants"), folder.join("tenants"))
            .and_then(|()| std::fs::remove_dir(unfinished))
            .map_err(Error::storage)?;
        Ok(ids)
    }

    /// Copies every tenant into a PostgreSQL database that has none of them in use. Replicas carry on from there,
    /// and what stays here can only be read.
    pub fn move_to_postgres(&self, url: &str) -> Result<Vec<String>> {
        self.copy_to(&Directory::in_postgres(url)?, true)
    }

    fn copy_to(&self, target: &Directory, is_move: bool) -> Result<Vec<String>> {
        self.refuse_on_laptop()?;
        let ids = self.directory.tenants()?;
        let stores: Vec<Box<dyn Store>> = ids.iter().map(|id| target.create(id, None)).collect::<Result<_>>()?;
        for (id, store) in ids.iter().zip(&stores) {
            if store.read()?.head()?.position > 0 {
                return Err(Problem::new("tenant-in-use").value(id).fail(ErrorCode::Conflict));
            }
        }
        for (id, store) in ids.iter().zip(&stores) {
            let copy = store.write()?;
            let tenant = self.existing(id)?;
            let source = if is_move { tenant.store.write()? } else { tenant.store.read()? };
            copy.copy_from(&source)?;
            copy.remove_every::<Moved>()?;
            copy.commit()?;
            if is_move {
                source.put("to_postgres", &Moved)?;
                source.commit()?;
            }
        }
        Ok(ids)
    }

    /// There the tenants of the folder are out of sight, and not what the user means.
    fn refuse_on_laptop(&self) -> Result<()> {
        let is_connected = self.connections.as_ref().is_some_and(|connections| connections.current().is_some());
        if is_connected { Err(Problem::new("is-replica").fail(ErrorCode::InvalidState)) } else { Ok(()) }
    }

    /// Replaces each tenant of the backup, or `only` one, in a single transaction each. The new epoch makes
    /// replicas start over and offer what was lost.
    pub fn restore(&self, folder: &Path, only: Option<&str>) -> Result<Vec<String>> {
        self.refuse_on_laptop()?;
        let refuse = || Problem::new("not-a-backup").text("file", folder.display()).fail(ErrorCode::NotFound);
        let backup = folder.join("tenants").is_dir().then(|| Directory::in_folder(folder)).ok_or_else(refuse)??;
        let ids = only.map_or_else(|| backup.tenants(), |id| Ok(vec![id.into()]))?;
        for id in &ids {
            let source =
                backup.open(id)?.ok_or_else(|| Problem::new("unknown-tenant").value(id).fail(ErrorCode::NotFound))?;
            let target = self.directory.create(id, None)?;
            let copy = target.write()?;
            copy.copy_from(&source.read()?)?;
            copy.remove_every::<Moved>()?;
            copy.put("last", &Restored { position: copy.head()?.position })?;
            copy.set_epoch(&secrets::new_secret()?)?;
            copy.commit()?;
        }
        Ok(ids)
    }
}
