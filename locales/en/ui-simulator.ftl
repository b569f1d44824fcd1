## The customer

ui-sim-currency = Currency
ui-sim-own-currency = The offering’s own
ui-sim-usage = Usage
ui-sim-usage-of = Usage: { $name }
ui-sim-usage-new = Usage to add
ui-sim-usage-new-help = The name or unit of a usage price, such as GB.
ui-sim-add = Add
