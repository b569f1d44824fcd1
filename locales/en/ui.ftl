### The app's own messages. Names from the model are in model.ftl.

## Shared

ui-product = Offerloom
ui-window-title = { $title } – Offerloom
ui-cancel = Cancel
ui-cancelling = Cancelling…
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
ui-comma = { ", " }
ui-labelled = { $label }: { $value }
ui-quoted = “{ $text }”
ui-and-more = … and { $count } more
ui-show-more = Show more
ui-show-older = Show older entries
ui-nothing-found = Nothing found
ui-new = New { LOWER($type) }
ui-add = Add { LOWER($type) }
ui-remove-name = Remove { $name }
ui-version = Version { $version }
ui-never = Never
ui-nobody = Nobody
ui-copy = Copy
ui-copied = Copied
ui-progress = { $done } of { $total }
ui-minutes =
    { $count ->
        [one] { $count } minute
       *[other] { $count } minutes
    }
ui-hours =
    { $count ->
        [one] { $count } hour
       *[other] { $count } hours
    }
ui-days =
    { $count ->
        [one] { $count } day
       *[other] { $count } days
    }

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
ui-sign-in-sso = Sign in with single sign-on
ui-sign-in-again = Sign in again
ui-sign-in-lapsed = Your sign-in has expired or was revoked.
ui-sign-in-idle = You were signed out. That happens after { $time } without activity, or when a sign-in is revoked.
ui-sign-in-kept = What you typed is kept.
ui-sign-in-way = How to sign in
ui-sign-in-with-password = With a password
ui-sign-in-with-token = With a token
ui-use-password = Use a password
ui-use-token = Use a token
ui-sso-no-role = Single sign-on knows you, but none of your groups has a role in Offerloom. Ask your administrator for one.
ui-sso-failed = Single sign-on did not work. Try again, or ask your administrator.
ui-organisation = Organisation
ui-organisation-help = Leave it empty unless you were given one.
ui-password = Password
ui-password-own = Change my password
ui-password-of = Set password for { $name }
ui-password-own-text = Your other browsers and devices will have to sign in again.
ui-password-of-text = Their browsers and devices will have to sign in again.
ui-password-set = Set password
ui-password-current = Current password
ui-password-new = New password
ui-password-repeat = New password again
ui-password-help = At least { $count } characters.
ui-password-differs = The two passwords differ.
ui-password-saved = The password is set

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
ui-way-import-text = Turn a spreadsheet or JSON file into drafts. You see a preview before anything changes.
ui-way-create = Start your first { LOWER($type) }
ui-way-create-text = Begin with a name, then add prices and parts as you go.
ui-way-demo-text = Explore a sample operator, in a workspace separate from yours.
ui-way-demo-here = Fill this workspace with the catalogue of a sample operator.
ui-way-connect = Does your team already have a catalogue?
ui-locked-out-text = You have no role here at the moment. Ask your administrator for one.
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
ui-list-empty-text = Create the first one, or import a list from a file.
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
ui-save-new-version-help = A new draft with your changes, numbered as a small or a big step.
ui-clone-help = An unchanged copy as a new draft, with new versions of its parts if you like.
ui-version-active = { $version } is active
ui-still-needed = Still needed to submit: { $items }
ui-suspended-by = Suspended by { $name } on { $time }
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
ui-renumbered = Your version { $before } is now version { $version }, because a colleague’s took that number first.
ui-version-gone = This version is no longer in the catalogue. You see it as it last was.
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
        [suspended] This version is suspended. Rework it to make changes; it then needs a new approval.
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
ui-launch-stays = Version { $version } stays active as well.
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
ui-approved-offline = You are offline: the approval counts once the server has it, if nothing has changed by then.
ui-review-outdated = This submission changed while you were reading it. You still see it as it was.
ui-review-catch-up = Show it as it is now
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
ui-import-drop = Drop a file here
ui-import-drop-text = Excel, OpenDocument, CSV or JSON, with one row for each entry.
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
ui-reading-sheet = Sheet
ui-reading-rows = List in the file
ui-reading-whole-file = The file as a whole
ui-mark-point = Point (1,234.50)
ui-mark-comma = Comma (1.234,50)
ui-order-dmy = Day first (31/12)
ui-order-mdy = Month first (12/31)
ui-import-checking = Checking the file…
ui-import-running = Importing…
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
ui-user-locked-out = Locked out
ui-user-no-roles = With no role, { $name } is locked out and can no longer see or do anything. Their name stays in the history.
ui-roles-text = A person with several roles may do what any of them allows. Roles are given under Users.
ui-role = Role
ui-role-rights = What it may do
ui-role-holders = Who holds it
ui-role-about-admin = Everything in the catalogue, and manages users, tokens and settings.
ui-role-about-product_manager = Creates, edits, submits, launches and retires anything. Cannot approve.
ui-role-about-approver = Reads everything, approves or rejects submissions, launches and suspends. Cannot edit.
ui-role-about-lob_owner = All that a product manager may do, and approves or rejects the work of others.
ui-role-about-network_ops = Reads everything. Creates, edits and launches resources, but cannot change their cost.
ui-role-about-order_management = Reads what is active, without costs and internal notes.
ui-role-about-customer_care = For people who advise customers. Reads what is active, without resources, costs and internal notes.
ui-role-about-self_care = For a shop or customer portal. Reads what is active, without resources, costs and internal notes.
ui-role-about-billing = Reads what is or once was on sale, with costs but without internal notes.
ui-settings-saved = Settings saved
ui-settings-read-only = Only an administrator can change these settings.
ui-setting-allow_self_approval = Allow self-approval
ui-setting-allow_self_approval-help = People may approve what they submitted themselves. Meant for a workspace of one: with it, no second person has to check a change.
ui-setting-strict_links = Link only to active parts
ui-setting-strict_links-help = Parts must be launched before anything can contain them. Otherwise, draft parts are submitted, approved and launched with what contains them.
ui-setting-default_currency = Default currency
ui-setting-default_currency-help = New prices start in this currency.
ui-setting-idle_minutes = Sign out idle browsers after
ui-setting-idle_minutes-help = The desktop app and API tokens stay signed in.

## Tokens

ui-tokens = Tokens
ui-tokens-own = My tokens and sign-ins
ui-tokens-text = A token connects the desktop app or another program without a password.
ui-tokens-browser-only = To create one, sign in to the server in a browser.
ui-tokens-empty = No tokens or sign-ins
ui-tokens-empty-text = Tokens, signed-in browsers and connected devices appear here, and can be revoked.
ui-token-create = Create token
ui-token-created = Your new token
ui-token-once = Copy it now: it is shown only once. Whoever has it can act as its user.
ui-token-label = Label
ui-token-label-help = What it is for, such as “Web shop” or “My laptop”.
ui-token-user = User
ui-token-since = Created
ui-token-expires = Expires
ui-token-days = In { $count } days
ui-token-when-idle = When idle
ui-token-expired = Expired
ui-token-all-roles = Those of its user
ui-token-current = In use here
ui-token-kind-api = API token
ui-token-kind-browser = Browser sign-in
ui-token-kind-device = Connected device
ui-token-revoke = Revoke
ui-token-revoke-title = Revoke “{ $name }”?
ui-token-revoke-api-text = Whatever uses this token of { $name } loses access at once. This cannot be undone.
ui-token-revoke-browser-text = { $name } is signed out of that browser at once.
ui-token-revoke-device-text = That device stops syncing until { $name } signs in on it again. What it has already downloaded stays on it.
ui-token-revoke-current = You are using it right now, so you will have to sign in again.
ui-token-revoked = Revoked “{ $name }”

## Server and sync

ui-server = Server
ui-server-address = Server address
ui-local-text = This catalogue is on this computer only. Connect to a server to work on one catalogue with your team, even while offline.
ui-connect = Connect
ui-connect-title = Connect to a server
ui-connect-and-upload = Upload and connect
ui-connect-token-help = With single sign-on, open the server in a browser and create one under “My tokens and sign-ins” in the user menu.
ui-connect-uploading = Uploading the catalogue…
ui-connect-downloading = Downloading the catalogue…
ui-connected = Connected to the server
ui-upload = Upload this workspace with its history
ui-upload-on-help = It becomes the team’s catalogue. The server’s must be empty, and you must be its administrator.
ui-upload-off-help = Otherwise it is put aside, and comes back when you disconnect.
ui-disconnect = Disconnect
ui-disconnect-title = Disconnect from the server?
ui-disconnect-text = You return to this computer’s own workspace, and no longer see your team’s catalogue.
ui-disconnected = Disconnected from the server
ui-needs-server = Changing this needs the server, and you are not connected to it just now.
ui-not-synced = Not synced yet
ui-made-offline = Made offline on { $time }
ui-sync-status = Sync status
ui-sync-cause = Technical details
ui-sync-now = Sync now
ui-sync-last = Last synced
ui-sync-unreachable = No connection
ui-sync-state-connecting = Connecting…
ui-sync-state-online = Online
ui-sync-state-offline = Offline
ui-sync-state-signed_out = Signed out
ui-sync-about-connecting = You can work while the server is being reached.
ui-sync-about-online = Your changes are sent as you save, and those of others appear by themselves.
ui-sync-about-offline = You can still edit, submit, approve and reject. Your changes are sent when the server is back. Launching has to wait.
ui-sync-about-signed_out = Your sign-in has expired or was revoked. Your changes are kept, and are sent once you sign in again.
ui-sync-waiting-short = { $count } waiting
ui-sync-waiting =
    { $count ->
        [one] One change is waiting to be sent
       *[other] { $count } changes are waiting to be sent
    }
ui-sync-next-try =
    { $count ->
        [0] Trying again…
        [one] Next try in one second.
       *[other] Next try in { $count } seconds.
    }
ui-reconnect-text =
    { $count ->
        [0] Sign in to { $server } to go on syncing.
        [one] Sign in to { $server } as the same user, and your waiting change is sent.
       *[other] Sign in to { $server } as the same user, and your { $count } waiting changes are sent.
    }
ui-disconnect-waiting =
    { $count ->
        [one] One change of yours has not reached the server. It stays on this computer, and nobody sees it until you connect again as the same user.
       *[other] { $count } changes of yours have not reached the server. They stay on this computer, and nobody sees them until you connect again as the same user.
    }

## Conflicts

ui-conflict-count =
    { $count ->
        [one] { $count } conflict
       *[other] { $count } conflicts
    }
ui-conflict = Conflict
ui-conflicts = Conflicts
ui-conflicts-open = { $count } to settle
ui-conflicts-empty = No conflicts
ui-conflicts-empty-text = If a colleague changes what you changed, or the server refuses your work, it waits here for you.
ui-conflict-both = Changed by both
ui-conflict-refused = Not accepted
ui-conflict-outdated = Outdated decision
ui-conflict-about-retry = This step was not taken on the server. Try it again once the reason is gone, or discard it.
ui-conflict-about-review = The server does not have this step. Open the object and take it again if it still applies, then discard this note.
ui-conflict-about-decision = Your decision did not count, because the submission was no longer as you had read it.
ui-conflict-new-version = This version is no longer a draft, so your change goes into a new draft version.
ui-conflict-moved-on = A value has changed again since you chose. Please choose once more.
ui-conflict-choose = Choose what stays
ui-conflict-choose-text = Nothing is overwritten until you have chosen in each row and saved.
ui-conflict-field = What
ui-conflict-base = Before
ui-conflict-theirs = On the server
ui-conflict-fix = Put this right
ui-conflict-fix-text = The server did not accept your change as it was.
ui-conflict-revert = Put back the earlier value
ui-conflict-leave-out = Leave out “{ $name }”
ui-conflict-leave-out-gone = Leave out the one that no longer exists
ui-conflict-leave-out-change = Leave out my change to this
ui-conflict-change = Your change
ui-conflict-rest = The rest of your change
ui-conflict-rest-text = This reaches the catalogue when you save.
ui-conflict-review = Review again
ui-conflict-resolved = Settled: { $name }
ui-conflict-discard = Discard
ui-conflict-discard-title = Discard your change to “{ $name }”?
ui-conflict-discard-text = The catalogue stays as the server has it. Your change is gone for good.
ui-conflict-discard-only-copy = It is not in the catalogue, so this is the only copy. It is gone for good.
ui-conflict-discarded = Discarded your change to “{ $name }”
