//! Finds the moves between two definitions. A `was` hint counts only while its source is still there, so a
//! definition can be applied twice.

use super::{Migration, Move};
use crate::access::Operation;
use crate::configuration::Definition;
use crate::model::{Field, Link, LinkKind, ObjectType};

/// A type that is new has nothing to move, and one that is removed loses all of its fields.
pub fn plan(before: &Definition, after: &Definition, version: u32) -> Vec<Migration> {
    let of_type = |old: &ObjectType| {
        let emptied = ObjectType { fields: Vec::new(), links: Vec::new(), ..old.clone() };
        let moves = moves(before, old, after.find_type(&old.name).unwrap_or(&emptied));
        let seen_by = |name: &String| {
            let roles = before.roles.iter();
            let seeing =
                roles.filter(|role| role.allows(Operation::Read, &old.name, None) && !role.hides(&old.name, name));
            (name.clone(), seeing.map(|role| role.name.clone()).collect())
        };
        let seen_by = moves.iter().filter_map(Move::consumes).map(seen_by).collect();
        let (type_name, currency) = (old.name.clone(), after.settings.default_currency.clone());
        (!moves.is_empty()).then_some(Migration { version, type_name, currency, seen_by, moves })
    };
    before.types.iter().filter_map(of_type).collect()
}

/// The field of `old` whose values `field`, one of `new`, takes over.
pub(super) fn predecessor<'a>(old: &'a [Field], new: &[Field], field: &Field) -> Option<&'a Field> {
    let find = |name: &String| old.iter().find(|other| other.name == *name);
    let renamed_from = |field: &Field| field.was.as_ref().filter(|_| find(&field.name).is_none()).and_then(find);
    let is_taken = |own: &&Field| new.iter().filter_map(renamed_from).any(|source| source.name == own.name);
    renamed_from(field).or(find(&field.name).filter(|own| !is_taken(own)))
}

fn folded<'a>(before: &'a Definition, old: &'a ObjectType, field: &Field) -> Option<(&'a Link, &'a Field)> {
    let (link, source) = field.was.as_ref().filter(|_| old.field(&field.name).is_none())?.split_once('.')?;
    let link = old.link(link)?;
    Some((link, before.find_type(&link.target)?.field(source)?))
}

fn moves(before: &Definition, old: &ObjectType, new: &ObjectType) -> Vec<Move> {
    let (mut moves, mut kept) = (Vec::new(), Vec::new());
    for link in &new.links {
        let renamed = link.was.as_ref().filter(|was| new.link(was).is_none()).and_then(|was| old.link(was));
        let same =
            old.link(&link.name).or(renamed).filter(|from| (from.kind, &from.target) == (link.kind, &link.target));
        match same {
            Some(from) if from.shape() == link.shape() => {}
            Some(from) => moves.push(Move::CarryLink { from: from.clone(), to: link.clone() }),
            None => moves.push(Move::AddLink(link.clone())),
        }
        kept.extend(same.map(|from| &from.name));
        let field = link.was.as_ref().filter(|was| new.field(was).is_none()).and_then(|was| old.field(was));
        if let Some(from) = field.filter(|_| link.kind == LinkKind::Reference) {
            moves.push(Move::Extract { from: from.clone(), to: link.clone() });
        }
    }
    for field in &new.fields {
        let (to, same) = (Box::new(field.clone()), predecessor(&old.fields, &new.fields, field));
        match (same, folded(before, old, field)) {
            (Some(from), _) if from.shape() == field.shape() => {}
            (Some(from), _) => moves.push(Move::Carry { from: from.clone(), to }),
            (None, Some((from, source))) => {
                let keeps_link = kept.contains(&&from.name);
                moves.push(Move::Fold { from: from.clone(), source: source.clone(), to, keeps_link });
            }
            (None, None) => moves.push(Move::Add(*to)),
        }
        kept.extend(same.map(|from| &from.name));
    }
    let consumed: Vec<String> = moves.iter().filter_map(Move::consumes).cloned().collect();
    let is_gone = |name: &String| !kept.contains(&name) && !consumed.contains(name);
    moves.extend(old.fields.iter().filter(|field| is_gone(&field.name)).cloned().map(Move::Drop));
    moves.extend(old.links.iter().filter(|link| is_gone(&link.name)).cloned().map(Move::DropLink));
    moves
}
