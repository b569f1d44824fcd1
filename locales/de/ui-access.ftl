## Roles

ui-access-add = Rolle hinzufügen
ui-access-name = Name
ui-access-name-taken = Dieser Name ist schon vergeben.
ui-access-name-long = Wählen Sie einen kürzeren Namen.
ui-access-start-with = Ausgangspunkt
ui-access-blank = Keine Rechte
ui-access-copy-of = Kopie von „{ $role }“
ui-access-copy = Kopieren
ui-access-rename = Umbenennen
ui-access-rename-title = „{ $role }“ umbenennen
ui-access-remove = Entfernen
ui-access-remove-title = Rolle „{ $role }“ entfernen?
ui-access-remove-unheld = Niemand hat diese Rolle.
ui-access-remove-holders = Sobald die Änderung gilt, verlieren diese Personen die Rolle: { $names }.
ui-access-remove-locks = Wer keine andere Rolle hat, ist dann gesperrt: { $names }.
ui-access-remove-actions = Aktionen, die keine andere Rolle ausführt, gehen an die Administration: { $actions }.
ui-access-remove-steps = Diese Freigabeschritte hängen von der Rolle ab: { $steps }. Ändern Sie sie zuerst unter „Workflow“.
ui-access-back = Alle Rollen
ui-access-fixed = Fest
ui-access-new = Neu
ui-access-changed = Geändert
ui-access-admin-fixed = Die Rechte dieser Rolle lassen sich nicht einschränken, damit niemand ausgesperrt wird. Für eine engere Rolle legen Sie eine Kopie an.
ui-access-parts = Rechte der Rolle
ui-access-nothing = Noch nichts. Beginnen Sie damit, was sie lesen darf.

## A role’s types and states

ui-access-types = Typen und Status
ui-access-type = Typ
ui-access-matrix-help = Jede Zelle gilt für alle Status, einige oder keinen. Jedes Recht schließt das Lesen ein.
ui-access-all-types = Alle Typen
ui-access-all-except = Alle Typen außer: { $types }
ui-access-later = Künftige Typen
ui-access-only-states =
    { $count ->
        [one] Nur im Status { $states }
       *[other] Nur in den Status { $states }
    }
ui-access-cell = { $type }: { $operation }
ui-access-chosen-states = Oder nur in diesen Status
ui-access-extent-all = Jeder Status
ui-access-extent-none = Nicht erlaubt
ui-access-extent-mixed = Gemischt
ui-access-extent-some =
    { $count ->
        [one] { $count } Status
       *[other] { $count } Status
    }
ui-access-operation-read = Lesen
ui-access-operation-history = Verlauf
ui-access-operation-create = Anlegen
ui-access-operation-update = Bearbeiten
ui-access-operation-delete = Löschen
ui-access-operation-transition = Status ändern
ui-access-about-read = Objekte finden und öffnen. Ein Status, der hier fehlt, entfällt in der ganzen Zeile.
ui-access-about-history = Sehen, wer was geändert hat, und Einreichungen prüfen.
ui-access-about-create = Anlegen, importieren und klonen. Neue Objekte sind „In Arbeit“, daher zählt nur dieser Status.
ui-access-about-update = Entwürfe ändern. In einem anderen Status entsteht dabei eine neue Version.
ui-access-about-delete = Entwürfe endgültig löschen.
ui-access-about-transition = Objekte aus diesen Status weiterführen, mit den Aktionen, die unter „Aktionen“ gewählt sind.

## A role’s fields, actions and powers

ui-access-members = Felder und Verknüpfungen
ui-access-members-help = Verborgenes fehlt auch in Suche, Verlauf, Export und API. Name und Code sind immer sichtbar.
ui-access-members-unwritten = Die Rolle legt diesen Typ weder an noch bearbeitet sie ihn; sie liest also nur, was sichtbar ist.
ui-access-no-types = Die Rolle liest noch keinen Typ
ui-access-no-types-text = Erlauben Sie das unter „Typen und Status“, dann erscheinen hier die Felder.
ui-access-type-limited = { $type } ({ $count } eingeschränkt)
ui-access-link = Verknüpfung
ui-access-right-editable = Änderbar
ui-access-visible = Sichtbar
ui-access-right-read_only = Nur lesen
ui-access-right-hidden = Verborgen
ui-access-everywhere = Für alle Typen übernehmen
ui-access-everywhere-for = Für alle Typen übernehmen: { $member }
ui-access-member-of = { $member } ({ $type })
ui-access-required-limited = Das ist eine Pflichtangabe, die dann jemand anderes machen muss.
ui-access-no-governance = Eine Rolle mit verborgenen Feldern sieht keine Governance-Regeln, da diese jedes Feld nennen können.
ui-access-actions = Aktionen
ui-access-actions-help = Eine Aktion gilt für die Typen und Status, für die die Rolle auch „Status ändern“ hat.
ui-access-action-idle = Noch ohne Wirkung: Der Rolle fehlt „Status ändern“ im Ausgangsstatus dieser Aktion.
ui-access-action-blind = Um eine Prüfung zu öffnen, braucht die Rolle auch „Verlauf“ für alles, was auf Freigabe wartet.
ui-access-powers = Befugnisse
ui-access-powers-and-limits = Befugnisse und Grenzen
ui-access-power-administer = Arbeitsbereich verwalten
ui-access-power-administer-help = Verwaltet Benutzer, Tokens und alle Einstellungen, auch die Rollen. Wer das darf, kann sich jedes andere Recht selbst geben.
ui-access-power-audit = Protokoll lesen
ui-access-power-audit-help = Sieht im ganzen Arbeitsbereich, wer wann was getan hat.
ui-access-line-bound = Auf die eigenen Geschäftsbereiche beschränkt
ui-access-line-bound-help = Ändert und gibt nur in den Geschäftsbereichen frei, die der Person unter „Benutzer“ zugewiesen sind. Das Lesen bleibt frei, und wer keinen Bereich hat, ist nicht beschränkt.
ui-access-line-bound-summary = Ändert und gibt nur in den eigenen Bereichen frei

## A user’s lines of business

ui-lines = Geschäftsbereiche
ui-lines-unknown = Ein gelöschter oder nicht sichtbarer Bereich
ui-lines-none-yet = Der Katalog hat noch keine Geschäftsbereiche.
ui-lines-unlimited = Ohne Auswahl ist diese Person nicht beschränkt und arbeitet in allen Geschäftsbereichen.
ui-lines-limited = Die Person liest alle Bereiche, ändert und gibt aber nur in den gewählten frei. Das beschränkt: { $roles }.
ui-lines-other-roles = Was ihre anderen Rollen erlauben, bleibt unbeschränkt.
ui-lines-only = Beschränkt auf: { $lines }
ui-lines-all = Auf keinen Geschäftsbereich beschränkt

## Delegation

ui-delegation-start = Vertretung …
ui-delegation-own-title = Ihre Vertretung für Freigaben
ui-delegation-of = Vertretung für { $name }
ui-delegation-help = Die Vertretung gibt mit den Rechten der vertretenen Person frei oder lehnt ab. Sie sieht nicht mehr als zuvor und kann das nicht weitergeben. Die vertretene Person kann weiterhin selbst entscheiden.
ui-delegation-colleague = Vertretung
ui-delegation-choose = Person wählen
ui-delegation-first = Erster Tag
ui-delegation-first-help = Leer lassen, um sofort zu beginnen.
ui-delegation-last = Letzter Tag
ui-delegation-last-help = Leer lassen, wenn das Ende offen ist.
ui-delegation-confirm = Vertretung festlegen
ui-delegation-end = Vertretung beenden
ui-delegation-saved = Freigaben sind an { $name } übertragen
ui-delegation-ended = Die Vertretung ist beendet
ui-delegation-notice = Ihre Freigaben sind an { $name } übertragen.
ui-delegation-to = Freigaben sind an { $name } übertragen.
ui-delegation-open = Das gilt bis auf Widerruf.
ui-delegation-from = Das gilt ab dem { $first }.
ui-delegation-until = Der letzte Tag ist der { $last }.
ui-delegation-between = Das gilt vom { $first } bis zum { $last }.
ui-delegation-standing-in = Sie vertreten { $names }.

## The lifecycle

ui-flow-parts = Teile des Workflows
ui-flow-lifecycle = Lebenszyklus
ui-flow-diagram = Diagramm des Lebenszyklus
ui-flow-help = Wählen Sie einen Pfeil, um seine Aktion zu ändern. Gestrichelte Pfeile geschehen von selbst. Angeboten wird nur, was den Lebenszyklus sicher hält: In den Verkauf geht nur Freigegebenes, bearbeitet werden nur Entwürfe, und niemand holt Beendetes zurück.
ui-flow-arrow = { $action }: von „{ $from }“ nach „{ $to }“
ui-flow-unused = Ungenutzt
ui-flow-selected = Gewählte Aktion
ui-flow-action = Aktion
ui-flow-left-out = { $action } (ungenutzt)
ui-flow-to = Führt zu
ui-flow-exists = Aktion verwenden
ui-flow-needs-reason = Braucht eine Begründung
ui-flow-from = Ausgangsstatus
ui-flow-roles = Wer sie ausführen darf
ui-flow-absent = Diese Aktion gehört nicht zum Lebenszyklus. Schalten Sie sie ein, um Status und Rollen zu wählen.
ui-flow-always-from = Jeder Lebenszyklus braucht diese Aktion, ausgehend von: { $states }.
ui-flow-last-state = Eine Aktion braucht einen Ausgangsstatus. Um auf sie zu verzichten, schalten Sie sie aus.
ui-flow-last-role = Keine andere Rolle führt diese Aktion aus.
ui-flow-role-in-steps = Freigabeschritte nennen diese Rolle: { $steps }.
ui-flow-locked = { $role }: { $why }
ui-flow-idle = Ohne Wirkung für Rollen, denen hier „Status ändern“ fehlt: { $roles }. Sie vergeben es unter „Rollen“.
ui-flow-system-expire = Keine Rolle führt diese Aktion aus. Sie geschieht, wenn das Enddatum eines Objekts erreicht ist.
ui-flow-system-reinstate = Keine Rolle führt diese Aktion aus. Sie holt zurück, was nur zusammen mit einem anderen Objekt aus dem Verkauf ging, sobald dieses wieder startet.
ui-flow-strict-links = Der Arbeitsbereich verknüpft nur aktive Bestandteile und braucht dafür diese Aktion.

## Approval policies

ui-policy-all = Freigaberichtlinien
ui-policy-help = Für jeden Typ gilt die erste Richtlinie, die ihn umfasst. Eine Änderung betrifft auch, was schon wartet.
ui-policy-add = Richtlinie hinzufügen
ui-policy-remove = Richtlinie „{ $name }“ entfernen
ui-policy-move-up = „{ $name }“ nach oben
ui-policy-move-down = „{ $name }“ nach unten
ui-policy-untitled = Neue Richtlinie
ui-policy-rest = Alle übrigen Typen
ui-policy-plain = Ohne Richtlinie genügt eine Freigabe.
ui-policy-types = Gilt für
ui-policy-chosen-types = Ausgewählte Typen
ui-policy-no-types = Wählen Sie mindestens einen Typ, sonst bewirkt diese Richtlinie nichts.
ui-policy-idle = Diese Richtlinie gilt nie, weil die darüber schon all ihre Typen umfassen.
ui-policy-taken = Eine Richtlinie weiter oben umfasst schon: { $types }.
ui-policy-approve = Automatisch freigeben
ui-policy-approve-help = Eine Einreichung wird sofort freigegeben, sofern keine Regel jemanden verlangt.
ui-policy-approve-or-steps = Eine Richtlinie hat entweder Schritte oder gibt automatisch frei.
ui-policy-launch = Automatisch starten
ui-policy-launch-help = Was freigegeben ist, geht sofort in den Verkauf.
ui-policy-unseen = Mit beidem geht alles Eingereichte in den Verkauf, ohne dass es jemand ansieht.
ui-policy-flow = Der Weg in den Verkauf
ui-policy-flow-step = { $step }: { $needed } von { $count }
ui-policy-flow-one = Eine Freigabe
ui-policy-flow-auto-approval = Automatische Freigabe
ui-policy-flow-launch = Start von Hand
ui-policy-flow-auto-launch = Automatischer Start
ui-policy-steps = Schritte, der Reihe nach
ui-policy-no-steps = Ohne Schritte genügt die Freigabe einer beliebigen berechtigten Person.
ui-policy-step-add = Schritt hinzufügen
ui-policy-step-edit = Schritt „{ $name }“ bearbeiten
ui-policy-step-keep = Schritt übernehmen
ui-policy-step-example = Zum Beispiel Marketing oder Finanzen
ui-policy-step-roles = Alle mit einer dieser Rollen
ui-policy-step-people = Und diese Personen
ui-policy-step-who-help = Aufgeführt ist nur, wer freigeben darf. Ohne Auswahl kann jede dieser Personen zustimmen.
ui-policy-step-needed = Nötige Freigaben
ui-policy-step-needed-help = Von den Personen, die heute zustimmen können. Jede Person zählt einmal, gleich in welchem Schritt.
ui-policy-step-short = Zu wenige Personen können hier zustimmen; Einreichungen blieben an diesem Schritt hängen.
ui-policy-steps-short = Jede Person zählt nur einmal, und für diese Schritte zusammen gibt es zu wenige. Einreichungen blieben daher hängen: { $steps }.
ui-policy-step-skippable = Darf per Regel entfallen
ui-policy-step-skippable-help = Eine Governance-Regel kann eine Einreichung nur freigeben, wenn alle Schritte entfallen dürfen.

## Approving in steps

ui-signing-steps = Freigabeschritte
ui-signing-afterwards = Nach Ihrer Freigabe noch offen
ui-signing-awaits = Wartet auf: { $step }
ui-signing-status-done = Erledigt
ui-signing-status-open = Wartet
ui-signing-status-later = Später
ui-signing-count = { $given } von { $needed }
ui-signing-anyone = Alle, die freigeben dürfen
ui-signing-missing =
    { $count ->
        [one] Braucht noch { $count } Freigabe von: { $who }
       *[other] Braucht noch { $count } Freigaben von: { $who }
    }
ui-signing-given-for = Freigegeben von { $name } in Vertretung für { $principal }, { $when }
ui-signing-in-place-of = Sie entscheiden hier in Vertretung für { $name }.
ui-signing-will-approve = Es braucht keine Prüfung und wird automatisch freigegeben.
ui-signing-will-launch = Mit der Freigabe geht es sofort in den Verkauf.
ui-after-approved = „{ $name }“ wurde eingereicht und automatisch freigegeben.
ui-after-straight-through = „{ $name }“ wurde automatisch freigegeben und gestartet.
ui-after-launched = „{ $name }“ ist freigegeben und wurde automatisch gestartet.
ui-after-launch-coming = „{ $name }“ ist freigegeben. Der Server startet es, sobald er die Freigabe hat.
ui-after-launch-failed = „{ $name }“ ist freigegeben, aber der automatische Start ist fehlgeschlagen.
ui-after-left-pending = „{ $name }“ wurde eingereicht. Es ließ sich nicht automatisch freigeben und wartet auf eine Freigabe.
