//! Three replicas work at random over a wire that drops, repeats and delays, and restart now and then.

use std::collections::BTreeSet;

use serde_json::json;

use super::*;

const SEEDS: u64 = 5;
const STEPS: usize = 170;

/// An acknowledged edit: a value that no other edit has, and the version that it went into.
struct Promise {
    laptop: usize,
    mark: String,
    id: Value,
    /// The marks that its author could see in that version afterwards.
    beside: String,
}

fn work(laptop: &Laptop, dice: &mut Dice, mark: &str) -> Option<Value> {
    let me = laptop.me();
    let products = me.ok("object.query", json!({"type": "product", "all_versions": true, "limit": 1000}));
    let mut products: Vec<&Value> = products["items"].as_array().unwrap().iter().collect();
    // Ids are random, so objects are picked in an order that the seed alone decides.
    products.sort_by_key(|product| (product["data"]["code"].to_string(), product["version"].to_string()));
    if products.len() < 2 || dice.roll(14) == 0 {
        let code = format!("C{}", dice.roll(12));
        return me.call("object.create", json!({"type": "product", "data": {"name": mark, "code": code}})).ok();
    }
    let product = products[dice.roll(products.len().min(5))];
    let action = match (product["state"].as_str().unwrap(), dice.roll(10)) {
        ("in_progress", 0) => "submit",
        ("in_progress", 1) if dice.roll(3) == 0 => return me.call("object.delete", key(product)).ok().and(None),
        ("in_progress", _) | ("active", 0..3) => {
            let change = match dice.roll(5) {
                0 => json!({"translations": {"de": {"name": mark}}}),
                field => data(json!({["name", "brand", "description", "internal_notes"][field - 1]: mark})),
            };
            return me.update(product, change).ok();
        }
        ("pending_approval", 0..5) => "approve",
        ("pending_approval", 5..8) => "withdraw",
        ("pending_approval", _) => "reject",
        ("approved", _) => "launch",
        _ => "rework",
    };
    me.act_with(product, action, json!({"comment": "Seen"})).ok().and(None)
}

fn simulate(world: &World, seed: u64, reasons: &mut BTreeSet<String>) {
    let (mut dice, mut promises) = (Dice(seed), Vec::new());
    let mut laptops = ["ann", "bob", "cy"].map(|user| Laptop::of(world, user, "lob_owner"));
    for (laptop, stream) in laptops.iter().zip(1..) {
        let mut weather = Dice(seed * 10 + stream);
        laptop.weather(move |_| {
            [Fault::Dropped, Fault::ReplyLost, Fault::Repeated, Fault::Delayed].get(weather.roll(10)).copied()
        });
    }
    for step in 0..STEPS {
        let (index, mark) = (dice.roll(3), format!("<mark {step}>"));
        let laptop = &mut laptops[index];
        world.pass_minutes(1);
        match dice.roll(20) {
            0 => laptop.restart(),
            1..3 => {
                let late = laptop.wire.delayed.lock().pop();
                late.into_iter().for_each(|(token, method, input)| drop(laptop.wire.deliver(&token, &method, input)));
            }
            3..9 => assert!(
                laptop.me().call("sync.now", json!({})).err().is_none_or(|error| error.code == ErrorCode::Offline)
            ),
            _ => {
                let saved = work(laptop, &mut dice, &mark);
                promises.extend(saved.map(|saved| Promise {
                    laptop: index,
                    mark,
                    id: saved["id"].clone(),
                    beside: saved.to_string(),
                }));
            }
        }
    }
    for laptop in laptops.iter().chain(&laptops) {
        laptop.sync();
        let late = std::mem::take(&mut *laptop.wire.delayed.lock());
        late.into_iter()
            .filter(|(_, method, _)| method == "sync.push")
            .for_each(|(token, method, input)| drop(laptop.wire.deliver(&token, &method, input)));
    }
    let conflicts = laptops.each_ref().map(Laptop::conflicts);
    for (laptop, conflicts) in laptops.iter().zip(&conflicts) {
        assert_eq!((laptop.sync()[0], objects(&laptop.me())), (0, objects(&world.admin)), "seed {seed}");
        reasons.extend(each(conflicts, "/problems/0/code"));
    }
    let feed = world
        .admin
        .ok("sync.pull", json!({"cursor": {"epoch": "", "rights": "", "sequence": 0, "mark": ""}, "waiting": []}));
    let entries = feed["entries"].as_array().unwrap();
    let revisions: Vec<String> = each(&feed["entries"], "/revision_id").into_iter().filter(|id| id != "null").collect();
    assert_eq!(revisions.len(), BTreeSet::from_iter(&revisions).len(), "seed {seed} applied something twice");
    for (index, Promise { laptop, mark, id, .. }) in promises.iter().enumerate() {
        let is_applied = entries.iter().any(|entry| entry["content"].to_string().contains(mark));
        // A conflict shows the last of several edits in a row, so the author may have typed over this one.
        let later = promises[index + 1..].iter().filter(|later| later.laptop == *laptop && later.id == *id);
        let is_typed_over = || {
            later
                .clone()
                .any(|later| !later.beside.contains(mark) && conflicts[*laptop].to_string().contains(&later.mark))
        };
        assert!(
            is_applied || conflicts[*laptop].to_string().contains(mark) || is_typed_over(),
            "seed {seed} lost {mark}"
        );
    }
}

#[test]
fn replicas_converge_and_every_edit_is_applied_or_shown() {
    let mut reasons = BTreeSet::new();
    for seed in 0..seeds(SEEDS) {
        simulate(&if seed == 0 { crate::on_postgres::world() } else { World::new() }, seed, &mut reasons);
    }
    for reason in ["edits-clash", "taken", "not-editable", "follows-refused"] {
        assert!(reasons.contains(reason), "no run met {reason}: {reasons:?}");
    }
}
