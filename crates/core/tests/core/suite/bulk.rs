use base64::Engine;
use serde_json::{Value, json};

use super::world;
use crate::support::*;

fn request(query: &str, change: Value, more: Value) -> Value {
    merged(json!({"type": "offering", "where": query, "change": change}), more)
}

fn counts(report: &Value) -> [u64; 4] {
    ["changed", "new_versions", "unchanged", "refused"].map(|name| report[name].as_u64().unwrap())
}

fn undo(world: &World, report: &Value) -> Result<Value, offerloom_core::ErrorBody> {
    world.maker.call("bulk.undo", json!({"undo": report["undo"]}))
}

fn prices(world: &World) -> String {
    let page = world.maker.ok("object.query", json!({"type": "offering", "sort": "name"}));
    each(&page["items"], "/data/prices/0/amount").join(" ")
}

#[test]
fn a_change_reaches_every_match_beyond_a_page_keeps_the_indexes_right_and_is_undone() {
    let world = world();
    let csv = String::from_iter((0..600).map(|row| format!("\nPlan {row},{},GBP", 10 + row % 2)));
    let content = base64::engine::general_purpose::STANDARD.encode(format!("Name,Price,Currency{csv}"));
    world.maker.ok("import.run", json!({"files": [{"name": "a.csv", "content": content}]}));
    let total =
        |query: &str| world.maker.ok("object.query", json!({"type": "offering", "where": query}))["total"].clone();
    let rise = |more| request("price = 10", json!({"kind": "raise_prices", "percent": "4", "ending": "0.99"}), more);

    let preview = world.maker.ok("bulk.apply", rise(json!({"dry_run": true})));
    assert_eq!(counts(&preview), [300, 0, 0, 0]);
    assert_eq!(preview["samples"][0]["changes"][0]["after"]["amount"], "10.99");
    assert_eq!([total("price = 10"), preview["undo"].clone()], [json!(300), Value::Null]);
    let raised = world.maker.ok("bulk.apply", rise(json!({})));
    assert_eq!([total("price = 10.99 AND plan"), total("prices.amount = 10.99"), total("price = 11")], [300; 3]);

    let set =
        |data| world.maker.ok("bulk.apply", request("price = 11", json!({"kind": "set", "data": data}), json!({})));
    set(json!({"description": "Zebra", "valid_to": "2031-01-01"}));
    assert_eq!([total("zebra"), total("valid_to:*")], [300; 2]);
    let cleared = set(json!({"description": null, "valid_to": null}));
    assert_eq!([total("zebra"), total("valid_to:*")], [0; 2]);
    assert_eq!(counts(&set(json!({"description": null}))), [0, 0, 300, 0]);
    assert_eq!(codes(&undo(&world, &raised).unwrap_err()), "not_found: bulk-no-undo");
    assert_eq!(undo(&world, &cleared).unwrap()["undone"], 300);
    assert_eq!([total("zebra"), total("valid_to:*")], [300; 2]);
    assert!(undo(&world, &cleared).is_err());
}

#[test]
fn what_is_on_sale_gets_new_versions_in_a_release_which_further_changes_build_on() {
    let world = world();
    let [a, _] = world.selling(["A", "B"]);
    let rise = |release| {
        request("state:active", json!({"kind": "raise_prices", "percent": "10"}), json!({"release": release}))
    };
    let abandoned = world.maker.ok("bulk.apply", rise(json!({"name": "Mistake"})));
    undo(&world, &abandoned).unwrap();
    assert_eq!(prices(&world), "40 40");
    assert_eq!(world.reread(&json!({"id": abandoned["release"]}))["state"], "cancelled");

    let first = world.maker.ok("bulk.apply", rise(json!({"name": "Rise"})));
    let release = json!({"id": first["release"]});
    let second = world.maker.ok("bulk.apply", rise(release.clone()));
    assert_eq!([counts(&first), counts(&second)], [[2, 2, 0, 0], [2, 0, 0, 0]]);
    assert_eq!([prices(&world), world.maker.shelf(json!({}))], ["48.40 48.40", "A 40.00, B 40.00"]);

    let newest = world.maker.ok("object.get", json!({"id": a["id"]}));
    world.edit(&newest, json!({"data": {"description": "By hand"}}));
    assert_eq!(codes(&undo(&world, &second).unwrap_err()), "conflict: bulk-edited-since");
    assert_eq!(prices(&world), "48.40 48.40");
    world.release_through(&release, "submit approve launch roll_back");
    assert_eq!(
        counts(&world.maker.ok("bulk.apply", request("", json!({"kind": "raise_prices", "percent": 1}), json!({})))),
        [2, 2, 0, 0]
    );
    assert_eq!(prices(&world), "40.40 40.40");
}

#[test]
fn one_refusal_stops_all_unless_refusals_are_skipped() {
    let world = world();
    let part = world.draft("product", "P", &[]);
    let [a, b, c] = ["A", "B", "C"].map(|name| world.draft("offering", name, &[&part]));
    world.advance(&b, "submit");
    let lower = json!({"kind": "raise_prices", "percent": "-50"});
    assert_eq!(world.maker.refusal("bulk.apply", request("", lower.clone(), json!({}))), "invalid_state: not-editable");
    assert_eq!(prices(&world), "39.99 39.99 39.99");
    assert_eq!(counts(&world.maker.ok("bulk.apply", request("", lower, json!({"skip_refused": true})))), [2, 0, 0, 1]);
    assert_eq!(prices(&world), "20.00 39.99 20.00");

    let same_code =
        request("state:in_progress", json!({"kind": "set", "data": {"code": "X"}}), json!({"dry_run": true}));
    let report = world.maker.ok("bulk.apply", same_code);
    assert_eq!(counts(&report), [1, 0, 0, 1]);
    assert!(report["problems"][0]["message"].as_str().unwrap().starts_with("C (C, v1.0), Code: Only one object"));
    for (change, expected) in [
        (json!({"kind": "raise_prices", "percent": "-101"}), "below-minimum"),
        (json!({"kind": "raise_prices", "percent": "4", "ending": "0.999"}), "bulk-refused bulk-refused"),
        (json!({"kind": "set", "data": {"nope": 1}}), "unknown-field"),
        (json!({"kind": "link", "link": "nope", "target": key(&part)}), "unknown-link"),
        (json!({"kind": "add_to_release"}), "required"),
    ] {
        let refusal = world.maker.refusal("bulk.apply", request("state:in_progress", change, json!({})));
        assert_eq!(refusal, format!("validation_failed: {expected}"));
    }
    let submitted = world.maker.ok("bulk.apply", request("", json!({"kind": "submit"}), json!({})));
    assert_eq!(
        (counts(&submitted), world.states([&a, &c])),
        ([2, 0, 1, 0], "pending_approval pending_approval".into())
    );
    undo(&world, &submitted).unwrap();
    assert_eq!(world.states([&a, &b, &c]), "in_progress pending_approval in_progress");
}

#[test]
fn links_are_added_and_removed_and_matches_are_put_into_a_release() {
    let world = world();
    world.selling(["A", "B"]);
    let category = world.launch(&world.draft("category", "Home", &[]));
    let linked = || world.maker.names("offering", json!({"where": "categories.name:home"}));
    let apply = |query, change, more| world.maker.ok("bulk.apply", request(query, change, more));
    let link = |kind| json!({"kind": kind, "link": "categories", "target": {"id": category["id"]}});
    assert_eq!((counts(&apply("", link("link"), json!({}))), linked()), ([2, 2, 0, 0], "A, B".into()));
    assert_eq!(counts(&apply("", link("link"), json!({}))), [0, 0, 2, 0]);
    apply("code:B", link("unlink"), json!({}));
    assert_eq!(linked(), "A");

    let release =
        json!({"id": apply("code:A", json!({"kind": "add_to_release"}), json!({"release": {"name": "R"}}))["release"]});
    let retiring = apply("code:B", json!({"kind": "retire_in_release"}), json!({"release": release}));
    let sizes = || ["launches", "retirements"].map(|name| world.reread(&release)[name].clone());
    assert_eq!(sizes(), [1, 1]);
    undo(&world, &retiring).unwrap();
    assert_eq!(sizes(), [1, 0]);
}

#[test]
fn cells_are_read_as_people_write_them_and_a_misread_is_refused() {
    let world = world();
    let [a, b] = ["A", "B"].map(|name| world.draft("offering", name, &[]));
    let row =
        |object: &Value, cells| merged(key(object), json!({"revision_id": object["revision_id"], "cells": cells}));
    let edit =
        |rows, more| world.maker.call("bulk.edit_cells", merged(json!({"type": "offering", "rows": rows}), more));
    for (cells, expected) in [
        (json!({"price": "1,234"}), "could be"),
        (json!({"price": "£8"}), "EUR"),
        (json!({"price": ""}), "needs a value"),
        (json!({"valid_to": "03/04/2031"}), "could be"),
        (json!({"name": ""}), "needs a value"),
        (json!({"characteristics": "x"}), "no field"),
    ] {
        let message = edit(json!([row(&a, json!({"name": "Fine"})), row(&b, cells)]), json!({})).unwrap_err().message;
        assert!(message.contains(expected), "{message}");
    }
    let german = json!({"decimal_mark": "comma", "date_order": "dmy"});
    let rows = json!([
        row(&a, json!({"price": "1.234,50 €", "valid_to": "03/04/2031", "name": "=SUM(A1)"})),
        row(&b, json!({"price": "39,990"}))
    ]);
    assert_eq!(counts(&edit(rows.clone(), german.clone()).unwrap()), [1, 0, 1, 0]);
    let data = &world.get(&a)["data"];
    assert_eq!([&data["prices"][0]["amount"], &data["valid_to"], &data["name"]], ["1234.50", "2031-04-03", "=SUM(A1)"]);
    assert_eq!(data["prices"][0]["id"], a["data"]["prices"][0]["id"]);
    assert_eq!(codes(&edit(rows, german).unwrap_err()), "conflict: stale-revision");
    let twice = json!([row(&b, json!({})), row(&b, json!({}))]);
    assert_eq!(codes(&edit(twice, json!({})).unwrap_err()), "validation_failed: bulk-row-twice");
}

#[test]
fn rights_and_governance_hold_for_each_object() {
    let world = world();
    world.draft("resource", "Port", &[]);
    let cost =
        json!({"type": "resource", "change": {"kind": "set", "data": {"cost": {"amount": "1", "currency": "EUR"}}}});
    assert_eq!(world.user("network_ops").refusal("bulk.apply", cost), "forbidden: bulk-refused");
    world.selling(["A"]);
    world.live_rule(
        "Frozen",
        json!({"kind": "governance", "when": "operation == 'update'", "then": {"refuse": true}}),
        &[],
    );
    let refusal =
        world.maker.refusal("bulk.apply", request("", json!({"kind": "raise_prices", "percent": "4"}), json!({})));
    assert!(refusal.starts_with("validation_failed"), "{refusal}");
}

#[test]
fn nothing_is_changed_beyond_the_preview_and_no_colleague_loses_work_to_an_undo() {
    let world = world();
    let [a, _] = world.selling(["A", "B"]);
    let rise = |more| request("", json!({"kind": "raise_prices", "percent": "10"}), more);
    let preview = || json!({"previewed": world.maker.ok("bulk.apply", rise(json!({"dry_run": true})))["fingerprint"]});
    let seen = preview();
    world.draft("offering", "Late", &[]);
    assert_eq!(world.maker.refusal("bulk.apply", rise(seen)), "conflict: bulk-changed-since-preview");
    let raised = world.maker.ok("bulk.apply", rise(preview()));
    world.approver.ok("comment.add", json!({"id": a["id"], "version": "2.0", "field": "prices", "text": "Why?"}));
    assert!(undo(&world, &raised).unwrap_err().message.starts_with("approver has worked on A"));
    assert_eq!(prices(&world), "44.00 44.00 43.99");
}

#[test]
fn a_column_in_another_convention_leaves_no_cell_to_a_guess() {
    let world = world();
    let rows = [("A", "9,99", "04/13/2031"), ("B", "1,234", "2031-01-01"), ("C", "5", "04/05/2031")].map(
        |(name, price, day)| {
            merged(key(&world.draft("offering", name, &[])), json!({"cells": {"price": price, "valid_to": day}}))
        },
    );
    let input =
        json!({"type": "offering", "rows": rows, "decimal_mark": "point", "date_order": "dmy", "dry_run": true});
    let report = world.maker.ok("bulk.edit_cells", input);
    assert_eq!(each(&report["problems"], "/args/cause/code"), ["import-ambiguous-number", "import-ambiguous-date"]);
    assert_eq!(report["refused_ids"], json!([rows[1]["id"], rows[2]["id"]]));
}
