### What the core, the command line and the desktop shell say.

## Places and lists

and-more = and { $count } more
place-row = Row { $row }
place-line = line { $line }
say-comma = { ", " }
say-colon = { ": " }
say-semicolon = { "; " }
say-stop = { "." }
place-column = column “{ $column }”
place-character = character { $position }

## Requests and rights

problem-bad-input = The input is not valid: { $cause }
problem-bad-json = This is not valid JSON: { $cause }
problem-body-too-large = The request is larger than { $max } bytes.
problem-post-only = Methods are called with POST.
problem-unknown-method = There is no method “{ $value }”.
problem-unknown-type = There is no type “{ $value }”. Types: { $known }.
problem-unknown-tenant = There is no tenant “{ $value }”.
problem-unknown-user = There is no user “{ $value }”.
problem-bad-token = The token is missing or not valid.
problem-object-not-found = No object has the id “{ $value }”.
problem-version-not-found = There is no version { $version } of an object with the id “{ $value }”.
problem-revision-not-found = This object has no revision “{ $value }”.
problem-may-not-call = Your role does not allow this.
problem-may-not-read = Your role may not see { $types }.
problem-may-not-see-history = Your role may not see the history of { $types }.
problem-may-not-create = Your role may not create { $types }.
problem-may-not-change = Your role may not change { $types }.
problem-may-not-delete = Your role may not delete { $types }.
problem-may-not-change-field = Your role may not change this field.
problem-may-not-act = “{ $action }” needs one of these roles: { $roles }.
problem-idempotency-key-reused = This Idempotency-Key was already used for another request.
problem-secret-shown-once = This request already succeeded, and its secret is shown only once.
problem-tree-too-large = The tree has more than { $max } objects. Ask for less depth.
problem-cancelled = Cancelled. Nothing was changed.
problem-user-exists = The user name “{ $value }” is taken.
problem-bad-user-name = “{ $value }” cannot be a user name. Use up to 100 letters from a to z, digits and . _ - + @
problem-owner-stays-admin = The workspace’s own administrator keeps that role.
problem-demo-needs-empty = The demo can only be loaded into an empty catalogue.

## The workspace

problem-storage = The workspace could not be read or written: { $cause }
problem-busy = The workspace is busy with another long change. Nothing was saved; please try again.
problem-disk-full = The disk is full. Nothing was saved; free some space and try again.
problem-workspace-unreadable = { $file } cannot be opened: { $cause }
problem-workspace-foreign = { $file } is not an Offerloom database. It was left untouched.
problem-workspace-newer = { $file } has format { $found }, and this Offerloom knows formats up to { $known }. Update Offerloom to open it.
problem-file-unreadable = { $file } cannot be read: { $cause }
problem-cannot-listen = Cannot listen on { $address }: { $cause }

## Signing in

problem-bad-credentials = The user name or password is wrong.
problem-wrong-password = This is not your current password.
problem-weak-password = A password needs at least { $min } characters, and at most 1,000 bytes.
problem-too-many-guesses = Too many wrong passwords. Try again in { $seconds } seconds.
problem-no-role = You have no role here. Ask your administrator for one.
problem-token-not-found = This token does not exist, or has already ended.
problem-oidc-failed = Single sign-on failed: { $cause }
problem-oidc-no-role = None of your groups has a role here.

## The server

problem-too-deep = The input is nested more than { $max } levels deep.
problem-too-many-requests = This tenant already has { $max } requests under way. Try again shortly.
problem-body-incomplete = The request did not arrive in full.
problem-bad-certificate = The TLS certificate or key cannot be used: { $cause }
problem-bad-database-url = The database address is not a URL such as postgres://user@host/name.
problem-database-unavailable = The database cannot be reached: { $cause }
problem-bad-tenant-id = “{ $value }” cannot be a tenant’s id. Use up to 40 small letters from a to z, digits, - and _
problem-tenant-exists = The tenant “{ $value }” exists already.
problem-tenant-in-use = The tenant “{ $value }” is already in use there. Nothing was copied.
problem-backup-folder-in-use = { $file } is not empty. A backup needs a new folder.
problem-no-workspace = There is no workspace in { $file }.
problem-is-replica = This workspace is connected to a server. Run this there, or disconnect first.
problem-tenant-moved = This tenant has moved to PostgreSQL and can only be read here. Start the server with --database.
problem-not-a-backup = { $file } is not a complete backup.

## Sync

problem-bad-server-url = “{ $value }” is not an address such as https://catalogue.example.com.
problem-server-unreachable = The server at { $url } cannot be reached ({ $cause }).
problem-server-unknown-answer = The answer did not come from an Offerloom server ({ $cause }).
problem-server-cannot-connect = A workspace on PostgreSQL cannot be a replica.
problem-not-connected = This workspace is not connected to a server.
problem-needs-server = “{ $action }” needs a connection to the server.
problem-upload-needs-empty = Only an empty tenant can take an upload, and this one has objects.
problem-upload-incomplete = The upload is incomplete or inconsistent. Nothing was stored.
problem-edits-clash = Someone else changed the same values of { $name }: { $fields }.
problem-edited-since = { $user } has edited { $name } in the meantime.
problem-gone = { $name } is not in the catalogue, or no longer.
problem-follows-refused = This builds on an earlier change of yours that was refused.
problem-model-changed = The catalogue’s model or settings have changed since you made this.
problem-id-in-use = This change has an id that is not valid, or is in use already.
problem-command-id-reused = The server has another change under the same id, so it did not run this one.
problem-lost-by-server = The server was restored from a backup, and no longer has this.
problem-decision-outdated = Your earlier decision, “{ $action }”, did not count.
problem-review-again = Open the object and decide again there.
problem-conflict-not-found = This conflict has already been settled.

## Values

problem-required = This needs a value.
problem-unknown-field = There is no field “{ $value }”. Fields: { $known }.
problem-unknown-choice = “{ $value }” is not one of: { $choices }.
problem-unknown-currency = “{ $value }” is not a currency code such as EUR.
problem-not-text = { $value } is not text.
problem-not-a-number = “{ $value }” is not a number, or has too many digits.
problem-not-an-integer = “{ $value }” is not a whole number, or is too large.
problem-not-a-boolean = “{ $value }” is neither yes nor no.
problem-not-a-date = “{ $value }” is not a date such as 2027-03-31.
problem-not-money = “{ $value }” is not an amount with a currency.
problem-not-a-quantity = “{ $value }” is not an amount with one of these units: { $units }.
problem-not-a-record = { $value } is not a set of named values.
problem-not-a-list = This must be a list of at most { $max } items.
problem-not-translatable = “{ $value }” is not a field that can be translated.
problem-bad-language = “{ $value }” is not a language tag such as de or pt-BR.
problem-too-long = This is longer than { $max } characters.
problem-null-character = Text cannot hold the null character.
problem-negative = This cannot be negative.
problem-not-positive = This must be more than zero.
problem-below-minimum = This must be at least { $min }.
problem-above-maximum = This must be at most { $max }.
problem-date-before = This lies before the start, { $start }.
problem-date-before-unseen = This lies before the start.
problem-repeated = “{ $value }” is in this list twice.
problem-taken = “{ $value }” is already used by { $name }.

## Prices

problem-price-key-unused = This kind of price has no “{ $key }”.
problem-amount-too-large = The result is too large to calculate exactly.
problem-tiers-overlap = Tiers overlap: this one must end above { $bound }.
problem-tiers-open-early = Enter where this tier ends. Only the last one may have no end.
problem-tiers-gap = Quantities above { $bound } have no price. Leave the last tier without an end.

## Links

problem-unknown-link = There is no link “{ $value }”. Links: { $known }.
problem-too-many-links = At most { $max } can be linked here.
problem-linked-twice = This object is in the list twice.
problem-link-target-missing = The object “{ $value }” does not exist, or not in that version.
problem-link-wrong-type = Only { $expected } can be linked here, and { $name } is not one.
problem-link-target-ended = { $name } is “{ $state }” and cannot be linked.
problem-link-cycle = Linking { $name } would make a cycle: it leads back to this object.
problem-strict-part = Links are strict here: a part must be active or being validated for launch, and { $name } is “{ $state }”.
problem-strict-validate-first = Links are strict here. Validate this for launch first, together with: { $objects }.
problem-strict-clone = Links are strict here, so a clone cannot hold new drafts of its parts.
problem-still-linked = This cannot be deleted while these link to it: { $objects }.

## Lifecycle

possible-instead =
    { $count ->
        [0] Nothing more can be done with it.
       *[other] Possible instead: { $possible }.
    }
problem-impossible-action = “{ $action }” is not possible while { $name } is “{ $state }”. { possible-instead }
problem-not-editable = Only a draft can be edited, and { $name } is “{ $state }”. { possible-instead }
problem-not-deletable = Only a draft that was never approved can be deleted.
problem-not-scheduled = No launch is scheduled for { $name }.
problem-stale-revision = { $user } has saved { $name } in the meantime. It is now at revision { $revision }.
problem-no-version-left = This object has used up its version numbers.
problem-incomplete = { $name } still lacks: { $missing }.
problem-already-ended = The end date of { $name } has passed.
problem-part-not-ready = Its part { $name } is “{ $state }” and cannot go along.
problem-submitted-as-part = { $name } was submitted as a part. Withdraw or reject what contains it: { $objects }.
problem-reason-required = Please give a reason.
problem-own-submission = You submitted { $name }, so someone else has to approve it.
problem-not-the-author = Only its author can withdraw a submission.
problem-changed-since-review = { $name } or one of its parts has changed since you opened it. Please review it again.
problem-not-all-approved = Nothing was approved, because of { $name }. { $cause }
problem-approval-outdated = { $name } needs a new approval, because these parts have changed since the last one: { $objects }.
problem-still-contained = { $name } is still part of active objects: { $objects }.
problem-only-launch-is-timed = Only a launch can be scheduled.
problem-time-in-past = This time has already passed.
problem-launch-after-end = This lies after the end date of { $name }.
problem-suspended-with = Suspended together with { $name }. It returns when that is launched again.
problem-return-held = This returns as soon as these parts are active: { $objects }.
problem-launch-failed = The launch did not take place.
problem-expiry-held = The end date has passed, but this stays active while it is part of: { $objects }.

## Queries

problem-query-unexpected = The query cannot go on with “{ $value }”.
problem-query-ends-early = The query ends too early.
problem-query-open-quote = This quotation mark is never closed.
problem-query-too-complex = The query is too long or nested too deeply.
problem-not-used-by = No type “{ $value }” links to this one. These do: { $known }.
problem-not-countable = “{ $value }” cannot be counted. The state, the currency, links, choices and yes-or-no fields can.
problem-not-a-seal = “{ $value }” is no seal. A seal is a number, a hyphen and 64 characters.
problem-trail-altered = Entry { $entry } is not as it was written.
problem-trail-missing = The entries from { $first } to { $last } are missing.
problem-trail-missing-one = Entry { $entry } is missing.
problem-trail-not-as-sealed = The trail up to entry { $entry } is not the one that this seal was made of. It was rewritten, or an older backup was restored.
copy-of = { $name } (copy)
problem-copy-unlimited = The new draft would apply more widely than the original: what limits that has ended, or is something that your roles may not set. Create a new one instead.
problem-not-sortable = Lists cannot be sorted by “{ $value }”.

## Files

problem-unknown-encoding = “{ $value }” is not an encoding such as utf-8 or windows-1252.
problem-file-not-csv = This is not a table that can be read here. In a spreadsheet, choose “Save as” and then XLSX or CSV.
problem-file-empty = The file is empty.
problem-file-bad-bytes = This row holds bytes that are not { $encoding }. Save the file again as UTF-8.
problem-file-bad-quote = A quotation mark here is not closed at the end of its cell.
problem-file-cell-count = This row has { $found } cells, and the header has { $expected }.
problem-file-repeated-column = Two columns have this name.
problem-file-too-many-rows = The file has more than { $max } rows.
problem-file-too-many-columns = The file has more than { $max } columns.
problem-file-encoding-guessed = The file is not Unicode and was read as { $encoding }. Check that “{ $value }” looks right.
problem-file-row-skipped = “{ $value }” was taken for a title or a total, and left out.
problem-file-maybe-note = “{ $value }” stands alone in its row and is imported. If it is a footnote, remove it from the file.
problem-file-unnamed-column = This column has no heading, so it goes by its number.
problem-file-too-large = Unpacked, the file is larger than { $max } MB. Split it into several.
problem-file-null-character = A value here holds a null character, which cannot be stored.
problem-file-bad-workbook = The workbook is damaged ({ $cause }). Open it in a spreadsheet and save it again.
problem-file-protected = The workbook has a password. Save a copy without one.
problem-file-choose-sheet = The workbook has several sheets. Choose one: { $known }.
problem-file-unknown-sheet = The workbook has no sheet “{ $value }”. Sheets: { $known }.
problem-file-formula-error = The formula in { $cell } gives “{ $value }”. Check the sheet’s formulas before you import it.
problem-file-formula-uncomputed = The formula in { $cell } was never calculated. Open the workbook in a spreadsheet and save it again.
problem-file-merged-across = { $cell } is merged across columns and counts for the first one only. If it is a heading, remove it from the file.
problem-file-days-from-1904 = This workbook counts days from 1904. If “{ $value }” is a date, format it as one, or it will be read four years early.
problem-file-maybe-summary = “{ $value }” is imported like any other row. If it sums up the others, remove it from the file.
problem-import-value-in-parts = Here the value is split into parts such as “{ $value }”. Write it as the other entries do, or map its parts.
problem-file-bad-json = The JSON is broken in line { $down }, at position { $across }.
problem-file-too-deep = The JSON is nested more than { $max } levels deep.
problem-file-path-too-long = The path to “{ $value }” is longer than { $max } bytes.
problem-file-entry-not-object = This entry is not a JSON object with named values.
problem-file-choose-rows = The rows could be in several places. Choose one: { $known }.
problem-file-unknown-rows = The file has no list at “{ $value }”. Lists: { $known }.
problem-file-beside-rows = The rows were read from “{ $value }”. Left out: { $known }.
problem-file-tm-forum = This is TM Forum JSON, which cannot be imported: its prices and references would be lost.

## Import

problem-import-unknown-column = The file has no column “{ $value }”. Columns: { $known }.
problem-import-mapped-twice = Another column already goes to { $field }.
problem-import-no-name-column = No column holds the name. Map one of these to it: { $known }.
problem-import-no-price-column = No column holds the price, so no prices are imported.
problem-import-kept-as-characteristic = This is named like the field { $field } but means something else, so it is kept as a characteristic.
problem-import-unit-missing = The field { $field } needs a unit, as in “24 months”. These numbers have none, so they are kept as a characteristic.
problem-import-not-linked = An import does not set the link { $field }, so this is kept as a characteristic.
problem-import-matched-by-name = Existing objects matched by their name alone: { $count }. If different plans share a name, choose more key columns.
problem-import-key-ignored = A column that is left out cannot be a key.
problem-import-repeated-key = The key “{ $value }” is also in row { $first }. Choose key columns that tell the rows apart.
problem-import-repeated-value = “{ $value }” must be unique, and is also in row { $first }.
problem-import-key-matches-several = The key “{ $value }” fits { $count } objects in the catalogue. Choose more key columns.
problem-import-no-currency = The file does not say which currency this is. Choose one.
problem-import-currency-clash = The amount is marked “{ $value }”, but its currency is given as { $currency }.
problem-import-ambiguous-number = “{ $value }” could be { $one } or { $other }. Choose the decimal mark.
problem-import-ambiguous-date = “{ $value }” could be { $one } or { $other }. Choose the order of day and month.
problem-import-price-too-rich = This object has tiers or several prices, which this cell would destroy. Change them in the editor.

## What a cell or heading may say for a value, separated by commas. Case and spacing do not matter.

words-true = yes, y, x, 1
words-false = no, n, 0
words-unlimited = unltd, no limit
words-day = daily, per day, days
words-week = weekly, per week
words-month = monthly, per month, mo, mth, mths
words-quarter = quarterly, per quarter
words-year = yearly, annual, annually, per year, yr
words-minute = min, mins
words-one_time = once, one-off
words-recurring = subscription
words-usage = metered
words-flat = flat rate, fixed
words-per_unit = each
words-percentage = percent

## The command line

cli-imported = Created { $created }, updated { $updated }, unchanged { $unchanged }.
cli-dry-run = Would create { $created }, update { $updated } and leave { $unchanged } unchanged.
cli-import-refused = Nothing was changed. Problems: { $count }.
cli-try = Try: { $flag }
cli-synced = Sent { $pushed }, received { $pulled }, conflicts { $conflicts }.
cli-trail-intact = The audit trail is intact. Entries: { $count }. Keep this seal for the next check:
cli-copied = Tenants copied: { $tenants }
cli-restored = Tenants replaced by the backup: { $tenants }
cli-safety-copy = The state before the restore is in { $folder }
cli-still-waiting = Changes not yet sent: { $count }. They are kept until the same user connects again.
cli-password = Password:
cli-kept-standalone = The objects of this workspace were not sent. They are back after “offerloom disconnect”; “connect --upload” sends them to an empty tenant.
cli-no-tls = This address is open to the network without TLS. Use --tls-cert and --tls-key, or a proxy that encrypts.
cli-warning = Warning: { $message }
cli-error = Error: { $message }

## The desktop's menu and dialogs

shell-file = File
shell-new = New…
shell-import = Import a price list…
shell-demo = Open the demo
shell-connect = Connect to a server…
shell-new-approvals = Waiting for your approval: { $names }
shell-settings = Settings
shell-quit = Quit
shell-edit = Edit
shell-cut = Cut
shell-copy = Copy
shell-paste = Paste
shell-select-all = Select all
shell-go = Go
shell-back = Back
shell-forward = Forward
shell-home = Home
shell-approvals = Approvals
shell-palette = Search and commands…
shell-csv-files = Spreadsheets, CSV and JSON
shell-all-files = All files
