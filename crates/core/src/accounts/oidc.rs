//! OpenID Connect, by the code flow with PKCE. What links the two halves of a sign-in travels in the browser's
//! cookie, so any node can finish what another began.

use std::fmt::Display;

use base64::Engine;
use offerloom_domain::history::User;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::Document;
use openidconnect::core::{CoreAuthenticationFlow, CoreClient, CoreGenderClaim, CoreProviderMetadata};
use openidconnect::{
    AuthorizationCode, ClientId, ClientSecret, CsrfToken, EndpointMaybeSet, EndpointNotSet, EndpointSet, HttpRequest,
    HttpResponse, IssuerUrl, Nonce, OAuth2TokenResponse, PkceCodeChallenge, PkceCodeVerifier, RedirectUrl, Scope,
    TokenResponse, UserInfoClaims,
};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::secrets;
use super::tokens::{Token, TokenKind};
use crate::context::Context;
use crate::methods::users;
use crate::tenant::Tenant;
use crate::{Caller, http};

type Client =
    CoreClient<EndpointSet, EndpointNotSet, EndpointNotSet, EndpointNotSet, EndpointMaybeSet, EndpointMaybeSet>;

/// One for a tenant, set by the system administrator: it makes the server call the address in it.
#[derive(Serialize, Deserialize)]
pub struct OidcProvider {
    pub issuer: String,
    pub client_id: String,
    pub client_secret: Option<String>,
    /// Asked for besides `openid`.
    pub scopes: Vec<String>,
    pub groups_claim: String,
    /// A group, and a role that its members have.
    pub groups: Vec<(String, String)>,
}

impl Document for OidcProvider {
    const KIND: &'static str = "oidc_provider";
}

/// The user that a provider's subject signs in as.
#[derive(Serialize, Deserialize)]
struct Subject(String);

impl Document for Subject {
    const KIND: &'static str = "oidc_subject";
}

#[derive(Debug, Serialize, Deserialize)]
struct OtherClaims(Map<String, Value>);

impl openidconnect::AdditionalClaims for OtherClaims {}

fn failed(cause: impl Display) -> Error {
    Problem::new("oidc-failed").text("cause", cause).fail(ErrorCode::Unauthenticated)
}

fn fetch(request: HttpRequest) -> Result<HttpResponse, ureq::Error> {
    let (head, mut body) = http::agent().run(request)?.into_parts();
    Ok(HttpResponse::from_parts(head, body.read_to_vec()?))
}

impl OidcProvider {
    pub(crate) const KEY: &str = "provider";

    fn of(tenant: &Tenant) -> Result<Self> {
        tenant.store.read()?.find(Self::KEY)?.ok_or_else(|| failed("no provider is set up"))
    }

    fn client(&self, redirect: &str) -> Result<Client> {
        let metadata = CoreProviderMetadata::discover(&IssuerUrl::new(self.issuer.clone()).map_err(failed)?, &fetch)
            .map_err(failed)?;
        let (id, secret) = (ClientId::new(self.client_id.clone()), self.client_secret.clone().map(ClientSecret::new));
        Ok(CoreClient::from_provider_metadata(metadata, id, secret)
            .set_redirect_uri(RedirectUrl::new(redirect.into()).map_err(failed)?))
    }

    /// Those of the verified ID token, and what userinfo adds to them.
    fn claims(&self, redirect: &str, secret: &str, code: &str) -> Result<Map<String, Value>> {
        let client = self.client(redirect)?;
        let exchange = client.exchange_code(AuthorizationCode::new(code.into())).map_err(failed)?;
        let answer = exchange
            .set_pkce_verifier(PkceCodeVerifier::new(derive(secret, "verifier")))
            .request(&fetch)
            .map_err(failed)?;
        let id_token = answer.id_token().ok_or_else(|| failed("no ID token"))?;
        let verified =
            id_token.claims(&client.id_token_verifier(), &Nonce::new(derive(secret, "nonce"))).map_err(failed)?;
        let payload = base64::engine::general_purpose::URL_SAFE_NO_PAD
            .decode(id_token.to_string().split('.').nth(1).unwrap_or_default());
        let mut claims: Map<String, Value> = serde_json::from_slice(&payload.map_err(failed)?).map_err(failed)?;
        if !claims.contains_key(&self.groups_claim)
            && let Ok(request) = client.user_info(answer.access_token().clone(), Some(verified.subject().clone()))
        {
            let more: UserInfoClaims<OtherClaims, CoreGenderClaim> = request.request(&fetch).map_err(failed)?;
            claims.extend(serde_json::to_value(more).map_err(failed)?.as_object().cloned().unwrap_or_default());
        }
        Ok(claims)
    }
}

fn derive(secret: &str, purpose: &str) -> String {
    secrets::hash(&format!("{purpose} {secret}"))
}

impl Caller {
    /// The provider's address to send the browser to. `secret` has to come back from that same browser.
    pub fn begin_oidc(&self, redirect: &str, secret: &str) -> Result<String> {
        let provider = OidcProvider::of(&self.tenant)?;
        let (state, nonce) = (CsrfToken::new(derive(secret, "state")), Nonce::new(derive(secret, "nonce")));
        let challenge =
            PkceCodeChallenge::from_code_verifier_sha256(&PkceCodeVerifier::new(derive(secret, "verifier")));
        let client = provider.client(redirect)?;
        let request = client.authorize_url(CoreAuthenticationFlow::AuthorizationCode, || state, || nonce);
        Ok(request.add_scopes(provider.scopes.into_iter().map(Scope::new)).set_pkce_challenge(challenge).url().0.into())
    }

    /// Gives a browser token. The user's roles become those of their groups, also where that leaves none.
    pub fn finish_oidc(&self, redirect: &str, secret: &str, state: &str, code: &str) -> Result<String> {
        if !secrets::same_secret(state, &derive(secret, "state")) {
            return Err(failed("the sign-in was begun in another browser"));
        }
        let provider = OidcProvider::of(&self.tenant)?;
        let claims = Value::Object(provider.claims(redirect, secret, code)?);
        let groups = &claims[&provider.groups_claim];
        let is_member =
            |group: &str| groups == group || groups.as_array().is_some_and(|all| all.iter().any(|own| own == group));
        let roles =
            provider.groups.iter().filter(|(group, _)| is_member(group)).map(|(_, role)| role.clone()).collect();
        let token = self.tenant.write_as_system(|context| admit(context, &provider.issuer, &claims, roles))?;
        token.ok_or_else(|| Problem::new("oidc-no-role").fail(ErrorCode::Forbidden))
    }
}

fn admit(context: &Context, issuer: &str, claims: &Value, roles: Vec<String>) -> Result<Option<String>> {
    let key = secrets::hash(&format!("{issuer} {}", claims["sub"]));
    let name = match context.store.find::<Subject>(&key)? {
        Some(Subject(name)) => name,
        None if roles.is_empty() => return Ok(None),
        None => free_name(context, claims)?,
    };
    context.store.put(&key, &Subject(name.clone()))?;
    let display_name = claims["name"].as_str().unwrap_or(&name).chars().filter(|c| !c.is_control()).take(100).collect();
    let known: User = context.store.find(&name)?.unwrap_or_default();
    let user = users::put(context, User { name, display_name, roles, ..known })?;
    let token = (!user.roles.is_empty()).then(|| Token::new(context, &user.name, TokenKind::Browser).issue(context));
    Ok(token.transpose()?.map(|issued| issued.token))
}

/// Never the name of someone who is here already: people often choose their own name at a provider.
fn free_name(context: &Context, claims: &Value) -> Result<String> {
    let given =
        ["preferred_username", "email", "sub"].iter().find_map(|claim| claims[claim].as_str()).unwrap_or_default();
    let plain: String =
        offerloom_domain::text::fold(given).chars().filter(|c| users::is_name_char(*c)).take(80).collect();
    let stem = if plain.is_empty() { "user" } else { &plain };
    let (mut name, mut number) = (stem.to_owned(), 1);
    while users::is_taken(context, &name)? {
        number += 1;
        name = format!("{stem}-{number}");
    }
    Ok(name)
}
