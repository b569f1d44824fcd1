use base64::Engine;
use serde_json::{Value, json};

use super::world;
use crate::shaping::*;
use crate::support::*;

fn with_sites() -> World {
    let world = world();
    world.admin.shape(|definition| {
        let fields = json!([
            {"name": "zone", "kind": "text", "required": true, "unique": true, "pattern": "[a-z]+-[0-9]"},
            {"name": "racks", "kind": "integer", "min": "1", "max": "500", "default": 10},
            {"name": "tier", "kind": "choice", "choices": [{"value": "three"}, {"value": "four"}]},
            {"name": "audits", "kind": "records", "fields": [{"name": "by", "kind": "text", "required": true}, {"name": "on", "kind": "date"}]},
        ]);
        push(&mut definition["types"], json!({"name": "site", "plural": "Sites", "fields": fields}));
        let link = json!({"name": "site", "kind": "reference", "target": "site", "single": true, "exclusive": true, "required": true});
        push(&mut of_type(definition, "product")["links"], link);
    });
    world
}

#[test]
fn a_new_type_has_all_that_a_standard_one_has() {
    let world = with_sites();
    let site = world.create("site", "Oslo", json!({"zone": "north-1", "audits": [{"by": "Veritas"}]}), &[]);
    assert_eq!(site["data"]["racks"], 10);
    let csv = base64::engine::general_purpose::STANDARD.encode("Name,Zone,Racks,Tier\nRome,south-1,40,Four");
    world.maker.ok("import.run", json!({"type": "site", "files": [{"name": "sites.csv", "content": csv}]}));
    assert_eq!(world.maker.names("site", json!({"where": "racks > 20 AND tier:four"})), "Rome");
    assert_eq!(world.maker.names("site", json!({"sort": "-racks"})), "Rome, Oslo");
    assert_eq!(each(&world.maker.ok("object.search", json!({"text": "north"}))["items"], "/name"), ["Oslo"]);

    let care = world.user("customer_care");
    assert_eq!(care.names("site", json!({})), "");
    world.launch(&site);
    assert_eq!(care.names("site", json!({})), "Oslo");

    world.live_rule(
        "Small",
        json!({"kind": "governance", "when": "type == 'site' and object.racks > 99", "then": {"refuse": true}}),
        &[],
    );
    let large = json!({"type": "site", "data": {"name": "L", "zone": "west-1", "racks": 100}});
    assert_eq!(world.maker.refusal("object.create", large), "validation_failed: rule-refuses");
    let mut types = world.maker.ok("session.get", json!({}))["types"].take();
    let screen = types.as_array_mut().unwrap().pop().unwrap()["definition"]["screen"].take();
    assert_eq!(
        screen["sections"],
        json!([{"label": "section-basics", "items": ["name", "code", "zone", "racks", "tier"]}, {"label": "Audits", "items": ["audits"]}])
    );
}

#[test]
fn limits_and_cardinality_hold() {
    let world = with_sites();
    let site = world.create("site", "Oslo", json!({"zone": "north-1"}), &[]);
    for (data, expected) in [
        (json!({}), "required zone"),
        (json!({"zone": "NORTH-1 "}), "pattern-unmatched zone"),
        (json!({"zone": "north-1"}), "taken zone"),
        (json!({"zone": "a-1", "racks": 501}), "above-maximum racks"),
        (json!({"zone": "a-1", "audits": [{"on": "2030-01-01"}]}), "required audits[0].by"),
    ] {
        let input = json!({"type": "site", "data": merged(json!({"name": "N"}), data)});
        assert_eq!(places(world.maker.call("object.create", input).unwrap_err()), expected);
    }
    let [first, second] = ["A", "B"].map(|name| world.draft("product", name, &[]));
    assert_eq!(world.maker.refused(&first, "submit"), "validation_failed: incomplete");
    let link = json!({"links": {"site": [{"id": site["id"]}]}});
    world.advance(&world.edit(&first, link.clone()), "submit");
    assert_eq!(places(world.maker.update(&second, link).unwrap_err()), "link-target-taken links.site[0]");
}

#[test]
fn references_may_be_mutual_and_parts_may_not() {
    let world = world();
    world.admin.shape(|definition| {
        for (name, kind) in [("related", "reference"), ("pieces", "part")] {
            push(
                &mut of_type(definition, "product")["links"],
                json!({"name": name, "kind": kind, "target": "product"}),
            );
        }
    });
    let [a, b] = ["A", "B"].map(|name| world.draft("product", name, &[]));
    let to = |link: &str, target: &Value| json!({"links": {link: [{"id": target["id"]}]}});
    for link in ["related", "pieces"] {
        world.edit(&a, to(link, &b));
    }
    let b = world.edit(&b, to("related", &a));
    assert_eq!(places(world.maker.update(&b, to("pieces", &a)).unwrap_err()), "link-cycle links.pieces[0]");
}

#[test]
fn a_faulty_model_is_refused_with_every_place_and_changes_nothing() {
    let world = world();
    for (field, expected) in [
        (json!({"name": "Rank\"; --", "kind": "text"}), "bad-name types.product.fields.Rank\"; --.name"),
        (json!({"name": "state", "kind": "text"}), "name-reserved types.product.fields.state"),
        (json!({"name": "a", "kind": "choice"}), "required types.product.fields.a.choices"),
        (
            json!({"name": "a", "kind": "choice", "choices": [{"value": "grün"}]}),
            "bad-key types.product.fields.a.choices.grün",
        ),
        (json!({"name": "a", "kind": "date", "min": "1"}), "option-unused types.product.fields.a.min"),
        (json!({"name": "a", "kind": "integer", "min": "2", "max": "1"}), "below-minimum types.product.fields.a.max"),
        (
            json!({"name": "a", "kind": "integer", "max": "1", "default": 2}),
            "above-maximum types.product.fields.a.default",
        ),
        (json!({"name": "a", "kind": "text", "pattern": "a)|(b"}), "bad-pattern types.product.fields.a.pattern"),
        (json!({"name": "a", "kind": "condition"}), "kind-reserved types.product.fields.a"),
        (json!({"name": "brand", "kind": "text"}), "member-exists field.name"),
    ] {
        assert_eq!(
            places(world.admin.call("model.add_field", json!({"type": "product", "field": field})).unwrap_err()),
            expected
        );
    }
    let refusal = world.admin.misshape(|definition| {
        remove(&mut definition["types"], "rule");
        remove(&mut of_type(definition, "offering")["links"], "channels");
        amend(definition, "bundle", "code", json!({"unique": false}));
        push(&mut of_type(definition, "bundle")["screen"]["columns"], json!("nothing"));
    });
    let expected = "type-fixed types, member-fixed types.offering.links.channels, member-fixed types.bundle.fields.code, \
        unknown-choice types.bundle.screen.columns.nothing";
    assert_eq!(refusal, expected);
    assert_eq!(world.admin.model_version(), 1);
    assert_eq!(world.admin.shape(|_| {})["applied"], false);
}

#[test]
fn a_role_has_its_own_screen_and_hiding_is_no_right() {
    let world = world();
    world.launch(&world.create("product", "P", json!({"brand": "Acme"}), &[]));
    world.admin.shape(|definition| {
        let styles = json!({"description": {"label": "Pitch", "read_only": true}});
        let screen = json!({"columns": ["name", "cost"], "hidden": ["brand"], "styles": styles});
        let navigation = json!([{"label": "Shop", "items": ["product", "resource"]}]);
        definition["role_screens"]["customer_care"] = json!({"screens": {"product": screen}, "navigation": navigation});
    });
    let care = world.user("customer_care");
    let session = care.ok("session.get", json!({}));
    assert_eq!(session["navigation"], json!([{"label": "Shop", "items": ["product"]}]));
    let mut product = session["types"][2]["definition"].clone();
    assert_eq!(product["screen"]["columns"], json!(["name"]));
    assert_eq!(named(&mut product["fields"], "description")["label"], "Pitch");
    assert!(!product["screen"]["sections"].to_string().contains("brand"));
    assert_eq!(care.names("product", json!({"where": "brand:acme"})), "P");
    assert_eq!(world.maker.ok("session.get", json!({}))["navigation"], Value::Null);
}

#[test]
fn drafts_of_two_administrators_merge_unless_they_clash() {
    let world = world();
    let draft = |change: &dyn Fn(&mut Value)| {
        let mut definition = world.admin.ok("configuration.get", json!({"version": 1}))["definition"].take();
        change(&mut definition);
        world.admin.call("configuration.apply", json!({"definition": {"types": definition["types"]}, "based_on": 1}))
    };
    draft(&|definition| amend(definition, "product", "brand", json!({"label": "Make"}))).unwrap();
    draft(&|definition| {
        push(&mut of_type(definition, "product")["fields"], json!({"name": "rank", "kind": "integer"}))
    })
    .unwrap();
    let clash = draft(&|definition| amend(definition, "product", "brand", json!({"label": "Maker"})));
    assert_eq!(places(clash.unwrap_err()), "configuration-clash types.product.fields.brand.label");
    let labels = each(&of_type(&mut world.admin.definition(), "product")["fields"], "/label");
    assert_eq!(labels[7..], ["Make", "field-max_per_customer", "field-cost", "Rank"]);
    let history = world.admin.ok("configuration.history", json!({}));
    assert_eq!(history["items"][0]["amendment"]["changes"][0]["message"], "Product: new field “Rank”.");
}

#[test]
fn a_theme_holds_nothing_that_runs_or_loads() {
    let world = world();
    let svg = |inside: &str| {
        let source = format!("<svg xmlns='http://www.w3.org/2000/svg'>{inside}</svg>");
        format!("data:text/html;base64,{}", base64::engine::general_purpose::STANDARD.encode(source))
    };
    let refusal = world.admin.misshape(|definition| {
        let light = json!({"colours": {"accent": "url(//a.test)", "font": "#000000"}, "logo": svg("<script/>"), "sign_in_image": "https://a.test/a.png"});
        definition["theme"] = json!({"base": "../x", "light": light});
    });
    let expected = "unknown-choice theme.base.../x, unknown-choice theme.light.colours.font, bad-colour theme.light.colours.accent, \
        image-not-inert theme.light.logo, not-an-image theme.light.sign_in_image";
    assert_eq!(refusal, expected);
    world.admin.shape(|definition| definition["theme"] = json!({"base": "dune", "light": {"logo": svg("<path/>")}}));
    let stranger = Actor(world.workspace.anonymous(None).unwrap());
    let theme = stranger.ok("sign_in.appearance", json!({"language": "en"}))["theme"].take();
    assert!(
        theme["base"] == "dune" && theme["light"]["logo"].as_str().unwrap().starts_with("data:image/svg+xml;base64,")
    );
    assert_eq!(
        stranger.ok("sign_in.appearance", json!({"language": "en", "tenant": "other"}))["theme"]["base"],
        "offerloom"
    );
}

#[test]
fn the_two_shaped_demos_work_in_their_own_ways() {
    let world = world();
    let [mobile, cloud] = ["offerloom-demo-mobile", "offerloom-demo-cloud"]
        .map(|id| Actor(world.workspace.local(Some(id), None).unwrap()));
    let looks = [&mobile, &cloud].map(|demo| demo.ok("appearance.get", json!({"language": "en"})));
    assert_eq!(
        [each(&json!(looks), "/default_language"), each(&json!(looks), "/theme/base")],
        [["de", "ar"], ["signal", "dune"]]
    );
    let mut waiting = each(&mobile.ok("approval.list", json!({}))["items"], "/step");
    waiting.sort();
    assert_eq!(waiting, ["Finanzen", "Marketing"]);
    assert_eq!(cloud.names("offering", json!({"where": "state:active data_centres.region_key:me-east-1"})), "أعمال");
    assert_eq!(cloud.ok("offering.quote", json!({"code": "VM-SOV"}))["totals"]["recurring"], "1187.50");
}

#[test]
fn an_import_follows_the_tenants_model() {
    let world = with_sites();
    world.admin.shape(|definition| {
        push(&mut of_type(definition, "offering")["fields"], json!({"name": "model", "kind": "text"}));
        definition["types"].as_array_mut().unwrap().reverse();
    });
    let import = |input: Value, csv: &str| {
        let file = json!({"name": "a.csv", "content": base64::engine::general_purpose::STANDARD.encode(csv)});
        world.maker.ok("import.run", merged(input, json!({"files": [file]})))
    };
    import(json!({}), "Name,Model,Price,Currency\nHandset,Pixel,9,EUR");
    assert_eq!(world.maker.names("offering", json!({"where": "model:pixel"})), "Handset");
    let twice = import(json!({"type": "site"}), "Name,Zone\nA,a-1\nB,a-1");
    assert_eq!(each(&twice["problems"], "/code"), ["import-repeated-value"]);
    let unknown = import(json!({"type": "site"}), "Name,Zone,Colour\nA,a-1,red");
    assert!(
        [&unknown["problems"], &unknown["warnings"]].iter().any(|list| list.to_string().contains("Colour")),
        "{unknown}"
    );
}
