use offerloom_core::ErrorBody;
use serde_json::json;

use super::world;
use crate::support::*;

const PASSWORD: &str = "correct horse battery";

fn with_password() -> World {
    let world = world();
    world.admin.ok("user.set_password", json!({"name": "approver", "password": PASSWORD}));
    world
}

/// Each attempt comes through another node.
fn sign_in(world: &World, user: &str, password: &str) -> Result<Actor, ErrorBody> {
    let stranger = Actor(world.node(world.database.clone()).anonymous(None).unwrap());
    let answer = stranger.call("sign_in.password", json!({"user": user, "password": password}))?;
    Ok(Actor(world.workspace.authenticate(answer["token"].as_str().unwrap()).unwrap()))
}

fn refusal(world: &World, user: &str, password: &str) -> String {
    codes(&sign_in(world, user, password).err().unwrap())
}

#[test]
fn guesses_are_throttled_alike_for_known_and_unknown_users() {
    let world = with_password();
    for user in ["approver", "nobody"] {
        (0..5).for_each(|_| assert_eq!(refusal(&world, user, "wrong"), "unauthenticated: bad-credentials"));
        assert_eq!(refusal(&world, user, PASSWORD), "too_many_requests: too-many-guesses");
    }
    world.pass_minutes(1);
    assert_eq!(sign_in(&world, " Approver", PASSWORD).unwrap().ok("session.get", json!({}))["sign_in"], "browser");
    assert_eq!(refusal(&world, "approver", "wrong"), "unauthenticated: bad-credentials");
}

#[test]
fn a_browser_is_signed_out_when_idle_and_polling_is_no_activity() {
    let world = with_password();
    let browser = sign_in(&world, "approver", PASSWORD).unwrap();
    for method in ["session.touch", "sync.status"] {
        world.pass_minutes(50);
        browser.ok(method, json!({}));
    }
    world.pass_minutes(11);
    assert_eq!(browser.refusal("session.touch", json!({})), "unauthenticated: bad-token");
    assert_eq!(world.approver.ok("session.get", json!({}))["sign_in"], "api");
}

#[test]
fn changing_a_password_needs_the_old_one_and_ends_other_sign_ins() {
    let world = with_password();
    let [here, elsewhere] = [(); 2].map(|()| sign_in(&world, "approver", PASSWORD).unwrap());
    let change = |name, current, password| json!({"name": name, "current": current, "password": password});
    for (input, expected) in [
        (change("approver", "guess", "a new long password"), "validation_failed: wrong-password"),
        (change("approver", PASSWORD, "short"), "validation_failed: weak-password"),
        (change("admin", PASSWORD, "a new long password"), "forbidden: may-not-call"),
    ] {
        assert_eq!(here.refusal("user.set_password", input), expected);
    }
    assert_eq!(
        world.maker.refusal("user.set_password", change("product_manager", "", PASSWORD)),
        "forbidden: may-not-call"
    );
    here.ok("user.set_password", change("approver", PASSWORD, "a new long password"));
    assert_eq!(elsewhere.refusal("session.get", json!({})), "unauthenticated: bad-token");
    here.ok("session.sign_out", json!({}));
    assert_eq!(here.refusal("session.get", json!({})), "unauthenticated: bad-token");
    world.admin.ok("user.update", json!({"name": "approver", "roles": []}));
    assert_eq!(refusal(&world, "approver", "a new long password"), "forbidden: no-role");
}

#[test]
fn people_manage_their_own_tokens_within_their_roles() {
    let world = with_password();
    let browser = sign_in(&world, "approver", PASSWORD).unwrap();
    let wish = |user, role| json!({"user": user, "roles": [role], "label": "Laptop", "expires_in_days": 2});
    for (actor, input) in [
        (&browser, wish("approver", "admin")),
        (&browser, wish("admin", "approver")),
        (&world.approver, wish("approver", "approver")),
    ] {
        assert_eq!(actor.refusal("token.create", input), "forbidden: may-not-call");
    }
    let made = browser.ok("token.create", wish("approver", "approver"));
    let laptop = Actor(world.workspace.authenticate(made["token"].as_str().unwrap()).unwrap());
    assert_eq!(each(&browser.ok("token.list", json!({}))["items"], "/user"), ["approver"; 3]);

    let makers = json!({"id": world.maker.ok("token.list", json!({}))["items"][0]["id"]});
    assert_eq!(browser.refusal("token.revoke", makers.clone()), "not_found: token-not-found");
    world.admin.ok("token.revoke", makers);
    assert_eq!(world.maker.refusal("session.get", json!({})), "unauthenticated: bad-token");
    laptop.ok("session.get", json!({}));
    world.pass_days(2);
    assert_eq!(laptop.refusal("session.get", json!({})), "unauthenticated: bad-token");
}
