//! The method table and the UI over HTTP. It holds no business logic, and no state that another node would need.

mod limits;
mod oidc;
mod pages;
mod rpc;

use std::io;
use std::net::TcpListener;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use axum::extract::State;
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use axum_server::tls_rustls::RustlsConfig;
use offerloom_core::{Error, Language, Problem, Result, Workspace, openapi};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use serde_json::json;

pub use limits::Limits;

/// How long requests that are under way get to finish.
const SHUTDOWN_PATIENCE: Duration = Duration::from_secs(30);
/// A load balancer waits only a few seconds for its probe.
const READY_PATIENCE: Duration = Duration::from_secs(2);

pub struct Server {
    pub workspace: Arc<Workspace>,
    /// Whoever presents this token is treated as the owner of the folder. It lives only as long as the process.
    pub owner_token: Option<String>,
    /// The owner's tenant, unless a request names another.
    pub owner_tenant: String,
    /// Serves the UI from here, in place of the embedded bundle.
    pub ui_folder: Option<PathBuf>,
    /// Where browsers reach it, with no slash at the end.
    pub public_url: String,
    pub limits: Limits,
}

pub struct Tls(rustls::ServerConfig);

impl Tls {
    pub fn from_pem_files(certificates: &Path, key: &Path) -> Result<Self> {
        let read = || -> std::result::Result<_, Box<dyn std::error::Error>> {
            let chain = CertificateDer::pem_file_iter(certificates)?.collect::<std::result::Result<_, _>>()?;
            let builder =
                rustls::ServerConfig::builder_with_provider(Arc::new(rustls::crypto::aws_lc_rs::default_provider()));
            Ok(builder
                .with_safe_default_protocol_versions()?
                .with_no_client_auth()
                .with_single_cert(chain, PrivateKeyDer::from_pem_file(key)?)?)
        };
        read().map(Self).map_err(|cause| Problem::new("bad-certificate").text("cause", cause).invalid())
    }
}

impl Server {
    /// `on_ready` runs once signals are being heard. Returns after an interrupt or a termination signal, once the
    /// requests under way are answered.
    pub fn run(self, listener: TcpListener, tls: Option<Tls>, on_ready: impl FnOnce()) -> io::Result<()> {
        // Held here, because a database connection cannot be closed from within the runtime.
        let server = Arc::new(self);
        let routes = Router::new()
            .route("/health", get(async || Json(json!({"status": "ok"}))))
            .route("/ready", get(ready))
            .route("/auth/oidc/start", get(oidc::start))
            .route("/auth/oidc/callback", get(oidc::callback))
            .route("/api/v1/openapi.json", get(async || Json(openapi::document())))
            .route("/api/v1/{method}", post(rpc::call).fallback(rpc::wrong_verb))
            .fallback(get(pages::serve))
            .layer(axum::middleware::map_response(pages::protect))
            .with_state(server.clone())
            .into_make_service();
        listener.set_nonblocking(true)?;
        tokio::runtime::Runtime::new()?.block_on(async {
            let (handle, signal) = (axum_server::Handle::new(), stop_signal()?);
            let plain = axum_server::from_tcp(listener)?.handle(handle.clone());
            tokio::spawn(async move {
                signal.await;
                handle.graceful_shutdown(Some(SHUTDOWN_PATIENCE));
            });
            on_ready();
            let no_delay = axum_server::accept::NoDelayAcceptor::new();
            match tls {
                Some(Tls(config)) => {
                    let acceptor =
                        axum_server::tls_rustls::RustlsAcceptor::new(RustlsConfig::from_config(config.into()));
                    plain.acceptor(acceptor.acceptor(no_delay)).serve(routes).await
                }
                None => plain.acceptor(no_delay).serve(routes).await,
            }
        })
    }
}

async fn ready(State(server): State<Arc<Server>>) -> Response {
    let check = tokio::time::timeout(READY_PATIENCE, blocking(move || server.workspace.check_ready()));
    match check.await.unwrap_or_else(|elapsed| Err(Error::storage(elapsed))) {
        Ok(()) => Json(json!({"status": "ready"})).into_response(),
        // Anyone may ask, so the cause goes to the log alone.
        Err(error) => {
            eprintln!("{}", Language::default().describe(error).message);
            (axum::http::StatusCode::SERVICE_UNAVAILABLE, Json(json!({"status": "unavailable"}))).into_response()
        }
    }
}

async fn blocking<T: Send + 'static>(work: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
    tokio::task::spawn_blocking(work).await.map_err(Error::storage)?
}

#[cfg(unix)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut terminate, mut interrupt) = (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}

#[cfg(not(unix))]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    Ok(async { drop(tokio::signal::ctrl_c().await) })
}
