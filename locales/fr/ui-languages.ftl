## A tenant's languages

ui-language-automatic = Automatique
ui-languages-offered = Langues proposées
ui-languages-default = Langue de l’application
ui-languages-default-help = Pour les personnes qui n’en ont pas choisi.
ui-languages-of-system = Celle du système
ui-languages-source = Langue source
ui-languages-source-help = Les noms, les descriptions et vos libellés y sont saisis. En changer ne traduit rien.
ui-languages-source-changed = Les noms et libellés existants restent tels quels et seront considérés comme écrits en { $language }. Leurs traductions ne les remplacent pas.
ui-languages-content = Catalogue traduit
ui-languages-content-only = Catalogue uniquement
ui-languages-typed = Source
ui-languages-translate-into = Traduire le catalogue en { $language }
ui-languages-add = Ajouter une langue
ui-languages-remove-texts = Vos textes dans cette langue, supprimés avec elle : { $count }.
ui-languages-model-written = Les six langues intégrées ont été rédigées par un modèle de langage. Chaque texte peut être reformulé.
ui-languages-tag = Code de langue
ui-languages-tag-help = Par exemple nl pour le néerlandais, ou fr-CA pour le Canada. Ce qui manque vient de la langue intégrée la plus proche.
ui-languages-tag-malformed = Un code a deux ou trois lettres, et peut préciser une région, comme pt-BR.
ui-languages-tag-taken = Cette langue est déjà proposée.
ui-languages-name = Nom, dans la langue elle-même
ui-languages-right-to-left = S’écrit de droite à gauche

## A tenant's own texts

ui-texts = Textes de l’application
ui-texts-complete = Complet
ui-texts-missing =
    { $count ->
        [one] { $count } texte manquant
       *[other] { $count } textes manquants
    }
ui-texts-none-missing = Il ne manque rien
ui-texts-show = Textes affichés
ui-texts-show-all = Tous les textes
ui-texts-show-labels = Vos libellés
ui-texts-show-missing = Seulement ce qui manque
ui-texts-show-own = Reformulés ou traduits
ui-texts-search = Rechercher dans les textes
ui-texts-help = Votre saisie remplace le texte habituel pour toutes les personnes qui utilisent cette langue.
ui-texts-help-live = Votre saisie remplace le texte habituel : aussitôt dans cette fenêtre, et pour les autres une fois appliquée.
ui-texts-label = Votre libellé
ui-texts-reset = Revenir au texte habituel
ui-texts-copy = Partir du texte habituel
ui-texts-sample = Résultat : { $text }
ui-texts-unknown = Ce texte n’a pas de variable { $name }. Utilisez celles de l’original.
ui-texts-misspelt = Écrivez la variable sous la forme { $name }.
ui-texts-malformed = Les accolades ne concordent pas. Gardez chaque variable comme dans l’original.
ui-texts-no-default = Marquez d’un astérisque la forme pour tous les autres cas, comme dans *[other].
ui-texts-no-form = { $name } n’est pas une forme du pluriel. Les mots entre crochets restent en anglais.
ui-texts-forms = Formes de cette langue, avec un exemple :

## Translating the catalogue

ui-translate = Traductions
ui-translate-into = Traduire en
ui-translate-missing = Manquant
ui-translate-new-version = L’enregistrement ouvre une nouvelle version
ui-translate-locked = Non modifiable pour le moment
ui-translate-read-only = En lecture seule pour votre rôle
ui-translate-unsaved =
    { $count ->
        [one] { $count } traduction n’est pas encore enregistrée
       *[other] { $count } traductions ne sont pas encore enregistrées
    }
ui-translate-saved-versions =
    { $count ->
        [one] Enregistré. { $count } nouvelle version doit être approuvée avant que les clients la voient.
       *[other] Enregistré. { $count } nouvelles versions doivent être approuvées avant que les clients les voient.
    }
ui-translate-overtaken = Quelqu’un a entre-temps changé cette traduction en « { $text } ». Enregistrez de nouveau pour la remplacer.
ui-translate-range = { $first }–{ $last } sur { $total }
ui-translate-previous = Page précédente
ui-translate-next = Page suivante
ui-translate-no-languages = Le catalogue n’a qu’une langue
ui-translate-no-languages-text = Un administrateur choisit les langues dans lesquelles il est traduit.
