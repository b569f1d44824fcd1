//! Changes to 50,000 offerings beside their import, a release of as many, and the catalogue at another date.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use offerloom_core::Caller;
use serde_json::{Value, json};

use crate::price_list::Row;
use crate::{IMPORT_RUNS, call, import, median, millis};

const OFFERINGS: usize = 50_000;

fn change(caller: &Caller, change: Value, more: Value) -> (Value, f64) {
    let (mut input, mut report) = (more, Value::Null);
    (input["type"], input["change"]) = (json!("offering"), change);
    let elapsed = millis(|| report = call(caller, "bulk.apply", input));
    assert_eq!(report["changed"], OFFERINGS);
    (report, elapsed)
}

fn rise() -> Value {
    json!({"kind": "raise_prices", "percent": "4"})
}

/// The slowest page that a list reads while a change is being written.
fn slowest_page(caller: &Caller) -> f64 {
    let is_done = AtomicBool::new(false);
    std::thread::scope(|scope| {
        scope.spawn(|| {
            change(caller, rise(), json!({}));
            is_done.store(true, Relaxed);
        });
        let mut slowest = 0.0_f64;
        while !is_done.load(Relaxed) {
            let page = json!({"type": "offering", "sort": "name", "limit": 100});
            slowest = slowest.max(millis(|| drop(call(caller, "object.query", page))));
            std::thread::sleep(std::time::Duration::from_millis(50));
        }
        slowest
    })
}

fn step(caller: &Caller, release: &Value, action: &str) -> f64 {
    millis(|| drop(call(caller, "release.transition", json!({"id": release, "action": action}))))
}

/// Gives the drafts a product, and launches them.
fn put_on_sale(caller: &Caller) -> [f64; 3] {
    call(caller, "settings.update", json!({"allow_self_approval": true}));
    let product = call(caller, "object.create", json!({"type": "product", "data": {"name": "Line"}}));
    for action in ["submit", "approve", "launch"] {
        call(caller, "object.transition", json!({"id": product["id"], "version": "1.0", "action": action}));
    }
    let link = json!({"kind": "link", "link": "products", "target": {"id": product["id"]}});
    let release = &change(caller, link, json!({"release": {"name": "All"}})).0["release"];
    ["submit", "approve", "launch"].map(|action| step(caller, release, action))
}

pub fn run(rows: &[Row]) {
    let mut times: [Vec<f64>; 7] = Default::default();
    for round in 0..IMPORT_RUNS {
        let folder = tempfile::tempdir().unwrap();
        let (caller, imported) = import(folder.path(), &rows[..OFFERINGS]);
        let preview = change(&caller, rise(), json!({"dry_run": true})).1;
        let (report, raised) = change(&caller, rise(), json!({}));
        let undone = millis(|| drop(call(&caller, "bulk.undo", json!({"undo": report["undo"]}))));
        let set = change(&caller, json!({"kind": "set", "data": {"description": "Now with roaming"}}), json!({})).1;
        let link = || {
            let category = call(&caller, "object.create", json!({"type": "category", "data": {"name": "Mobile"}}));
            change(&caller, json!({"kind": "link", "link": "categories", "target": {"id": category["id"]}}), json!({}))
                .1
        };
        for (all, one) in times.iter_mut().zip([imported, raised, set, link(), preview, undone]) {
            all.push(one);
        }
        if round == 0 {
            println!("Slowest page of 100 during a rise: {:.0} ms", slowest_page(&caller));
        }
    }
    let folder = tempfile::tempdir().unwrap();
    let caller = import(folder.path(), &rows[..OFFERINGS]).0;
    let [submitted, approved, launched] = put_on_sale(&caller);
    println!("A release of {OFFERINGS}: submit {submitted:.0} ms, approve {approved:.0} ms, launch {launched:.0} ms");
    for _ in 0..3 {
        let (report, elapsed) = change(&caller, rise(), json!({"release": {"name": "Rise"}}));
        times[6].push(elapsed);
        call(&caller, "bulk.undo", json!({"undo": report["undo"]}));
    }
    let future = json!({"type": "offering", "sort": "name", "as_of": "2100-01-01"});
    let [first, next] = [(); 2].map(|()| millis(|| drop(call(&caller, "object.query", future.clone()))));
    println!("A page at another date: {first:.0} ms the first time, then {next:.1} ms\n");
    let titles =
        ["Import", "Raise prices", "Set a text", "Add a link", "Preview a rise", "Undo a rise", "Raise prices on sale"];
    let times = times.map(median);
    println!("| {OFFERINGS} offerings | Time | Ratio to the import (at most 2) |\n|---|---|---|");
    titles.iter().zip(times).for_each(|(title, time)| println!("| {title} | {time:.0} ms | {:.2} |", time / times[0]));
}
