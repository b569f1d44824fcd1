//! From the newer shape to the older, for clients that name an older version. What that has no place for is left out.

use super::convert::SEPARATOR;
use super::forward::{clear, contents, translate, translations};
use super::{Migration, Move, Surroundings};
use crate::content::Content;
use crate::model::{CODE, Field, FieldKind, NAME};
use crate::{Result, validate};

impl Migration {
    pub fn backward(&self, content: &mut Content, surroundings: &mut dyn Surroundings) -> Result<()> {
        let new = content.clone();
        // A link that only gained the values of a field was there before.
        clear(content, self.moves.iter().filter(|one| !matches!(one, Move::Extract { .. })).filter_map(Move::produces));
        for one in &self.moves {
            match one {
                Move::Carry { from, to } => {
                    let converter = self.converter(surroundings);
                    let (old, stored) = (reversed(from, to), new.data.get(&to.name));
                    let value = stored.and_then(|value| converter.value(to, &old, value, &mut Vec::new()));
                    // A new choice, or a number beyond the old range, is better shown than hidden.
                    let value = value.or(stored.filter(|_| from.kind == to.kind).cloned());
                    content.data.extend(value.map(|value| (from.name.clone(), value)));
                    if from.kind == FieldKind::TranslatableText {
                        translate(content, &from.name, translations(&new, &to.name));
                    }
                }
                Move::CarryLink { from, to } => {
                    content.links.extend(new.links.get(&to.name).map(|targets| (from.name.clone(), targets.clone())));
                }
                Move::Extract { from, to } => {
                    let linked = contents(new.targets(&to.name), surroundings)?;
                    let mut names: Vec<String> = linked.iter().filter_map(|one| Some(one.text(NAME)?.into())).collect();
                    if let Some(separator) =
                        to.split_on.as_ref().filter(|_| from.choices.is_empty() && !names.is_empty())
                    {
                        names = vec![names.join(separator)];
                    }
                    let value =
                        self.converter(surroundings).read(from, &names).and_then(|value| validate::single(from, value));
                    content.data.extend(value.ok().map(|value| (from.name.clone(), value)));
                }
                Move::Fold { from, source, to, keeps_link: false } if [NAME, CODE].contains(&&*source.name) => {
                    let texts = new.data.get(&to.name).and_then(|value| self.converter(surroundings).texts(to, value));
                    let mut targets = Vec::new();
                    for text in texts.iter().flatten() {
                        let whole = surroundings.named(&from.target, text, None)?;
                        for name in text.split(SEPARATOR).filter(|_| whole.is_none()) {
                            targets.extend(surroundings.named(&from.target, name, None)?);
                        }
                        targets.extend(whole);
                    }
                    content.links.extend((!targets.is_empty()).then(|| (from.name.clone(), targets)));
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// A query's path from this type, and the value that it is compared with, in the newer model.
    pub fn redirect(&self, path: &mut Vec<String>, value: &mut Option<String>) {
        let inner = path.get(1).cloned();
        let fits = |one: &&Move| match one {
            Move::Fold { source, .. } => source.name == inner.as_deref().unwrap_or(NAME),
            _ => true,
        };
        let Some(one) = self.moves.iter().filter(fits).find(|one| one.consumes() == path.first()) else { return };
        match one {
            Move::Carry { to, .. } => {
                *value = value.take().map(|given| to.replaces.get(&given).cloned().unwrap_or(given));
                let child = to.fields.iter().find(|child| child.was.is_some() && child.was == inner);
                child.into_iter().for_each(|child| path[1].clone_from(&child.name));
            }
            Move::Fold { .. } => path.truncate(1),
            _ => {}
        }
        one.produces().into_iter().for_each(|name| path[0].clone_from(name));
    }
}

/// `from` with the hints that lead back to it from `to`.
fn reversed(from: &Field, to: &Field) -> Field {
    let replaces = to.replaces.iter().rev().map(|(old, new)| (new.clone(), old.clone())).collect();
    let child = |child: &Field| {
        let renamed = to.fields.iter().find(|other| other.was.as_ref() == Some(&child.name));
        let successor = renamed.or(to.fields.iter().find(|other| other.name == child.name));
        let old = successor.map_or(child.clone(), |successor| reversed(child, successor));
        Field { was: renamed.map(|other| other.name.clone()), default: None, ..old }
    };
    Field { replaces, fields: from.fields.iter().map(child).collect(), ..from.clone() }
}
