//! How a replica calls its server.

use std::sync::Arc;
use std::time::Duration;

use offerloom_domain::{Error, ErrorCode, Problem, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::{ErrorBody, Language, Request, http};

/// Where the server has real work to do before it answers.
const WRITE_PATIENCE: Duration = Duration::from_secs(600);

pub trait Transport: Send + Sync {
    /// Fails with `Offline` where no answer came, whether or not the call took effect.
    fn call(&self, request: Request) -> Result<Value>;
}

/// Makes a transport from a server's address and a token.
pub type Dial = Box<dyn Fn(&str, &str) -> Arc<dyn Transport> + Send + Sync>;

pub fn dial_http(url: &str, token: &str) -> Arc<dyn Transport> {
    Arc::new(Http { url: url.into(), token: token.into() })
}

pub fn ask<O: DeserializeOwned>(server: &dyn Transport, method: &str, input: &impl Serialize) -> Result<O> {
    let answer =
        server.call(Request::new(method, serde_json::to_value(input).map_err(Error::storage)?, Language::default()))?;
    serde_json::from_value(answer)
        .map_err(|cause| Problem::new("server-unknown-answer").text("cause", cause).fail(ErrorCode::Offline))
}

struct Http {
    url: String,
    token: String,
}

impl Transport for Http {
    fn call(&self, Request { method, input, language, idempotency_key }: Request) -> Result<Value> {
        let offline = |cause: ureq::Error| {
            Problem::new("server-unreachable").text("url", &self.url).text("cause", cause).fail(ErrorCode::Offline)
        };
        let mut request = http::agent().post(format!("{}/api/v1/{method}", self.url));
        if ["sync.upload", "bulk.", "release.", "object.move_users"].iter().any(|long| method.starts_with(long))
            || method == "sync.pull" && input["waiting"].as_array().is_some_and(|ids| ids.len() > 1_000)
        {
            request = request.config().timeout_global(Some(WRITE_PATIENCE)).build();
        }
        request = request
            .header("Authorization", format!("Bearer {}", self.token))
            .header("Accept-Language", language.preferences().join(", "));
        if let Some(key) = idempotency_key {
            request = request.header("Idempotency-Key", key);
        }
        let mut response = request.content_type("application/json").send(input.to_string()).map_err(offline)?;
        let bytes = response.body_mut().with_config().limit(u64::MAX).read_to_vec().map_err(offline)?;
        // A hotel's sign-in page or a proxy's error is no answer from the server.
        let foreign =
            || Problem::new("server-unknown-answer").text("cause", response.status()).fail(ErrorCode::Offline);
        let mut body: Value = serde_json::from_slice(&bytes).map_err(|_| foreign())?;
        if response.status().is_success() {
            return Ok(body);
        }
        let refusal = body.get_mut("error").and_then(|error| serde_json::from_value::<ErrorBody>(error.take()).ok());
        let ErrorBody { code, details, .. } = refusal.ok_or_else(foreign)?;
        Err(Error { code, problems: details.problems, possible: details.possible })
    }
}
