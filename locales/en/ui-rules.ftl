## Values

ui-rule-choose = Choose…
ui-rule-add-value = Add…
ui-rule-type-value = Type, then Enter
ui-rule-use-code = Use “{ $code }” as a code
ui-rule-and = and
ui-rule-range-from = { $label }, from
ui-rule-range-to = { $label }, to

## Kinds

ui-rule-kind-help = What should this rule do?
ui-rule-kind-change-help = Whatever does not fit the new kind is removed. Undo brings it back.
ui-rule-change-kind = Change kind
ui-rule-about-pricing = Lowers a price or adds an allowance.
ui-rule-about-eligibility = Says who may buy.
ui-rule-about-relationship = Says what goes together.
ui-rule-about-recommendation = Suggests what else to buy.
ui-rule-about-governance = Checks changes to the catalogue.
ui-rule-about-event = Answers an event in another system.
ui-rule-example-pricing = 10% off for customers under 26
ui-rule-example-eligibility = Long contracts only for adults
ui-rule-example-relationship = Fibre needs a router
ui-rule-example-recommendation = Offer TV to fibre customers
ui-rule-example-governance = A price cut above 20% needs the owner’s approval
ui-rule-example-event = 30 extra minutes on buying a second plan
ui-rule-scope = Applies to
ui-rule-scope-all = Everything in the catalogue
ui-rule-scope-limit = Limit to…
ui-rule-message-eligibility = Reason given to those who may not buy
ui-rule-message-relationship = Explanation when the rule is broken
ui-rule-message-recommendation = Reason given to the customer
ui-rule-message-governance = Message to whoever makes the change
ui-rule-message_help-eligibility = Such as “This contract needs a customer of 18 or over.”
ui-rule-message_help-relationship = Such as “Fibre only works with our router.”
ui-rule-message_help-recommendation = Left empty, the rule’s name is shown.
ui-rule-message_help-governance = Shown with a refusal, and noted with an automatic decision.

## Conditions

ui-rule-when = When
ui-rule-when-eligible = Who may buy
ui-rule-when-always = Always
ui-rule-when-anyone = Anyone, until you add a condition
ui-rule-builder = Builder
ui-rule-expression = Expression
ui-rule-expression-help = Ctrl+Space lists the facts and functions. Put text and dates in double quotes.
ui-rule-completions = Suggestions
ui-rule-finish-lines = A condition in the builder is not finished. Complete or remove it to see the expression.
ui-rule-junction = How the conditions combine
ui-rule-junction-all = All of these
ui-rule-junction-any = Any of these
ui-rule-junction-none = None of these
ui-rule-add-line = Add condition
ui-rule-add-group = Add group
ui-rule-remove-line = Remove the condition on { $fact }
ui-rule-remove-group = Remove group
ui-rule-find-fact = Find a fact or characteristic
ui-rule-operator-of = Comparison for { $fact }
ui-rule-value-of = Value for { $fact }

## Outcomes

ui-rule-then = Then
ui-rule-then-eligible = Those who meet the condition may buy, and nobody else.
ui-rule-table-eligible = Whoever matches no row may not buy.
ui-rule-outcome-form = Form of the outcome
ui-rule-one-outcome = One outcome
ui-rule-no-table = Condition only
ui-rule-table = Table
ui-rule-effect = Effect
ui-rule-add-effect = Add outcome
ui-rule-add-otherwise = Add what happens otherwise
ui-rule-refuse-help = The change is stopped, with the message below.
ui-rule-calculate = Calculate with an expression
ui-rule-choose-field-first = Choose the field first.
ui-rule-choose-event-first = Choose the event first.
ui-rule-source-carried = As in the causing event
ui-rule-source-fixed = A fixed value
ui-rule-source-fact = Same as { $fact }
ui-rule-default-applies_to = The main price
ui-rule-default-currency = Any currency
ui-rule-default-periods = No end
ui-rule-default-price = Any name
ui-rule-default-score = The priority

## Decision tables

ui-rule-table-dropped = The table was removed. Undo brings it back.
ui-rule-policy = Which rows count
ui-rule-policy-first = The first matching row counts
ui-rule-policy-collect = Every matching row counts
ui-rule-shared = For all rows
ui-rule-any = Any
ui-rule-match-any = Match any value
ui-rule-clear-cell = Clear
ui-rule-cell-done = Done
ui-rule-row = Row
ui-rule-row-number = Row { $row }
ui-rule-column-number = Column { $column }
ui-rule-rows =
    { $count ->
        [one] { $count } row
       *[other] { $count } rows
    }
ui-rule-row-actions = Actions for row { $row }
ui-rule-move-up = Move up
ui-rule-move-down = Move down
ui-rule-duplicate-row = Duplicate
ui-rule-add-row = Add row
ui-rule-add-input = Add condition column
ui-rule-add-output = Add outcome column
ui-rule-remove-column = Remove the column { $name }
ui-rule-paste = Paste from a spreadsheet
ui-rule-paste-cells = Cells
ui-rule-paste-help = Copy the cells with their headings. A cell can say “under 26”, “5–9”, “10+” or “not Web”. An empty one matches anything.
ui-rule-paste-heading = The first row holds headings
ui-rule-paste-mode-append = Add below the existing rows
ui-rule-paste-mode-replace = Replace the table
ui-rule-paste-add = Add rows
ui-rule-paste-replace = Replace rows
ui-rule-paste-read =
    { $count ->
        [one] { $count } row is ready.
       *[other] { $count } rows are ready.
    }
ui-rule-leave-out = Leave out
ui-rule-more-problems = And { $count } more.

## Beside the form

ui-rule-summary = In plain words
ui-rule-summary-no-kind = Choose a kind, and the rule is put into words here.
ui-rule-summary-unfinished = The summary returns once every value is filled in and valid.
ui-rule-try = Try it
ui-rule-try-title = Try “{ $name }”
ui-rule-delete = Delete
ui-rule-delete-text = It will be deleted for good.
ui-rule-deleted = Deleted “{ $name }”
ui-rule-not-shown = Can be seen in the editor
