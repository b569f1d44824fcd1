### Drafts of the configuration, and the model editor.

ui-draft-unapplied = Modifications non appliquées
ui-draft-behind = D’autres modifications ont été appliquées depuis que vous avez commencé. Elles sont conservées et apparaîtront ici une fois les vôtres appliquées ou abandonnées.
ui-draft-discard = Abandonner les modifications
ui-draft-discard-text = Les modifications faites dans cet éditeur sont abandonnées. Ce qui est en vigueur reste inchangé.
ui-draft-review = Examiner les modifications
ui-draft-apply = Appliquer
ui-draft-applied = Modifications appliquées : version { $version } du modèle
ui-draft-confirm-loss = J’accepte ces pertes
ui-draft-comment = Motif, pour l’historique

ui-settings-model = Modèle
ui-settings-screens = Écrans
ui-settings-workflow = Workflow
ui-settings-languages = Langues
ui-settings-theme = Thème
ui-settings-versions = Versions et fichiers
ui-settings-group-people = Personnes
ui-settings-group-catalogue = Catalogue
ui-settings-group-appearance = Apparence
ui-settings-group-system = Système

## The review

ui-draft-report = Effets prévus
ui-draft-nothing = Aucune différence avec la version en vigueur.
ui-draft-changes = Modifications
ui-draft-objects-untouched = Aucun objet existant n’est modifié.
ui-draft-affected = Objets concernés
ui-draft-objects =
    { $count ->
        [one] { $count } objet
       *[other] { $count } objets
    }
ui-draft-created = Nouveaux objets
ui-draft-losses = Pertes
ui-draft-losses-text = Les valeurs supprimées restent lisibles dans l’historique de chaque objet, mais un retour en arrière ne les restaure pas.
ui-draft-more = … et { $count } de plus
ui-draft-refused = Impossible d’appliquer ces modifications. Rien n’a été modifié.
ui-draft-file-line = { $file }, ligne { $line }
ui-draft-item = N° { $number }
ui-draft-problems =
    { $count ->
        [one] { $count } problème à corriger
       *[other] { $count } problèmes à corriger
    }

## Versions and files

ui-versions-history = Versions
ui-versions-version = Version { $version }
ui-versions-in-force = En vigueur
ui-versions-first = La configuration initiale de ce catalogue.
ui-versions-unrecorded = Les modifications n’ont pas été consignées.
ui-versions-all-changes = Afficher les { $count } modifications
ui-versions-older = Afficher les versions plus anciennes
ui-versions-go-back = Revenir…
ui-versions-go-back-to = Revenir à la version { $version }
ui-versions-go-back-text = Son modèle, ses écrans, ses rôles, son workflow, ses textes, son thème et ses paramètres forment une nouvelle version.
ui-versions-export-one = Exporter la version { $version }
ui-versions-files = Fichiers
ui-versions-export = Exporter en zip
ui-versions-export-text = Toute la configuration sous forme de fichiers lisibles, à conserver dans git ou à reprendre dans une autre organisation. Ni le contenu du catalogue ni les utilisateurs n’y figurent.
ui-versions-exported = Export enregistré sous { $file }
ui-versions-apply-files = Appliquer un zip ou des fichiers…
ui-versions-apply-folder = Appliquer un dossier…
ui-versions-apply-text = Vous voyez ce que les fichiers modifieraient avant que rien ne soit appliqué.
ui-versions-apply-title = Appliquer des fichiers
ui-versions-unreadable = Impossible de lire les fichiers. Choisissez-les à nouveau.
ui-versions-base = Modèle de base
ui-versions-base-none = Cette organisation a son propre modèle. La personne qui exploite le serveur peut créer des organisations qui partagent un modèle de base.
ui-versions-base-follows = Cette organisation suit « { $tenant } », dont elle a la version { $version }. Les mises à jour sans perte arrivent automatiquement.
ui-versions-base-waiting = La version { $version } du modèle de base est en attente, car elle ferait perdre des données ou est incompatible avec cette organisation.
ui-versions-base-review = Examiner la mise à jour
ui-versions-base-accept = Accepter la mise à jour
ui-versions-base-decline = Refuser la mise à jour
ui-versions-base-decline-text = Cette organisation reste inchangée, et ce que la mise à jour aurait supprimé lui appartient désormais en propre. Les mises à jour suivantes continuent d’arriver.
ui-versions-base-declined = Mise à jour refusée

## History and conflicts

ui-history-on-behalf = Au nom de { $name }
ui-history-model-version = Version { $version } du modèle
ui-history-read = Consulter
ui-history-former = Ne figure plus dans le modèle
ui-history-former-text = Cette révision contenait ces valeurs lors de son enregistrement.
ui-history-gone-object = N’est plus disponible
ui-history-model-only = Le modèle a changé ici. Consultez la révision précédente pour voir les valeurs qu’elle contenait.
ui-conflict-lost = Ne figure plus dans le modèle
ui-conflict-lost-text = Votre modification porte sur des champs ou des liens supprimés depuis. Copiez ce dont vous avez encore besoin, puis ignorez-les.

## The model

ui-model-overview = Les types et leurs liens
ui-model-overview-text = Ouvrez un type pour modifier ses champs et ses liens.
ui-model-all-types = Tous les types
ui-model-show-aids = Afficher les règles et les scénarios
ui-model-diagram = Schéma du modèle
ui-model-legend = n:1 plusieurs vers un · 1:n un vers plusieurs · n:n plusieurs vers plusieurs
ui-model-link-spoken = { $link } mène à { $target } : { $details }.
ui-model-field-count =
    { $count ->
        [one] { $count } champ
       *[other] { $count } champs
    }
ui-model-new = Nouveau
ui-model-changed = Modifié
ui-model-has-problems = À corriger
ui-model-restore = Restaurer
ui-model-restore-name = Restaurer { $name }
ui-model-actions = Actions pour { $name }
ui-model-remove = Supprimer
ui-model-move-up = Monter
ui-model-move-down = Descendre
ui-model-preview = Aperçu du formulaire
ui-model-preview-text = Faites un essai. Rien de ce qui est saisi ici n’est enregistré.
ui-model-label = Libellé
ui-model-label-missing = Indiquez un libellé.
ui-model-label-taken = « { $label } » existe déjà.
ui-model-key = Clé
ui-model-key-help = Son nom dans l’API, les imports et les expressions.
ui-model-key-bad = Commencez par une minuscule et utilisez au plus 40 caractères parmi a–z, 0–9 et _.
ui-model-key-taken = Cette clé est déjà utilisée ou réservée.
ui-model-lock-fixed = Offerloom a besoin de cet élément tel quel. Vous pouvez changer son libellé, ou le masquer dans « Écrans ».
ui-model-lock-base = Cet élément provient du modèle de base. Vous pouvez changer son libellé ou ajouter des choix ; le reste se modifie dans le modèle de base.
ui-model-locked-fixed = Requis par Offerloom
ui-model-locked-base = Issu du modèle de base

## Types

ui-model-type-add = Ajouter un type
ui-model-type-edit = Modifier le type
ui-model-type-remove = Supprimer le type
ui-model-type-remove-text = Ses objets sont supprimés, ainsi que les liens qui y mènent. L’examen indique ce qui serait perdu avant que rien ne soit appliqué.
ui-model-type-lock-fixed = Offerloom a besoin de ce type, qui ne peut donc pas être supprimé. Vous pouvez le retirer de la navigation dans « Écrans ».
ui-model-type-lock-base = Ce type provient du modèle de base ; il ne peut donc être supprimé que dans celui-ci.
ui-model-type-label = Nom au singulier
ui-model-type-plural = Nom au pluriel
ui-model-type-prefix = Préfixe des codes
ui-model-type-prefix-help = Il figure au début des codes générés.
ui-model-type-prefix-bad = Utilisez au plus 10 caractères parmi A–Z et 0–9.
ui-model-type-group = Groupe dans la navigation
ui-model-type-icon = Icône
ui-model-type-starts = Il a d’emblée un nom, un code et une description, ainsi que des listes, la recherche, un cycle de vie, l’import et une API.

## Fields

ui-model-fields = Champs
ui-model-field-add = Ajouter un champ
ui-model-column-add = Ajouter une colonne
ui-model-column-add-to = Ajouter une colonne à { $name }
ui-model-kind = Nature
ui-model-kind-change = Changer de nature…
ui-model-kind-converts = Les valeurs existantes sont converties depuis « { $from } ». L’examen indique chacune de celles qui ne conviennent pas.
ui-model-kind-was = Auparavant « { $from } »
ui-model-records-help = Un petit tableau dans chaque objet. Ajoutez ses colonnes dans la liste des champs ; la première identifie une ligne.
ui-model-help = Texte d’aide
ui-model-required = Obligatoire
ui-model-unique = Unique
ui-model-multiline = Plusieurs lignes
ui-model-unlimited = Peut être illimité
ui-model-min = Minimum
ui-model-max = Maximum
ui-model-at-least = Min. { $limit }
ui-model-at-most = Max. { $limit }
ui-model-range-bad = Le maximum est inférieur au minimum.
ui-model-not-before = Pas avant
ui-model-pattern = Format
ui-model-pattern-help = Une expression régulière pour le texte entier, par exemple { $example }.
ui-model-pattern-try = Tester le format
ui-model-pattern-fits = Ce texte correspond.
ui-model-pattern-fails = Ce texte ne correspond pas.
ui-model-pattern-unread = Ce format est incomplet, ou ne peut pas être testé ici. Il sera vérifié lors de l’examen.
ui-model-default = Valeur par défaut
ui-model-default-help = Les nouveaux objets l’ont dès leur création. Les objets existants la reçoivent lorsque le champ est ajouté ou devient obligatoire.
ui-model-choices = Choix
ui-model-choices-help = La touche Entrée ajoute le suivant. Vous pouvez aussi coller une colonne depuis un tableur.
ui-model-choice = Choix { $number }
ui-model-choice-add = Ajouter un choix
ui-model-choices-missing = Ajoutez au moins un élément.
ui-model-replaces = Valeurs sans choix correspondant
ui-model-replaces-partial = Elles proviennent des premiers objets seulement. L’examen indique les autres, s’il y en a.
ui-model-replace-by = Remplacer « { $value } » par
ui-model-replace-none = Rien : la valeur est perdue
ui-model-replaces-adopt = En faire des choix
ui-model-units = Unités
ui-model-units-help = La taille indique combien de fois l’unité contient la plus petite, par exemple 1 pour Mo et 1000 pour Go.
ui-model-unit = Unité { $number }
ui-model-unit-size = Taille de l’unité { $number }
ui-model-unit-add = Ajouter une unité
ui-model-unit-size-bad = Chaque taille doit être supérieure à zéro.

## Links

ui-model-links = Liens
ui-model-links-none = Aucun lien ne part de ce type.
ui-model-links-fixed = Les règles, les scénarios et les clients types ne peuvent pas avoir d’autres liens.
ui-model-links-incoming = Liens entrants :
ui-model-link-add = Ajouter un lien
ui-model-link-target = Mène à
ui-model-link-kind = Nature du lien
ui-model-link-reference = Référence
ui-model-link-reference-help = Renvoie à un objet quelle que soit sa version, comme une offre à sa catégorie.
ui-model-link-part = Composant
ui-model-link-part-help = Contient une version précise de l’objet, approuvée et lancée avec l’ensemble.
ui-model-link-count = Combien chaque objet peut-il en avoir ?
ui-model-count-any = Sans limite
ui-model-count-some = Au moins un
ui-model-count-optional = Au plus un
ui-model-count-one = Exactement un
ui-model-count-help = Le minimum est vérifié à la soumission de l’objet.
ui-model-exclusive = Non partagé
ui-model-exclusive-help = Deux objets ne peuvent pas être liés au même objet.
ui-model-link-restarts = Si la cible ou la nature change, les liens actuels des objets sont perdus.

## Changes that keep the data

ui-model-rename = Renommer…
ui-model-rename-title = Renommer « { $name } »
ui-model-rename-text = Les valeurs sont conservées. Les écrans, les rôles et les règles suivent la nouvelle clé, et les systèmes qui indiquent une version antérieure du modèle continuent de fonctionner.
ui-model-renamed = Ancienne clé : { $key }
ui-model-apply-first = Appliquez d’abord le brouillon.
ui-model-extract = Convertir en type lié…
ui-model-extract-title = Convertir « { $name } » en type lié
ui-model-extract-text = Chaque valeur distincte devient un objet, sauf s’il en existe déjà un de ce nom. Les objets sont liés à celui qui leur correspond, et le champ est supprimé.
ui-model-extract-target = Les valeurs deviennent
ui-model-extract-new-type = Un nouveau type
ui-model-extract-link = Lien
ui-model-extract-new-link = Un nouveau lien
ui-model-extract-link-label = Libellé du lien
ui-model-extract-several = Un objet peut en avoir plusieurs
ui-model-extract-split = Séparateur
ui-model-extract-split-help = Ce qui sépare plusieurs noms dans le champ, par exemple une virgule. Laissez vide si le champ n’en contient qu’un.
ui-model-extracted = Devient le lien « { $name } »
ui-model-filled-from = Rempli à partir de « { $name } »
ui-model-fold = Convertir en champs…
ui-model-fold-title = Convertir « { $name } » en champs
ui-model-fold-text = Chaque objet reçoit sa propre copie de ces valeurs, reprises de ce à quoi il est lié.
ui-model-fold-several = Si un objet est lié à plusieurs autres, leurs valeurs sont réunies dans une liste.
ui-model-fold-fields = Valeurs à copier
ui-model-fold-keep = Conserver aussi le lien
ui-model-folded = Converti en champs

## The checklist

ui-model-checklist = Liste de contrôle
ui-model-checklist-text = Ce qui est rappelé aux auteurs avant la soumission, en plus de ce qui est obligatoire.
ui-model-check-add = Ajouter un élément
ui-model-check-any-of = Terminé dès que l’un de ces éléments a une valeur
ui-model-check-none = Cochez au moins un élément.
ui-model-check-needed = Bloque la soumission
ui-model-check-hint = Conseil

## Icons

ui-model-icon-box = Boîte
ui-model-icon-boxes = Boîtes
ui-model-icon-package = Colis
ui-model-icon-tag = Étiquette
ui-model-icon-tags = Étiquettes
ui-model-icon-store = Boutique
ui-model-icon-shopping_cart = Chariot
ui-model-icon-gift = Cadeau
ui-model-icon-ticket = Billet
ui-model-icon-badge_percent = Remise
ui-model-icon-credit_card = Carte bancaire
ui-model-icon-wallet = Portefeuille
ui-model-icon-briefcase = Mallette
ui-model-icon-building_2 = Immeuble
ui-model-icon-factory = Usine
ui-model-icon-truck = Camion
ui-model-icon-wrench = Clé à molette
ui-model-icon-smartphone = Smartphone
ui-model-icon-laptop = Ordinateur portable
ui-model-icon-tv = Téléviseur
ui-model-icon-router = Routeur
ui-model-icon-wifi = Wi-Fi
ui-model-icon-radio_tower = Antenne-relais
ui-model-icon-cable = Câble
ui-model-icon-server = Serveur
ui-model-icon-database = Base de données
ui-model-icon-cloud = Nuage
ui-model-icon-cpu = Processeur
ui-model-icon-globe = Globe
ui-model-icon-map_pin = Repère
ui-model-icon-zap = Éclair
ui-model-icon-shield = Bouclier
ui-model-icon-file_text = Document
ui-model-icon-folder_tree = Dossiers
ui-model-icon-calendar = Calendrier
ui-model-icon-scale = Balance
ui-model-icon-flask_conical = Fiole
ui-model-icon-headset = Casque
ui-model-icon-user_round = Personne
ui-model-icon-users = Personnes
