## The customer

ui-sim-currency = Währung
ui-sim-own-currency = Die des Angebots
ui-sim-usage = Verbrauch
ui-sim-usage-of = Verbrauch: { $name }
ui-sim-usage-new = Weiterer Verbrauch
ui-sim-usage-new-help = Name oder Einheit eines Verbrauchspreises, etwa GB.
ui-sim-add = Hinzufügen
