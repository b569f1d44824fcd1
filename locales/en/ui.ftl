### The app's own messages. Names from the model are in model.ftl.

## Shared

ui-product = Offerloom
ui-window-title = { $title } – Offerloom
ui-cancel = Cancel
ui-close = Close
ui-dismiss = Dismiss
ui-open = Open
ui-change = Change
ui-save = Save
ui-search = Search
ui-retry = Try again
ui-loading = Loading…
ui-yes = Yes
ui-no = No
ui-none = None
ui-not-set = Not set
ui-optional = Optional
ui-unlimited = Unlimited
ui-unavailable = Not available
ui-chosen = Chosen
ui-object = Object
ui-system = Offerloom
ui-just-now = just now
ui-becomes = becomes
ui-and-more = … and { $count } more
ui-show-more = Show more
ui-show-older = Show older entries
ui-nothing-found = Nothing found
ui-new = New { LOWER($type) }
ui-add = Add { LOWER($type) }
ui-remove-name = Remove { $name }
ui-version = Version { $version }

## Errors

ui-error-title = This could not be loaded
ui-error-unexpected = Something went wrong in the app. Your saved work is safe.
ui-error-unreachable = Offerloom is not answering. Check that it is running and that you are connected.
ui-not-found = Nothing here
ui-not-found-text = It may have been deleted, or your role may not be allowed to see it.
ui-go-home = Go to Home
ui-number-invalid = This is not a number.
ui-number-not-whole = Enter a whole number.
ui-number-ambiguous = This can be read in two ways. Type { $whole } or { $fraction }.

## Signing in

ui-sign-in = Sign in
ui-sign-out = Sign out
ui-sign-in-title = Sign in to Offerloom
ui-sign-in-token = Access token
ui-sign-in-help = Paste the token or the sign-in link that your administrator gave you.
ui-sign-in-refused = That token is not valid here, or no longer.

## Frame

ui-navigation = Main
ui-skip = Skip to content
ui-back = Back
ui-forward = Forward
ui-home = Home
ui-approvals = Approvals
ui-import = Import
ui-settings = Settings
ui-workspace = Workspace
ui-local-workspace = Local workspace
ui-server-workspace = Server workspace
ui-palette = Search or run a command
ui-go-to = Go to { $place }
ui-switch-to = Switch to { $name } ({ $user })
ui-set-theme = Theme: { $theme }
ui-set-language = Language: { $language }
ui-user-menu = User menu:
ui-switch-user = Switch user
ui-work-as = Work as
ui-language = Language
ui-theme = Theme
ui-theme-light = Light
ui-theme-dark = Dark
ui-theme-system = System
ui-demo-open = Open the demo
ui-demo-leave = Leave the demo
ui-demo-banner = Demo: your own catalogue is not affected.
ui-key-ctrl = Ctrl
ui-keys = Keyboard shortcuts
ui-keys-create = Create a draft
ui-keys-search = Search this list
ui-keys-move = Next or previous item
ui-keys-primary = Take the next action, or confirm a dialog
ui-keys-launch = Launch what was just approved
ui-keys-letters = Use single-key shortcuts

## Home

ui-welcome = Welcome to Offerloom
ui-welcome-text = Your catalogue is empty. How would you like to begin?
ui-welcome-reader = There is nothing in the catalogue for you to see yet.
ui-way-import = Import a price list
ui-way-import-text = Turn a CSV file into drafts. You see a preview before anything changes.
ui-way-create = Start your first { LOWER($type) }
ui-way-create-text = Begin with a name, then add prices and parts as you go.
ui-way-demo-text = Explore a sample operator, in a workspace separate from yours.
ui-way-demo-here = Fill this workspace with the catalogue of a sample operator.
ui-home-active = { $count } active
ui-home-approvals = Waiting for approval
ui-home-rejected = Rejected
ui-home-drafts = My drafts
ui-home-ready = Ready to launch
ui-home-launches = Coming launches
ui-home-more = See more
ui-home-clear = Nothing needs you right now
ui-home-clear-text = Approvals, your drafts, rejected work and coming launches appear here.

## Lists

ui-list-search = Search { LOWER($types) }
ui-list-count =
    { $count ->
        [one] { $count } result
       *[other] { $count } results
    }
ui-list-all-versions = All versions
ui-list-empty = No { LOWER($types) } yet
ui-list-empty-text = Create the first one, or import a list from a CSV file.
ui-list-empty-reader = What your role may see will appear here.
ui-list-no-match = Nothing matches
ui-list-no-match-text = Try other words, or fewer filters.
ui-list-clear = Clear search and filters
ui-filter-clear = Clear filter: { $name }
ui-filter-end-min = From
ui-filter-end-max = To
ui-filter-at-least = from { $value }
ui-filter-at-most = up to { $value }

## Editor

ui-create-draft = Create draft
ui-create-help = A name is all that a draft needs. The rest can follow.
ui-tabs = Views
ui-tab-details = Details
ui-tab-used = Where used
ui-tab-history = History
ui-section-other = More
ui-versions = Versions
ui-more-actions = More actions
ui-undo = Undo
ui-redo = Redo
ui-saved = Saved
ui-unsaved = Unsaved changes
ui-saved-name = Saved “{ $name }”
ui-saved-as-version = Saved “{ $name }” as draft version { $version }
ui-save-as-draft = Save as new draft
ui-save-first = Save or discard your changes first.
ui-save-failed = Not saved. Your changes are still here.
ui-save-check = Check:
ui-save-unread = A number could not be read. Correct it, then save again.
ui-save-new-version = Save as new version
ui-new-version-text = Your changes go into a new draft. Version { $version } stays as it was last saved.
ui-step-minor = Small change
ui-step-minor-help = Raises the second number, as from 1.0 to 1.1.
ui-step-major = Big change
ui-step-major-help = Raises the first number, as from 1.0 to 2.0.
ui-discard = Discard changes
ui-leave-kept = “{ $name }” could not be saved. Your changes are kept for when you open it again.
ui-leave-unsent = “{ $name }” could not be saved. Keep this window open: your changes are stored as soon as Offerloom answers.
ui-buffer-restored = Your unsaved changes from last time have been restored.
ui-buffer-stranded = The values below include unsaved changes of yours. This version cannot be edited now, so they are kept until it can.
ui-clash-title = { $name } saved changes while you were editing
ui-clash-text = You both changed the fields below. Choose which value stays. All other changes, yours and theirs, are kept.
ui-clash-mine = Yours
ui-clash-theirs = Saved by { $name }
ui-clash-save = Save with these choices
ui-delete-draft = Delete draft
ui-delete-title = Delete “{ $name }”?
ui-delete-text = Draft version { $version } will be deleted for good. Its parts stay in the catalogue.
ui-deleted = Deleted version { $version } of “{ $name }”
ui-edits-open-version =
    { $state ->
        [active] This version is live and stays as it is. What you change here is saved as a new draft version.
       *[other] This version stays as it is. What you change here is saved as a new draft version.
    }
ui-read-only =
    { $state ->
        [pending_approval] This version is locked while it waits for approval. Withdraw it to make changes.
        [approved] This version is locked, so that what was approved is what launches.
        [suspended] This version is suspended. Rework it to make changes.
       *[other] This version is read-only: only a draft can be edited.
    }
ui-draft-exists = Version { $version } is already being drafted.
ui-open-draft = Open the draft
ui-rejected-by = Rejected by { $name }
ui-scheduled = Launch is scheduled for { $time }.
ui-unschedule = Call off
ui-completeness = Completeness
ui-completeness-missing = Before you submit
ui-completeness-ready = Ready to submit
ui-needed = Needed
ui-done = Done
ui-preview = Customer preview
ui-preview-base = Original
ui-preview-language = Language of the preview

## Fields and links

ui-translations =
    { $count ->
        [0] Translate
        [one] 1 translation
       *[other] { $count } translations
    }
ui-currency-of = Currency of { $name }
ui-unit-of = Unit of { $name }
ui-cell = { $column }, row { $row }
ui-add-row = Add another…
ui-remove-row = Remove row { $row }
ui-no-parts = No parts yet.
ui-add-to = Add { LOWER($type) } to { $name }
ui-find-or-create = Search, or type a new name
ui-create-named = Create { LOWER($type) } “{ $name }”
ui-expand = Show the parts of { $name }
ui-collapse = Hide the parts of { $name }
ui-live-part-title = “{ $name }” is live
ui-live-part-text = Version { $version } stays as it is for everything that uses it. This part and each live part above it get a new draft version, and “{ $name }” will use those drafts.
ui-live-part-confirm = Open a new version
ui-part-new-version = “{ $name }” is live, so the change went into its new draft version { $version }.
ui-used-text = What uses this version, and what uses those in turn.
ui-used-part = Contains version { $version }
ui-used-reference = Refers to it
ui-used-empty = Not used anywhere
ui-used-empty-text = Nothing contains this version or refers to it.

## Prices

ui-no-prices = No prices yet.
ui-price-add = Add price
ui-price-to-top = Make this the main price
ui-price-faulty = Needs attention
ui-price-title =
    { $kind ->
        [day] Daily price
        [week] Weekly price
        [month] Monthly price
        [quarter] Quarterly price
        [year] Yearly price
        [one_time] One-time price
        [usage] Usage price
       *[other] Recurring price
    }
ui-price-cadence =
    { $period ->
        [day] / day
        [week] / week
        [quarter] / quarter
        [year] / year
       *[month] / month
    }
ui-price-named = Price: { $name }
ui-price-once = once
ui-price-default-unit = unit
ui-price-per-unit = { $amount } per { $unit }
ui-price-per-package =
    { $unit ->
        [none] { $amount } per { $size } units
       *[other] { $amount } per { $size } { $unit }
    }
ui-price-tiered = tiered
ui-price-first-free = First { $count } free
ui-price-kind = Charged
ui-price-model = Pricing model
ui-price-amount = Amount
ui-price-percent = Percentage
ui-price-size = Units in a package
ui-price-free = Free units
ui-price-unit = What is counted
ui-price-unit-example = GB, seat, message
ui-price-name = Label
ui-kind-recurring = Recurring
ui-kind-one_time = One time
ui-kind-usage = By usage
ui-period-day = Daily
ui-period-week = Weekly
ui-period-month = Monthly
ui-period-quarter = Quarterly
ui-period-year = Yearly
ui-model-flat = Flat rate
ui-model-per_unit = Per unit
ui-model-package = Package
ui-model-percentage = Percentage
ui-model-graduated = Graduated tiers
ui-model-volume = Volume tiers
ui-model-per_unit-help = Every unit costs the same.
ui-model-package-help = After the free units, every package that is started is charged in full.
ui-model-percentage-help = A share of an amount, such as a payment.
ui-model-graduated-help = Each unit is charged at the price of the tier that it falls in.
ui-model-volume-help = All units are charged at the price of the tier that the total reaches.
ui-tiers = Tiers
ui-tiers-above = Above
ui-tiers-up_to = Up to
ui-tiers-unit = Per unit
ui-tiers-flat = Flat fee
ui-tier-cell = { $column }, tier { $tier }
ui-tier-add = Add tier
ui-tier-remove = Remove tier { $tier }
ui-tier-no-limit = No limit
ui-tier-up-to = Up to { $bound }
ui-tier-above = Above { $bound }
ui-tier-any = Any quantity
ui-chart = Chart of cost against quantity. At its end, { $end }.
ui-chart-axis = Quantity
ui-chart-point = { $quantity } cost { $amount }
ui-chart-incomplete = The chart appears once the price is complete.
ui-try-quantity = Try a quantity
ui-try-amount = Try an amount
ui-try-cost = Customer pays

## Lifecycle actions

ui-action-title = { $action }: { $name }
ui-action-done = { $event }: { $name }
ui-moves =
    { $count ->
        [one] This affects one object
       *[other] This affects { $count } objects
    }
ui-why-part = A part of it
ui-why-container = Contains it
ui-why-returns = Returns with it
ui-suspend-parts = Also suspend its parts that nothing else uses
ui-clone-parts = Also open new versions of its parts
ui-comment = Comment (optional)
ui-reason = Reason
ui-reason-help = The author sees it, and it stays in the history.
ui-launch-when = When to launch
ui-launch-now = Now
ui-launch-later = At a set time
ui-launch-time = Launch time
ui-launch-zone = In your time zone, { $zone }.
ui-launch-past = That time has passed. Choose a later one, or launch now.
ui-launch-schedule = Schedule launch
ui-launch-planned = “{ $name }” launches on { $time }

## Review

ui-review = Review
ui-review-open = Review changes
ui-queue = Approval queue
ui-approvals-waiting = { $count } waiting
ui-approvals-empty = Nothing is waiting for approval
ui-approvals-empty-text = Submitted work appears here, with its changes ready to read.
ui-submitted-by = Submitted by { $name } · { $when }
ui-review-new = New
ui-review-baseline = Compared with version { $version }
ui-review-parts =
    { $count ->
        [one] One part is approved with it
       *[other] { $count } parts are approved with it
    }
ui-review-over = This is no longer waiting for approval.
ui-approved-name = “{ $name }” is approved.
ui-self-approval-on = Self-approval is on: people may approve their own work
ui-self-approval-setting = Allow self-approval in Settings
ui-added = Added
ui-removed = Removed
ui-reordered = Put in another order
ui-no-changes = No differences.

## History

ui-compare = Comparison
ui-compare-from = Compare
ui-compare-to = With
ui-compare-empty = Nothing to compare yet
ui-compare-empty-text = Each save keeps a revision. Once there are two, you can compare them here.
ui-revision-option = { $version }, revision { $revision } · { $time }
ui-show-changes = Show changes
ui-audit = Audit trail
ui-audit-cause = Together with { $name }
ui-audit-column-when = When
ui-audit-column-who = Who
ui-audit-column-what = What
ui-audit-column-object = Concerns
ui-audit-column-why = Details
ui-audit-empty = Nothing has happened yet
ui-audit-empty-text = Every change is recorded here: who, when, what and why.

## Import

ui-import-steps = Steps
ui-import-step-file = File
ui-import-step-columns = Columns
ui-import-step-preview = Preview
ui-import-step-result = Result
ui-import-forbidden = Your role cannot import
ui-import-forbidden-text = An import creates drafts, so it needs a role that may create them.
ui-import-type = The file contains
ui-import-drop = Drop a CSV file here
ui-import-drop-text = One row for each entry, with the column names in the first row.
ui-import-choose = Choose a file
ui-import-unreadable = “{ $name }” could not be read.
ui-import-promise = Rows become drafts, and nothing changes until you confirm the preview. Importing the same file again updates them.
ui-import-other-file = Choose another file
ui-import-back = Back to columns
ui-import-to-preview = Continue to preview
ui-import-rows =
    { $count ->
        [one] { $count } row
       *[other] { $count } rows
    }
ui-import-column = Column
ui-import-samples = Examples
ui-import-target = Import as
ui-import-target-of = Import { $column } as
ui-import-key = Identifies a row
ui-import-key-of = { $column } identifies a row
ui-import-key-help = The ticked columns together identify a row. The next import finds each entry by them, and updates it instead of adding it again.
ui-import-key-replaced = Some rows share the same { $old }, so rows are told apart by { $key }. You can change that below.
ui-import-key-suggestion = { $key } would tell all rows apart.
ui-import-reading = Currency, number and date formats
ui-import-from-file = From the file
ui-reading-currency = Currency
ui-reading-decimal_mark = Decimal mark
ui-reading-date_order = Order in dates
ui-reading-encoding = Text encoding
ui-mark-point = Point (1,234.50)
ui-mark-comma = Comma (1.234,50)
ui-order-dmy = Day first (31/12)
ui-order-mdy = Month first (12/31)
ui-import-checking = Checking the file…
ui-import-running = Importing…
ui-import-progress = { $done } of { $total }
ui-import-problems-ahead =
    { $count ->
        [one] There is one problem. The preview shows where.
       *[other] There are { $count } problems. The preview shows where.
    }
ui-import-problems =
    { $count ->
        [one] Nothing is imported until this problem is solved, in the file or in its columns.
       *[other] Nothing is imported until these { $count } problems are solved, in the file or in its columns.
    }
ui-import-problem-list = Problems
ui-import-row = Row
ui-import-at-row = Row { $row }
ui-import-at-column = Column “{ $column }”
ui-import-outcome = Outcome
ui-import-total = Sum of prices ({ $currency })
ui-import-nothing-new = The catalogue already matches this file.
ui-outcome-created = New
ui-outcome-updated = Changed
ui-outcome-unchanged = Unchanged
ui-outcome-problem = Problem
ui-import-run =
    { $count ->
        [0] Import
        [one] Import { $count } row
       *[other] Import { $count } rows
    }
ui-import-done =
    { $count ->
        [one] Imported { $count } row
       *[other] Imported { $count } rows
    }
ui-import-done-text = Everything came in as a draft. Nothing is live until it is approved and launched.
ui-import-again = Import another file
ui-import-show = Show { LOWER($types) }

## Settings

ui-users = Users
ui-users-text = Roles decide what each person can see and do.
ui-user-add = Add user
ui-user-added = Added { $name }
ui-user-edit = Edit { $name }
ui-user-display-name = Full name
ui-user-name = User name
ui-user-name-help = Plain letters and digits, with no spaces. It cannot be changed later.
ui-user-roles = Roles
ui-user-you = You
ui-settings-saved = Settings saved
ui-settings-read-only = Only an administrator can change these settings.
ui-setting-allow_self_approval = Allow self-approval
ui-setting-allow_self_approval-help = People may approve what they submitted themselves. Meant for a workspace of one: with it, no second person has to check a change.
ui-setting-strict_links = Link only to active parts
ui-setting-strict_links-help = Parts must be launched before anything can contain them. Otherwise, draft parts are submitted, approved and launched with what contains them.
ui-setting-default_currency = Default currency
ui-setting-default_currency-help = New prices start in this currency.
