### Drafts of the configuration, and the model editor.

ui-draft-unapplied = Noch nicht angewendete Änderungen
ui-draft-discard = Änderungen verwerfen
ui-draft-discard-text = Die Änderungen in diesem Editor entfallen. Was gilt, bleibt unverändert.
ui-draft-review = Änderungen prüfen
ui-draft-apply = Anwenden
ui-draft-applied = Angewendet, als Modellversion { $version }
ui-draft-confirm-loss = Ich nehme diese Verluste in Kauf
ui-draft-comment = Grund, für den Verlauf

ui-settings-model = Modell
ui-settings-screens = Ansichten
ui-settings-workflow = Workflow
ui-settings-languages = Sprachen
ui-settings-theme = Design
ui-settings-versions = Versionen und Dateien
