//! Makes all that named a field, link, type or role follow what became of it, so that whoever changes one thing
//! need not change the rest. Hints count here even once their move is made, so files can be applied again.

use super::Definition;
use super::tidy::{complete_screen, removed};
use crate::access::{Operation, Role};
use crate::migration::{Migration, Move};
use crate::model::{CURRENCY, FieldKind, ObjectType, PRICE};
use crate::screen::{NavigationGroup, Screen};

/// The field or link that each hint names, and the one that has the hint.
fn hints(model: &ObjectType) -> impl Iterator<Item = (&str, &String)> {
    let fields = model.fields.iter().map(|field| (&field.was, &field.name));
    let members = fields.chain(model.links.iter().map(|link| (&link.was, &link.name)));
    members.filter_map(|(was, name)| Some((was.as_ref()?.split('.').next()?, name)))
}

pub fn follow(before: &Definition, next: &mut Definition, migrations: &[Migration]) {
    forget_roles(before, next);
    forget_types(before, next);
    let Definition { types, roles, role_screens, .. } = next;
    for object_type in types.iter_mut() {
        let (model, migration) = (object_type.clone(), migrations.iter().find(|one| one.type_name == object_type.name));
        let had_prices = before.find_type(&model.name).is_some_and(|old| old.prices_field().is_some());
        let rename = |name: &str| match hints(&model).find(|(was, _)| *was == name) {
            _ if model.has(name) => Some(name.into()),
            _ if [PRICE, CURRENCY].contains(&name) && had_prices => model.prices_field().map(|_| name.into()),
            Some((_, successor)) => Some(successor.clone()),
            None => migration.map_or(Some(name.into()), |migration| migration.successor(name)),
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
            let moved = migration.iter().flat_map(|migration| &migration.moves).filter(|one| one.consumes().is_some());
            moved
                .filter_map(Move::produces)
                .chain(hints(&model).map(|(_, name)| name))
                .for_each(|name| refit(screen, &model, name));
            complete_screen(screen, &model, before.find_type(&model.name).is_none());
        }
    }
    for role in roles {
        for model in types.iter() {
            keep_restrictions(before, role, model, migrations.iter().find(|one| one.type_name == model.name));
        }
        let was_named = |entry: &str| {
            let hinted =
                |of: &ObjectType| hints(of).any(|(was, _)| entry == was || entry == format!("{}.{was}", of.name));
            names_member(&before.types, entry) || types.iter().any(hinted)
        };
        for entries in [&mut role.hidden_fields, &mut role.read_only_fields] {
            entries.retain(|entry| names_member(types, entry) || !was_named(entry));
        }
    }
}

/// Whether `cost` or `product.cost` is a field or link.
pub(super) fn names_member(types: &[ObjectType], entry: &str) -> bool {
    let (type_name, member) = entry.split_once('.').map_or((None, entry), |(of, member)| (Some(of), member));
    types.iter().any(|of| type_name.is_none_or(|name| name == of.name) && of.has(member))
}

/// Values stay hidden from a role, or read-only for it, wherever they move.
fn keep_restrictions(before: &Definition, role: &mut Role, model: &ObjectType, migration: Option<&Migration>) {
    let (type_name, given) = (&model.name, role.clone());
    for (source, target) in hints(model) {
        let moves = migration.iter().flat_map(|migration| &migration.moves);
        let is_out_of_sight = given.allows(Operation::Read, type_name, None)
            && moves.filter(|one| one.produces() == Some(target)).any(|one| {
                matches!(one, Move::Fold { from, source, .. }
                if given.hides(&from.target, &source.name) || !given.allows(Operation::Read, &from.target, None))
            });
        let was_hidden = before.role(&role.name).is_some_and(|old| old.hides(type_name, target));
        if (given.hides(type_name, source) || is_out_of_sight || was_hidden) && !role.hides(type_name, target) {
            role.hidden_fields.push(format!("{type_name}.{target}"));
        }
        if given.protects(type_name, source) && !role.protects(type_name, target) {
            role.read_only_fields.push(format!("{type_name}.{target}"));
        }
    }
}

/// What suited a field as it was may not suit what it has become.
fn refit(screen: &mut Screen, model: &ObjectType, name: &str) {
    let field = model.field(name);
    if field.is_none_or(|field| matches!(field.kind, FieldKind::Records | FieldKind::Prices)) {
        screen.columns.retain(|column| column != name);
    }
    if let Some(style) = screen.styles.get_mut(name) {
        style.widget = style.widget.filter(|widget| field.is_some_and(|field| widget.suits(field)));
    }
    let tests = screen.styles.values_mut().filter_map(|style| style.shown_if.as_mut());
    for value in tests.filter(|test| test.field == name).flat_map(|test| &mut test.values) {
        *value = field.and_then(|field| field.replaces.get(value)).unwrap_or(value).clone();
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
