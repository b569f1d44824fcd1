## Changing many objects at once

ui-bulk = Bulk edit
ui-bulk-title =
    { $count ->
        [one] Change the one match
       *[other] Change all { $count } matches
    }
ui-bulk-help = Raise prices, set a field, link or submit.
ui-bulk-ended = Versions that are retired, expired, cancelled or archived are left alone.
ui-bulk-change = Change
ui-bulk-kind-raise_prices = Raise or lower prices
ui-bulk-kind-set = Set a field
ui-bulk-kind-link = Add a link
ui-bulk-kind-unlink = Remove a link
ui-bulk-kind-submit = Submit for approval
ui-bulk-kind-add_to_release = Add to a release
ui-bulk-kind-retire_in_release = Retire with a release
ui-bulk-percent = By
ui-bulk-percent-help = A negative number lowers them.
ui-bulk-rounding = Rounding
ui-bulk-exact = To the smallest coin
ui-bulk-whole = Whole amounts
ui-bulk-ending = End in { $digits }
ui-bulk-direction = Direction
ui-bulk-round-up = Up
ui-bulk-round-nearest = To the nearest
ui-bulk-round-down = Down
ui-bulk-prices = Which prices
ui-bulk-field = Field
ui-bulk-value = New value
ui-bulk-value-help = Leave it empty to clear the field.
ui-bulk-link = Link
ui-bulk-choose = Choose
ui-bulk-preview = Preview
ui-bulk-changed = To change: { $count }
ui-bulk-unchanged = Unchanged: { $count }
ui-bulk-refused = Refused: { $count }
ui-bulk-new-versions = On sale, and so getting a new draft version: { $count }
ui-bulk-skip = Leave out those that are refused
ui-bulk-apply = Apply to { $count }
ui-bulk-done =
    { $count ->
        [one] { $count } object was changed.
       *[other] { $count } objects were changed.
    }
ui-bulk-undone = The change was undone.
ui-cells = Edit cells
ui-cells-help = Type into the list, or paste from a spreadsheet.
ui-cells-count =
    { $count ->
        [one] { $count } cell is changed and not yet saved.
       *[other] { $count } cells are changed and not yet saved.
    }
ui-cells-left-over = Pasted cells that fell outside the list or on a fixed column, and were left out: { $count }
