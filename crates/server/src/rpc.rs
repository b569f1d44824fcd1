//! `POST /api/v1/METHOD`.

use std::sync::Arc;

use axum::Json;
use axum::body::Body;
use axum::extract::{Path, State};
use axum::http::{HeaderMap, HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use offerloom_core::methods::{self, Right};
use offerloom_core::{Caller, ErrorBody, ErrorCode, Language, Problem, Request, Result, same_secret};
use serde_json::{Value, json};

use crate::{Server, blocking};

pub async fn call(
    State(server): State<Arc<Server>>,
    Path(method): Path<String>,
    headers: HeaderMap,
    body: Body,
) -> Response {
    let language = Language::negotiate(text(&headers, "accept-language").unwrap_or_default());
    match answer(server, method, headers, body, language).await.unwrap_or_else(|error| Err(language.describe(error))) {
        Ok(output) => Json(output).into_response(),
        Err(error) => failure(error),
    }
}

pub async fn wrong_verb(headers: HeaderMap) -> Response {
    let language = Language::negotiate(text(&headers, "accept-language").unwrap_or_default());
    let refusal = language.describe(Problem::new("post-only").fail(ErrorCode::BadRequest));
    (StatusCode::METHOD_NOT_ALLOWED, failure(refusal)).into_response()
}

/// A refusal of the call itself comes in its tenant's words.
async fn answer(
    server: Arc<Server>,
    method: String,
    headers: HeaderMap,
    body: Body,
    language: Language,
) -> Result<Result<Value, ErrorBody>> {
    let key = headers.get("idempotency-key").map(|key| String::from_utf8_lossy(key.as_bytes()).into_owned());
    let is_public = methods::find(&method).is_ok_and(|method| method.right == Right::Public);
    // A large body is read only for a caller who is known.
    let node = server.clone();
    let caller = if is_public { None } else { Some(blocking(move || identify(&node, &headers)).await?) };
    let place = server.limits.admit(caller.as_ref().map(Caller::tenant_id))?;
    let bytes = server.limits.read(&method, caller.is_some(), body).await?;
    blocking(move || {
        // The work goes on when a client hangs up, and so does its claim.
        let _place = place;
        let input = offerloom_core::parse_input(&bytes)?;
        drop(bytes);
        let caller = caller.map_or_else(|| server.workspace.anonymous(input["tenant"].as_str()), Ok)?;
        let outcome = caller.call(Request { method: &method, input, language, idempotency_key: key.as_deref() });
        Ok(outcome.map_err(|error| caller.describe(error, language)))
    })
    .await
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

fn failure(body: ErrorBody) -> Response {
    let status = match body.code {
        ErrorCode::BadRequest => StatusCode::BAD_REQUEST,
        ErrorCode::Unauthenticated => StatusCode::UNAUTHORIZED,
        ErrorCode::Forbidden => StatusCode::FORBIDDEN,
        ErrorCode::NotFound => StatusCode::NOT_FOUND,
        ErrorCode::Conflict | ErrorCode::InvalidState | ErrorCode::Cancelled => StatusCode::CONFLICT,
        ErrorCode::ValidationFailed => StatusCode::UNPROCESSABLE_ENTITY,
        ErrorCode::TooLarge => StatusCode::PAYLOAD_TOO_LARGE,
        ErrorCode::TooManyRequests => StatusCode::TOO_MANY_REQUESTS,
        ErrorCode::Busy | ErrorCode::Offline => StatusCode::SERVICE_UNAVAILABLE,
        ErrorCode::Storage => StatusCode::INTERNAL_SERVER_ERROR,
    };
    if status.is_server_error() && body.code != ErrorCode::Offline {
        eprintln!("{}", body.message);
    }
    let mut response = (status, Json(json!({"error": body}))).into_response();
    if status == StatusCode::UNAUTHORIZED {
        response.headers_mut().insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
    }
    if matches!(status, StatusCode::TOO_MANY_REQUESTS | StatusCode::SERVICE_UNAVAILABLE) {
        response.headers_mut().insert(header::RETRY_AFTER, HeaderValue::from_static("1"));
    }
    response
}
