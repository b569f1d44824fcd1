//! Changing the model of a large catalogue, and paging through it in other languages.

use offerloom_core::{Caller, Language, Request};
use serde_json::{Value, json};

use super::{LARGE, PAGE_RUNS, call, import, median, millis, price_list};

fn change(caller: &Caller, title: &str, edit: impl FnOnce(&mut Value)) {
    let mut definition = call(caller, "configuration.get", json!({}))["definition"].take();
    edit(&mut definition);
    let [preview, apply] = [true, false].map(|dry_run| {
        millis(|| drop(call(caller, "configuration.apply", json!({"definition": definition, "dry_run": dry_run}))))
    });
    println!("| {title} | {preview:.0} ms | {apply:.0} ms |");
}

fn fields(definition: &mut Value) -> &mut Vec<Value> {
    definition["types"][0]["fields"].as_array_mut().unwrap()
}

pub fn run(rows: &[price_list::Row]) {
    let folder = tempfile::tempdir().unwrap();
    let (caller, _) = import(folder.path(), rows);
    println!("| Change at {LARGE} | Preview | Apply |\n|---|---|---|");
    change(&caller, "Add a field", |definition| fields(definition).push(json!({"name": "note", "kind": "text"})));
    let rank = json!({"name": "rank", "kind": "integer", "default": 1});
    change(&caller, "Add a field with a default", |definition| fields(definition).push(rank));
    let renamed = json!({"name": "place", "kind": "decimal", "was": "rank"});
    change(&caller, "Rename it and change its kind", |definition| *fields(definition).last_mut().unwrap() = renamed);
    change(&caller, "Add Arabic content", |definition| definition["content_languages"] = json!(["en", "de", "ar"]));

    for offering in
        call(&caller, "object.query", json!({"type": "offering", "limit": 1000}))["items"].as_array().unwrap()
    {
        let translations = json!({"de": {"name": format!("Tarif {}", offering["data"]["code"])}});
        call(
            &caller,
            "object.update",
            json!({"id": offering["id"], "version": "1.0", "revision": 1, "translations": translations}),
        );
    }
    println!("\n| By name, with 1,000 in German | Page 1 | Page 100 |\n|---|---|---|");
    for tag in ["en", "de", "ar"] {
        let [first, later] = [0, 4950].map(|offset| {
            let input = json!({"type": "offering", "sort": "name", "offset": offset, "total": false});
            let page =
                || drop(caller.call(Request::new("object.query", input.clone(), Language::negotiate(tag))).unwrap());
            median((0..PAGE_RUNS).map(|_| millis(page)).collect())
        });
        println!("| {tag} | {first:.2} ms | {later:.2} ms |");
    }
}
