//! Walks the whole method table. A new method fails these tests until it has an input and an audience here.

use base64::Engine;
use offerloom_core::{ErrorCode, methods};
use serde_json::{Value, json};

use super::world;
use crate::support::*;

const ALL: &str =
    "admin product_manager lob_owner approver network_ops order_management customer_care self_care billing";
const STAFF: &str = "admin product_manager lob_owner approver network_ops";
const EDITORS: &str = "admin product_manager lob_owner";
const LAUNCHERS: &str = "admin product_manager lob_owner approver";

/// An input that aims at `draft`, at the approved `ready` or at `token` or `release`, and the roles that are not forbidden it.
fn aim(method: &str, draft: &Value, ready: &Value, token: &Value, release: &Value) -> (Value, &'static str) {
    let (id, revision_id, price) = (&draft["id"], &draft["revision_id"], monthly("1")[0].clone());
    let file =
        json!({"name": "a.csv", "content": base64::engine::general_purpose::STANDARD.encode("Code,Name\nO,Imported")});
    match method {
        "session.get" | "home.get" | "token.list" | "session.touch" | "session.sign_out" | "sync.status"
        | "sync.waiting" | "conflict.list" | "sign_in.options" => (json!({}), ALL),
        "object.get" | "object.open" | "object.where_used" => (key(draft), ALL),
        "object.query" => (json!({"type": "offering", "all_versions": true}), ALL),
        "object.facets" => (json!({"type": "offering", "fields": ["state", "bundles", "sla"]}), ALL),
        "object.duplicate" => (key(draft), EDITORS),
        "object.restore" => (json!({"id": id, "revision_id": revision_id}), EDITORS),
        "audit.verify" => (json!({}), "admin"),
        "object.search" => (json!({"text": "confid"}), ALL),
        "price.calculate" => (json!({"price": price, "quantity": "1"}), ALL),
        "price.curve" => (json!({"price": price}), ALL),
        "offering.quote" | "offering.decompose" => (json!({"id": id}), ALL),
        "offering.qualify" | "event.package" => (json!({}), ALL),
        "offering.recommend" | "basket.validate" => (json!({"items": [{"id": id}]}), ALL),
        "event.evaluate" => (json!({"trigger": "purchase", "facts": {"offering": "O"}}), ALL),
        "rule.vocabulary" => (json!({"kind": "governance"}), ALL),
        "rule.inspect" => (json!({"type": "rule", "id": id}), ALL),
        "rule.read_table" => (json!({"kind": "recommendation", "text": "Age\tCross-sell\n1\tO"}), STAFF),
        "rule.check" | "scenario.run" | "simulation.run" => (json!({"drafts": true}), STAFF),
        "simulation.change" => (json!({"operation": "submit", "id": id}), STAFF),
        "rule.declare" => (json!({"attributes": [{"name": "score", "kind": "number"}]}), "admin"),
        "job.status" | "job.cancel" => (json!({"job": "j"}), ALL),
        "user_state.get" => (json!({"key": "buffer"}), ALL),
        "user_state.set" => (json!({"key": "buffer", "value": 1}), ALL),
        "token.revoke" => (json!({"id": token["id"]}), ALL),
        "sign_in.password" => (json!({"tenant": "default", "user": "admin", "password": "a long password"}), ALL),
        "sync.push" => {
            let object =
                json!({"id": id, "type": "offering", "version": "1.0", "state": "in_progress", "name": "", "code": ""});
            let deed = json!({"act": {"action": "submit"}});
            let command = json!({"id": "c", "at": START, "model_version": 1, "after": [], "object": object, "origin": draft["origin"], "deed": deed});
            (json!({"commands": [command]}), ALL)
        }
        "sync.pull" => {
            (json!({"cursor": {"epoch": "", "rights": "", "sequence": 0, "mark": ""}, "waiting": ["c"]}), ALL)
        }
        "object.revision" => (json!({"id": id, "revision_id": revision_id}), STAFF),
        "object.compare" => (json!({"id": id, "from": revision_id, "to": revision_id}), STAFF),
        "approval.list" => (json!({}), STAFF),
        "approval.review" | "approval.impact" => (key(ready), STAFF),
        "approval.approve" => (json!({"items": []}), STAFF),
        "comment.list" => (json!({"objects": [key(draft)]}), STAFF),
        "comment.add" => (merged(key(draft), json!({"field": "name", "text": "Why?"})), LAUNCHERS),
        "comment.resolve" => (merged(key(draft), json!({"thread": "t"})), LAUNCHERS),
        "release.list" => (json!({}), STAFF),
        "release.get" | "release.review" | "release.impact" => (json!({"id": release["id"]}), STAFF),
        "release.preview" => (json!({"id": release["id"], "action": "submit"}), STAFF),
        "release.create" => (json!({"name": "N", "objects": [key(draft)]}), EDITORS),
        "release.update" => (json!({"id": release["id"], "name": "N"}), EDITORS),
        "release.transition" => (json!({"id": release["id"], "action": "submit"}), EDITORS),
        "calendar.get" => (json!({"from": START, "until": "2040-01-01T00:00:00Z"}), STAFF),
        "object.old_users" => (key(draft), STAFF),
        "object.move_users" => (merged(key(draft), json!({"release": {"name": "N"}})), EDITORS),
        "bulk.apply" => {
            (json!({"type": "offering", "change": {"kind": "raise_prices", "percent": "1"}, "dry_run": true}), EDITORS)
        }
        "bulk.edit_cells" => (json!({"type": "offering", "rows": [merged(key(draft), json!({"cells": {}}))]}), EDITORS),
        "bulk.undo" => (json!({"undo": "u"}), "admin product_manager lob_owner network_ops"),
        "audit.list" | "audit.export" => (json!({}), LAUNCHERS),
        "object.transition" | "object.preview_transition" => {
            (merged(key(ready), json!({"action": "launch"})), LAUNCHERS)
        }
        "object.unschedule" => (key(ready), LAUNCHERS),
        "object.create" | "object.check" => {
            (json!({"type": "offering", "data": {"name": "N", "code": "O"}, "links": draft["links"]}), EDITORS)
        }
        "object.update" => (merged(key(draft), json!({"revision": draft["revision"], "data": {"name": "N"}})), EDITORS),
        "object.delete" => (key(draft), EDITORS),
        "import.run" => (json!({"files": [file]}), EDITORS),
        "user.create" => (json!({"name": "newcomer", "roles": []}), "admin"),
        "user.update" => (json!({"name": "insider", "roles": []}), "admin"),
        "user.set_password" => (json!({"name": "insider", "password": "another long password"}), "admin"),
        "token.create" => (json!({"user": "insider", "roles": ["admin"]}), "admin"),
        "settings.update" => (json!({"idle_minutes": 5}), "admin"),
        "demo.load"
        | "configuration.get"
        | "configuration.export"
        | "configuration.history"
        | "configuration.follow_base" => (json!({}), "admin"),
        "configuration.apply" => (json!({"definition": {"theme": {"title": "Ours"}}}), "admin"),
        "model.add_field" => (json!({"type": "product", "field": {"name": "rank", "kind": "integer"}}), "admin"),
        "message.list" => (json!({"language": "de"}), "admin"),
        "appearance.get" | "sign_in.appearance" => (json!({"language": "de"}), ALL),
        "translation.list" => (json!({"language": "de"}), STAFF),
        "user.delegate" => (json!({}), STAFF),
        "sync.upload" => (json!({"upload": "u", "part": 0, "entries": []}), "admin"),
        "sync.connect" | "sync.disconnect" | "sync.now" | "conflict.resolve" | "conflict.discard" => (json!({}), ""),
        other => panic!("{other} has no case"),
    }
}

/// Everything in it that is unlaunched or internal says "confidential".
fn furnished() -> (World, [Value; 4]) {
    let world = world();
    let [offering, _, _, resource] = world.chain();
    world.edit(&offering, json!({"data": {"internal_notes": "confidential note", "name": "Confidential at first"}}));
    world.edit(&offering, json!({"data": {"name": "Public"}}));
    world.maker.act_with(&offering, "submit", json!({"comment": "confidential remark"})).unwrap();
    world.advance(&offering, "approve launch");
    let named = |name| world.edit(&offering, json!({"data": {"name": name}}));
    let (ready, draft) = (world.advance(&named("Confidential next"), "submit approve"), named("Confidential draft"));
    world.edit(&resource, json!({"data": {"name": "Confidential port"}}));
    world.create(
        "offering",
        "NEXT",
        json!({"name": "Confidential plan", "characteristics": [{"name": "Confidential"}]}),
        &[],
    );
    world.live_rule(
        "Up",
        json!({"kind": "recommendation", "then": {"up_sell": ["NEXT"]}, "internal_notes": "confidential"}),
        &[],
    );
    world.create("rule", "Confidential discount", json!({"kind": "pricing", "then": {"percent_off": "1"}}), &[]);
    let governance =
        json!({"kind": "governance", "when": "object.internal_notes == 'confidential'", "then": {"refuse": true}});
    world.live_rule("Confidential policy", governance, &[&offering]);
    world.create("scenario", "Confidential case", json!({}), &[]);
    world.admin.ok("user.create", json!({"name": "insider", "display_name": "Confidential colleague", "roles": []}));
    world.admin.ok("user.set_password", json!({"name": "admin", "password": "a long password"}));
    world.admin.ok("user_state.set", json!({"key": "buffer", "value": "confidential typing"}));
    let release = world.release("Confidential campaign", &[&world.draft("category", "Confidential kind", &[])], &[]);
    world.maker.ok("comment.add", merged(key(&offering), json!({"field": "name", "text": "confidential doubt"})));
    let token = world.maker.ok("token.list", json!({}))["items"][0].clone();
    (world, [draft, ready, token, release])
}

fn reveals(answer: &Result<Value, offerloom_core::ErrorBody>) -> bool {
    answer.as_ref().map_or_else(|error| json!(error), Value::clone).to_string().to_lowercase().contains("confidential")
}

#[test]
fn no_method_shows_or_changes_another_tenant() {
    let (world, [draft, ready, token, release]) = furnished();
    let before = (everything(&world.admin), world.admin.ok("token.list", json!({})));
    for (index, method) in methods::all().iter().enumerate() {
        // A fresh neighbour now and then, so that those methods succeed which need an empty one.
        let id = format!("neighbour-{}", if ["demo.load", "sync.upload"].contains(&method.name) { index } else { 0 });
        world.workspace.create_tenant(&id, None).ok();
        let issued = Actor(world.workspace.local(Some(&id), None).unwrap())
            .ok("token.create", json!({"user": "admin", "roles": ["admin"]}));
        let secret = issued["token"].as_str().unwrap();
        let answer = Actor(world.workspace.authenticate(secret).unwrap())
            .call(method.name, aim(method.name, &draft, &ready, &token, &release).0);
        assert!(!reveals(&answer), "{}: {answer:?}", method.name);
        assert!(
            answer
                .as_ref()
                .err()
                .is_none_or(|error| !matches!(&*error.details.problems[0].code, "bad-input" | "taken" | "storage")),
            "{answer:?}"
        );
        assert!(answer.is_err() || !["object.get", "sign_in.password", "token.revoke"].contains(&method.name));
        assert!(world.workspace.authenticate(&secret.replace(&id, "default")).is_err());
    }
    assert_eq!((everything(&world.admin), world.admin.ok("token.list", json!({}))), before);
}

#[test]
fn each_role_can_call_just_its_own_methods() {
    for role in ALL.split(' ') {
        let (world, [draft, ready, token, release]) = furnished();
        let (user, is_staff) = (world.user(role), STAFF.split(' ').any(|name| name == role));
        let before = everything(&world.admin);
        // What ends the caller's token or removes the draft goes last.
        let mut names: Vec<&str> = methods::all().iter().map(|method| method.name).collect();
        names.sort_by_key(|name| ["object.delete", "sync.push", "token.revoke"].contains(name));
        for name in names {
            let (input, audience) = aim(name, &draft, &ready, &token, &release);
            let answer = user.call(name, input);
            let is_forbidden = answer.as_ref().is_err_and(|error| error.code == ErrorCode::Forbidden);
            assert_eq!(
                !is_forbidden,
                audience.split(' ').any(|known| known == role),
                "{role} calls {name}: {answer:?}"
            );
            assert!(is_staff || !reveals(&answer), "{role} calls {name}: {answer:?}");
        }
        assert_eq!(everything(&world.admin) != before, LAUNCHERS.split(' ').any(|name| name == role), "{role}");
    }
}

#[test]
fn without_a_token_there_is_only_signing_in() {
    let stranger = Actor(world().workspace.anonymous(None).unwrap());
    for method in methods::all().iter().filter(|method| !method.name.starts_with("sign_in.")) {
        assert_eq!(stranger.refusal(method.name, json!({})), "unauthenticated: bad-token", "{}", method.name);
    }
}
