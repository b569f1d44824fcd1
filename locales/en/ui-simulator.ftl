## The customer

ui-sim-currency = Currency
ui-sim-own-currency = The offering’s own
ui-sim-usage = Usage
ui-sim-usage-of = Usage: { $name }
ui-sim-usage-new = Usage to add
ui-sim-usage-new-help = The name or unit of a usage price, such as GB.
ui-sim-add = Add
ui-sim-anyone = None chosen
ui-sim-reset = Reset
ui-sim-needed = A rule needs this.
ui-sim-customer-update = Save changes
ui-sim-customer-save = Save as a new sample customer
ui-sim-customer-save-help = Your colleagues can choose this customer too. The date is not saved.
ui-sim-list-empty = Create one here, or save one from the simulator.

## The simulator

ui-sim = Simulator
ui-sim-open = Open in the simulator
ui-sim-tab-customer = Customer
ui-sim-tab-event = Event
ui-sim-tab-change = Catalogue change
ui-sim-drafts = Include drafts
ui-sim-edition-live = Showing the live catalogue
ui-sim-edition-drafts = Showing the newest drafts as if they were live
ui-sim-result = Result
ui-sim-unread = A number could not be read. Correct it to go on.
ui-sim-stale = The results shown are for your earlier inputs.
ui-sim-errors =
    { $count ->
        [one] A rule failed, so this result cannot be relied on.
       *[other] { $count } rules failed, so this result cannot be relied on.
    }
ui-sim-status-fired = Fired
ui-sim-status-not_fired = Did not fire
ui-sim-status-passed = Passed
ui-sim-status-refused = Refused
ui-sim-status-set_aside = Set aside
ui-sim-status-error = Failed
ui-sim-rule-for = for { $name }
ui-sim-rows =
    { $count ->
        [one] row { $rows }
       *[other] rows { $rows }
    }
ui-sim-no-rules = No rule concerns this.

## Offerings and the basket

ui-sim-search = Search offerings
ui-sim-no-offerings = No offering is on sale. Include drafts to try those that are not launched yet.
ui-sim-page = { $from }–{ $to } of { $total }
ui-sim-previous = Previous page
ui-sim-next = Next page
ui-sim-eligible = Eligible
ui-sim-ineligible = Not eligible
ui-sim-undecided = Could not be decided
ui-sim-put-in = Add { $name } to the basket
ui-sim-take-out = Take { $name } out of the basket
ui-sim-follow = Follow the recommendation of { $name }
ui-sim-no-recommendations = Nothing is recommended.
ui-sim-instead = instead of { $names }
ui-sim-selling-up_sell = as a step up
ui-sim-selling-cross_sell = in addition
ui-sim-basket-empty = The basket is empty
ui-sim-basket-empty-text = Add an offering to see its price step by step, its cost over the term, and the rules behind both.
ui-sim-basket-valid = This basket can be sold.
ui-sim-basket-invalid = This basket cannot be sold.
ui-sim-basket-open = It could not be decided whether this basket can be sold.
ui-sim-basket-rules = Relationship and recommendation rules
ui-sim-replaces = “{ $by }” replaces the subscription to “{ $held }”.
ui-sim-without-failed = These amounts leave out the rule that failed.
ui-sim-list-price = List price
ui-sim-final-price = Final price
ui-sim-schedule = Month by month
ui-sim-schedule-chart = A chart of the cost in each month. The figures follow.
ui-sim-every-month = Show every month
ui-sim-month = Month
ui-sim-from = From
ui-sim-phase = Phase
ui-sim-phase-trial = Trial
ui-sim-phase-discount = Discount
ui-sim-phase-regular = Regular
ui-sim-amount-recurring = Recurring
ui-sim-amount-one_time = One-time
ui-sim-amount-usage = Usage
ui-sim-amount-total = Total
ui-sim-until = until { $date }
ui-sim-in-month = month { $from }
ui-sim-in-months = months { $from }–{ $to }
ui-sim-a-month = { $amount } a month
ui-sim-term-total = Total over the term

## Events and catalogue changes

ui-sim-actions = Actions
ui-sim-no-actions = This event calls for no action.
ui-sim-event-title = Event { $number }: { $name }
ui-sim-raised-by = Raised by { $event }
ui-sim-no-triggers = There are no triggers
ui-sim-no-triggers-text = An administrator declares them in Settings.
ui-sim-change = The change
ui-sim-subject-choose = Choose an object
ui-sim-subject-none = Without one, the change is to a new, empty offering.
ui-sim-subject-compared = It is compared with what is on sale. Nothing is saved.
ui-sim-suppose = What if
ui-sim-suppose-help = This is what the rules read. Change a value to see what they would do.
ui-sim-suppose-none = The rules read nothing else about this change.
ui-sim-real-values = Use the real values
ui-sim-change-allowed = No rule refuses this change.
ui-sim-change-refused = This change would be refused.
ui-sim-change-stopped = This change would be stopped until the rule is mended.
ui-sim-fills = Filled in by rules

## Scenarios

ui-scenario-save = Save as scenario
ui-scenario-save-help = It keeps this customer and basket, and expects the results that you see now.
ui-scenario-save-drafts = It expects the results that you see now, which include drafts. On the live catalogue it may fail until they are launched.
ui-scenario-update = Update expectations
ui-scenario-update-help = Saves the customer, basket and results shown.
ui-scenario-close = Close the scenario
ui-scenario-passed = Passed
ui-scenario-failed = Failed
ui-scenario-broken = Could not run
ui-scenario-passed-then = It passed at submission, so something else has changed since.
ui-scenario-failed-then = It failed at submission, and passes now.
ui-scenario-count = { $passed } of { $count } passed
ui-scenario-mismatch = { $what }: expected { $expected }, now { $found }
ui-scenario-aspect-eligible = { $name }
ui-scenario-aspect-recurring = { $name }, recurring
ui-scenario-aspect-one_time = { $name }, one-time
ui-scenario-aspect-term = { $name }, over the term
ui-scenario-aspect-basket_valid = The basket
ui-scenario-aspect-recommended = Recommendations
ui-scenario-eligible = eligible
ui-scenario-ineligible = not eligible
ui-scenario-sellable = sellable
ui-scenario-unsellable = not sellable
ui-scenario-undecided = undecided
ui-scenario-nothing = none
ui-scenario-not-blocking = A failing scenario does not stop the submission. The approver sees it too.
ui-scenario-empty = No scenarios yet
ui-scenario-empty-text = Fill a basket in the simulator and save it as a scenario. It then warns you when a change would alter the result.
ui-scenario-help = Scenarios also run when a rule or offering that concerns them is submitted, and the approver sees how they came out.
ui-scenario-delete-text = Submissions will no longer be tested against it.
ui-scenario-deleted = Deleted “{ $name }”
ui-edit-name = Edit { $name }
ui-delete-name = Delete { $name }
ui-delete = Delete

## The rule check

ui-check = Rule check
ui-check-clear =
    { $count ->
        [one] Nothing wrong in the one rule
       *[other] Nothing wrong in { $count } rules
    }
ui-check-no-rules = There are no rules to check
ui-check-count =
    { $count ->
        [one] One warning. Rules checked: { $rules }
       *[other] { $count } warnings. Rules checked: { $rules }
    }
ui-check-help = The check looks for conditions that can never hold, table rows that overlap or are never reached, and rules that leave something impossible to sell.

## Submission and review

ui-review-summary = What this rule does
ui-sign-offs-needed = Needs approval from
ui-sign-off-rule = by the rule “{ $rule }”
ui-sign-off-given = Approved by { $name }, { $when }
ui-sign-off-open = Waiting
ui-sign-off-stays = Your approval will be noted. It stays pending until the others have approved too.
ui-sign-off-noted = Your approval is noted. “{ $name }” stays pending until the others have approved too.
ui-auto-approve = The rule “{ $rule }” would approve it automatically.
ui-auto-reject = The rule “{ $rule }” would reject it automatically.
ui-auto-approved = “{ $name }” was submitted, and a rule approved it.
ui-auto-rejected = “{ $name }” was submitted, and a rule rejected it.

## Rule facts, in Settings

ui-facts = Rule facts
ui-facts-list-attributes = Customer attributes
ui-facts-list-triggers = Triggers
ui-facts-help-attributes = What rules can know about a customer, beyond age, segment, country and subscriptions.
ui-facts-help-triggers = Events in other systems that event rules can answer.
ui-facts-add-attributes = Add attribute
ui-facts-add-triggers = Add trigger
ui-facts-add-fact = Add fact
ui-facts-none = None yet.
ui-facts-fact = Fact { $number }
ui-facts-fact-help = A fact is something that the other system says about the event.
ui-facts-of-trigger = Facts
ui-facts-label = Label
ui-facts-name = Technical name
ui-facts-name-help = For other systems: a to z, digits and _.
ui-facts-kind = Kind
ui-facts-kind-text = Text
ui-facts-kind-number = Number
ui-facts-kind-boolean = Yes or no
ui-facts-kind-date = Date
ui-facts-kind-list = Several values
ui-facts-values = Possible values
ui-facts-any = Any text
ui-facts-listed = From a list
ui-facts-catalogue = From the catalogue: { $types }
ui-facts-choices = Choices
ui-facts-choices-help = One on each line.
ui-facts-delete-text = Rules will no longer be able to use it. It cannot be deleted while a rule, sample customer or scenario does.
ui-facts-in-use = It was not deleted, because these use it:
