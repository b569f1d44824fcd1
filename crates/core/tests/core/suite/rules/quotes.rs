use offerloom_core::{Language, Request};
use serde_json::{Value, json};

use super::world;
use crate::shop::*;
use crate::support::*;

fn youth(percent: &str) -> Value {
    json!({"kind": "pricing", "when": "customer.age < 26", "then": {"percent_off": percent}})
}

fn aged(age: u32) -> Value {
    customer(json!({"age": age}))
}

#[test]
fn a_rule_applies_while_it_is_active_and_in_its_newest_active_version() {
    let world = world();
    let (offering, other, portal) = (world.on_sale("O"), world.on_sale("Other"), world.user("self_care"));
    let pays = |offering| portal.quote(offering, aged(20))["totals"]["recurring"].clone();
    let rule = world.create("rule", "Youth", youth("10"), &[&offering]);
    assert_eq!(pays(&offering), "39.99");
    let with_drafts = json!({"id": offering["id"], "context": aged(20), "drafts": true});
    assert_eq!(world.maker.ok("offering.quote", with_drafts.clone())["totals"]["recurring"], "35.99");
    assert_eq!(portal.refusal("offering.quote", with_drafts), "forbidden: may-not-use-drafts");
    world.launch(&rule);
    assert_eq!([pays(&offering), pays(&other)], ["35.99", "39.99"]);
    let older = portal.quote(&offering, aged(30));
    assert_eq!((&older["eligible"], &older["totals"]["one_time"]), (&json!(true), &json!("0.00")));
    assert_eq!(older["trace"][0]["reasons"], json!(["Not met: age is less than 26 (here: 30)."]));

    let moved = world.launch(&world.edit(&rule, json!({"links": links_to(&[&other])})));
    assert_eq!([pays(&offering), pays(&other)], ["39.99", "35.99"]);
    world.launch(&world.edit(&other, json!({"data": {"prices": monthly("50")}})));
    assert_eq!(pays(&other), "45.00");
    world.advance(&moved, "suspend");
    assert_eq!([pays(&offering), pays(&other)], ["35.99", "50.00"]);
}

#[test]
fn a_rule_reaches_an_offering_through_its_parts_and_categories_or_by_having_no_links() {
    let world = world();
    let [offering, bundle, product, _] = world.chain();
    let top = world.create("category", "Top", json!({}), &[]);
    let below =
        world.edit(&world.create("category", "Below", json!({}), &[]), json!({"links": {"parent": [key(&top)]}}));
    world.launch(&world.edit(&offering, json!({"links": links_to(&[&below])})));
    let unrelated = world.on_sale("Unrelated");
    for (name, scope) in [("A", &[&bundle][..]), ("B", &[&product]), ("C", &[&top]), ("D", &[]), ("E", &[&unrelated])] {
        world.live_rule(name, youth("1"), scope);
    }
    assert_eq!(statuses(&world.maker.quote(&offering, aged(20))["trace"]), "A fired, B fired, C fired, D fired");
    let parts = world.user("order_management").ok("offering.decompose", json!({"id": offering["id"]}));
    assert_eq!(
        ["bundles", "products", "resources"].map(|list| each(&parts[list], "/data/name").concat()),
        ["B", "P", "R"]
    );
    assert_eq!(each(&parts["rules"], "/attached_to/0/name"), ["B", "P", "O", "O"]);
    assert_eq!(world.user("self_care").ok("offering.decompose", json!({"id": offering["id"]}))["resources"], json!([]));
}

#[test]
fn a_rule_that_fails_is_an_error_in_the_answer() {
    let world = world();
    let offering = world.on_sale("O");
    world.live_rule("Youth", youth("10"), &[]);
    world.live_rule("Adults", json!({"kind": "eligibility", "when": "customer.age >= 18"}), &[]);
    let quote = world.maker.quote(&offering, customer(json!({"aeg": 20})));
    assert_eq!((&quote["eligible"], statuses(&quote["trace"]).as_str()), (&Value::Null, "Adults error, Youth error"));
    assert_eq!(quote["errors"][0]["message"], "The rule “Adults” failed: It needs “Age”, which was not given.");
    assert_eq!(quote["warnings"][0]["path"], "context.customer.aeg");
    assert_eq!(world.maker.basket("basket.validate", "O", json!({}))["valid"], Value::Null);
    let bad =
        json!({"id": offering["id"], "context": {"customer": {"age": "old"}, "date": "soon", "usage": {"GB": "-1"}}});
    assert_eq!(world.maker.refusal("offering.quote", bad), "validation_failed: not-a-number negative not-a-date");
}

#[test]
fn eligibility_follows_rules_dates_and_the_offering_s_own_markets() {
    let world = world();
    world.admin.ok("rule.declare", json!({"attributes": [{"name": "score", "kind": "number"}]}));
    let (open, country) = (world.on_sale("Open"), world.create("place", "DE", json!({}), &[]));
    world.edit(&world.create("place", "HH", json!({}), &[]), json!({"links": {"parent": [key(&country)]}}));
    let limits = json!({"data": {"valid_from": "2030-06-01"}, "links": links_to(&[&country, &world.create("channel", "WEB", json!({}), &[])])});
    world.launch(&world.edit(&world.draft("offering", "Local", &[&world.draft("product", "P-Local", &[])]), limits));
    let when = "customer.score >= 5 and 'P-Local' in customer.products";
    world.live_rule("Add-on", json!({"kind": "eligibility", "when": when, "message": "For good customers."}), &[&open]);
    world.draft("offering", "Draft", &[]);
    let reasons = |context: Value| {
        let all = world.user("customer_care").ok("offering.qualify", json!({"context": context}));
        assert_eq!(each(&all["items"], "/offering/name"), ["Local", "Open"]);
        Vec::from_iter(all["items"].as_array().unwrap().iter().map(|item| each(&item["reasons"], "/code").join(" ")))
    };
    assert_eq!(
        reasons(json!({"channel": "shop", "place": "FR"})),
        ["not-valid-yet not-in-channel not-in-place", "rule-says"]
    );
    let holder = json!({"customer": {"score": 5, "subscriptions": ["local"]}, "channel": "web", "place": "HH", "date": "2030-06-01"});
    assert_eq!(reasons(holder), ["", ""]);
    assert_eq!(world.maker.quote(&open, json!({"currency": "CHF"}))["reasons"][0]["code"], "no-price-in");
    assert_eq!(world.maker.ok("offering.quote", json!({"code": "Draft"}))["reasons"][0]["code"], "not-on-sale");
    assert_eq!(
        world.user("self_care").refusal("offering.quote", json!({"code": "Draft"})),
        "not_found: no-such-offering"
    );
}

#[test]
fn a_new_code_breaks_no_rule() {
    let world = world();
    let (base, extra) = (world.on_sale("OLD"), world.on_sale("Extra"));
    world.live_rule("Both", json!({"kind": "eligibility", "when": "'OLD' in customer.subscriptions"}), &[&extra]);
    world.launch(&world.edit(&base, json!({"data": {"code": "NEW"}})));
    for held in [json!("NEW"), json!("OLD"), base["id"].clone()] {
        assert_eq!(world.maker.quote(&extra, customer(json!({"subscriptions": [held]})))["eligible"], true);
    }
}

#[test]
fn the_waterfall_adds_up_and_an_exclusive_rule_gives_way_when_it_ends() {
    let world = world();
    let offering = world.on_sale("O");
    let promotion = json!({"kind": "pricing", "then": {"set_price": "9.99", "periods": 3}, "stacking": "exclusive"});
    world.live_rule("Intro", promotion, &[]);
    world.live_rule("Youth", youth("10"), &[]);
    world.live_rule("Data", json!({"kind": "pricing", "then": {"allowance": "5", "unit": "GB"}}), &[]);
    world.live_rule("Later", merged(youth("50"), json!({"valid_from": "2031-01-01"})), &[]);
    let quote = world.maker.quote(&offering, aged(20));
    assert_eq!(
        ["list", "recurring", "regular", "term"].map(|total| quote["totals"][total].clone()),
        ["39.99", "9.99", "35.99", "353.88"]
    );
    assert_eq!(each(&quote["waterfalls"][0]["steps"], "/change"), ["-30.00"]);
    assert_eq!(each(&quote["schedule"], "/phase")[2..4], ["discount", "regular"]);
    assert_eq!(quote["allowances"][0]["effect"], "5 extra GB");
    assert_eq!(statuses(&quote["trace"]), "Data fired, Intro fired, Later not_fired, Youth fired");
    assert_eq!(quote["trace"][2]["reasons"][0], "It is valid only from 1 January 2031.");
    assert_eq!(quote["trace"][3]["reasons"][1], "It applies from period 4, once “Intro” has ended.");
}

#[test]
fn recommendations_are_ranked_translated_and_never_impossible() {
    let world = world();
    let [base, bigger, _, adult, rival, _] =
        ["Base", "Bigger", "TV", "Adult", "Rival", "Held"].map(|name| world.on_sale(name));
    world.live_rule("Adults", json!({"kind": "eligibility", "when": "customer.age >= 18"}), &[&adult]);
    world.live_rule("Apart", json!({"kind": "relationship", "then": {"excludes": ["Base"]}}), &[&rival, &bigger]);
    world.draft("offering", "Draft", &[]);
    let cross = json!({"kind": "recommendation", "then": {"cross_sell": ["Adult", "Rival", "Held", "Draft", "TV"], "score": "3"}});
    world.live_rule("Cross", cross, &[&base]);
    let up = world.create(
        "rule",
        "Up",
        json!({"kind": "recommendation", "then": {"up_sell": "Bigger"}, "priority": 7, "message": "More"}),
        &[&base],
    );
    world.launch(&world.edit(&up, json!({"translations": {"de": {"message": "Mehr"}}})));
    for (facts, expected) in
        [(json!({"age": 16, "subscriptions": ["Held"]}), "Bigger TV"), (json!({}), "Bigger Held TV")]
    {
        let found = world.maker.basket("offering.recommend", "Base", customer(facts));
        assert_eq!(each(&found["items"], "/offering/name").join(" "), expected);
    }
    let request = Request::new(
        "offering.recommend",
        json!({"context": {"customer": {"age": 30, "subscriptions": ["Base"]}}}),
        Language::negotiate("de"),
    );
    assert_eq!(each(&world.maker.0.call(request).unwrap()["items"], "/reason"), ["Mehr", "Cross", "Cross", "Cross"]);
    assert_eq!(world.maker.basket("offering.recommend", "TV", aged(30))["items"], json!([]));
}

#[test]
fn the_simulator_runs_a_rule_that_is_not_saved() {
    let world = world();
    world.on_sale("O");
    let live = world.live_rule("Youth", youth("10"), &[]);
    let pays = |unsaved: Value| {
        let input =
            json!({"context": aged(20), "items": [{"code": "O"}], "unsaved": merged(json!({"type": "rule"}), unsaved)});
        let result = world.maker.ok("simulation.run", input);
        assert_eq!(result["offerings"]["items"][0]["totals"], result["basket"]["items"][0]["totals"]);
        result["basket"]["totals"][0]["recurring"].clone()
    };
    assert_eq!(pays(json!({"id": live["id"], "data": youth("50")})), "20.00");
    assert_eq!(pays(json!({"data": merged(youth("50"), json!({"name": "New"}))})), "18.00");
}

#[test]
fn a_version_that_starts_later_leaves_the_one_before_it_in_force() {
    let world = world();
    let offering = world.on_sale("O");
    let rule = world.live_rule("Youth", youth("10"), &[]);
    world.launch(&world.edit(&rule, json!({"data": merged(youth("50"), json!({"valid_from": "2030-02-01"}))})));
    world.launch(&world.edit(&offering, json!({"data": {"prices": monthly("100"), "valid_from": "2030-03-01"}})));
    let pays = |date: &str| {
        let quote = world.maker.quote(&offering, merged(aged(20), json!({"date": date})));
        assert_eq!(quote["eligible"], true);
        quote["totals"]["recurring"].clone()
    };
    assert_eq!(["2030-01-31", "2030-02-01", "2030-03-01"].map(pays), ["35.99", "20.00", "50.00"]);
}

#[test]
fn a_code_or_usage_that_leads_nowhere_gets_a_warning() {
    let world = world();
    let (offering, web) = (world.on_sale("O"), world.create("channel", "WEB", json!({}), &[]));
    world.live_rule("Online", json!({"kind": "eligibility", "when": "channel == 'WEB'"}), &[]);
    let typos = json!({"customer": {"subscriptions": ["XX"], "segment": "kept elsewhere"}, "channel": "WBE", "usage": {"MB": 1}});
    let warnings = &world.maker.quote(&offering, typos)["warnings"];
    assert_eq!(each(warnings, "/path"), ["context.channel", "context.customer.subscriptions", "context.usage"]);
    let by_id = world.maker.quote(&offering, json!({"channel": web["id"]}));
    assert_eq!((&by_id["eligible"], &by_id["warnings"]), (&json!(true), &Value::Null));
}
