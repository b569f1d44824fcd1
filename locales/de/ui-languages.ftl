## A tenant's languages

ui-language-automatic = Automatisch
ui-languages-offered = Angebotene Sprachen
ui-languages-default = Sprache der App
ui-languages-default-help = Für alle, die keine gewählt haben.
ui-languages-of-system = Die des jeweiligen Systems
ui-languages-source = Ausgangssprache
ui-languages-source-help = In ihr werden Namen, Beschreibungen und eigene Bezeichnungen erfasst. Ein Wechsel übersetzt nichts.
ui-languages-source-changed = Vorhandene Namen und Bezeichnungen bleiben, wie sie sind, und gelten dann als { $language }. Ihre Übersetzungen treten nicht an ihre Stelle.
ui-languages-content = Katalog übersetzt
ui-languages-content-only = Nur Katalog
ui-languages-typed = Ausgangssprache
ui-languages-translate-into = Katalog übersetzen: { $language }
ui-languages-add = Sprache hinzufügen
ui-languages-remove-texts = Eigene Texte in dieser Sprache, die mit entfernt werden: { $count }.
ui-languages-model-written = Die sechs eingebauten Sprachen hat ein Sprachmodell geschrieben. Jeder Text lässt sich umformulieren.
ui-languages-tag = Sprachcode
ui-languages-tag-help = Etwa nl für Niederländisch oder de-CH für die Schweiz. Was fehlt, kommt aus der nächsten eingebauten Sprache.
ui-languages-tag-malformed = Ein Code hat zwei oder drei Buchstaben und kann eine Region nennen, etwa pt-BR.
ui-languages-tag-taken = Diese Sprache wird bereits angeboten.
ui-languages-name = Name in der Sprache selbst
ui-languages-right-to-left = Von rechts nach links geschrieben

## A tenant's own texts

ui-texts = Texte der App
ui-texts-complete = Vollständig
ui-texts-missing =
    { $count ->
        [one] { $count } Text fehlt
       *[other] { $count } Texte fehlen
    }
ui-texts-none-missing = Es fehlt nichts
ui-texts-show = Angezeigte Texte
ui-texts-show-all = Alle Texte
ui-texts-show-labels = Eigene Bezeichnungen
ui-texts-show-missing = Nur Fehlendes
ui-texts-show-own = Geändert oder übersetzt
ui-texts-search = Texte durchsuchen
ui-texts-help = Ihre Eingabe ersetzt den üblichen Text für alle, die diese Sprache verwenden.
ui-texts-help-live = Ihre Eingabe ersetzt den üblichen Text: in diesem Fenster sofort, für alle anderen nach dem Anwenden.
ui-texts-label = Eigene Bezeichnung
ui-texts-reset = Zurück zum üblichen Text
ui-texts-copy = Mit dem üblichen Text beginnen
ui-texts-sample = Ergibt: { $text }
ui-texts-unknown = Dieser Text hat keinen Platzhalter { $name }. Verwenden Sie die des Originals.
ui-texts-misspelt = Schreiben Sie den Platzhalter als { $name }.
ui-texts-malformed = Die Klammern gehen nicht auf. Übernehmen Sie jeden Platzhalter wie im Original.
ui-texts-no-default = Markieren Sie die Form für alle übrigen Fälle mit einem Stern, wie in *[other].
ui-texts-no-form = { $name } ist keine Pluralform. Die Wörter in eckigen Klammern bleiben englisch.
ui-texts-forms = Formen dieser Sprache, mit Beispiel:

## Translating the catalogue

ui-translate = Übersetzungen
ui-translate-into = Übersetzen in
ui-translate-missing = Fehlt
ui-translate-new-version = Speichern öffnet eine neue Version
ui-translate-locked = Zurzeit nicht änderbar
ui-translate-read-only = Für Ihre Rolle nur lesbar
ui-translate-unsaved =
    { $count ->
        [one] { $count } Übersetzung ist noch nicht gespeichert
       *[other] { $count } Übersetzungen sind noch nicht gespeichert
    }
ui-translate-saved-versions =
    { $count ->
        [one] Gespeichert. { $count } neue Entwurfsversion braucht eine Freigabe, bevor Kunden sie sehen.
       *[other] Gespeichert. { $count } neue Entwurfsversionen brauchen eine Freigabe, bevor Kunden sie sehen.
    }
ui-translate-overtaken = Jemand hat diese Übersetzung inzwischen geändert, zu „{ $text }“. Speichern Sie erneut, um sie zu ersetzen.
ui-translate-range = { $first }–{ $last } von { $total }
ui-translate-previous = Vorherige Seite
ui-translate-next = Nächste Seite
ui-translate-no-languages = Der Katalog hat nur eine Sprache
ui-translate-no-languages-text = In welche Sprachen er übersetzt wird, legt die Administration fest.
