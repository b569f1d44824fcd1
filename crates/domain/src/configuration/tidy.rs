//! Completes a new definition, so that whoever changes one thing need not change all that names it.

use super::standard::common_field;
use super::{Definition, is_fixed};
use crate::access::{Operation, Role};
use crate::migration::{Migration, Move};
use crate::model::{CODE, Field, FieldKind, LinkKind, NAME, ObjectType};
use crate::screen::{NavigationGroup, Screen, Section};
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

fn removed<'a>(
    before: impl Iterator<Item = &'a String>,
    after: impl Iterator<Item = &'a String> + Clone,
) -> Vec<String> {
    before.filter(|name| after.clone().all(|other| other != *name)).cloned().collect()
}

/// Makes all that named a field, link, type or role follow what became of it, and finds a place for what is new.
pub fn follow(before: &Definition, next: &mut Definition, migrations: &[Migration]) {
    forget_roles(before, next);
    forget_types(before, next);
    let Definition { types, roles, role_screens, .. } = next;
    for object_type in types.iter_mut() {
        let (model, migration) = (object_type.clone(), migrations.iter().find(|one| one.type_name == object_type.name));
        let had_prices = before.find_type(&model.name).is_some_and(|old| old.prices_field().is_some());
        let rename = |name: &str| match migration {
            _ if ["price", "currency"].contains(&name) && had_prices => model.prices_field().map(|_| name.into()),
            Some(migration) if !model.has(name) => migration.successor(name),
            _ => Some(name.into()),
        };
        for field in &mut object_type.fields {
            field.not_before = field.not_before.as_deref().and_then(rename);
        }
        object_type.checklist.retain_mut(|item| {
            let had_any = !item.any_of.is_empty();
            item.any_of = item.any_of.iter().filter_map(|name| rename(name)).collect();
            !(had_any && item.any_of.is_empty())
        });
        let of_roles = role_screens.values_mut().filter_map(|own| own.screens.get_mut(&model.name));
        for screen in of_roles.chain([&mut object_type.screen]) {
            screen.follow(&rename);
            migration.into_iter().for_each(|migration| follow_moves(screen, &model, migration));
            complete_screen(screen, &model, before.find_type(&model.name).is_none());
        }
    }
    for role in roles {
        migrations.iter().for_each(|migration| keep_restrictions(before, role, migration));
        let is_stale = |entry: &String| names_member(&before.types, entry) && !names_member(types, entry);
        [&mut role.hidden_fields, &mut role.read_only_fields]
            .into_iter()
            .for_each(|list| list.retain(|entry| !is_stale(entry)));
    }
}

/// Whether `cost` or `product.cost` is a field or link.
pub(super) fn names_member(types: &[ObjectType], entry: &str) -> bool {
    let (type_name, member) = entry.split_once('.').map_or((None, entry), |(of, member)| (Some(of), member));
    types.iter().any(|of| type_name.is_none_or(|name| name == of.name) && of.has(member))
}

/// Values stay hidden from a role, or read-only for it, wherever they move.
fn keep_restrictions(before: &Definition, role: &mut Role, migration: &Migration) {
    let (type_name, old) = (&migration.type_name, role.clone());
    for one in &migration.moves {
        let source = if let Move::Fold { from, .. } = one { Some(&from.name) } else { one.consumes() };
        let Some((source, target)) = source.zip(one.produces()) else { continue };
        let is_out_of_sight = matches!(one, Move::Fold { from, source, .. }
            if old.hides(&from.target, &source.name) || !old.allows(Operation::Read, &from.target, None));
        let is_hidden = old.hides(type_name, source) || is_out_of_sight && before.role(&role.name).is_some();
        if is_hidden && old.allows(Operation::Read, type_name, None) && !role.hides(type_name, target) {
            role.hidden_fields.push(format!("{type_name}.{target}"));
        }
        if old.protects(type_name, source) && !role.protects(type_name, target) {
            role.read_only_fields.push(format!("{type_name}.{target}"));
        }
    }
}

/// What suited a field as it was may not suit what it has become.
fn follow_moves(screen: &mut Screen, model: &ObjectType, migration: &Migration) {
    for name in migration.moves.iter().filter(|one| one.consumes().is_some()).filter_map(Move::produces) {
        let field = model.field(name);
        if field.is_none_or(|field| matches!(field.kind, FieldKind::Records | FieldKind::Prices)) {
            screen.columns.retain(|column| column != name);
        }
        if let Some(style) = screen.styles.get_mut(name) {
            style.widget = style.widget.filter(|widget| field.is_some_and(|field| widget.suits(field)));
        }
        let tests = screen.styles.values_mut().filter_map(|style| style.shown_if.as_mut());
        for value in tests.filter(|test| test.field == *name).flat_map(|test| &mut test.values) {
            *value = field.and_then(|field| field.replaces.get(value)).unwrap_or(value).clone();
        }
    }
}

fn complete_screen(screen: &mut Screen, model: &ObjectType, is_new: bool) {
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

fn forget_roles(before: &Definition, next: &mut Definition) {
    let gone = removed(before.roles.iter().map(|role| &role.name), next.roles.iter().map(|role| &role.name));
    // An approval step keeps its roles, and is refused: without any it would be open to every approver.
    let lists = next.lifecycle.0.iter_mut().map(|transition| &mut transition.roles);
    lists.chain([&mut next.workflow.line_roles]).for_each(|roles| roles.retain(|role| !gone.contains(role)));
    next.role_screens.retain(|role, _| !gone.contains(role));
}

fn forget_types(before: &Definition, next: &mut Definition) {
    let gone = removed(before.types.iter().map(|of| &of.name), next.types.iter().map(|of| &of.name));
    // `except_types` keeps them, since their history is still there.
    let granted = next.roles.iter_mut().flat_map(|role| &mut role.grants).flat_map(|grant| &mut grant.types);
    let covered = next.workflow.policies.iter_mut().flat_map(|policy| &mut policy.types);
    granted.chain(covered).for_each(|types| types.retain(|name| !gone.contains(name)));
    let mut navigations = Vec::from_iter(&mut next.navigation);
    for own in next.role_screens.values_mut() {
        own.screens.retain(|name, _| !gone.contains(name));
        navigations.extend(&mut own.navigation);
    }
    navigations.into_iter().flatten().for_each(|group| group.items.retain(|name| !gone.contains(name)));
    // A new type is in the tenant's navigation at once. A role's own stays as it was chosen.
    let Some(groups) = next.navigation.as_mut().filter(|_| before.navigation.is_some()) else { return };
    for ObjectType { name, screen, .. } in next.types.iter().filter(|of| before.find_type(&of.name).is_none()) {
        if groups.iter().all(|group| !group.items.contains(name)) {
            if groups.is_empty() {
                groups.push(NavigationGroup { label: "group-catalogue".into(), items: Vec::new() });
            }
            let place = groups.iter().position(|group| group.label == screen.group).unwrap_or(0);
            groups[place].items.push(name.clone());
        }
    }
}
