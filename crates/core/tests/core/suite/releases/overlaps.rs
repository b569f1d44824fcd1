use serde_json::{Value, json};

use super::world;
use crate::campaign::on;
use crate::support::*;

fn rollback(world: &World, release: &Value) -> String {
    let preview = world.maker.ok("release.preview", on(release, "roll_back"));
    ["problems", "warnings"].map(|list| each(&preview[list], "/code").join(" ")).join("/")
}

#[test]
fn what_a_later_release_retired_or_shares_keeps_an_earlier_one_from_rolling_back() {
    let world = world();
    let [a, b] = world.selling(["A", "B"]);
    let (a2, b2) = (world.repriced(&a, "50"), world.repriced(&b, "50"));
    let [first, sharing] = [("First", vec![&a2, &b2]), ("Sharing", vec![&b2])]
        .map(|(name, objects)| world.release_through(&world.release(name, &objects, &[]), "submit approve"));
    for release in [&first, &sharing] {
        world.release_through(release, "launch");
    }
    let retiring = world.release_through(&world.release("Retiring", &[], &[&a2]), "submit approve launch");
    assert_eq!(rollback(&world, &first), "release-built-on release-built-on/");
    for release in [&retiring, &sharing] {
        world.release_through(release, "roll_back");
    }
    assert_eq!(world.maker.shelf(json!({})), "A 50.00, B 50.00");
    world.release_through(&first, "roll_back");
    assert_eq!(world.maker.shelf(json!({})), "A 40.00, B 40.00");
}

#[test]
fn releases_that_meet_in_a_part_name_each_other() {
    let world = world();
    let (live, new) = (world.launch(&world.draft("product", "Live", &[])), world.draft("product", "New", &[]));
    let bundle = world.draft("bundle", "B", &[&live, &new]);
    let needing = world.release("Needing", &[&world.draft("offering", "O", &[&bundle])], &[]);
    let retiring = world.release("Retiring", &[], &[&live]);
    let sharing = world.release("Sharing", &[&world.draft("offering", "Other", &[&new])], &[]);
    let named = |release| each(&world.reread(release)["warnings"], "/args/release");
    let mut both = named(&needing);
    both.sort();
    assert_eq!(both, ["Retiring", "Sharing"]);
    assert_eq!([named(&retiring), named(&sharing)], [["Needing"]; 2]);
    world.release_through(&sharing, "submit approve launch");
    assert_eq!(rollback(&world, &sharing), "/release-stranded");
}

#[test]
fn a_rollback_warns_of_a_gap_or_a_broken_rule_and_passes_over_what_was_suspended() {
    let world = world();
    let [a, b, c] = world.selling(["A", "B", "C"]);
    let (a2, c2) = (world.repriced(&a, "50"), world.repriced(&c, "50"));
    let input = json!({"name": "R", "objects": [key(&a2), key(&c2)], "retire": [key(&b)], "retire_replaced": false});
    let release = world.release_through(&world.maker.ok("release.create", input), "submit approve launch");
    world.advance(&a, "retire");
    world.advance(&c2, "suspend");
    let (shared, other) = (&b["links"]["products"][0], world.launch(&world.draft("product", "Q", &[])));
    let shared = world.admin.ok("object.get", shared.clone());
    world.live_rule(
        "Needs Q",
        json!({"kind": "relationship", "then": {"requires": [other["data"]["code"]]}}),
        &[&shared],
    );
    assert_eq!(rollback(&world, &release), "/release-leaves-none badly-composed");
    world.release_through(&release, "roll_back");
    assert_eq!(world.states([&a2, &b, &c, &c2]), "retired active active suspended");
}

#[test]
fn a_line_owner_replaces_nothing_of_another_line() {
    let world = world();
    let [own, other] = ["OWN", "OTHER"].map(|name| world.launch(&world.draft("line_of_business", name, &[])));
    let in_line =
        |object: &Value, line: &Value| world.edit(object, json!({"links": {"line_of_business": [{"id": line["id"]}]}}));
    let [a] = world.selling(["A"]);
    let theirs = world.launch(&in_line(&a, &other));
    world.advance(&a, "retire");
    let release = world.release_through(&world.release("R", &[&in_line(&theirs, &own)], &[]), "submit approve");
    let owner = world.user("lob_owner");
    world.admin.ok("user.update", json!({"name": "lob_owner", "lines": ["OWN"]}));
    assert_eq!(owner.refusal("release.transition", on(&release, "launch")), "forbidden: outside-own-lines");
}
