//! Types, fields and links.

use rust_decimal::Decimal;

use super::{Checker, TEXT_CHARS, type_names};
use crate::configuration::standard::common_field;
use crate::configuration::{Definition, FIXED_TYPES, is_fixed};
use crate::model::{
    CHARACTERISTICS, CODE, CURRENCY, Field, FieldKind, Link, LinkKind, NAME, ObjectType, PRICE, VALID_FROM, VALID_TO,
};
use crate::rules::RULE;
use crate::rules::declarations::RESERVED;
use crate::{Problem, index, query, validate};

/// In queries, in the paths of problems, and as targets of an import.
const TAKEN_NAMES: [&str; 6] = [PRICE, CURRENCY, "links", "translations", "ignore", "characteristic"];
const MAX_TYPES: usize = 100;
const MAX_MEMBERS: usize = 200;
const MAX_CHOICES: usize = 1_000;
/// Each is a column, of which PostgreSQL allows 1,600.
const MAX_INDEXED: usize = 600;

impl Checker<'_> {
    pub(super) fn types(&mut self) {
        let next = self.next;
        self.at_most("types", next.types.len(), MAX_TYPES);
        self.at_most("types", index::columns(next).len(), MAX_INDEXED);
        self.names("types", next.types.iter().map(|object_type| &object_type.name));
        for name in FIXED_TYPES.into_iter().filter(|name| next.find_type(name).is_none()) {
            self.refuse("types", Problem::new("type-fixed").value(name));
        }
        next.types.iter().for_each(|object_type| self.object_type(&format!("types.{}", object_type.name), object_type));
    }

    fn object_type(&mut self, path: &str, object_type: &ObjectType) {
        let ObjectType { name, label, plural, code_prefix, workbench, fields, links, checklist, .. } = object_type;
        self.label(&format!("{path}.label"), [label]);
        self.label(&format!("{path}.plural"), [plural]);
        let is_prefix = code_prefix.len() <= 10 && code_prefix.bytes().all(|byte| byte.is_ascii_alphanumeric());
        self.demand(is_prefix, &format!("{path}.code_prefix"), "bad-code-prefix");
        let standard = Definition::standard().find_type(name);
        self.demand(
            *workbench == standard.is_some_and(|of| of.workbench),
            &format!("{path}.workbench"),
            "member-fixed",
        );
        self.at_most(path, object_type.members().count(), MAX_MEMBERS);
        self.fields(path, fields, false);
        self.names(&format!("{path}.links"), links.iter().map(|link| &link.name));
        links.iter().for_each(|link| self.link(&format!("{path}.links.{}", link.name), object_type, link));
        self.demand(
            fields.iter().filter(|field| field.kind == FieldKind::Prices).count() < 2,
            path,
            "one-prices-field",
        );
        self.fixed_members(path, object_type, standard);
        let members: Vec<&str> = object_type.members().map(String::as_str).collect();
        for (index, item) in checklist.iter().enumerate() {
            let path = format!("{path}.checklist[{index}]");
            self.label(&format!("{path}.label"), [&item.label]);
            self.demand(!item.any_of.is_empty(), &format!("{path}.any_of"), "required");
            self.among(&format!("{path}.any_of"), &item.any_of, &members);
        }
    }

    fn fixed_members(&mut self, path: &str, own: &ObjectType, standard: Option<&ObjectType>) {
        let mut refuse = |list: &str, name: &str, code: &'static str| {
            self.refuse(&format!("{path}.{list}.{name}"), Problem::new(code).value(name))
        };
        // The code reads these names on any type.
        let read_by_name = [CHARACTERISTICS, VALID_FROM, VALID_TO].into_iter().filter(|name| own.has(name));
        let common =
            [NAME, CODE].into_iter().chain(read_by_name).filter_map(|name| -> Option<&Field> { common_field(name) });
        let common = common.filter(|field| standard.is_none_or(|of| !of.has(&field.name)));
        let fields = standard.iter().flat_map(|of| &of.fields).filter(|field| is_fixed(&own.name, &field.name));
        for field in fields.chain(common) {
            let shape = |field: &Field| Field { not_before: None, ..field.shape() };
            let kept = own.field(&field.name).filter(|kept| kept.default.is_none() || field.name != CODE);
            if kept.map(shape) != Some(shape(field)) {
                refuse("fields", &field.name, "member-fixed");
            }
        }
        for link in standard.iter().flat_map(|of| &of.links).filter(|link| is_fixed(&own.name, &link.name)) {
            let shape = |link: &Link| Link { required: false, ..link.shape() };
            if own.link(&link.name).map(shape) != Some(shape(link)) {
                refuse("links", &link.name, "member-fixed");
            }
        }
        let is_reserved = |name: &str| {
            name != CHARACTERISTICS && RESERVED.contains(&name)
                || TAKEN_NAMES.contains(&name)
                || query::BUILT_IN.iter().any(|(known, _)| *known == name)
        };
        for name in own.members().filter(|name| !is_fixed(&own.name, name)) {
            let list = if own.link(name).is_some() { "links" } else { "fields" };
            if is_reserved(name) {
                refuse(list, name, "name-reserved");
            } else if own.field(name).is_some_and(|field| field.kind.is_for_rules()) {
                refuse(list, name, "kind-reserved");
            } else if list == "links" && (own.workbench || own.name == RULE) {
                // Whatever a rule links to is what it applies to.
                refuse(list, name, "links-fixed");
            }
        }
        for link in own.links.iter().filter(|link| own.field(&link.name).is_some()) {
            refuse("links", &link.name, "repeated");
        }
    }

    fn link(&mut self, path: &str, source: &ObjectType, link: &Link) {
        self.label(&format!("{path}.label"), [&link.label]);
        let mut targets = type_names(self.next);
        targets.retain(|name| *name != RULE && self.next.find_type(name).is_some_and(|target| !target.workbench));
        self.among(&format!("{path}.target"), [&link.target], &targets);
        self.demand(
            link.split_on.as_ref().is_none_or(|mark| !mark.is_empty()),
            &format!("{path}.split_on"),
            "required",
        );
        let was_field = self
            .before
            .find_type(&source.name)
            .zip(link.was.as_ref())
            .is_some_and(|(old, was)| old.field(was).is_some());
        self.demand(!was_field || link.kind == LinkKind::Reference, &format!("{path}.kind"), "extract-needs-reference");
    }

    fn fields(&mut self, parent: &str, fields: &[Field], are_children: bool) {
        self.names(&format!("{parent}.fields"), fields.iter().map(|field| &field.name));
        let dates: Vec<&str> =
            fields.iter().filter(|field| field.kind == FieldKind::Date).map(|field| field.name.as_str()).collect();
        for field in fields {
            let path = format!("{parent}.fields.{}", field.name);
            let is_plain = !(field.kind.is_for_rules() || matches!(field.kind, FieldKind::Records | FieldKind::Prices));
            self.demand(is_plain || !are_children, &format!("{path}.kind"), "child-not-plain");
            self.among(&format!("{path}.not_before"), &field.not_before, &dates);
            self.options(&path, field, is_plain);
            self.field(&path, field);
            if field.kind == FieldKind::Records && !are_children {
                self.at_most(&path, field.fields.len(), MAX_MEMBERS);
                self.fields(&path, &field.fields, true);
            }
        }
    }

    /// An option that its kind ignores would look like a guarantee.
    fn options(&mut self, path: &str, field: &Field, is_plain: bool) {
        use FieldKind::*;
        let (is_text, has_amount) =
            (matches!(field.kind, Text | TranslatableText), matches!(field.kind, Integer | Decimal | Money | Quantity));
        let needed_lists = [
            ("choices", !field.choices.is_empty(), matches!(field.kind, Choice | MultiChoice)),
            ("units", !field.units.is_empty(), field.kind == Quantity),
            ("fields", !field.fields.is_empty(), field.kind == Records),
        ];
        let options = [
            ("multiline", field.multiline, is_text),
            ("pattern", field.pattern.is_some(), is_text),
            ("min", field.min.is_some(), has_amount),
            ("max", field.max.is_some(), has_amount),
            ("not_before", field.not_before.is_some(), field.kind == Date),
            ("allow_unlimited", field.allow_unlimited, field.kind == Quantity),
            ("unique", field.unique, index::is_indexed(field) && field.kind != Money),
            ("default", field.default.is_some(), is_plain && !field.unique),
        ];
        for (key, is_set, suits) in options.into_iter().chain(needed_lists) {
            self.demand(suits || !is_set, &format!("{path}.{key}"), "option-unused");
        }
        for (key, is_set, is_needed) in needed_lists {
            self.demand(is_set || !is_needed, &format!("{path}.{key}"), "required");
        }
    }

    fn field(&mut self, path: &str, field: &Field) {
        self.label(&format!("{path}.label"), [&field.label]);
        self.text(&format!("{path}.help"), &field.help, TEXT_CHARS);
        if let Some((min, _)) = field.min.zip(field.max).filter(|(min, max)| max < min) {
            self.refuse(&format!("{path}.max"), Problem::new("below-minimum").text("min", min));
        }
        if let Some(Err(problem)) = field.pattern.as_deref().map(validate::pattern) {
            self.refuse(&format!("{path}.pattern"), problem);
        } else if let Some(Err(problem)) = field.default.clone().map(|value| validate::single(field, value)) {
            self.refuse(&format!("{path}.default"), problem);
        }
        self.at_most(&format!("{path}.choices"), field.choices.len(), MAX_CHOICES);
        let choices = field.choices.iter().map(|choice| ("choices", &choice.value, &choice.label));
        let keyed: Vec<_> = choices.chain(field.units.iter().map(|unit| ("units", &unit.name, &unit.label))).collect();
        for (list, key, label) in &keyed {
            let is_neutral =
                (1..=60).contains(&key.len()) && key.bytes().all(|b| b.is_ascii_alphanumeric() || b"_-".contains(&b));
            if !is_neutral {
                self.refuse(&format!("{path}.{list}.{key}"), Problem::new("bad-key").value(key));
            }
            self.label(&format!("{path}.{list}.{key}.label"), [*label]);
        }
        self.distinct(&format!("{path}.choices"), field.choices.iter().map(|choice| &choice.value));
        self.distinct(&format!("{path}.units"), field.units.iter().map(|unit| &unit.name));
        for unit in &field.units {
            self.demand(
                unit.factor > Decimal::ZERO,
                &format!("{path}.units.{}.factor", unit.name),
                "factor-not-positive",
            );
            self.text(&format!("{path}.units.{}.dimension", unit.name), [&unit.dimension], 60);
        }
        let keys: Vec<&str> = field.choices.iter().map(|choice| choice.value.as_str()).collect();
        self.among(&format!("{path}.replaces"), field.replaces.values(), &keys);
    }
}
