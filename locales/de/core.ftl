### What the core, the command line and the desktop shell say.

## Places and lists

and-more = und { $count } weitere
place-row = Zeile { $row }
place-line = Zeile { $line }
say-comma = { ", " }
say-colon = { ": " }
say-semicolon = { "; " }
say-stop = { "." }
place-column = Spalte „{ $column }“
place-character = Zeichen { $position }

## Requests and rights

problem-bad-input = Die Eingabe ist ungültig: { $cause }
problem-bad-json = Das ist kein gültiges JSON: { $cause }
problem-body-too-large = Die Anfrage ist größer als { $max } Bytes.
problem-post-only = Methoden werden mit POST aufgerufen.
problem-unknown-method = Die Methode „{ $value }“ gibt es nicht.
problem-unknown-type = Den Typ „{ $value }“ gibt es nicht. Typen: { $known }.
problem-unknown-tenant = Den Mandanten „{ $value }“ gibt es nicht.
problem-unknown-user = Den Benutzer „{ $value }“ gibt es nicht.
problem-bad-token = Das Token fehlt oder ist ungültig.
problem-object-not-found = Kein Objekt hat die ID „{ $value }“.
problem-version-not-found = Es gibt keine Version { $version } eines Objekts mit der ID „{ $value }“.
problem-revision-not-found = Dieses Objekt hat keine Revision „{ $value }“.
problem-may-not-call = Ihre Rolle erlaubt das nicht.
problem-may-not-read = Ihre Rolle darf { $types } nicht sehen.
problem-may-not-see-history = Ihre Rolle darf den Verlauf nicht sehen ({ $types }).
problem-may-not-create = Ihre Rolle darf keine { $types } anlegen.
problem-may-not-change = Ihre Rolle darf { $types } nicht ändern.
problem-may-not-delete = Ihre Rolle darf { $types } nicht löschen.
problem-may-not-change-field = Ihre Rolle darf dieses Feld nicht ändern.
problem-may-not-act = „{ $action }“ erfordert eine dieser Rollen: { $roles }.
problem-idempotency-key-reused = Dieser Idempotency-Key wurde schon für eine andere Anfrage verwendet.
problem-secret-shown-once = Diese Anfrage war bereits erfolgreich, und ihr Geheimnis wird nur einmal angezeigt.
problem-tree-too-large = Der Baum hat mehr als { $max } Objekte. Fordern Sie eine geringere Tiefe an.
problem-cancelled = Abgebrochen. Es wurde nichts geändert.
problem-user-exists = Der Benutzername „{ $value }“ ist vergeben.
problem-bad-user-name = „{ $value }“ ist als Benutzername nicht möglich. Erlaubt sind bis zu 100 Buchstaben von a bis z, Ziffern und . _ - + @
problem-owner-stays-admin = Der Administrator des Arbeitsbereichs behält diese Rolle.
problem-demo-needs-empty = Die Demo lässt sich nur in einen leeren Katalog laden.

## The workspace

problem-storage = Der Arbeitsbereich konnte nicht gelesen oder geschrieben werden: { $cause }
problem-busy = Der Arbeitsbereich ist mit einer anderen langen Änderung beschäftigt. Nichts wurde gespeichert; bitte versuchen Sie es erneut.
problem-disk-full = Der Datenträger ist voll. Nichts wurde gespeichert; schaffen Sie Platz und versuchen Sie es erneut.
problem-workspace-unreadable = { $file } lässt sich nicht öffnen: { $cause }
problem-workspace-foreign = { $file } ist keine Offerloom-Datenbank. Die Datei blieb unverändert.
problem-workspace-newer = { $file } hat das Format { $found }, dieses Offerloom kennt Formate bis { $known }. Aktualisieren Sie Offerloom, um die Datei zu öffnen.
problem-file-unreadable = { $file } lässt sich nicht lesen: { $cause }
problem-cannot-listen = An { $address } kann nicht gelauscht werden: { $cause }

## Signing in

problem-bad-credentials = Benutzername oder Passwort ist falsch.
problem-wrong-password = Das ist nicht Ihr aktuelles Passwort.
problem-weak-password = Ein Passwort braucht mindestens { $min } Zeichen und höchstens 1.000 Bytes.
problem-too-many-guesses = Zu viele falsche Passwörter. Versuchen Sie es in { $seconds } Sekunden erneut.
problem-no-role = Sie haben hier keine Rolle. Bitten Sie Ihre Administration darum.
problem-token-not-found = Dieses Token gibt es nicht, oder es ist schon beendet.
problem-oidc-failed = Single Sign-on ist fehlgeschlagen: { $cause }
problem-oidc-no-role = Keine Ihrer Gruppen hat hier eine Rolle.

## The server

problem-too-deep = Die Eingabe ist tiefer als { $max } Ebenen verschachtelt.
problem-too-many-requests = Für diesen Mandanten laufen bereits { $max } Anfragen. Versuchen Sie es gleich erneut.
problem-body-incomplete = Die Anfrage ist nicht vollständig angekommen.
problem-bad-certificate = TLS-Zertifikat oder Schlüssel ist nicht verwendbar: { $cause }
problem-bad-database-url = Die Datenbankadresse ist keine URL wie postgres://benutzer@host/name.
problem-database-unavailable = Die Datenbank ist nicht erreichbar: { $cause }
problem-bad-tenant-id = „{ $value }“ ist als Mandanten-ID nicht möglich. Erlaubt sind bis zu 40 Kleinbuchstaben von a bis z, Ziffern, - und _
problem-tenant-exists = Den Mandanten „{ $value }“ gibt es bereits.
problem-tenant-in-use = Der Mandant „{ $value }“ wird dort schon verwendet. Es wurde nichts kopiert.
problem-backup-folder-in-use = { $file } ist nicht leer. Eine Sicherung braucht einen neuen Ordner.
problem-no-workspace = In { $file } gibt es keinen Arbeitsbereich.
problem-is-replica = Dieser Arbeitsbereich ist mit einem Server verbunden. Führen Sie dies dort aus, oder trennen Sie zuerst die Verbindung.
problem-tenant-moved = Dieser Mandant ist nach PostgreSQL umgezogen und hier nur noch lesbar. Starten Sie den Server mit --database.
problem-not-a-backup = { $file } ist keine vollständige Sicherung.

## Sync

problem-bad-server-url = „{ $value }“ ist keine Adresse wie https://katalog.example.com.
problem-server-unreachable = Der Server unter { $url } ist nicht erreichbar ({ $cause }).
problem-server-unknown-answer = Die Antwort kam nicht von einem Offerloom-Server ({ $cause }).
problem-server-cannot-connect = Ein Arbeitsbereich auf PostgreSQL kann kein Replikat sein.
problem-not-connected = Dieser Arbeitsbereich ist mit keinem Server verbunden.
problem-needs-server = „{ $action }“ erfordert eine Verbindung zum Server.
problem-upload-needs-empty = Hochladen lässt sich nur in einen leeren Mandanten, und dieser enthält Objekte.
problem-upload-incomplete = Der Upload ist unvollständig oder widersprüchlich. Es wurde nichts gespeichert.
problem-edits-clash = Jemand anderes hat bei { $name } dieselben Werte geändert: { $fields }.
problem-edited-since = { $user } hat { $name } inzwischen bearbeitet.
problem-gone = { $name } ist nicht oder nicht mehr im Katalog.
problem-follows-refused = Das baut auf einer früheren Änderung von Ihnen auf, die abgelehnt wurde.
problem-model-changed = Modell oder Einstellungen des Katalogs haben sich seitdem geändert.
problem-id-in-use = Diese Änderung hat eine ungültige oder bereits vergebene ID.
problem-command-id-reused = Der Server kennt unter derselben ID eine andere Änderung und hat diese daher nicht ausgeführt.
problem-lost-by-server = Der Server wurde aus einer Sicherung wiederhergestellt und hat dies nicht mehr.
problem-decision-outdated = Ihre frühere Entscheidung „{ $action }“ wurde nicht übernommen.
problem-review-again = Öffnen Sie das Objekt und entscheiden Sie dort erneut.
problem-conflict-not-found = Dieser Konflikt ist bereits erledigt.

## Values

problem-required = Hier fehlt ein Wert.
problem-unknown-field = Das Feld „{ $value }“ gibt es nicht. Felder: { $known }.
problem-unknown-choice = „{ $value }“ ist keiner dieser Werte: { $choices }.
problem-unknown-currency = „{ $value }“ ist kein Währungscode wie EUR.
problem-not-text = { $value } ist kein Text.
problem-not-a-number = „{ $value }“ ist keine Zahl oder hat zu viele Stellen.
problem-not-an-integer = „{ $value }“ ist keine ganze Zahl oder zu groß.
problem-not-a-boolean = „{ $value }“ ist weder Ja noch Nein.
problem-not-a-date = „{ $value }“ ist kein Datum wie 2027-03-31.
problem-not-money = „{ $value }“ ist kein Betrag mit Währung.
problem-not-a-quantity = „{ $value }“ ist keine Menge mit einer dieser Einheiten: { $units }.
problem-not-a-record = { $value } ist kein Satz benannter Werte.
problem-not-a-list = Hier gehört eine Liste mit höchstens { $max } Einträgen hin.
problem-not-translatable = „{ $value }“ ist kein übersetzbares Feld.
problem-bad-language = „{ $value }“ ist kein Sprachkürzel wie de oder pt-BR.
problem-too-long = Das ist länger als { $max } Zeichen.
problem-null-character = Text darf kein Nullzeichen enthalten.
problem-negative = Der Wert darf nicht negativ sein.
problem-not-positive = Der Wert muss größer als null sein.
problem-below-minimum = Der Wert muss mindestens { $min } sein.
problem-above-maximum = Der Wert darf höchstens { $max } sein.
problem-date-before = Das liegt vor dem Beginn am { $start }.
problem-date-before-unseen = Das liegt vor dem Beginn.
problem-repeated = „{ $value }“ steht zweimal in dieser Liste.
problem-taken = „{ $value }“ wird schon von { $name } verwendet.

## Prices

problem-price-key-unused = Diese Art von Preis hat kein „{ $key }“.
problem-amount-too-large = Das Ergebnis ist zu groß, um es exakt zu berechnen.
problem-tiers-overlap = Die Stufen überschneiden sich: Diese muss über { $bound } enden.
problem-tiers-open-early = Geben Sie an, wo diese Stufe endet. Nur die letzte darf offen sein.
problem-tiers-gap = Mengen über { $bound } haben keinen Preis. Lassen Sie die letzte Stufe offen.

## Links

problem-unknown-link = Die Verknüpfung „{ $value }“ gibt es nicht. Verknüpfungen: { $known }.
problem-too-many-links = Höchstzahl der Verknüpfungen an dieser Stelle: { $max }.
problem-linked-twice = Dieses Objekt steht zweimal in der Liste.
problem-link-target-missing = Das Objekt „{ $value }“ gibt es nicht oder nicht in dieser Version.
problem-link-wrong-type = Hier lassen sich nur { $expected } verknüpfen, und { $name } gehört nicht dazu.
problem-link-target-ended = { $name } hat den Status „{ $state }“ und lässt sich nicht verknüpfen.
problem-link-cycle = Mit { $name } entstünde ein Kreis, der zu diesem Objekt zurückführt.
problem-strict-part = Hier gelten strenge Verknüpfungen: Ein Bestandteil muss aktiv oder in der Startprüfung sein, { $name } hat aber den Status „{ $state }“.
problem-strict-validate-first = Hier gelten strenge Verknüpfungen. Geben Sie dies zuerst in die Startprüfung, zusammen mit: { $objects }.
problem-strict-clone = Hier gelten strenge Verknüpfungen, daher kann ein Klon keine neuen Entwürfe seiner Bestandteile enthalten.
problem-still-linked = Löschen ist nicht möglich, solange diese Objekte darauf verweisen: { $objects }.

## Lifecycle

possible-instead =
    { $count ->
        [0] Weitere Schritte gibt es nicht.
       *[other] Stattdessen möglich: { $possible }.
    }
problem-impossible-action = „{ $action }“ ist nicht möglich, solange { $name } den Status „{ $state }“ hat. { possible-instead }
problem-not-editable = Nur ein Entwurf lässt sich bearbeiten, { $name } hat aber den Status „{ $state }“. { possible-instead }
problem-not-deletable = Nur ein Entwurf, der nie freigegeben war, lässt sich löschen.
problem-not-scheduled = Für { $name } ist kein Start geplant.
problem-stale-revision = { $user } hat { $name } inzwischen gespeichert. Aktuell ist Revision { $revision }.
problem-no-version-left = Dieses Objekt hat seine Versionsnummern aufgebraucht.
problem-incomplete = Bei { $name } fehlt noch: { $missing }.
problem-already-ended = Das Enddatum von { $name } ist vorbei.
problem-part-not-ready = Der Bestandteil { $name } hat den Status „{ $state }“ und kann nicht mitgehen.
problem-submitted-as-part = { $name } wurde als Bestandteil eingereicht. Ziehen Sie zurück oder lehnen Sie ab, wozu es gehört: { $objects }.
problem-reason-required = Bitte geben Sie einen Grund an.
problem-own-submission = Sie haben { $name } eingereicht, daher muss jemand anderes freigeben.
problem-not-the-author = Nur wer etwas erstellt oder eingereicht hat, kann es zurückziehen.
problem-changed-since-review = { $name } oder ein Bestandteil hat sich geändert, seit Sie es geöffnet haben. Bitte prüfen Sie erneut.
problem-not-all-approved = Nichts wurde freigegeben, wegen { $name }. { $cause }
problem-approval-outdated = { $name } braucht eine neue Freigabe, weil sich seit der letzten diese Bestandteile geändert haben: { $objects }.
problem-still-contained = { $name } ist noch Bestandteil aktiver Objekte: { $objects }.
problem-only-launch-is-timed = Nur ein Start lässt sich planen.
problem-time-in-past = Dieser Zeitpunkt ist schon vorbei.
problem-launch-after-end = Das liegt nach dem Enddatum von { $name }.
problem-suspended-with = Zusammen mit { $name } ausgesetzt. Es kehrt zurück, sobald jenes wieder startet.
problem-return-held = Es kehrt zurück, sobald diese Bestandteile aktiv sind: { $objects }.
problem-launch-failed = Der Start hat nicht stattgefunden.
problem-expiry-held = Das Enddatum ist vorbei, es bleibt aber aktiv, solange es hierzu gehört: { $objects }.

## Queries

problem-query-unexpected = Die Abfrage kann nicht mit „{ $value }“ weitergehen.
problem-query-ends-early = Die Abfrage endet zu früh.
problem-query-open-quote = Dieses Anführungszeichen wird nie geschlossen.
problem-query-too-complex = Die Abfrage ist zu lang oder zu tief verschachtelt.
problem-not-used-by = Kein Typ „{ $value }“ verweist auf diesen. Möglich sind: { $known }.
problem-not-countable = „{ $value }“ lässt sich nicht zählen. Möglich sind Status, Währung, Verknüpfungen, Auswahl- und Ja/Nein-Felder.
problem-not-a-seal = „{ $value }“ ist kein Siegel. Ein Siegel besteht aus einer Zahl, einem Bindestrich und 64 Zeichen.
problem-trail-altered = Eintrag { $entry } ist nicht mehr so, wie er geschrieben wurde.
problem-trail-missing = Die Einträge von { $first } bis { $last } fehlen.
problem-trail-missing-one = Eintrag { $entry } fehlt.
problem-trail-not-as-sealed = Das Protokoll bis Eintrag { $entry } ist nicht das, zu dem dieses Siegel gehört. Es wurde umgeschrieben, oder eine ältere Sicherung wurde eingespielt.
copy-of = { $name } (Kopie)
problem-copy-unlimited = Der neue Entwurf würde weiter reichen als das Original: Was dieses einschränkt, ist beendet oder darf von Ihren Rollen nicht gesetzt werden. Legen Sie stattdessen einen neuen an.
problem-not-sortable = Nach „{ $value }“ lässt sich nicht sortieren.

## Files

problem-unknown-encoding = „{ $value }“ ist keine Kodierung wie utf-8 oder windows-1252.
problem-file-not-csv = Das ist keine Tabelle, die sich hier lesen lässt. Wählen Sie in der Tabellenkalkulation „Speichern unter“ und dann XLSX oder CSV.
problem-file-empty = Die Datei ist leer.
problem-file-bad-bytes = Diese Zeile enthält Bytes, die kein { $encoding } sind. Speichern Sie die Datei erneut als UTF-8.
problem-file-bad-quote = Ein Anführungszeichen wird hier nicht am Ende seiner Zelle geschlossen.
problem-file-cell-count = Diese Zeile hat { $found } Zellen, die Kopfzeile { $expected }.
problem-file-repeated-column = Zwei Spalten haben diesen Namen.
problem-file-too-many-rows = Die Datei hat mehr als { $max } Zeilen.
problem-file-too-many-columns = Die Datei hat mehr als { $max } Spalten.
problem-file-encoding-guessed = Die Datei ist nicht in Unicode und wurde als { $encoding } gelesen. Prüfen Sie, ob „{ $value }“ richtig aussieht.
problem-file-row-skipped = „{ $value }“ wurde als Titel oder Summe erkannt und ausgelassen.
problem-file-maybe-note = „{ $value }“ steht allein in seiner Zeile und wird importiert. Falls es eine Fußnote ist, entfernen Sie sie aus der Datei.
problem-file-unnamed-column = Diese Spalte hat keine Überschrift und trägt daher ihre Nummer.
problem-file-too-large = Entpackt ist die Datei größer als { $max } MB. Teilen Sie sie auf.
problem-file-null-character = Ein Wert enthält hier ein Nullzeichen, das sich nicht speichern lässt.
problem-file-bad-workbook = Die Arbeitsmappe ist beschädigt ({ $cause }). Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie erneut.
problem-file-protected = Die Arbeitsmappe hat ein Kennwort. Speichern Sie eine Kopie ohne Kennwort.
problem-file-choose-sheet = Die Arbeitsmappe hat mehrere Blätter. Wählen Sie eines: { $known }.
problem-file-unknown-sheet = Die Arbeitsmappe hat kein Blatt „{ $value }“. Blätter: { $known }.
problem-file-formula-error = Die Formel in { $cell } ergibt „{ $value }“. Prüfen Sie die Formeln des Blatts vor dem Import.
problem-file-formula-uncomputed = Die Formel in { $cell } wurde nie berechnet. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie erneut.
problem-file-merged-across = { $cell } ist über mehrere Spalten verbunden und zählt nur für die erste. Ist es eine Überschrift, entfernen Sie sie aus der Datei.
problem-file-days-from-1904 = Diese Arbeitsmappe zählt Tage ab 1904. Ist „{ $value }“ ein Datum, formatieren Sie es als solches, sonst wird es vier Jahre zu früh gelesen.
problem-file-maybe-summary = „{ $value }“ wird wie jede andere Zeile importiert. Fasst die Zeile andere zusammen, entfernen Sie sie aus der Datei.
problem-import-value-in-parts = Hier ist der Wert in Teile wie „{ $value }“ zerlegt. Schreiben Sie ihn wie in den anderen Einträgen, oder ordnen Sie seine Teile zu.
problem-file-bad-json = Das JSON ist in Zeile { $down } an Position { $across } fehlerhaft.
problem-file-too-deep = Das JSON ist tiefer als { $max } Ebenen verschachtelt.
problem-file-path-too-long = Der Pfad zu „{ $value }“ ist länger als { $max } Byte.
problem-file-entry-not-object = Dieser Eintrag ist kein JSON-Objekt mit benannten Werten.
problem-file-choose-rows = Die Zeilen könnten an mehreren Stellen stehen. Wählen Sie eine: { $known }.
problem-file-unknown-rows = Die Datei hat keine Liste unter „{ $value }“. Listen: { $known }.
problem-file-beside-rows = Die Zeilen wurden aus „{ $value }“ gelesen. Ausgelassen: { $known }.
problem-file-tm-forum = Das ist TM-Forum-JSON, das sich nicht importieren lässt: Seine Preise und Verweise gingen verloren.

## Import

problem-import-unknown-column = Die Datei hat keine Spalte „{ $value }“. Spalten: { $known }.
problem-import-mapped-twice = Eine andere Spalte ist schon dem Feld { $field } zugeordnet.
problem-import-no-name-column = Keine Spalte enthält den Namen. Ordnen Sie ihm eine dieser Spalten zu: { $known }.
problem-import-no-price-column = Keine Spalte enthält den Preis, daher werden keine Preise importiert.
problem-import-kept-as-characteristic = Die Spalte heißt wie das Feld { $field }, bedeutet aber etwas anderes und bleibt daher als Merkmal erhalten.
problem-import-unit-missing = Das Feld { $field } braucht eine Einheit wie in „24 Monate“. Diese Zahlen haben keine und bleiben daher als Merkmal erhalten.
problem-import-not-linked = Ein Import setzt die Verknüpfung { $field } nicht, daher bleibt die Spalte als Merkmal erhalten.
problem-import-matched-by-name = Allein am Namen erkannte bestehende Objekte: { $count }. Tragen verschiedene Tarife denselben Namen, wählen Sie weitere Schlüsselspalten.
problem-import-key-ignored = Eine ausgelassene Spalte kann kein Schlüssel sein.
problem-import-repeated-key = Der Schlüssel „{ $value }“ steht auch in Zeile { $first }. Wählen Sie Schlüsselspalten, die die Zeilen unterscheiden.
problem-import-repeated-value = „{ $value }“ muss eindeutig sein und steht auch in Zeile { $first }.
problem-import-key-matches-several = Der Schlüssel „{ $value }“ passt zu { $count } Objekten im Katalog. Wählen Sie weitere Schlüsselspalten.
problem-import-no-currency = Die Datei nennt hierfür keine Währung. Wählen Sie eine.
problem-import-currency-clash = Der Betrag ist mit „{ $value }“ gekennzeichnet, als Währung ist aber { $currency } angegeben.
problem-import-ambiguous-number = „{ $value }“ kann { $one } oder { $other } bedeuten. Wählen Sie das Dezimalzeichen.
problem-import-ambiguous-date = „{ $value }“ kann { $one } oder { $other } bedeuten. Wählen Sie die Reihenfolge von Tag und Monat.
problem-import-price-too-rich = Dieses Objekt hat Stufen oder mehrere Preise, die diese Zelle zerstören würde. Ändern Sie sie im Editor.

## What a cell or heading may say for a value, separated by commas. Case and spacing do not matter.

words-true = ja, j, wahr
words-false = nein, falsch
words-unlimited = unbegrenzt, unlimitiert
words-day = täglich, pro Tag, Tag, Tagen
words-week = wöchentlich, pro Woche, Woche
words-month = monatlich, pro Monat, Monat, Monaten, mtl
words-quarter = vierteljährlich, Quartal
words-year = jährlich, pro Jahr, Jahr, Jahren
words-minute = Min
words-one_time = einmalig
words-recurring = wiederkehrend
words-usage = Nutzung
words-flat = pauschal
words-per_unit = pro Einheit, je Einheit
words-percentage = Prozent, prozentual

## The command line

cli-imported = Erstellt: { $created }, geändert: { $updated }, unverändert: { $unchanged }.
cli-dry-run = Würde { $created } erstellen, { $updated } ändern und { $unchanged } unverändert lassen.
cli-import-refused = Es wurde nichts geändert. Probleme: { $count }.
cli-try = Versuchen Sie: { $flag }
cli-synced = Gesendet: { $pushed }, empfangen: { $pulled }, Konflikte: { $conflicts }.
cli-trail-intact = Das Protokoll ist unversehrt. Einträge: { $count }. Bewahren Sie dieses Siegel für die nächste Prüfung auf:
cli-copied = Kopierte Mandanten: { $tenants }
cli-restored = Durch die Sicherung ersetzte Mandanten: { $tenants }
cli-safety-copy = Der Stand vor der Wiederherstellung liegt in { $folder }
cli-still-waiting = Noch nicht gesendete Änderungen: { $count }. Sie bleiben erhalten, bis sich derselbe Benutzer wieder verbindet.
cli-password = Passwort:
cli-kept-standalone = Die Objekte dieses Arbeitsbereichs wurden nicht gesendet. Nach „offerloom disconnect“ sind sie wieder da; „connect --upload“ sendet sie an einen leeren Mandanten.
cli-no-tls = Diese Adresse ist ohne TLS im Netz erreichbar. Verwenden Sie --tls-cert und --tls-key oder einen verschlüsselnden Proxy.
cli-warning = Warnung: { $message }
cli-error = Fehler: { $message }

## The desktop's menu and dialogs

shell-file = Datei
shell-new = Neu …
shell-import = Preisliste importieren …
shell-demo = Demo öffnen
shell-connect = Mit einem Server verbinden …
shell-new-approvals = Wartet auf Ihre Freigabe: { $names }
shell-settings = Einstellungen
shell-quit = Beenden
shell-edit = Bearbeiten
shell-cut = Ausschneiden
shell-copy = Kopieren
shell-paste = Einfügen
shell-select-all = Alles auswählen
shell-go = Gehe zu
shell-back = Zurück
shell-forward = Vorwärts
shell-home = Übersicht
shell-approvals = Freigaben
shell-palette = Suche und Befehle …
shell-csv-files = Tabellen, CSV und JSON
shell-all-files = Alle Dateien
