//! `offerloom serve`.

use std::net::TcpListener;
use std::path::PathBuf;

use offerloom_core::{ErrorCode, Problem, Result};
use offerloom_server::Server;
use serde_json::Value;

use crate::{Shell, print, tell};

#[derive(clap::Args)]
pub struct Arguments {
    /// Port 0 takes any free port
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:7420")]
    listen: String,
    /// Also print a link that signs in as the workspace's owner, valid until the server stops
    #[arg(long)]
    sign_in: bool,
    /// Serve the UI from this folder, in place of the built-in one
    #[arg(long, value_name = "DIR")]
    ui: Option<PathBuf>,
}

pub fn run(shell: Shell, arguments: Arguments) -> Result<()> {
    // A wrong tenant fails here, and not at the first request.
    shell.call("session.get", Value::Null)?;
    let refuse = |cause| {
        Problem::new("cannot-listen").text("address", &arguments.listen).text("cause", cause).fail(ErrorCode::Busy)
    };
    let listener = TcpListener::bind(&arguments.listen).map_err(refuse)?;
    let address = listener.local_addr().map_err(refuse)?;
    let owner_token = arguments.sign_in.then(offerloom_core::new_secret).transpose()?;
    print(format_args!("listening on http://{address}"))?;
    if let Some(token) = &owner_token {
        print(format_args!("sign in at http://{address}/#token={token}"))?;
    }
    let Shell { workspace, language, options } = shell;
    workspace.start_timers(move |error| tell(language, "cli-error", &language.describe(error).message));
    Server { workspace, owner_token, owner_tenant: options.tenant, ui_folder: arguments.ui.clone() }
        .run(listener)
        .map_err(refuse)
}
