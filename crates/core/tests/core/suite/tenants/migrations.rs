//! Each migration, with all the data compared before and after.

use serde_json::{Value, json};

use super::world;
use crate::shaping::*;
use crate::support::*;

/// Products in several states and versions, one of them in an offering that is approved and not yet launched.
fn furnished() -> (World, [Value; 3]) {
    let world = world();
    world.admin.add_field("product", json!({"name": "category", "kind": "translatable_text"}));
    world.admin.add_field("product", json!({"name": "weight", "kind": "text"}));
    let product = |name, brand, category, weight| {
        world.create("product", name, json!({"brand": brand, "category": category, "weight": weight}), &[])
    };
    let live = world.launch(&product("Live", "Acme", "TV, Sport", "1.50"));
    world.edit(&live, json!({"data": {"brand": "Acme Two"}}));
    let held = product("Held", "Bolt", "tv", "2");
    let draft =
        world.edit(&product("Draft", "", "Mobile", ""), json!({"translations": {"de": {"category": "Mobilfunk"}}}));
    let offering = world.advance(&world.draft("offering", "O", &[&held]), "submit approve");
    world.pass_days(1);
    (world, [live, draft, offering])
}

/// Applies `change`, and expects every version of every object to be as before but for `expected` on each product.
fn migrates(world: &World, change: impl Fn(&mut Value), expected: impl Fn(&mut Value)) -> Value {
    let mut before = objects(&world.admin);
    let preview = world.admin.try_shape(json!({"dry_run": true}), &change).unwrap();
    assert_eq!(objects(&world.admin), before);
    let report = world.admin.shape(&change);
    assert_eq!(
        (&preview["affected"], &preview["changes"], &report["loss_count"]),
        (&report["affected"], &report["changes"], &json!(0))
    );
    before[2].as_array_mut().unwrap().iter_mut().for_each(expected);
    assert_eq!(objects(&world.admin).as_array().unwrap()[..4], before.as_array().unwrap()[..4]);
    report
}

fn take(product: &mut Value, field: &str) -> Option<Value> {
    product["data"].as_object_mut().unwrap().remove(field)
}

fn categories_from_field(definition: &mut Value) {
    let product = of_type(definition, "product");
    remove(&mut product["fields"], "category");
    let link = named(&mut product["links"], "categories");
    (link["was"], link["split_on"]) = (json!("category"), json!(","));
}

#[test]
fn adding_a_field_fills_its_default_and_keeps_approvals() {
    let (world, [.., offering]) = furnished();
    let rank = json!({"name": "rank", "kind": "integer", "default": 5});
    let add = |definition: &mut Value| push(&mut of_type(definition, "product")["fields"], rank.clone());
    let report = migrates(&world, add, |product| product["data"]["rank"] = json!(5));
    assert_eq!((&report["version"], &report["affected"][0]["count"]), (&json!(4), &json!(3)));
    assert_eq!(report["affected"][0]["examples"][0]["values"], json!([{"label": "Rank", "before": "", "after": "5"}]));
    assert_eq!(world.maker.names("product", json!({"where": "rank = 5"})), "Draft, Held, Live");
    assert_eq!(world.advance(&offering, "launch")["state"], "active");
}

#[test]
fn a_new_required_field_is_asked_of_new_objects_and_at_submission() {
    let (world, [_, draft, _]) = furnished();
    let report = world.admin.add_field("product", json!({"name": "rank", "kind": "integer", "required": true}));
    assert_eq!(each(&report["warnings"], "/code"), ["required-later"]);
    assert_eq!(
        world.maker.refusal("object.create", json!({"type": "product", "data": {"name": "N"}})),
        "validation_failed: required"
    );
    let draft = world.edit(&draft, json!({"data": {"name": "Still editable"}}));
    assert_eq!(world.maker.refused(&draft, "submit"), "validation_failed: incomplete");
    let draft = world.edit(&draft, json!({"data": {"rank": 1}}));
    assert_eq!(
        codes(&world.maker.update(&draft, json!({"data": {"rank": null}})).unwrap_err()),
        "validation_failed: required"
    );
}

#[test]
fn renaming_a_field_takes_screens_roles_and_rules_along() {
    let (world, _) = furnished();
    let when = "object.brand == 'object.brand' or before.brand == 'x'";
    let rule = world.live_rule("R", json!({"kind": "governance", "when": when, "then": {"refuse": true}}), &[]);
    world.admin.shape(|definition| {
        push(&mut named(&mut definition["roles"], "billing")["hidden_fields"], json!("product.brand"))
    });
    let rename =
        |definition: &mut Value| amend(definition, "product", "brand", json!({"name": "make", "was": "brand"}));
    migrates(&world, rename, |product| {
        if let Some(brand) = take(product, "brand") {
            product["data"]["make"] = brand;
        }
    });
    assert_eq!(world.get(&rule)["data"]["when"], "object.make == 'object.brand' or before.make == 'x'");
    assert_eq!(world.maker.names("product", json!({"where": "make:bolt"})), "Held");
    let mut definition = world.admin.definition();
    assert_eq!(of_type(&mut definition, "product")["screen"]["columns"][4], "make");
    assert_eq!(named(&mut definition["roles"], "billing")["hidden_fields"], json!(["internal_notes", "product.make"]));
    assert_eq!(world.user("billing").names("product", json!({"text": "acme"})), "");
}

#[test]
fn changing_a_kind_converts_the_values() {
    let (world, _) = furnished();
    let report = migrates(
        &world,
        |definition| amend(definition, "product", "weight", json!({"kind": "money"})),
        |product| {
            if let Some(weight) = take(product, "weight") {
                product["data"]["weight"] = json!({"amount": weight, "currency": "EUR"});
            }
        },
    );
    assert_eq!(report["changes"][0]["message"], "Product: “Weight” changes from “Text” to “Money”.");
    assert_eq!(world.maker.names("product", json!({"where": "weight < 10", "sort": "-weight"})), "Held, Live");
    let choice = json!({"kind": "choice", "choices": [{"value": "a", "label": "ACME"}, {"value": "bolt"}], "replaces": {"Acme Two": "a"}});
    migrates(
        &world,
        |definition| amend(definition, "product", "brand", choice.clone()),
        |product| {
            if let Some(brand) = take(product, "brand") {
                product["data"]["brand"] = json!(if brand == "Bolt" { "bolt" } else { "a" });
            }
        },
    );
}

#[test]
fn every_pair_of_kinds_converts_or_says_what_is_lost() {
    let world = world();
    let kind = |name: &str| match name {
        "choice" | "multi_choice" => json!({"kind": name, "choices": [{"value": "a"}, {"value": "b"}]}),
        "quantity" => {
            json!({"kind": name, "units": [{"name": "GB", "factor": "1024"}, {"name": "MB", "label": "Mega", "factor": "1"}]})
        }
        _ => json!({"kind": name}),
    };
    let cases = json!([
        ["integer", 7, "text", "7"], ["text", " 7 ", "integer", 7], ["text", "007", "integer", null], ["text", "1,234", "decimal", null],
        ["decimal", "2.5", "integer", null], ["decimal", "2.0", "integer", 2], ["text", "yes", "boolean", true],
        ["text", "03/04/2026", "date", null], ["money", {"amount": "1.10", "currency": "EUR"}, "decimal", "1.10"],
        ["money", {"amount": "1", "currency": "USD"}, "decimal", null], ["money", {"amount": "1", "currency": "USD"}, "text", "1 USD"],
        ["quantity", {"amount": "512", "unit": "MB"}, "decimal", "0.5"], ["text", "3 MB", "quantity", {"amount": "3", "unit": "MB"}],
        ["choice", "a", "multi_choice", ["a"]], ["multi_choice", ["a", "b"], "choice", null], ["multi_choice", ["a", "b"], "text", "A, B"],
        ["text", "b; A", "multi_choice", ["a", "b"]], ["text", "x", "prices", null], ["text", "1.000", "integer", null],
        ["text", "1.250 EUR", "money", null], ["text", "12E3", "decimal", null], ["text", "0,125", "decimal", "0.125"],
        ["text", "-85,5", "decimal", "-85.5"], ["text", "1,2,3", "decimal", null], ["text", "1.2,5", "decimal", null],
        ["text", "1.234,50 EUR", "money", {"amount": "1234.50", "currency": "EUR"}], ["text", "1,234.5", "decimal", "1234.5"],
        ["decimal", "1.250", "money", {"amount": "1.250", "currency": "EUR"}], ["text", "5 Mega", "quantity", {"amount": "5", "unit": "MB"}],
    ]);
    let cases = || cases.as_array().unwrap().iter().enumerate().map(|(index, case)| (format!("f{index}"), case));
    let fields = |side: usize| {
        cases().map(move |(name, case)| merged(json!({"name": name}), kind(case[side].as_str().unwrap())))
    };
    world
        .admin
        .shape(|definition| fields(0).for_each(|field| push(&mut of_type(definition, "channel")["fields"], field)));
    let channel = world.create("channel", "C", cases().map(|(name, case)| (name, case[1].clone())).collect(), &[]);
    let report = world.admin.shape_with_loss(|definition| {
        fields(2).for_each(|field| {
            *named(&mut of_type(definition, "channel")["fields"], field["name"].as_str().unwrap()) = field.clone()
        });
    });
    let data = world.get(&channel)["data"].take();
    cases().for_each(|(name, case)| assert_eq!(data[&name], case[3], "{case}"));
    assert_eq!(report["loss_count"], cases().filter(|(_, case)| case[3].is_null()).count());
}

#[test]
fn a_column_becomes_many_linked_objects() {
    let (world, [live, draft, offering]) = furnished();
    let sport = world.launch(&world.draft("category", "Sport", &[]));
    let report = migrates(&world, categories_from_field, |product| {
        let names = take(product, "category").unwrap();
        let find =
            |name| {
                key(&world.admin.ok("object.query", json!({"type": "category", "where": format!("name = \"{name}\"")}))
                    ["items"][0])
            };
        product["links"]["categories"] = names.as_str().unwrap().split(", ").map(find).collect();
        product["translations"] = json!({});
    });
    assert_eq!(report["created_count"], 2);
    assert_eq!(world.get(&live)["links"]["categories"][1], key(&sport));
    assert_eq!(world.user("self_care").names("product", json!({"where": "categories:tv"})), "Live");
    let mobile = world.get(&world.get(&draft)["links"]["categories"][0]);
    assert_eq!((&mobile["state"], &mobile["translations"]["de"]["name"]), (&json!("in_progress"), &json!("Mobilfunk")));
    assert_eq!(world.advance(&offering, "launch")["state"], "active");
}

#[test]
fn a_value_links_only_to_an_object_that_it_names_beyond_doubt() {
    let world = world();
    world.admin.add_field("product", json!({"name": "category", "kind": "text"}));
    for code in ["A", "B"] {
        world.create("category", "Twin", json!({"code": code}), &[]);
    }
    let products = [("Early", "mobile"), ("Doubt", "Twin"), ("Year", "año"), ("Other", "ano"), ("Live", "Mobile")]
        .map(|(name, category)| world.create("product", name, json!({"category": category}), &[]));
    world.launch(&products[4]);
    let report = world.admin.shape_with_loss(categories_from_field);
    assert_eq!(each(&report["losses"], "/objects/0/name"), ["Doubt"]);
    let mut created = each(&report["created"], "/name");
    created.sort();
    assert_eq!(created, ["Mobile", "ano", "año"]);
}

#[test]
fn a_definition_from_before_a_rename_renames_back() {
    let (world, _) = furnished();
    let (earlier, before) = (world.admin.definition(), objects(&world.admin));
    for (was, name) in [("brand", "make"), ("make", "maker")] {
        world.admin.shape(|definition| amend(definition, "product", was, json!({"name": name, "was": was})));
    }
    world.admin.shape(|definition| *definition = earlier);
    assert_eq!(objects(&world.admin), before);
}

#[test]
fn a_hint_that_moves_nothing_is_pointed_out() {
    let (world, _) = furnished();
    let warnings = |name: &str, keys: Value| {
        each(&world.admin.shape(|definition| amend(definition, "product", name, keys))["warnings"], "/code").join(" ")
    };
    assert_eq!(warnings("brand", json!({"name": "make", "was": "brand"})), "");
    assert_eq!(warnings("make", json!({"was": "brand", "label": "Applied again"})), "");
    assert_eq!(warnings("make", json!({"was": "weight"})), "hint-idle");
    let misspelt = world.admin.add_field("product", json!({"name": "mass", "kind": "text", "was": "wieght"}));
    assert_eq!(each(&misspelt["warnings"], "/code"), ["hint-idle"]);
    let choices =
        json!({"name": "size", "kind": "choice", "choices": [{"value": "s"}, {"value": "l"}], "replaces": {"s": "l"}});
    assert_eq!(each(&world.admin.add_field("product", choices)["warnings"], "/code"), ["replaced-choice-kept"]);
}

#[test]
fn adding_a_link_changes_no_object() {
    let (world, [_, draft, _]) = furnished();
    let link = json!({"name": "sold_in", "kind": "reference", "target": "place"});
    let report =
        migrates(&world, |definition| push(&mut of_type(definition, "product")["links"], link.clone()), |_| {});
    assert_eq!(report["affected"], json!([]));
    world.edit(&draft, json!({"links": {"sold_in": [{"id": world.draft("place", "Oslo", &[])["id"]}]}}));
    assert_eq!(world.maker.names("product", json!({"where": "sold_in:oslo"})), "Draft");
}

#[test]
fn a_link_folds_into_fields_also_while_its_target_changes() {
    let (world, _) = furnished();
    world.admin.shape(categories_from_field);
    world.admin.add_field("category", json!({"name": "shelf", "kind": "integer", "default": 4}));
    let fold = |definition: &mut Value| {
        amend(definition, "category", "shelf", json!({"name": "aisle", "was": "shelf"}));
        let product = of_type(definition, "product");
        remove(&mut product["links"], "categories");
        push(&mut product["fields"], json!({"name": "groups", "kind": "text", "was": "categories.name"}));
        push(&mut product["fields"], json!({"name": "shelf", "kind": "integer", "was": "categories.shelf"}));
    };
    migrates(&world, fold, |product| {
        let targets = product["links"].as_object_mut().unwrap().remove("categories").unwrap();
        let names = each(&targets.as_array().unwrap().iter().map(|target| world.get(target)).collect(), "/data/name");
        (product["data"]["groups"], product["data"]["shelf"]) = (json!(names.join(", ")), json!(4));
    });
}

#[test]
fn a_loss_is_listed_and_needs_confirming_and_old_revisions_keep_the_value() {
    let (world, [live, ..]) = furnished();
    let before = everything(&world.admin);
    let drop = |definition: &mut Value| remove(&mut of_type(definition, "product")["fields"], "weight");
    let refusal = world.admin.try_shape(json!({}), drop).unwrap_err();
    assert_eq!(codes(&refusal), "conflict: loss-unconfirmed value-lost value-lost value-lost");
    assert!(refusal.message.contains("Live (Live, v1.0) loses “1.50” in “Weight”."), "{}", refusal.message);
    assert_eq!(everything(&world.admin), before);

    world.admin.shape_with_loss(drop);
    world.admin.add_field("product", json!({"name": "weight", "kind": "date"}));
    let old = world.maker.ok("object.revision", json!({"id": live["id"], "revision_id": live["revision_id"]}));
    assert_eq!(
        (&old["former"], &old["data"]["weight"], &old["data"]["brand"]),
        (&json!([{"label": "Weight", "text": "1.50"}]), &Value::Null, &json!("Acme"))
    );
}

#[test]
fn tighter_limits_list_what_breaks_them() {
    let (world, _) = furnished();
    world.create("product", "Twin", json!({"brand": "BOLT"}), &[]);
    let losses = |keys: Value| {
        let report = world
            .admin
            .try_shape(json!({"dry_run": true}), |definition| amend(definition, "product", "brand", keys))
            .unwrap();
        format!("{:?} {:?}", each(&report["losses"], "/code"), each(&report["losses"], "/objects/0/name"))
    };
    assert_eq!(losses(json!({"unique": true})), r#"["value-taken"] ["Twin"]"#);
    assert_eq!(losses(json!({"pattern": "[A-Za-z]+"})), r#"["value-unfit"] ["Live"]"#);
}

#[test]
fn a_broken_rule_is_listed_and_then_suspended() {
    let (world, _) = furnished();
    let rule =
        |name, when| world.live_rule(name, json!({"kind": "governance", "when": when, "then": {"refuse": true}}), &[]);
    let rules = [
        rule("Gone", "object.max_per_customer > 9"),
        rule("Shared", "object.cost > 99"),
        rule("Fine", "object.brand == 'x'"),
    ];
    let change = |definition: &mut Value| {
        remove(&mut of_type(definition, "product")["fields"], "max_per_customer");
        amend(definition, "product", "cost", json!({"name": "buy_price", "was": "cost"}));
    };
    assert_eq!(world.admin.misshape(change), "loss-unconfirmed -, live-rule-broken -, live-rule-broken -");
    for number in 0..=100 {
        world.create("product", &format!("P{number}"), json!({"max_per_customer": 1}), &[]);
    }
    let losses = each(&world.admin.try_shape(json!({"dry_run": true}), change).unwrap()["losses"], "/code");
    assert_eq!((losses.len(), losses[..3].join(" ")), (100, "live-rule-broken live-rule-broken value-lost".into()));
    world.admin.shape_with_loss(change);
    assert_eq!(world.states(&rules), "suspended suspended active");
}

#[test]
fn a_rule_that_would_read_well_and_mean_something_else_is_broken_too() {
    let world = world();
    let [gb, mb, tb] =
        [("gb", "1000"), ("mb", "1"), ("tb", "1000000")].map(|(name, factor)| json!({"name": name, "factor": factor}));
    world.admin.add_field("offering", json!({"name": "volume", "kind": "quantity", "units": [gb, mb]}));
    let (off, category) = (json!({"percent_off": "10"}), world.launch(&world.draft("category", "Adult", &[])));
    world.live_rule("Unit", json!({"kind": "pricing", "when": "offering.volume > 100", "then": off}), &[]);
    world.live_rule("Key", json!({"kind": "pricing", "when": "offering.sla == 'premium'", "then": off}), &[]);
    world.live_rule("Scope", json!({"kind": "pricing", "then": off}), &[&category]);
    let broken = |change: &dyn Fn(&mut Value)| {
        each(&world.admin.try_shape(json!({"dry_run": true}), change).unwrap()["losses"], "/objects/0/name").join(" ")
    };
    let amended = |name: &str, keys: Value| broken(&|definition| amend(definition, "offering", name, keys.clone()));
    assert_eq!(amended("volume", json!({"units": [mb, gb]})), "Unit");
    assert_eq!(amended("volume", json!({"units": [gb, tb, mb]})), "");
    assert_eq!(amended("volume", json!({"kind": "decimal", "units": []})), "");
    assert_eq!(amended("sla", json!({"kind": "text", "choices": []})), "Key");
    assert_eq!(amended("sla", json!({"name": "care", "was": "sla", "kind": "text", "choices": []})), "Key");
    for (type_name, expected) in [("offering", "Scope"), ("product", "")] {
        let fold = |definition: &mut Value| {
            remove(&mut of_type(definition, type_name)["links"], "categories");
            let field = json!({"name": "groups", "kind": "text", "was": "categories.name"});
            push(&mut of_type(definition, type_name)["fields"], field);
        };
        assert_eq!(broken(&fold), expected);
    }
}

#[test]
fn removing_a_type_deletes_its_objects_and_the_tenant_can_still_be_copied() {
    let world = world();
    let [offering, _, product, resource] = world.chain();
    world.advance(&offering, "submit approve");
    let drop = |definition: &mut Value| remove(&mut definition["types"], "resource");
    assert_eq!(world.admin.misshape(drop), "loss-unconfirmed -, value-lost -, object-lost -");
    world.admin.shape_with_loss(drop);
    assert_eq!(
        (world.get(&product)["links"].take(), world.advance(&offering, "launch")["state"].take()),
        (json!({}), json!("active"))
    );
    let old = world.maker.ok("object.revision", json!({"id": resource["id"], "revision_id": resource["revision_id"]}));
    assert_eq!(old["former"][0], json!({"label": "field-name", "text": "R"}));

    let (backup, before) = (tempfile::tempdir().unwrap(), everything(&world.admin));
    world.workspace.back_up(backup.path()).unwrap();
    world.workspace.restore(backup.path(), None).unwrap();
    assert_eq!(everything(&world.admin), before);
}
