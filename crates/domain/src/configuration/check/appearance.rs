//! Languages and the theme. The core checks the messages' patterns, since it has the Fluent files.

use super::{Checker, TEXT_CHARS};
use crate::Problem;
use crate::languages::BUILT_IN;
use crate::theme::image::Image;
use crate::theme::{COLOURS, SHIPPED};
use crate::validate::is_language_tag;

const MAX_LANGUAGES: usize = 20;
const MAX_MESSAGES: usize = 10_000;

impl Checker<'_> {
    pub(super) fn languages(&mut self) {
        let (next, languages) = (self.next, &self.next.languages);
        let added: Vec<String> = languages.added.iter().map(|language| language.tag.clone()).collect();
        for (path, tags) in [("content_languages", &next.content_languages), ("languages.added", &added)] {
            self.at_most(path, tags.len(), MAX_LANGUAGES);
            // Requests are matched by the usual spelling of a tag.
            let is_usual = |tag: &String| {
                tag.parse::<icu_locale_core::LanguageIdentifier>()
                    .is_ok_and(|id| id.variants.is_empty() && id.to_string() == *tag)
            };
            for tag in tags.iter().filter(|tag| !(is_language_tag(tag) && is_usual(tag))) {
                self.refuse(&format!("{path}.{tag}"), Problem::new("bad-language").value(tag));
            }
        }
        self.distinct("content_languages", &next.content_languages);
        self.distinct("languages.added", BUILT_IN.map(String::from).iter().chain(&added));
        languages.added.iter().for_each(|one| self.label(&format!("languages.added.{}.name", one.tag), [&one.name]));
        let known: Vec<&str> = languages.tags().collect();
        self.among("languages.interface", &languages.interface, &known);
        self.among("messages", next.messages.keys(), &known);
        for (language, texts) in &next.messages {
            self.at_most(&format!("messages.{language}"), texts.len(), MAX_MESSAGES);
            texts.iter().for_each(|(id, text)| self.text(&format!("messages.{language}.{id}"), [id, text], TEXT_CHARS));
        }
    }

    pub(super) fn theme(&mut self) {
        let mut theme = self.next.theme.clone();
        self.among("theme.base", [&theme.base], &SHIPPED);
        self.label("theme.title", &theme.title);
        self.label("theme.sign_in_heading", &theme.sign_in_heading);
        self.text("theme.sign_in_text", &theme.sign_in_text, TEXT_CHARS);
        match theme.text_size {
            Some(..85) => self.refuse("theme.text_size", Problem::new("below-minimum").text("min", 85)),
            Some(151..) => self.refuse("theme.text_size", Problem::new("above-maximum").text("max", 150)),
            _ => {}
        }
        for (path, mode) in [("theme.light.colours", &theme.light), ("theme.dark.colours", &theme.dark)] {
            self.among(path, mode.colours.keys(), &COLOURS);
            for (token, colour) in &mode.colours {
                let digits = colour.strip_prefix('#').unwrap_or_default();
                if digits.len() != 6 || !digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
                    self.refuse(&format!("{path}.{token}"), Problem::new("bad-colour").value(colour));
                }
            }
        }
        for (mode, key, address) in theme.images() {
            if let Err(problem) = Image::from_address(address) {
                self.refuse(&format!("theme.{mode}.{key}"), problem);
            }
        }
    }
}
