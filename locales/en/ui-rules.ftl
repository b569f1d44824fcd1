## Values

ui-rule-choose = Choose…
ui-rule-add-value = Add…
ui-rule-type-value = Type, then Enter
ui-rule-use-code = Use “{ $code }” as a code
ui-rule-and = and
ui-rule-range-from = { $label }, from
ui-rule-range-to = { $label }, to
