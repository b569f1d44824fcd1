## Roles

ui-access-add = Add role
ui-access-name = Name
ui-access-name-taken = This name is already in use.
ui-access-name-long = Choose a shorter name.
ui-access-start-with = Start with
ui-access-blank = No rights at all
ui-access-copy-of = A copy of “{ $role }”
ui-access-copy = Copy
ui-access-rename = Rename
ui-access-rename-title = Rename “{ $role }”
ui-access-remove = Remove
ui-access-remove-title = Remove the role “{ $role }”?
ui-access-remove-unheld = Nobody holds this role.
ui-access-remove-holders = Once the change is applied, these people lose it: { $names }.
ui-access-remove-locks = Those who have no other role are then locked out: { $names }.
ui-access-remove-actions = Actions that no other role takes go to the administrator: { $actions }.
ui-access-remove-steps = These steps of approval depend on the role: { $steps }. Change them first, under Workflow.
ui-access-back = All roles
ui-access-fixed = Fixed
ui-access-new = New
ui-access-changed = Changed
ui-access-admin-fixed = This role’s rights cannot be limited, so that nobody is locked out. For a narrower one, make a copy.
ui-access-parts = Rights of the role
ui-access-nothing = Nothing yet. Begin with what it may read.

## A role’s types and states

ui-access-types = Types and states
ui-access-type = Type
ui-access-matrix-help = Each cell allows something in all states, in some or in none. Reading comes with everything else.
ui-access-all-types = All types
ui-access-all-except = All types except { $types }
ui-access-later = Types added later
ui-access-only-states =
    { $count ->
        [one] Only in the state { $states }
       *[other] Only in the states { $states }
    }
ui-access-cell = { $type }: { $operation }
ui-access-chosen-states = Or only in these states
ui-access-extent-all = All states
ui-access-extent-none = Not allowed
ui-access-extent-mixed = Varies
ui-access-extent-some =
    { $count ->
        [one] { $count } state
       *[other] { $count } states
    }
ui-access-operation-read = Read
ui-access-operation-history = History
ui-access-operation-create = Create
ui-access-operation-update = Edit
ui-access-operation-delete = Delete
ui-access-operation-transition = Change state
ui-access-about-read = Find and open objects. Taking a state away here takes it from the whole row.
ui-access-about-history = See who changed what, and review submissions.
ui-access-about-create = Create, import and clone. New objects start as “In progress”, so that state is the one that counts.
ui-access-about-update = Change drafts. In other states, editing opens a new version.
ui-access-about-delete = Delete drafts for good.
ui-access-about-transition = Move objects on from these states, with the actions that are ticked under “Actions”.

## A role’s fields, actions and powers

ui-access-members = Fields and links
ui-access-members-help = What is hidden is also left out of search, history, export and the API. Name and code are always visible.
ui-access-members-unwritten = The role neither creates nor edits this type, so it only reads what is visible.
ui-access-no-types = The role reads no type yet
ui-access-no-types-text = Let it read one under “Types and states”, and its fields appear here.
ui-access-type-limited = { $type } ({ $count } limited)
ui-access-link = Link
ui-access-right-editable = Editable
ui-access-visible = Visible
ui-access-right-read_only = Read-only
ui-access-right-hidden = Hidden
ui-access-everywhere = Use for all types
ui-access-everywhere-for = Use for all types: { $member }
ui-access-member-of = { $member } ({ $type })
ui-access-required-limited = This is required, so someone else will have to fill it in.
ui-access-no-governance = A role with hidden fields sees no governance rules, since those can quote any field.
ui-access-actions = Actions
ui-access-actions-help = An action works on the types, and from the states, for which the role also has “Change state”.
ui-access-action-idle = No effect yet: the role lacks “Change state” in the states that this starts from.
ui-access-action-blind = To open a review, the role also needs “History” for what is pending approval.
ui-access-powers = Powers
ui-access-powers-and-limits = Powers and limits
ui-access-power-administer = Administer the workspace
ui-access-power-administer-help = Manages users, tokens and all settings, roles included. Whoever has this can give themselves every other right.
ui-access-power-audit = Read the audit trail
ui-access-power-audit-help = Sees who did what, and when, across the workspace.
ui-access-line-bound = Limited to the user’s lines of business
ui-access-line-bound-help = Changes and approves only within the lines that its holder is given under Users. Reading is not limited, nor is a user without any line.
ui-access-line-bound-summary = Changes and approves only within the user’s own lines

## A user’s lines of business

ui-lines = Lines of business
ui-lines-unknown = A line that is gone or not visible
ui-lines-none-yet = The catalogue has no lines of business yet.
ui-lines-unlimited = With no line chosen, this user is not limited, and works in all lines of business.
ui-lines-limited = The user reads all lines, but changes and approves only in those chosen. This limits: { $roles }.
ui-lines-other-roles = What their other roles allow is not limited.
ui-lines-only = Limited to: { $lines }
ui-lines-all = Not limited to a line of business

## Delegation

ui-delegation-start = Delegate…
ui-delegation-own-title = Delegate your approvals
ui-delegation-of = Delegate the approvals of { $name }
ui-delegation-help = The stand-in approves and rejects with the approver’s rights, sees no more than before, and cannot pass this on. The approver can still decide too.
ui-delegation-colleague = Stand-in
ui-delegation-choose = Choose a colleague
ui-delegation-first = First day
ui-delegation-first-help = Leave empty to start now.
ui-delegation-last = Last day
ui-delegation-last-help = Leave empty for no end.
ui-delegation-confirm = Delegate
ui-delegation-end = End delegation
ui-delegation-saved = Approvals are delegated to { $name }
ui-delegation-ended = The delegation has ended
ui-delegation-notice = Your approvals are delegated to { $name }.
ui-delegation-to = Approvals are delegated to { $name }.
ui-delegation-open = This holds until it is ended.
ui-delegation-from = This holds from { $first }.
ui-delegation-until = The last day is { $last }.
ui-delegation-between = This holds from { $first } to { $last }.
ui-delegation-standing-in = You are standing in for { $names }.

## The lifecycle

ui-flow-parts = Parts of the workflow
ui-flow-lifecycle = Lifecycle
ui-flow-diagram = Diagram of the lifecycle
ui-flow-help = Select an arrow to change its action. Dashed arrows happen by themselves. Only arrows that keep the lifecycle safe are offered: whatever goes on sale was approved, only drafts are edited, and nobody revives what has ended.
ui-flow-arrow = { $action }: from { $from } to { $to }
ui-flow-unused = Not used
ui-flow-selected = Selected action
ui-flow-action = Action
ui-flow-left-out = { $action } (not used)
ui-flow-to = Leads to
ui-flow-exists = Use this action
ui-flow-needs-reason = Needs a reason
ui-flow-from = Starts from
ui-flow-roles = Who may take it
ui-flow-absent = This action is not part of the lifecycle. Switch it on to choose its states and roles.
ui-flow-always-from = Every lifecycle needs this action, starting from: { $states }.
ui-flow-last-state = An action needs a state to start from. To do without it, switch it off.
ui-flow-last-role = No other role takes this action.
ui-flow-role-in-steps = Steps of approval name this role: { $steps }.
ui-flow-locked = { $role }: { $why }
ui-flow-idle = No effect for roles that lack “Change state” in these states: { $roles }. Give it to them under Roles.
ui-flow-system-expire = No role takes this action. It happens when an object’s end date has passed.
ui-flow-system-reinstate = No role takes this action. It brings back what left the sale only together with another object, once that is launched again.
ui-flow-strict-links = The workspace links only to active parts, which needs this action.

## Approval policies

ui-policy-all = Approval policies
ui-policy-help = For each type, the first policy that covers it counts. A change also reaches what is already waiting.
ui-policy-add = Add policy
ui-policy-remove = Remove the policy “{ $name }”
ui-policy-move-up = Move “{ $name }” up
ui-policy-move-down = Move “{ $name }” down
ui-policy-untitled = New policy
ui-policy-rest = All other types
ui-policy-plain = Without a policy, one approval is enough.
ui-policy-types = Applies to
ui-policy-chosen-types = Chosen types
ui-policy-no-types = Choose at least one type, or this policy does nothing.
ui-policy-idle = This policy never counts, because those above it cover all its types.
ui-policy-taken = A policy above this one already covers: { $types }.
ui-policy-approve = Approve automatically
ui-policy-approve-help = A submission is approved at once, unless a rule asks for someone.
ui-policy-approve-or-steps = A policy either has steps or approves automatically.
ui-policy-launch = Launch automatically
ui-policy-launch-help = What is approved goes on sale at once.
ui-policy-unseen = With both on, whatever is submitted goes on sale without anyone looking at it.
ui-policy-flow = The way to the sale
ui-policy-flow-step = { $step }: { $needed } of { $count }
ui-policy-flow-one = One approval
ui-policy-flow-auto-approval = Automatic approval
ui-policy-flow-launch = Launch by hand
ui-policy-flow-auto-launch = Automatic launch
ui-policy-steps = Steps, in order
ui-policy-no-steps = Without steps, one approval by any approver is enough.
ui-policy-step-add = Add step
ui-policy-step-edit = Edit the step “{ $name }”
ui-policy-step-keep = Update step
ui-policy-step-example = For example Marketing or Finance
ui-policy-step-roles = Anyone with one of these roles
ui-policy-step-people = And these people
ui-policy-step-who-help = Only roles and people who may approve are listed. With none ticked, any approver can sign.
ui-policy-step-needed = Approvals needed
ui-policy-step-needed-help = Of the people who can sign it today. One person counts once, in whichever step.
ui-policy-step-short = Too few people can sign this step, so submissions would be stuck at it.
ui-policy-steps-short = One person counts once, and too few can sign all of these steps, so submissions would be stuck: { $steps }.
ui-policy-step-skippable = A rule may skip it
ui-policy-step-skippable-help = A governance rule can approve a submission only if all its steps may be skipped.

## Approving in steps

ui-signing-steps = Steps of approval
ui-signing-afterwards = Still open after your approval
ui-signing-awaits = Waiting for: { $step }
ui-signing-status-done = Done
ui-signing-status-open = Waiting
ui-signing-status-later = Later
ui-signing-count = { $given } of { $needed }
ui-signing-anyone = Any approver
ui-signing-missing =
    { $count ->
        [one] Needs { $count } approval from: { $who }
       *[other] Needs { $count } approvals from: { $who }
    }
ui-signing-given-for = Approved by { $name } in place of { $principal }, { $when }
ui-signing-in-place-of = You decide on this in place of { $name }.
ui-signing-will-approve = It needs no approver, and will be approved automatically.
ui-signing-will-launch = Once approved, it goes on sale at once.
ui-after-approved = “{ $name }” was submitted, and approved automatically.
ui-after-straight-through = “{ $name }” was approved and launched automatically.
ui-after-launched = “{ $name }” is approved, and was launched automatically.
ui-after-launch-coming = “{ $name }” is approved. The server launches it once it has the approval.
ui-after-launch-failed = “{ $name }” is approved, but its automatic launch failed.
ui-after-left-pending = “{ $name }” was submitted. It could not be approved automatically, and waits for an approver.
