//! A connection pool, the register of tenants, and the creation and migration of their schemas.

use std::time::Duration;

use offerloom_domain::{Error, Problem, Result};
use postgres::Config;
use postgres::config::SslMode;
use postgres::types::Type;
use r2d2_postgres::PostgresConnectionManager;
use tokio_postgres_rustls::MakeRustlsConnect;

use super::{PostgresStore, failure, unavailable};
use crate::FORMAT_VERSION;
use crate::engine::newer_format;

/// Entry n turns format n into format n + 1. Entries are never edited once released.
const MIGRATIONS: [&str; FORMAT_VERSION as usize] =
    [include_str!("format-1.sql"), include_str!("../format-2.sql"), include_str!("../format-3.sql")];
const POOL_SIZE: u32 = 16;
const CONNECT_PATIENCE: Duration = Duration::from_secs(10);
/// Nodes that start together take turns at creating things. The number spells "OFLM".
const SET_UP_LOCK: &str = "SELECT pg_advisory_xact_lock(1330007117)";

type Manager = PostgresConnectionManager<MakeRustlsConnect>;
pub type Pooled = r2d2::PooledConnection<Manager>;

#[derive(Clone)]
pub struct Database(r2d2::Pool<Manager>);

impl Database {
    /// With `sslmode=require` or stricter, the server's certificate is checked against the system's roots.
    pub fn open(url: &str) -> Result<Self> {
        let url = url.replace("sslmode=verify-full", "sslmode=require").replace("sslmode=verify-ca", "sslmode=require");
        // The cause is left out, because it may quote the password.
        let mut config: Config = url.parse().map_err(|_| Problem::new("bad-database-url").invalid())?;
        let mut roots = rustls::RootCertStore::empty();
        if config.get_ssl_mode() == SslMode::Require {
            roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
        } else {
            config.ssl_mode(SslMode::Disable);
        }
        config.connect_timeout(CONNECT_PATIENCE).application_name("offerloom");
        let tls = rustls::ClientConfig::builder_with_provider(rustls::crypto::aws_lc_rs::default_provider().into());
        let tls = tls.with_safe_default_protocol_versions().map_err(Error::storage)?;
        let tls = MakeRustlsConnect::new(tls.with_root_certificates(roots).with_no_client_auth());
        // The pool would retry a wrong address until its patience ends.
        config.connect(tls.clone()).map_err(failure)?;
        let pool = r2d2::Pool::builder().max_size(POOL_SIZE).min_idle(Some(1)).connection_timeout(CONNECT_PATIENCE);
        pool.error_handler(Box::new(r2d2::NopErrorHandler))
            .build(Manager::new(config, tls))
            .map(Self)
            .map_err(unavailable)
    }

    pub(super) fn connect(&self) -> Result<Pooled> {
        self.0.get().map_err(unavailable)
    }

    /// Creates or migrates the tenant's schema.
    pub fn store(&self, tenant: &str) -> Result<PostgresStore> {
        let schema = format!("\"offerloom_{}\"", tenant.replace('"', "\"\""));
        let mut client = self.connect()?;
        let mut migration = client.transaction().map_err(failure)?;
        let prepare = format!(
            "{SET_UP_LOCK}; CREATE SCHEMA IF NOT EXISTS {schema}; SET LOCAL search_path = {schema};
             CREATE TABLE IF NOT EXISTS formats (version BIGINT PRIMARY KEY)"
        );
        migration.batch_execute(&prepare).map_err(failure)?;
        let format: i64 = migration.query_typed("SELECT count(*) FROM formats", &[]).map_err(failure)?[0].get(0);
        let steps = MIGRATIONS.get(format as usize..).ok_or_else(|| newer_format(&schema, format as u32))?;
        for (step, version) in steps.iter().zip(format + 1..) {
            migration.batch_execute(&format!("{step}; INSERT INTO formats VALUES ({version})")).map_err(failure)?;
        }
        migration.commit().map_err(failure)?;
        Ok(PostgresStore { database: self.clone(), schema, turn: Default::default() })
    }

    pub fn prepare_register(&self) -> Result<()> {
        let sql = format!(
            "{SET_UP_LOCK}; CREATE SCHEMA IF NOT EXISTS offerloom;
             CREATE TABLE IF NOT EXISTS offerloom.tenants (id TEXT PRIMARY KEY, database TEXT)"
        );
        self.connect()?.batch_execute(&sql).map_err(failure)
    }

    /// Each tenant's id, with the URL of its own database if it has one.
    pub fn tenants(&self) -> Result<Vec<(String, Option<String>)>> {
        let rows = self.connect()?.query_typed("SELECT id, database FROM offerloom.tenants", &[]).map_err(failure)?;
        Ok(rows.iter().map(|row| (row.get(0), row.get(1))).collect())
    }

    pub fn register(&self, tenant: &str, own_database: Option<&str>) -> Result<()> {
        let sql = "INSERT INTO offerloom.tenants VALUES ($1, $2) ON CONFLICT DO NOTHING";
        self.connect()?
            .query_typed(sql, &[(&tenant, Type::TEXT), (&own_database, Type::TEXT)])
            .map(drop)
            .map_err(failure)
    }
}
