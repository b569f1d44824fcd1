//! Random operations by random users never break the lifecycle, whether they succeed or are refused.

use std::collections::{BTreeMap, BTreeSet};

use jiff::ToSpan;
use offerloom_core::{ErrorBody, ErrorCode};
use serde_json::{Value, json};

use crate::shaping::named;
use crate::support::*;

const SEEDS: u64 = 12;
const STEPS: usize = 260;
const TYPES: [&str; 4] = ["offering", "bundle", "product", "resource"];
/// Written out again on purpose: the test must not trust the table that it checks.
const EDGES: &str = "in_progress>pending_approval pending_approval>approved pending_approval>rejected \
    pending_approval>in_progress rejected>in_progress rejected>cancelled approved>pending_approval approved>inactive \
    approved>validate_for_launch approved>active inactive>active validate_for_launch>active validate_for_launch>rejected \
    active>suspended active>retired active>expired suspended>in_progress suspended>active retired>archived expired>archived";

pub type Catalogue = BTreeMap<String, Value>;

fn name(object: &Value) -> String {
    key(object).to_string()
}

pub fn catalogue(world: &World) -> Catalogue {
    catalogue_as_of(world, None)
}

pub fn catalogue_as_of(world: &World, as_of: Option<jiff::Timestamp>) -> Catalogue {
    let of_type = |type_name| {
        world.admin.ok("object.query", json!({"type": type_name, "all_versions": true, "limit": 1000, "as_of": as_of}))
    };
    let pages = TYPES.map(of_type);
    pages
        .iter()
        .flat_map(|page| page["items"].as_array().unwrap())
        .map(|object| (name(object), object.clone()))
        .collect()
}

fn parts<'a>(catalogue: &'a Catalogue, object: &Value) -> Vec<&'a Value> {
    let targets = object["links"].as_object().unwrap().values().flat_map(|list| list.as_array().unwrap());
    targets.map(|target| catalogue.get(&name(target)).expect("no link dangles")).collect()
}

/// The revisions of an object and all its parts. It would not end on a cycle.
fn revisions(catalogue: &Catalogue, object: &Value) -> BTreeSet<String> {
    let below = parts(catalogue, object).into_iter().flat_map(|part| revisions(catalogue, part));
    below.chain([object["revision_id"].to_string()]).collect()
}

fn random_links(dice: &mut Dice, objects: &[&Value], type_name: &str) -> Value {
    let target = match type_name {
        "offering" => *dice.pick(&["bundle", "product"]),
        "bundle" => "product",
        _ => "resource",
    };
    let candidates: Vec<_> = objects.iter().filter(|object| object["type"] == target).collect();
    let count = if candidates.is_empty() { 0 } else { dice.roll(2) + usize::from(type_name != "resource") };
    json!({format!("{target}s"): (0..count).map(|_| key(candidates[dice.roll(candidates.len())])).collect::<Value>()})
}

pub fn random_operation(
    world: &World,
    owner: &Actor,
    dice: &mut Dice,
    catalogue: &Catalogue,
    step: usize,
) -> Result<Value, ErrorBody> {
    // Ids are random, so objects are picked in an order that the seed alone decides.
    let mut objects: Vec<&Value> =
        catalogue.values().filter(|o| o["state"] != "archived" && o["state"] != "cancelled").collect();
    objects.sort_by_key(|object| (object["data"]["name"].to_string(), object["version"].to_string()));
    let in_days = |days: usize| world.now() + (24 * days as i64).hours();
    if objects.len() < 8 || dice.roll(40) == 0 {
        let type_name = TYPES[3 - step % 4];
        let mut data = json!({"name": format!("N{step}")});
        if type_name == "offering" {
            data["prices"] = monthly("5");
        }
        if dice.roll(3) == 0 {
            data["valid_to"] = json!(in_days(2 + dice.roll(6)).to_string()[..10]);
        }
        return world.maker.call(
            "object.create",
            json!({"type": type_name, "data": data, "links": random_links(dice, &objects, type_name)}),
        );
    }
    // Half of the time the work goes to the deepest part that is under way, so that whole trees go on sale and return.
    let is_under_way =
        |object: &&&Value| !["active", "retired", "expired"].contains(&object["state"].as_str().unwrap());
    let depth =
        |object: &&&Value| (TYPES.iter().position(|name| object["type"] == *name), object["data"]["name"].to_string());
    let focus = objects.iter().filter(is_under_way).max_by_key(depth).filter(|_| dice.roll(2) == 0);
    let object = *focus.unwrap_or(dice.pick(&objects));
    let likely: &[&str] = match object["state"].as_str().unwrap() {
        "in_progress" => &["submit"],
        "pending_approval" => &["approve", "approve", "approve", "approve", "reject", "withdraw"],
        "approved" => &["launch", "launch", "launch", "launch", "validate", "deactivate", "resubmit"],
        "active" => &["suspend", "suspend", "suspend", "retire", "retire", "clone"],
        "inactive" | "validate_for_launch" => &["launch", "launch", "reject"],
        "rejected" | "suspended" => &["rework", "rework", "rework", "cancel"],
        _ => &["archive", "archive", "clone"],
    };
    let action = *dice.pick(likely);
    let actor = if matches!(action, "approve" | "reject") { &world.approver } else { &world.maker };
    let options = json!({"comment": "Why not", "with_parts": dice.roll(3) == 0});
    match dice.roll(30) {
        0 => world.maker.call("object.delete", key(object)),
        1 | 2 => {
            world.maker.update(object, json!({"links": random_links(dice, &objects, object["type"].as_str().unwrap())}))
        }
        3 | 4 => world.maker.update(object, json!({"data": {"description": format!("D{step}")}})),
        5 => world.maker.act_with(object, "launch", json!({"at": in_days(1)})),
        6 => owner.act(object, dice.pick::<&str>(&["submit", "approve", "launch", "reinstate", "expire", "rework"])),
        7 => owner.act_with(object, action, options),
        8 => {
            world.pass_days(1);
            Ok(Value::Null)
        }
        _ => actor.act_with(object, action, options),
    }
}

/// Gives the transitions that it saw.
pub fn check(world: &World, before: &Catalogue, after: &Catalogue, approved: &mut BTreeSet<String>) -> Vec<String> {
    let mut seen = Vec::new();
    let queue = world.approver.ok("approval.list", json!({"limit": 1000}));
    let mut listed = Vec::from_iter(queue["items"].as_array().unwrap().iter().map(name));
    for release in world.approver.ok("release.list", json!({}))["items"].as_array().unwrap() {
        if release["state"] == "pending_approval" {
            let review = world.approver.ok("release.review", json!({"id": release["id"]}));
            listed.extend(review["items"].as_array().unwrap().iter().map(|item| name(&item["diff"]["object"])));
        }
    }
    let reviewable: BTreeSet<String> = listed.iter().flat_map(|item| revisions(after, &after[item])).collect();
    for (name, object) in after {
        let (state, parts) = (object["state"].as_str().unwrap(), parts(after, object));
        if state == "active" {
            assert!(parts.iter().all(|part| part["state"] == "active"), "{name} is active and a part is not");
            assert!(approved.contains(&object["revision_id"].to_string()), "{name} is active without approval");
        }
        if state == "pending_approval" {
            assert!(reviewable.contains(&object["revision_id"].to_string()), "no approver can find {name}");
        }
        if state == "approved" {
            assert_ne!(object["approved"]["by"], object["submitted"]["by"], "{name} was approved by its submitter");
            approved.insert(object["revision_id"].to_string());
        }
        let Some(old) = before.get(name) else {
            assert_eq!(state, "in_progress");
            continue;
        };
        let old_state = old["state"].as_str().unwrap();
        if old_state != "in_progress" {
            assert_eq!(
                [&old["data"], &old["links"], &old["revision"]],
                [&object["data"], &object["links"], &object["revision"]]
            );
        }
        if old_state != state {
            let latest = world.admin.ok("audit.list", json!({"id": object["id"], "limit": 1000}));
            let trail = latest["items"]
                .as_array()
                .unwrap()
                .iter()
                .filter(|entry| entry["object"]["version"] == object["version"]);
            let mut reached = state;
            // An object can return and expire in one step, so the trail is followed back to the old state.
            for entry in trail.filter(|entry| entry["from_state"].is_string()) {
                assert_eq!(entry["object"]["state"], reached);
                let from = entry["from_state"].as_str().unwrap();
                seen.push(format!("{from}>{reached}"));
                assert!(from != "suspended" || reached != "active" || entry["by"] == "system");
                reached = from;
                if from == old_state {
                    break;
                }
            }
            assert_eq!(reached, old_state, "the audit trail of {name} has a gap");
        }
    }
    for (name, gone) in before.iter().filter(|(name, _)| !after.contains_key(*name)) {
        assert!(
            gone["state"] == "in_progress" && !approved.contains(&gone["revision_id"].to_string()),
            "{name} was deleted"
        );
    }
    seen
}

#[test]
fn the_widest_lifecycle_that_a_tenant_can_have_keeps_the_invariants_too() {
    let mut seen = BTreeSet::new();
    for seed in 0..seeds(SEEDS / 2) {
        let (world, mut dice, mut approved) = (World::new(), Dice(seed), BTreeSet::new());
        let permitted = world.admin.ok("configuration.get", json!({}))["permitted"].take();
        world.admin.shape(|definition| {
            for row in permitted.as_array().unwrap() {
                let from = [each(&row["always_from"], ""), each(&row["also_from"], "")].concat();
                named(&mut definition["lifecycle"], row["action"].as_str().unwrap())["from"] = json!(from);
            }
        });
        let (owner, mut before) = (world.user("lob_owner"), Catalogue::new());
        for step in 0..STEPS {
            eprintln!("seed {seed}, step {step}");
            let moved: Vec<&Value> = before.values().filter(|object| object["state"] != "in_progress").collect();
            let outcome = if !moved.is_empty() && dice.roll(5) == 0 {
                let (object, action) =
                    (*dice.pick(&moved), *dice.pick(&["rework", "cancel", "reject", "retire", "deactivate"]));
                owner.act_with(object, action, json!({"comment": "Why not"}))
            } else {
                random_operation(&world, &owner, &mut dice, &before, step)
            };
            assert!(outcome.is_ok() || outcome.is_err_and(|error| error.code != ErrorCode::Storage));
            let after = catalogue(&world);
            seen.extend(check(&world, &before, &after, &mut approved));
            before = after;
        }
    }
    assert!(seen.contains("approved>in_progress") && seen.contains("approved>cancelled"), "{seen:?}");
}

#[test]
fn random_operations_keep_the_lifecycle_whole() {
    let (legal, mut seen) = (EDGES.split(' ').map(str::to_owned).collect::<BTreeSet<_>>(), BTreeSet::new());
    for seed in 0..seeds(SEEDS) {
        let (world, mut dice, mut approved) = (World::new(), Dice(seed), BTreeSet::new());
        world.admin.ok("settings.update", json!({"strict_links": seed % 5 == 4}));
        let (owner, mut before) = (world.user("lob_owner"), Catalogue::new());
        for step in 0..STEPS {
            eprintln!("seed {seed}, step {step}");
            let outcome = random_operation(&world, &owner, &mut dice, &before, step);
            let after = catalogue(&world);
            if let Err(error) = outcome {
                assert_ne!(error.code, ErrorCode::Storage, "{}", error.message);
                assert_eq!(before, after, "a refusal changed something");
            }
            seen.extend(check(&world, &before, &after, &mut approved));
            assert!(seen.is_subset(&legal), "{:?}", seen.difference(&legal));
            before = after;
        }
    }
    assert_eq!(seen, legal, "the walk has to reach every transition");
}
