//! Fills in what a new definition leaves out.

use super::standard::common_field;
use super::{Definition, is_fixed};
use crate::model::{CODE, Field, FieldKind, LinkKind, NAME, ObjectType};
use crate::screen::{Screen, Section};
use crate::theme::image::Image;
use crate::validate;

/// `rack_units` becomes `Rack units`.
fn humanised(name: &str) -> String {
    let mut letters = name.chars().map(|c| if c == '_' { ' ' } else { c });
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

fn default_label(label: &mut String, name: &str) {
    if label.trim().is_empty() {
        *label = humanised(name);
    }
}

/// Fills in what was left out, and drops the links to types that are gone. This comes before the moves are planned.
pub fn complete(before: &Definition, next: &mut Definition) {
    let removed = removed(before.types.iter().map(|of| &of.name), next.types.iter().map(|of| &of.name));
    for object_type in &mut next.types {
        for common in [CODE, NAME].into_iter().filter_map(common_field) {
            if !object_type.has(&common.name) && before.find_type(&object_type.name).is_none() {
                object_type.fields.insert(0, common.clone());
            }
        }
        default_label(&mut object_type.label, &object_type.name);
        default_label(&mut object_type.plural, &object_type.label);
        if object_type.code_prefix.is_empty() {
            object_type.code_prefix = object_type.name.to_uppercase().chars().filter(|c| *c != '_').take(3).collect();
        }
        object_type.fields.iter_mut().for_each(complete_field);
        object_type.links.retain(|link| !removed.contains(&link.target));
        object_type.links.iter_mut().for_each(|link| default_label(&mut link.label, &link.name));
    }
    for role in next.roles.iter_mut().filter(|role| Definition::standard().role(&role.name).is_none()) {
        default_label(role.label.get_or_insert_default(), &role.name);
    }
    for step in next.workflow.policies.iter_mut().flat_map(|policy| &mut policy.steps) {
        default_label(&mut step.label, &step.name);
        step.users.iter_mut().for_each(|user| user.make_ascii_lowercase());
    }
    if !next.content_languages.contains(&next.languages.source) {
        next.content_languages.insert(0, next.languages.source.clone());
    }
    next.settings.default_currency.make_ascii_uppercase();
    next.messages.values_mut().for_each(|texts| texts.retain(|_, text| !text.trim().is_empty()));
    next.messages.retain(|_, texts| !texts.is_empty());
    // Written anew, an address can hold nothing but the image that was checked.
    for (_, _, address) in next.theme.images() {
        *address = Image::from_address(address).map_or(address.clone(), |image| image.address());
    }
}

fn complete_field(field: &mut Field) {
    default_label(&mut field.label, &field.name);
    field.choices.iter_mut().for_each(|choice| default_label(&mut choice.label, &choice.value));
    field.units.iter_mut().filter(|unit| unit.label.is_empty()).for_each(|unit| unit.label.clone_from(&unit.name));
    field.fields.iter_mut().for_each(complete_field);
    let default = field.default.take().filter(|value| !validate::is_blank(value));
    field.default = default.map(|value| validate::single(field, value.clone()).unwrap_or(value));
}

pub(super) fn removed<'a>(
    before: impl Iterator<Item = &'a String>,
    after: impl Iterator<Item = &'a String> + Clone,
) -> Vec<String> {
    before.filter(|name| after.clone().all(|other| other != *name)).cloned().collect()
}

/// Finds a place for each field and link that has none.
pub(super) fn complete_screen(screen: &mut Screen, model: &ObjectType, is_new: bool) {
    let texts = |names: &[&str]| names.iter().map(|name| name.to_string()).collect::<Vec<_>>();
    if screen.icon.is_empty() {
        screen.icon = "box".into();
    }
    if screen.group.is_empty() {
        screen.group = "group-catalogue".into();
    }
    if screen.columns.is_empty() {
        let own =
            model.fields.iter().filter(|field| crate::index::is_indexed(field) && !is_fixed(&model.name, &field.name));
        screen.columns = texts(&[NAME, CODE, "state", "version"]);
        screen.columns.extend(own.take(3).map(|field| field.name.clone()).chain(["updated_at".into()]));
    }
    if is_new && screen.filters.is_empty() {
        let choices =
            model.fields.iter().filter(|field| field.kind == FieldKind::Choice).map(|field| field.name.clone());
        screen.filters = ["state".into()].into_iter().chain(choices).collect();
    }
    let mut placed = Vec::new();
    for names in [&mut screen.hidden].into_iter().chain(screen.sections.iter_mut().map(|section| &mut section.items)) {
        names.retain(|name| {
            !placed.contains(name) && {
                placed.push(name.clone());
                true
            }
        });
    }
    for names in [&mut screen.columns, &mut screen.filters, &mut screen.preview] {
        let mut seen = Vec::new();
        names.retain(|name| {
            !seen.contains(name) && {
                seen.push(name.clone());
                true
            }
        });
    }
    if screen.sections.is_empty() {
        screen.sections.push(Section { label: "section-basics".into(), items: Vec::new() });
    }
    for name in model.members().filter(|name| !placed.contains(name)) {
        let is_large =
            model.field(name).is_some_and(|field| matches!(field.kind, FieldKind::Records | FieldKind::Prices))
                || model.link(name).is_some_and(|link| link.kind == LinkKind::Part);
        if is_large {
            screen.sections.push(Section { label: model.label_of(name), items: vec![name.clone()] });
        } else {
            screen.sections[0].items.push(name.clone());
        }
    }
}
