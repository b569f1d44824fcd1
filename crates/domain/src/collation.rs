//! The order of texts in a language, as keys that sort bytewise.

use std::fmt::Write;

use icu_collator::Collator;
use icu_collator::options::{CollatorOptions, Strength};
use icu_locale_core::Locale;

use crate::text;

const KEY_CHARS: usize = 100;

/// Whether the language sorts as folded text does, by letter and ignoring accents.
pub fn is_plain(language: &str) -> bool {
    ["en", "de", "fr", "it", "nl", "pt"].contains(&language.split('-').next().unwrap_or_default())
}

pub fn key(language: &str, text: &str) -> String {
    let mut options = CollatorOptions::default();
    options.strength = Some(Strength::Secondary);
    let locale = Some(language).filter(|tag| !is_plain(tag)).and_then(|tag| tag.parse::<Locale>().ok());
    let Some(collator) = locale.and_then(|locale| Collator::try_new(locale.into(), options).ok()) else {
        return text::key(text);
    };
    let (start, mut bytes) = (text.trim().chars().take(KEY_CHARS).collect::<String>(), Vec::new());
    let Ok(()) = collator.write_sort_key_to(&start, &mut bytes);
    bytes.iter().fold(String::new(), |mut hex, byte| {
        write!(hex, "{byte:02x}").ok();
        hex
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_language_has_its_own_order() {
        for (language, expected) in [
            ("de", "Apfel Ärger Arm Zug"),
            ("sv", "Apfel Arm Zug Ärger"),
            ("es", "nube Nuevo ñandú oro"),
            ("ja", "あさ イカ うみ エビ 光"),
            ("ar", "أساسي إنترنت باقة تخزين"),
        ] {
            let mut words: Vec<&str> = expected.split(' ').rev().collect();
            words.sort_by_key(|word| super::key(language, word));
            assert_eq!(words.join(" "), expected);
        }
    }
}
