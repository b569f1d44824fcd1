### Shaping a tenant: its model, roles, workflow, texts and theme.

## Names

event-configuration_update = Konfiguration geändert
event-migrate = An eine neue Modellversion angepasst
any-approver = beliebige Freigebende
demo-operator = Festnetz- und Mobilfunkanbieter
demo-mobile = Deutscher Mobilfunkanbieter
demo-cloud = Arabischer Cloud-Anbieter
kind-text = Text
kind-translatable_text = Übersetzbarer Text
kind-integer = Ganze Zahl
kind-decimal = Dezimalzahl
kind-money = Geldbetrag
kind-quantity = Menge
kind-boolean = Ja oder Nein
kind-date = Datum
kind-choice = Einfachauswahl
kind-multi_choice = Mehrfachauswahl
kind-records = Untereinträge
kind-prices = Preise
kind-condition = Bedingung
kind-outcome = Ergebnis
kind-decision_table = Entscheidungstabelle
kind-situation = Kunde und Verkauf
part-settings = Einstellungen des Arbeitsbereichs
part-lifecycle = Lebenszyklus
part-workflow = Freigaben und an Geschäftsbereiche gebundene Rollen
part-policies = Freigaberichtlinien
part-line_roles = Rollen, die auf ihre Geschäftsbereiche beschränkt sind
part-navigation = Navigation
part-role_screens = Ansichten der Rollen
part-declarations = Kundenmerkmale und Auslöser
part-content_languages = Inhaltssprachen
part-languages = Sprachen
part-messages = Texte
part-theme = Design

## What a version changes

problem-change-type-added = Neuer Typ: { $type }.
problem-change-type-removed = Typ entfernt: { $type }.
problem-change-type = { $type }: Bezeichnungen, Vorgaben, Reihenfolge oder Checkliste geändert.
problem-change-screen = { $type }: Ansicht geändert.
problem-change-field-added = { $type }: neues Feld „{ $member }“.
problem-change-link-added = { $type }: neue Verknüpfung „{ $member }“ mit dem Ziel { $target }.
problem-change-renamed = { $type }: „{ $member }“ erhält den Schlüssel { $to } statt { $from }.
problem-change-kind = { $type }: „{ $member }“ wechselt von „{ $from }“ zu „{ $to }“.
problem-change-limits = { $type }: „{ $member }“ hat andere Grenzen oder Auswahlwerte.
problem-change-removed = { $type }: „{ $member }“ wird entfernt.
problem-change-extracted = { $type }: Die Werte von „{ $member }“ werden zu Verknüpfungen mit dem Ziel { $target }.
problem-change-folded = { $type }: Die Verknüpfung „{ $member }“ geht im Feld „{ $to }“ auf.
problem-change-role-added = Neue Rolle: { $role }.
problem-change-role-removed = Rolle entfernt: { $role }.
problem-change-role = Rolle geändert: { $role }.
problem-change-action-added = Neue Aktion: { $action }.
problem-change-action-removed = Aktion entfernt: { $action }.
problem-change-action = Aktion geändert: { $action }.
problem-change-part = Geändert: { $part }.
problem-change-base = Baut auf Version { $version } des Basismodells { $base } auf.
problem-change-base-left = Baut nicht mehr auf einem Basismodell auf.

## Losses and warnings

problem-loss-unconfirmed = Es wurde nichts geändert, weil Daten oder Regeln verloren gingen (insgesamt { $count }). Beheben Sie das zuerst, oder bestätigen Sie den Verlust.
problem-value-lost = { $name } verliert „{ $value }“ in „{ $member }“.
problem-value-unfit = { $name } verliert „{ $value }“ in „{ $member }“. { $cause }
problem-value-taken = { $name } verliert „{ $value }“ in „{ $member }“, weil ein älteres Objekt denselben Wert hat.
problem-object-lost = { $name } wird mit dem Typ gelöscht.
problem-rule-broken = { $name } würde nicht mehr funktionieren. { $cause }
problem-live-rule-broken = { $name } würde nicht mehr funktionieren und wird ausgesetzt. { $cause }
problem-fact-moved = Die Regel liest { $value }. „{ $type }“ hat das nicht mehr, andere Typen schon.
problem-fact-changed = Sie liest { $value } von „{ $type }“, dessen Werte künftig anders geschrieben oder gezählt werden.
problem-scope-lost = Sie gilt für Kategorien, und „{ $type }“ verliert eine Verknüpfung zu Kategorien.
problem-scope-gained = Eine Regel für eine Kategorie gilt dann auch für alles, was über „{ $member }“ in diese Kategorie kommt.
problem-role-in-use = Diese Benutzer verlieren die Rolle „{ $role }“: { $users }.
problem-not-convertible = Der Wert lässt sich nicht umwandeln, ohne seine Bedeutung zu ändern.
problem-several-values = Es gibt mehrere Werte, aber nur Platz für einen.
problem-translation-lost = Für diese Übersetzung gibt es keinen Platz mehr.
problem-nothing-of-that-name = Kein Objekt oder mehr als eines trägt diesen Namen.
problem-required-later = „{ $member }“ ist ein Pflichtfeld ohne Vorgabe. Bestehende Objekte brauchen es, wenn sie das nächste Mal eingereicht werden.
problem-hidden-values-listed = „{ $member }“ ist für manche Rollen verborgen. Die Verknüpfung bleibt es auch, aber diese Rollen können die Objekte, die aus den Werten entstehen, womöglich auflisten.
problem-step-short = Der Schritt „{ $step }“ braucht mehr Personen, als ihn derzeit freigeben können: { $needed } gegenüber { $count }.
problem-step-user-unfit = Der Schritt „{ $step }“ nennt { $value }. Es gibt keinen solchen Benutzer mit einer freigebenden Rolle.
problem-text-unused = Es gibt einen Text für „{ $value }“, aber keine solche Meldung oder Bezeichnung.
problem-hint-idle = „{ $member }“ übernimmt keine Werte aus { $value }: Das gibt es nicht, oder dieser Schlüssel ist schon in Gebrauch.
problem-shown-if-no-choice = Dies wird nur gezeigt, wenn „{ $member }“ den Wert { $value } hat, der nicht zur Auswahl steht.
problem-replaced-choice-kept = { $value } ist weiter eine Auswahl von „{ $member }“ und wird daher nicht ersetzt.

## A faulty model

problem-bad-name = „{ $value }“ ist kein Schlüssel. Beginnen Sie mit einem Kleinbuchstaben und verwenden Sie höchstens { $max } Zeichen aus a–z, 0–9 und _.
problem-bad-key = „{ $value }“ lässt sich nicht als Schlüssel speichern. Verwenden Sie bis zu 60 Zeichen aus A–Z, a–z, 0–9, _ und -, und schreiben Sie den Wortlaut in die Bezeichnung.
problem-bad-code-prefix = Verwenden Sie bis zu 10 Zeichen aus A–Z und 0–9.
problem-name-reserved = „{ $value }“ hat in Abfragen oder Regeln schon eine Bedeutung. Wählen Sie einen anderen Schlüssel.
problem-kind-reserved = Felder dieser Art gibt es nur bei Regeln und Szenarien.
problem-member-exists = Dieser Typ hat „{ $value }“ schon.
problem-type-fixed = Offerloom braucht den Typ { $value }. Sie können ihn stattdessen aus der Navigation nehmen.
problem-member-fixed = Offerloom braucht dies so wie im Standardmodell. Sie können es anders bezeichnen oder ausblenden.
problem-links-fixed = Regeln, Szenarien und Beispielkunden können keine weiteren Verknüpfungen haben.
problem-from-base = Dies stammt aus dem Basismodell. Sie können es anders bezeichnen oder Auswahlwerte ergänzen; alles andere wird dort geändert.
problem-one-prices-field = Ein Typ kann nur ein Preisfeld haben.
problem-child-not-plain = Ein Untereintrag enthält Einzelwerte, keine Preise oder weiteren Einträge.
problem-option-unused = Das passt nicht zur Art des Feldes oder zu seinen übrigen Optionen.
problem-factor-not-positive = Die Größe einer Einheit muss über null liegen.
problem-bad-pattern = „{ $value }“ ist kein verwendbarer regulärer Ausdruck.
problem-extract-needs-reference = Ein Feld kann zu einem Verweis werden, aber nicht zu einem Bestandteil.
problem-name-stays-visible = Objekte erkennt man an Name und Code, daher lässt sich dies nicht verbergen.
problem-unknown-member = Kein Typ hat das Feld oder die Verknüpfung „{ $value }“.
problem-unknown-model-version = Diese Modellversion gibt es nicht. Die neueste ist { $newest }.
problem-configuration-clash = Jemand anderes hat dies inzwischen geändert. Verwerfen Sie Ihre Änderung daran und nehmen Sie sie erneut vor.

## Faulty roles and workflow

problem-admin-fixed = Die Administratorrolle lässt sich weder einschränken noch entfernen, damit sich niemand aussperrt.
problem-grant-needs-read = Um mit „{ $types }“ zu arbeiten, muss eine Rolle sie in diesen Status auch lesen dürfen.
problem-role-in-sign-on = Single Sign-on vergibt die Rolle { $value }. Ändern Sie das zuerst.
problem-transition-forbidden = „{ $action }“ kann nicht von „{ $from }“ zu „{ $to }“ führen. Nur Freigegebenes geht in den Verkauf, und Beendetes bleibt beendet.
problem-transition-needed = „{ $action }“ muss aus „{ $from }“ möglich bleiben.
problem-transition-by-system = Diese Aktion führt nur das System aus.
problem-steps-unused = Was automatisch freigegeben wird, durchläuft keine Schritte. Wählen Sie eines von beiden.
problem-role-cannot-approve = Der Lebenszyklus erlaubt der Rolle { $value } keine Freigabe.

## Faulty texts and themes

problem-message-malformed = Diese Meldung ist nicht wohlgeformt. Prüfen Sie die geschweiften Klammern.
problem-message-names-unknown =
    Diese Meldung kennt { $value } nicht. { $count ->
        [0] Sie hat keine Platzhalter.
       *[other] Möglich sind { $known }.
    }
problem-bad-colour = „{ $value }“ ist keine Farbe. Schreiben Sie sie als #rrggbb.
problem-not-an-image = Das ist kein PNG-, JPEG-, WebP- oder SVG-Bild.
problem-image-too-large = Ein Bild darf bis zu { $max } kB groß sein.
problem-image-not-inert = Dieses SVG enthält „{ $value }“ und könnte damit Skripte ausführen oder etwas nachladen. Speichern Sie es als einfaches SVG oder als PNG.

## Files and base models

problem-no-configuration-files = Darin sind keine Konfigurationsdateien.
problem-file-unknown = Eine Konfiguration hat keine Datei mit diesem Namen.
problem-file-missing = Die Datei { $value } fehlt.
problem-file-misnamed = Die Datei eines Typs heißt wie sein Schlüssel, hier steht aber „{ $value }“.
problem-file-not-unicode = Das ist kein UTF-8. Speichern Sie die Datei in dieser Kodierung.
problem-archive-too-large = Das Archiv enthält mehr als { $max } MB.
problem-not-an-export = { $file } enthält andere Dateien. Wählen Sie einen neuen Ordner oder einen früheren Export.
problem-no-base-update = Es wartet keine Aktualisierung eines Basismodells.
problem-base-circular = Ein Mandant kann weder auf sich selbst aufbauen noch auf einer Kette von { $max } oder mehr.
problem-upload-other-model = Dieser Katalog und der Mandant auf dem Server haben je eine eigene Konfiguration. Exportieren Sie zuerst die eine und wenden Sie sie auf die andere an.

## Refusals under a tenant’s own model and roles

problem-pattern-unmatched = „{ $value }“ hat nicht die Form { $pattern }.
problem-import-column-left-out = Sie passt zu keinem Feld und wird ausgelassen.
problem-import-column-guarded = Ihre Rollen dürfen das nicht ändern, daher wird sie ausgelassen.
problem-link-target-taken = { $name } gehört schon zu einem anderen Objekt.
problem-taken-unseen = „{ $value }“ wird schon verwendet.
problem-used-unseen = Etwas, das Sie nicht sehen dürfen, verwendet es noch.
problem-prices-hidden = Ihre Rolle zeigt keine Preise und kann daher keine Preisauskunft abrufen.
problem-governance-needs-all-fields = Governance-Regeln können jedes Feld lesen und sind daher Rollen vorbehalten, die alle Felder sehen.
problem-outside-own-lines = { $name } liegt nicht ganz in Ihren Geschäftsbereichen: { $lines }.
problem-step-open = Der Schritt „{ $step }“ wartet auf: { $who }. Noch nötige Freigaben: { $count }.
problem-signed-already = Sie haben dies schon freigegeben. { $cause }
problem-nothing-to-delegate = Vertreten lassen kann sich nur, wer freigeben darf.
problem-delegate-unfit = { $value } kommt als Vertretung nicht infrage. Wählen Sie jemanden, der am Katalog arbeitet.

## The command line

cli-exported = Modellversion { $version } wurde nach { $folder } geschrieben.
cli-applied = Angewendet, als Modellversion { $version }.
cli-not-applied = Probelauf: Modellversion { $version } gilt weiterhin.
cli-no-difference = Nichts weicht von Modellversion { $version } ab.
cli-objects-affected = Betroffene Objekte: { $count }
cli-objects-created = Neue Objekte: { $count }
cli-losses = Verluste, die --confirm-loss erfordern: { $count }
cli-base-waiting = Eine Version des Basismodells passt nicht zu diesem Mandanten oder würde Daten verlieren. Die Administration entscheidet unter Einstellungen.
