use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use offerloom_core::ErrorBody;
use serde_json::{Value, json};

use super::world;
use crate::support::*;

type Files = BTreeMap<String, String>;

fn export(admin: &Actor) -> Files {
    let files = admin.ok("configuration.export", json!({}))["files"].take();
    let texts = each(&files, "/content")
        .into_iter()
        .map(|content| String::from_utf8(STANDARD.decode(content).unwrap()).unwrap());
    each(&files, "/name").into_iter().zip(texts).collect()
}

fn apply(admin: &Actor, files: &Files) -> Result<Value, ErrorBody> {
    let files: Value =
        files.iter().map(|(name, text)| json!({"name": name, "content": STANDARD.encode(text)})).collect();
    admin.call("configuration.apply", json!({"files": files}))
}

#[test]
fn an_export_applied_elsewhere_gives_the_same_configuration() {
    let world = world();
    let cloud = Actor(world.workspace.local(Some("offerloom-demo-cloud"), None).unwrap());
    let logo = format!("data:image/svg+xml;base64,{}", STANDARD.encode("<svg xmlns='http://www.w3.org/2000/svg'/>"));
    cloud.shape(|definition| definition["theme"]["dark"]["logo"] = json!(logo));
    let files = export(&cloud);
    assert!(
        files["images/dark-logo.svg"].starts_with("<svg")
            && files["types/data_centre.json"].contains("\"label\": \"مركز بيانات\",\n")
    );
    assert_eq!(apply(&cloud, &files).unwrap()["applied"], false);

    let archive = cloud.ok("configuration.export", json!({}))["archive"].take();
    world.admin.ok("configuration.apply", json!({"files": [{"name": "cloud.zip", "content": archive}]}));
    assert_eq!((world.admin.definition(), export(&world.admin)), (cloud.definition(), files));
}

#[test]
fn files_with_a_hint_can_be_applied_again() {
    let world = world();
    let product = world.create("product", "P", json!({"brand": "Acme"}), &[]);
    let edited = export(&world.admin).into_iter().map(|(name, text)| {
        let text = text.replace(r#""name": "brand""#, r#""name": "make", "was": "brand""#);
        let text = text.replace(r#""name": "cost""#, r#""name": "buy_price", "was": "cost""#);
        (format!("checkout/{name}"), format!("\u{feff}{}", text.replace('\n', "\r\n")))
    });
    let files: Files = edited.chain([("checkout/README.md".into(), "Ours".into())]).collect();
    assert_eq!([(); 2].map(|()| apply(&world.admin, &files).unwrap()["applied"].take()), [true, false]);
    assert_eq!(world.get(&product)["data"]["make"], "Acme");
    let hidden = world.admin.definition()["roles"][7]["hidden_fields"].take();
    assert_eq!(hidden, json!(["internal_notes", "product.buy_price", "resource.buy_price"]));
}

#[test]
fn a_broken_file_is_refused_with_its_line() {
    let world = world();
    let files = export(&world.admin);
    for (name, old, new, code) in [
        ("types/product.json", r#""kind": "integer""#, r#""kind" "integer""#, "bad-json"),
        ("types/product.json", r#""kind": "integer""#, r#""kind": "number""#, "bad-input"),
        ("types/product.json", r#""kind": "integer""#, r#""kind": "integer", "requierd": true"#, "bad-input"),
        ("types/product.json", r#""min": "1""#, r#""min": "1", "min": "2""#, "repeated"),
        ("types/product.json", r#""min": "1""#, r#""pattern": "a""#, "option-unused"),
        ("types/product.json", r#""target": "resource""#, r#""target": "resources""#, "unknown-choice"),
        ("types/place.json", r#""name": "place""#, r#""name": "region""#, "file-misnamed"),
        ("types.json", r#""scenario""#, r#""scenario", "site""#, "file-missing"),
        ("lifecycle.json", r#""network_ops""#, r#""network""#, "unknown-choice"),
        ("settings.json", "EUR", "EURO", "unknown-currency"),
    ] {
        let line = files[name].lines().position(|line| line.contains(old)).unwrap() + 1;
        let mut broken = files.clone();
        broken.insert(name.into(), files[name].replacen(old, new, 1));
        let error = apply(&world.admin, &broken).unwrap_err();
        assert!(
            error.message.starts_with(&format!("{name}, line {line}: ")) && error.details.problems[0].code == code,
            "{new}: {error:?}"
        );
    }
    let misnamed = Files::from([("role.json".into(), "[]".into())]);
    assert_eq!(codes(&apply(&world.admin, &misnamed).unwrap_err()), "validation_failed: file-unknown");
    assert_eq!((world.admin.model_version(), export(&world.admin)), (json!(1), files));
}
