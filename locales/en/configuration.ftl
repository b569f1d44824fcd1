### Shaping a tenant: its model, roles, workflow, texts and theme.

## Names

event-configuration_update = Configuration changed
event-migrate = Adapted to a new model version
any-approver = any approver
demo-operator = Broadband and mobile operator
demo-mobile = German mobile operator
demo-cloud = Arabic cloud host
kind-text = Text
kind-translatable_text = Translatable text
kind-integer = Whole number
kind-decimal = Decimal number
kind-money = Money
kind-quantity = Quantity
kind-boolean = Yes or no
kind-date = Date
kind-choice = One choice
kind-multi_choice = Several choices
kind-records = Child records
kind-prices = Prices
kind-condition = Condition
kind-outcome = Outcome
kind-decision_table = Decision table
kind-situation = Customer and sale
part-settings = Workspace settings
part-lifecycle = Lifecycle
part-workflow = Approvals and line-bound roles
part-policies = Approval policies
part-line_roles = Roles that are limited to their lines of business
part-navigation = Navigation
part-role_screens = Screens of roles
part-declarations = Customer attributes and triggers
part-content_languages = Content languages
part-languages = Languages
part-messages = Texts
part-theme = Theme

## What a version changes

problem-change-type-added = New type: { $type }.
problem-change-type-removed = Type removed: { $type }.
problem-change-type = { $type }: labels, defaults, order or checklist changed.
problem-change-screen = { $type }: screen changed.
problem-change-field-added = { $type }: new field “{ $member }”.
problem-change-link-added = { $type }: new link “{ $member }” to { $target }.
problem-change-renamed = { $type }: “{ $member }” gets the key { $to } in place of { $from }.
problem-change-kind = { $type }: “{ $member }” changes from “{ $from }” to “{ $to }”.
problem-change-limits = { $type }: “{ $member }” has other limits or choices.
problem-change-removed = { $type }: “{ $member }” is removed.
problem-change-extracted = { $type }: the values of “{ $member }” become links to { $target }.
problem-change-folded = { $type }: the link “{ $member }” is folded into the field “{ $to }”.
problem-change-role-added = New role: { $role }.
problem-change-role-removed = Role removed: { $role }.
problem-change-role = Role changed: { $role }.
problem-change-action-added = New action: { $action }.
problem-change-action-removed = Action removed: { $action }.
problem-change-action = Action changed: { $action }.
problem-change-part = Changed: { $part }.
problem-change-base = Builds on version { $version } of the base model { $base }.
problem-change-base-left = No longer builds on a base model.

## Losses and warnings

problem-loss-unconfirmed = Nothing was changed, because data or rules would be lost ({ $count } in all). Put that right first, or confirm the loss.
problem-value-lost = { $name } loses “{ $value }” in “{ $member }”.
problem-value-unfit = { $name } loses “{ $value }” in “{ $member }”. { $cause }
problem-value-taken = { $name } loses “{ $value }” in “{ $member }”, because an older object has the same.
problem-object-lost = { $name } is deleted with its type.
problem-rule-broken = { $name } would no longer work. { $cause }
problem-live-rule-broken = { $name } would no longer work, and is suspended. { $cause }
problem-fact-moved = It reads { $value }, which “{ $type }” no longer has while other types do.
problem-fact-changed = It reads { $value } of “{ $type }”, whose values are going to be written or counted differently.
problem-scope-lost = It applies by category, and “{ $type }” loses a link to categories.
problem-scope-gained = A rule for a category will also apply to what joins that category through “{ $member }”.
problem-role-in-use = These users lose the role “{ $role }”: { $users }.
problem-not-convertible = It cannot be converted without changing its meaning.
problem-several-values = There are several values, and room for one.
problem-translation-lost = It is a translation that has no place any more.
problem-nothing-of-that-name = No object, or more than one, has that name.
problem-required-later = “{ $member }” is required and has no default. Existing objects will need it when they are next submitted.
problem-hidden-values-listed = “{ $member }” is hidden from some roles. The link stays hidden, but they may be able to list the objects that its values become.
problem-step-short = The step “{ $step }” needs more people than can sign it now: { $needed } against { $count }.
problem-step-user-unfit = The step “{ $step }” names { $value }, who is no user with an approving role.
problem-text-unused = There is a text for “{ $value }”, which is neither a message nor a label.
problem-hint-idle = “{ $member }” takes no values from { $value }: that does not exist, or this key is in use already.
problem-shown-if-no-choice = This is shown only if “{ $member }” is { $value }, which is not one of its choices.
problem-replaced-choice-kept = { $value } is still a choice of “{ $member }”, so nothing replaces it.

## A faulty model

problem-bad-name = “{ $value }” is no key. Start with a small letter, and use at most { $max } of a–z, 0–9 and _.
problem-bad-key = “{ $value }” cannot be stored as a key. Use up to 60 of A–Z, a–z, 0–9, _ and -, and put the words in its label.
problem-bad-code-prefix = Use up to 10 of A–Z and 0–9.
problem-name-reserved = “{ $value }” already has a meaning in queries or rules. Choose another key.
problem-kind-reserved = Only rules and scenarios have fields of this kind.
problem-member-exists = This type already has “{ $value }”.
problem-type-fixed = Offerloom needs the type { $value }. You can take it out of the navigation instead.
problem-member-fixed = Offerloom needs this as it is in the standard model. You can reword it, or take it off the screen.
problem-links-fixed = Rules, scenarios and sample customers cannot have further links.
problem-from-base = This comes from the base model. You can reword it or add choices; anything else is changed there.
problem-one-prices-field = A type can have one field of prices.
problem-child-not-plain = A child record holds single values, not prices or further records.
problem-option-unused = This does not go with the field’s kind or its other options.
problem-factor-not-positive = A unit’s size has to be above zero.
problem-bad-pattern = “{ $value }” is not a regular expression that can be used.
problem-extract-needs-reference = A field can become a reference, but not a part.
problem-name-stays-visible = Objects are known by their name and code, so this cannot be hidden.
problem-unknown-member = No type has the field or link “{ $value }”.
problem-unknown-model-version = There is no such model version. The newest is { $newest }.
problem-configuration-clash = Someone else has changed this since you started. Discard your change to it, and make it again.

## Faulty roles and workflow

problem-admin-fixed = The administrator’s role cannot be limited or removed, so that nobody is locked out.
problem-grant-needs-read = To do anything with { $types }, a role also has to read them in those states.
problem-role-in-sign-on = Single sign-on gives out the role { $value }. Change that first.
problem-transition-forbidden = “{ $action }” cannot lead from “{ $from }” to “{ $to }”. Only what was approved goes on sale, and what has ended stays so.
problem-transition-needed = “{ $action }” has to stay possible from “{ $from }”.
problem-transition-by-system = Only the system takes this action.
problem-steps-unused = What is approved automatically passes no steps. Choose one or the other.
problem-role-cannot-approve = The lifecycle does not let the role { $value } approve.

## Faulty texts and themes

problem-message-malformed = This is not a well-formed message. Check its braces.
problem-message-names-unknown =
    This message has no { $value }. { $count ->
        [0] It takes no placeholders.
       *[other] It can use { $known }.
    }
problem-bad-colour = “{ $value }” is no colour. Write it as #rrggbb.
problem-not-an-image = This is no PNG, JPEG, WebP or SVG image.
problem-image-too-large = An image can have up to { $max } kB.
problem-image-not-inert = This SVG has “{ $value }”, which could run script or load something. Save it as a plain SVG or a PNG.

## Files and base models

problem-no-configuration-files = There are no configuration files in this.
problem-file-unknown = A configuration has no file of this name.
problem-file-missing = The file { $value } is missing.
problem-file-misnamed = A type’s file is named after its key, and this one says “{ $value }”.
problem-file-not-unicode = This is not UTF-8. Save the file in that encoding.
problem-archive-too-large = The archive holds more than { $max } MB.
problem-not-an-export = { $file } holds other files. Choose a new folder, or an earlier export.
problem-no-base-update = No update of a base model is waiting.
problem-base-circular = A tenant cannot build on itself, nor on a chain of { $max } or more.
problem-upload-other-model = This catalogue and the server’s tenant each have a configuration of their own. Export one and apply it to the other first.

## Refusals under a tenant’s own model and roles

problem-pattern-unmatched = “{ $value }” does not have the form { $pattern }.
problem-import-column-left-out = It matches no field, so it is left out.
problem-import-column-guarded = Your roles may not change this, so it is left out.
problem-link-target-taken = { $name } already belongs to another object.
problem-taken-unseen = “{ $value }” is already in use.
problem-used-unseen = Something that you may not see still uses it.
problem-prices-hidden = Your role does not show prices, so it cannot ask for quotes.
problem-governance-needs-all-fields = Governance rules can read every field, so they are for roles that see all fields.
problem-outside-own-lines = { $name } is not wholly within your lines of business: { $lines }.
problem-step-open = The step “{ $step }” is waiting for: { $who }. Approvals still needed: { $count }.
problem-signed-already = You have already approved this. { $cause }
problem-nothing-to-delegate = Only someone who can approve has anything to delegate.
problem-delegate-unfit = { $value } cannot stand in. Choose a colleague who works on the catalogue.

## The command line

cli-exported = Wrote model version { $version } to { $folder }.
cli-applied = Applied, as model version { $version }.
cli-not-applied = Dry run: model version { $version } is still in force.
cli-no-difference = Nothing differs from model version { $version }.
cli-objects-affected = Objects affected: { $count }
cli-objects-created = Objects created: { $count }
cli-losses = Losses, which need --confirm-loss: { $count }
cli-base-waiting = A version of the base does not fit this tenant, or would lose data. Its administrator decides, under Settings.
