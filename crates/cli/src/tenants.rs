//! `offerloom tenant`, and the commands that copy whole tenants.

use std::path::Path;
use std::time::UNIX_EPOCH;

use clap::Subcommand;
use offerloom_core::{Arg, DEFAULT_TENANT, OidcProvider, Result};
use serde_json::json;

use crate::{Shell, name_and_value, print, tell};

#[derive(Subcommand)]
pub enum Command {
    /// Add a tenant, with the standard model and no way to sign in yet
    Create {
        id: String,
        /// A PostgreSQL database for this tenant alone
        #[arg(long, value_name = "URL")]
        own_database: Option<String>,
        /// Build on the model of this tenant, and follow its changes
        #[arg(long, value_name = "ID")]
        base: Option<String>,
    },
    /// Make a tenant build on the model of another, and follow its changes
    Base {
        id: String,
        #[arg(required_unless_present = "off")]
        base: Option<String>,
        /// Stop following; the tenant keeps the model that it has
        #[arg(long, conflicts_with = "base")]
        off: bool,
    },
    /// List the tenants
    List,
    /// Set up single sign-on; the client's secret is read from OFFERLOOM_OIDC_SECRET
    Oidc {
        id: String,
        #[arg(long, value_name = "URL", required_unless_present = "off")]
        issuer: Option<String>,
        #[arg(long, value_name = "ID", required_unless_present = "off")]
        client_id: Option<String>,
        /// Members of the group get the role; may be repeated
        #[arg(long = "group", value_name = "GROUP=ROLE", value_parser = name_and_value, required_unless_present = "off")]
        groups: Vec<(String, String)>,
        #[arg(long, value_name = "NAME", default_value = "groups")]
        groups_claim: String,
        /// Asked for besides openid
        #[arg(long, value_name = "SCOPE,...", value_delimiter = ',', default_value = "profile,email,groups")]
        scopes: Vec<String>,
        /// Switch single sign-on off
        #[arg(long, conflicts_with_all = ["issuer", "client_id", "groups"])]
        off: bool,
    },
}

pub fn run(shell: &Shell, command: Command) -> Result<()> {
    match command {
        Command::Base { id, base, off: _ } => {
            let waiting = shell.workspace.set_base(&id, base.as_deref())?;
            if waiting.is_some() {
                tell(shell.language, "cli-warning", &shell.language.text("cli-base-waiting"));
            }
            print(if shell.options.json { json!({"id": id, "base": base, "waiting": waiting}).to_string() } else { id })
        }
        Command::Create { id, own_database, base } => {
            // A mistyped base is refused before there is a tenant without one.
            base.as_deref().map(|base| shell.workspace.local(Some(base), None)).transpose()?;
            shell.workspace.create_tenant(&id, own_database.as_deref())?;
            shell.workspace.set_base(&id, base.as_deref())?;
            print(if shell.options.json { json!({"id": id}).to_string() } else { id })
        }
        Command::List => {
            let ids = shell.workspace.tenant_ids()?;
            print(if shell.options.json { json!(ids).to_string() } else { ids.join("\n") })
        }
        Command::Oidc { id, issuer, client_id, groups, groups_claim, scopes, off: _ } => {
            let client_secret = std::env::var("OFFERLOOM_OIDC_SECRET").ok();
            let provider =
                |(issuer, client_id)| OidcProvider { issuer, client_id, client_secret, scopes, groups_claim, groups };
            shell.workspace.set_oidc_provider(&id, issuer.zip(client_id).map(provider))
        }
    }
}

pub fn restore(shell: &Shell, backup: &Path, only: Option<String>, safety_folder: Option<&Path>) -> Result<()> {
    if let Some(folder) = safety_folder.filter(|_| backup.join("tenants").is_dir()) {
        let copy = folder.join(format!("before-restore-{}", UNIX_EPOCH.elapsed().unwrap_or_default().as_millis()));
        shell.workspace.back_up(&copy)?;
        eprintln!("{}", shell.language.format("cli-safety-copy", [("folder", Arg::Text(copy.display().to_string()))]));
    }
    let only = only.or_else(|| Some(shell.options.tenant.clone()).filter(|id| id != DEFAULT_TENANT));
    report(shell, "cli-restored", shell.workspace.restore(backup, only.as_deref())?)
}

pub fn report(shell: &Shell, message_id: &str, ids: Vec<String>) -> Result<()> {
    if shell.options.json {
        return print(json!({"tenants": ids}));
    }
    print(shell.language.format(message_id, [("tenants", Arg::Text(ids.join(", ")))]))
}
