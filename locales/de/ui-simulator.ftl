## The customer

ui-sim-currency = Währung
ui-sim-own-currency = Die des Angebots
ui-sim-usage = Verbrauch
ui-sim-usage-of = Verbrauch: { $name }
ui-sim-usage-new = Weiterer Verbrauch
ui-sim-usage-new-help = Name oder Einheit eines Verbrauchspreises, etwa GB.
ui-sim-add = Hinzufügen
ui-sim-anyone = Keiner gewählt
ui-sim-reset = Zurücksetzen
ui-sim-needed = Eine Regel braucht diese Angabe.
ui-sim-customer-update = Änderungen speichern
ui-sim-customer-save = Als neuen Beispielkunden speichern
ui-sim-customer-save-help = Auch Ihr Team kann diesen Kunden wählen. Das Datum wird nicht gespeichert.
ui-sim-list-empty = Legen Sie hier einen an, oder speichern Sie einen aus dem Simulator.

## The simulator

ui-sim = Simulator
ui-sim-open = Im Simulator öffnen
ui-sim-tab-customer = Kunde
ui-sim-tab-event = Ereignis
ui-sim-tab-change = Katalogänderung
ui-sim-drafts = Entwürfe einbeziehen
ui-sim-edition-live = Zu sehen ist der aktive Katalog
ui-sim-edition-drafts = Die neuesten Entwürfe gelten als aktiv
ui-sim-result = Ergebnis
ui-sim-unread = Eine Zahl war nicht lesbar. Bitte korrigieren Sie sie.
ui-sim-stale = Die gezeigten Ergebnisse gelten für Ihre früheren Eingaben.
ui-sim-errors =
    { $count ->
        [one] Eine Regel ist fehlgeschlagen. Auf dieses Ergebnis ist kein Verlass.
       *[other] { $count } Regeln sind fehlgeschlagen. Auf dieses Ergebnis ist kein Verlass.
    }
ui-sim-status-fired = Greift
ui-sim-status-not_fired = Greift nicht
ui-sim-status-passed = Erfüllt
ui-sim-status-refused = Verweigert
ui-sim-status-set_aside = Zurückgestellt
ui-sim-status-error = Fehlgeschlagen
ui-sim-rule-for = für { $name }
ui-sim-rows =
    { $count ->
        [one] Zeile { $rows }
       *[other] Zeilen { $rows }
    }
ui-sim-no-rules = Keine Regel ist betroffen.

## Offerings and the basket

ui-sim-search = Angebote durchsuchen
ui-sim-no-offerings = Kein Angebot ist im Verkauf. Beziehen Sie Entwürfe ein, um noch nicht gestartete auszuprobieren.
ui-sim-page = { $from }–{ $to } von { $total }
ui-sim-previous = Vorige Seite
ui-sim-next = Nächste Seite
ui-sim-eligible = Berechtigt
ui-sim-ineligible = Nicht berechtigt
ui-sim-undecided = Nicht entscheidbar
ui-sim-put-in = { $name } in den Warenkorb legen
ui-sim-take-out = { $name } aus dem Warenkorb nehmen
ui-sim-follow = Der Empfehlung { $name } folgen
ui-sim-no-recommendations = Es wird nichts empfohlen.
ui-sim-instead = statt { $names }
ui-sim-selling-up_sell = als Aufstieg
ui-sim-selling-cross_sell = zusätzlich
ui-sim-basket-empty = Der Warenkorb ist leer
ui-sim-basket-empty-text = Legen Sie ein Angebot hinein. Sie sehen dann den Preis Schritt für Schritt, die Kosten über die Laufzeit und die Regeln dahinter.
ui-sim-basket-valid = Dieser Warenkorb ist verkäuflich.
ui-sim-basket-invalid = Dieser Warenkorb ist nicht verkäuflich.
ui-sim-basket-open = Ob dieser Warenkorb verkäuflich ist, ließ sich nicht entscheiden.
ui-sim-basket-rules = Beziehungs- und Empfehlungsregeln
ui-sim-replaces = „{ $by }“ ersetzt den Vertrag „{ $held }“.
ui-sim-without-failed = In diesen Beträgen fehlt die fehlgeschlagene Regel.
ui-sim-list-price = Listenpreis
ui-sim-final-price = Endpreis
ui-sim-schedule = Monat für Monat
ui-sim-schedule-chart = Ein Diagramm der Kosten je Monat. Die Zahlen folgen.
ui-sim-every-month = Jeden Monat zeigen
ui-sim-month = Monat
ui-sim-from = Ab
ui-sim-phase = Phase
ui-sim-phase-trial = Testphase
ui-sim-phase-discount = Rabatt
ui-sim-phase-regular = Regulär
ui-sim-amount-recurring = Laufend
ui-sim-amount-one_time = Einmalig
ui-sim-amount-usage = Verbrauch
ui-sim-amount-total = Summe
ui-sim-until = bis { $date }
ui-sim-in-month = Monat { $from }
ui-sim-in-months = Monate { $from }–{ $to }
ui-sim-a-month = { $amount } im Monat
ui-sim-term-total = Summe über die Laufzeit

## Events and catalogue changes

ui-sim-actions = Aktionen
ui-sim-no-actions = Dieses Ereignis löst keine Aktion aus.
ui-sim-event-title = Ereignis { $number }: { $name }
ui-sim-raised-by = Ausgelöst durch { $event }
ui-sim-no-triggers = Es gibt keine Auslöser
ui-sim-no-triggers-text = Die Administration legt sie in den Einstellungen fest.
ui-sim-change = Die Änderung
ui-sim-subject-choose = Objekt wählen
ui-sim-subject-none = Ohne Objekt betrifft die Änderung ein neues, leeres Angebot.
ui-sim-subject-compared = Es wird mit dem verglichen, was im Verkauf ist. Nichts wird gespeichert.
ui-sim-suppose = Was wäre, wenn
ui-sim-suppose-help = Diese Werte lesen die Regeln. Ändern Sie einen, um zu sehen, was dann geschieht.
ui-sim-suppose-none = Die Regeln lesen nichts Weiteres über diese Änderung.
ui-sim-real-values = Echte Werte nutzen
ui-sim-change-allowed = Keine Regel verweigert diese Änderung.
ui-sim-change-refused = Diese Änderung würde verweigert.
ui-sim-change-stopped = Diese Änderung würde angehalten, bis die Regel korrigiert ist.
ui-sim-fills = Von Regeln ausgefüllt

## Scenarios

ui-scenario-save = Als Szenario speichern
ui-scenario-save-help = Es hält diesen Kunden und Warenkorb fest und erwartet die Ergebnisse, die Sie gerade sehen.
ui-scenario-save-drafts = Es erwartet die Ergebnisse, die Sie gerade sehen, also mit Entwürfen. Im aktiven Katalog kann es fehlschlagen, bis diese gestartet sind.
ui-scenario-update = Erwartungen aktualisieren
ui-scenario-update-help = Speichert Kunde, Warenkorb und Ergebnisse wie gezeigt.
ui-scenario-close = Szenario schließen
ui-scenario-passed = Bestanden
ui-scenario-failed = Nicht bestanden
ui-scenario-broken = Nicht ausführbar
ui-scenario-passed-then = Beim Einreichen war es bestanden. Seitdem hat sich etwas anderes geändert.
ui-scenario-failed-then = Beim Einreichen war es nicht bestanden, jetzt schon.
ui-scenario-count = { $passed } von { $count } bestanden
ui-scenario-mismatch = { $what }: erwartet { $expected }, jetzt { $found }
ui-scenario-aspect-eligible = { $name }
ui-scenario-aspect-recurring = { $name }, laufend
ui-scenario-aspect-one_time = { $name }, einmalig
ui-scenario-aspect-term = { $name }, über die Laufzeit
ui-scenario-aspect-basket_valid = Der Warenkorb
ui-scenario-aspect-recommended = Empfehlungen
ui-scenario-eligible = berechtigt
ui-scenario-ineligible = nicht berechtigt
ui-scenario-sellable = verkäuflich
ui-scenario-unsellable = nicht verkäuflich
ui-scenario-undecided = unentschieden
ui-scenario-nothing = keine
ui-scenario-not-blocking = Ein nicht bestandenes Szenario verhindert das Einreichen nicht. Es ist auch bei der Freigabe zu sehen.
ui-scenario-empty = Noch keine Szenarien
ui-scenario-empty-text = Füllen Sie im Simulator einen Warenkorb und speichern Sie ihn als Szenario. Es warnt Sie dann, wenn eine Änderung das Ergebnis verändern würde.
ui-scenario-help = Szenarien laufen auch, wenn eine Regel oder ein Angebot eingereicht wird, das sie betrifft. Das Ergebnis ist bei der Freigabe zu sehen.
ui-scenario-delete-text = Einreichungen werden dann nicht mehr daran geprüft.
ui-scenario-deleted = „{ $name }“ gelöscht
ui-edit-name = { $name } bearbeiten
ui-delete-name = { $name } löschen
ui-delete = Löschen

## The rule check

ui-check = Regelprüfung
ui-check-clear =
    { $count ->
        [one] Keine Auffälligkeiten in der einen Regel
       *[other] Keine Auffälligkeiten in { $count } Regeln
    }
ui-check-no-rules = Es gibt keine Regeln zu prüfen
ui-check-count =
    { $count ->
        [one] Eine Warnung. Geprüfte Regeln: { $rules }
       *[other] { $count } Warnungen. Geprüfte Regeln: { $rules }
    }
ui-check-help = Die Prüfung sucht Bedingungen, die nie zutreffen, Tabellenzeilen, die sich überschneiden oder nie erreicht werden, und Regeln, die etwas unverkäuflich machen.

## Submission and review

ui-review-summary = Was diese Regel bewirkt
ui-sign-offs-needed = Braucht die Freigabe von
ui-sign-off-rule = laut der Regel „{ $rule }“
ui-sign-off-given = Freigegeben von { $name }, { $when }
ui-sign-off-open = Ausstehend
ui-sign-off-stays = Ihre Freigabe wird vermerkt. Die Einreichung wartet, bis auch die anderen freigegeben haben.
ui-sign-off-noted = Ihre Freigabe ist vermerkt. „{ $name }“ wartet, bis auch die anderen freigegeben haben.
ui-auto-approve = Die Regel „{ $rule }“ würde automatisch freigeben.
ui-auto-reject = Die Regel „{ $rule }“ würde automatisch ablehnen.
ui-auto-approved = „{ $name }“ wurde eingereicht und von einer Regel freigegeben.
ui-auto-rejected = „{ $name }“ wurde eingereicht und von einer Regel abgelehnt.

## Rule facts, in Settings

ui-facts = Fakten für Regeln
ui-facts-list-attributes = Kundenattribute
ui-facts-list-triggers = Auslöser
ui-facts-help-attributes = Was Regeln über einen Kunden wissen können, außer Alter, Segment, Land und Verträgen.
ui-facts-help-triggers = Ereignisse in anderen Systemen, auf die Ereignisregeln reagieren können.
ui-facts-add-attributes = Attribut hinzufügen
ui-facts-add-triggers = Auslöser hinzufügen
ui-facts-add-fact = Fakt hinzufügen
ui-facts-none = Noch keine.
ui-facts-fact = Fakt { $number }
ui-facts-fact-help = Ein Fakt ist eine Angabe des anderen Systems zum Ereignis.
ui-facts-of-trigger = Fakten
ui-facts-label = Bezeichnung
ui-facts-name = Technischer Name
ui-facts-name-help = Für andere Systeme: a bis z, Ziffern und _.
ui-facts-kind = Art
ui-facts-kind-text = Text
ui-facts-kind-number = Zahl
ui-facts-kind-boolean = Ja oder nein
ui-facts-kind-date = Datum
ui-facts-kind-list = Mehrere Werte
ui-facts-values = Mögliche Werte
ui-facts-any = Beliebiger Text
ui-facts-listed = Aus einer Liste
ui-facts-catalogue = Aus dem Katalog: { $types }
ui-facts-choices = Auswahlwerte
ui-facts-choices-help = Einer je Zeile.
ui-facts-delete-text = Regeln können darauf dann nicht mehr zugreifen. Solange eine Regel, ein Beispielkunde oder ein Szenario darauf zugreift, ist das Löschen nicht möglich.
ui-facts-in-use = Nicht gelöscht, da hier noch verwendet:
