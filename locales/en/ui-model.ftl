### Drafts of the configuration, and the model editor.

ui-draft-unapplied = Changes not yet applied
ui-draft-behind = Other changes were applied after you began these. They are kept, and appear here once you apply or discard yours.
ui-draft-discard = Discard changes
ui-draft-discard-text = The changes in this editor are dropped. What is in force stays as it is.
ui-draft-review = Review changes
ui-draft-apply = Apply
ui-draft-applied = Applied, as model version { $version }
ui-draft-confirm-loss = I accept these losses
ui-draft-comment = Reason, for the history

ui-settings-model = Model
ui-settings-screens = Screens
ui-settings-workflow = Workflow
ui-settings-languages = Languages
ui-settings-theme = Theme
ui-settings-versions = Versions and files
ui-settings-group-people = People
ui-settings-group-catalogue = Catalogue
ui-settings-group-appearance = Appearance
ui-settings-group-system = System

## The review

ui-draft-report = What this would do
ui-draft-nothing = Nothing differs from the version in force.
ui-draft-changes = Changes
ui-draft-objects-untouched = No existing object is changed.
ui-draft-affected = Affected objects
ui-draft-objects =
    { $count ->
        [one] { $count } object
       *[other] { $count } objects
    }
ui-draft-created = New objects
ui-draft-losses = Losses
ui-draft-losses-text = Dropped values can still be read in each object’s history, but going back does not restore them.
ui-draft-more = … and { $count } more
ui-draft-refused = This cannot be applied. Nothing was changed.
ui-draft-file-line = { $file }, line { $line }
ui-draft-item = No. { $number }
ui-draft-problems =
    { $count ->
        [one] { $count } problem to put right
       *[other] { $count } problems to put right
    }

## Versions and files

ui-versions-history = Versions
ui-versions-version = Version { $version }
ui-versions-in-force = In force
ui-versions-first = The configuration that this catalogue started with.
ui-versions-unrecorded = What changed was not recorded.
ui-versions-all-changes = Show all { $count } changes
ui-versions-older = Show older versions
ui-versions-go-back = Go back…
ui-versions-go-back-to = Go back to version { $version }
ui-versions-go-back-text = Its model, screens, roles, workflow, texts, theme and settings become a new version.
ui-versions-export-one = Export version { $version }
ui-versions-files = Files
ui-versions-export = Export as zip
ui-versions-export-text = The whole configuration as readable files, to keep in git or to take to another tenant. It holds no catalogue content and no users.
ui-versions-exported = Exported as { $file }
ui-versions-apply-files = Apply a zip or files…
ui-versions-apply-folder = Apply a folder…
ui-versions-apply-text = You see what the files would change before anything is applied.
ui-versions-apply-title = Apply files
ui-versions-unreadable = The files could not be read. Choose them again.
ui-versions-base = Base model
ui-versions-base-none = This tenant has a model of its own. Whoever runs the server can create tenants that share a base model.
ui-versions-base-follows = This tenant follows “{ $tenant }”, and has its version { $version }. Updates that lose nothing arrive by themselves.
ui-versions-base-waiting = Version { $version } of the base is waiting, because it would lose data or does not fit this tenant.
ui-versions-base-review = Review update
ui-versions-base-accept = Accept update
ui-versions-base-decline = Decline update
ui-versions-base-decline-text = This tenant stays as it is, and what the update would have removed becomes its own. Later updates still arrive.
ui-versions-base-declined = Update declined

## History and conflicts

ui-history-on-behalf = On behalf of { $name }
ui-history-model-version = Model version { $version }
ui-history-read = Read
ui-history-former = No longer in the model
ui-history-former-text = This revision held these values when it was saved.
ui-history-gone-object = No longer available
ui-history-model-only = The model changed here. Read the earlier revision to see the values that it had.
ui-conflict-lost = No longer in the model
ui-conflict-lost-text = Your change names fields or links that have been removed since. Copy what you still need, then leave them out.

## The model

ui-model-overview = Types and their links
ui-model-overview-text = Open a type to change its fields and links.
ui-model-all-types = All types
ui-model-show-aids = Show rules and scenarios
ui-model-diagram = Diagram of the model
ui-model-legend = n:1 many link to one · 1:n one links to many · n:n many to many
ui-model-link-spoken = { $link } leads to { $target }: { $details }.
ui-model-field-count =
    { $count ->
        [one] { $count } field
       *[other] { $count } fields
    }
ui-model-new = New
ui-model-changed = Changed
ui-model-has-problems = Has problems
ui-model-restore = Restore
ui-model-restore-name = Restore { $name }
ui-model-actions = Actions for { $name }
ui-model-remove = Remove
ui-model-move-up = Move up
ui-model-move-down = Move down
ui-model-preview = Preview of the form
ui-model-preview-text = Try it out. Nothing typed here is saved.
ui-model-label = Label
ui-model-label-missing = Give it a label.
ui-model-label-taken = “{ $label }” is there already.
ui-model-key = Key
ui-model-key-help = Its name in the API, in imports and in expressions.
ui-model-key-bad = Start with a small letter, and use up to 40 of a–z, 0–9 and _.
ui-model-key-taken = This key is in use or reserved.
ui-model-lock-fixed = Offerloom needs this as it is. You can reword it, or take it off the screen under Screens.
ui-model-lock-base = This comes from the base model. You can reword it or add choices; anything else is changed there.
ui-model-locked-fixed = Needed by Offerloom
ui-model-locked-base = From the base model

## Types

ui-model-type-add = Add type
ui-model-type-edit = Edit type
ui-model-type-remove = Remove type
ui-model-type-remove-text = Its objects are deleted, and the links that lead to it are removed. The review lists what would be lost before anything is applied.
ui-model-type-lock-fixed = Offerloom needs this type, so it cannot be removed. You can take it out of the navigation under Screens.
ui-model-type-lock-base = This type comes from the base model, so it can only be removed there.
ui-model-type-label = Name of one
ui-model-type-plural = Name of several
ui-model-type-prefix = Code prefix
ui-model-type-prefix-help = Starts the codes that are generated.
ui-model-type-prefix-bad = Use up to 10 of A–Z and 0–9.
ui-model-type-group = Group in the navigation
ui-model-type-icon = Icon
ui-model-type-starts = It starts with a name, a code and a description, and has lists, search, a lifecycle, import and an API at once.

## Fields

ui-model-fields = Fields
ui-model-field-add = Add field
ui-model-column-add = Add column
ui-model-column-add-to = Add column to { $name }
ui-model-kind = Kind
ui-model-kind-change = Change kind…
ui-model-kind-converts = Existing values are converted from “{ $from }”. The review lists each one that does not fit.
ui-model-kind-was = Was “{ $from }”
ui-model-records-help = A small table inside each object. Add its columns in the list of fields; the first one identifies a row.
ui-model-help = Help text
ui-model-required = Required
ui-model-unique = Unique
ui-model-multiline = Several lines
ui-model-unlimited = Can be unlimited
ui-model-min = Minimum
ui-model-max = Maximum
ui-model-at-least = Min. { $limit }
ui-model-at-most = Max. { $limit }
ui-model-range-bad = The maximum is below the minimum.
ui-model-not-before = Not before
ui-model-pattern = Pattern
ui-model-pattern-help = A regular expression for the whole text, such as { $example }.
ui-model-pattern-try = Try the pattern
ui-model-pattern-fits = This fits.
ui-model-pattern-fails = This does not fit.
ui-model-pattern-unread = This pattern is unfinished, or cannot be tried here. The review checks it.
ui-model-default = Default
ui-model-default-help = New objects start with it. Existing ones get it when the field is added or becomes required.
ui-model-choices = Choices
ui-model-choices-help = Enter adds the next one. You can also paste a column from a spreadsheet.
ui-model-choice = Choice { $number }
ui-model-choice-add = Add choice
ui-model-choices-missing = Add at least one.
ui-model-replaces = Values without a choice
ui-model-replaces-partial = These are from the first objects only. The review lists any others.
ui-model-replace-by = Replace “{ $value }” by
ui-model-replace-none = Nothing: the value is lost
ui-model-replaces-adopt = Make them choices
ui-model-units = Units
ui-model-units-help = The size says how many of the smallest unit it holds, such as 1 for MB and 1000 for GB.
ui-model-unit = Unit { $number }
ui-model-unit-size = Size of unit { $number }
ui-model-unit-add = Add unit
ui-model-unit-size-bad = Each size has to be above zero.

## Links

ui-model-links = Links
ui-model-links-none = No links lead from this type.
ui-model-links-fixed = Rules, scenarios and sample customers cannot have further links.
ui-model-links-incoming = Linked from:
ui-model-link-add = Add link
ui-model-link-target = Links to
ui-model-link-kind = Kind of link
ui-model-link-reference = Reference
ui-model-link-reference-help = Points to an object whatever its version, as an offering does to its category.
ui-model-link-part = Part
ui-model-link-part-help = Holds one version of it, which is approved and launched with the whole.
ui-model-link-count = How many can each object have?
ui-model-count-any = Any number
ui-model-count-some = At least one
ui-model-count-optional = At most one
ui-model-count-one = Exactly one
ui-model-count-help = A minimum is checked when the object is submitted.
ui-model-exclusive = Not shared
ui-model-exclusive-help = No two objects can link to the same one.
ui-model-link-restarts = With another target or kind, the links that objects have now are lost.

## Changes that keep the data

ui-model-rename = Rename…
ui-model-rename-title = Rename { $name }
ui-model-rename-text = The values stay. Screens, roles and rules follow a new key, and systems that name an older model version keep working.
ui-model-renamed = Key was { $key }
ui-model-apply-first = Apply the draft first.
ui-model-extract = Turn into a linked type…
ui-model-extract-title = Turn “{ $name }” into a linked type
ui-model-extract-text = Each different value becomes an object, unless one of that name exists. Objects link to theirs, and the field is removed.
ui-model-extract-target = The values become
ui-model-extract-new-type = A new type
ui-model-extract-link = Link
ui-model-extract-new-link = A new link
ui-model-extract-link-label = Label of the link
ui-model-extract-several = An object can have several
ui-model-extract-split = Separator
ui-model-extract-split-help = What stands between several names in the field, such as a comma. Leave it empty if the field holds one.
ui-model-extracted = Becomes the link “{ $name }”
ui-model-filled-from = Filled from “{ $name }”
ui-model-fold = Fold into fields…
ui-model-fold-title = Fold “{ $name }” into fields
ui-model-fold-text = Each object gets its own copy of these values from what it links to.
ui-model-fold-several = Where an object links to several, their values are listed together.
ui-model-fold-fields = Values to copy
ui-model-fold-keep = Keep the link as well
ui-model-folded = Folded into fields

## The checklist

ui-model-checklist = Checklist
ui-model-checklist-text = What authors are reminded of before they submit, besides what is required.
ui-model-check-add = Add item
ui-model-check-any-of = Done when any of these has a value
ui-model-check-none = Tick at least one.
ui-model-check-needed = Blocks submission
ui-model-check-hint = Hint

## Icons

ui-model-icon-box = Box
ui-model-icon-boxes = Boxes
ui-model-icon-package = Package
ui-model-icon-tag = Tag
ui-model-icon-tags = Tags
ui-model-icon-store = Shop
ui-model-icon-shopping_cart = Shopping cart
ui-model-icon-gift = Gift
ui-model-icon-ticket = Ticket
ui-model-icon-badge_percent = Discount
ui-model-icon-credit_card = Credit card
ui-model-icon-wallet = Wallet
ui-model-icon-briefcase = Briefcase
ui-model-icon-building_2 = Building
ui-model-icon-factory = Factory
ui-model-icon-truck = Lorry
ui-model-icon-wrench = Spanner
ui-model-icon-smartphone = Smartphone
ui-model-icon-laptop = Laptop
ui-model-icon-tv = Television
ui-model-icon-router = Router
ui-model-icon-wifi = Wi-Fi
ui-model-icon-radio_tower = Radio mast
ui-model-icon-cable = Cable
ui-model-icon-server = Server
ui-model-icon-database = Database
ui-model-icon-cloud = Cloud
ui-model-icon-cpu = Processor
ui-model-icon-globe = Globe
ui-model-icon-map_pin = Map pin
ui-model-icon-zap = Lightning
ui-model-icon-shield = Shield
ui-model-icon-file_text = Document
ui-model-icon-folder_tree = Folders
ui-model-icon-calendar = Calendar
ui-model-icon-scale = Scales
ui-model-icon-flask_conical = Flask
ui-model-icon-headset = Headset
ui-model-icon-user_round = Person
ui-model-icon-users = People
