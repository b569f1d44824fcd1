### Shaping a tenant: its model, roles, workflow, texts and theme.

## Names

event-configuration_update = Configuration modifiée
event-migrate = Adaptation à une nouvelle version du modèle
any-approver = tout approbateur
demo-operator = Opérateur fixe et mobile
demo-mobile = Opérateur mobile allemand
demo-cloud = Hébergeur cloud arabophone
kind-text = Texte
kind-translatable_text = Texte traduisible
kind-integer = Nombre entier
kind-decimal = Nombre décimal
kind-money = Montant
kind-quantity = Quantité
kind-boolean = Oui ou non
kind-date = Date
kind-choice = Choix unique
kind-multi_choice = Choix multiple
kind-records = Sous-enregistrements
kind-prices = Prix
kind-condition = Condition
kind-outcome = Résultat
kind-decision_table = Table de décision
kind-situation = Client et vente
part-settings = Paramètres de l’espace de travail
part-lifecycle = Cycle de vie
part-workflow = Approbations et rôles limités par secteur
part-policies = Politiques d’approbation
part-line_roles = Rôles limités à leurs secteurs d’activité
part-navigation = Navigation
part-role_screens = Écrans des rôles
part-declarations = Attributs client et déclencheurs
part-content_languages = Langues du contenu
part-languages = Langues
part-messages = Textes
part-theme = Thème

## What a version changes

problem-change-type-added = Nouveau type : { $type }.
problem-change-type-removed = Type supprimé : { $type }.
problem-change-type = { $type } : modification des libellés, des valeurs par défaut, de l’ordre ou de la liste de contrôle.
problem-change-screen = { $type } : écran modifié.
problem-change-field-added = { $type } : nouveau champ « { $member } ».
problem-change-link-added = { $type } : nouveau lien « { $member } » vers « { $target } ».
problem-change-renamed = { $type } : « { $member } » reçoit la clé { $to } à la place de { $from }.
problem-change-kind = { $type } : « { $member } » passe de « { $from } » à « { $to } ».
problem-change-limits = { $type } : « { $member } » a d’autres limites ou d’autres choix.
problem-change-removed = { $type } : suppression de « { $member } ».
problem-change-extracted = { $type } : les valeurs de « { $member } » deviennent des liens vers « { $target } ».
problem-change-folded = { $type } : le lien « { $member } » est converti en champ « { $to } ».
problem-change-role-added = Nouveau rôle : { $role }.
problem-change-role-removed = Rôle supprimé : { $role }.
problem-change-role = Rôle modifié : { $role }.
problem-change-action-added = Nouvelle action : { $action }.
problem-change-action-removed = Action supprimée : { $action }.
problem-change-action = Action modifiée : { $action }.
problem-change-part = Modification : { $part }.
problem-change-base = Repose sur la version { $version } du modèle de base { $base }.
problem-change-base-left = Ne repose plus sur un modèle de base.

## Losses and warnings

problem-loss-unconfirmed = Rien n’a été modifié, car des données ou des règles seraient perdues ({ $count } au total). Remédiez-y d’abord, ou confirmez la perte.
problem-value-lost = { $name } perd « { $value } » dans « { $member } ».
problem-value-unfit = { $name } perd « { $value } » dans « { $member } ». { $cause }
problem-value-taken = { $name } perd « { $value } » dans « { $member } », car un objet plus ancien a la même valeur.
problem-object-lost = L’objet { $name } est supprimé avec son type.
problem-rule-broken = { $name } ne fonctionnerait plus. { $cause }
problem-live-rule-broken = La règle { $name } ne fonctionnerait plus ; elle est donc suspendue. { $cause }
problem-fact-moved = La règle lit { $value }, que le type « { $type } » n’a plus, contrairement à d’autres types.
problem-fact-changed = Elle lit { $value } de « { $type } », dont les valeurs vont être écrites ou comptées autrement.
problem-scope-lost = Elle s’applique par catégorie, et « { $type } » perd un lien vers les catégories.
problem-scope-gained = Une règle visant une catégorie s’appliquera aussi à ce qui la rejoint par « { $member } ».
problem-role-in-use = Ces utilisateurs perdent le rôle « { $role } » : { $users }.
problem-not-convertible = Cette valeur ne peut pas être convertie sans changer de sens.
problem-several-values = Il y a plusieurs valeurs, et de la place pour une seule.
problem-translation-lost = C’est une traduction qui n’a plus d’emplacement.
problem-nothing-of-that-name = Aucun objet ne porte ce nom, ou plusieurs le portent.
problem-required-later = « { $member } » est obligatoire et n’a pas de valeur par défaut. Les objets existants en auront besoin à leur prochaine soumission.
problem-hidden-values-listed = Le champ « { $member } » est masqué pour certains rôles. Le lien reste masqué, mais ces rôles pourront peut-être lister les objets issus de ses valeurs.
problem-step-short = L’étape « { $step } » nécessite plus de personnes qu’il n’y en a actuellement pour l’approuver : { $needed } contre { $count }.
problem-step-user-unfit = L’étape « { $step } » désigne { $value }, qui n’est pas un utilisateur dont un rôle permet d’approuver.
problem-text-unused = Il existe un texte pour « { $value } », qui n’est ni un message ni un libellé.
problem-hint-idle = « { $member } » ne reprend aucune valeur de { $value } : celui-ci n’existe pas, ou cette clé est déjà utilisée.
problem-shown-if-no-choice = Ceci ne s’affiche que si « { $member } » vaut { $value }, qui n’est pas un de ses choix.
problem-replaced-choice-kept = { $value } reste un choix de « { $member } » et n’est donc pas remplacé.

## A faulty model

problem-bad-name = « { $value } » ne peut pas servir de clé. Commencez par une minuscule et utilisez au plus { $max } caractères parmi a–z, 0–9 et _.
problem-bad-key = « { $value } » ne peut pas servir de clé. Utilisez au plus 60 caractères parmi A–Z, a–z, 0–9, _ et -, et placez le texte dans son libellé.
problem-bad-code-prefix = Utilisez au plus 10 caractères parmi A–Z et 0–9.
problem-name-reserved = « { $value } » a déjà un sens dans les requêtes ou les règles. Choisissez une autre clé.
problem-kind-reserved = Seuls les règles et les scénarios ont des champs de cette nature.
problem-member-exists = Ce type a déjà « { $value } ».
problem-type-fixed = Offerloom a besoin du type { $value }. Vous pouvez en revanche le retirer de la navigation.
problem-member-fixed = Offerloom a besoin de cet élément tel qu’il est dans le modèle standard. Vous pouvez changer son libellé, ou le retirer de l’écran.
problem-links-fixed = Les règles, les scénarios et les clients types ne peuvent pas avoir d’autres liens.
problem-from-base = Cet élément provient du modèle de base. Vous pouvez changer son libellé ou ajouter des choix ; le reste se modifie dans le modèle de base.
problem-one-prices-field = Un type ne peut avoir qu’un seul champ de prix.
problem-child-not-plain = Un sous-enregistrement contient des valeurs simples, pas des prix ni d’autres enregistrements.
problem-option-unused = Cette option est incompatible avec la nature du champ ou avec ses autres options.
problem-factor-not-positive = La taille d’une unité doit être supérieure à zéro.
problem-bad-pattern = « { $value } » n’est pas une expression régulière utilisable.
problem-extract-needs-reference = Un champ peut devenir une référence, mais pas un composant.
problem-name-stays-visible = Les objets se reconnaissent à leur nom et à leur code ; ce champ ne peut donc pas être masqué.
problem-unknown-member = Aucun type n’a de champ ni de lien « { $value } ».
problem-unknown-model-version = Cette version du modèle n’existe pas. La plus récente est la version { $newest }.
problem-configuration-clash = Quelqu’un d’autre a modifié cet élément entre-temps. Abandonnez votre modification sur ce point, puis refaites-la.

## Faulty roles and workflow

problem-admin-fixed = Le rôle d’administrateur ne peut être ni limité ni supprimé, afin que personne ne perde son accès.
problem-grant-needs-read = Pour agir sur les objets de type « { $types } », un rôle doit aussi pouvoir les consulter dans ces statuts.
problem-role-in-sign-on = L’authentification unique attribue le rôle { $value }. Modifiez d’abord cette attribution.
problem-transition-forbidden = L’action « { $action } » ne peut pas mener de « { $from } » à « { $to } ». Seul ce qui a été approuvé est mis en vente, et ce qui a pris fin ne reprend pas.
problem-transition-needed = L’action « { $action } » doit rester possible depuis le statut « { $from } ».
problem-transition-by-system = Seul le système effectue cette action.
problem-steps-unused = Ce qui est approuvé automatiquement ne passe par aucune étape. Choisissez l’un ou l’autre.
problem-role-cannot-approve = Le cycle de vie ne permet pas au rôle { $value } d’approuver.

## Faulty texts and themes

problem-message-malformed = Ce message est mal formé. Vérifiez ses accolades.
problem-message-names-unknown =
    Ce message n’a pas de variable { $value }. { $count ->
        [0] Il n’en accepte aucune.
       *[other] Il peut utiliser { $known }.
    }
problem-bad-colour = « { $value } » n’est pas une couleur. Écrivez-la sous la forme #rrggbb.
problem-not-an-image = Ce n’est pas une image PNG, JPEG, WebP ou SVG.
problem-image-too-large = Une image ne doit pas dépasser { $max } ko.
problem-image-not-inert = Ce SVG contient « { $value } », qui pourrait exécuter un script ou charger une ressource. Enregistrez-le en SVG simple ou en PNG.

## Files and base models

problem-no-configuration-files = Aucun fichier de configuration ne s’y trouve.
problem-file-unknown = Une configuration n’a pas de fichier de ce nom.
problem-file-missing = Il manque le fichier { $value }.
problem-file-misnamed = Le fichier d’un type porte le nom de sa clé, or celui-ci indique « { $value } ».
problem-file-not-unicode = Ce fichier n’est pas en UTF-8. Enregistrez-le dans cet encodage.
problem-archive-too-large = L’archive contient plus de { $max } Mo.
problem-not-an-export = { $file } contient d’autres fichiers. Choisissez un nouveau dossier, ou un export précédent.
problem-no-base-update = Aucune mise à jour d’un modèle de base n’est en attente.
problem-base-circular = Une organisation ne peut reposer ni sur elle-même, ni sur une chaîne de { $max } organisations ou plus.
problem-upload-other-model = Ce catalogue et l’organisation du serveur ont chacun leur propre configuration. Exportez d’abord l’une et appliquez-la de l’autre côté.

## Refusals under a tenant’s own model and roles

problem-pattern-unmatched = « { $value } » ne respecte pas le format { $pattern }.
problem-import-column-left-out = Cette colonne ne correspond à aucun champ ; elle est donc ignorée.
problem-import-column-guarded = Vos rôles ne permettent pas de modifier cela ; la colonne est donc ignorée.
problem-link-target-taken = { $name } appartient déjà à un autre objet.
problem-taken-unseen = La valeur « { $value } » est déjà utilisée.
problem-used-unseen = Un élément que vous ne pouvez pas consulter l’utilise encore.
problem-prices-hidden = Votre rôle ne permet pas de voir les prix, ni donc de demander des devis.
problem-governance-needs-all-fields = Les règles de gouvernance peuvent lire tous les champs ; elles sont donc réservées aux rôles qui les voient tous.
problem-outside-own-lines = { $name } ne relève pas entièrement de vos secteurs d’activité : { $lines }.
problem-step-open = L’étape « { $step } » attend : { $who }. Approbations encore requises : { $count }.
problem-signed-already = Vous avez déjà donné votre approbation. { $cause }
problem-nothing-to-delegate = Seule une personne autorisée à approuver peut déléguer.
problem-delegate-unfit = { $value } ne peut pas assurer la suppléance. Choisissez un collègue qui travaille sur le catalogue.

## The command line

cli-exported = Version { $version } du modèle écrite dans { $folder }.
cli-applied = Modifications appliquées : version { $version } du modèle.
cli-not-applied = Essai à blanc : la version { $version } du modèle reste en vigueur.
cli-no-difference = Aucune différence avec la version { $version } du modèle.
cli-objects-affected = Objets concernés : { $count }
cli-objects-created = Objets créés : { $count }
cli-losses = Pertes, qui nécessitent --confirm-loss : { $count }
cli-base-waiting = Une version du modèle de base est incompatible avec cette organisation, ou ferait perdre des données. Son administrateur en décide, dans « Paramètres ».
