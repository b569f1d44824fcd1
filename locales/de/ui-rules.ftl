## Values

ui-rule-choose = Auswählen…
ui-rule-add-value = Hinzufügen…
ui-rule-type-value = Eingeben, dann Enter
ui-rule-use-code = „{ $code }“ als Code verwenden
ui-rule-and = und
ui-rule-range-from = { $label }, von
ui-rule-range-to = { $label }, bis
