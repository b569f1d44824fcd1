### Themes, the frame and the demos.

ui-look-high-contrast = High contrast
ui-look-window-title = { $title } – { $product }
ui-look-sign-in-to = Sign in to { $product }
ui-look-welcome = Welcome to { $product }
ui-tabs-more = More
ui-demos = Demos
ui-demos-other = Other demos
ui-demos-more = See how others have shaped it:
