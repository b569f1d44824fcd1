### Names from the standard model, read by both the core and the UI.

## Types

type-offering = Offering
type-offering-plural = Offerings
type-bundle = Bundle
type-bundle-plural = Bundles
type-product = Product
type-product-plural = Products
type-resource = Resource
type-resource-plural = Resources
type-category = Category
type-category-plural = Categories
type-channel = Channel
type-channel-plural = Channels
type-market_segment = Market segment
type-market_segment-plural = Market segments
type-place = Place
type-place-plural = Places
type-line_of_business = Line of business
type-line_of_business-plural = Lines of business
type-rule = Rule
type-rule-plural = Rules
type-sample_customer = Sample customer
type-sample_customer-plural = Sample customers
type-scenario = Scenario
type-scenario-plural = Scenarios
group-rules = Rules
group-catalogue = Catalogue
group-market = Market

## Fields

field-name = Name
field-code = Code
field-description = Description
field-internal_notes = Internal notes
field-characteristics = Characteristics
field-value = Value
field-valid_from = Valid from
field-valid_to = Valid to
field-prices = Prices
field-commitment_term = Commitment term
field-trial = Trial
field-sla = SLA
field-availability_target = Availability target (%)
field-auto_renew = Renews automatically
field-payment_methods = Payment methods
field-brand = Brand
field-max_per_customer = Limit per customer
field-cost = Cost
field-facing = Facing
field-allowance = Allowance
field-country = Country
field-rule_kind = Kind
field-trigger = Trigger
field-when = Condition
field-then = Outcome
field-otherwise = Otherwise
field-table = Decision table
field-message = Message
field-priority = Priority
field-stacking = With other discounts
field-stack_group = Discount group
field-enforced = Checked
field-situation = Customer and sale
field-basket = Basket
field-offering = Offering
field-quantity = Quantity
field-eligible = Eligible
field-recurring = Recurring
field-one_time = One-time
field-term = Over the term
field-basket_valid = The basket can be sold
field-recommended = Recommendations
help-message = Shown when the rule refuses or recommends something.
help-priority = Higher numbers come first. Left empty, it is 0.
help-stacking = Left empty, it adds to the others.
help-stack_group = Of the rules in one group, only the first applies.
help-enforced = Choose baskets only where another offering may supply what is required.
help-basket = A result that is left empty is not compared.
help-recommended = All of them, in their order.
help-code = Left empty, a code is generated.
help-internal_notes = Never shown to customers or customer care.
help-valid_to = The last day. It expires when that day ends (UTC).
help-cost = What it costs you each month.
help-facing = Whether customers notice it, or only the network does.

## Built-in fields

field-state = State
field-version = Version
field-price = Price
field-currency = Currency
field-period = Billing period
field-kind = Price kind
field-model = Price model
field-updated_at = Changed
field-updated_by = Changed by
target-characteristic = Keep as a characteristic
target-ignore = Leave out

## Links

link-offerings = Offerings
link-bundles = Bundles
link-products = Products
link-resources = Resources
link-categories = Categories
link-channels = Channels
link-market_segments = Market segments
link-places = Places
link-line_of_business = Line of business
link-parent = Belongs to

## Choices

choice-kind-pricing = Pricing
choice-kind-eligibility = Eligibility
choice-kind-relationship = Relationship
choice-kind-recommendation = Recommendation
choice-kind-governance = Governance
choice-kind-event = Event
choice-stacking-stack = Adds to the others
choice-stacking-last = Stops those of lower priority
choice-stacking-exclusive = Applies only alone
choice-enforced-always = When composing, and in baskets
choice-enforced-basket = In baskets only
choice-sla-standard = Standard
choice-sla-enhanced = Enhanced
choice-sla-premium = Premium
choice-payment_methods-direct_debit = Direct debit
choice-payment_methods-card = Card
choice-payment_methods-invoice = Invoice
choice-payment_methods-prepaid = Prepaid
choice-facing-customer = Customer-facing
choice-facing-resource = Resource-facing

## Units. Each takes $count.

unit-day =
    { $count ->
        [one] day
       *[other] days
    }
unit-month =
    { $count ->
        [one] month
       *[other] months
    }
unit-year =
    { $count ->
        [one] year
       *[other] years
    }
unit-MB = MB
unit-GB = GB
unit-TB = TB
unit-minute =
    { $count ->
        [one] minute
       *[other] minutes
    }
unit-message =
    { $count ->
        [one] text
       *[other] texts
    }
unit-mbps = Mbit/s
unit-item =
    { $count ->
        [one] item
       *[other] items
    }

## Sections

section-basics = Basics
section-composition = Composition
section-prices = Prices
section-terms = Terms
section-characteristics = Characteristics
section-market = Market
section-validity = Validity
section-rule = Rule
section-situation = Customer and sale
section-expected = Expected results
section-internal = Internal

## Completeness

check-price = A price
check-bundle-or-product = A bundle or product
check-product = A product
check-resource = A resource
check-description = A description
check-category = A category
check-channel = A sales channel
check-rule_kind = The kind of rule
check-facing = Customer- or resource-facing

## States

state-in_progress = In progress
state-pending_approval = Pending approval
state-approved = Approved
state-rejected = Rejected
state-cancelled = Cancelled
state-inactive = Inactive
state-validate_for_launch = Validate for launch
state-active = Active
state-suspended = Suspended
state-retired = Retired
state-expired = Expired
state-archived = Archived
state-scheduled = Scheduled
state-rolled_back = Rolled back

## Actions

action-submit = Submit for approval
action-withdraw = Withdraw
action-approve = Approve
action-reject = Reject
action-rework = Rework
action-cancel = Cancel for good
action-resubmit = Send back for approval
action-deactivate = Set inactive
action-validate = Validate for launch
action-launch = Launch
action-suspend = Suspend
action-retire = Retire
action-expire = Expire
action-reinstate = Reinstate
action-archive = Archive
action-clone = Clone as new version
action-unschedule = Call off
action-roll_back = Roll back

## Audit trail

event-create = Created
event-update = Edited
event-new_version = New version opened
event-clone = Cloned
event-delete = Deleted
event-submit = Submitted
event-withdraw = Withdrawn
event-approve = Approved
event-sign_off = Approved, with others still to approve
event-reject = Rejected
event-rework = Reopened for rework
event-cancel = Cancelled
event-resubmit = Sent back for approval
event-deactivate = Set inactive
event-validate = Sent to launch validation
event-launch = Launched
event-schedule = Launch scheduled
event-unschedule = Scheduled launch called off
event-launch_failed = Launch failed
event-suspend = Suspended
event-reinstate = Active again
event-return_held = Return held up
event-retire = Retired
event-expire = Expired
event-expiry_held = Expiry held up
event-archive = Archived
event-join_release = Added to a release
event-leave_release = Taken out of a release
event-comment = Commented
event-comment_resolve = Comment resolved
event-comment_reopen = Comment reopened
event-release_create = Release created
event-release_update = Release edited
event-release_submit = Release submitted
event-release_withdraw = Release withdrawn
event-release_approve = Release approved
event-release_sign_off = Release approved, with others still to approve
event-release_reject = Release rejected
event-release_rework = Release reopened for rework
event-release_schedule = Release scheduled
event-release_unschedule = Scheduled release called off
event-release_launch = Release launched
event-release_launch_failed = Launch of a release failed
event-release_roll_back = Release rolled back
event-release_cancel = Release cancelled
event-user_create = User added
event-user_update = User changed
event-token_create = API token created
event-token_revoke = Token revoked
event-password_set = Password set
event-upload = Catalogue uploaded
event-declarations_update = Customer attributes or triggers changed
event-settings_update = Settings changed

## Roles

role-admin = Administrator
role-product_manager = Product manager
role-approver = Approver
role-lob_owner = Line-of-business owner
role-network_ops = Network operations
role-order_management = Order management
role-customer_care = Customer care
role-self_care = Self-care
role-billing = Billing
