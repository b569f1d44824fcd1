//! `offerloom token` and `offerloom user`.

use std::io::{self, IsTerminal};

use clap::Subcommand;
use offerloom_core::{Error, Result};
use serde_json::json;

use crate::{Shell, print};

#[derive(Subcommand)]
pub enum TokenCommand {
    /// Print a new token, creating the user if new
    Create {
        user: String,
        /// Such as product_manager or approver; may be repeated. The user gains it too
        #[arg(long = "role", value_name = "ROLE", required = true, value_delimiter = ',')]
        roles: Vec<String>,
        /// What it is for
        #[arg(long)]
        label: Option<String>,
        #[arg(long, value_name = "DAYS")]
        expires_in_days: Option<u16>,
    },
    /// List tokens and sign-ins, as JSON
    List,
    /// End a token or a sign-in at once
    Revoke {
        /// From `token list`
        id: String,
    },
}

#[derive(Subcommand)]
pub enum UserCommand {
    /// Add a user
    Create {
        user: String,
        #[arg(long = "role", value_name = "ROLE", required = true, value_delimiter = ',')]
        roles: Vec<String>,
        /// The name that colleagues see
        #[arg(long)]
        name: Option<String>,
    },
    /// Set a user's password, which is asked for or read from standard input
    Password { user: String },
}

pub fn token(shell: &Shell, command: TokenCommand) -> Result<()> {
    match command {
        TokenCommand::Create { user, roles, label, expires_in_days } => {
            let input = json!({"user": user, "roles": roles, "label": label, "expires_in_days": expires_in_days});
            print(shell.call("token.create", input)?["token"].as_str().unwrap_or_default())
        }
        TokenCommand::List => print(format_args!("{:#}", shell.call("token.list", json!({}))?["items"])),
        TokenCommand::Revoke { id } => shell.call("token.revoke", json!({"id": id})).map(drop),
    }
}

pub fn user(shell: &Shell, command: UserCommand) -> Result<()> {
    match command {
        UserCommand::Create { user, roles, name } => {
            shell.call("user.create", json!({"name": user, "roles": roles, "display_name": name}))
        }
        UserCommand::Password { user } => {
            shell.call("user.set_password", json!({"name": user, "password": read_password(shell)?}))
        }
    }
    .map(drop)
}

/// Never an argument, which other users of the machine could read.
pub fn read_password(shell: &Shell) -> Result<String> {
    if io::stdin().is_terminal() {
        return rpassword::prompt_password(format!("{} ", shell.language.text("cli-password"))).map_err(Error::storage);
    }
    io::stdin().lines().next().unwrap_or(Ok(String::new())).map_err(Error::storage)
}
