## Releases, their calendar, and other dates

ui-releases = Releases
ui-release = Release
ui-releases-all = Alle Releases
ui-releases-empty = Noch keine Releases
ui-releases-empty-text = Ein Release startet neue Versionen, Regeln und Abkündigungen gemeinsam oder gar nicht.
ui-release-new = Neues Release
ui-release-create = Release anlegen
ui-release-edit = Angaben bearbeiten
ui-release-none = Kein Release
ui-release-name = Name des Release
ui-release-contents = Inhalt
ui-release-author = Angelegt von
ui-release-launches =
    { $count ->
        [one] { $count } Start
       *[other] { $count } Starts
    }
ui-release-retirements =
    { $count ->
        [one] { $count } Abkündigung
       *[other] { $count } Abkündigungen
    }
ui-release-overlaps = Überschneidung
ui-release-add = Hinzufügen
ui-release-remove = { $name } aus dem Release nehmen
ui-release-joined = Zu „{ $release }“ hinzugefügt.
ui-release-open = Release öffnen
ui-release-along = Geht als Bestandteil mit
ui-release-empty = Dieses Release ist leer
ui-release-empty-text = Fügen Sie Entwürfe zum Starten und aktive Objekte zum Abkündigen hinzu, oder senden Sie aus einer Liste eine Massenänderung hierher.
ui-release-valid = Alles darin kann eingereicht werden.
ui-release-blocked-submit = Es kann noch nicht eingereicht werden
ui-release-blocked-launch = So wie es steht, kann es nicht starten
ui-release-failed = Der geplante Start hat nicht stattgefunden; nichts wurde geändert
ui-release-submitted = Eingereicht von { $name }, { $time }
ui-release-rejected = Abgelehnt von { $name }, { $time }
ui-release-launched = Gestartet von { $name }, { $time }
ui-release-rolled-back = Zurückgerollt von { $name }, { $time }
ui-release-reschedule = Jetzt oder zu anderer Zeit starten
ui-release-hidden = Objekte darin, die Ihre Rolle nicht sehen darf: { $count }
ui-release-changed = Dieses Release hat sich geändert, seit Sie es geöffnet haben. Unten steht der neueste Stand.
ui-release-seen = Gelesen
ui-release-will-launch = Diese Version startet mit dem Release „{ $release }“.
ui-release-will-retire = Das Release „{ $release }“ nimmt diese Version vom Markt.
ui-audit-release = Release „{ $release }“
ui-retire-replaced = Ersetzte Versionen vom Markt nehmen
ui-retire-replaced-help = Eine Version bleibt im Verkauf, solange anderes sie enthält oder wenn die neue später beginnt oder früher endet.
ui-why-replaced = Ersetzt
ui-time-zone = Zeitzone
ui-move-count =
    { $count ->
        [one] { $count } Objekt verwendet noch eine ältere Version hiervon.
       *[other] { $count } Objekte verwenden noch eine ältere Version hiervon.
    }
ui-move-start = Ansehen und umstellen
ui-move-title = Auf Version { $version } umstellen
ui-move-text = Was im Verkauf ist, erhält eine neue Version im Release, ebenso jedes Paket dazwischen. Entwürfe werden direkt geändert.
ui-move-confirm = { $count } umstellen
ui-calendar = Kalender
ui-calendar-today = Heute
ui-calendar-previous = Voriger Monat
ui-calendar-next = Nächster Monat
ui-calendar-launch = Start von { $name }
ui-calendar-expiry = Ablauf von { $name }
ui-calendar-rollback = Zurückrollen von { $name }
ui-calendar-more = Dieser Monat hat mehr Einträge, als angezeigt werden können.
ui-time-other = Katalogstand
ui-time-as-of = Stand { $time }
ui-time-now = Zurück zu jetzt
ui-time-title = Der Katalog zu einem anderen Datum
ui-time-text = Sehen Sie ihn, wie er war oder wie er sein wird, wenn das Geplante geschehen ist.
ui-time-moment = Datum und Uhrzeit
ui-time-show = Anzeigen
ui-time-past = Dies ist der Katalog, wie er am { $time } war.
ui-time-future = Dies ist der Katalog, wie er am { $time } sein wird, wenn nur das Geplante geschieht.
