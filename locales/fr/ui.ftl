### The app's own messages. Names from the model are in model.ftl.

## Shared

ui-product = Offerloom
ui-window-title = { $title } – Offerloom
ui-cancel = Annuler
ui-cancelling = Annulation…
ui-close = Fermer
ui-dismiss = Masquer
ui-open = Ouvrir
ui-change = Changer
ui-save = Enregistrer
ui-search = Rechercher
ui-retry = Réessayer
ui-loading = Chargement…
ui-yes = Oui
ui-no = Non
ui-none = Aucun élément
ui-not-set = Non défini
ui-optional = Facultatif
ui-unlimited = Illimité
ui-unavailable = Indisponible
ui-chosen = Sélectionné
ui-object = Objet
ui-system = Offerloom
ui-just-now = à l’instant
ui-becomes = devient
ui-comma = { ", " }
ui-labelled = { $label } : { $value }
ui-quoted = « { $text } »
ui-and-more = … et { $count } de plus
ui-show-more = Afficher plus
ui-show-older = Afficher les entrées plus anciennes
ui-nothing-found = Aucun résultat
ui-new = Créer : { LOWER($type) }
ui-add = Ajouter : { LOWER($type) }
ui-remove-name = Retirer { $name }
ui-version = Version { $version }
ui-never = Jamais
ui-nobody = Personne
ui-copy = Copier
ui-copied = Copié
ui-progress = { $done } sur { $total }
ui-minutes =
    { $count ->
        [one] { $count } minute
       *[other] { $count } minutes
    }
ui-hours =
    { $count ->
        [one] { $count } heure
       *[other] { $count } heures
    }
ui-days =
    { $count ->
        [one] { $count } jour
       *[other] { $count } jours
    }

## Errors

ui-error-title = Chargement impossible
ui-error-unexpected = Une erreur s’est produite dans l’application. Votre travail enregistré est intact.
ui-error-unreachable = Offerloom ne répond pas. Vérifiez qu’il est démarré et que votre connexion fonctionne.
ui-not-found = Élément introuvable
ui-not-found-text = Il a peut-être été supprimé, ou votre rôle ne permet pas de le consulter.
ui-go-home = Aller à l’accueil
ui-number-invalid = Ce n’est pas un nombre.
ui-number-not-whole = Saisissez un nombre entier.
ui-number-ambiguous = Ce nombre peut se lire de deux façons. Saisissez { $whole } ou { $fraction }.

## Signing in

ui-sign-in = Se connecter
ui-sign-out = Se déconnecter
ui-sign-in-title = Connexion à Offerloom
ui-sign-in-token = Jeton d’accès
ui-sign-in-help = Collez le jeton ou le lien de connexion fourni par votre administrateur.
ui-sign-in-refused = Ce jeton n’est pas, ou plus, valide ici.
ui-sign-in-sso = Se connecter par authentification unique
ui-sign-in-again = Se reconnecter
ui-sign-in-lapsed = Votre session a expiré ou a été révoquée.
ui-sign-in-idle = Votre session a été fermée. Cela se produit après { $time } d’inactivité, ou lorsqu’une session est révoquée.
ui-sign-in-kept = Votre saisie est conservée.
ui-sign-in-way = Mode de connexion
ui-sign-in-with-password = Avec un mot de passe
ui-sign-in-with-token = Avec un jeton
ui-use-password = Utiliser un mot de passe
ui-use-token = Utiliser un jeton
ui-sso-no-role = L’authentification unique vous reconnaît, mais aucun de vos groupes n’a de rôle dans Offerloom. Demandez-en un à votre administrateur.
ui-sso-failed = L’authentification unique a échoué. Réessayez, ou contactez votre administrateur.
ui-organisation = Organisation
ui-organisation-help = Laissez ce champ vide, sauf si une organisation vous a été indiquée.
ui-password = Mot de passe
ui-password-own = Changer mon mot de passe
ui-password-of = Définir un mot de passe pour { $name }
ui-password-own-text = Vous devrez vous reconnecter sur vos autres navigateurs et appareils.
ui-password-of-text = Cette personne devra se reconnecter sur ses navigateurs et appareils.
ui-password-set = Définir le mot de passe
ui-password-current = Mot de passe actuel
ui-password-new = Nouveau mot de passe
ui-password-repeat = Confirmer le nouveau mot de passe
ui-password-help = Au moins { $count } caractères.
ui-password-differs = Les deux mots de passe diffèrent.
ui-password-saved = Mot de passe défini

## Frame

ui-navigation = Navigation principale
ui-skip = Aller au contenu
ui-back = Retour
ui-forward = Suivant
ui-home = Accueil
ui-approvals = Approbations
ui-import = Importer
ui-settings = Paramètres
ui-workspace = Espace de travail
ui-local-workspace = Espace de travail local
ui-palette = Rechercher ou exécuter une commande
ui-go-to = Ouvrir « { $place } »
ui-switch-to = Passer à { $name } ({ $user })
ui-set-theme = Thème : { $theme }
ui-set-language = Langue : { $language }
ui-user-menu = Menu utilisateur :
ui-switch-user = Changer d’utilisateur
ui-work-as = Travailler en tant que
ui-language = Langue
ui-theme = Thème
ui-theme-light = Clair
ui-theme-dark = Sombre
ui-theme-system = Système
ui-demo-open = Ouvrir la démo
ui-demo-leave = Quitter la démo
ui-demo-banner = Démo : votre propre catalogue reste intact.
ui-key-ctrl = Ctrl
ui-keys = Raccourcis clavier
ui-keys-create = Créer un brouillon
ui-keys-search = Rechercher dans cette liste
ui-keys-move = Élément suivant ou précédent
ui-keys-primary = Effectuer l’action suivante, ou confirmer une boîte de dialogue
ui-keys-launch = Lancer ce qui vient d’être approuvé
ui-keys-letters = Utiliser les raccourcis à une touche

## Home

ui-welcome = Bienvenue dans Offerloom
ui-welcome-text = Votre catalogue est vide. Par où souhaitez-vous commencer ?
ui-welcome-reader = Le catalogue ne contient encore rien que vous puissiez consulter.
ui-way-import = Importer une grille tarifaire
ui-way-import-text = Transformez un classeur ou un fichier JSON en brouillons. Un aperçu s’affiche avant toute modification.
ui-way-create = Créer un premier élément : { LOWER($type) }
ui-way-create-text = Commencez par un nom, puis ajoutez prix et composants au fur et à mesure.
ui-way-demo-text = Explorez un opérateur fictif, dans un espace de travail distinct du vôtre.
ui-way-demo-here = Remplissez cet espace de travail avec le catalogue d’un opérateur fictif.
ui-way-connect = Votre équipe a déjà un catalogue ?
ui-locked-out-text = Vous n’avez actuellement aucun rôle ici. Demandez-en un à votre administrateur.
ui-home-active = dont { $count } en vigueur
ui-home-approvals = En attente d’approbation
ui-home-rejected = Rejetés
ui-home-drafts = Mes brouillons
ui-home-ready = Prêts à lancer
ui-home-launches = Lancements à venir
ui-home-more = Voir plus
ui-home-clear = Rien à traiter pour le moment
ui-home-clear-text = Les approbations, vos brouillons, les soumissions rejetées et les lancements à venir s’affichent ici.

## Lists

ui-list-search = Rechercher des { LOWER($types) }
ui-list-count =
    { $count ->
        [one] { $count } résultat
       *[other] { $count } résultats
    }
ui-list-all-versions = Toutes les versions
ui-list-empty = La liste des { LOWER($types) } est encore vide
ui-list-empty-text = Créez un premier élément, ou importez une liste depuis un fichier.
ui-list-empty-reader = Ce que votre rôle permet de consulter s’affichera ici.
ui-list-no-match = Aucun résultat
ui-list-no-match-text = Essayez d’autres mots, ou moins de filtres.
ui-list-clear = Effacer la recherche et les filtres
ui-filter-clear = Effacer le filtre : { $name }
ui-filter-end-min = De
ui-filter-end-max = À
ui-filter-at-least = ≥ { $value }
ui-filter-at-most = ≤ { $value }

## Editor

ui-create-draft = Créer le brouillon
ui-create-help = Un nom suffit pour un brouillon. Le reste peut attendre.
ui-tabs = Vues
ui-tab-details = Détails
ui-tab-used = Utilisations
ui-tab-history = Historique
ui-section-other = Autres
ui-versions = Versions
ui-more-actions = Plus d’actions
ui-undo = Annuler
ui-redo = Rétablir
ui-saved = Enregistré
ui-unsaved = Modifications non enregistrées
ui-saved-name = Objet « { $name } » enregistré
ui-saved-as-version = Objet « { $name } » enregistré comme brouillon, version { $version }
ui-save-as-draft = Enregistrer comme nouveau brouillon
ui-save-first = Enregistrez ou abandonnez d’abord vos modifications.
ui-save-failed = Échec de l’enregistrement. Vos modifications sont toujours là.
ui-save-check = À vérifier :
ui-save-unread = Un nombre n’a pas pu être lu. Corrigez-le, puis enregistrez à nouveau.
ui-save-new-version = Enregistrer comme nouvelle version
ui-save-new-version-help = Un nouveau brouillon avec vos modifications, numéroté en version mineure ou majeure.
ui-clone-help = Une copie à l’identique comme nouveau brouillon, avec de nouvelles versions de ses composants si vous le souhaitez.
ui-version-active = La version { $version } est active
ui-still-needed = Encore requis pour soumettre : { $items }
ui-suspended-by = Version suspendue par { $name } le { $time }
ui-new-version-text = Vos modifications iront dans un nouveau brouillon. La version { $version } reste telle qu’au dernier enregistrement.
ui-step-minor = Modification mineure
ui-step-minor-help = Augmente le second numéro, par exemple de 1.0 à 1.1.
ui-step-major = Modification majeure
ui-step-major-help = Augmente le premier numéro, par exemple de 1.0 à 2.0.
ui-discard = Abandonner les modifications
ui-leave-kept = Impossible d’enregistrer « { $name } ». Vous retrouverez vos modifications à sa prochaine ouverture.
ui-leave-unsent = Impossible d’enregistrer « { $name } ». Gardez cette fenêtre ouverte : vos modifications seront mises à l’abri dès qu’Offerloom répondra.
ui-buffer-restored = Vos dernières modifications non enregistrées ont été restaurées.
ui-buffer-stranded = Les valeurs ci-dessous incluent vos modifications non enregistrées. Cette version n’est pas modifiable pour le moment ; elles sont conservées en attendant.
ui-clash-title = { $name } a enregistré des modifications pendant votre saisie
ui-clash-text = Les champs ci-dessous ont été modifiés de part et d’autre. Choisissez la valeur à garder. Toutes les autres modifications, les vôtres comme les siennes, sont conservées.
ui-clash-mine = Votre valeur
ui-clash-theirs = Valeur enregistrée par { $name }
ui-clash-save = Enregistrer avec ces choix
ui-renumbered = Votre version { $before } est devenue la version { $version }, car celle d’un collègue a pris ce numéro avant elle.
ui-version-gone = Cette version ne figure plus dans le catalogue. Vous la voyez dans son dernier état.
ui-delete-draft = Supprimer le brouillon
ui-delete-title = Supprimer « { $name } » ?
ui-delete-text = Le brouillon de la version { $version } sera définitivement supprimé. Ses composants restent dans le catalogue.
ui-deleted = Version { $version } de « { $name } » supprimée
ui-edits-open-version =
    { $state ->
        [active] Cette version est en vigueur et reste inchangée. Vos modifications sont enregistrées dans une nouvelle version, en brouillon.
       *[other] Cette version reste inchangée. Vos modifications sont enregistrées dans une nouvelle version, en brouillon.
    }
ui-read-only =
    { $state ->
        [pending_approval] Cette version est verrouillée en attendant son approbation. Retirez la soumission pour la modifier.
        [approved] Cette version est verrouillée, afin que ce qui est lancé soit bien ce qui a été approuvé.
        [suspended] Cette version est suspendue. Choisissez « Retravailler » pour la modifier ; elle devra alors être approuvée à nouveau.
       *[other] Cette version est en lecture seule : seul un brouillon peut être modifié.
    }
ui-draft-exists = La version { $version } existe déjà en brouillon.
ui-open-draft = Ouvrir le brouillon
ui-rejected-by = Version rejetée par { $name }
ui-scheduled = Le lancement est programmé pour le { $time }.
ui-unschedule = Déprogrammer
ui-completeness = Complétude
ui-completeness-missing = Avant de soumettre
ui-completeness-ready = Prêt à soumettre
ui-needed = Requis
ui-done = Terminé
ui-preview = Aperçu client
ui-preview-base = Original
ui-preview-language = Langue de l’aperçu

## Fields and links

ui-translations =
    { $count ->
        [0] Traduire
        [one] { $count } traduction
       *[other] { $count } traductions
    }
ui-currency-of = Devise pour { $name }
ui-unit-of = Unité pour { $name }
ui-cell = { $column }, ligne { $row }
ui-add-row = Ajouter une ligne…
ui-remove-row = Retirer la ligne { $row }
ui-no-parts = Aucun composant pour le moment.
ui-add-to = Ajouter à { $name } : { LOWER($type) }
ui-find-or-create = Recherchez, ou saisissez un nouveau nom
ui-create-named = Créer « { $name } » ({ LOWER($type) })
ui-expand = Afficher les composants de « { $name } »
ui-collapse = Masquer les composants de « { $name } »
ui-live-part-title = « { $name } » est en vigueur
ui-live-part-text = La version { $version } reste inchangée pour tout ce qui l’utilise. Ce composant et chaque composant en vigueur au-dessus de lui reçoivent une nouvelle version en brouillon, et « { $name } » utilisera ces brouillons.
ui-live-part-confirm = Ouvrir une nouvelle version
ui-part-new-version = « { $name } » est en vigueur : la modification a donc été placée dans sa nouvelle version { $version }, en brouillon.
ui-used-text = Ce qui utilise cette version, directement ou indirectement.
ui-used-part = Contient la version { $version }
ui-used-reference = Y fait référence
ui-used-empty = Aucune utilisation
ui-used-empty-text = Rien ne contient cette version ni n’y fait référence.

## Prices

ui-no-prices = Aucun prix pour le moment.
ui-price-add = Ajouter un prix
ui-price-to-top = Définir comme prix principal
ui-price-faulty = À vérifier
ui-price-title =
    { $kind ->
        [day] Prix quotidien
        [week] Prix hebdomadaire
        [month] Prix mensuel
        [quarter] Prix trimestriel
        [year] Prix annuel
        [one_time] Prix ponctuel
        [usage] Prix à l’usage
       *[other] Prix récurrent
    }
ui-price-cadence =
    { $period ->
        [day] / jour
        [week] / semaine
        [quarter] / trimestre
        [year] / an
       *[month] / mois
    }
ui-price-named = Prix : { $name }
ui-price-once = en une fois
ui-price-default-unit = unité
ui-price-per-unit = { $amount } par { $unit }
ui-price-per-package =
    { $unit ->
        [none] { $amount } par lot de { $size }
       *[other] { $amount } par lot de { $size } { $unit }
    }
ui-price-tiered = par paliers
ui-price-first-free = Unités offertes : { $count }
ui-price-kind = Type de prix
ui-price-model = Modèle tarifaire
ui-price-amount = Montant
ui-price-percent = Pourcentage
ui-price-size = Unités par lot
ui-price-free = Unités offertes
ui-price-unit = Unité décomptée
ui-price-unit-example = Go, licence, message
ui-price-name = Libellé
ui-kind-recurring = Récurrent
ui-kind-one_time = Ponctuel
ui-kind-usage = À l’usage
ui-period-day = Quotidienne
ui-period-week = Hebdomadaire
ui-period-month = Mensuelle
ui-period-quarter = Trimestrielle
ui-period-year = Annuelle
ui-model-flat = Forfaitaire
ui-model-per_unit = Par unité
ui-model-package = Par lot
ui-model-percentage = Pourcentage
ui-model-graduated = Paliers progressifs
ui-model-volume = Paliers au volume
ui-model-per_unit-help = Chaque unité coûte le même prix.
ui-model-package-help = Au-delà des unités offertes, tout lot entamé est facturé en entier.
ui-model-percentage-help = Une part d’un montant, par exemple d’un paiement.
ui-model-graduated-help = Chaque unité est facturée au prix du palier dans lequel elle se trouve.
ui-model-volume-help = Toutes les unités sont facturées au prix du palier atteint par le total.
ui-tiers = Paliers
ui-tiers-above = Au-delà de
ui-tiers-up_to = Jusqu’à
ui-tiers-unit = Par unité
ui-tiers-flat = Frais fixes
ui-tier-cell = { $column }, palier { $tier }
ui-tier-add = Ajouter un palier
ui-tier-remove = Retirer le palier { $tier }
ui-tier-no-limit = Sans limite
ui-tier-up-to = Jusqu’à { $bound }
ui-tier-above = Au-delà de { $bound }
ui-tier-any = Toute quantité
ui-chart = Graphique du coût selon la quantité. En fin de courbe, { $end }.
ui-chart-axis = Quantité
ui-chart-point = { $amount } pour { $quantity }
ui-chart-incomplete = Le graphique s’affiche dès que le prix est complet.
ui-try-quantity = Tester une quantité
ui-try-amount = Tester un montant
ui-try-cost = Le client paie

## Lifecycle actions

ui-action-title = { $action } : { $name }
ui-action-done = { $event } : { $name }
ui-moves =
    { $count ->
        [one] { $count } objet est concerné
       *[other] { $count } objets sont concernés
    }
ui-why-part = En fait partie
ui-why-container = Le contient
ui-why-returns = Réactivé avec lui
ui-suspend-parts = Suspendre aussi ses composants que rien d’autre n’utilise
ui-clone-parts = Ouvrir aussi de nouvelles versions de ses composants
ui-comment = Commentaire (facultatif)
ui-reason = Motif
ui-reason-help = Il est visible de l’auteur et reste dans l’historique.
ui-launch-stays = La version { $version } reste active elle aussi.
ui-launch-when = Moment du lancement
ui-launch-now = Maintenant
ui-launch-later = À une date précise
ui-launch-time = Date et heure du lancement
ui-launch-zone = Dans votre fuseau horaire, { $zone }.
ui-launch-past = Ce moment est déjà passé. Choisissez une date ultérieure, ou lancez maintenant.
ui-launch-schedule = Programmer le lancement
ui-launch-planned = Lancement de « { $name } » programmé pour le { $time }

## Review

ui-review = Examen
ui-review-open = Examiner les modifications
ui-queue = File d’approbation
ui-approvals-waiting = { $count } en attente
ui-approvals-empty = Rien n’est en attente d’approbation
ui-approvals-empty-text = Les soumissions s’affichent ici, avec le détail de leurs modifications.
ui-submitted-by = Soumis par { $name } · { $when }
ui-review-new = Nouveau
ui-review-baseline = Par rapport à la version { $version }
ui-review-parts =
    { $count ->
        [one] { $count } composant est approuvé en même temps
       *[other] { $count } composants sont approuvés en même temps
    }
ui-review-over = Cet objet n’est plus en attente d’approbation.
ui-approved-name = L’objet « { $name } » est approuvé.
ui-approved-offline = Vous êtes hors ligne : l’approbation prendra effet dès sa réception par le serveur, si rien n’a changé d’ici là.
ui-review-outdated = Cette soumission a changé pendant votre lecture. Vous la voyez encore telle qu’elle était.
ui-review-catch-up = Afficher son état actuel
ui-self-approval-on = L’auto-approbation est activée : chacun peut approuver son propre travail
ui-self-approval-setting = Autoriser l’auto-approbation dans les paramètres
ui-added = Ajout
ui-removed = Retrait
ui-reordered = Ordre modifié
ui-no-changes = Aucune différence.

## History

ui-compare = Comparaison
ui-compare-from = Comparer
ui-compare-to = Avec
ui-compare-empty = Rien à comparer pour le moment
ui-compare-empty-text = Chaque enregistrement crée une révision. Dès qu’il y en a deux, vous pouvez les comparer ici.
ui-revision-option = { $version }, révision { $revision } · { $time }
ui-show-changes = Afficher les modifications
ui-audit = Journal d’audit
ui-audit-cause = Avec { $name }
ui-audit-column-when = Date
ui-audit-column-who = Auteur
ui-audit-column-what = Action
ui-audit-column-object = Objet
ui-audit-column-why = Détails
ui-audit-empty = Aucune activité pour le moment
ui-audit-empty-text = Chaque modification est consignée ici : qui, quand, quoi et pourquoi.

## Import

ui-import-steps = Étapes
ui-import-step-file = Fichier
ui-import-step-columns = Colonnes
ui-import-step-preview = Aperçu
ui-import-step-result = Résultat
ui-import-forbidden = Votre rôle ne permet pas d’importer
ui-import-forbidden-text = Un import crée des brouillons ; il faut donc un rôle autorisé à en créer.
ui-import-type = Contenu du fichier
ui-import-drop = Déposez un fichier ici
ui-import-drop-text = Excel, OpenDocument, CSV ou JSON, avec une ligne par élément.
ui-import-choose = Choisir un fichier
ui-import-unreadable = Impossible de lire « { $name } ».
ui-import-promise = Les lignes deviennent des brouillons, et rien ne change tant que vous n’avez pas confirmé l’aperçu. Réimporter le même fichier les met à jour.
ui-import-other-file = Choisir un autre fichier
ui-import-back = Revenir aux colonnes
ui-import-to-preview = Passer à l’aperçu
ui-import-rows =
    { $count ->
        [one] { $count } ligne
       *[other] { $count } lignes
    }
ui-import-column = Colonne
ui-import-samples = Exemples
ui-import-target = Importer comme
ui-import-target-of = Importer { $column } comme
ui-import-key = Identifie une ligne
ui-import-key-of = { $column } identifie une ligne
ui-import-key-help = Ensemble, les colonnes cochées identifient une ligne. Le prochain import s’en sert pour retrouver chaque entrée et la mettre à jour au lieu de l’ajouter à nouveau.
ui-import-key-replaced = Certaines lignes sont identiques pour { $old } ; les lignes sont donc distinguées par { $key }. Vous pouvez changer cela ci-dessous.
ui-import-key-suggestion = Toutes les lignes pourraient être distinguées par { $key }.
ui-import-reading = Devise, formats des nombres et des dates
ui-import-from-file = D’après le fichier
ui-reading-currency = Devise
ui-reading-decimal_mark = Séparateur décimal
ui-reading-date_order = Ordre dans les dates
ui-reading-encoding = Encodage du texte
ui-reading-sheet = Feuille
ui-reading-rows = Liste dans le fichier
ui-reading-whole-file = Le fichier entier
ui-mark-point = Point (1,234.50)
ui-mark-comma = Virgule (1 234,50)
ui-order-dmy = Jour en premier (31/12)
ui-order-mdy = Mois en premier (12/31)
ui-import-checking = Vérification du fichier…
ui-import-running = Import en cours…
ui-import-problems-ahead =
    { $count ->
        [one] Il y a { $count } problème. L’aperçu indique où.
       *[other] Il y a { $count } problèmes. L’aperçu indique où.
    }
ui-import-problems =
    { $count ->
        [one] Rien ne sera importé tant que ce problème ne sera pas résolu, dans le fichier ou dans ses colonnes.
       *[other] Rien ne sera importé tant que ces { $count } problèmes ne seront pas résolus, dans le fichier ou dans ses colonnes.
    }
ui-import-problem-list = Problèmes
ui-import-row = Ligne
ui-import-at-row = Ligne { $row }
ui-import-at-column = Colonne « { $column } »
ui-import-outcome = Résultat
ui-import-total = Somme des prix ({ $currency })
ui-import-nothing-new = Le catalogue correspond déjà à ce fichier.
ui-outcome-created = Création
ui-outcome-updated = Modification
ui-outcome-unchanged = Sans changement
ui-outcome-problem = Problème
ui-import-run =
    { $count ->
        [0] Importer
        [one] Importer { $count } ligne
       *[other] Importer { $count } lignes
    }
ui-import-done =
    { $count ->
        [one] { $count } ligne importée
       *[other] { $count } lignes importées
    }
ui-import-done-text = Tout a été importé en brouillon. Rien n’entre en vigueur avant d’être approuvé et lancé.
ui-import-again = Importer un autre fichier
ui-import-show = Afficher les { LOWER($types) }

## Settings

ui-users = Utilisateurs
ui-users-text = Les rôles déterminent ce que chacun peut voir et faire.
ui-user-add = Ajouter un utilisateur
ui-user-added = Utilisateur ajouté : { $name }
ui-user-edit = Modifier { $name }
ui-user-display-name = Nom complet
ui-user-name = Nom d’utilisateur
ui-user-name-help = Lettres non accentuées et chiffres, sans espaces. Il ne pourra plus être modifié.
ui-user-roles = Rôles
ui-user-you = Vous
ui-user-locked-out = Accès bloqué
ui-user-no-roles = Sans rôle, { $name } perd son accès et ne peut plus rien voir ni faire. Son nom reste dans l’historique.
ui-roles-text = Une personne qui a plusieurs rôles cumule leurs droits. Les rôles s’attribuent dans « Utilisateurs ».
ui-role = Rôle
ui-role-rights = Droits
ui-role-holders = Titulaires
ui-role-about-admin = A tous les droits sur le catalogue, et gère les utilisateurs, les jetons et les paramètres.
ui-role-about-product_manager = Crée, modifie, soumet, lance et retire de la vente tout objet. Ne peut pas approuver.
ui-role-about-approver = Consulte tout, approuve ou rejette les soumissions, lance et suspend. Ne peut pas modifier.
ui-role-about-lob_owner = A tous les droits d’un chef de produit, et approuve ou rejette le travail des autres.
ui-role-about-network_ops = Consulte tout. Crée, modifie et lance les ressources, sans pouvoir modifier leur coût.
ui-role-about-order_management = Consulte ce qui est actif, sans les coûts ni les notes internes.
ui-role-about-customer_care = Pour les conseillers clientèle. Consulte ce qui est actif, sans les ressources, les coûts ni les notes internes.
ui-role-about-self_care = Pour une boutique ou un portail client. Consulte ce qui est actif, sans les ressources, les coûts ni les notes internes.
ui-role-about-billing = Consulte ce qui est ou a été en vente, avec les coûts mais sans les notes internes.
ui-settings-saved = Paramètres enregistrés
ui-settings-read-only = Seul un administrateur peut modifier ces paramètres.
ui-setting-allow_self_approval = Autoriser l’auto-approbation
ui-setting-allow_self_approval-help = Chacun peut approuver ses propres soumissions. Prévu pour un espace de travail individuel : aucune autre personne n’a alors à vérifier une modification.
ui-setting-strict_links = Ne lier que des composants actifs
ui-setting-strict_links-help = Un composant doit être lancé avant de pouvoir entrer dans un objet. Sinon, les composants en brouillon sont soumis, approuvés et lancés avec ce qui les contient.
ui-setting-default_currency = Devise par défaut
ui-setting-default_currency-help = Les nouveaux prix sont créés dans cette devise.
ui-setting-idle_minutes = Déconnecter les navigateurs inactifs après
ui-setting-idle_minutes-help = L’application de bureau et les jetons d’API restent connectés.

## Tokens

ui-tokens = Jetons
ui-tokens-own = Mes jetons et sessions
ui-tokens-text = Un jeton connecte l’application de bureau ou un autre programme sans mot de passe.
ui-tokens-browser-only = Pour en créer un, connectez-vous au serveur dans un navigateur.
ui-tokens-empty = Aucun jeton ni aucune session
ui-tokens-empty-text = Les jetons, ainsi que les navigateurs et appareils connectés, s’affichent ici et peuvent être révoqués.
ui-token-create = Créer un jeton
ui-token-created = Votre nouveau jeton
ui-token-once = Copiez-le maintenant : il ne s’affiche qu’une fois. Quiconque le détient peut agir au nom de son utilisateur.
ui-token-label = Libellé
ui-token-label-help = Son usage, par exemple « Boutique en ligne » ou « Mon portable ».
ui-token-user = Utilisateur
ui-token-since = Création
ui-token-expires = Expiration
ui-token-days = Dans { $count } jours
ui-token-when-idle = En cas d’inactivité
ui-token-expired = Expiré
ui-token-all-roles = Ceux de son utilisateur
ui-token-current = Utilisé ici
ui-token-kind-api = Jeton d’API
ui-token-kind-browser = Session de navigateur
ui-token-kind-device = Appareil connecté
ui-token-revoke = Révoquer
ui-token-revoke-title = Révoquer « { $name } » ?
ui-token-revoke-api-text = Tout ce qui utilise ce jeton, attribué à { $name }, perd aussitôt son accès. Cette action est irréversible.
ui-token-revoke-browser-text = { $name } perd aussitôt sa session dans ce navigateur.
ui-token-revoke-device-text = Cet appareil ne se synchronise plus tant que { $name } ne s’y reconnecte pas. Il conserve ce qu’il a déjà téléchargé.
ui-token-revoke-current = Vous l’utilisez en ce moment : vous devrez donc vous reconnecter.
ui-token-revoked = Accès « { $name } » révoqué

## Server and sync

ui-server = Serveur
ui-server-address = Adresse du serveur
ui-local-text = Ce catalogue se trouve uniquement sur cet ordinateur. Connectez-vous à un serveur pour travailler en équipe sur un même catalogue, y compris hors ligne.
ui-connect = Se connecter
ui-connect-title = Se connecter à un serveur
ui-connect-and-upload = Transférer et se connecter
ui-connect-token-help = Avec l’authentification unique, ouvrez le serveur dans un navigateur et créez un jeton sous « Mes jetons et sessions », dans le menu utilisateur.
ui-connect-uploading = Transfert du catalogue…
ui-connect-downloading = Téléchargement du catalogue…
ui-connected = Connexion au serveur établie
ui-upload = Transférer cet espace de travail avec son historique
ui-upload-on-help = Il devient le catalogue de l’équipe. Celui du serveur doit être vide, et vous devez en être l’administrateur.
ui-upload-off-help = Sinon, il est mis de côté, et vous le retrouvez en vous déconnectant du serveur.
ui-disconnect = Se déconnecter du serveur
ui-disconnect-title = Se déconnecter du serveur ?
ui-disconnect-text = Vous revenez à l’espace de travail de cet ordinateur et ne voyez plus le catalogue de votre équipe.
ui-disconnected = Déconnexion du serveur effectuée
ui-needs-server = Cette modification nécessite une connexion au serveur, indisponible pour le moment.
ui-not-synced = Pas encore synchronisé
ui-made-offline = Effectué hors ligne le { $time }
ui-sync-status = État de la synchronisation
ui-sync-cause = Détails techniques
ui-sync-now = Synchroniser maintenant
ui-sync-last = Dernière synchronisation
ui-sync-unreachable = Aucune connexion
ui-sync-state-connecting = Connexion…
ui-sync-state-online = En ligne
ui-sync-state-offline = Hors ligne
ui-sync-state-signed_out = Session fermée
ui-sync-about-connecting = Vous pouvez travailler pendant la connexion au serveur.
ui-sync-about-online = Vos modifications sont envoyées dès leur enregistrement, et celles des autres s’affichent automatiquement.
ui-sync-about-offline = Vous pouvez toujours modifier, soumettre, approuver et rejeter. Vos modifications seront envoyées au retour du serveur. Les lancements devront attendre.
ui-sync-about-signed_out = Votre session a expiré ou a été révoquée. Vos modifications sont conservées et seront envoyées dès votre reconnexion.
ui-sync-waiting-short = { $count } en attente
ui-sync-waiting =
    { $count ->
        [one] { $count } modification en attente d’envoi
       *[other] { $count } modifications en attente d’envoi
    }
ui-sync-next-try =
    { $count ->
        [0] Nouvelle tentative…
        [one] Prochaine tentative dans { $count } seconde.
       *[other] Prochaine tentative dans { $count } secondes.
    }
ui-reconnect-text =
    { $count ->
        [0] Connectez-vous à { $server } pour reprendre la synchronisation.
        [one] Connectez-vous à { $server } sous le même nom d’utilisateur pour envoyer votre modification en attente.
       *[other] Connectez-vous à { $server } sous le même nom d’utilisateur pour envoyer vos { $count } modifications en attente.
    }
ui-disconnect-waiting =
    { $count ->
        [one] L’une de vos modifications n’est pas parvenue au serveur. Elle reste sur cet ordinateur, et personne ne la verra avant votre reconnexion sous le même nom d’utilisateur.
       *[other] { $count } de vos modifications ne sont pas parvenues au serveur. Elles restent sur cet ordinateur, et personne ne les verra avant votre reconnexion sous le même nom d’utilisateur.
    }

## Conflicts

ui-conflict-count =
    { $count ->
        [one] { $count } conflit
       *[other] { $count } conflits
    }
ui-conflict = Conflit
ui-conflicts = Conflits
ui-conflicts-open = { $count } à résoudre
ui-conflicts-empty = Aucun conflit
ui-conflicts-empty-text = Si un collègue modifie la même chose que vous, ou si le serveur refuse votre travail, celui-ci vous attend ici.
ui-conflict-both = Modifié des deux côtés
ui-conflict-refused = Non accepté
ui-conflict-outdated = Décision obsolète
ui-conflict-about-retry = Cette étape n’a pas été effectuée sur le serveur. Réessayez une fois la cause levée, ou abandonnez-la.
ui-conflict-about-review = Le serveur n’a pas cette étape. Ouvrez l’objet et refaites-la si elle est toujours pertinente, puis abandonnez cette note.
ui-conflict-about-decision = Votre décision n’a pas été prise en compte, car la soumission n’était plus telle que vous l’aviez lue.
ui-conflict-new-version = Cette version n’est plus un brouillon : votre modification ira donc dans une nouvelle version, en brouillon.
ui-conflict-moved-on = Une valeur a encore changé depuis votre choix. Veuillez choisir à nouveau.
ui-conflict-choose = Choisissez quoi garder
ui-conflict-choose-text = Rien n’est écrasé tant que vous n’avez pas fait un choix sur chaque ligne, puis enregistré.
ui-conflict-field = Élément
ui-conflict-base = Avant
ui-conflict-theirs = Sur le serveur
ui-conflict-fix = À corriger
ui-conflict-fix-text = Le serveur n’a pas accepté votre modification en l’état.
ui-conflict-revert = Rétablir la valeur précédente
ui-conflict-leave-out = Ignorer « { $name } »
ui-conflict-leave-out-gone = Ignorer l’élément qui n’existe plus
ui-conflict-leave-out-change = Ignorer ma modification sur ce point
ui-conflict-change = Votre modification
ui-conflict-rest = Le reste de votre modification
ui-conflict-rest-text = Il sera intégré au catalogue lorsque vous enregistrerez.
ui-conflict-review = Examiner à nouveau
ui-conflict-resolved = Conflit résolu : { $name }
ui-conflict-discard = Abandonner
ui-conflict-discard-title = Abandonner votre modification de « { $name } » ?
ui-conflict-discard-text = Le catalogue reste tel qu’il est sur le serveur. Votre modification sera définitivement perdue.
ui-conflict-discard-only-copy = Cet objet ne figure pas dans le catalogue : c’en est donc le seul exemplaire. Il sera définitivement perdu.
ui-conflict-discarded = Votre modification de « { $name } » a été abandonnée
