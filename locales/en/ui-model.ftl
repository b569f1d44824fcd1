### Drafts of the configuration, and the model editor.

ui-draft-unapplied = Changes not yet applied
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
