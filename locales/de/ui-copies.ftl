## Duplicating and restoring

ui-duplicate = Duplizieren
ui-duplicate-name = { $name } (Kopie)
ui-duplicate-help = Ein neuer Entwurf mit eigenem Code. Die Bestandteile teilt er mit dem Original.
ui-duplicate-made = Dies ist das Duplikat.
ui-duplicate-left-out = Nicht oder nur teilweise übernommen: { $labels }.
ui-restore = Als neuen Entwurf wiederherstellen
ui-restore-in-place = Wiederherstellen
ui-restored = Wiederhergestellt.
ui-restored-as = Als Entwurfsversion { $version } wiederhergestellt.

## Comparing side by side

ui-side-open = Mit anderen vergleichen
ui-side-title = Im Vergleich
ui-side-help = Fügen Sie weitere hinzu, um die Unterschiede zu sehen.
ui-side-only-differences = Nur Unterschiede
ui-side-differs = unterschiedlich
