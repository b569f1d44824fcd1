//! From the older shape to the newer.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::convert::{Converter, SEPARATOR};
use super::{Loss, Migration, Move, Surroundings};
use crate::content::{Content, LinkTarget};
use crate::model::{Field, FieldKind, Link, NAME, ObjectType};
use crate::{Problem, Result};

/// Takes the named fields and links out of `content`.
pub(super) fn clear<'a>(content: &mut Content, names: impl Iterator<Item = &'a String>) {
    for name in names {
        content.data.remove(name);
        content.links.remove(name);
        content.translations.values_mut().for_each(|texts| drop(texts.remove(name)));
    }
    content.translations.retain(|_, texts| !texts.is_empty());
}

/// By language.
pub(super) fn translations(content: &Content, field: &str) -> BTreeMap<String, String> {
    content
        .translations
        .iter()
        .filter_map(|(language, texts)| Some((language.clone(), texts.get(field)?.clone())))
        .collect()
}

pub(super) fn translate(content: &mut Content, field: &str, texts: BTreeMap<String, String>) {
    for (language, text) in texts {
        content.translations.entry(language).or_default().insert(field.into(), text);
    }
}

pub(super) fn contents(targets: &[LinkTarget], surroundings: &mut dyn Surroundings) -> Result<Vec<Content>> {
    targets.iter().filter_map(|target| surroundings.content(target).transpose()).collect()
}

impl Migration {
    pub(super) fn converter<'a>(&'a self, surroundings: &'a dyn Surroundings) -> Converter<'a> {
        Converter { currency: &self.currency, surroundings }
    }

    /// Gives what it could not carry over.
    pub fn forward(&self, content: &mut Content, surroundings: &mut dyn Surroundings) -> Result<Vec<Loss>> {
        let (old, mut losses) = (content.clone(), Vec::new());
        clear(content, self.moves.iter().filter_map(Move::consumes));
        for one in &self.moves {
            match one {
                Move::Add(_) | Move::AddLink(_) => {}
                Move::Carry { from, to } => {
                    let converter = self.converter(surroundings);
                    let value =
                        old.data.get(&from.name).and_then(|value| converter.value(from, to, value, &mut losses));
                    content.data.extend(value.map(|value| (to.name.clone(), value)));
                    if to.kind == FieldKind::TranslatableText {
                        translate(content, &to.name, translations(&old, &from.name));
                    } else {
                        let cause = Problem::new("translation-lost");
                        losses.extend(lost_translations(&converter, &old, from, Some(cause)));
                    }
                }
                Move::Drop(field) => {
                    let converter = self.converter(surroundings);
                    losses.extend(old.data.get(&field.name).map(|value| converter.loss(field, value, None)));
                    losses.extend(lost_translations(&converter, &old, field, None));
                }
                Move::CarryLink { from, to } => link(content, to, old.targets(&from.name), &mut losses, surroundings)?,
                Move::DropLink(link) => losses.extend(lost_links(link, old.targets(&link.name), None, surroundings)?),
                Move::Extract { from, to } => {
                    let targets = self.extract(&old, from, to, &mut losses, surroundings)?;
                    link(content, to, &targets, &mut losses, surroundings)?;
                }
                Move::Fold { from, source, to, keeps_link } => {
                    let (linked, mut lost) = (contents(old.targets(&from.name), surroundings)?, Vec::new());
                    let mut values: Vec<Value> =
                        linked.iter().filter_map(|one| one.data.get(&source.name).cloned()).collect();
                    values.dedup();
                    let converter = self.converter(surroundings);
                    let value =
                        (!values.is_empty()).then(|| converter.joined(source, to, &values, &mut lost)).flatten();
                    content.data.extend(value.map(|value| (to.name.clone(), value)));
                    if let ([single], FieldKind::TranslatableText) = (linked.as_slice(), to.kind) {
                        translate(content, &to.name, translations(single, &source.name));
                    }
                    losses.extend(lost.into_iter().map(|loss| Loss { member: from.name.clone(), ..loss }));
                    // Nothing would be left to say that there was a link.
                    if !keeps_link && linked.iter().any(|one| !self.folds_something_of(from, one)) {
                        losses.extend(lost_links(from, old.targets(&from.name), None, surroundings)?);
                    }
                }
            }
        }
        Ok(losses)
    }

    fn folds_something_of(&self, link: &Link, target: &Content) -> bool {
        let mut moves = self.moves.iter();
        moves.any(|one| matches!(one, Move::Fold { from, source, .. } if from == link && target.data.contains_key(&source.name)))
    }

    /// What a field or link holds, for a preview.
    pub fn text(
        &self,
        of: &ObjectType,
        content: &Content,
        member: &str,
        surroundings: &mut dyn Surroundings,
    ) -> Result<String> {
        let loss = match (of.field(member).zip(content.data.get(member)), of.link(member)) {
            (Some((field, value)), _) => Some(self.converter(surroundings).loss(field, value, None)),
            (_, Some(link)) => lost_links(link, content.targets(member), None, surroundings)?,
            _ => None,
        };
        Ok(loss.map(|loss| loss.text).unwrap_or_default())
    }

    /// For stored objects, after [`Self::forward`].
    pub fn fill_defaults(&self, content: &mut Content) {
        for one in &self.moves {
            let field = match one {
                Move::Add(field) => field,
                Move::Carry { from, to } if to.required && !from.required => to,
                _ => continue,
            };
            if let Some(default) = &field.default {
                content.data.entry(&field.name).or_insert_with(|| default.clone());
            }
        }
    }

    fn extract(
        &self,
        old: &Content,
        from: &Field,
        to: &Link,
        losses: &mut Vec<Loss>,
        surroundings: &mut dyn Surroundings,
    ) -> Result<Vec<LinkTarget>> {
        let Some(value) = old.data.get(&from.name) else { return Ok(Vec::new()) };
        let split = |text: &String| -> Vec<String> {
            let separator = to.split_on.as_deref().filter(|_| from.choices.is_empty());
            let names = separator.map_or(vec![text.as_str()], |separator| text.split(separator).collect());
            names.into_iter().map(str::trim).filter(|name| !name.is_empty()).map(str::to_owned).collect()
        };
        let names: Vec<String> =
            self.converter(surroundings).texts(from, value).iter().flatten().flat_map(split).collect();
        let translated = translations(old, &from.name).into_iter().map(|(language, text)| (language, split(&text)));
        let (matching, others): (Vec<_>, Vec<_>) = translated.partition(|(_, own)| own.len() == names.len());
        let mut targets = Vec::new();
        for (index, name) in names.iter().enumerate() {
            let own = matching.iter().map(|(language, own)| (language.clone(), own[index].clone())).collect();
            targets.extend(surroundings.named(&to.target, name, Some(own))?);
        }
        let converter = self.converter(surroundings);
        if targets.len() < names.len().max(1) {
            losses.push(converter.loss(from, value, Some(Problem::new("nothing-of-that-name"))));
        }
        let lost = |(_, own): (_, Vec<String>)| {
            converter.loss(from, &own.join(SEPARATOR).into(), Some(Problem::new("translation-lost")))
        };
        losses.extend(others.into_iter().map(lost));
        Ok(targets)
    }
}

fn lost_translations(converter: &Converter, old: &Content, field: &Field, cause: Option<Problem>) -> Vec<Loss> {
    translations(old, &field.name)
        .into_values()
        .map(|text| converter.loss(field, &text.into(), cause.clone()))
        .collect()
}

fn lost_links(
    link: &Link,
    targets: &[LinkTarget],
    cause: Option<Problem>,
    surroundings: &mut dyn Surroundings,
) -> Result<Option<Loss>> {
    let linked = contents(targets, surroundings)?;
    let text = Vec::from_iter(linked.iter().filter_map(|one| one.text(NAME))).join(SEPARATOR);
    Ok((!targets.is_empty()).then(|| Loss {
        member: link.name.clone(),
        label: link.label.clone(),
        value: json!(targets),
        text,
        cause,
    }))
}

/// Adds `targets` to those that it has.
fn link(
    content: &mut Content,
    link: &Link,
    targets: &[LinkTarget],
    losses: &mut Vec<Loss>,
    surroundings: &mut dyn Surroundings,
) -> Result<()> {
    let mut all = content.links.remove(&link.name).unwrap_or_default();
    for target in targets {
        all.extend(all.iter().all(|other| other.id != target.id).then(|| target.clone()));
    }
    if link.single && all.len() > 1 {
        let cause = Problem::new("too-many-links").number("max", 1);
        losses.extend(lost_links(link, &all.split_off(1), Some(cause), surroundings)?);
    }
    content.links.extend((!all.is_empty()).then(|| (link.name.clone(), all)));
    Ok(())
}
