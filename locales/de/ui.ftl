### The app's own messages, model-written. Names from the model are in model.ftl.

## Shared

ui-product = Offerloom
ui-window-title = { $title } – Offerloom
ui-cancel = Abbrechen
ui-cancelling = Wird abgebrochen …
ui-close = Schließen
ui-dismiss = Ausblenden
ui-open = Öffnen
ui-change = Ändern
ui-save = Speichern
ui-search = Suchen
ui-retry = Erneut versuchen
ui-loading = Wird geladen …
ui-yes = Ja
ui-no = Nein
ui-none = Keine
ui-not-set = Nicht festgelegt
ui-optional = Optional
ui-unlimited = Unbegrenzt
ui-unavailable = Nicht verfügbar
ui-chosen = Ausgewählt
ui-object = Objekt
ui-system = Offerloom
ui-just-now = gerade eben
ui-becomes = wird zu
ui-comma = { ", " }
ui-labelled = { $label }: { $value }
ui-quoted = „{ $text }“
ui-and-more = … und { $count } weitere
ui-show-more = Mehr anzeigen
ui-show-older = Ältere Einträge anzeigen
ui-nothing-found = Nichts gefunden
ui-new = { $type } anlegen
ui-add = { $type } hinzufügen
ui-remove-name = { $name } entfernen
ui-version = Version { $version }
ui-never = Nie
ui-nobody = Niemand
ui-copy = Kopieren
ui-copied = Kopiert
ui-progress = { $done } von { $total }
ui-minutes =
    { $count ->
        [one] { $count } Minute
       *[other] { $count } Minuten
    }
ui-hours =
    { $count ->
        [one] { $count } Stunde
       *[other] { $count } Stunden
    }
ui-days =
    { $count ->
        [one] { $count } Tag
       *[other] { $count } Tage
    }

## Errors

ui-error-title = Das konnte nicht geladen werden
ui-error-unexpected = In der App ist etwas schiefgegangen. Gespeicherte Arbeit ist sicher.
ui-error-unreachable = Offerloom antwortet nicht. Prüfen Sie, ob es läuft und ob eine Verbindung besteht.
ui-not-found = Hier ist nichts
ui-not-found-text = Vielleicht wurde es gelöscht, oder Ihre Rolle darf es nicht sehen.
ui-go-home = Zur Übersicht
ui-number-invalid = Das ist keine Zahl.
ui-number-not-whole = Geben Sie eine ganze Zahl ein.
ui-number-ambiguous = Das lässt sich auf zwei Arten lesen. Schreiben Sie { $whole } oder { $fraction }.

## Signing in

ui-sign-in = Anmelden
ui-sign-out = Abmelden
ui-sign-in-title = Bei Offerloom anmelden
ui-sign-in-token = Zugangstoken
ui-sign-in-help = Fügen Sie das Token oder den Anmeldelink ein, den Sie von Ihrer Administration erhalten haben.
ui-sign-in-refused = Dieses Token ist hier nicht oder nicht mehr gültig.
ui-sign-in-sso = Mit Single Sign-on anmelden
ui-sign-in-again = Erneut anmelden
ui-sign-in-lapsed = Ihre Anmeldung ist abgelaufen oder wurde widerrufen.
ui-sign-in-idle = Sie wurden abgemeldet. Das geschieht, wenn Sie { $time } lang nichts tun oder die Anmeldung widerrufen wird.
ui-sign-in-kept = Ihre Eingaben bleiben erhalten.
ui-sign-in-way = Art der Anmeldung
ui-sign-in-with-password = Mit Passwort
ui-sign-in-with-token = Mit Token
ui-use-password = Passwort verwenden
ui-use-token = Token verwenden
ui-sso-no-role = Single Sign-on kennt Sie, aber keine Ihrer Gruppen hat eine Rolle in Offerloom. Bitten Sie Ihre Administration darum.
ui-sso-failed = Single Sign-on hat nicht funktioniert. Versuchen Sie es erneut oder fragen Sie Ihre Administration.
ui-organisation = Organisation
ui-organisation-help = Nur ausfüllen, wenn Ihnen eine genannt wurde.
ui-password = Passwort
ui-password-own = Mein Passwort ändern
ui-password-of = Passwort festlegen für { $name }
ui-password-own-text = Auf Ihren anderen Browsern und Geräten müssen Sie sich danach neu anmelden.
ui-password-of-text = Die Person muss sich danach auf ihren Browsern und Geräten neu anmelden.
ui-password-set = Passwort festlegen
ui-password-current = Aktuelles Passwort
ui-password-new = Neues Passwort
ui-password-repeat = Neues Passwort wiederholen
ui-password-help = Mindestens { $count } Zeichen.
ui-password-differs = Die beiden Passwörter unterscheiden sich.
ui-password-saved = Das Passwort ist festgelegt

## Frame

ui-navigation = Hauptnavigation
ui-skip = Zum Inhalt springen
ui-back = Zurück
ui-forward = Vorwärts
ui-home = Übersicht
ui-approvals = Freigaben
ui-import = Import
ui-settings = Einstellungen
ui-workspace = Arbeitsbereich
ui-local-workspace = Lokaler Arbeitsbereich
ui-palette = Suchen oder Befehl ausführen
ui-go-to = Gehe zu: { $place }
ui-switch-to = Wechseln zu { $name } ({ $user })
ui-set-theme = Design: { $theme }
ui-set-language = Sprache: { $language }
ui-user-menu = Benutzermenü:
ui-switch-user = Benutzer wechseln
ui-work-as = Arbeiten als
ui-language = Sprache
ui-theme = Design
ui-theme-light = Hell
ui-theme-dark = Dunkel
ui-theme-system = Wie das System
ui-demo-open = Demo öffnen
ui-demo-leave = Demo verlassen
ui-demo-banner = Demo: Ihr eigener Katalog bleibt unberührt.
ui-key-ctrl = Strg
ui-keys = Tastenkürzel
ui-keys-create = Entwurf anlegen
ui-keys-search = Diese Liste durchsuchen
ui-keys-move = Nächster oder vorheriger Eintrag
ui-keys-primary = Nächsten Schritt ausführen oder Dialog bestätigen
ui-keys-launch = Soeben Freigegebenes starten
ui-keys-letters = Kürzel mit einzelnen Tasten verwenden

## Home

ui-welcome = Willkommen bei Offerloom
ui-welcome-text = Ihr Katalog ist leer. Womit möchten Sie beginnen?
ui-welcome-reader = Im Katalog gibt es für Sie noch nichts zu sehen.
ui-way-import = Preisliste importieren
ui-way-import-text = Aus einer Tabelle oder JSON-Datei werden Entwürfe. Vor jeder Änderung sehen Sie eine Vorschau.
ui-way-create = { $type } anlegen
ui-way-create-text = Beginnen Sie mit einem Namen und ergänzen Sie dann Preise und Bestandteile.
ui-way-demo-text = Erkunden Sie einen Beispielanbieter in einem getrennten Arbeitsbereich.
ui-way-demo-here = Füllt diesen Arbeitsbereich mit dem Katalog eines Beispielanbieters.
ui-way-connect = Hat Ihr Team schon einen Katalog?
ui-locked-out-text = Sie haben hier zurzeit keine Rolle. Bitten Sie Ihre Administration darum.
ui-home-active = { $count } aktiv
ui-home-approvals = Wartet auf Freigabe
ui-home-rejected = Abgelehnt
ui-home-drafts = Meine Entwürfe
ui-home-ready = Bereit zum Start
ui-home-launches = Geplante Starts
ui-home-more = Mehr anzeigen
ui-home-clear = Gerade ist nichts zu tun
ui-home-clear-text = Hier erscheinen Freigaben, Ihre Entwürfe, Abgelehntes und geplante Starts.

## Lists

ui-list-search = { $types } durchsuchen
ui-list-count = { $count } Treffer
ui-list-all-versions = Alle Versionen
ui-list-empty = Noch keine { $types }
ui-list-empty-text = Legen Sie den ersten Eintrag an oder importieren Sie eine Datei.
ui-list-empty-reader = Hier erscheint, was Ihre Rolle sehen darf.
ui-list-no-match = Keine Treffer
ui-list-no-match-text = Versuchen Sie andere Wörter oder weniger Filter.
ui-list-clear = Suche und Filter zurücksetzen
ui-filter-clear = Filter entfernen: { $name }
ui-filter-end-min = Von
ui-filter-end-max = Bis
ui-filter-at-least = ab { $value }
ui-filter-at-most = bis { $value }

## Editor

ui-create-draft = Entwurf anlegen
ui-create-help = Ein Entwurf braucht nur einen Namen. Alles andere kann folgen.
ui-tabs = Ansichten
ui-tab-details = Details
ui-tab-used = Verwendung
ui-tab-history = Verlauf
ui-section-other = Weiteres
ui-versions = Versionen
ui-more-actions = Weitere Aktionen
ui-undo = Rückgängig
ui-redo = Wiederholen
ui-saved = Gespeichert
ui-unsaved = Ungespeicherte Änderungen
ui-saved-name = „{ $name }“ gespeichert
ui-saved-as-version = „{ $name }“ als Entwurf in Version { $version } gespeichert
ui-save-as-draft = Als neuen Entwurf speichern
ui-save-first = Speichern oder verwerfen Sie zuerst Ihre Änderungen.
ui-save-failed = Nicht gespeichert. Ihre Änderungen sind noch da.
ui-save-check = Prüfen Sie:
ui-save-unread = Eine Zahl ließ sich nicht lesen. Korrigieren Sie sie und speichern Sie erneut.
ui-save-new-version = Als neue Version speichern
ui-save-new-version-help = Ein neuer Entwurf mit Ihren Änderungen, als kleiner oder großer Versionsschritt.
ui-clone-help = Eine unveränderte Kopie als neuer Entwurf, auf Wunsch mit neuen Versionen der Bestandteile.
ui-version-active = { $version } ist aktiv
ui-still-needed = Zum Einreichen fehlt noch: { $items }
ui-suspended-by = Ausgesetzt von { $name } am { $time }
ui-new-version-text = Ihre Änderungen kommen in einen neuen Entwurf. Version { $version } bleibt, wie sie zuletzt gespeichert wurde.
ui-step-minor = Kleine Änderung
ui-step-minor-help = Erhöht die zweite Zahl, etwa von 1.0 auf 1.1.
ui-step-major = Große Änderung
ui-step-major-help = Erhöht die erste Zahl, etwa von 1.0 auf 2.0.
ui-discard = Änderungen verwerfen
ui-leave-kept = „{ $name }“ ließ sich nicht speichern. Ihre Änderungen bleiben bis zum nächsten Öffnen erhalten.
ui-leave-unsent = „{ $name }“ ließ sich nicht speichern. Lassen Sie dieses Fenster offen: Ihre Änderungen werden gesichert, sobald Offerloom antwortet.
ui-buffer-restored = Ihre ungespeicherten Änderungen vom letzten Mal wurden wiederhergestellt.
ui-buffer-stranded = Die Werte unten enthalten Ihre ungespeicherten Änderungen. Diese Version lässt sich gerade nicht bearbeiten; bis dahin bleiben sie erhalten.
ui-clash-title = { $name } hat inzwischen Änderungen gespeichert
ui-clash-text = Sie haben beide die folgenden Felder geändert. Wählen Sie, welcher Wert bleibt. Alle anderen Änderungen beider Seiten bleiben erhalten.
ui-clash-mine = Ihr Wert
ui-clash-theirs = Gespeichert von { $name }
ui-clash-save = Mit dieser Auswahl speichern
ui-renumbered = Ihre Version { $before } ist jetzt Version { $version }, weil die Nummer inzwischen vergeben war.
ui-version-gone = Diese Version ist nicht mehr im Katalog. Sie sehen ihren letzten Stand.
ui-delete-draft = Entwurf löschen
ui-delete-title = „{ $name }“ löschen?
ui-delete-text = Der Entwurf in Version { $version } wird endgültig gelöscht. Seine Bestandteile bleiben im Katalog.
ui-deleted = Version { $version } von „{ $name }“ gelöscht
ui-edits-open-version =
    { $state ->
        [active] Diese Version ist aktiv und bleibt, wie sie ist. Was Sie hier ändern, wird als neuer Entwurf gespeichert.
       *[other] Diese Version bleibt, wie sie ist. Was Sie hier ändern, wird als neuer Entwurf gespeichert.
    }
ui-read-only =
    { $state ->
        [pending_approval] Diese Version ist gesperrt, solange sie auf Freigabe wartet. Ziehen Sie sie zurück, um etwas zu ändern.
        [approved] Diese Version ist gesperrt, damit genau das startet, was freigegeben wurde.
        [suspended] Diese Version ist ausgesetzt. Wählen Sie „Überarbeiten“, um etwas zu ändern; danach braucht sie eine neue Freigabe.
       *[other] Diese Version ist schreibgeschützt: Nur ein Entwurf lässt sich bearbeiten.
    }
ui-draft-exists = Version { $version } ist bereits als Entwurf in Arbeit.
ui-open-draft = Entwurf öffnen
ui-rejected-by = Abgelehnt von { $name }
ui-scheduled = Der Start ist für { $time } geplant.
ui-unschedule = Absagen
ui-completeness = Vollständigkeit
ui-completeness-missing = Vor dem Einreichen
ui-completeness-ready = Bereit zum Einreichen
ui-needed = Nötig
ui-done = Erledigt
ui-preview = Kundenansicht
ui-preview-base = Original
ui-preview-language = Sprache der Vorschau

## Fields and links

ui-translations =
    { $count ->
        [0] Übersetzen
        [one] 1 Übersetzung
       *[other] { $count } Übersetzungen
    }
ui-currency-of = Währung für { $name }
ui-unit-of = Einheit für { $name }
ui-cell = { $column }, Zeile { $row }
ui-add-row = Weitere Zeile …
ui-remove-row = Zeile { $row } entfernen
ui-no-parts = Noch keine Bestandteile.
ui-add-to = { $type } zu { $name } hinzufügen
ui-find-or-create = Suchen oder neuen Namen eingeben
ui-create-named = { $type } „{ $name }“ anlegen
ui-expand = Bestandteile von { $name } anzeigen
ui-collapse = Bestandteile von { $name } ausblenden
ui-live-part-title = „{ $name }“ ist aktiv
ui-live-part-text = Version { $version } bleibt für alles, was sie verwendet, unverändert. Dieser und jeder aktive Bestandteil darüber erhalten einen neuen Entwurf, und „{ $name }“ verwendet dann diese Entwürfe.
ui-live-part-confirm = Neue Version anlegen
ui-part-new-version = „{ $name }“ ist aktiv; die Änderung steht daher im neuen Entwurf, Version { $version }.
ui-used-text = Was diese Version verwendet, und was wiederum jenes verwendet.
ui-used-part = Enthält Version { $version }
ui-used-reference = Verweist darauf
ui-used-empty = Nirgends verwendet
ui-used-empty-text = Nichts enthält diese Version oder verweist auf sie.

## Prices

ui-no-prices = Noch keine Preise.
ui-price-add = Preis hinzufügen
ui-price-to-top = Zum Hauptpreis machen
ui-price-faulty = Bitte prüfen
ui-price-title =
    { $kind ->
        [day] Tagespreis
        [week] Wochenpreis
        [month] Monatspreis
        [quarter] Quartalspreis
        [year] Jahrespreis
        [one_time] Einmalpreis
        [usage] Nutzungspreis
       *[other] Wiederkehrender Preis
    }
ui-price-cadence =
    { $period ->
        [day] / Tag
        [week] / Woche
        [quarter] / Quartal
        [year] / Jahr
       *[month] / Monat
    }
ui-price-named = Preis: { $name }
ui-price-once = einmalig
ui-price-default-unit = Einheit
ui-price-per-unit = { $amount } je { $unit }
ui-price-per-package =
    { $unit ->
        [none] { $amount } je { $size } Einheiten
       *[other] { $amount } je { $size } { $unit }
    }
ui-price-tiered = gestaffelt
ui-price-first-free = Die ersten { $count } frei
ui-price-kind = Abrechnung
ui-price-model = Preismodell
ui-price-amount = Betrag
ui-price-percent = Prozentsatz
ui-price-size = Einheiten je Block
ui-price-free = Freie Einheiten
ui-price-unit = Gezählt wird
ui-price-unit-example = GB, Platz, Nachricht
ui-price-name = Bezeichnung
ui-kind-recurring = Wiederkehrend
ui-kind-one_time = Einmalig
ui-kind-usage = Nach Nutzung
ui-period-day = Täglich
ui-period-week = Wöchentlich
ui-period-month = Monatlich
ui-period-quarter = Vierteljährlich
ui-period-year = Jährlich
ui-model-flat = Festpreis
ui-model-per_unit = Je Einheit
ui-model-package = Je Block
ui-model-percentage = Prozentual
ui-model-graduated = Stufenpreis
ui-model-volume = Mengenstaffel
ui-model-per_unit-help = Jede Einheit kostet gleich viel.
ui-model-package-help = Nach den freien Einheiten wird jeder angefangene Block voll berechnet.
ui-model-percentage-help = Ein Anteil an einem Betrag, etwa an einer Zahlung.
ui-model-graduated-help = Jede Einheit kostet den Preis der Stufe, in die sie fällt.
ui-model-volume-help = Alle Einheiten kosten den Preis der Stufe, die die Gesamtmenge erreicht.
ui-tiers = Stufen
ui-tiers-above = Über
ui-tiers-up_to = Bis
ui-tiers-unit = Je Einheit
ui-tiers-flat = Pauschale
ui-tier-cell = { $column }, Stufe { $tier }
ui-tier-add = Stufe hinzufügen
ui-tier-remove = Stufe { $tier } entfernen
ui-tier-no-limit = Unbegrenzt
ui-tier-up-to = Bis { $bound }
ui-tier-above = Über { $bound }
ui-tier-any = Jede Menge
ui-chart = Diagramm der Kosten nach Menge. Am Ende: { $end }.
ui-chart-axis = Menge
ui-chart-point = { $quantity } kosten { $amount }
ui-chart-incomplete = Das Diagramm erscheint, sobald der Preis vollständig ist.
ui-try-quantity = Menge ausprobieren
ui-try-amount = Betrag ausprobieren
ui-try-cost = Kunde zahlt

## Lifecycle actions

ui-action-title = { $action }: { $name }
ui-action-done = { $event }: { $name }
ui-moves =
    { $count ->
        [one] Das betrifft ein Objekt
       *[other] Das betrifft { $count } Objekte
    }
ui-why-part = Bestandteil
ui-why-container = Enthält es
ui-why-returns = Kehrt mit zurück
ui-suspend-parts = Auch Bestandteile aussetzen, die sonst nichts verwendet
ui-clone-parts = Auch neue Versionen der Bestandteile anlegen
ui-comment = Kommentar (optional)
ui-reason = Begründung
ui-reason-help = Die einreichende Person sieht sie, und sie bleibt im Verlauf.
ui-launch-stays = Version { $version } bleibt ebenfalls aktiv.
ui-launch-when = Zeitpunkt des Starts
ui-launch-now = Jetzt
ui-launch-later = Zu einem festen Zeitpunkt
ui-launch-time = Startzeit
ui-launch-zone = In Ihrer Zeitzone, { $zone }.
ui-launch-past = Dieser Zeitpunkt ist vorbei. Wählen Sie einen späteren oder starten Sie jetzt.
ui-launch-schedule = Start planen
ui-launch-planned = „{ $name }“ startet am { $time }

## Review

ui-review = Prüfung
ui-review-open = Änderungen prüfen
ui-queue = Warteschlange
ui-approvals-waiting = { $count } offen
ui-approvals-empty = Nichts wartet auf Freigabe
ui-approvals-empty-text = Eingereichtes erscheint hier, mit allen Änderungen zum Nachlesen.
ui-submitted-by = Eingereicht von { $name } · { $when }
ui-review-new = Neu
ui-review-baseline = Verglichen mit Version { $version }
ui-review-parts =
    { $count ->
        [one] Ein Bestandteil wird mit freigegeben
       *[other] { $count } Bestandteile werden mit freigegeben
    }
ui-review-over = Dies wartet nicht mehr auf eine Freigabe.
ui-approved-name = „{ $name }“ ist freigegeben.
ui-approved-offline = Sie sind offline: Die Freigabe gilt, sobald der Server sie hat und sich bis dahin nichts geändert hat.
ui-review-outdated = Diese Einreichung wurde geändert, während Sie sie gelesen haben. Sie sehen noch den alten Stand.
ui-review-catch-up = Aktuellen Stand anzeigen
ui-self-approval-on = Selbstfreigabe ist an: Eigene Arbeit darf freigegeben werden
ui-self-approval-setting = Selbstfreigabe in den Einstellungen erlauben
ui-added = Hinzugefügt
ui-removed = Entfernt
ui-reordered = Reihenfolge geändert
ui-no-changes = Keine Unterschiede.

## History

ui-compare = Vergleich
ui-compare-from = Vergleichen
ui-compare-to = Mit
ui-compare-empty = Noch nichts zu vergleichen
ui-compare-empty-text = Jedes Speichern legt eine Revision an. Sobald es zwei gibt, können Sie sie hier vergleichen.
ui-revision-option = { $version }, Revision { $revision } · { $time }
ui-show-changes = Änderungen zeigen
ui-audit = Protokoll
ui-audit-cause = Zusammen mit { $name }
ui-audit-column-when = Wann
ui-audit-column-who = Wer
ui-audit-column-what = Was
ui-audit-column-object = Betrifft
ui-audit-column-why = Details
ui-audit-empty = Noch ist nichts geschehen
ui-audit-empty-text = Hier wird jede Änderung festgehalten: wer, wann, was und warum.

## Import

ui-import-steps = Schritte
ui-import-step-file = Datei
ui-import-step-columns = Spalten
ui-import-step-preview = Vorschau
ui-import-step-result = Ergebnis
ui-import-forbidden = Ihre Rolle darf nicht importieren
ui-import-forbidden-text = Ein Import legt Entwürfe an und braucht daher eine Rolle, die das darf.
ui-import-type = Die Datei enthält
ui-import-drop = Datei hier ablegen
ui-import-drop-text = Excel, OpenDocument, CSV oder JSON, mit einer Zeile je Eintrag.
ui-import-choose = Datei auswählen
ui-import-unreadable = „{ $name }“ ließ sich nicht lesen.
ui-import-promise = Aus Zeilen werden Entwürfe, und nichts ändert sich, bevor Sie die Vorschau bestätigen. Ein erneuter Import derselben Datei aktualisiert sie.
ui-import-other-file = Andere Datei wählen
ui-import-back = Zurück zu den Spalten
ui-import-to-preview = Weiter zur Vorschau
ui-import-rows =
    { $count ->
        [one] { $count } Zeile
       *[other] { $count } Zeilen
    }
ui-import-column = Spalte
ui-import-samples = Beispiele
ui-import-target = Importieren als
ui-import-target-of = { $column } importieren als
ui-import-key = Kennzeichnet Zeile
ui-import-key-of = { $column } kennzeichnet eine Zeile
ui-import-key-help = Die markierten Spalten kennzeichnen zusammen eine Zeile. Der nächste Import erkennt jeden Eintrag daran und aktualisiert ihn, statt ihn erneut anzulegen.
ui-import-key-replaced = Manche Zeilen stimmen in { $old } überein; daher werden Zeilen anhand von { $key } unterschieden. Das können Sie unten ändern.
ui-import-key-suggestion = Mit { $key } ließen sich alle Zeilen unterscheiden.
ui-import-reading = Währung, Zahlen- und Datumsformate
ui-import-from-file = Aus der Datei
ui-reading-currency = Währung
ui-reading-decimal_mark = Dezimalzeichen
ui-reading-date_order = Reihenfolge im Datum
ui-reading-encoding = Zeichenkodierung
ui-reading-sheet = Blatt
ui-reading-rows = Liste in der Datei
ui-reading-whole-file = Die Datei als Ganzes
ui-mark-point = Punkt (1,234.50)
ui-mark-comma = Komma (1.234,50)
ui-order-dmy = Tag zuerst (31.12.)
ui-order-mdy = Monat zuerst (12/31)
ui-import-checking = Datei wird geprüft …
ui-import-running = Import läuft …
ui-import-problems-ahead =
    { $count ->
        [one] Es gibt ein Problem. Die Vorschau zeigt, wo.
       *[other] Es gibt { $count } Probleme. Die Vorschau zeigt, wo.
    }
ui-import-problems =
    { $count ->
        [one] Es wird nichts importiert, bis dieses Problem in der Datei oder bei den Spalten behoben ist.
       *[other] Es wird nichts importiert, bis diese { $count } Probleme in der Datei oder bei den Spalten behoben sind.
    }
ui-import-problem-list = Probleme
ui-import-row = Zeile
ui-import-at-row = Zeile { $row }
ui-import-at-column = Spalte „{ $column }“
ui-import-outcome = Ergebnis
ui-import-total = Summe der Preise ({ $currency })
ui-import-nothing-new = Der Katalog stimmt bereits mit dieser Datei überein.
ui-outcome-created = Neu
ui-outcome-updated = Geändert
ui-outcome-unchanged = Unverändert
ui-outcome-problem = Problem
ui-import-run =
    { $count ->
        [0] Importieren
        [one] { $count } Zeile importieren
       *[other] { $count } Zeilen importieren
    }
ui-import-done =
    { $count ->
        [one] { $count } Zeile importiert
       *[other] { $count } Zeilen importiert
    }
ui-import-done-text = Alles liegt als Entwurf vor. Aktiv wird es erst nach Freigabe und Start.
ui-import-again = Weitere Datei importieren
ui-import-show = { $types } anzeigen

## Settings

ui-users = Benutzer
ui-users-text = Rollen bestimmen, was eine Person sehen und tun kann.
ui-user-add = Benutzer hinzufügen
ui-user-added = { $name } hinzugefügt
ui-user-edit = { $name } bearbeiten
ui-user-display-name = Vollständiger Name
ui-user-name = Benutzername
ui-user-name-help = Buchstaben und Ziffern, ohne Umlaute und Leerzeichen. Später nicht mehr änderbar.
ui-user-roles = Rollen
ui-user-you = Sie
ui-user-locked-out = Gesperrt
ui-user-no-roles = Ohne Rolle ist { $name } gesperrt und kann nichts mehr sehen oder tun. Der Name bleibt im Verlauf erhalten.
ui-roles-text = Wer mehrere Rollen hat, darf alles, was eine davon erlaubt. Rollen vergeben Sie unter „Benutzer“.
ui-role = Rolle
ui-role-rights = Was sie darf
ui-role-holders = Wer sie hat
ui-role-about-admin = Alles im Katalog; verwaltet außerdem Benutzer, Tokens und Einstellungen.
ui-role-about-product_manager = Legt alles an, bearbeitet es, reicht es ein, startet es und nimmt es vom Markt. Gibt nicht frei.
ui-role-about-approver = Liest alles, gibt frei oder lehnt ab, startet und setzt aus. Bearbeitet nichts.
ui-role-about-lob_owner = Alles, was das Produktmanagement darf; gibt außerdem die Arbeit anderer frei oder lehnt sie ab.
ui-role-about-network_ops = Liest alles. Legt Ressourcen an, bearbeitet und startet sie, ändert aber nicht ihre Kosten.
ui-role-about-order_management = Liest alles Aktive, ohne Kosten und interne Notizen.
ui-role-about-customer_care = Für die Kundenberatung. Liest alles Aktive, ohne Ressourcen, Kosten und interne Notizen.
ui-role-about-self_care = Für Shop oder Kundenportal. Liest alles Aktive, ohne Ressourcen, Kosten und interne Notizen.
ui-role-about-billing = Liest alles, was im Verkauf ist oder war, mit Kosten, aber ohne interne Notizen.
ui-settings-saved = Einstellungen gespeichert
ui-settings-read-only = Nur die Administration kann diese Einstellungen ändern.
ui-setting-allow_self_approval = Selbstfreigabe erlauben
ui-setting-allow_self_approval-help = Personen dürfen freigeben, was sie selbst eingereicht haben. Gedacht für die Arbeit allein: Keine zweite Person muss dann eine Änderung prüfen.
ui-setting-strict_links = Nur aktive Bestandteile verknüpfen
ui-setting-strict_links-help = Bestandteile müssen gestartet sein, bevor etwas sie enthalten kann. Andernfalls werden sie zusammen mit dem Ganzen eingereicht, freigegeben und gestartet.
ui-setting-default_currency = Standardwährung
ui-setting-default_currency-help = Neue Preise beginnen in dieser Währung.
ui-setting-idle_minutes = Untätige Browser abmelden (Wartezeit)
ui-setting-idle_minutes-help = Die Desktop-App und API-Tokens bleiben angemeldet.

## Tokens

ui-tokens = Tokens
ui-tokens-own = Meine Tokens und Anmeldungen
ui-tokens-text = Ein Token verbindet die Desktop-App oder ein anderes Programm ohne Passwort.
ui-tokens-browser-only = Um eines zu erstellen, melden Sie sich im Browser beim Server an.
ui-tokens-empty = Keine Tokens oder Anmeldungen
ui-tokens-empty-text = Hier erscheinen Tokens, angemeldete Browser und verbundene Geräte. Sie lassen sich widerrufen.
ui-token-create = Token erstellen
ui-token-created = Ihr neues Token
ui-token-once = Kopieren Sie es jetzt: Es wird nur einmal angezeigt. Wer es hat, kann als sein Benutzer handeln.
ui-token-label = Bezeichnung
ui-token-label-help = Wofür es ist, etwa „Webshop“ oder „Mein Laptop“.
ui-token-user = Benutzer
ui-token-since = Erstellt
ui-token-expires = Läuft ab
ui-token-days = In { $count } Tagen
ui-token-when-idle = Bei Untätigkeit
ui-token-expired = Abgelaufen
ui-token-all-roles = Wie der Benutzer
ui-token-current = Hier verwendet
ui-token-kind-api = API-Token
ui-token-kind-browser = Browser-Anmeldung
ui-token-kind-device = Verbundenes Gerät
ui-token-revoke = Widerrufen
ui-token-revoke-title = „{ $name }“ widerrufen?
ui-token-revoke-api-text = Alles, was dieses Token von { $name } nutzt, verliert sofort den Zugang. Das lässt sich nicht rückgängig machen.
ui-token-revoke-browser-text = { $name } wird in diesem Browser sofort abgemeldet.
ui-token-revoke-device-text = Das Gerät synchronisiert nicht mehr, bis sich { $name } dort erneut anmeldet. Was es schon geladen hat, bleibt darauf.
ui-token-revoke-current = Sie verwenden es gerade und müssen sich danach erneut anmelden.
ui-token-revoked = „{ $name }“ widerrufen

## Server and sync

ui-server = Server
ui-server-address = Serveradresse
ui-local-text = Dieser Katalog liegt nur auf diesem Computer. Mit einem Server arbeitet Ihr Team an einem gemeinsamen Katalog, auch offline.
ui-connect = Verbinden
ui-connect-title = Mit einem Server verbinden
ui-connect-and-upload = Hochladen und verbinden
ui-connect-token-help = Bei Single Sign-on öffnen Sie den Server im Browser und erstellen eines im Benutzermenü unter „Meine Tokens und Anmeldungen“.
ui-connect-uploading = Katalog wird hochgeladen …
ui-connect-downloading = Katalog wird geladen …
ui-connected = Mit dem Server verbunden
ui-upload = Diesen Arbeitsbereich samt Verlauf hochladen
ui-upload-on-help = Er wird zum Katalog des Teams. Der auf dem Server muss leer sein, und Sie müssen ihn administrieren.
ui-upload-off-help = Andernfalls wird er beiseitegelegt und ist nach dem Trennen wieder da.
ui-disconnect = Trennen
ui-disconnect-title = Vom Server trennen?
ui-disconnect-text = Sie kehren zum eigenen Arbeitsbereich dieses Computers zurück und sehen den Katalog Ihres Teams nicht mehr.
ui-disconnected = Vom Server getrennt
ui-needs-server = Änderungen hier brauchen den Server, und Sie sind gerade nicht mit ihm verbunden.
ui-not-synced = Noch nicht synchronisiert
ui-made-offline = Offline vorgenommen am { $time }
ui-sync-status = Synchronisierung
ui-sync-cause = Technische Details
ui-sync-now = Jetzt synchronisieren
ui-sync-last = Zuletzt synchronisiert
ui-sync-unreachable = Keine Verbindung
ui-sync-state-connecting = Verbindet …
ui-sync-state-online = Online
ui-sync-state-offline = Offline
ui-sync-state-signed_out = Abgemeldet
ui-sync-about-connecting = Sie können arbeiten, während die Verbindung aufgebaut wird.
ui-sync-about-online = Ihre Änderungen werden beim Speichern gesendet, die der anderen erscheinen von selbst.
ui-sync-about-offline = Sie können weiter bearbeiten, einreichen, freigeben und ablehnen. Ihre Änderungen werden gesendet, sobald der Server erreichbar ist. Starts müssen warten.
ui-sync-about-signed_out = Ihre Anmeldung ist abgelaufen oder wurde widerrufen. Ihre Änderungen bleiben erhalten und werden nach der nächsten Anmeldung gesendet.
ui-sync-waiting-short = { $count } ausstehend
ui-sync-waiting =
    { $count ->
        [one] Eine Änderung wartet aufs Senden
       *[other] { $count } Änderungen warten aufs Senden
    }
ui-sync-next-try =
    { $count ->
        [0] Neuer Versuch …
        [one] Nächster Versuch in einer Sekunde.
       *[other] Nächster Versuch in { $count } Sekunden.
    }
ui-reconnect-text =
    { $count ->
        [0] Melden Sie sich bei { $server } an, um weiter zu synchronisieren.
        [one] Melden Sie sich als derselbe Benutzer bei { $server } an, dann wird Ihre ausstehende Änderung gesendet.
       *[other] Melden Sie sich als derselbe Benutzer bei { $server } an, dann werden Ihre { $count } ausstehenden Änderungen gesendet.
    }
ui-disconnect-waiting =
    { $count ->
        [one] Eine Ihrer Änderungen hat den Server nicht erreicht. Sie bleibt auf diesem Computer, und niemand sieht sie, bis Sie sich als derselbe Benutzer wieder verbinden.
       *[other] { $count } Ihrer Änderungen haben den Server nicht erreicht. Sie bleiben auf diesem Computer, und niemand sieht sie, bis Sie sich als derselbe Benutzer wieder verbinden.
    }

## Conflicts

ui-conflict-count =
    { $count ->
        [one] { $count } Konflikt
       *[other] { $count } Konflikte
    }
ui-conflict = Konflikt
ui-conflicts = Konflikte
ui-conflicts-open = { $count } offen
ui-conflicts-empty = Keine Konflikte
ui-conflicts-empty-text = Wenn jemand dasselbe ändert wie Sie oder der Server Ihre Arbeit ablehnt, wartet sie hier auf Sie.
ui-conflict-both = Beidseitig geändert
ui-conflict-refused = Nicht angenommen
ui-conflict-outdated = Überholte Entscheidung
ui-conflict-about-retry = Dieser Schritt wurde auf dem Server nicht ausgeführt. Wiederholen Sie ihn, wenn der Grund behoben ist, oder verwerfen Sie ihn.
ui-conflict-about-review = Dieser Schritt fehlt auf dem Server. Öffnen Sie das Objekt, wiederholen Sie ihn bei Bedarf und verwerfen Sie dann diesen Hinweis.
ui-conflict-about-decision = Ihre Entscheidung wurde nicht übernommen, weil die Einreichung nicht mehr so war, wie Sie sie gelesen hatten.
ui-conflict-new-version = Diese Version ist kein Entwurf mehr. Ihre Änderung kommt daher in eine neue Entwurfsversion.
ui-conflict-moved-on = Ein Wert wurde seit Ihrer Wahl erneut geändert. Bitte wählen Sie noch einmal.
ui-conflict-choose = Wählen Sie, was bleibt
ui-conflict-choose-text = Nichts wird überschrieben, bevor Sie in jeder Zeile gewählt und gespeichert haben.
ui-conflict-field = Was
ui-conflict-base = Vorher
ui-conflict-theirs = Auf dem Server
ui-conflict-fix = Bitte korrigieren
ui-conflict-fix-text = Der Server hat Ihre Änderung so nicht angenommen.
ui-conflict-revert = Früheren Wert einsetzen
ui-conflict-leave-out = „{ $name }“ weglassen
ui-conflict-leave-out-gone = Weglassen, was es nicht mehr gibt
ui-conflict-leave-out-change = Meine Änderung daran weglassen
ui-conflict-change = Ihre Änderung
ui-conflict-rest = Der Rest Ihrer Änderung
ui-conflict-rest-text = Das kommt beim Speichern in den Katalog.
ui-conflict-review = Erneut prüfen
ui-conflict-resolved = Erledigt: { $name }
ui-conflict-discard = Verwerfen
ui-conflict-discard-title = Ihre Änderung an „{ $name }“ verwerfen?
ui-conflict-discard-text = Der Katalog bleibt, wie er auf dem Server ist. Ihre Änderung geht endgültig verloren.
ui-conflict-discard-only-copy = Es steht nicht im Katalog, dies ist also die einzige Fassung. Sie geht endgültig verloren.
ui-conflict-discarded = Ihre Änderung an „{ $name }“ wurde verworfen
