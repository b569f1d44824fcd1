## Changing many objects at once

ui-bulk = Massenänderung
ui-bulk-title =
    { $count ->
        [one] Den einen Treffer ändern
       *[other] Alle { $count } Treffer ändern
    }
ui-bulk-help = Preise erhöhen, ein Feld setzen, verknüpfen oder einreichen.
ui-bulk-ended = Versionen, die vom Markt genommen, abgelaufen, verworfen oder archiviert sind, bleiben unberührt.
ui-bulk-change = Änderung
ui-bulk-kind-raise_prices = Preise erhöhen oder senken
ui-bulk-kind-set = Ein Feld setzen
ui-bulk-kind-link = Verknüpfung hinzufügen
ui-bulk-kind-unlink = Verknüpfung entfernen
ui-bulk-kind-submit = Zur Freigabe einreichen
ui-bulk-kind-add_to_release = Zu einem Release hinzufügen
ui-bulk-kind-retire_in_release = Mit einem Release vom Markt nehmen
ui-bulk-percent = Um
ui-bulk-percent-help = Eine negative Zahl senkt sie.
ui-bulk-rounding = Rundung
ui-bulk-exact = Auf die kleinste Münze
ui-bulk-whole = Ganze Beträge
ui-bulk-ending = Endet auf { $digits }
ui-bulk-direction = Richtung
ui-bulk-round-up = Aufwärts
ui-bulk-round-nearest = Zum nächsten
ui-bulk-round-down = Abwärts
ui-bulk-prices = Welche Preise
ui-bulk-field = Feld
ui-bulk-value = Neuer Wert
ui-bulk-value-help = Leer lassen, um das Feld zu leeren.
ui-bulk-link = Verknüpfung
ui-bulk-choose = Auswählen
ui-bulk-preview = Vorschau
ui-bulk-changed = Zu ändern: { $count }
ui-bulk-unchanged = Unverändert: { $count }
ui-bulk-refused = Abgewiesen: { $count }
ui-bulk-new-versions = Im Verkauf, daher mit neuer Entwurfsversion: { $count }
ui-bulk-skip = Abgewiesene auslassen
ui-bulk-apply = Auf { $count } anwenden
ui-bulk-done =
    { $count ->
        [one] { $count } Objekt wurde geändert.
       *[other] { $count } Objekte wurden geändert.
    }
ui-bulk-undone = Die Änderung wurde rückgängig gemacht.
ui-cells = Zellen bearbeiten
ui-cells-help = In die Liste tippen oder aus einer Tabelle einfügen.
ui-cells-count =
    { $count ->
        [one] { $count } Zelle ist geändert und noch nicht gespeichert.
       *[other] { $count } Zellen sind geändert und noch nicht gespeichert.
    }
ui-cells-left-over = Eingefügte Zellen außerhalb der Liste oder in einer festen Spalte, die ausgelassen wurden: { $count }
