//! Where the tenants are: files in a folder, or schemas in a shared database. Either way a tenant can have a
//! PostgreSQL database of its own.

use std::fs;
use std::path::{Path, PathBuf};

use offerloom_domain::{Error, ErrorCode, Problem, Result};

use crate::postgres::Database;
use crate::{SqliteStore, Store};

const EMBEDDED: &str = "db";
/// A file that holds the URL of a tenant's own database.
const POINTER: &str = "postgres";

enum Place {
    Folder(PathBuf),
    Shared(Database),
}

pub struct Directory(Place);

impl Directory {
    pub fn in_folder(folder: &Path) -> Result<Self> {
        let tenants = folder.join("tenants");
        create_private_folder(&tenants)?;
        Ok(Self(Place::Folder(tenants)))
    }

    pub fn in_postgres(url: &str) -> Result<Self> {
        let database = Database::open(url)?;
        database.prepare_register()?;
        Ok(Self(Place::Shared(database)))
    }

    /// Sorted.
    pub fn tenants(&self) -> Result<Vec<String>> {
        let mut ids: Vec<String> = self.register()?.into_iter().map(|(id, _)| id).collect();
        ids.sort();
        Ok(ids)
    }

    pub fn open(&self, id: &str) -> Result<Option<Box<dyn Store>>> {
        let found = self.register()?.into_iter().find(|(known, _)| known == id);
        found.map(|(_, own_database)| self.store(id, own_database.as_deref())).transpose()
    }

    /// Opens the tenant if it is there already.
    pub fn create(&self, id: &str, own_database: Option<&str>) -> Result<Box<dyn Store>> {
        if !is_tenant_id(id) {
            return Err(Problem::new("bad-tenant-id").value(id).invalid());
        }
        if let Some(store) = self.open(id)? {
            return Ok(store);
        }
        let store = self.store(id, own_database)?;
        match (&self.0, own_database) {
            (Place::Shared(database), _) => database.register(id, own_database)?,
            (Place::Folder(folder), Some(url)) => {
                fs::write(folder.join(id).with_extension(POINTER), url).map_err(Error::storage)?
            }
            (Place::Folder(_), None) => {}
        }
        Ok(store)
    }

    fn store(&self, id: &str, own_database: Option<&str>) -> Result<Box<dyn Store>> {
        Ok(match (&self.0, own_database) {
            (_, Some(url)) => Box::new(Database::open(url)?.store(id)?),
            (Place::Shared(database), None) => Box::new(database.store(id)?),
            (Place::Folder(folder), None) => Box::new(SqliteStore::open(&folder.join(id).with_extension(EMBEDDED))?),
        })
    }

    fn register(&self) -> Result<Vec<(String, Option<String>)>> {
        let folder = match &self.0 {
            Place::Shared(database) => return database.tenants(),
            Place::Folder(folder) => folder,
        };
        let mut tenants = Vec::new();
        for file in fs::read_dir(folder).map_err(Error::storage)? {
            let path = file.map_err(Error::storage)?.path();
            let name = path.file_name().and_then(|name| name.to_str()?.split_once('.'));
            match name.filter(|(id, _)| is_tenant_id(id)) {
                Some((id, EMBEDDED)) => tenants.push((id.into(), None)),
                Some((id, POINTER)) => {
                    tenants.push((id.into(), Some(fs::read_to_string(&path).map_err(Error::storage)?.trim().into())))
                }
                _ => {}
            }
        }
        Ok(tenants)
    }
}

/// With any folders above it, for its owner alone.
pub fn create_private_folder(folder: &Path) -> Result<()> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder).map_err(|cause| {
        Problem::new("workspace-unreadable")
            .text("file", folder.display())
            .text("cause", cause)
            .fail(ErrorCode::Storage)
    })
}

/// An id becomes the name of a file or a schema.
fn is_tenant_id(id: &str) -> bool {
    (1..=40).contains(&id.len()) && id.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'_'))
}
