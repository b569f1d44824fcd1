### Themes, the frame and the demos.

ui-look-high-contrast = High contrast
ui-look-window-title = { $title } – { $product }
ui-look-sign-in-to = Sign in to { $product }
ui-look-welcome = Welcome to { $product }
ui-tabs-more = More
ui-demos = Demos
ui-demos-other = Other demos
ui-demos-more = See how others have shaped it:

## The editor

ui-look-base = Start from
ui-look-base-offerloom = Offerloom
ui-look-base-offerloom-text = Quiet and neutral
ui-look-base-signal = Signal
ui-look-base-signal-text = Bold and round, with tabs
ui-look-base-dune = Dune
ui-look-base-dune-text = Warm, calm and dense
ui-look-base-contrast = High contrast
ui-look-base-contrast-text = The easiest to read
ui-look-base-kept = Your own changes stay on top of the theme that you choose.
ui-look-unstyle = Reset colours and style
ui-look-reset = Reset “{ $what }”
ui-look-colours = Colours
ui-look-colours-for = Mode to colour
ui-look-colours-follow = Matching shades are worked out for you. Dark mode follows light mode until you give it a colour of its own.
ui-look-colours-more = More colours
ui-look-pick = Pick a colour for “{ $what }”
ui-look-colour-refused = Write a colour like #1a73e8.
ui-look-help-accent = Buttons, links and ticks
ui-look-help-frame = The sidebar or the tab bar
ui-look-help-canvas = Around the page
ui-look-style = Style
ui-look-layout = Layout
ui-look-layout-sidebar = Sidebar
ui-look-layout-tabs = Top tabs
ui-look-font = Font
ui-look-font-sans = Neutral
ui-look-font-rounded = Rounded
ui-look-font-serif = Serif
ui-look-font-legible = Legible
ui-look-font-system = System
ui-look-size = Text size
ui-look-density = Density
ui-look-density-compact = Compact
ui-look-density-regular = Regular
ui-look-density-roomy = Roomy
ui-look-corners = Corners
ui-look-corners-square = Square
ui-look-corners-soft = Soft
ui-look-corners-round = Round
ui-look-brand = Name and logo
ui-look-title = Application name
ui-look-title-help = It stands beside the logo and in the window’s title.
ui-look-logo = Logo
ui-look-logo-dark = Logo in dark mode
ui-look-image = Image
ui-look-image-dark = Image in dark mode
ui-look-image-help = PNG, JPEG, WebP or SVG, up to 300 kB. Dark mode uses the same file unless it has its own.
ui-look-image-damaged = This image is damaged and cannot be shown.
ui-look-upload = Choose a file
ui-look-heading = Heading
ui-look-text = Text
ui-look-text-help = Anyone can read it, without signing in.
ui-look-preview = Preview
ui-look-preview-page = Page in the preview
ui-look-preview-mode = Mode in the preview
ui-look-page-list = List
ui-look-page-form = Form
ui-look-page-sign_in = Sign-in page
ui-look-own-contrast = High contrast is on for you, so you see these colours and this font in the preview only.
ui-look-contrast = Contrast
ui-look-contrast-good = The colours are easy to read, in light and in dark ({ $standard }).
ui-look-contrast-poor =
    { $count ->
        [one] One pair of colours has poor contrast.
       *[other] { $count } pairs of colours have poor contrast.
    }
ui-look-contrast-pair = “{ $ink }” on “{ $ground }” has { $ratio }:1 and needs { $needed }:1.

## The colours of a theme

ui-look-token-canvas = Background
ui-look-token-surface = Page
ui-look-token-surface_sunken = Table heads and panels
ui-look-token-surface_raised = Dialogs and menus
ui-look-token-hover = Row under the pointer
ui-look-token-selected = Selection
ui-look-token-line = Lines
ui-look-token-line_strong = Strong lines
ui-look-token-line_input = Edge of fields
ui-look-token-ink = Main text
ui-look-token-ink_soft = Labels
ui-look-token-ink_muted = Hints
ui-look-token-accent = Accent
ui-look-token-accent_hover = Accent under the pointer
ui-look-token-accent_ink = Links and focus
ui-look-token-accent_wash = Accent tint
ui-look-token-on_accent = Button text
ui-look-token-frame = Navigation
ui-look-token-on_frame = Navigation text
ui-look-token-good_ink = Success text
ui-look-token-good_wash = Success tint
ui-look-token-warn_ink = Warning text
ui-look-token-warn_wash = Warning tint
ui-look-token-bad_ink = Error text
ui-look-token-bad_wash = Error tint
ui-look-token-bad_solid = Buttons that delete

## What the preview's sample pages say

ui-look-sample-small = Starter
ui-look-sample-medium = Plus
ui-look-sample-large = Unlimited
ui-look-sample-family = Family
ui-look-sample-business = Business
ui-look-sample-new = New
ui-look-sample-state = State
ui-look-sample-price = Monthly price
ui-look-sample-notice = An earlier version is on sale.
ui-look-sample-link = Compare
ui-look-sample-problem = This must be filled in.
ui-look-sample-check = Show in the shop
ui-look-sample-save = Save
ui-look-sample-delete = Delete
