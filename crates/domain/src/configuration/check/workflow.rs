//! Roles, the lifecycle and approval policies.

use super::{Checker, role_names, type_names};
use crate::Problem;
use crate::access::{Grant, Operation, Role};
use crate::configuration::follow::names_member;
use crate::configuration::{ADMIN, Definition};
use crate::lifecycle::{Action, PERMITTED, State};
use crate::model::{CODE, NAME};
use crate::rules::governance::approving_roles;

const MAX_ROLES: usize = 100;
const MAX_STEPS: usize = 10;
const MAX_NEEDED: usize = 20;

impl Checker<'_> {
    pub(super) fn roles(&mut self) {
        let next = self.next;
        self.at_most("roles", next.roles.len(), MAX_ROLES);
        self.names("roles", next.roles.iter().map(|role| &role.name));
        let admin = next.role(ADMIN).map(|role| Role { label: None, ..role.clone() });
        let is_unbound = next.workflow.line_roles.iter().all(|role| role != ADMIN);
        self.demand(admin.as_ref() == Definition::standard().role(ADMIN) && is_unbound, "roles.admin", "admin-fixed");
        self.among("workflow.line_roles", &next.workflow.line_roles, &role_names(next));
        for role in &next.roles {
            let path = format!("roles.{}", role.name);
            self.label(&format!("{path}.label"), &role.label);
            role.grants
                .iter()
                .enumerate()
                .for_each(|(index, grant)| self.grant(&format!("{path}.grants[{index}]"), role, grant));
            for (key, entries) in [("hidden_fields", &role.hidden_fields), ("read_only_fields", &role.read_only_fields)]
            {
                for entry in entries.iter().filter(|entry| !names_member(&next.types, entry)) {
                    self.refuse(&format!("{path}.{key}"), Problem::new("unknown-member").value(entry));
                }
            }
            // Every link, message and audit entry shows these two.
            let hides_name = next.types.iter().any(|of| role.hides(&of.name, NAME) || role.hides(&of.name, CODE));
            self.demand(!hides_name, &format!("{path}.hidden_fields"), "name-stays-visible");
        }
    }

    fn grant(&mut self, path: &str, role: &Role, grant: &Grant) {
        let mut known = type_names(self.next);
        self.among(&format!("{path}.types"), grant.types.iter().flatten(), &known);
        let earlier = self.before.roles.iter().flat_map(|role| &role.grants).flat_map(|grant| &grant.except_types);
        known.extend(earlier.map(String::as_str).filter(|name| self.next.find_type(name).is_none()));
        self.among(&format!("{path}.except_types"), &grant.except_types, &known);
        // The answer to any operation shows the object.
        let alone = Role { grants: vec![grant.clone()], ..role.clone() };
        let is_blind = |type_name: &str, state| {
            grant.operations.iter().any(|operation| alone.allows(*operation, type_name, Some(state)))
                && !role.allows(Operation::Read, type_name, Some(state))
        };
        if let Some(of) =
            self.next.types.iter().find(|of| State::ALL.into_iter().any(|state| is_blind(&of.name, state)))
        {
            self.refuse(path, Problem::new("grant-needs-read").label("types", &of.plural));
        }
    }

    pub(super) fn lifecycle(&mut self) {
        let (next, rows) = (self.next, &self.next.lifecycle.0);
        self.distinct("lifecycle", &Vec::from_iter(rows.iter().map(|row| row.action.to_string())));
        for row in rows {
            let path = format!("lifecycle.{}", row.action);
            let permitted = PERMITTED.iter().find(|permitted| (permitted.action, permitted.to) == (row.action, row.to));
            let is_permitted = |from: &State| {
                permitted.is_some_and(|one| one.always_from.contains(from) || one.also_from.contains(from))
            };
            for from in row.from.iter().filter(|from| !is_permitted(from)) {
                let problem = Problem::new("transition-forbidden").label("action", row.action.label());
                self.refuse(&path, problem.label("from", from.label()).label("to", row.to.label()));
            }
            self.demand(!row.from.is_empty(), &format!("{path}.from"), "required");
            self.among(&format!("{path}.roles"), &row.roles, &role_names(next));
            match permitted.map(|one| one.by_system) {
                Some(true) => self.demand(row.roles.is_empty(), &format!("{path}.roles"), "transition-by-system"),
                _ => self.demand(!row.roles.is_empty(), &format!("{path}.roles"), "required"),
            }
        }
        let always = PERMITTED.iter().flat_map(|one| one.always_from.iter().map(|from| (one.action, *from)));
        let for_strict_links = next.settings.strict_links.then_some((Action::Validate, State::Approved));
        for (action, from) in
            always.chain(for_strict_links).filter(|(action, from)| next.lifecycle.find(*from, *action).is_none())
        {
            let problem = Problem::new("transition-needed").label("action", action.label()).label("from", from.label());
            self.refuse(&format!("lifecycle.{action}"), problem);
        }
    }

    pub(super) fn policies(&mut self) {
        let next = self.next;
        for (index, policy) in next.workflow.policies.iter().enumerate() {
            let path = format!("workflow.policies[{index}]");
            self.among(&format!("{path}.types"), policy.types.iter().flatten(), &type_names(next));
            self.demand(policy.steps.is_empty() || !policy.approve_automatically, &path, "steps-unused");
            self.at_most(&format!("{path}.steps"), policy.steps.len(), MAX_STEPS);
            self.names(&format!("{path}.steps"), policy.steps.iter().map(|step| &step.name));
            for step in &policy.steps {
                let path = format!("{path}.steps.{}", step.name);
                self.label(&format!("{path}.label"), [&step.label]);
                self.text(&format!("{path}.users"), &step.users, 100);
                self.distinct(&format!("{path}.users"), &step.users);
                for role in step.roles.iter().filter(|role| !approving_roles(next).contains(&role.as_str())) {
                    self.refuse(&format!("{path}.roles"), Problem::new("role-cannot-approve").value(role));
                }
                let max = if step.roles.is_empty() && !step.users.is_empty() { step.users.len() } else { MAX_NEEDED };
                if step.needed > max {
                    self.refuse(&format!("{path}.needed"), Problem::new("above-maximum").text("max", max));
                } else if step.needed == 0 {
                    self.refuse(&format!("{path}.needed"), Problem::new("below-minimum").text("min", 1));
                }
            }
        }
    }
}
