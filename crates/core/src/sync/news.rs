//! Finds the approvals that are new to a replica's user, for the desktop to announce.

use std::collections::HashSet;

use offerloom_domain::Result;
use serde_json::{Value, json};

use crate::{Caller, Language, Request};

#[derive(Default)]
pub struct ApprovalNews {
    stamp: Value,
    /// None before the first look, when nothing is news.
    seen: Option<HashSet<String>>,
}

impl ApprovalNews {
    /// The names of what others have submitted since the last look.
    pub fn look(&mut self, caller: &Caller) -> Result<Vec<String>> {
        let call = |method, input| caller.call(Request::new(method, input, Language::default()));
        let status = call("sync.status", Value::Null)?;
        if status["connection"].is_null() {
            *self = Self::default();
        }
        if status["connection"].is_null()
            || std::mem::replace(&mut self.stamp, status["stamp"].clone()) == status["stamp"]
        {
            return Ok(Vec::new());
        }
        let session = call("session.get", Value::Null)?;
        let list = |method, input| if session["can_approve"] == true { call(method, input) } else { Ok(Value::Null) };
        let (queue, releases) = (list("approval.list", json!({"limit": 1000}))?, list("release.list", Value::Null)?);
        let items = || {
            let all = [&queue, &releases].into_iter().filter_map(|page| page["items"].as_array()).flatten();
            all.filter(|item| item["state"] == "pending_approval")
        };
        let key = |item: &Value| format!("{} {} {}", item["id"], item["origin"], item["submitted"]["at"]);
        let Some(seen) = self.seen.replace(items().map(key).collect()) else { return Ok(Vec::new()) };
        let news =
            items().filter(|item| !seen.contains(&key(item)) && item["submitted"]["by"] != session["user"]["name"]);
        Ok(news.filter_map(|item| item["data"]["name"].as_str().or(item["name"].as_str())).map(str::to_owned).collect())
    }
}
