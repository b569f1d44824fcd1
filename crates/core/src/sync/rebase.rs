//! Applies a pull in one transaction: take back what was provisional, add what is confirmed, settle the outbox
//! and replay the rest.

use std::collections::{BTreeMap, HashSet};

use offerloom_domain::history::User;
use offerloom_domain::{Error, Problem, Result, index};
use offerloom_store::Transaction;

use super::authority::{Cursor, Receipt, Reset};
use super::command::{Command, Latest};
use super::replica::Download;
use super::{PROVISIONAL, conflicts, execute, lost};
use crate::context::Context;
use crate::jobs::Job;
use crate::tenant::Tenant;

pub const CURSOR: &str = "feed";
const READ_COMMANDS: usize = 500;

pub fn apply(tenant: &Tenant, user: &str, start: &Cursor, download: Download, job: &Job) -> Result<()> {
    let store = tenant.store.write()?;
    // Another program on the same folder has synced meanwhile. The next round starts from where that one got to.
    if store.find::<Cursor>(CURSOR)?.unwrap_or_default() != *start {
        return Ok(());
    }
    let mut configuration = store.configuration()?;
    store.rewind(&configuration, PROVISIONAL)?;
    if download.reset.is_some() {
        if download.reset == Some(Reset::History) && !start.epoch.is_empty() {
            lost::offer(&Context::new(tenant, &store, &configuration, own_user(&store, user)?)?, &download)?;
        }
        store.clear_catalogue()?;
        // The epoch tells every program on this folder to read the configuration again.
        store.set_epoch(&download.last.cursor.epoch)?;
    }
    let total = download.last.position as usize;
    download.each_page(|page| {
        job.report(total + page.cursor.sequence as usize, 2 * total)?;
        if let Some(profile) = &page.profile {
            let before = std::mem::replace(&mut configuration, profile.configuration.clone());
            store.put_configuration(&configuration)?;
            for outdated in before.types.iter().filter(|of| index::is_outdated(&before, &configuration, &of.name)) {
                store.reindex(&configuration, &store.ids(&outdated.name)?)?;
            }
            store.remove_every::<User>()?;
            profile.users.iter().try_for_each(|user| store.put(&user.name, user))?;
        }
        store.forget(&configuration, &Vec::from_iter(page.replaced.iter().map(String::as_str)))?;
        store.append(&configuration, &page.entries)
    })?;
    store.put(CURSOR, &download.last.cursor)?;
    let context = Context::new(tenant, &store, &configuration, own_user(&store, user)?)?;
    settle_and_replay(&context, &download.last.receipts)?;
    conflicts::drop_settled(&context)?;
    store.commit()
}

fn own_user(store: &Transaction, name: &str) -> Result<User> {
    store.find(name)?.ok_or_else(|| Error::storage(format!("the replica lacks its user {name}")))
}

fn settle_and_replay(context: &Context, receipts: &BTreeMap<String, Receipt>) -> Result<()> {
    let (mut after, mut failed) = (String::new(), HashSet::new());
    while let batch = context.store.list::<Command>(&after, READ_COMMANDS)?
        && let Some((last, _)) = batch.last()
    {
        after.clone_from(last);
        for (key, command) in batch {
            match receipts.get(&command.id) {
                Some(receipt) => settle(context, &key, command, receipt)?,
                // One that fails here stays in the outbox all the same: the server decides.
                None if command.after.iter().any(|id| failed.contains(id)) || !replay(context, &command)? => {
                    failed.insert(command.id);
                }
                None => {}
            }
        }
    }
    Ok(())
}

fn settle(context: &Context, key: &str, command: Command, receipt: &Receipt) -> Result<()> {
    context.store.remove::<Command>(key)?;
    if context.store.find::<Latest>(&command.origin)?.is_some_and(|latest| latest.0 == command.id) {
        context.store.remove::<Latest>(&command.origin)?;
    }
    let problems = if receipt.hash == command.hash()? {
        receipt.problems.clone()
    } else {
        vec![Problem::new("command-id-reused")]
    };
    if problems.is_empty() { Ok(()) } else { conflicts::keep(context, command, &context.user.name, problems) }
}

fn replay(context: &Context, command: &Command) -> Result<bool> {
    let outcome = execute::execute(&context.acting_as(context.user.clone(), command.at)?, command);
    Ok(context.objections(outcome)?.is_empty())
}
