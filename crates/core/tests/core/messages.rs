use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use offerloom_core::{Language, Request};
use serde_json::{Value, json};

use crate::support::*;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn is_test(path: &Path) -> bool {
    path.ends_with("tests.rs") || path.to_string_lossy().contains(".test.")
}

fn sources(folder: &Path, extensions: &[&str]) -> String {
    let read = |path: PathBuf| match path.extension() {
        _ if path.is_dir() => sources(&path, extensions),
        Some(extension) if extensions.iter().any(|wanted| extension == *wanted) && !is_test(&path) => {
            fs::read_to_string(path).unwrap()
        }
        _ => String::new(),
    };
    fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| !path.ends_with("tests"))
        .map(read)
        .collect()
}

/// Each message's id, with the variables that it uses.
fn messages(language: Language, file: &str) -> Vec<(String, BTreeSet<String>)> {
    let mut messages: Vec<(String, BTreeSet<String>)> = Vec::new();
    let text = fs::read_to_string(root().join("locales").join(language.tag()).join(file)).unwrap();
    for line in text.lines().filter(|line| !line.starts_with('#')) {
        messages.extend(
            line.split_once(" =").filter(|_| !line.starts_with(' ')).map(|(id, _)| (id.into(), BTreeSet::new())),
        );
        for variable in line.split('$').skip(1).filter(|rest| !rest.contains("->")) {
            messages.last_mut().unwrap().1.insert(variable.split(' ').next().unwrap().into());
        }
    }
    messages
}

#[test]
fn every_language_has_the_same_messages_and_they_all_parse() {
    for (language, file) in Language::all().flat_map(|language| {
        ["core.ftl", "model.ftl", "rules.ftl", "configuration.ftl", "releases.ftl"].map(|file| (language, file))
    }) {
        let found = messages(language, file);
        assert_eq!(found, messages(Language::default(), file));
        found.iter().for_each(|(id, _)| assert!(language.has(id), "{id} in {}", language.tag()));
    }
}

#[test]
fn every_problem_has_a_message_and_every_message_a_problem() {
    let code = sources(&root().join("crates"), &["rs"]) + &sources(&root().join("src-tauri/src"), &["rs"]);
    for used in code.split("Problem::new(\"").skip(1).map(|rest| rest.split('"').next().unwrap()) {
        assert!(Language::default().has(&format!("problem-{used}")), "{used} has no message");
    }
    for (id, _) in ["core.ftl", "rules.ftl", "configuration.ftl", "releases.ftl"]
        .into_iter()
        .flat_map(|file| messages(Language::default(), file))
    {
        let name = id.strip_prefix("problem-").or(id.strip_prefix("shell-")).or(id.strip_prefix("say-"));
        assert!(name.is_none_or(|name| code.contains(&format!("\"{name}\"")) || code.contains(&id)), "{id} is unused");
    }
}

#[test]
fn every_other_message_is_named_or_of_a_family_whose_ids_are_built() {
    let code = ["crates", "src-tauri/src", "ui/src", "locales/en"]
        .map(|folder| sources(&root().join(folder), &["rs", "json", "ts", "tsx", "ftl"]))
        .concat();
    for (id, _) in ["core.ftl", "model.ftl", "rules.ftl", "configuration.ftl", "releases.ftl"]
        .into_iter()
        .flat_map(|file| messages(Language::default(), file))
    {
        let families = id.match_indices('-').map(|(end, _)| &id[..end]);
        // In Rust, in TypeScript, and as the last argument of `labelled`.
        let built =
            families.flat_map(|name| [format!("\"{name}-{{"), format!("`{name}-${{"), format!("S, \"{name}\")")]);
        let mut spellings = [format!("\"{id}\""), format!("{{ {id} }}")].into_iter().chain(built);
        assert!(spellings.any(|spelling| code.contains(&spelling)), "{id} is unused");
    }
}

#[test]
fn every_label_of_the_model_has_a_message() {
    fn check(value: &Value, count: &mut usize) {
        for (name, inner) in value.as_object().into_iter().flatten() {
            if let Some(id) = inner.as_str().filter(|_| ["label", "plural", "help", "group"].contains(&name.as_str())) {
                assert!(Language::default().has(id), "{id}");
                *count += 1;
            }
            check(inner, count);
        }
        value.as_array().into_iter().flatten().for_each(|item| check(item, count));
    }
    let mut count = 0;
    check(&World::new().admin.ok("session.get", json!({})), &mut count);
    assert!(count > 100);
}

#[test]
fn errors_come_in_the_best_language_for_the_caller() {
    let world = World::new();
    for (accepted, expected) in [
        ("fr-CH, de-AT;q=0.9, en;q=0.8", "Nom\u{202f}: Une valeur est requise."),
        ("it-CH, de-AT;q=0.9, en;q=0.8", "Name: Hier fehlt ein Wert."),
        ("en;q=0.2, de;q=0.9", "Name: Hier fehlt ein Wert."),
        ("de;q=0, *", "Name: This needs a value."),
        ("", "Name: This needs a value."),
    ] {
        let language = Language::negotiate(accepted);
        let error = world.maker.0.call(Request::new("object.create", json!({"type": "product", "data": {}}), language));
        assert_eq!(language.describe(error.unwrap_err()).message, expected, "{accepted}");
    }
}
