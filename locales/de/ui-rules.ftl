## Values

ui-rule-choose = Auswählen…
ui-rule-add-value = Hinzufügen…
ui-rule-type-value = Eingeben, dann Enter
ui-rule-use-code = „{ $code }“ als Code verwenden
ui-rule-and = und
ui-rule-range-from = { $label }, von
ui-rule-range-to = { $label }, bis

## Kinds

ui-rule-kind-help = Was soll diese Regel tun?
ui-rule-kind-change-help = Was nicht zur neuen Art passt, wird entfernt. „Rückgängig“ holt es zurück.
ui-rule-change-kind = Art ändern
ui-rule-about-pricing = Senkt einen Preis oder gibt Zusatzvolumen.
ui-rule-about-eligibility = Legt fest, wer kaufen darf.
ui-rule-about-relationship = Legt fest, was zusammenpasst.
ui-rule-about-recommendation = Schlägt weitere Angebote vor.
ui-rule-about-governance = Prüft Änderungen am Katalog.
ui-rule-about-event = Reagiert auf ein Ereignis in einem anderen System.
ui-rule-example-pricing = 10 % Rabatt für alle unter 26
ui-rule-example-eligibility = Lange Verträge nur für Volljährige
ui-rule-example-relationship = Glasfaser braucht einen Router
ui-rule-example-recommendation = TV zur Glasfaser anbieten
ui-rule-example-governance = Preissenkungen über 20 % brauchen eine weitere Freigabe
ui-rule-example-event = 30 Freiminuten beim Kauf eines zweiten Tarifs
ui-rule-scope = Gilt für
ui-rule-scope-all = Alles im Katalog
ui-rule-scope-limit = Beschränken auf…
ui-rule-message-eligibility = Begründung für alle, die nicht kaufen dürfen
ui-rule-message-relationship = Erklärung bei einem Verstoß
ui-rule-message-recommendation = Begründung für die Kundschaft
ui-rule-message-governance = Hinweis an die Person, die ändert
ui-rule-message_help-eligibility = Zum Beispiel „Dieser Vertrag setzt ein Alter von 18 Jahren voraus.“
ui-rule-message_help-relationship = Zum Beispiel „Glasfaser funktioniert nur mit unserem Router.“
ui-rule-message_help-recommendation = Ohne Angabe erscheint der Name der Regel.
ui-rule-message_help-governance = Erscheint bei einer Zurückweisung und wird bei einer automatischen Entscheidung vermerkt.

## Conditions

ui-rule-when = Wenn
ui-rule-when-eligible = Wer kaufen darf
ui-rule-when-always = Immer
ui-rule-when-anyone = Alle, solange es keine Bedingung gibt
ui-rule-builder = Baukasten
ui-rule-expression = Ausdruck
ui-rule-expression-help = Strg+Leertaste zeigt die Angaben und Funktionen. Text und Datum stehen in doppelten Anführungszeichen.
ui-rule-completions = Vorschläge
ui-rule-finish-lines = Eine Bedingung im Baukasten ist unvollständig. Ergänzen oder entfernen Sie sie, um den Ausdruck zu sehen.
ui-rule-junction = Verknüpfung der Bedingungen
ui-rule-junction-all = Alle folgenden
ui-rule-junction-any = Mindestens eine der folgenden
ui-rule-junction-none = Keine der folgenden
ui-rule-add-line = Bedingung hinzufügen
ui-rule-add-group = Gruppe hinzufügen
ui-rule-remove-line = Bedingung zu { $fact } entfernen
ui-rule-remove-group = Gruppe entfernen
ui-rule-find-fact = Angabe oder Merkmal suchen
ui-rule-operator-of = Vergleich für { $fact }
ui-rule-value-of = Wert für { $fact }

## Outcomes

ui-rule-then = Dann
ui-rule-then-eligible = Wer die Bedingung erfüllt, darf kaufen, sonst niemand.
ui-rule-table-eligible = Wer zu keiner Zeile passt, darf nicht kaufen.
ui-rule-outcome-form = Form der Wirkung
ui-rule-one-outcome = Eine Wirkung
ui-rule-no-table = Nur Bedingung
ui-rule-table = Tabelle
ui-rule-effect = Art der Wirkung
ui-rule-add-effect = Wirkung hinzufügen
ui-rule-add-otherwise = Wirkung für alle anderen Fälle hinzufügen
ui-rule-refuse-help = Die Änderung wird mit dem Hinweis unten gestoppt.
ui-rule-calculate = Mit einem Ausdruck berechnen
ui-rule-choose-field-first = Wählen Sie zuerst das Feld.
ui-rule-choose-event-first = Wählen Sie zuerst das Ereignis.
ui-rule-source-carried = Wie im auslösenden Ereignis
ui-rule-source-fixed = Ein fester Wert
ui-rule-source-fact = Wie { $fact }
ui-rule-default-applies_to = Den Hauptpreis
ui-rule-default-currency = Jede Währung
ui-rule-default-periods = Unbefristet
ui-rule-default-price = Jeder Name
ui-rule-default-score = Die Priorität

## Decision tables

ui-rule-table-dropped = Die Tabelle wurde entfernt. „Rückgängig“ holt sie zurück.
ui-rule-policy = Welche Zeilen zählen
ui-rule-policy-first = Die erste passende Zeile zählt
ui-rule-policy-collect = Jede passende Zeile zählt
ui-rule-shared = Für alle Zeilen
ui-rule-any = Beliebig
ui-rule-match-any = Jeder Wert passt
ui-rule-clear-cell = Leeren
ui-rule-cell-done = Fertig
ui-rule-row = Zeile
ui-rule-row-number = Zeile { $row }
ui-rule-column-number = Spalte { $column }
ui-rule-rows =
    { $count ->
        [one] { $count } Zeile
       *[other] { $count } Zeilen
    }
ui-rule-row-actions = Aktionen für Zeile { $row }
ui-rule-move-up = Nach oben
ui-rule-move-down = Nach unten
ui-rule-duplicate-row = Duplizieren
ui-rule-add-row = Zeile hinzufügen
ui-rule-add-input = Bedingungsspalte
ui-rule-add-output = Wirkungsspalte
ui-rule-remove-column = Spalte { $name } entfernen
ui-rule-paste = Aus Tabellenkalkulation einfügen
ui-rule-paste-cells = Zellen
ui-rule-paste-help = Kopieren Sie die Zellen samt Überschriften. Eine Zelle kann „unter 26“, „5–9“, „10+“ oder „nicht Web“ enthalten. Eine leere passt immer.
ui-rule-paste-heading = Die erste Zeile enthält Überschriften
ui-rule-paste-mode-append = Unter den vorhandenen Zeilen anfügen
ui-rule-paste-mode-replace = Tabelle ersetzen
ui-rule-paste-add = Zeilen hinzufügen
ui-rule-paste-replace = Zeilen ersetzen
ui-rule-paste-read =
    { $count ->
        [one] { $count } Zeile ist bereit.
       *[other] { $count } Zeilen sind bereit.
    }
ui-rule-leave-out = Auslassen
ui-rule-more-problems = Und { $count } weitere.

## Beside the form

ui-rule-summary = In einfachen Worten
ui-rule-summary-no-kind = Wählen Sie eine Art, dann steht die Regel hier in Worten.
ui-rule-summary-unfinished = Die Zusammenfassung erscheint, sobald alle Werte ausgefüllt und gültig sind.
ui-rule-try = Ausprobieren
ui-rule-try-title = „{ $name }“ ausprobieren
ui-rule-delete = Löschen
ui-rule-delete-text = Der Eintrag wird endgültig gelöscht.
ui-rule-deleted = „{ $name }“ gelöscht
ui-rule-not-shown = Im Editor zu sehen
