//! The method table and the UI over HTTP. It holds no business logic.

mod pages;
mod rpc;

use std::io;
use std::net::TcpListener;
use std::path::PathBuf;
use std::sync::Arc;

use axum::routing::{get, post};
use axum::{Json, Router};
use offerloom_core::{Workspace, openapi};

pub struct Server {
    pub workspace: Arc<Workspace>,
    /// Whoever presents this token is treated as the owner of the folder. It lives only as long as the process.
    pub owner_token: Option<String>,
    /// The owner's tenant, unless a request names another.
    pub owner_tenant: String,
    /// Serves the UI from here, in place of the embedded bundle.
    pub ui_folder: Option<PathBuf>,
}

impl Server {
    /// Returns after an interrupt or a termination signal, once the requests under way are answered.
    pub fn run(self, listener: TcpListener) -> io::Result<()> {
        let routes = Router::new()
            .route("/api/v1/openapi.json", get(async || Json(openapi::document())))
            .route("/api/v1/{method}", post(rpc::call))
            .fallback(get(pages::serve))
            .layer(axum::middleware::map_response(pages::protect))
            .with_state(Arc::new(self));
        listener.set_nonblocking(true)?;
        tokio::runtime::Runtime::new()?.block_on(async {
            axum::serve(tokio::net::TcpListener::from_std(listener)?, routes)
                .with_graceful_shutdown(stop_signal())
                .await
        })
    }
}

async fn stop_signal() {
    #[cfg(unix)]
    if let Ok(mut terminate) = tokio::signal::unix::signal(tokio::signal::unix::SignalKind::terminate()) {
        tokio::select! {
            _ = terminate.recv() => return,
            Ok(()) = tokio::signal::ctrl_c() => return,
        }
    }
    if tokio::signal::ctrl_c().await.is_err() {
        std::future::pending().await
    }
}
