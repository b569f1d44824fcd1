use serde_json::json;

use super::world;
use crate::support::*;

fn at(time: &str) -> serde_json::Value {
    json!({"at": time})
}

#[test]
fn a_timed_launch_takes_the_parts_along_when_its_time_comes() {
    let world = world();
    let chain = world.chain();
    world.advance(&chain[0], "submit approve");
    let past = world.maker.act_with(&chain[0], "launch", at("2029-12-31T00:00:00Z")).unwrap_err();
    assert_eq!(codes(&past), "validation_failed: time-in-past");
    let scheduled = world.maker.act_with(&chain[0], "launch", at("2030-01-03T09:00:00+01:00")).unwrap();
    assert_eq!(scheduled["launch_at"], "2030-01-03T08:00:00Z");
    assert_eq!(each(&world.maker.ok("home.get", json!({}))["launches"]["items"], "/data/name"), ["O"]);
    world.pass_days(1);
    assert_eq!(world.states(&chain), "approved approved approved approved");
    world.pass_days(1);
    assert_eq!(world.states(&chain), "active active active active");
}

#[test]
fn a_timed_launch_is_called_off_by_hand_or_by_another_transition() {
    let world = world();
    let products = ["P", "Q"].map(|name| world.advance(&world.draft("product", name, &[]), "submit approve"));
    for product in &products {
        world.maker.act_with(product, "launch", at("2030-01-02T00:00:00Z")).unwrap();
    }
    world.maker.ok("object.unschedule", key(&products[0]));
    world.advance(&products[1], "deactivate");
    world.pass_days(5);
    assert_eq!(world.states(&products), "approved inactive");
}

#[test]
fn a_timed_launch_that_fails_says_why() {
    let world = world();
    let product = world.launch(&world.draft("product", "P", &[]));
    let offering = world.advance(&world.draft("offering", "O", &[&product]), "submit approve");
    world.maker.act_with(&offering, "launch", at("2030-01-02T00:00:00Z")).unwrap();
    world.advance(&product, "retire");
    let notices = || each(&world.maker.ok("object.open", key(&offering))["notices"], "/message").join(" ");
    let cause = "Its part P (P, v1.0) is “Retired” and cannot go along.";
    assert_eq!(notices(), cause);
    world.pass_days(1);
    assert_eq!(notices(), format!("The launch did not take place. {cause}"));
    assert_eq!(world.states([&offering]), "approved");
}

#[test]
fn objects_expire_after_their_last_day_but_not_while_contained() {
    let world = world();
    let chain = world.chain();
    for (object, last_day) in [(&chain[0], "2030-01-04"), (&chain[1], "2030-01-02"), (&chain[2], "2030-01-04")] {
        world.edit(object, json!({"data": {"valid_to": last_day}}));
    }
    world.launch(&chain[0]);
    world.pass_days(3);
    assert_eq!(world.states(&chain), "active active active active");
    let notices = world.maker.ok("object.open", key(&chain[1]))["notices"].clone();
    assert_eq!(each(&notices, "/objects/0/name"), ["O"]);
    world.pass_days(1);
    assert_eq!(world.states(&chain), "expired expired expired active");
    let clone = world.maker.act_with(&chain[2], "clone", json!({})).unwrap();
    assert_eq!(world.maker.refused(&clone, "submit"), "validation_failed: already-ended");
}
