### Themes, the frame and the demos.

ui-look-high-contrast = Hoher Kontrast
ui-look-window-title = { $title } – { $product }
ui-look-sign-in-to = Bei { $product } anmelden
ui-look-welcome = Willkommen bei { $product }
ui-tabs-more = Mehr
ui-demos = Demos
ui-demos-other = Andere Demos
ui-demos-more = So haben andere es eingerichtet:

## The editor

ui-look-base = Ausgangspunkt
ui-look-base-offerloom = Offerloom
ui-look-base-offerloom-text = Ruhig und neutral
ui-look-base-signal = Signal
ui-look-base-signal-text = Kräftig und rund, mit Reitern
ui-look-base-dune = Düne
ui-look-base-dune-text = Warm, gelassen und dicht
ui-look-base-contrast = Hoher Kontrast
ui-look-base-contrast-text = Am leichtesten zu lesen
ui-look-base-kept = Ihre eigenen Änderungen gelten auch für ein anderes Design.
ui-look-unstyle = Farben und Stil zurücksetzen
ui-look-reset = „{ $what }“ zurücksetzen
ui-look-colours = Farben
ui-look-colours-for = Modus für die Farben
ui-look-colours-follow = Passende Abstufungen werden für Sie berechnet. Der dunkle Modus folgt dem hellen, bis Sie ihm eine eigene Farbe geben.
ui-look-colours-more = Weitere Farben
ui-look-pick = Farbe für „{ $what }“ wählen
ui-look-colour-refused = Schreiben Sie eine Farbe wie #1a73e8.
ui-look-help-accent = Schaltflächen, Links und Häkchen
ui-look-help-frame = Die Seitenleiste oder die Reiterleiste
ui-look-help-canvas = Rund um die Seite
ui-look-style = Stil
ui-look-layout = Anordnung
ui-look-layout-sidebar = Seitenleiste
ui-look-layout-tabs = Reiter oben
ui-look-font = Schrift
ui-look-font-sans = Neutral
ui-look-font-rounded = Rund
ui-look-font-serif = Serifen
ui-look-font-legible = Gut lesbar
ui-look-font-system = System
ui-look-size = Schriftgröße
ui-look-density = Dichte
ui-look-density-compact = Kompakt
ui-look-density-regular = Normal
ui-look-density-roomy = Luftig
ui-look-corners = Ecken
ui-look-corners-square = Eckig
ui-look-corners-soft = Weich
ui-look-corners-round = Rund
ui-look-brand = Name und Logo
ui-look-title = Name der Anwendung
ui-look-title-help = Er steht neben dem Logo und im Fenstertitel.
ui-look-logo = Logo
ui-look-logo-dark = Logo im dunklen Modus
ui-look-image = Bild
ui-look-image-dark = Bild im dunklen Modus
ui-look-image-help = PNG, JPEG, WebP oder SVG, bis 300 kB. Der dunkle Modus verwendet dieselbe Datei, wenn er keine eigene hat.
ui-look-image-damaged = Dieses Bild ist beschädigt und lässt sich nicht anzeigen.
ui-look-upload = Datei wählen
ui-look-heading = Überschrift
ui-look-text = Text
ui-look-text-help = Alle können ihn lesen, auch ohne Anmeldung.
ui-look-preview = Vorschau
ui-look-preview-page = Seite in der Vorschau
ui-look-preview-mode = Modus in der Vorschau
ui-look-page-list = Liste
ui-look-page-form = Formular
ui-look-page-sign_in = Anmeldeseite
ui-look-own-contrast = Für Sie ist hoher Kontrast eingeschaltet. Diese Farben und diese Schrift sehen Sie daher nur in der Vorschau.
ui-look-contrast = Kontrast
ui-look-contrast-good = Die Farben sind hell wie dunkel gut lesbar ({ $standard }).
ui-look-contrast-poor =
    { $count ->
        [one] Ein Farbpaar hat zu wenig Kontrast.
       *[other] { $count } Farbpaare haben zu wenig Kontrast.
    }
ui-look-contrast-pair = „{ $ink }“ auf „{ $ground }“ hat { $ratio }:1 und braucht { $needed }:1.

## The colours of a theme

ui-look-token-canvas = Hintergrund
ui-look-token-surface = Seite
ui-look-token-surface_sunken = Tabellenköpfe und Bereiche
ui-look-token-surface_raised = Dialoge und Menüs
ui-look-token-hover = Zeile unter dem Mauszeiger
ui-look-token-selected = Auswahl
ui-look-token-line = Linien
ui-look-token-line_strong = Kräftige Linien
ui-look-token-line_input = Rand von Feldern
ui-look-token-ink = Haupttext
ui-look-token-ink_soft = Beschriftungen
ui-look-token-ink_muted = Hinweise
ui-look-token-accent = Akzent
ui-look-token-accent_hover = Akzent unter dem Mauszeiger
ui-look-token-accent_ink = Links und Fokus
ui-look-token-accent_wash = Akzentfläche
ui-look-token-on_accent = Schaltflächentext
ui-look-token-frame = Navigation
ui-look-token-on_frame = Navigationstext
ui-look-token-good_ink = Erfolgstext
ui-look-token-good_wash = Erfolgsfläche
ui-look-token-warn_ink = Warntext
ui-look-token-warn_wash = Warnfläche
ui-look-token-bad_ink = Fehlertext
ui-look-token-bad_wash = Fehlerfläche
ui-look-token-bad_solid = Schaltflächen zum Löschen

## What the preview's sample pages say

ui-look-sample-small = Einstieg
ui-look-sample-medium = Plus
ui-look-sample-large = Unbegrenzt
ui-look-sample-family = Familie
ui-look-sample-business = Geschäftlich
ui-look-sample-new = Neu
ui-look-sample-state = Status
ui-look-sample-price = Monatspreis
ui-look-sample-notice = Eine frühere Version ist im Verkauf.
ui-look-sample-link = Vergleichen
ui-look-sample-problem = Dies muss ausgefüllt werden.
ui-look-sample-check = Im Shop zeigen
ui-look-sample-save = Speichern
ui-look-sample-delete = Löschen
