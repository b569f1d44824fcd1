### Rules in words: their facts, tests, outcomes and problems. Only the core reads these.

## Facts

fact-group-customer = Kunde
fact-group-context = Umstände
fact-group-basket = Warenkorb
fact-group-offering = Angebot
fact-group-item = Wofür die Regel gilt
fact-group-event = Ereignis
fact-group-change = Die Änderung
fact-group-object = Das Objekt, danach
fact-group-before = Das Objekt, davor
fact-customer-age = Alter
fact-customer-segment = Segment
fact-customer-country = Land
fact-customer-subscriptions = Verträge
fact-customer-products = Vorhandene Produkte
fact-channel = Kanal
fact-place = Ort
fact-regions = Ort oder Region
fact-date = Datum
fact-quantity = Menge
fact-basket-offerings = Angebote im Warenkorb
fact-basket-products = Produkte im Warenkorb
fact-basket-count = Anzahl der Posten im Warenkorb
fact-characteristic = Merkmal
fact-operation = Vorgang
fact-type = Typ
fact-state = Status
fact-roles = Rollen des Benutzers
fact-user = Benutzername
fact-source = Quelle
fact-change-price_cut = Preissenkung (%)
fact-change-price_rise = Preiserhöhung (%)
fact-change-fields = Geänderte Felder
fact-change-count = Anzahl geänderter Felder
fact-change-is_new = Neues Objekt
fact-kind-number = eine Zahl
fact-kind-text = Text
fact-kind-boolean = Ja oder Nein
fact-kind-date = ein Datum
fact-kind-list = eine Liste
trigger-purchase = Kauf
trigger-purchase-offering = Gekauftes Angebot
operation-create = Anlegen
operation-update = Bearbeiten
operation-delete = Löschen
operation-submit = Einreichen
operation-approve = Freigeben
operation-launch = Starten
operation-validate = In die Startprüfung geben
operation-deactivate = Inaktiv setzen
operation-suspend = Aussetzen
operation-retire = Vom Markt nehmen
operation-archive = Archivieren
operation-rework = Überarbeiten
operation-cancel = Verwerfen
operation-clone = Klonen
source-app = Die App
source-api = API oder Kommandozeile
source-import = Import

## Operators, in the builder

operator-is = ist
operator-is_not = ist nicht
operator-less =
    { $kind ->
        [date] ist vor
       *[other] ist kleiner als
    }
operator-at_most =
    { $kind ->
        [date] ist spätestens
       *[other] ist höchstens
    }
operator-greater =
    { $kind ->
        [date] ist nach
       *[other] ist größer als
    }
operator-at_least =
    { $kind ->
        [date] ist frühestens
       *[other] ist mindestens
    }
operator-between = liegt zwischen
operator-one_of = ist eines von
operator-none_of = ist keines von
operator-contains = enthält
operator-starts_with = beginnt mit
operator-includes_any =
    { $kind ->
        [place] ist eines von
       *[other] enthalten eines von
    }
operator-includes_all = enthalten alle von
operator-includes_none =
    { $kind ->
        [place] ist keines von
       *[other] enthalten keines von
    }
operator-given = ist bekannt
operator-missing = ist nicht bekannt

## Tests, in a sentence

test-is = { $fact } ist { $values }
test-is_not = { $fact } ist nicht { $values }
test-less =
    { $kind ->
        [date] { $fact } ist vor dem { $values }
       *[other] { $fact } ist kleiner als { $values }
    }
test-at_most =
    { $kind ->
        [date] { $fact } ist spätestens der { $values }
       *[other] { $fact } ist höchstens { $values }
    }
test-greater =
    { $kind ->
        [date] { $fact } ist nach dem { $values }
       *[other] { $fact } ist größer als { $values }
    }
test-at_least =
    { $kind ->
        [date] { $fact } ist frühestens der { $values }
       *[other] { $fact } ist mindestens { $values }
    }
test-between = { $fact } liegt zwischen { $values }
test-one_of = { $fact } ist { $values }
test-none_of = { $fact } ist nicht { $values }
test-contains = { $fact } enthält { $values }
test-starts_with = { $fact } beginnt mit { $values }
test-includes_any =
    { $kind ->
        [place] { $fact } ist { $values }
       *[other] { $fact } enthalten { $values }
    }
test-includes_all = { $fact } enthalten { $values }
test-includes_none =
    { $kind ->
        [place] { $fact } ist nicht { $values }
       *[other] { $fact } enthalten nicht { $values }
    }
test-given = { $fact } ist bekannt
test-missing = { $fact } ist nicht bekannt

## Outcomes, in the builder

outcome-eligible = Berechtigt
outcome-percent_off = Prozent Rabatt
outcome-amount_off = Rabattbetrag
outcome-set_price = Festpreis
outcome-allowance = Zusatzvolumen
outcome-unit = Einheit
outcome-currency = Währung
outcome-per_unit = Je Einheit
outcome-applies_to = Gilt für
outcome-price = Nur der Preis namens
outcome-period = Gewährt
outcome-periods = Anzahl der Perioden
outcome-requires = Erfordert
outcome-excludes = Schließt aus
outcome-only_with = Passt nur zu
outcome-substitutes = Ersetzt
outcome-choose = Auswahl aus
outcome-min = Mindestens
outcome-max = Höchstens
outcome-up_sell = Up-Selling auf
outcome-cross_sell = Cross-Selling
outcome-score = Punktzahl
outcome-refuse = Verweigern
outcome-fill = Feld füllen
outcome-value = Wert
outcome-overwrite = Vorhandenen Wert ersetzen
outcome-decide = Automatisch entscheiden
outcome-approver_role = Freigabe durch eine Rolle verlangen
outcome-approver_user = Freigabe durch eine Person verlangen
outcome-notify = Benachrichtigung senden
outcome-raise = Ereignis auslösen
outcome-facts = Angaben zum Ereignis
outcome-applies_to-recurring = Wiederkehrende Preise
outcome-applies_to-one_time = Einmalige Preise
outcome-applies_to-usage = Nutzungspreise
outcome-applies_to-all = Alle Preise
outcome-period-day = Jeden Tag
outcome-period-week = Jede Woche
outcome-period-month = Jeden Monat
outcome-period-quarter = Jedes Quartal
outcome-period-year = Jedes Jahr

## Outcomes, in a sentence

does-eligible =
    { $variant ->
        [yes] berechtigt
       *[other] nicht berechtigt
    }
does-percent_off = { $value } % Rabatt auf { $detail }
does-amount_off = { $value } Rabatt auf { $detail }
does-set_price = { $detail } auf { $value } setzen
does-allowance =
    { $variant ->
        [day] { $value } { $detail } zusätzlich pro Tag
        [week] { $value } { $detail } zusätzlich pro Woche
        [month] { $value } { $detail } zusätzlich pro Monat
        [quarter] { $value } { $detail } zusätzlich pro Quartal
        [year] { $value } { $detail } zusätzlich pro Jahr
       *[other] { $value } { $detail } zusätzlich
    }
does-requires = erfordert { $value }
does-excludes = passt nicht zu { $value }
does-only_with = passt nur zu { $value }
does-substitutes = kann { $value } ersetzen
does-choose = braucht { $detail } von { $value }
does-up_sell = stattdessen { $value } vorschlagen
does-cross_sell = zusätzlich { $value } vorschlagen
does-refuse = die Änderung verweigern
does-fill =
    { $variant ->
        [yes] „{ $value }“ auf { $detail } setzen
       *[other] „{ $value }“ mit { $detail } füllen, falls leer
    }
does-decide =
    { $variant ->
        [approve] beim Einreichen freigeben
       *[other] beim Einreichen ablehnen
    }
does-approver_role = Freigabe durch die Rolle „{ $value }“ verlangen
does-approver_user = Freigabe durch { $value } verlangen
does-notify = die Benachrichtigung „{ $value }“ senden
does-raise =
    { $variant ->
        [yes] das Ereignis „{ $value }“ auslösen ({ $detail })
       *[other] das Ereignis „{ $value }“ auslösen
    }

## Sentences

say-decimal-mark = ,
say-date =
    { $day }. { $month ->
        [m1] Januar
        [m2] Februar
        [m3] März
        [m4] April
        [m5] Mai
        [m6] Juni
        [m7] Juli
        [m8] August
        [m9] September
        [m10] Oktober
        [m11] November
       *[m12] Dezember
    } { $year }
say-names-inside = unchanged
say-fact =
    { $group ->
        [offering] { $label } des Angebots
        [item] { $label } des Postens
        [before] { $label } vor der Änderung
       *[other] { $label }
    }
say-quoted = „{ $text }“
say-and = { $a } und { $b }
say-or = { $a } oder { $b }
say-none = es gilt nicht ({ $tests })
say-yes = ja
say-no = nein
say-nothing = leer
say-expression = ({ $source })
say-found = { $test } (hier: { $found })
say-met = Erfüllt: { $test }.
say-unmet = Nicht erfüllt: { $test }.
say-catch-all = Ihre Tabelle hat eine Zeile, die immer zutrifft.
say-unconditional = Sie hat keine Bedingung.
say-price =
    { $target ->
        [recurring] den wiederkehrenden Preis
        [one_time] den einmaligen Preis
        [usage] den Nutzungspreis
        [all] alle Preise
        [named] den Preis „{ $name }“
       *[other] den Preis
    }
say-how-many =
    { $bounds ->
        [exactly] genau { $min }
        [min] mindestens { $min }
        [max] höchstens { $max }
       *[other] { $min } bis { $max }
    }
say-per-unit = { $amount } je Einheit
say-in-currency = { $effect } in { $currency }
say-with-score = { $effect }, mit der Punktzahl { $score }
say-for-periods =
    { $count ->
        [one] { $effect } für die erste Periode
       *[other] { $effect } für die ersten { $count } Perioden
    }
say-no-effect = es geschieht nichts
say-see-table = wie in der Tabelle
say-table-first =
    { $count ->
        [one] eine Tabelle mit einer Zeile entscheidet
       *[other] die erste passende von { $count } Zeilen entscheidet
    }
say-table-collect =
    { $count ->
        [one] eine Tabelle mit einer Zeile entscheidet
       *[other] jede passende von { $count } Zeilen zählt
    }
say-for = Für { $names }.
say-for-all =
    { $kind ->
        [governance] Für jede Änderung am Katalog.
        [recommendation] Für jeden Kunden.
       *[other] Für jedes Angebot.
    }
say-on-event = Beim Ereignis „{ $trigger }“.
say-if = Wenn gilt: { $when }. Dann: { $then }.
say-always = Immer: { $then }.
say-only-if = Nur buchbar, wenn gilt: { $when }.
say-otherwise = Sonst: { $then }.

## Words that a pasted table may use

paste-any = alle, egal, beliebig
paste-not = nicht, außer
paste-under = unter, vor
paste-over = über, nach
paste-from = ab
paste-to = bis
words-percent_off = Rabatt, Rabatt percent, percent Rabatt, Prozent
words-periods = Perioden, Monate

## Writing a rule

problem-unknown-fact = Diese Art von Regel kennt „{ $value }“ nicht. Sie kennt: { $known }.
problem-unknown-trigger = Den Auslöser „{ $value }“ gibt es nicht. Auslöser: { $known }.
problem-unknown-code = Kein Angebot, Paket oder Produkt, das hier passt, hat den Code „{ $value }“.
problem-not-a-condition = Eine Bedingung ist ein Ausdruck oder besteht aus Blöcken „all“, „any“, „none“ und Prüfungen mit „fact“, „op“ und „values“.
problem-too-many-values = Diese Prüfung nimmt höchstens { $max } Werte.
problem-expression-unexpected = „{ $value }“ wird hier nicht erwartet.
problem-expression-ends-early = Der Ausdruck ist unvollständig.
problem-expression-one-equals = Zum Vergleichen schreibt man == mit zwei Zeichen.
problem-expression-joiners = Prüfungen verbindet man mit „and“, „or“ und „not“, kleingeschrieben.
problem-expression-needs-brackets = Schreiben Sie „not (a < b)“ mit Klammern und einen Bereich als „x in [18..25]“.
problem-expression-unsupported = Regeln können „{ $value }“ nicht verwenden.
problem-expression-unrepeatable = Eine Regel kann weder die Uhr lesen noch den Zufall nutzen. Für den Tag des Verkaufs gibt es „date“.
problem-expression-unknown-function = Die Funktion „{ $value }“ gibt es nicht. Funktionen: { $known }.
problem-expression-arguments =
    { $count ->
        [one] „{ $value }“ nimmt einen Wert.
       *[other] „{ $value }“ nimmt { $count } Werte.
    }
problem-expression-wrong-type = { $value } ist { $found }; gebraucht wird { $wanted }.
problem-expression-not-comparable = Das ist { $found } und lässt sich so nicht vergleichen.
problem-expression-too-complex = Der Ausdruck ist zu komplex. Erlaubt sind { $operators } Operatoren und { $depth } Klammerebenen. Versuchen Sie eine Entscheidungstabelle.
problem-one-effect = Wählen Sie eines davon und für das andere eine zweite Regel: { $keys }.
problem-all-needs-percent = Nur ein Prozentsatz kann für alle Preise zugleich gelten.
problem-outcome-needs = „{ $key }“ fehlt noch.
problem-value-or-expression = Geben Sie entweder „value“ oder „expression“ an.
problem-eligibility-has-no-outcome = Eine Berechtigungsregel hat nur ihre Bedingung, die gelten muss.
problem-event-rule-has-no-links = Eine Ereignisregel gilt für ihren Auslöser. Nennen Sie Angebote in ihrer Bedingung.
problem-rule-needs-trigger = Wählen Sie den Auslöser, auf den die Regel antwortet.
problem-rule-needs-condition = Legen Sie fest, wer kaufen darf: Die Regel hat noch keine Bedingung.
problem-rule-needs-outcome = Legen Sie fest, was die Regel bewirkt.
problem-row-needs-outcome = Legen Sie fest, was Zeile { $row } der Tabelle bewirkt.
problem-table-needs-rows = Die Tabelle hat noch keine Zeilen.
problem-paste-unknown-column = Wählen Sie, was diese Spalte enthält, oder lassen Sie sie weg.
problem-paste-ambiguous-name = Mehrere Objekte heißen „{ $value }“: { $objects }. Verwenden Sie den Code.
problem-paste-unclear-currency = Die Währung von „{ $value }“ ist unklar. Schreiben Sie ihren Code oder ergänzen Sie eine Währungsspalte.
problem-paste-disagrees = „{ $value }“ widerspricht der Spalte „{ $key }“.

## Declarations

problem-bad-declared-name = „{ $value }“ ist hier als Name nicht möglich. Erlaubt sind bis zu 60 Kleinbuchstaben von a bis z, Ziffern und _, mit einem Buchstaben am Anfang und ohne Wörter wie „and“.
problem-choices-unused = Nur ein Text oder eine Liste kann Auswahlwerte haben oder auf einen Typ verweisen, und nicht beides.
problem-declaration-in-use = Das würde { $name } unbrauchbar machen: { $cause }

## The checker

problem-never-holds = Die Bedingung von „{ $rule }“ kann an keinem Tag gelten, an dem die Regel gültig ist.
problem-nobody-eligible = Die Bedingung von „{ $rule }“ kann nie gelten, also könnte niemand kaufen.
problem-row-never-matches = Zeile { $row } von „{ $rule }“ kann nie zutreffen.
problem-row-unreachable =
    { $count ->
        [one] Zeile { $row } von „{ $rule }“ wird nie erreicht: Zeile { $rows } deckt alle ihre Fälle vorher ab.
       *[other] Zeile { $row } von „{ $rule }“ wird nie erreicht: Die Zeilen { $rows } decken alle ihre Fälle vorher ab.
    }
problem-rows-overlap =
    { $count ->
        [one] Zeile { $row } von „{ $rule }“ überschneidet sich mit Zeile { $rows }, die Vorrang hat.
       *[other] Zeile { $row } von „{ $rule }“ überschneidet sich mit den Zeilen { $rows }, die Vorrang haben.
    }
problem-rows-add-up =
    { $count ->
        [one] Zeile { $row } von „{ $rule }“ überschneidet sich mit Zeile { $rows }. Treffen beide zu, gelten beide.
       *[other] Zeile { $row } von „{ $rule }“ überschneidet sich mit den Zeilen { $rows }. Treffen mehrere zu, gelten alle.
    }
problem-code-not-in-catalogue = „{ $rule }“ prüft auf „{ $value }“, das kein Code im Katalog ist.
problem-events-may-circle = Ereignisse können über diese Regeln im Kreis laufen: { $rules }.
problem-impossible-to-sell = { $name } lässt sich in keinem Warenkorb verkaufen. { $cause } Beteiligte Regeln: { $rules }.
problem-requirement-not-on-sale = Es braucht „{ $other }“, das nicht im Verkauf ist.
problem-no-choice-works = Keine Auswahl hieraus hält alle Regeln ein: { $group }.
problem-no-price-to-change = Keines der Angebote von „{ $rule }“ hat einen Preis dieser Art, dieses Namens und dieser Währung.
problem-amount-in-any-currency = „{ $rule }“ hat einen Betrag ohne Währung; er gilt also mit derselben Zahl in jeder Währung ihrer Angebote.
problem-set-price-is-total = „{ $rule }“ setzt die Summe eines Preises, der Einheiten zählt. Wählen Sie „Je Einheit“, wenn ein Stückpreis gemeint ist.
problem-wrong-operation = „{ $key }“ wirkt nur bei diesen Vorgängen, die die Bedingung von „{ $rule }“ ausschließt: { $operations }.
problem-rule-unfinished = „{ $rule }“ ist nicht fertig: { $cause }
problem-check-incomplete = Es gibt zu viele Fälle, um alle zu prüfen; es können Warnungen fehlen.

## Running a rule

problem-rule-failed = Die Regel „{ $rule }“ ist fehlgeschlagen: { $cause }
problem-fact-missing = Sie braucht „{ $title }“, was nicht angegeben wurde.
problem-division-by-zero = Sie teilt durch null.
problem-no-result = Eine Berechnung hat kein Ergebnis: Eine Zahl ist zu groß oder ein Datum außerhalb des Bereichs.
problem-amount-empty = Der Betrag „{ $value }“ ist leer.
problem-amount-out-of-range = „{ $key }“ ergibt { $amount }, was nicht möglich ist.
problem-not-valid-yet = Erst gültig ab { $date }.
problem-no-longer-valid = Nur gültig bis { $date }.
problem-row-refuses = Zeile { $row } der Tabelle der Regel sagt Nein.
problem-no-row-matches = Keine Zeile ihrer Tabelle trifft zu.
problem-other-currency = Sie gilt für Preise in { $currency }.
problem-no-such-price = Das Angebot hat keinen Preis, für den sie gilt.
problem-set-aside-by = Sie ist nicht mit „{ $rule }“ kombinierbar, die Vorrang hat.
problem-partly-set-aside-by = Bei manchen Preisen oder Perioden weicht sie „{ $rule }“.
problem-applies-later = Sie gilt ab Periode { $period }, wenn „{ $rule }“ geendet hat.
problem-other-operation = Bei diesem Vorgang bewirkt sie nichts.
problem-event-cycle = Dasselbe Ereignis würde immer wieder ausgelöst: { $path }.
problem-events-too-deep = Ereignisse dürfen höchstens { $max }-mal aufeinander folgen: { $path }.
problem-too-many-events = Ein Ereignis darf zu höchstens { $max } führen.

## Selling

problem-id-or-code = Nennen Sie das Angebot entweder mit „id“ oder mit „code“.
problem-no-such-offering = Kein Angebot hat den Code „{ $value }“.
problem-not-an-offering = { $name } ist kein Angebot.
problem-not-on-sale = Es ist nicht im Verkauf: Sein Status ist „{ $state }“.
problem-no-price-in = Es hat keinen Preis in { $currency }.
problem-not-in-channel = Es wird über diesen Kanal nicht verkauft.
problem-not-for-segment = Es ist nicht für dieses Segment.
problem-not-in-place = Es wird an diesem Ort nicht verkauft.
problem-may-not-use-drafts = Ihre Rolle darf keine Entwürfe einbeziehen.
problem-unknown-in-catalogue = „{ $value }“ steht nicht im Katalog.
problem-usage-unpriced = Kein Preis hier hat den Namen oder die Einheit „{ $value }“.
problem-over-limit = Von „{ $name }“ sind je Kunde { $max } erlaubt; das wären { $count }.
problem-cannot-buy = „{ $name }“ ist nicht buchbar. { $cause }
problem-has-it-already = Der Kunde hat es schon.
problem-not-recommended = „{ $name }“ entfällt. { $cause }
problem-requires = „{ $subject }“ erfordert „{ $other }“.{ $message } (Regel „{ $rule }“)
problem-excludes = „{ $subject }“ passt nicht zu „{ $other }“.{ $message } (Regel „{ $rule }“)
problem-substitutes = „{ $subject }“ ersetzt „{ $other }“, daher ist nur eines von beiden möglich.{ $message } (Regel „{ $rule }“)
problem-only-with = „{ $subject }“ passt nicht zu „{ $other }“, nur zu: { $allowed }.{ $message } (Regel „{ $rule }“)
problem-choose-more = „{ $subject }“ braucht mindestens { $limit } davon und hat { $count }: { $group }.{ $message } (Regel „{ $rule }“)
problem-choose-fewer = „{ $subject }“ erlaubt höchstens { $limit } davon und hat { $count }: { $group }.{ $message } (Regel „{ $rule }“)
problem-badly-composed = In { $name }: { $cause }
problem-sample-not-quoted = Für { $name } ließ sich kein Preis berechnen. { $cause }
problem-impact-withheld = Was Kunden zahlen würden, wird nicht gezeigt, weil Ihre Rollen Angebote oder deren Preise nicht sehen dürfen.

## Governance

problem-rule-says = { $message } (Regel „{ $rule }“)
problem-rule-refuses = Die Regel „{ $rule }“ erlaubt das nicht.
problem-fill-failed = Eine Regel füllt einen Wert ein, der nicht passt: { $cause }
problem-governance-needs-approver = Nur diese Rollen können eine Governance-Regel beenden: { $roles }.
problem-baseline-changed = Seit { $name } eingereicht wurde, ist eine andere Version gestartet; es braucht eine neue Freigabe. { $cause }
problem-needs-approver = Das braucht eine Freigabe durch: { $who }. (Regel „{ $rule }“)
