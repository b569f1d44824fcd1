//! `offerloom connect` and `offerloom sync`.

use offerloom_core::{Arg, Result};
use serde_json::{Value, json};

use crate::{Shell, accounts, print, tell};

#[derive(clap::Args)]
pub struct ConnectArguments {
    /// The server
    url: String,
    #[arg(long, env = "OFFERLOOM_TOKEN", hide_env_values = true, required_unless_present = "user")]
    token: Option<String>,
    /// Sign in to --tenant with a password, which is asked for or read from standard input
    #[arg(long)]
    user: Option<String>,
    /// First send this workspace's objects, with their history, to the empty tenant
    #[arg(long)]
    upload: bool,
}

pub fn connect(mut shell: Shell, ConnectArguments { url, token, user, upload }: ConnectArguments) -> Result<()> {
    // The flag names the tenant on the server. Here, the replica becomes the default one.
    let tenant = std::mem::replace(&mut shell.options.tenant, offerloom_core::DEFAULT_TENANT.into());
    let password = user.as_ref().map(|_| accounts::read_password(&shell)).transpose()?;
    let is_standalone = shell.call("sync.status", Value::Null)?["connection"].is_null();
    let leaves_objects = !upload && is_standalone && shell.call("home.get", Value::Null)?["empty"] == false;
    let token = token.filter(|_| user.is_none());
    let input =
        json!({"url": url, "token": token, "tenant": tenant, "user": user, "password": password, "upload": upload});
    let outcome = shell.call_with_progress("sync.connect", input)?;
    if leaves_objects {
        tell(shell.language, "cli-warning", &shell.language.text("cli-kept-standalone"));
    }
    report(&shell, &outcome)
}

pub fn disconnect(shell: &Shell) -> Result<()> {
    if let Some(count @ 1..) = shell.call("sync.status", Value::Null)?["waiting"].as_i64() {
        tell(
            shell.language,
            "cli-warning",
            &shell.language.format("cli-still-waiting", [("count", Arg::Number(count))]),
        );
    }
    shell.call("sync.disconnect", Value::Null).map(drop)
}

pub fn report(shell: &Shell, outcome: &Value) -> Result<()> {
    let counts = ["pushed", "pulled", "conflicts"].map(|key| (key, Arg::Number(outcome[key].as_i64().unwrap_or(0))));
    print(if shell.options.json { outcome.to_string() } else { shell.language.format("cli-synced", counts) })
}
