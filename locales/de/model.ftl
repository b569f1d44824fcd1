### Names from the standard model, read by both the core and the UI.

## Types

type-offering = Angebot
type-offering-plural = Angebote
type-bundle = Paket
type-bundle-plural = Pakete
type-product = Produkt
type-product-plural = Produkte
type-resource = Ressource
type-resource-plural = Ressourcen
type-category = Kategorie
type-category-plural = Kategorien
type-channel = Vertriebskanal
type-channel-plural = Vertriebskanäle
type-market_segment = Marktsegment
type-market_segment-plural = Marktsegmente
type-place = Gebiet
type-place-plural = Gebiete
type-line_of_business = Geschäftsbereich
type-line_of_business-plural = Geschäftsbereiche
type-rule = Regel
type-rule-plural = Regeln
type-sample_customer = Beispielkunde
type-sample_customer-plural = Beispielkunden
type-scenario = Szenario
type-scenario-plural = Szenarien
group-rules = Regeln
group-catalogue = Katalog
group-market = Markt

## Fields

field-name = Name
field-code = Code
field-description = Beschreibung
field-internal_notes = Interne Notizen
field-characteristics = Merkmale
field-value = Wert
field-valid_from = Gültig ab
field-valid_to = Gültig bis
field-prices = Preise
field-commitment_term = Mindestlaufzeit
field-trial = Testphase
field-sla = SLA
field-availability_target = Verfügbarkeitsziel (%)
field-auto_renew = Verlängert sich automatisch
field-payment_methods = Zahlungsarten
field-brand = Marke
field-max_per_customer = Höchstzahl je Kunde
field-cost = Kosten
field-facing = Ausrichtung
field-allowance = Kontingent
field-country = Land
field-rule_kind = Art
field-trigger = Auslöser
field-when = Bedingung
field-then = Wirkung
field-otherwise = Sonst
field-table = Entscheidungstabelle
field-message = Meldung
field-priority = Priorität
field-stacking = Mit anderen Rabatten
field-stack_group = Rabattgruppe
field-enforced = Geprüft
field-situation = Kunde und Verkauf
field-basket = Warenkorb
field-offering = Angebot
field-quantity = Menge
field-eligible = Berechtigt
field-recurring = Wiederkehrend
field-one_time = Einmalig
field-term = Über die Laufzeit
field-basket_valid = Der Warenkorb ist verkäuflich
field-recommended = Empfehlungen
help-message = Erscheint, wenn die Regel etwas verweigert oder empfiehlt.
help-priority = Höhere Zahlen kommen zuerst. Leer bedeutet 0.
help-stacking = Leer bedeutet: Sie kommt zu den anderen hinzu.
help-stack_group = Von den Regeln einer Gruppe gilt nur die erste.
help-enforced = Wählen Sie nur den Warenkorb, wenn ein anderes Angebot das Erforderliche liefern darf.
help-basket = Ein leeres Ergebnis wird nicht verglichen.
help-recommended = Alle, in ihrer Reihenfolge.
help-code = Bleibt das Feld leer, wird ein Code erzeugt.
help-internal_notes = Für Kunden und Kundenservice nie sichtbar.
help-valid_to = Der letzte Tag. Mit dessen Ende (UTC) läuft der Eintrag ab.
help-cost = Ihre eigenen Kosten pro Monat.
help-facing = Ob Kunden sie wahrnehmen oder nur das Netz.

## Built-in fields

field-state = Status
field-version = Version
field-price = Preis
field-currency = Währung
field-period = Abrechnungszeitraum
field-kind = Preisart
field-model = Preismodell
field-updated_at = Geändert
field-updated_by = Geändert von
target-characteristic = Als Merkmal behalten
target-ignore = Auslassen

## Links

link-offerings = Angebote
link-bundles = Pakete
link-products = Produkte
link-resources = Ressourcen
link-categories = Kategorien
link-channels = Vertriebskanäle
link-market_segments = Marktsegmente
link-places = Gebiete
link-line_of_business = Geschäftsbereich
link-parent = Gehört zu

## Choices

choice-kind-pricing = Preis
choice-kind-eligibility = Berechtigung
choice-kind-relationship = Beziehung
choice-kind-recommendation = Empfehlung
choice-kind-governance = Governance
choice-kind-event = Ereignis
choice-stacking-stack = Kommt zu den anderen hinzu
choice-stacking-last = Stoppt die mit niedrigerer Priorität
choice-stacking-exclusive = Gilt nur allein
choice-enforced-always = Beim Zusammenstellen und im Warenkorb
choice-enforced-basket = Nur im Warenkorb
choice-sla-standard = Standard
choice-sla-enhanced = Erweitert
choice-sla-premium = Premium
choice-payment_methods-direct_debit = Lastschrift
choice-payment_methods-card = Karte
choice-payment_methods-invoice = Rechnung
choice-payment_methods-prepaid = Guthaben
choice-facing-customer = Kundenseitig
choice-facing-resource = Netzseitig

## Units. Each takes $count.

unit-day =
    { $count ->
        [one] Tag
       *[other] Tage
    }
unit-month =
    { $count ->
        [one] Monat
       *[other] Monate
    }
unit-year =
    { $count ->
        [one] Jahr
       *[other] Jahre
    }
unit-MB = MB
unit-GB = GB
unit-TB = TB
unit-minute =
    { $count ->
        [one] Minute
       *[other] Minuten
    }
unit-message = SMS
unit-mbps = Mbit/s
unit-item = Stück

## Sections

section-basics = Grunddaten
section-composition = Zusammensetzung
section-prices = Preise
section-terms = Konditionen
section-characteristics = Merkmale
section-market = Markt
section-validity = Gültigkeit
section-rule = Regel
section-situation = Kunde und Verkauf
section-expected = Erwartete Ergebnisse
section-internal = Intern

## Completeness

check-price = Ein Preis
check-bundle-or-product = Ein Paket oder Produkt
check-product = Ein Produkt
check-resource = Eine Ressource
check-description = Eine Beschreibung
check-category = Eine Kategorie
check-channel = Ein Vertriebskanal
check-rule_kind = Die Art der Regel
check-facing = Kunden- oder netzseitig

## States

state-in_progress = In Arbeit
state-pending_approval = Wartet auf Freigabe
state-approved = Freigegeben
state-rejected = Abgelehnt
state-cancelled = Verworfen
state-inactive = Inaktiv
state-validate_for_launch = In Startprüfung
state-active = Aktiv
state-suspended = Ausgesetzt
state-retired = Vom Markt genommen
state-expired = Abgelaufen
state-archived = Archiviert
state-scheduled = Geplant
state-rolled_back = Zurückgerollt

## Actions

action-submit = Zur Freigabe einreichen
action-withdraw = Zurückziehen
action-approve = Freigeben
action-reject = Ablehnen
action-rework = Überarbeiten
action-cancel = Endgültig verwerfen
action-resubmit = Erneut zur Freigabe geben
action-deactivate = Inaktiv setzen
action-validate = In die Startprüfung geben
action-launch = Starten
action-suspend = Aussetzen
action-retire = Vom Markt nehmen
action-expire = Ablaufen lassen
action-reinstate = Wieder aktivieren
action-archive = Archivieren
action-clone = Als neue Version klonen
action-unschedule = Absagen
action-roll_back = Zurückrollen

## Audit trail

event-create = Erstellt
event-update = Bearbeitet
event-new_version = Neue Version angelegt
event-clone = Geklont
event-delete = Gelöscht
event-submit = Eingereicht
event-withdraw = Zurückgezogen
event-approve = Freigegeben
event-sign_off = Freigegeben; weitere Freigaben stehen aus
event-reject = Abgelehnt
event-rework = Zur Überarbeitung geöffnet
event-cancel = Verworfen
event-resubmit = Erneut zur Freigabe gegeben
event-deactivate = Inaktiv gesetzt
event-validate = In die Startprüfung gegeben
event-launch = Gestartet
event-schedule = Start geplant
event-unschedule = Geplanter Start abgesagt
event-launch_failed = Start fehlgeschlagen
event-suspend = Ausgesetzt
event-reinstate = Wieder aktiv
event-return_held = Rückkehr aufgeschoben
event-retire = Vom Markt genommen
event-expire = Abgelaufen
event-expiry_held = Ablauf aufgeschoben
event-archive = Archiviert
event-join_release = Zu einem Release hinzugefügt
event-leave_release = Aus einem Release genommen
event-comment = Kommentiert
event-comment_resolve = Kommentar erledigt
event-comment_reopen = Kommentar wieder geöffnet
event-release_create = Release angelegt
event-release_update = Release bearbeitet
event-release_submit = Release eingereicht
event-release_withdraw = Release zurückgezogen
event-release_approve = Release freigegeben
event-release_sign_off = Release freigegeben; weitere Freigaben stehen aus
event-release_reject = Release abgelehnt
event-release_rework = Release zur Überarbeitung geöffnet
event-release_schedule = Release geplant
event-release_unschedule = Geplantes Release abgesagt
event-release_launch = Release gestartet
event-release_launch_failed = Start eines Release fehlgeschlagen
event-release_roll_back = Release zurückgerollt
event-release_cancel = Release verworfen
event-user_create = Benutzer hinzugefügt
event-user_update = Benutzer geändert
event-token_create = API-Token erstellt
event-token_revoke = Token widerrufen
event-password_set = Passwort gesetzt
event-upload = Katalog hochgeladen
event-declarations_update = Kundenattribute oder Auslöser geändert
event-settings_update = Einstellungen geändert

## Roles

role-admin = Administration
role-product_manager = Produktmanagement
role-approver = Freigabe
role-lob_owner = Bereichsleitung
role-network_ops = Netzbetrieb
role-order_management = Auftragsmanagement
role-customer_care = Kundenservice
role-self_care = Kundenportal
role-billing = Abrechnung
