use base64::Engine;
use serde_json::{Value, json};

use super::world;
use crate::shop::*;
use crate::support::*;

fn governance(when: &str, then: Value) -> Value {
    json!({"kind": "governance", "when": when, "then": then})
}

fn priced(amount: &str) -> Value {
    json!({"data": {"prices": monthly(amount)}})
}

#[test]
fn a_price_cut_above_a_fifth_needs_the_owner_however_it_is_made() {
    let world = world();
    let (offering, owner) = (world.launch(&world.edit(&world.on_sale("O"), priced("100"))), world.user("lob_owner"));
    world.live_rule("Deep cut", governance("change.price_cut > 20", json!({"approver_role": "lob_owner"})), &[]);
    assert_eq!(world.advance(&world.edit(&offering, priced("80")), "submit approve")["state"], "approved");
    let in_steps = world.edit(&world.edit(&offering, priced("89")), priced("79.99"));
    let tiers = json!([{"currency": "EUR", "model": "volume", "tiers": [{"up_to": "1", "unit": "100"}, {"up_to": null, "unit": "1"}]}]);
    let dollars = json!({"data": {"prices": [{"currency": "USD", "amount": "10"}]}});
    for draft in [in_steps, world.edit(&offering, dollars), world.edit(&offering, json!({"data": {"prices": tiers}}))] {
        world.advance(&draft, "submit");
        assert_eq!(world.approver.refused(&draft, "approve"), "forbidden: needs-approver");
        assert_eq!(world.admin.refused(&draft, "approve"), "forbidden: needs-approver");
        assert_eq!(owner.act(&draft, "approve").unwrap()["state"], "approved");
    }
}

#[test]
fn several_approvers_each_sign_and_a_withdrawal_starts_over() {
    let world = world();
    let owner = world.user("lob_owner");
    world.live_rule("Parts", governance("type == 'product'", json!({"approver_user": "approver"})), &[]);
    world.live_rule("Whole", governance("type == 'offering'", json!({"approver_role": "lob_owner"})), &[]);
    let [offering, _, product, _] = world.chain();
    assert_eq!(world.advance(&offering, "submit approve")["state"], "pending_approval");
    assert_eq!(each(&owner.ok("approval.review", key(&offering))["sign_offs"], "/given/by"), ["-", "approver"]);
    assert_eq!(world.approver.refused(&offering, "approve"), "forbidden: needs-approver");
    world.advance(&offering, "withdraw submit");
    assert_eq!(owner.act(&offering, "approve").unwrap()["state"], "pending_approval");
    world.advance(&offering, "approve");
    assert_eq!(world.states([&offering, &product]), "approved approved");
    assert_eq!(
        each(&world.admin.ok("audit.list", json!({"id": offering["id"]}))["items"], "/action")[..2],
        ["approve", "sign_off"]
    );
}

#[test]
fn a_refusal_has_its_message_on_every_way_in() {
    let world = world();
    let when = "operation in ['create', 'update'] and object.price > 100 and not ('admin' in roles)";
    world.live_rule("Cap", merged(governance(when, json!({"refuse": true})), json!({"message": "Ask finance."})), &[]);
    world.live_rule("Keep", governance("operation == 'delete' and source == 'api'", json!({"refuse": true})), &[]);
    let offering = world.draft("offering", "O", &[]);
    assert_eq!(world.maker.update(&offering, priced("101")).unwrap_err().message, "Ask finance. (Rule “Cap”)");
    let check =
        world.maker.ok("object.check", merged(json!({"type": "offering", "id": offering["id"]}), priced("101")));
    assert_eq!(check["problems"][0]["code"], "rule-says");
    let file = base64::engine::general_purpose::STANDARD.encode("Name,Price,Currency\nA,5,EUR\nB,500,EUR");
    let report = world.maker.ok("import.run", json!({"files": [{"name": "a.csv", "content": file}]}));
    assert_eq!((&report["problems"][0]["row"], world.maker.names("offering", json!({})).as_str()), (&json!(3), "O"));
    world.admin.update(&offering, priced("101")).unwrap();
    assert_eq!(world.maker.refusal("object.delete", key(&offering)), "validation_failed: rule-refuses");
    world.admin.ok("object.delete", key(&offering));
}

#[test]
fn a_rule_fills_a_field_that_its_user_may_not_write() {
    let world = world();
    let cost = json!({"amount": "1.50", "currency": "EUR"});
    world.live_rule("Cost", governance("type == 'resource'", json!({"fill": "cost", "value": cost})), &[]);
    world.live_rule("Basic", governance("true", json!({"fill": "sla", "value": "standard"})), &[]);
    let premium = governance("object.price >= 100", json!({"fill": "sla", "value": "premium", "overwrite": true}));
    world.live_rule("Premium", merged(premium, json!({"priority": 1})), &[]);
    let resource = world.user("network_ops").ok("object.create", json!({"type": "resource", "data": {"name": "R"}}));
    assert_eq!(resource["data"]["cost"], cost);
    let offering = world.draft("offering", "O", &[]);
    assert_eq!(world.maker.names("offering", json!({"where": "sla:standard"})), "O");
    assert_eq!(world.edit(&offering, json!({"data": {"sla": "enhanced"}}))["data"]["sla"], "enhanced");
    assert_eq!(world.edit(&offering, priced("100"))["data"]["sla"], "premium");
}

#[test]
fn rules_decide_by_themselves_but_never_about_governance() {
    let world = world();
    let offering = world.on_sale("O");
    let wording = "change.count == 1 and 'description' in change.fields or type == 'rule'";
    world.live_rule("Wording", governance(wording, json!({"decide": "approve"})), &[]);
    let free = world.live_rule(
        "Free",
        merged(governance("object.price == 0", json!({"decide": "reject"})), json!({"message": "Not free."})),
        &[],
    );
    let reworded = world.edit(&offering, json!({"data": {"description": "New"}}));
    let preview = world.maker.ok("object.preview_transition", merged(key(&reworded), json!({"action": "submit"})));
    assert_eq!([&preview["decision"]["action"], &preview["moves"][0]["to"]], ["approve", "approved"]);
    assert_eq!(world.advance(&reworded, "submit")["approved"]["by"], "system");
    assert_eq!(world.advance(&reworded, "resubmit")["state"], "pending_approval");
    assert_eq!(world.advance(&world.edit(&offering, priced("0")), "submit")["rejected"]["comment"], "Free: Not free.");
    assert_eq!(world.advance(&world.edit(&offering, priced("1")), "submit")["state"], "pending_approval");
    let another = world.create("rule", "All", governance("true", json!({"decide": "approve"})), &[]);
    assert_eq!(world.advance(&another, "submit")["state"], "pending_approval");
    let disguised = world.edit(&free, json!({"data": {"kind": "eligibility", "when": "true", "then": null}}));
    assert_eq!(world.advance(&disguised, "submit")["state"], "pending_approval");
}

#[test]
fn a_rule_that_fails_stops_the_change_and_can_always_be_suspended() {
    let world = world();
    let draft = world.draft("product", "P", &[]);
    let rule =
        world.live_rule("Broken", governance("1 / (change.count - change.count) > 0", json!({"refuse": true})), &[]);
    assert_eq!(world.maker.refused(&draft, "submit"), "validation_failed: rule-failed");
    assert_eq!(world.maker.refused(&rule, "retire"), "forbidden: governance-needs-approver");
    world.approver.act(&rule, "suspend").unwrap();
    assert_eq!(world.advance(&draft, "submit")["state"], "pending_approval");
}

#[test]
fn a_change_can_be_supposed() {
    let world = world();
    let draft = world.edit(&world.on_sale("O"), priced("35.991"));
    world.create("rule", "Deep cut", governance("change.price_cut > 20", json!({"approver_role": "lob_owner"})), &[]);
    let input = json!({"operation": "submit", "id": draft["id"], "drafts": true});
    let real = world.approver.ok("simulation.change", input.clone());
    assert_eq!((statuses(&real["trace"]).as_str(), &real["facts"][0]["value"]), ("Deep cut not_fired", &json!("10")));
    let supposed = world.approver.ok("simulation.change", merged(input, json!({"facts": {"change.price_cut": "25"}})));
    assert_eq!(each(&supposed["sign_offs"], "/role"), ["lob_owner"]);
}

#[test]
fn a_cut_is_measured_against_what_is_on_sale_at_the_launch() {
    let world = world();
    let offering = world.on_sale("O");
    world.live_rule("Deep cut", governance("change.price_cut > 20", json!({"approver_role": "lob_owner"})), &[]);
    let [dear, usual] =
        ["200", "39"].map(|amount| world.advance(&world.edit(&offering, priced(amount)), "submit approve"));
    world.advance(&dear, "launch");
    assert_eq!(world.maker.refused(&usual, "launch"), "invalid_state: baseline-changed");
    world.user("lob_owner").act(&world.advance(&usual, "resubmit"), "approve").unwrap();
    assert_eq!(world.advance(&usual, "launch")["state"], "active");
}

#[test]
fn something_new_has_no_price_cut_and_a_refused_draft_can_be_deleted() {
    let world = world();
    let offering = world.on_sale("O");
    world.live_rule("Small", governance("change.price_cut < 5", json!({"decide": "approve"})), &[]);
    assert_eq!(
        world.advance(&world.draft("offering", "New", &[&world.draft("product", "P", &[])]), "submit")["state"],
        "pending_approval"
    );
    assert_eq!(world.advance(&world.edit(&offering, priced("39")), "submit")["state"], "approved");
    let cheap = world.edit(&offering, priced("1"));
    world.live_rule("Floor", governance("change.price_cut > 50", json!({"refuse": true})), &[]);
    assert_eq!(world.maker.refused(&cheap, "submit"), "validation_failed: rule-refuses");
    world.maker.ok("object.delete", key(&cheap));
}

#[test]
fn governance_rules_are_hidden_from_those_who_only_sell() {
    let world = world();
    let rule = world.live_rule("Margin", governance("object.cost > 12.34", json!({"refuse": true})), &[]);
    world.live_rule("Open", json!({"kind": "eligibility", "when": "true"}), &[]);
    let portal = world.user("self_care");
    assert_eq!(
        (portal.names("rule", json!({})).as_str(), world.approver.names("rule", json!({})).as_str()),
        ("Open", "Margin, Open")
    );
    assert_eq!(portal.refusal("object.get", key(&rule)), "not_found: version-not-found");
}

#[test]
fn an_effect_on_an_operation_that_the_condition_rules_out_gets_a_warning() {
    let world = world();
    let fill = json!({"fill": "sla", "value": "premium"});
    for (when, then, expected) in [
        ("operation == 'submit'", &fill, "wrong-operation"),
        ("operation != 'create'", &fill, ""),
        ("type == 'offering'", &fill, ""),
        ("operation == 'update'", &json!({"decide": "approve"}), "wrong-operation"),
    ] {
        let rule = json!({"type": "rule", "data": merged(governance(when, then.clone()), json!({"name": "R"}))});
        assert_eq!(each(&world.maker.ok("rule.inspect", rule)["warnings"], "/code").concat(), expected, "{when}");
    }
}
