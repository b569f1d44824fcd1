## Queries and saved views

ui-query = Abfrage
ui-query-open = Abfrage schreiben
ui-query-close = Zurück zu den Filtern
ui-query-run = Ausführen
ui-query-help = Bedingungen verbinden Sie mit AND, OR und NOT. Ein Bereich: price:10..20. Einer Verknüpfung folgen: products.name:tv, rückwärts: used_by.offering.state:active.
ui-views = Ansichten
ui-views-save = Diese Ansicht speichern
ui-views-save-help = Merkt sich Suche, Filter und Sortierung für Sie.
ui-views-replaces = Das ersetzt Ihre gleichnamige Ansicht.

## Searching and verifying the audit trail

ui-audit-search = Namen, Codes und Kommentare durchsuchen
ui-audit-any = Alle
ui-audit-first-day = Von
ui-audit-last-day = Bis
ui-audit-export = Als CSV exportieren
ui-audit-verify = Prüfen
ui-audit-verify-title = Protokoll prüfen
ui-audit-verify-text = Jeder Eintrag ist mit dem vorigen verkettet. So fällt jeder auf, der geändert, entfernt oder eingeschoben wurde.
ui-audit-seal-earlier = Früheres Siegel
ui-audit-seal-earlier-help = Optional. Damit fällt auch ein Protokoll auf, das als Ganzes umgeschrieben wurde.
ui-audit-intact = Das Protokoll ist unversehrt. Einträge: { $count }. Bewahren Sie dieses Siegel für die nächste Prüfung außerhalb von Offerloom auf:
