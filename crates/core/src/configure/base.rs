//! A tenant's side of a shared base model. It never reads its base: the workspace hands it each new version.

use offerloom_domain::configuration::{Base, Definition, inherit};
use offerloom_domain::{ErrorCode, Problem, Result};
use offerloom_store::Document;
use serde::{Deserialize, Serialize};

use super::{Report, Terms};
use crate::context::Context;

/// A version of the base, with its hints. One that cannot be taken over unasked is kept under this name.
#[derive(Clone, Serialize, Deserialize)]
pub struct Offer {
    pub version: u32,
    pub definition: Definition,
}

impl Offer {
    pub const KEY: &str = "waiting";
}

impl Document for Offer {
    const KIND: &'static str = "base_offer";
}

/// Declining keeps the tenant as it is, so that what the base took away becomes its own.
pub fn take(context: &Context, offer: &Offer, is_declined: bool, terms: Terms) -> Result<Report> {
    let none = || Problem::new("no-base-update").fail(ErrorCode::InvalidState);
    let (old, own) = (context.configuration.base.as_ref().ok_or_else(none)?, context.configuration.without_hints());
    let definition = if is_declined { own } else { inherit::inherit(&old.definition, &offer.definition, &own)? };
    let shared = Definition { theme: Default::default(), ..offer.definition.without_hints() };
    let base = Base { tenant: old.tenant.clone(), version: offer.version, definition: shared };
    let report = super::apply(context, definition, Some(base), terms)?;
    if report.applied {
        context.store.remove_every::<Offer>()?;
    }
    Ok(report)
}
