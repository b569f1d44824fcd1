use base64::Engine;
use offerloom_core::{ErrorCode, methods};
use serde_json::{Value, json};

use super::world;
use crate::shaping::*;
use crate::support::*;

const ALL: [&str; 6] = ["read", "history", "create", "update", "delete", "transition"];

#[test]
fn a_custom_role_is_a_matrix_of_type_operation_state_and_field() {
    let world = world();
    let grants = json!([
        {"operations": ["read"], "types": ["product", "resource"]},
        {"operations": ["update", "transition"], "types": ["product"], "states": ["in_progress"]},
    ]);
    world.admin.add_role(
        json!({"name": "writer", "grants": grants, "hidden_fields": ["product.cost"], "read_only_fields": ["brand"]}),
        "submit",
    );
    let cost = json!({"cost": {"amount": "1", "currency": "EUR"}});
    let (product, resource, writer) = (
        world.create("product", "P", cost.clone(), &[]),
        world.create("resource", "R", cost, &[]),
        world.user("writer"),
    );
    assert!(
        writer.ok("object.get", key(&product))["data"]["cost"].is_null()
            && writer.ok("object.get", key(&resource))["data"]["cost"].is_object()
    );
    let edit = |object: &Value, field: &str| {
        writer
            .update(&world.get(object), json!({"data": {field: "x"}}))
            .map_or_else(|error| codes(&error), |_| "saved".into())
    };
    assert_eq!(
        [edit(&product, "description"), edit(&product, "brand"), edit(&resource, "description")],
        ["saved", "forbidden: may-not-change-field", "forbidden: may-not-change"]
    );
    assert_eq!(writer.refusal("object.query", json!({"type": "offering"})), "forbidden: may-not-read");
    writer.act(&product, "submit").unwrap();
    world.advance(&product, "approve launch");
    assert_eq!(edit(&product, "name"), "forbidden: may-not-change");

    let remove_role = |definition: &mut Value| remove(&mut definition["roles"], "writer");
    assert_eq!(world.admin.misshape(remove_role), "loss-unconfirmed -, role-in-use -");
    world.admin.shape_with_loss(remove_role);
    world.admin.add_role(json!({"name": "writer", "grants": [{"operations": ["read"]}]}), "");
    assert_eq!(writer.refusal("object.get", key(&product)), "forbidden: may-not-call");
}

#[test]
fn no_method_gives_a_hidden_value_to_a_role_that_can_do_all_else() {
    let world = world();
    world.admin.add_field("offering", json!({"name": "margin", "kind": "translatable_text"}));
    let [offering, ..] = world.chain();
    let first = world.edit(&offering, json!({"data": {"margin": "secret one", "internal_notes": "secret note"}, "translations": {"de": {"margin": "secret eins"}}}));
    world.launch(&offering);
    let draft = world.edit(&offering, json!({"data": {"margin": "secret two"}}));
    let rule = world.live_rule(
        "Policy",
        json!({"kind": "governance", "when": "object.margin == 'secret'", "then": {"refuse": true}}),
        &[],
    );
    world.admin.add_role(json!({"name": "agency", "powers": ["audit"], "grants": [{"operations": ALL}], "hidden_fields": ["margin", "internal_notes"]}), "submit");
    world.admin.shape_with_loss(|definition| {
        amend(definition, "offering", "margin", json!({"name": "spread", "was": "margin"}));
        remove(&mut of_type(definition, "offering")["fields"], "internal_notes");
    });
    let (agency, id) = (world.user("agency"), &offering["id"]);
    let inputs = [
        json!({}),
        key(&draft),
        key(&rule),
        json!({"id": id}),
        json!({"type": "offering", "all_versions": true}),
        json!({"type": "rule", "id": rule["id"]}),
        json!({"language": "de"}),
        json!({"kind": "governance"}),
        json!({"operation": "submit", "id": id}),
        json!({"id": id, "revision_id": first["revision_id"]}),
        json!({"id": rule["id"], "revision_id": rule["revision_id"]}),
        json!({"id": id, "from": first["revision_id"], "to": draft["revision_id"]}),
        merged(key(&first), json!({"model_version": 2})),
        json!({"cursor": {"epoch": "", "rights": "", "sequence": 0, "mark": ""}, "waiting": []}),
    ];
    let mut answered = 0;
    for (method, input) in methods::all()
        .iter()
        .filter(|method| method.effect == methods::Effect::Read)
        .flat_map(|method| inputs.iter().map(move |input| (method, input)))
    {
        let answer = agency.call(method.name, input.clone());
        answered += usize::from(answer.is_ok());
        assert!(!format!("{answer:?}").contains("secret"), "{}: {answer:?}", method.name);
    }
    assert!(answered > 30);
    assert_eq!(
        (agency.names("offering", json!({"text": "secret"})), world.maker.names("offering", json!({"text": "secret"}))),
        ("".into(), "O".into())
    );
    assert_eq!(
        agency.refusal("object.query", json!({"type": "offering", "where": "margin:secret", "model_version": 2})),
        "validation_failed: unknown-field"
    );
    let probe =
        json!({"type": "rule", "data": {"name": "Probe", "kind": "governance", "when": "object.spread == 'a'"}});
    assert_eq!(agency.refusal("object.create", probe), "forbidden: governance-needs-all-fields");
}

#[test]
fn hidden_prices_are_not_quoted_or_sorted_by() {
    let world = world();
    let offering = world.on_sale("O");
    world.admin.shape(|definition| {
        push(&mut named(&mut definition["roles"], "order_management")["hidden_fields"], json!("prices"))
    });
    let orders = world.user("order_management");
    assert_eq!(orders.refusal("offering.quote", json!({"id": offering["id"]})), "forbidden: prices-hidden");
    assert_eq!(
        orders.refusal("object.query", json!({"type": "offering", "sort": "price"})),
        "validation_failed: not-sortable"
    );
    assert!(!orders.ok("offering.decompose", json!({"id": offering["id"]})).to_string().contains("39.99"));
}

#[test]
fn an_owner_is_limited_to_their_line() {
    let world = world();
    let [home, work] = ["HOME", "WORK"].map(|name| world.draft("line_of_business", name, &[]));
    let in_line = |name, line: &Value, parts: &[&Value]| {
        world.edit(&world.draft("offering", name, parts), json!({"links": {"line_of_business": [{"id": line["id"]}]}}))
    };
    let (shared, private) =
        (world.launch(&world.draft("product", "Shared", &[])), world.draft("product", "Private", &[]));
    let (own, other) = (in_line("Own", &home, &[&shared, &private]), in_line("Other", &work, &[&shared]));
    let owner = world.user("lob_owner");
    let may_edit = |object: &Value| {
        owner.update(&world.get(object), json!({"data": {"description": world.now().to_string()}})).is_ok()
    };
    assert!(may_edit(&other));
    world.admin.ok("user.update", json!({"name": "lob_owner", "lines": ["HOME"]}));
    world.pass_days(1);

    assert_eq!([&own, &private, &home, &other, &shared, &work].map(may_edit), [true, true, true, false, false, false]);
    assert_eq!(owner.refused(&shared, "suspend"), "forbidden: outside-own-lines");
    let moved = owner.update(&world.get(&own), json!({"links": {"line_of_business": [{"id": work["id"]}]}}));
    assert_eq!(codes(&moved.unwrap_err()), "forbidden: outside-own-lines");
    let created = owner.ok("object.create", json!({"type": "offering", "data": {"name": "New"}}));
    assert_eq!(created["links"]["line_of_business"][0]["id"], home["id"]);

    let discount = |name, scope: &[&Value]| {
        world.advance(
            &world.create("rule", name, json!({"kind": "pricing", "then": {"percent_off": "5"}}), scope),
            "submit",
        )
    };
    let rules = [discount("Mine", &[&own]), discount("Both", &[&own, &other]), discount("All", &[])];
    [&own, &other].into_iter().for_each(|offering| drop(world.advance(offering, "submit")));
    let mut queue = each(&owner.ok("approval.list", json!({}))["items"], "/data/name");
    queue.sort();
    assert_eq!(queue, ["Mine", "Own"]);
    let approved = [&own, &other]
        .into_iter()
        .chain(&rules)
        .map(|object| owner.act(object, "approve").map_err(|error| error.code).err());
    assert_eq!(
        Vec::from_iter(approved),
        [None, Some(ErrorCode::Forbidden), None, Some(ErrorCode::Forbidden), Some(ErrorCode::Forbidden)]
    );
}

#[test]
fn a_rule_that_asks_for_the_owner_means_the_owner_of_that_line() {
    let world = world();
    let lines = ["HOME", "WORK"].map(|name| world.draft("line_of_business", name, &[]));
    world.live_rule(
        "Ask",
        json!({"kind": "governance", "when": "type == 'product'", "then": {"approver_role": "lob_owner"}}),
        &[],
    );
    let product =
        world.edit(&world.draft("product", "P", &[]), json!({"links": {"line_of_business": [{"id": lines[0]["id"]}]}}));
    world.advance(&product, "submit");
    let [home, work] = [("hana", "HOME"), ("will", "WORK")].map(|(name, line)| {
        world.admin.ok("user.create", json!({"name": name, "roles": ["approver", "lob_owner"], "lines": [line]}));
        Actor(world.workspace.local(None, Some(name)).unwrap())
    });
    assert_eq!(work.refused(&product, "approve"), "forbidden: needs-approver");
    assert_eq!(home.act(&product, "approve").unwrap()["state"], "approved");
}

#[test]
fn nobody_can_be_locked_out_or_made_to_work_blind() {
    let refusal = world().admin.misshape(|definition| {
        named(&mut definition["roles"], "admin")["powers"] = json!([]);
        push(
            &mut definition["roles"],
            json!({"name": "odd", "grants": [{"operations": ["update"]}], "hidden_fields": ["name", "colour"]}),
        );
    });
    let expected = "admin-fixed roles.admin, grant-needs-read roles.odd.grants[0], unknown-member roles.odd.hidden_fields, name-stays-visible roles.odd.hidden_fields";
    assert_eq!(refusal, expected);
}

#[test]
fn what_a_role_cannot_see_neither_blocks_its_edits_nor_is_lost_by_them() {
    let world = world();
    world.admin.add_field("product", json!({"name": "margin", "kind": "integer", "required": true}));
    let grants = json!([{"operations": ALL, "types": ["product"]}, {"operations": ["read"], "types": ["category"], "states": ["active"]}]);
    world.admin.add_role(json!({"name": "agency", "grants": grants, "hidden_fields": ["margin"]}), "submit");
    let (agency, live, draft) = (
        world.user("agency"),
        world.launch(&world.draft("category", "Live", &[])),
        world.draft("category", "Draft", &[]),
    );
    let product = agency.ok("object.create", json!({"type": "product", "data": {"name": "P"}}));
    assert_eq!(agency.refused(&product, "submit"), "validation_failed: incomplete");
    let product = world.edit(&product, json!({"links": {"categories": [key(&live), key(&draft)]}}));
    agency.update(&product, json!({"links": {"categories": []}})).unwrap();
    assert_eq!(world.get(&product)["links"]["categories"], json!([key(&draft)]));
}

fn agency(world: &World, hidden: Value, read_only: Value) -> Actor {
    let role = json!({"name": "agency", "grants": [{"operations": ALL}], "hidden_fields": hidden, "read_only_fields": read_only});
    world.admin.add_role(role, "submit");
    world.user("agency")
}

#[test]
fn clearing_a_language_keeps_to_the_fields_of_the_role() {
    let world = world();
    world.admin.add_field("product", json!({"name": "secret", "kind": "translatable_text"}));
    let agency = agency(&world, json!(["secret"]), json!(["description"]));
    let translated = |texts: Value| {
        let product = world.maker.ok("object.create", json!({"type": "product", "data": {"name": "P"}}));
        world.edit(&product, json!({"translations": {"de": texts}}))
    };
    let clear = json!({"translations": {"de": null}});
    let refused = agency.update(&translated(json!({"description": "D"})), clear.clone());
    assert_eq!(places(refused.unwrap_err()), "may-not-change-field description");
    let cleared = agency.update(&translated(json!({"name": "N", "secret": "S"})), clear).unwrap();
    assert_eq!(world.get(&cleared)["translations"], json!({"de": {"secret": "S"}}));
}

#[test]
fn a_hidden_link_is_not_read_backwards_and_a_hidden_date_is_not_quoted() {
    let world = world();
    let [offering, bundle, ..] = world.chain();
    let offering = world.launch(&world.edit(&offering, json!({"data": {"valid_from": "2001-07-07"}})));
    let agency = agency(&world, json!(["bundles", "valid_from"]), json!([]));
    for (actor, count) in [(&world.maker, 1), (&agency, 0)] {
        let uses = actor.ok("object.where_used", key(&bundle));
        let parts = actor.ok("offering.decompose", key(&offering));
        let lengths =
            [&uses["items"], &parts["bundles"], &parts["products"]].map(|list| list.as_array().unwrap().len());
        assert_eq!((&uses["total"], lengths), (&json!(count), [count; 3]));
    }
    let refusal = agency.update(&offering, json!({"data": {"valid_to": "2000-01-01"}})).unwrap_err();
    assert_eq!(codes(&refusal), "validation_failed: date-before-unseen");
    assert!(!json!(refusal).to_string().contains("2001"));
}

#[test]
fn an_import_leaves_out_the_columns_that_the_role_may_not_write() {
    let world = world();
    let offering = world.draft("offering", "O", &[]);
    let agency = agency(&world, json!(["internal_notes"]), json!(["prices"]));
    let csv = "code,name,price,currency,internal notes\nO,New,5,EUR,secret";
    let file = json!({"name": "a.csv", "content": base64::engine::general_purpose::STANDARD.encode(csv)});
    let report = agency.ok("import.run", json!({"files": [file]}));
    assert_eq!(each(&report["warnings"], "/code"), ["import-column-guarded"; 3]);
    assert_eq!(world.get(&offering)["data"], merged(offering["data"].clone(), json!({"name": "New"})));
}
