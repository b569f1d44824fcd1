//! The two addresses that a browser passes through in a single sign-on.

use std::collections::HashMap;
use std::sync::Arc;

use axum::extract::{Query, State};
use axum::http::{HeaderMap, header};
use axum::response::{IntoResponse, Redirect, Response};
use offerloom_core::{Caller, DEFAULT_TENANT, ErrorCode, Language, Problem, Result, new_secret};

use crate::{Server, blocking};

const COOKIE: &str = "offerloom_sign_on";
const COOKIE_SECONDS: u32 = 600;

type Parameters = Query<HashMap<String, String>>;

fn failed(cause: &str) -> offerloom_core::Error {
    Problem::new("oidc-failed").text("cause", cause.escape_debug()).fail(ErrorCode::Unauthenticated)
}

impl Server {
    fn callback_url(&self) -> String {
        format!("{}/auth/oidc/callback", self.public_url)
    }

    fn signing_on(&self, tenant: &str) -> Result<Caller> {
        Some(self.workspace.anonymous(Some(tenant))?)
            .filter(|caller| caller.tenant_id() == tenant)
            .ok_or_else(|| failed("unknown tenant"))
    }

    /// Sends the browser on, with the cookie set or else cleared. A failure's cause goes to the log alone.
    fn send_on(&self, outcome: Result<(String, String)>) -> Response {
        let (address, value) = outcome.unwrap_or_else(|error| {
            let code = if error.code == ErrorCode::Forbidden { "oidc-no-role" } else { "oidc-failed" };
            eprintln!("{}", Language::default().describe(error).message);
            (format!("/#error={code}"), String::new())
        });
        let (age, secure) = (if value.is_empty() { 0 } else { COOKIE_SECONDS }, self.public_url.starts_with("https:"));
        let cookie = format!(
            "{COOKIE}={value}; Path=/auth/oidc; Max-Age={age}; HttpOnly; SameSite=Lax{}",
            if secure { "; Secure" } else { "" }
        );
        ([(header::SET_COOKIE, cookie)], Redirect::to(&address)).into_response()
    }
}

pub async fn start(State(server): State<Arc<Server>>, Query(parameters): Parameters) -> Response {
    let node = server.clone();
    let begin = move || {
        let _place = node.limits.admit(None)?;
        let tenant = parameters.get("tenant").filter(|id| !id.is_empty()).map_or(DEFAULT_TENANT, String::as_str);
        let secret = new_secret()?;
        Ok((node.signing_on(tenant)?.begin_oidc(&node.callback_url(), &secret)?, format!("{tenant}.{secret}")))
    };
    server.send_on(blocking(begin).await)
}

pub async fn callback(
    State(server): State<Arc<Server>>,
    Query(parameters): Parameters,
    headers: HeaderMap,
) -> Response {
    let node = server.clone();
    let finish = move || {
        let _place = node.limits.admit(None)?;
        let mut cookies =
            headers.get_all(header::COOKIE).iter().flat_map(|line| line.to_str().unwrap_or_default().split(';'));
        let value = cookies.find_map(|cookie| cookie.trim().strip_prefix(COOKIE)?.strip_prefix('=')?.split_once('.'));
        let (tenant, secret) = value.ok_or_else(|| failed("the sign-in was not begun in this browser"))?;
        let Some((state, code)) = parameters.get("state").zip(parameters.get("code")) else {
            return Err(failed(parameters.get("error").map_or("no code", String::as_str)));
        };
        let token = node.signing_on(tenant)?.finish_oidc(&node.callback_url(), secret, state, code)?;
        Ok((format!("/#token={token}"), String::new()))
    };
    server.send_on(blocking(finish).await)
}
