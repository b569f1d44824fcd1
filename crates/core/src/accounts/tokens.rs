//! Every sign-in ends in a token. One reads `olm_<tenant>_<secret>`, and is stored under its hash.

use jiff::{Timestamp, ToSpan};
use offerloom_domain::Result;
use offerloom_store::Document;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::secrets;
use crate::context::Context;

const PREFIX: &str = "olm_";

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum TokenKind {
    Api,
    /// Ends when it has been idle for the tenant's `idle_minutes`.
    Browser,
    /// A desktop app's sign-in.
    Device,
}

#[derive(Clone, Serialize, Deserialize, JsonSchema)]
pub struct Token {
    pub id: String,
    pub user: String,
    pub kind: TokenKind,
    pub label: Option<String>,
    /// It has those of these roles that its user still has. Null: all of the user's.
    pub roles: Option<Vec<String>>,
    #[schemars(with = "String")]
    pub created_at: Timestamp,
    #[schemars(with = "Option<String>")]
    pub expires_at: Option<Timestamp>,
}

impl Document for Token {
    const KIND: &'static str = "token";

    fn expires_at(&self) -> Option<Timestamp> {
        self.expires_at
    }
}

#[derive(Serialize, JsonSchema)]
pub struct NewToken {
    /// Shown once; only its hash is stored.
    pub token: String,
}

impl Token {
    pub fn new(context: &Context, user: &str, kind: TokenKind) -> Self {
        let expires_at = (kind == TokenKind::Browser).then(|| idle_deadline(context));
        Self {
            id: context.ids.next(),
            user: user.into(),
            kind,
            label: None,
            roles: None,
            created_at: context.now,
            expires_at,
        }
    }

    pub fn issue(&self, context: &Context) -> Result<NewToken> {
        let token = format!("{PREFIX}{}_{}", context.tenant.id, secrets::new_secret()?);
        context.store.sweep(context.now)?;
        context.store.put(&secrets::hash(&token), self)?;
        Ok(NewToken { token })
    }

    pub fn is_valid_at(&self, now: Timestamp) -> bool {
        self.expires_at.is_none_or(|end| now < end)
    }
}

fn idle_deadline(context: &Context) -> Timestamp {
    context.now.checked_add(i64::from(context.configuration.settings.idle_minutes).minutes()).unwrap_or(Timestamp::MAX)
}

/// Restarts the idle time of the caller's browser sign-in.
pub fn touch(context: &Context) -> Result<()> {
    match &context.token {
        Some((hash, token)) if token.kind == TokenKind::Browser => {
            context.store.put(hash, &Token { expires_at: Some(idle_deadline(context)), ..token.clone() })
        }
        _ => Ok(()),
    }
}

/// Gives the tokens that were revoked.
pub fn revoke_where(context: &Context, is_revoked: impl Fn(&Token) -> bool) -> Result<Vec<Token>> {
    let revoked = context.store.list::<Token>("", usize::MAX)?.into_iter().filter(|(_, token)| is_revoked(token));
    revoked.map(|(hash, token)| context.store.remove::<Token>(&hash).map(|()| token)).collect()
}

pub fn tenant_of(token: &str) -> Option<&str> {
    Some(token.strip_prefix(PREFIX)?.rsplit_once('_')?.0)
}
