## Duplicating and restoring

ui-duplicate = Duplicate
ui-duplicate-name = { $name } (copy)
ui-duplicate-help = A new draft with a code of its own. It shares its parts with the original.
ui-duplicate-made = This is the duplicate.
ui-duplicate-left-out = Not taken over, or only in part: { $labels }.
ui-restore = Restore as a new draft
ui-restore-in-place = Restore
ui-restored = Restored.
ui-restored-as = Restored as draft version { $version }.

## Comparing side by side

ui-side-open = Compare with others
ui-side-title = Side by side
ui-side-help = Add others to see where they differ.
ui-side-only-differences = Only differences
ui-side-differs = differs
