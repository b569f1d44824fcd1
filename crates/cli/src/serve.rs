//! `offerloom serve`.

use std::net::TcpListener;
use std::path::PathBuf;

use offerloom_core::{ErrorCode, Problem, Result};
use offerloom_server::{Limits, Server, Tls};
use serde_json::Value;

use crate::{Shell, print, tell};

#[derive(clap::Args)]
pub struct Arguments {
    /// Port 0 takes any free port
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:7420")]
    listen: String,
    /// Serve HTTPS with this certificate chain, in PEM
    #[arg(long, value_name = "FILE", requires = "tls_key")]
    tls_cert: Option<PathBuf>,
    #[arg(long, value_name = "FILE", requires = "tls_cert")]
    tls_key: Option<PathBuf>,
    /// Where browsers reach the server, for single sign-on [default: the listening address]
    #[arg(long, value_name = "URL")]
    public_url: Option<String>,
    /// For each tenant, on this node
    #[arg(long, value_name = "N", default_value_t = 256, value_parser = clap::value_parser!(u16).range(1..))]
    max_requests: u16,
    /// Imports and sync may always send 256
    #[arg(long, value_name = "MB", default_value_t = 4, value_parser = clap::value_parser!(u16).range(1..2048))]
    max_body: u16,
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
    let Shell { workspace, language, options, .. } = shell;
    let tls =
        arguments.tls_cert.zip(arguments.tls_key).map(|(chain, key)| Tls::from_pem_files(&chain, &key)).transpose()?;
    let refuse = |cause| {
        Problem::new("cannot-listen").text("address", &arguments.listen).text("cause", cause).fail(ErrorCode::Busy)
    };
    let listener = TcpListener::bind(&arguments.listen).map_err(refuse)?;
    let address = listener.local_addr().map_err(refuse)?;
    if tls.is_none() && !address.ip().is_loopback() {
        tell(language, "cli-warning", &language.text("cli-no-tls"));
    }
    let url = format!("{}://{address}", if tls.is_some() { "https" } else { "http" });
    let owner_token = arguments.sign_in.then(offerloom_core::new_secret).transpose()?;
    let link = owner_token.as_ref().map(|token| format!("\nsign in at {url}/#token={token}")).unwrap_or_default();
    workspace.start_background_work(move |error| tell(language, "cli-error", &language.describe(error).message));
    let server = Server {
        workspace,
        owner_token,
        owner_tenant: options.tenant,
        ui_folder: arguments.ui,
        public_url: arguments.public_url.as_ref().unwrap_or(&url).trim_end_matches('/').into(),
        limits: Limits::new(arguments.max_body.into(), arguments.max_requests.into()),
    };
    server.run(listener, tls, || drop(print(format_args!("listening on {url}{link}")))).map_err(refuse)
}
