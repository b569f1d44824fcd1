### Themes, the frame and the demos.

ui-look-high-contrast = Contraste élevé
ui-look-window-title = { $title } – { $product }
ui-look-sign-in-to = Connexion à { $product }
ui-look-welcome = Bienvenue dans { $product }
ui-tabs-more = Plus
ui-demos = Démos
ui-demos-other = Autres démos
ui-demos-more = Voyez comment d’autres l’ont adapté :

## The editor

ui-look-base = Point de départ
ui-look-base-offerloom = Offerloom
ui-look-base-offerloom-text = Sobre et neutre
ui-look-base-signal = Signal
ui-look-base-signal-text = Vif et arrondi, avec des onglets
ui-look-base-dune = Dune
ui-look-base-dune-text = Chaleureux, calme et dense
ui-look-base-contrast = Contraste élevé
ui-look-base-contrast-text = Le plus facile à lire
ui-look-base-kept = Vos propres modifications s’appliquent toujours par-dessus le thème choisi.
ui-look-unstyle = Réinitialiser couleurs et style
ui-look-reset = Réinitialiser « { $what } »
ui-look-colours = Couleurs
ui-look-colours-for = Mode à personnaliser
ui-look-colours-follow = Les nuances assorties sont calculées pour vous. Le mode sombre suit le mode clair tant que vous ne lui donnez pas sa propre couleur.
ui-look-colours-more = Plus de couleurs
ui-look-pick = Choisir une couleur pour « { $what } »
ui-look-colour-refused = Saisissez une couleur comme #1a73e8.
ui-look-help-accent = Boutons, liens et coches
ui-look-help-frame = La barre latérale ou la barre d’onglets
ui-look-help-canvas = Autour de la page
ui-look-style = Style
ui-look-layout = Disposition
ui-look-layout-sidebar = Barre latérale
ui-look-layout-tabs = Onglets en haut
ui-look-font = Police
ui-look-font-sans = Neutre
ui-look-font-rounded = Arrondie
ui-look-font-serif = Serif
ui-look-font-legible = Lisible
ui-look-font-system = Système
ui-look-size = Taille du texte
ui-look-density = Densité
ui-look-density-compact = Compacte
ui-look-density-regular = Normale
ui-look-density-roomy = Aérée
ui-look-corners = Angles
ui-look-corners-square = Droits
ui-look-corners-soft = Adoucis
ui-look-corners-round = Arrondis
ui-look-brand = Nom et logo
ui-look-title = Nom de l’application
ui-look-title-help = Il s’affiche à côté du logo et dans le titre de la fenêtre.
ui-look-logo = Logo
ui-look-logo-dark = Logo en mode sombre
ui-look-image = Image
ui-look-image-dark = Image en mode sombre
ui-look-image-help = PNG, JPEG, WebP ou SVG, jusqu’à 300 ko. Le mode sombre utilise le même fichier, sauf s’il a le sien.
ui-look-image-damaged = Cette image est endommagée et ne peut pas s’afficher.
ui-look-upload = Choisir un fichier
ui-look-heading = Titre
ui-look-text = Texte
ui-look-text-help = Tout le monde peut le lire, sans se connecter.
ui-look-preview = Aperçu
ui-look-preview-page = Page de l’aperçu
ui-look-preview-mode = Mode de l’aperçu
ui-look-page-list = Liste
ui-look-page-form = Formulaire
ui-look-page-sign_in = Page de connexion
ui-look-own-contrast = Le contraste élevé est activé pour vous ; vous ne voyez donc ces couleurs et cette police que dans l’aperçu.
ui-look-contrast = Contraste
ui-look-contrast-good = Les couleurs sont bien lisibles, en mode clair comme en mode sombre ({ $standard }).
ui-look-contrast-poor =
    { $count ->
        [one] { $count } paire de couleurs manque de contraste.
       *[other] { $count } paires de couleurs manquent de contraste.
    }
ui-look-contrast-pair = « { $ink } » sur « { $ground } » atteint { $ratio }:1, alors qu’il faut { $needed }:1.

## The colours of a theme

ui-look-token-canvas = Arrière-plan
ui-look-token-surface = Page
ui-look-token-surface_sunken = En-têtes de tableau et panneaux
ui-look-token-surface_raised = Boîtes de dialogue et menus
ui-look-token-hover = Ligne survolée
ui-look-token-selected = Sélection
ui-look-token-line = Traits
ui-look-token-line_strong = Traits marqués
ui-look-token-line_input = Bordure des champs
ui-look-token-ink = Texte principal
ui-look-token-ink_soft = Libellés
ui-look-token-ink_muted = Indications
ui-look-token-accent = Accent
ui-look-token-accent_hover = Accent au survol
ui-look-token-accent_ink = Liens et focus
ui-look-token-accent_wash = Fond d’accent
ui-look-token-on_accent = Texte des boutons
ui-look-token-frame = Navigation
ui-look-token-on_frame = Texte de la navigation
ui-look-token-good_ink = Texte de réussite
ui-look-token-good_wash = Fond de réussite
ui-look-token-warn_ink = Texte d’avertissement
ui-look-token-warn_wash = Fond d’avertissement
ui-look-token-bad_ink = Texte d’erreur
ui-look-token-bad_wash = Fond d’erreur
ui-look-token-bad_solid = Boutons de suppression

## What the preview's sample pages say

ui-look-sample-small = Essentiel
ui-look-sample-medium = Plus
ui-look-sample-large = Illimité
ui-look-sample-family = Famille
ui-look-sample-business = Pro
ui-look-sample-new = Nouveau
ui-look-sample-state = Statut
ui-look-sample-price = Prix mensuel
ui-look-sample-notice = Une version antérieure est en vente.
ui-look-sample-link = Comparer
ui-look-sample-problem = Ce champ doit être rempli.
ui-look-sample-check = Afficher dans la boutique
ui-look-sample-save = Enregistrer
ui-look-sample-delete = Supprimer
