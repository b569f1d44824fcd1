### Drafts of the configuration, and the model editor.

ui-draft-unapplied = Noch nicht angewendete Änderungen
ui-draft-behind = Seit Sie begonnen haben, wurden andere Änderungen angewendet. Sie bleiben erhalten und erscheinen hier, sobald Sie Ihre anwenden oder verwerfen.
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
ui-settings-group-people = Personen
ui-settings-group-catalogue = Katalog
ui-settings-group-appearance = Darstellung
ui-settings-group-system = System

## The review

ui-draft-report = Was dies bewirken würde
ui-draft-nothing = Nichts weicht von der geltenden Version ab.
ui-draft-changes = Änderungen
ui-draft-objects-untouched = Kein vorhandenes Objekt wird geändert.
ui-draft-affected = Betroffene Objekte
ui-draft-objects =
    { $count ->
        [one] { $count } Objekt
       *[other] { $count } Objekte
    }
ui-draft-created = Neue Objekte
ui-draft-losses = Verluste
ui-draft-losses-text = Entfallene Werte bleiben im Verlauf des Objekts lesbar, kehren beim Zurückgehen aber nicht wieder.
ui-draft-more = … und { $count } weitere
ui-draft-refused = Das lässt sich nicht anwenden. Es wurde nichts geändert.
ui-draft-file-line = { $file }, Zeile { $line }
ui-draft-item = Nr. { $number }
ui-draft-problems =
    { $count ->
        [one] { $count } Problem zu beheben
       *[other] { $count } Probleme zu beheben
    }

## Versions and files

ui-versions-history = Versionen
ui-versions-version = Version { $version }
ui-versions-in-force = Gilt
ui-versions-first = Die Konfiguration, mit der dieser Katalog begonnen hat.
ui-versions-unrecorded = Was sich geändert hat, wurde nicht aufgezeichnet.
ui-versions-all-changes = Alle { $count } Änderungen anzeigen
ui-versions-older = Ältere Versionen anzeigen
ui-versions-go-back = Zurückgehen …
ui-versions-go-back-to = Zurückgehen zu Version { $version }
ui-versions-go-back-text = Modell, Ansichten, Rollen, Workflow, Texte, Design und Einstellungen von damals werden eine neue Version.
ui-versions-export-one = Version { $version } exportieren
ui-versions-files = Dateien
ui-versions-export = Als ZIP exportieren
ui-versions-export-text = Die ganze Konfiguration als lesbare Dateien, für git oder für einen anderen Mandanten. Kataloginhalte und Benutzer sind nicht enthalten.
ui-versions-exported = Exportiert als { $file }
ui-versions-apply-files = ZIP oder Dateien anwenden …
ui-versions-apply-folder = Ordner anwenden …
ui-versions-apply-text = Bevor etwas angewendet wird, sehen Sie, was die Dateien ändern würden.
ui-versions-apply-title = Dateien anwenden
ui-versions-unreadable = Die Dateien ließen sich nicht lesen. Wählen Sie sie erneut.
ui-versions-base = Basismodell
ui-versions-base-none = Dieser Mandant hat ein eigenes Modell. Wer den Server betreibt, kann Mandanten anlegen, die ein Basismodell teilen.
ui-versions-base-follows = Dieser Mandant folgt „{ $tenant }“, auf dem Stand von Version { $version }. Aktualisierungen ohne Verluste kommen von selbst.
ui-versions-base-waiting = Version { $version } der Basis wartet, weil Daten verloren gingen oder sie nicht zu diesem Mandanten passt.
ui-versions-base-review = Aktualisierung prüfen
ui-versions-base-accept = Aktualisierung annehmen
ui-versions-base-decline = Aktualisierung ablehnen
ui-versions-base-decline-text = Dieser Mandant bleibt, wie er ist. Was die Aktualisierung entfernt hätte, gehört dann ihm. Spätere Aktualisierungen kommen weiterhin.
ui-versions-base-declined = Aktualisierung abgelehnt

## History and conflicts

ui-history-on-behalf = In Vertretung von { $name }
ui-history-model-version = Modellversion { $version }
ui-history-read = Lesen
ui-history-former = Nicht mehr im Modell
ui-history-former-text = Diese Werte standen in der Revision, als sie gespeichert wurde.
ui-history-gone-object = Nicht mehr verfügbar
ui-history-model-only = Hier hat sich das Modell geändert. Lesen Sie die frühere Revision, um ihre Werte zu sehen.
ui-conflict-lost = Nicht mehr im Modell
ui-conflict-lost-text = Ihre Änderung nennt Felder oder Verknüpfungen, die inzwischen entfernt wurden. Kopieren Sie, was Sie noch brauchen, und lassen Sie sie dann weg.

## The model

ui-model-overview = Typen und ihre Verknüpfungen
ui-model-overview-text = Öffnen Sie einen Typ, um seine Felder und Verknüpfungen zu ändern.
ui-model-all-types = Alle Typen
ui-model-show-aids = Regeln und Szenarien anzeigen
ui-model-diagram = Diagramm des Modells
ui-model-legend = n:1 viele verweisen auf eins · 1:n eins verweist auf viele · n:n viele auf viele
ui-model-link-spoken = { $link } führt zu { $target }: { $details }.
ui-model-field-count =
    { $count ->
        [one] { $count } Feld
       *[other] { $count } Felder
    }
ui-model-new = Neu
ui-model-changed = Geändert
ui-model-has-problems = Hat Probleme
ui-model-restore = Wiederherstellen
ui-model-restore-name = Wiederherstellen: { $name }
ui-model-actions = Aktionen für { $name }
ui-model-remove = Entfernen
ui-model-move-up = Nach oben
ui-model-move-down = Nach unten
ui-model-preview = Vorschau des Formulars
ui-model-preview-text = Probieren Sie es aus. Eingaben hier werden nicht gespeichert.
ui-model-label = Bezeichnung
ui-model-label-missing = Geben Sie eine Bezeichnung ein.
ui-model-label-taken = „{ $label }“ gibt es schon.
ui-model-key = Schlüssel
ui-model-key-help = Der Name in der API, in Importen und in Ausdrücken.
ui-model-key-bad = Beginnen Sie mit einem Kleinbuchstaben und verwenden Sie bis zu 40 Zeichen aus a–z, 0–9 und _.
ui-model-key-taken = Dieser Schlüssel ist vergeben oder reserviert.
ui-model-lock-fixed = Offerloom braucht dies so, wie es ist. Sie können es umformulieren oder aus der Ansicht nehmen.
ui-model-lock-base = Dies stammt aus dem Basismodell. Sie können es umformulieren oder Auswahlwerte ergänzen; alles andere wird dort geändert.
ui-model-locked-fixed = Von Offerloom benötigt
ui-model-locked-base = Aus dem Basismodell

## Types

ui-model-type-add = Typ hinzufügen
ui-model-type-edit = Typ bearbeiten
ui-model-type-remove = Typ entfernen
ui-model-type-remove-text = Seine Objekte werden gelöscht und die Verknüpfungen zu ihm entfernt. Die Prüfung nennt alle Verluste, bevor etwas angewendet wird.
ui-model-type-lock-fixed = Offerloom braucht diesen Typ, er lässt sich daher nicht entfernen. Sie können ihn aus der Navigation nehmen.
ui-model-type-lock-base = Dieser Typ stammt aus dem Basismodell und lässt sich nur dort entfernen.
ui-model-type-label = Name in der Einzahl
ui-model-type-plural = Name in der Mehrzahl
ui-model-type-prefix = Code-Präfix
ui-model-type-prefix-help = Steht am Anfang erzeugter Codes.
ui-model-type-prefix-bad = Verwenden Sie bis zu 10 Zeichen aus A–Z und 0–9.
ui-model-type-group = Gruppe in der Navigation
ui-model-type-icon = Symbol
ui-model-type-starts = Er beginnt mit Name, Code und Beschreibung und hat sofort Listen, Suche, Lebenszyklus, Import und API.

## Fields

ui-model-fields = Felder
ui-model-field-add = Feld hinzufügen
ui-model-column-add = Spalte hinzufügen
ui-model-column-add-to = Spalte hinzufügen zu { $name }
ui-model-kind = Art
ui-model-kind-change = Art ändern …
ui-model-kind-converts = Vorhandene Werte werden aus „{ $from }“ umgewandelt. Die Prüfung nennt jeden, der nicht passt.
ui-model-kind-was = Bisher „{ $from }“
ui-model-records-help = Eine kleine Tabelle in jedem Objekt. Ihre Spalten fügen Sie in der Feldliste hinzu; die erste kennzeichnet eine Zeile.
ui-model-help = Hilfetext
ui-model-required = Pflicht
ui-model-unique = Eindeutig
ui-model-multiline = Mehrzeilig
ui-model-unlimited = Kann unbegrenzt sein
ui-model-min = Minimum
ui-model-max = Maximum
ui-model-at-least = Min. { $limit }
ui-model-at-most = Max. { $limit }
ui-model-range-bad = Das Maximum liegt unter dem Minimum.
ui-model-not-before = Nicht vor
ui-model-pattern = Muster
ui-model-pattern-help = Ein regulärer Ausdruck für den ganzen Text, etwa { $example }.
ui-model-pattern-try = Muster ausprobieren
ui-model-pattern-fits = Das passt.
ui-model-pattern-fails = Das passt nicht.
ui-model-pattern-unread = Dieses Muster ist unfertig oder lässt sich hier nicht ausprobieren. Die Prüfung kontrolliert es.
ui-model-default = Vorgabe
ui-model-default-help = Neue Objekte beginnen damit. Vorhandene erhalten sie, wenn das Feld hinzukommt oder Pflicht wird.
ui-model-choices = Auswahlwerte
ui-model-choices-help = Die Eingabetaste fügt den nächsten hinzu. Sie können auch eine Spalte aus einer Tabelle einfügen.
ui-model-choice = Auswahlwert { $number }
ui-model-choice-add = Auswahlwert hinzufügen
ui-model-choices-missing = Fügen Sie mindestens einen Eintrag hinzu.
ui-model-replaces = Werte ohne Auswahlwert
ui-model-replaces-partial = Diese stammen nur aus den ersten Objekten. Die Prüfung nennt alle weiteren.
ui-model-replace-by = „{ $value }“ ersetzen durch
ui-model-replace-none = Nichts: Der Wert geht verloren
ui-model-replaces-adopt = Als Auswahlwerte übernehmen
ui-model-units = Einheiten
ui-model-units-help = Die Größe sagt, wie oft die kleinste Einheit darin steckt, etwa 1 für MB und 1000 für GB.
ui-model-unit = Einheit { $number }
ui-model-unit-size = Größe von Einheit { $number }
ui-model-unit-add = Einheit hinzufügen
ui-model-unit-size-bad = Jede Größe muss über null liegen.

## Links

ui-model-links = Verknüpfungen
ui-model-links-none = Von diesem Typ gehen keine Verknüpfungen aus.
ui-model-links-fixed = Regeln, Szenarien und Musterkunden können keine weiteren Verknüpfungen haben.
ui-model-links-incoming = Verknüpft von:
ui-model-link-add = Verknüpfung hinzufügen
ui-model-link-target = Verweist auf
ui-model-link-kind = Art der Verknüpfung
ui-model-link-reference = Verweis
ui-model-link-reference-help = Zeigt auf ein Objekt, gleich in welcher Version, wie ein Angebot auf seine Kategorie.
ui-model-link-part = Bestandteil
ui-model-link-part-help = Hält eine Version davon, die mit dem Ganzen freigegeben und gestartet wird.
ui-model-link-count = Wie viele kann jedes Objekt haben?
ui-model-count-any = Beliebig viele
ui-model-count-some = Mindestens eins
ui-model-count-optional = Höchstens eins
ui-model-count-one = Genau eins
ui-model-count-help = Ein Minimum wird beim Einreichen geprüft.
ui-model-exclusive = Nicht geteilt
ui-model-exclusive-help = Keine zwei Objekte können auf dasselbe verweisen.
ui-model-link-restarts = Mit einem anderen Ziel oder einer anderen Art gehen die bisherigen Verknüpfungen der Objekte verloren.

## Changes that keep the data

ui-model-rename = Umbenennen …
ui-model-rename-title = Umbenennen: { $name }
ui-model-rename-text = Die Werte bleiben. Ansichten, Rollen und Regeln folgen einem neuen Schlüssel, und Systeme, die eine ältere Modellversion nennen, arbeiten weiter.
ui-model-renamed = Schlüssel bisher { $key }
ui-model-apply-first = Wenden Sie zuerst den Entwurf an.
ui-model-extract = In verknüpften Typ umwandeln …
ui-model-extract-title = „{ $name }“ in einen verknüpften Typ umwandeln
ui-model-extract-text = Aus jedem Wert wird ein Objekt, sofern es keines dieses Namens gibt. Die Objekte verweisen darauf, und das Feld entfällt.
ui-model-extract-target = Die Werte werden zu
ui-model-extract-new-type = Einem neuen Typ
ui-model-extract-link = Verknüpfung
ui-model-extract-new-link = Eine neue Verknüpfung
ui-model-extract-link-label = Bezeichnung der Verknüpfung
ui-model-extract-several = Ein Objekt kann mehrere haben
ui-model-extract-split = Trennzeichen
ui-model-extract-split-help = Was im Feld zwischen mehreren Namen steht, etwa ein Komma. Lassen Sie es leer, wenn das Feld nur einen enthält.
ui-model-extracted = Wird zur Verknüpfung „{ $name }“
ui-model-filled-from = Gefüllt aus „{ $name }“
ui-model-fold = In Felder auflösen …
ui-model-fold-title = „{ $name }“ in Felder auflösen
ui-model-fold-text = Jedes Objekt erhält eine eigene Kopie dieser Werte aus dem, worauf es verweist.
ui-model-fold-several = Verweist ein Objekt auf mehrere, werden deren Werte zusammen aufgeführt.
ui-model-fold-fields = Zu kopierende Werte
ui-model-fold-keep = Verknüpfung außerdem behalten
ui-model-folded = In Felder aufgelöst

## The checklist

ui-model-checklist = Checkliste
ui-model-checklist-text = Woran vor dem Einreichen erinnert wird, zusätzlich zu den Pflichtangaben.
ui-model-check-add = Punkt hinzufügen
ui-model-check-any-of = Erledigt, sobald eines davon einen Wert hat
ui-model-check-none = Wählen Sie mindestens eines aus.
ui-model-check-needed = Verhindert das Einreichen
ui-model-check-hint = Hinweis

## Icons

ui-model-icon-box = Kiste
ui-model-icon-boxes = Kisten
ui-model-icon-package = Paket
ui-model-icon-tag = Etikett
ui-model-icon-tags = Etiketten
ui-model-icon-store = Laden
ui-model-icon-shopping_cart = Einkaufswagen
ui-model-icon-gift = Geschenk
ui-model-icon-ticket = Ticket
ui-model-icon-badge_percent = Rabatt
ui-model-icon-credit_card = Kreditkarte
ui-model-icon-wallet = Geldbörse
ui-model-icon-briefcase = Aktentasche
ui-model-icon-building_2 = Gebäude
ui-model-icon-factory = Fabrik
ui-model-icon-truck = Lastwagen
ui-model-icon-wrench = Schraubenschlüssel
ui-model-icon-smartphone = Smartphone
ui-model-icon-laptop = Laptop
ui-model-icon-tv = Fernseher
ui-model-icon-router = Router
ui-model-icon-wifi = WLAN
ui-model-icon-radio_tower = Funkmast
ui-model-icon-cable = Kabel
ui-model-icon-server = Server
ui-model-icon-database = Datenbank
ui-model-icon-cloud = Wolke
ui-model-icon-cpu = Prozessor
ui-model-icon-globe = Globus
ui-model-icon-map_pin = Ortsmarke
ui-model-icon-zap = Blitz
ui-model-icon-shield = Schild
ui-model-icon-file_text = Dokument
ui-model-icon-folder_tree = Ordner
ui-model-icon-calendar = Kalender
ui-model-icon-scale = Waage
ui-model-icon-flask_conical = Laborkolben
ui-model-icon-headset = Headset
ui-model-icon-user_round = Person
ui-model-icon-users = Personen
