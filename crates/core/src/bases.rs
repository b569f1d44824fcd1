//! Shared base models. This is the only place where one tenant's configuration is read for another.

use offerloom_domain::configuration::{Base, Definition};
use offerloom_domain::{ErrorCode, Problem, Result};

use crate::Workspace;
use crate::configure::base::{self, Offer};
use crate::configure::{self, Terms};
use crate::tenant::Tenant;

const MAX_CHAIN: usize = 8;

impl Workspace {
    /// Makes a tenant build on the model of another, or with none keep all that it has as its own. Gives the
    /// version of the base that waits for the tenant's administrator, if one does.
    pub fn set_base(&self, id: &str, base_id: Option<&str>) -> Result<Option<u32>> {
        let tenant = self.existing(id)?;
        let mut chain = vec![id.to_owned()];
        let mut next = base_id.map(str::to_owned);
        while let Some(link) = next {
            if chain.contains(&link) || chain.len() >= MAX_CHAIN {
                return Err(Problem::new("base-circular").number("max", MAX_CHAIN).fail(ErrorCode::Conflict));
            }
            next = self.existing(&link)?.store.read()?.configuration()?.base.map(|base| base.tenant);
            chain.push(link);
        }
        tenant.write_as_system(|context| {
            if context.configuration.base.as_ref().map(|base| base.tenant.as_str()) == base_id {
                return Ok(());
            }
            // Both started from the standard, so the base's versions are followed from there, hints and all.
            let base =
                base_id.map(|id| Base { tenant: id.into(), version: 1, definition: Definition::standard().clone() });
            context.store.remove_every::<Offer>()?;
            configure::apply(context, context.configuration.without_hints(), base, Terms::default()).map(drop)
        })?;
        tenant.configuration(&tenant.store.read()?)?;
        self.follow_base(&tenant)?;
        Ok(tenant.store.read()?.find::<Offer>(Offer::KEY)?.map(|offer| offer.version))
    }

    pub(crate) fn follow_base(&self, tenant: &Tenant) -> Result<()> {
        self.follow_chain(tenant, MAX_CHAIN)
    }

    fn follow_chain(&self, tenant: &Tenant, room: usize) -> Result<()> {
        let known = tenant.known_configuration()?;
        let Some(base) = known.base.as_ref().filter(|_| room > 0) else { return Ok(()) };
        let Some(source) = self.open_tenant(&base.tenant)? else { return Ok(()) };
        self.follow_chain(&source, room - 1)?;
        let latest = source.store.read()?.head()?.configuration_version;
        // The cached configuration lags behind a change that the last call made.
        let own =
            if latest == base.version { return Ok(()) } else { tenant.store.read()?.head()?.configuration_version };
        if *tenant.compared_with_base.lock() != (own, latest) {
            while advance(tenant, &source, latest)? {}
            *tenant.compared_with_base.lock() = (tenant.known_configuration()?.version, latest);
        }
        Ok(())
    }
}

/// Takes over one version, or else the latest in case that undoes the obstacle. False where there is no more to do.
fn advance(tenant: &Tenant, source: &Tenant, latest: u32) -> Result<bool> {
    let current = tenant.configuration(&tenant.store.read()?)?;
    let Some(base) = current.base.as_ref().filter(|base| base.tenant == source.id && base.version != latest) else {
        return Ok(false);
    };
    let mut offers = Vec::new();
    for version in [base.version + 1, latest].into_iter().filter(|version| *version <= latest) {
        let found = source.store.read()?.configuration_at(version)?;
        offers.extend(found.map(|found| Offer { version, definition: found.definition }));
    }
    for offer in &offers {
        let outcome = tenant.write_as_system(|context| {
            // Another node may have been quicker.
            let is_due = context.configuration.version == current.version;
            is_due.then(|| base::take(context, offer, false, Terms::default())).transpose()
        });
        match outcome {
            Err(error) if !error.is_fault() => {}
            outcome => return outcome.map(|_| true),
        }
    }
    offers.first().map(|offer| tenant.write_as_system(|context| context.store.put(Offer::KEY, offer))).transpose()?;
    Ok(false)
}
