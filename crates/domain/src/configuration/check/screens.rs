//! Screens and navigation, of the tenant and of its roles.

use super::{Checker, TEXT_CHARS, role_names, type_names};
use crate::Problem;
use crate::model::{CURRENCY, FieldKind, NAME, ObjectType, PRICE};
use crate::screen::{NavigationGroup, PAGES, Screen};

impl Checker<'_> {
    pub(super) fn screens(&mut self) {
        let next = self.next;
        next.types.iter().for_each(|of| self.screen(&format!("types.{}.screen", of.name), &of.screen, of));
        self.navigation("navigation", next.navigation.as_deref());
        self.among("role_screens", next.role_screens.keys(), &role_names(next));
        for (role, own) in &next.role_screens {
            self.navigation(&format!("role_screens.{role}.navigation"), own.navigation.as_deref());
            let path = format!("role_screens.{role}.screens");
            self.among(&path, own.screens.keys(), &type_names(next));
            for (of, screen) in own.screens.iter().filter_map(|(name, screen)| Some((next.find_type(name)?, screen))) {
                self.screen(&format!("{path}.{}", of.name), screen, of);
            }
        }
    }

    fn navigation(&mut self, path: &str, groups: Option<&[NavigationGroup]>) {
        let (groups, known) = (groups.unwrap_or_default(), [type_names(self.next), PAGES.into()].concat());
        for (index, group) in groups.iter().enumerate() {
            self.label(&format!("{path}[{index}].label"), [&group.label]);
            self.among(&format!("{path}[{index}].items"), &group.items, &known);
        }
        self.distinct(path, groups.iter().flat_map(|group| &group.items));
    }

    fn screen(&mut self, path: &str, screen: &Screen, object_type: &ObjectType) {
        self.label(&format!("{path}.icon"), [&screen.icon]);
        self.label(&format!("{path}.group"), [&screen.group]);
        let members: Vec<&str> = object_type.members().map(String::as_str).collect();
        let mut built_in = vec!["state"];
        built_in.extend(object_type.prices_field().map(|_| PRICE));
        self.among(&format!("{path}.filters"), &screen.filters, &[&members[..], &built_in].concat());
        built_in.extend(object_type.prices_field().map(|_| CURRENCY).into_iter().chain([
            "version",
            "updated_at",
            "updated_by",
        ]));
        let cells =
            object_type.fields.iter().filter(|field| !matches!(field.kind, FieldKind::Records | FieldKind::Prices));
        built_in.extend(cells.map(|field| field.name.as_str()));
        self.among(&format!("{path}.columns"), &screen.columns, &built_in);
        self.among(&format!("{path}.preview"), &screen.preview, &members);
        self.among(&format!("{path}.hidden"), &screen.hidden, &members);
        self.demand(screen.hidden.iter().all(|name| name != NAME), &format!("{path}.hidden"), "name-stays-visible");
        self.demand(screen.columns.iter().any(|name| name == NAME), &format!("{path}.columns"), "name-stays-visible");
        for (index, section) in screen.sections.iter().enumerate() {
            self.label(&format!("{path}.sections[{index}].label"), [&section.label]);
            self.among(&format!("{path}.sections[{index}].items"), &section.items, &members);
        }
        self.among(&format!("{path}.styles"), screen.styles.keys(), &members);
        for (name, style) in &screen.styles {
            let path = format!("{path}.styles.{name}");
            self.label(&format!("{path}.label"), &style.label);
            self.text(&format!("{path}.help"), &style.help, TEXT_CHARS);
            let suits =
                style.widget.is_none_or(|widget| object_type.field(name).is_some_and(|field| widget.suits(field)));
            self.demand(suits, &format!("{path}.widget"), "option-unused");
            let Some(test) = &style.shown_if else { continue };
            let others: Vec<&str> = members.iter().copied().filter(|other| other != name).collect();
            self.among(&format!("{path}.shown_if.field"), [&test.field], &others);
            let choices = object_type.field(&test.field).map_or(&[][..], |field| &field.choices);
            if !choices.is_empty() {
                for value in test.values.iter().filter(|value| choices.iter().all(|choice| choice.value != **value)) {
                    let problem = Problem::new("shown-if-no-choice").label("member", object_type.label_of(&test.field));
                    self.refuse(&format!("{path}.shown_if.values.{value}"), problem.value(value));
                }
            }
        }
    }
}
