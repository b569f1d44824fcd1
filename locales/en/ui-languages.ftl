## A tenant's languages

ui-language-automatic = Automatic
ui-languages-offered = Languages offered
ui-languages-default = Language of the app
ui-languages-default-help = For users who have not chosen one.
ui-languages-of-system = That of the user’s system
ui-languages-source = Source language
ui-languages-source-help = Names, descriptions and your own labels are typed in it. Changing it translates nothing.
ui-languages-source-changed = Names and labels that already exist stay as they are, and will count as { $language }. Their translations do not take their place.
ui-languages-content = Catalogue translated
ui-languages-content-only = Catalogue only
ui-languages-typed = Source
ui-languages-translate-into = Translate the catalogue into { $language }
ui-languages-add = Add a language
ui-languages-remove-texts =
    { $count ->
        [one] Your { $count } text in this language is removed with it.
       *[other] Your { $count } texts in this language are removed with it.
    }
ui-languages-model-written = The six built-in languages were written by a language model. You can reword any text.
ui-languages-tag = Language code
ui-languages-tag-help = Such as nl for Dutch, or de-CH for Swiss German. What it lacks comes from the nearest built-in language.
ui-languages-tag-malformed = A code has two or three letters, and may add a region, as in pt-BR.
ui-languages-tag-taken = This language is already offered.
ui-languages-name = Name, in the language itself
ui-languages-right-to-left = Written right to left

## A tenant's own texts

ui-texts = Texts of the app
ui-texts-complete = Complete
ui-texts-missing =
    { $count ->
        [one] { $count } text missing
       *[other] { $count } texts missing
    }
ui-texts-none-missing = Nothing is missing
ui-texts-show = Texts to show
ui-texts-show-all = All texts
ui-texts-show-labels = Your own labels
ui-texts-show-missing = Only what is missing
ui-texts-show-own = Reworded or translated
ui-texts-search = Search the texts
ui-texts-help = What you type replaces the usual text for everyone who uses this language.
ui-texts-help-live = What you type replaces the usual text. This window shows it at once, and everyone else’s once it is applied.
ui-texts-label = Your own label
ui-texts-reset = Back to the usual text
ui-texts-copy = Start from the usual text
ui-texts-sample = Reads: { $text }
ui-texts-unknown = This text has no placeholder { $name }. Use those of the original.
ui-texts-misspelt = Write the placeholder as { $name }.
ui-texts-malformed = The braces do not add up. Keep each placeholder as it stands in the original.
ui-texts-no-default = Mark the form for all other cases with a star, as in *[other].
ui-texts-no-form = { $name } is not a plural form. The words in square brackets stay in English.
ui-texts-forms = Forms in this language, with an example:

## Translating the catalogue

ui-translate = Translations
ui-translate-into = Translate into
ui-translate-missing = Missing
ui-translate-new-version = Saving opens a new version
ui-translate-locked = Cannot be edited now
ui-translate-read-only = Read-only for your role
ui-translate-unsaved =
    { $count ->
        [one] { $count } translation is not saved yet
       *[other] { $count } translations are not saved yet
    }
ui-translate-saved-versions =
    { $count ->
        [one] Saved. { $count } new draft version needs approval before customers see it.
       *[other] Saved. { $count } new draft versions need approval before customers see them.
    }
ui-translate-overtaken = Someone has changed this translation meanwhile, to “{ $text }”. Save again to replace it.
ui-translate-range = { $first }–{ $last } of { $total }
ui-translate-previous = Previous page
ui-translate-next = Next page
ui-translate-no-languages = The catalogue has one language
ui-translate-no-languages-text = An administrator chooses the languages that it is translated into.
