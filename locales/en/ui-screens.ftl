### Forms and lists under a tenant’s own model, and the editor of screens.

## Forms and lists

ui-create-needs = A draft needs all of these. The rest can follow.
ui-filter-some = At least one
ui-form-cell = { $name }: { $value }
ui-form-revealed = This is usually hidden. It is shown so that you can check it.
ui-form-rule = The conditions and outcome of the rule are written here.
ui-form-slider = Slider for { $name }
ui-replace = Replace { LOWER($type) }
ui-replace-in = Replace { LOWER($type) } in { $name }
ui-save-strays = Some of them no longer fit the form. See the note under Details.
ui-strays = This form was changed while you were editing, and the entries below no longer fit it. Copy what you need, then drop them. Your other changes stay.
ui-strays-drop = Drop these entries
