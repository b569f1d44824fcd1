use serde_json::{Value, json};

use super::world;
use crate::shaping::*;
use crate::support::*;

#[test]
fn a_tenant_overrides_messages_and_adds_a_language() {
    let world = world();
    world.admin.add_field("product", json!({"name": "rank", "kind": "integer", "min": "1"}));
    world.admin.shape(|definition| {
        definition["languages"]["added"] =
            json!([{"tag": "nl", "name": "Nederlands"}, {"tag": "de-CH", "name": "Deutsch (Schweiz)"}]);
        definition["messages"] = json!({
            "en": {"problem-below-minimum": "Start at { $min }, please.", "ui-home": "Start"},
            "nl": {"problem-below-minimum": "Minstens { $min }.", "Rank": "Rang { niet }"},
            "de": {"Rank": "Platz"},
        });
    });
    let refusal = |tag| {
        world.maker.in_language(tag, "object.create", json!({"type": "product", "data": {"name": "N", "rank": 0}}))
    };
    assert_eq!(
        [refusal("en-GB"), refusal("it"), refusal("nl-BE, de;q=0.5")],
        ["Rank: Start at 1, please.", "Rank: Start at 1, please.", "Rang { niet }: Minstens 1."]
    );
    assert!(refusal("de-CH") == refusal("de") && refusal("de").as_str().unwrap().starts_with("Platz: "));
    assert!(refusal("ja").as_str().unwrap().starts_with("Rank：") && !refusal("ja").to_string().contains("please"));

    let dutch = world.user("self_care").ok("appearance.get", json!({"language": "nl"}));
    assert_eq!(
        (&dutch["language"], &dutch["fallback"], &dutch["labels"]),
        (&json!("nl"), &json!("en"), &json!({"Rank": "Rang { niet }"}))
    );
    let public = Actor(world.workspace.anonymous(None).unwrap()).ok("sign_in.appearance", json!({"language": "nl"}));
    assert_eq!((&public["messages"], &public["labels"]), (&json!({"ui-home": "Start"}), &json!({})));
    world.workspace.create_tenant("other", None).unwrap();
    let neighbour = Actor(world.workspace.local(Some("other"), None).unwrap());
    assert_eq!(neighbour.ok("appearance.get", json!({"language": "nl"}))["messages"], json!({}));
}

#[test]
fn a_faulty_text_is_refused_and_every_built_in_one_would_pass() {
    let world = world();
    for (text, expected) in [
        ("{ $min", "message-malformed"),
        ("a\nui-x = b {", "message-malformed"),
        ("{ $max }", "message-names-unknown"),
        ("{ place-line }", "message-names-unknown"),
        (&"{".repeat(1_999), "message-malformed"),
    ] {
        let refusal = world.admin.misshape(|definition| definition["messages"] = json!({"fr": {"place-row": text}}));
        assert_eq!(refusal, format!("{expected} messages.fr.place-row"));
    }
    let listed = world.admin.ok("message.list", json!({"language": "de"}))["items"].take();
    let all: Value = listed
        .as_array()
        .unwrap()
        .iter()
        .map(|entry| (entry["id"].as_str().unwrap(), entry["original"].clone()))
        .collect();
    let report =
        world.admin.shape(|definition| definition["messages"] = json!({"fr": merged(all, json!({"ui-typo": "x"}))}));
    assert_eq!(each(&report["warnings"], "/args/value"), ["ui-typo"]);
    let approve = merged(key(&world.draft("product", "P", &[])), json!({"action": "launch"}));
    let refusal = |tag| world.maker.in_language(tag, "object.transition", approve.clone());
    assert_eq!(refusal("fr"), refusal("en"));
    world.admin.shape(|definition| definition["messages"] = json!({"en": {"possible-instead": "Try { $possible }!"}}));
    assert!(refusal("en").as_str().unwrap().ends_with("“In progress”. Try Submit for approval!"));
}

#[test]
fn sorting_follows_the_language() {
    let world = world();
    for (name, german, sla) in
        [("Ñandú", "", "premium"), ("Nube", "Wolke", "standard"), ("Oro", "Gold", "enhanced"), ("Nuevo", "", "")]
    {
        let offering = world.create("offering", name, json!({"sla": sla}), &[]);
        world.edit(&offering, json!({"translations": {"de": {"name": german}}}));
    }
    let order = |tag: &str, input: Value| {
        each(&world.maker.in_language(tag, "object.query", merged(json!({"type": "offering", "sort": "name"}), input))["items"], "/data/name").join(" ")
    };
    assert_eq!(order("en", json!({})), "Ñandú Nube Nuevo Oro");
    assert_eq!(order("de", json!({})), "Oro Ñandú Nuevo Nube");
    assert_eq!(order("de", json!({"sort": "-name", "offset": 1, "limit": 2, "where": "name:*"})), "Nuevo Ñandú");
    assert_eq!(order("de", json!({"text": "n"})), "Ñandú Nuevo Nube");
    assert_eq!(order("es", json!({})), "Nube Nuevo Ñandú Oro");
    world.admin.shape(|definition| {
        push(&mut definition["content_languages"], json!("es"));
        definition["messages"] = json!({"en": {"choice-sla-standard": "Basic"}});
    });
    assert_eq!(order("es", json!({"sort": "-name"})), "Oro Ñandú Nuevo Nube");
    assert_eq!(order("en", json!({"sort": "sla"})), "Nube Oro Ñandú Nuevo");
    assert_eq!(order("en", json!({"sort": "-sla"})), "Ñandú Oro Nube Nuevo");
}

#[test]
fn the_translation_list_shows_what_is_missing() {
    let world = world();
    let half = world.create("product", "Half", json!({"description": "Text"}), &[]);
    world.launch(&world.edit(&half, json!({"translations": {"de": {"name": "Halb"}}})));
    world.edit(&world.draft("product", "Done", &[]), json!({"translations": {"de": {"name": "Fertig"}}}));
    world.advance(&world.draft("channel", "Web", &[]), "submit");
    let list = world.maker.ok("translation.list", json!({"language": "de", "missing_only": true}));
    assert_eq!(
        list["coverage"],
        json!([{"type": "product", "texts": 3, "translated": 2}, {"type": "channel", "texts": 1, "translated": 0}])
    );
    assert_eq!(
        [each(&list["items"], "/object/data/name"), each(&list["items"], "/editing")],
        [["Half", "Web"], ["new_version", "none"]]
    );
}
