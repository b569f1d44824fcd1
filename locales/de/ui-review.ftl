## What a launch would do

ui-impact = Auswirkung
ui-impact-who = Beispielkunde
ui-impact-before = Vorher
ui-impact-after = Nachher
ui-impact-change = Änderung
ui-impact-not-on-sale = Nicht im Verkauf
ui-impact-term = { $amount } über die Laufzeit
ui-impact-none = Für keinen Beispielkunden ändern sich Preis oder Berechtigung.
ui-impact-no-customers = Speichern Sie im Simulator Beispielkunden, um hier zu sehen, was jeder zahlen würde.
ui-impact-partial = Betroffen sind { $total } Angebote, von denen nur { $quoted } berechnet wurden.
ui-impact-holdings =
    { $count ->
        [one] Dieses Angebot im Verkauf enthält, was sich ändert, und behält die bisherige Version:
       *[other] Diese { $count } Angebote im Verkauf enthalten, was sich ändert, und behalten die bisherige Version:
    }

## A resubmission

ui-since = Seit der letzten Prüfung
ui-since-rejected = Abgelehnt von { $name } · { $when }
ui-since-approved = Freigegeben von { $name } · { $when }
ui-since-nothing = Seitdem hat sich nichts geändert.

## Approving several at once

ui-several = Mehrere freigeben
ui-several-all = Alle { $count }
ui-several-oldest = Die ältesten { $count }
ui-several-confirm = { $count } freigeben
ui-several-left-out = Dieses wird ausgelassen.
ui-several-reason = Begründung
ui-several-done = Freigegeben: { $count }
ui-several-signed = Freigegeben: { $count }. Abgezeichnet und noch bei anderen: { $waiting }.
ui-threads = Kommentare
ui-thread-start = Ein Feld kommentieren
ui-thread-on = { $label } kommentieren
ui-thread-text = Ihr Kommentar
ui-thread-send = Senden
ui-thread-reply = Antworten
ui-thread-resolve = Erledigt
ui-thread-reopen = Wieder öffnen
ui-thread-resolved = Erledigt von { $name }
