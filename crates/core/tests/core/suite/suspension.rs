use serde_json::json;

use super::world;
use crate::support::*;

const RETURN: &str = "rework submit approve launch";

#[test]
fn containers_are_suspended_after_a_preview_and_return_with_their_cause() {
    let world = world();
    let chain = world.chain();
    world.launch(&chain[0]);
    let preview = world.maker.ok("object.preview_transition", merged(key(&chain[2]), json!({"action": "suspend"})));
    assert_eq!(each(&preview["moves"], "/object/name"), ["P", "B", "O"]);
    assert_eq!(world.states(&chain), "active active active active");
    world.advance(&chain[2], "suspend");
    assert_eq!(world.states(&chain), "suspended suspended suspended active");
    assert_eq!(each(&world.maker.ok("object.open", key(&chain[0]))["notices"], "/code"), ["suspended-with"]);
    assert_eq!(world.advance(&chain[2], RETURN)["version"], "1.0");
    assert_eq!(world.states(&chain), "active active active active");
    assert_eq!(world.get(&chain[0])["updated_by"], "system");
}

#[test]
fn what_was_suspended_for_its_own_sake_stays_suspended() {
    let world = world();
    let chain = world.chain();
    world.advance(&chain[0], "submit approve launch suspend");
    world.advance(&chain[2], "suspend");
    world.advance(&chain[2], RETURN);
    assert_eq!(world.states(&chain), "suspended active active active");
}

#[test]
fn a_container_waits_for_all_its_suspended_parts_in_either_order() {
    for order in [[0, 1], [1, 0]] {
        let world = world();
        let products = ["P", "Q"].map(|name| world.draft("product", name, &[]));
        let offering = world.launch(&world.draft("offering", "O", &[&products[0], &products[1]]));
        products.iter().for_each(|product| drop(world.advance(product, "suspend")));
        world.advance(&products[order[0]], RETURN);
        assert_eq!(world.states([&offering]), "suspended");
        world.advance(&products[order[1]], RETURN);
        assert_eq!(world.states([&offering]), "active");
    }
}

#[test]
fn parts_that_nothing_else_uses_can_go_along_and_come_back() {
    let world = world();
    let chain = world.chain();
    world.launch(&chain[0]);
    world.launch(&world.draft("product", "Other user", &[&chain[3]]));
    world.edit(&chain[0], json!({"data": {"name": "Its own next draft"}}));
    world.maker.act_with(&chain[0], "suspend", json!({"with_parts": true})).unwrap();
    assert_eq!(world.states(&chain), "suspended suspended suspended active");
    let stranger = world.draft("offering", "Stranger", &[&chain[1]]);
    assert_eq!(world.maker.refused(&stranger, "submit"), "validation_failed: part-not-ready part-not-ready");
    world.advance(&chain[0], RETURN);
    assert_eq!(world.states(&chain), "active active active active");
}

#[test]
fn a_container_that_was_reworked_by_hand_does_not_return_by_itself() {
    let world = world();
    let chain = world.chain();
    world.launch(&chain[0]);
    world.advance(&chain[2], "suspend");
    world.advance(&chain[0], "rework");
    world.advance(&chain[2], RETURN);
    assert_eq!(world.states(&chain), "in_progress active active active");
}
