//! Releases among random work on single objects keep the lifecycle's invariants, roll back exactly, and can be looked
//! at afterwards as they were.

use std::collections::BTreeSet;

use jiff::ToSpan;
use offerloom_core::{ErrorBody, ErrorCode};
use serde_json::json;

use crate::campaign::on;
use crate::invariants::{Catalogue, catalogue, catalogue_as_of, check, random_operation};
use crate::support::*;

const STEPS: usize = 240;

fn on_sale(catalogue: &Catalogue) -> Vec<&String> {
    catalogue.iter().filter(|(_, object)| object["state"] == "active").map(|(name, _)| name).collect()
}

/// Gives the action that it took.
fn random_step(world: &World, dice: &mut Dice, before: &Catalogue) -> Result<String, ErrorBody> {
    let mut objects = Vec::from_iter(before.values());
    objects.sort_by_key(|object| (object["data"]["name"].to_string(), object["version"].to_string()));
    let mut releases = world.maker.ok("release.list", json!({}))["items"].as_array().unwrap().clone();
    releases.retain(|release| release["actions"] != json!([]));
    let object = *dice.pick(&objects);
    if releases.is_empty() || dice.roll(8) == 0 {
        let new = json!({"name": "R"});
        return match object["state"] == "active" {
            true => world.maker.call(
                "bulk.apply",
                json!({"type": object["type"], "where": "state:active", "release": new,
                "change": {"kind": "set", "data": {"description": world.now()}}, "skip_refused": true}),
            ),
            false => world.maker.call("object.move_users", merged(key(object), json!({"release": new}))),
        }
        .map(|_| "create".into());
    }
    let release = &releases[dice.roll(releases.len().min(2))];
    if release["state"] == "in_progress" && dice.roll(3) == 0 {
        let list = if object["state"] == "active" { "retire" } else { *dice.pick(&["add", "remove"]) };
        return world
            .maker
            .call("release.update", json!({"id": release["id"], list: [key(object)]}))
            .map(|_| list.into());
    }
    let actions = each(&release["actions"], "/action");
    let action = if dice.roll(4) == 0 { dice.pick(&actions) } else { &actions[0] };
    let actor = if ["approve", "reject"].contains(&action.as_str()) { &world.approver } else { &world.maker };
    let at = (action == "launch" && dice.roll(3) == 0).then(|| world.now() + 5.minutes());
    let after =
        actor.call("release.transition", merged(on(release, action), json!({"comment": "Why not", "at": at})))?;
    if after["state"] == "active" && dice.roll(2) == 0 {
        let (launched, expiring) = (catalogue(world), before.values().any(|one| one["data"]["valid_to"].is_string()));
        // What came back from a suspension with it, or has expired, is not the release's to undo.
        if world.maker.call("release.transition", on(release, "roll_back")).is_ok()
            && !expiring
            && on_sale(&launched).iter().all(|name| before[*name]["state"] != "suspended")
        {
            assert_eq!(on_sale(&catalogue(world)), on_sale(before));
        }
    }
    Ok(action.clone())
}

#[test]
fn random_releases_keep_the_catalogue_whole_and_its_past_true() {
    let mut taken = BTreeSet::new();
    for seed in 0..seeds(5) {
        let (world, mut dice, mut approved) = (World::new(), Dice(seed), BTreeSet::new());
        world.admin.ok("settings.update", json!({"strict_links": seed % 5 == 4}));
        let (owner, mut before, mut past) = (world.user("lob_owner"), Catalogue::new(), Vec::new());
        for step in 0..STEPS {
            eprintln!("seed {seed}, step {step}");
            let outcome = match step < 30 || dice.roll(3) == 0 {
                true => random_operation(&world, &owner, &mut dice, &before, step).map(|_| String::new()),
                false => random_step(&world, &mut dice, &before),
            };
            let mut after = catalogue(&world);
            match outcome {
                Ok(action) => drop(taken.insert(action)),
                Err(error) => assert!(error.code != ErrorCode::Storage && before == after, "{}", error.message),
            }
            check(&world, &before, &after, &mut approved);
            past.push((world.now(), after.clone()));
            let foreseen = (step % 20 == 0).then(|| catalogue_as_of(&world, Some(world.now() + 1.minute())));
            world.pass_minutes(1);
            (before, after) = (after, catalogue(&world));
            check(&world, &before, &after, &mut approved);
            foreseen.inspect(|foreseen| assert_eq!(on_sale(foreseen), on_sale(&after)));
            before = after;
        }
        for _ in 0..10 {
            let (moment, then) = dice.pick(&past);
            assert_eq!(&catalogue_as_of(&world, Some(*moment)), then, "{moment}");
        }
    }
    let all = "submit withdraw approve reject rework launch roll_back cancel retire add";
    assert!(all.split(' ').all(|action| taken.contains(action)), "{taken:?}");
}
