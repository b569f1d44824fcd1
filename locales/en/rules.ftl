### Rules in words: their facts, tests, outcomes and problems. Only the core reads these.

## Facts

fact-group-customer = Customer
fact-group-context = Circumstances
fact-group-basket = Basket
fact-group-offering = Offering
fact-group-item = What the rule is for
fact-group-event = Event
fact-group-change = The change
fact-group-object = The object, afterwards
fact-group-before = The object, before
fact-customer-age = Age
fact-customer-segment = Segment
fact-customer-country = Country
fact-customer-subscriptions = Subscriptions
fact-customer-products = Products held
fact-channel = Channel
fact-place = Place
fact-regions = Place or region
fact-date = Date
fact-quantity = Quantity
fact-basket-offerings = Offerings in the basket
fact-basket-products = Products in the basket
fact-basket-count = Number of items in the basket
fact-characteristic = Characteristic
fact-operation = Operation
fact-type = Type
fact-state = State
fact-roles = User’s roles
fact-user = User name
fact-source = Source
fact-change-price_cut = Price cut (%)
fact-change-price_rise = Price rise (%)
fact-change-fields = Changed fields
fact-change-count = Number of changed fields
fact-change-is_new = New object
fact-kind-number = a number
fact-kind-text = text
fact-kind-boolean = yes or no
fact-kind-date = a date
fact-kind-list = a list
trigger-purchase = Purchase
trigger-purchase-offering = Offering bought
operation-create = Create
operation-update = Edit
operation-delete = Delete
operation-submit = Submit
operation-approve = Approve
operation-launch = Launch
operation-validate = Validate for launch
operation-deactivate = Set inactive
operation-suspend = Suspend
operation-retire = Retire
operation-archive = Archive
operation-rework = Rework
operation-cancel = Cancel
operation-clone = Clone
source-app = The app
source-api = API or command line
source-import = Import

## Operators, in the builder

operator-is = is
operator-is_not = is not
operator-less =
    { $kind ->
        [date] is before
       *[other] is less than
    }
operator-at_most =
    { $kind ->
        [date] is on or before
       *[other] is at most
    }
operator-greater =
    { $kind ->
        [date] is after
       *[other] is more than
    }
operator-at_least =
    { $kind ->
        [date] is on or after
       *[other] is at least
    }
operator-between = is between
operator-one_of = is one of
operator-none_of = is none of
operator-contains = contains
operator-starts_with = starts with
operator-includes_any =
    { $kind ->
        [place] is one of
       *[other] include any of
    }
operator-includes_all = include all of
operator-includes_none =
    { $kind ->
        [place] is none of
       *[other] include none of
    }
operator-given = is known
operator-missing = is not known

## Tests, in a sentence

test-is = { $fact } is { $values }
test-is_not = { $fact } is not { $values }
test-less =
    { $kind ->
        [date] { $fact } is before { $values }
       *[other] { $fact } is less than { $values }
    }
test-at_most =
    { $kind ->
        [date] { $fact } is on or before { $values }
       *[other] { $fact } is at most { $values }
    }
test-greater =
    { $kind ->
        [date] { $fact } is after { $values }
       *[other] { $fact } is more than { $values }
    }
test-at_least =
    { $kind ->
        [date] { $fact } is on or after { $values }
       *[other] { $fact } is at least { $values }
    }
test-between = { $fact } is between { $values }
test-one_of = { $fact } is { $values }
test-none_of = { $fact } is not { $values }
test-contains = { $fact } contains { $values }
test-starts_with = { $fact } starts with { $values }
test-includes_any =
    { $kind ->
        [place] { $fact } is { $values }
       *[other] { $fact } include { $values }
    }
test-includes_all = { $fact } include { $values }
test-includes_none =
    { $kind ->
        [place] { $fact } is not { $values }
       *[other] { $fact } do not include { $values }
    }
test-given = { $fact } is known
test-missing = { $fact } is not known

## Outcomes, in the builder

outcome-eligible = Eligible
outcome-percent_off = Percent off
outcome-amount_off = Amount off
outcome-set_price = Set price
outcome-allowance = Extra allowance
outcome-unit = Unit
outcome-currency = Currency
outcome-per_unit = For each unit
outcome-applies_to = Applies to
outcome-price = Only the price named
outcome-period = Granted
outcome-periods = Number of periods
outcome-requires = Requires
outcome-excludes = Excludes
outcome-only_with = Goes only with
outcome-substitutes = Substitutes
outcome-choose = Choose from
outcome-min = At least
outcome-max = At most
outcome-up_sell = Up-sell to
outcome-cross_sell = Cross-sell
outcome-score = Score
outcome-refuse = Refuse
outcome-fill = Fill a field
outcome-value = Value
outcome-overwrite = Replace an existing value
outcome-decide = Decide automatically
outcome-approver_role = Require approval by a role
outcome-approver_user = Require approval by a person
outcome-notify = Send a notification
outcome-raise = Raise an event
outcome-facts = Facts of the event
outcome-applies_to-recurring = Recurring prices
outcome-applies_to-one_time = One-time prices
outcome-applies_to-usage = Usage prices
outcome-applies_to-all = All prices
outcome-period-day = Every day
outcome-period-week = Every week
outcome-period-month = Every month
outcome-period-quarter = Every quarter
outcome-period-year = Every year

## Outcomes, in a sentence

does-eligible =
    { $variant ->
        [yes] eligible
       *[other] not eligible
    }
does-percent_off = { $value }% off { $detail }
does-amount_off = { $value } off { $detail }
does-set_price = set { $detail } to { $value }
does-allowance =
    { $variant ->
        [day] { $value } extra { $detail } a day
        [week] { $value } extra { $detail } a week
        [month] { $value } extra { $detail } a month
        [quarter] { $value } extra { $detail } a quarter
        [year] { $value } extra { $detail } a year
       *[other] { $value } extra { $detail }
    }
does-requires = it requires { $value }
does-excludes = it cannot go with { $value }
does-only_with = it goes only with { $value }
does-substitutes = it can stand in for { $value }
does-choose = it takes { $detail } of { $value }
does-up_sell = suggest { $value } instead
does-cross_sell = suggest adding { $value }
does-refuse = refuse the change
does-fill =
    { $variant ->
        [yes] set “{ $value }” to { $detail }
       *[other] fill an empty “{ $value }” with { $detail }
    }
does-decide =
    { $variant ->
        [approve] approve it on submission
       *[other] reject it on submission
    }
does-approver_role = require approval by the role “{ $value }”
does-approver_user = require approval by { $value }
does-notify = send the notification “{ $value }”
does-raise =
    { $variant ->
        [yes] raise the event “{ $value }” ({ $detail })
       *[other] raise the event “{ $value }”
    }

## Sentences

say-decimal-mark = { "." }
say-date =
    { $day } { $month ->
        [m1] January
        [m2] February
        [m3] March
        [m4] April
        [m5] May
        [m6] June
        [m7] July
        [m8] August
        [m9] September
        [m10] October
        [m11] November
       *[m12] December
    } { $year }
say-names-inside = small
say-fact =
    { $group ->
        [offering] { $label } of the offering
        [item] { $label } of the item
        [before] { $label } before the change
       *[other] { $label }
    }
say-quoted = “{ $text }”
say-and = { $a } and { $b }
say-or = { $a } or { $b }
say-none = it is not so that ({ $tests })
say-yes = yes
say-no = no
say-nothing = none
say-expression = ({ $source })
say-found = { $test } (here: { $found })
say-met = Met: { $test }.
say-unmet = Not met: { $test }.
say-catch-all = Its table has a row that matches anything.
say-unconditional = It has no condition.
say-price =
    { $target ->
        [recurring] the recurring price
        [one_time] the one-time price
        [usage] the usage price
        [all] all prices
        [named] the price “{ $name }”
       *[other] the price
    }
say-how-many =
    { $bounds ->
        [exactly] exactly { $min }
        [min] at least { $min }
        [max] at most { $max }
       *[other] { $min } to { $max }
    }
say-per-unit = { $amount } a unit
say-in-currency = { $effect } in { $currency }
say-with-score = { $effect }, with the score { $score }
say-for-periods =
    { $count ->
        [one] { $effect } for the first period
       *[other] { $effect } for the first { $count } periods
    }
say-no-effect = nothing happens
say-see-table = as in the table
say-table-first =
    { $count ->
        [one] a table of one row decides
       *[other] the first of { $count } rows that matches decides
    }
say-table-collect =
    { $count ->
        [one] a table of one row decides
       *[other] each of { $count } rows that matches counts
    }
say-for = For { $names }.
say-for-all =
    { $kind ->
        [governance] For every change to the catalogue.
        [recommendation] For every customer.
       *[other] For every offering.
    }
say-on-event = On the event “{ $trigger }”.
say-if = If { $when }: { $then }.
say-always = Always: { $then }.
say-only-if = It can be bought only if { $when }.
say-otherwise = Otherwise: { $then }.

## Words that a pasted table may use

paste-any = any, all, anything
paste-not = not, except
paste-under = under, below, before
paste-over = over, above, after
paste-from = from
paste-to = to
words-percent_off = discount, discount percent, percent, percent discount
words-periods = periods, months

## Writing a rule

problem-unknown-fact = This kind of rule knows nothing called “{ $value }”. It knows: { $known }.
problem-unknown-trigger = There is no trigger “{ $value }”. Triggers: { $known }.
problem-unknown-code = No offering, bundle or product that fits here has the code “{ $value }”.
problem-not-a-condition = A condition is an expression, or blocks of “all”, “any”, “none” and tests with “fact”, “op” and “values”.
problem-too-many-values = This test takes at most { $max } values.
problem-expression-unexpected = “{ $value }” is not expected here.
problem-expression-ends-early = The expression is not finished.
problem-expression-one-equals = To compare, write == with two signs.
problem-expression-joiners = Join tests with “and”, “or” and “not”, in small letters.
problem-expression-needs-brackets = Write “not (a < b)” with brackets, and a range as “x in [18..25]”.
problem-expression-unsupported = Rules cannot use “{ $value }”.
problem-expression-unrepeatable = A rule cannot read the clock or use chance. For the day of the sale, use “date”.
problem-expression-unknown-function = There is no function “{ $value }”. Functions: { $known }.
problem-expression-arguments =
    { $count ->
        [one] “{ $value }” takes one value.
       *[other] “{ $value }” takes { $count } values.
    }
problem-expression-wrong-type = { $value } is { $found }, where { $wanted } is needed.
problem-expression-not-comparable = This is { $found }, which cannot be compared in this way.
problem-expression-too-complex = The expression is too complex. It may have { $operators } operators and { $depth } levels of brackets. Try a decision table.
problem-one-effect = Choose one of these, and use a second rule for the other: { $keys }.
problem-all-needs-percent = Only a percentage can apply to all prices at once.
problem-outcome-needs = “{ $key }” is needed too.
problem-value-or-expression = Give either a “value” or an “expression”.
problem-eligibility-has-no-outcome = An eligibility rule has only its condition, which must hold.
problem-event-rule-has-no-links = An event rule is for its trigger. Name offerings in its condition.
problem-rule-needs-trigger = Choose the trigger that the rule answers.
problem-rule-needs-condition = Say who may buy: the rule has no condition yet.
problem-rule-needs-outcome = Say what the rule does.
problem-row-needs-outcome = Say what row { $row } of the table does.
problem-table-needs-rows = The table has no rows yet.
problem-paste-unknown-column = Choose what this column holds, or leave it out.
problem-paste-ambiguous-name = Several objects are called “{ $value }”: { $objects }. Use the code.
problem-paste-unclear-currency = The currency of “{ $value }” is not clear. Write its code, or add a currency column.
problem-paste-disagrees = “{ $value }” disagrees with the column “{ $key }”.

## Declarations

problem-bad-declared-name = “{ $value }” cannot be a name here. Use up to 60 small letters from a to z, digits and _, start with a letter, and avoid words such as “and”.
problem-choices-unused = Only a text or a list can have choices or refer to a type, and not both.
problem-declaration-in-use = This would break { $name }: { $cause }

## The checker

problem-never-holds = The condition of “{ $rule }” can never hold on a day when the rule is valid.
problem-nobody-eligible = The condition of “{ $rule }” can never hold, so nobody could buy.
problem-row-never-matches = Row { $row } of “{ $rule }” can never match.
problem-row-unreachable =
    { $count ->
        [one] Row { $row } of “{ $rule }” is never reached: row { $rows } matches all its cases first.
       *[other] Row { $row } of “{ $rule }” is never reached: rows { $rows } match all its cases first.
    }
problem-rows-overlap =
    { $count ->
        [one] Row { $row } of “{ $rule }” overlaps row { $rows }, which wins where both match.
       *[other] Row { $row } of “{ $rule }” overlaps rows { $rows }, which win where they match too.
    }
problem-rows-add-up =
    { $count ->
        [one] Row { $row } of “{ $rule }” overlaps row { $rows }. Where both match, both apply.
       *[other] Row { $row } of “{ $rule }” overlaps rows { $rows }. Where several match, all of them apply.
    }
problem-code-not-in-catalogue = “{ $rule }” tests for “{ $value }”, which is not a code in the catalogue.
problem-events-may-circle = Events can go round in a circle through these rules: { $rules }.
problem-impossible-to-sell = { $name } cannot be sold in any basket. { $cause } Rules involved: { $rules }.
problem-requirement-not-on-sale = It needs “{ $other }”, which is not on sale.
problem-no-choice-works = No choice from these keeps to all the rules: { $group }.
problem-no-price-to-change = None of the offerings of “{ $rule }” has a price of that kind, name and currency.
problem-amount-in-any-currency = “{ $rule }” has an amount without a currency, so it is the same number in each of its offerings’ currencies.
problem-set-price-is-total = “{ $rule }” sets the total of a price that counts units. Choose “For each unit” if it is a unit price.
problem-wrong-operation = “{ $key }” works only on these operations, which the condition of “{ $rule }” rules out: { $operations }.
problem-rule-unfinished = “{ $rule }” is not ready: { $cause }
problem-check-incomplete = There are too many cases to check them all, so some warnings may be missing.

## Running a rule

problem-rule-failed = The rule “{ $rule }” failed: { $cause }
problem-fact-missing = It needs “{ $title }”, which was not given.
problem-division-by-zero = It divides by zero.
problem-no-result = A calculation has no result: a number is too large, or a date is out of range.
problem-amount-empty = The amount “{ $value }” is empty.
problem-amount-out-of-range = “{ $key }” comes to { $amount }, which is not possible.
problem-not-valid-yet = It is valid only from { $date }.
problem-no-longer-valid = It was valid until { $date }.
problem-row-refuses = Row { $row } of the rule’s table says no.
problem-no-row-matches = No row of its table matches.
problem-other-currency = It is for prices in { $currency }.
problem-no-such-price = The offering has no price that it is for.
problem-set-aside-by = It cannot be combined with “{ $rule }”, which comes first.
problem-partly-set-aside-by = On some prices or periods it gives way to “{ $rule }”.
problem-applies-later = It applies from period { $period }, once “{ $rule }” has ended.
problem-other-operation = It does nothing on this operation.
problem-event-cycle = The same event would be raised again and again: { $path }.
problem-events-too-deep = Events may lead to one another at most { $max } times: { $path }.
problem-too-many-events = One event may lead to at most { $max }.

## Selling

problem-id-or-code = Name the offering by either “id” or “code”.
problem-no-such-offering = No offering has the code “{ $value }”.
problem-not-an-offering = { $name } is not an offering.
problem-not-on-sale = It is not on sale: its state is “{ $state }”.
problem-no-price-in = It has no price in { $currency }.
problem-not-in-channel = It is not sold through this channel.
problem-not-for-segment = It is not for this segment.
problem-not-in-place = It is not sold in this place.
problem-may-not-use-drafts = Your role may not include drafts.
problem-unknown-in-catalogue = “{ $value }” is not in the catalogue.
problem-usage-unpriced = No price here has the name or unit “{ $value }”.
problem-over-limit = The limit of “{ $name }” is { $max } for each customer, and this would make { $count }.
problem-cannot-buy = “{ $name }” cannot be bought. { $cause }
problem-has-it-already = The customer has it already.
problem-not-recommended = “{ $name }” is left out. { $cause }
problem-requires = “{ $subject }” requires “{ $other }”.{ $message } (Rule “{ $rule }”)
problem-excludes = “{ $subject }” cannot go with “{ $other }”.{ $message } (Rule “{ $rule }”)
problem-substitutes = “{ $subject }” stands in for “{ $other }”, so only one of them can be had.{ $message } (Rule “{ $rule }”)
problem-only-with = “{ $subject }” cannot go with “{ $other }”, only with: { $allowed }.{ $message } (Rule “{ $rule }”)
problem-choose-more = “{ $subject }” needs at least { $limit } of these, and has { $count }: { $group }.{ $message } (Rule “{ $rule }”)
problem-choose-fewer = “{ $subject }” allows at most { $limit } of these, and has { $count }: { $group }.{ $message } (Rule “{ $rule }”)
problem-badly-composed = In { $name }: { $cause }
problem-sample-not-quoted = { $name } could not be quoted. { $cause }
problem-impact-withheld = What customers would pay is not shown, because your roles may not see offerings or their prices.

## Governance

problem-rule-says = { $message } (Rule “{ $rule }”)
problem-rule-refuses = The rule “{ $rule }” does not allow this.
problem-fill-failed = A rule fills in a value that does not fit: { $cause }
problem-governance-needs-approver = Only these roles can end a governance rule: { $roles }.
problem-baseline-changed = Another version has gone on sale since { $name } was submitted, so it needs a new approval. { $cause }
problem-needs-approver = This needs approval by: { $who }. (Rule “{ $rule }”)
