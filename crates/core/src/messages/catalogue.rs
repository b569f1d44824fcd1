//! The Fluent files that are built in.

use std::collections::BTreeMap;
use std::sync::{LazyLock, OnceLock};

use fluent_bundle::FluentResource;
use fluent_bundle::concurrent::FluentBundle;
use include_dir::{Dir, include_dir};
use offerloom_domain::languages::BUILT_IN;

pub type Bundle = FluentBundle<FluentResource>;
pub type Patterns = BTreeMap<&'static str, String>;

static LOCALES: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../locales");

/// Each with whether only the UI shows its messages.
fn files(tag: &str) -> impl Iterator<Item = (bool, &'static str)> {
    let files = LOCALES.get_dir(tag).into_iter().flat_map(Dir::files);
    files.filter_map(|file| Some((file.path().file_name()?.to_str()?.starts_with("ui"), file.contents_utf8()?)))
}

pub fn new_bundle(tag: &str, source: String) -> Bundle {
    let mut bundle = FluentBundle::new_concurrent(vec![tag.parse().unwrap_or_default()]);
    // Terminals and logs would show the isolation marks.
    bundle.set_use_isolating(false);
    bundle.add_resource_overriding(FluentResource::try_new(source).unwrap_or_else(|(valid, _)| valid));
    bundle
}

/// The messages that the core says, in the language with this place in [`BUILT_IN`].
pub fn bundle(language: usize) -> &'static Bundle {
    static BUNDLES: [OnceLock<Bundle>; BUILT_IN.len()] = [const { OnceLock::new() }; BUILT_IN.len()];
    BUNDLES[language].get_or_init(|| {
        let own = files(BUILT_IN[language]).filter(|(is_for_ui, _)| !is_for_ui);
        new_bundle(BUILT_IN[language], own.map(|(_, source)| source).collect())
    })
}

/// Every message by its id, the UI's too, written as a tenant would write its own.
pub fn patterns(language: usize) -> &'static Patterns {
    static PATTERNS: [OnceLock<Patterns>; BUILT_IN.len()] = [const { OnceLock::new() }; BUILT_IN.len()];
    PATTERNS[language].get_or_init(|| read_patterns(BUILT_IN[language]))
}

fn read_patterns(tag: &str) -> Patterns {
    let mut messages: Vec<(&str, String)> = Vec::new();
    for line in files(tag).flat_map(|(_, source)| source.lines()) {
        match (line.split_once(" ="), messages.last_mut()) {
            (_, Some((_, text))) if line.starts_with(' ') => {
                *text += "\n";
                *text += line.strip_prefix("   ").map_or(line, |rest| rest.strip_prefix(' ').unwrap_or(rest));
            }
            (Some((id, text)), _) if !line.starts_with('#') => messages.push((id, text.into())),
            _ => {}
        }
    }
    messages.into_iter().map(|(id, text)| (id, text.trim_start_matches([' ', '\n']).into())).collect()
}

pub static ENGLISH: LazyLock<&Patterns> = LazyLock::new(|| patterns(0));

/// A Fluent file with just this message.
pub fn source(id: &str, pattern: &str) -> String {
    format!("{id} = {}\n", pattern.trim().replace('\r', "").replace('\n', "\n    "))
}
