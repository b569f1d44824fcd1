### Formulare und Listen unter dem eigenen Modell eines Mandanten, und der Editor für Ansichten.

## Formulare und Listen

ui-create-needs = Ein Entwurf braucht alle diese Angaben. Der Rest kann folgen.
ui-filter-some = Mindestens ein Eintrag
ui-form-cell = { $name }: { $value }
ui-form-revealed = Dies ist sonst ausgeblendet. Es wird gezeigt, damit Sie es prüfen können.
ui-form-rule = Hier werden Bedingungen und Ergebnis der Regel geschrieben.
ui-form-slider = Schieberegler für { $name }
ui-replace = { $type } ersetzen
ui-replace-in = { $type } in { $name } ersetzen
ui-save-strays = Einige davon passen nicht mehr zum Formular. Beachten Sie den Hinweis unter „Details“.
ui-strays = Dieses Formular wurde geändert, während Sie es bearbeitet haben, und die folgenden Eingaben passen nicht mehr dazu. Kopieren Sie, was Sie brauchen, und verwerfen Sie sie dann. Ihre übrigen Änderungen bleiben.
ui-strays-drop = Diese Eingaben verwerfen
