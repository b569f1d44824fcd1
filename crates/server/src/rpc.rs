//! `POST /api/v1/METHOD`.

use std::sync::Arc;

use axum::Json;
use axum::body::{Body, to_bytes};
use axum::extract::{Path, State};
use axum::http::{HeaderMap, HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use offerloom_core::{Caller, Error, ErrorCode, Language, Problem, Request, Result, same_secret};
use serde_json::{Value, json};

use crate::Server;

const BODY_MEGABYTES: usize = 4;
const IMPORT_MEGABYTES: usize = 256;

pub async fn call(
    State(server): State<Arc<Server>>,
    Path(method): Path<String>,
    headers: HeaderMap,
    body: Body,
) -> Response {
    let language = Language::negotiate(text(&headers, "accept-language").unwrap_or_default());
    match answer(server, method, headers, body, language).await {
        Ok(output) => Json(output).into_response(),
        Err(error) => failure(error, language),
    }
}

async fn answer(
    server: Arc<Server>,
    method: String,
    headers: HeaderMap,
    body: Body,
    language: Language,
) -> Result<Value> {
    let key = headers.get("idempotency-key").map(|key| String::from_utf8_lossy(key.as_bytes()).into_owned());
    // The body is read only for a caller who is known.
    let caller = blocking(move || identify(&server, &headers)).await?;
    let megabytes = if method == "import.run" { IMPORT_MEGABYTES } else { BODY_MEGABYTES };
    let too_large = |_| Problem::new("body-too-large").number("max", megabytes).fail(ErrorCode::TooLarge);
    let bytes = to_bytes(body, megabytes << 20).await.map_err(too_large)?;
    blocking(move || {
        let input = offerloom_core::parse_input(&bytes)?;
        drop(bytes);
        caller.call(Request { method: &method, input, language, idempotency_key: key.as_deref() })
    })
    .await
}

async fn blocking<T: Send + 'static>(work: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
    tokio::task::spawn_blocking(work).await.map_err(Error::storage)?
}

fn text<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    headers.get(name)?.to_str().ok()
}

fn identify(server: &Server, headers: &HeaderMap) -> Result<Caller> {
    let credentials = text(headers, "authorization").and_then(|value| value.split_once(' '));
    let token =
        credentials.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer")).map_or("", |(_, token)| token.trim());
    if server.owner_token.as_ref().is_some_and(|owner| same_secret(owner, token)) {
        let tenant = text(headers, "offerloom-tenant").unwrap_or(&server.owner_tenant);
        return server.workspace.local(Some(tenant), text(headers, "offerloom-user"));
    }
    server.workspace.authenticate(token)
}

fn failure(error: Error, language: Language) -> Response {
    let status = match error.code {
        ErrorCode::BadRequest => StatusCode::BAD_REQUEST,
        ErrorCode::Unauthenticated => StatusCode::UNAUTHORIZED,
        ErrorCode::Forbidden => StatusCode::FORBIDDEN,
        ErrorCode::NotFound => StatusCode::NOT_FOUND,
        ErrorCode::Conflict | ErrorCode::InvalidState | ErrorCode::Cancelled => StatusCode::CONFLICT,
        ErrorCode::ValidationFailed => StatusCode::UNPROCESSABLE_ENTITY,
        ErrorCode::TooLarge => StatusCode::PAYLOAD_TOO_LARGE,
        ErrorCode::Busy => StatusCode::SERVICE_UNAVAILABLE,
        ErrorCode::Storage => StatusCode::INTERNAL_SERVER_ERROR,
    };
    let body = language.describe(error);
    if status.is_server_error() {
        eprintln!("{}", body.message);
    }
    let mut response = (status, Json(json!({"error": body}))).into_response();
    if status == StatusCode::UNAUTHORIZED {
        response.headers_mut().insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
    }
    response
}
