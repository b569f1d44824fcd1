### Themes, the frame and the demos.

ui-look-high-contrast = Hoher Kontrast
ui-look-window-title = { $title } – { $product }
ui-look-sign-in-to = Bei { $product } anmelden
ui-look-welcome = Willkommen bei { $product }
ui-tabs-more = Mehr
ui-demos = Demos
ui-demos-other = Andere Demos
ui-demos-more = So haben andere es eingerichtet:
