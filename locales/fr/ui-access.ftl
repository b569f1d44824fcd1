## Roles

ui-access-add = Ajouter un rôle
ui-access-name = Nom
ui-access-name-taken = Ce nom est déjà utilisé.
ui-access-name-long = Choisissez un nom plus court.
ui-access-start-with = Point de départ
ui-access-blank = Aucun droit
ui-access-copy-of = Une copie de « { $role } »
ui-access-copy = Copier
ui-access-rename = Renommer
ui-access-rename-title = Renommer « { $role } »
ui-access-remove = Supprimer
ui-access-remove-title = Supprimer le rôle « { $role } » ?
ui-access-remove-unheld = Personne n’a ce rôle.
ui-access-remove-holders = Une fois la modification appliquée, ces personnes le perdent : { $names }.
ui-access-remove-locks = Celles qui n’ont pas d’autre rôle perdent alors leur accès : { $names }.
ui-access-remove-actions = Les actions qu’aucun autre rôle n’effectue reviennent à l’administrateur : { $actions }.
ui-access-remove-steps = Ces étapes d’approbation dépendent du rôle : { $steps }. Modifiez-les d’abord, dans « Workflow ».
ui-access-back = Tous les rôles
ui-access-fixed = Fixe
ui-access-new = Nouveau
ui-access-changed = Modifié
ui-access-admin-fixed = Les droits de ce rôle ne peuvent pas être limités, afin que personne ne perde son accès. Pour un rôle plus restreint, faites-en une copie.
ui-access-parts = Droits du rôle
ui-access-nothing = Rien pour le moment. Commencez par ce qu’il peut consulter.

## A role’s types and states

ui-access-types = Types et statuts
ui-access-type = Type
ui-access-matrix-help = Chaque cellule accorde un droit dans tous les statuts, dans certains ou dans aucun. Tout autre droit inclut la consultation.
ui-access-all-types = Tous les types
ui-access-all-except = Tous les types sauf { $types }
ui-access-later = Types ajoutés par la suite
ui-access-only-states =
    { $count ->
        [one] Seulement dans le statut { $states }
       *[other] Seulement dans les statuts { $states }
    }
ui-access-cell = { $type } : { $operation }
ui-access-chosen-states = Ou seulement dans ces statuts
ui-access-extent-all = Tout statut
ui-access-extent-none = Non autorisé
ui-access-extent-mixed = Variable
ui-access-extent-some =
    { $count ->
        [one] { $count } statut
       *[other] { $count } statuts
    }
ui-access-operation-read = Consulter
ui-access-operation-history = Historique
ui-access-operation-create = Créer
ui-access-operation-update = Modifier
ui-access-operation-delete = Supprimer
ui-access-operation-transition = Changer le statut
ui-access-about-read = Rechercher et ouvrir des objets. Retirer un statut ici le retire de toute la ligne.
ui-access-about-history = Voir qui a modifié quoi, et examiner les soumissions.
ui-access-about-create = Créer, importer et cloner. Les nouveaux objets commencent au statut « En cours » ; c’est donc lui qui compte.
ui-access-about-update = Modifier les brouillons. Dans les autres statuts, une modification ouvre une nouvelle version.
ui-access-about-delete = Supprimer définitivement des brouillons.
ui-access-about-transition = Faire passer les objets de ces statuts à d’autres, avec les actions cochées dans « Actions ».

## A role’s fields, actions and powers

ui-access-members = Champs et liens
ui-access-members-help = Ce qui est masqué est aussi exclu de la recherche, de l’historique, de l’export et de l’API. Le nom et le code sont toujours visibles.
ui-access-members-unwritten = Ce rôle ne crée ni ne modifie les objets de ce type ; il ne fait donc que consulter ce qui est visible.
ui-access-no-types = Ce rôle ne consulte encore aucun type
ui-access-no-types-text = Autorisez-le à en consulter un dans « Types et statuts » : ses champs s’afficheront ici.
ui-access-type-limited = { $type } ({ $count } en accès limité)
ui-access-link = Lien
ui-access-right-editable = Modifiable
ui-access-visible = Visible
ui-access-right-read_only = Lecture seule
ui-access-right-hidden = Masqué
ui-access-everywhere = Appliquer à tous les types
ui-access-everywhere-for = Appliquer à tous les types : { $member }
ui-access-member-of = { $member } ({ $type })
ui-access-required-limited = Cet élément est obligatoire ; quelqu’un d’autre devra donc le renseigner.
ui-access-no-governance = Un rôle dont des champs sont masqués ne voit aucune règle de gouvernance, car celles-ci peuvent citer n’importe quel champ.
ui-access-actions = Actions
ui-access-actions-help = Une action vaut pour les types, et depuis les statuts, pour lesquels le rôle a aussi le droit « Changer le statut ».
ui-access-action-idle = Sans effet pour le moment : le rôle n’a pas le droit « Changer le statut » dans les statuts de départ de cette action.
ui-access-action-blind = Pour ouvrir un examen, le rôle doit aussi avoir le droit « Historique » sur ce qui est en attente d’approbation.
ui-access-powers = Privilèges
ui-access-powers-and-limits = Privilèges et limites
ui-access-power-administer = Administrer l’espace de travail
ui-access-power-administer-help = Gère les utilisateurs, les jetons et tous les paramètres, rôles compris. Quiconque a ce privilège peut s’accorder tous les autres droits.
ui-access-power-audit = Consulter le journal d’audit
ui-access-power-audit-help = Voit qui a fait quoi, et quand, dans tout l’espace de travail.
ui-access-line-bound = Limité aux secteurs d’activité de l’utilisateur
ui-access-line-bound-help = Ne modifie et n’approuve que dans les secteurs attribués à son titulaire dans « Utilisateurs ». La consultation n’est pas limitée, pas plus qu’un utilisateur sans secteur.
ui-access-line-bound-summary = Ne modifie et n’approuve que dans les secteurs de l’utilisateur

## A user’s lines of business

ui-lines = Secteurs d’activité
ui-lines-unknown = Un secteur supprimé ou non visible
ui-lines-none-yet = Le catalogue n’a pas encore de secteur d’activité.
ui-lines-unlimited = Si aucun secteur n’est choisi, cet utilisateur n’est pas limité et travaille dans tous les secteurs d’activité.
ui-lines-limited = L’utilisateur consulte tous les secteurs, mais ne modifie et n’approuve que dans ceux qui sont choisis. Rôles concernés : { $roles }.
ui-lines-other-roles = Ce que ses autres rôles permettent n’est pas limité.
ui-lines-only = Limité à : { $lines }
ui-lines-all = Non limité à un secteur d’activité

## Delegation

ui-delegation-start = Déléguer…
ui-delegation-own-title = Déléguer vos approbations
ui-delegation-of = Déléguer les approbations de { $name }
ui-delegation-help = Le suppléant approuve et rejette avec les droits de l’approbateur, ne voit rien de plus qu’avant et ne peut pas déléguer à son tour. L’approbateur peut toujours décider lui aussi.
ui-delegation-colleague = Suppléant
ui-delegation-choose = Choisir un collègue
ui-delegation-first = Premier jour
ui-delegation-first-help = Laissez vide pour commencer maintenant.
ui-delegation-last = Dernier jour
ui-delegation-last-help = Laissez vide pour ne pas fixer de fin.
ui-delegation-confirm = Déléguer
ui-delegation-end = Mettre fin à la délégation
ui-delegation-saved = Approbations déléguées à { $name }
ui-delegation-ended = La délégation a pris fin
ui-delegation-notice = Vos approbations sont déléguées à { $name }.
ui-delegation-to = Les approbations sont déléguées à { $name }.
ui-delegation-open = Cette délégation vaut jusqu’à nouvel ordre.
ui-delegation-from = Cette délégation vaut à partir du { $first }.
ui-delegation-until = Le dernier jour est le { $last }.
ui-delegation-between = Cette délégation vaut du { $first } au { $last }.
ui-delegation-standing-in = Vous remplacez { $names }.

## The lifecycle

ui-flow-parts = Parties du workflow
ui-flow-lifecycle = Cycle de vie
ui-flow-diagram = Schéma du cycle de vie
ui-flow-help = Sélectionnez une flèche pour modifier son action. Les flèches en pointillé sont automatiques. Seules les flèches qui préservent la sûreté du cycle de vie sont proposées : tout ce qui est mis en vente a été approuvé, seuls les brouillons se modifient, et personne ne réactive ce qui a pris fin.
ui-flow-arrow = { $action } : de « { $from } » à « { $to } »
ui-flow-unused = Non utilisé
ui-flow-selected = Action sélectionnée
ui-flow-action = Action
ui-flow-left-out = { $action } (non utilisée)
ui-flow-to = Statut d’arrivée
ui-flow-exists = Utiliser cette action
ui-flow-needs-reason = Nécessite un motif
ui-flow-from = Statuts de départ
ui-flow-roles = Qui peut l’effectuer
ui-flow-absent = Cette action ne fait pas partie du cycle de vie. Activez-la pour choisir ses statuts et ses rôles.
ui-flow-always-from = Tout cycle de vie a besoin de cette action, à partir de : { $states }.
ui-flow-last-state = Une action a besoin d’un statut de départ. Pour vous en passer, désactivez-la.
ui-flow-last-role = Aucun autre rôle n’effectue cette action.
ui-flow-role-in-steps = Des étapes d’approbation désignent ce rôle : { $steps }.
ui-flow-locked = { $role } : { $why }
ui-flow-idle = Sans effet pour les rôles qui n’ont pas le droit « Changer le statut » dans ces statuts : { $roles }. Accordez-le-leur dans « Rôles ».
ui-flow-system-expire = Aucun rôle n’effectue cette action. Elle a lieu lorsque la date de fin d’un objet est passée.
ui-flow-system-reinstate = Aucun rôle n’effectue cette action. Elle réactive ce qui n’a quitté la vente qu’avec un autre objet, dès que celui-ci est relancé.
ui-flow-strict-links = L’espace de travail ne lie que des composants actifs, ce qui nécessite cette action.

## Approval policies

ui-policy-all = Politiques d’approbation
ui-policy-help = Pour chaque type, la première politique qui le couvre s’applique. Une modification vaut aussi pour ce qui est déjà en attente.
ui-policy-add = Ajouter une politique
ui-policy-remove = Supprimer la politique « { $name } »
ui-policy-move-up = Monter « { $name } »
ui-policy-move-down = Descendre « { $name } »
ui-policy-untitled = Nouvelle politique
ui-policy-rest = Tous les autres types
ui-policy-plain = Sans politique, une seule approbation suffit.
ui-policy-types = S’applique à
ui-policy-chosen-types = Types choisis
ui-policy-no-types = Choisissez au moins un type, sinon cette politique est sans effet.
ui-policy-idle = Cette politique ne s’applique jamais, car celles qui la précèdent couvrent tous ses types.
ui-policy-taken = Une politique placée plus haut couvre déjà : { $types }.
ui-policy-approve = Approuver automatiquement
ui-policy-approve-help = Une soumission est aussitôt approuvée, sauf si une règle exige un approbateur.
ui-policy-approve-or-steps = Soit une politique a des étapes, soit elle approuve automatiquement.
ui-policy-launch = Lancer automatiquement
ui-policy-launch-help = Ce qui est approuvé est aussitôt mis en vente.
ui-policy-unseen = Avec ces deux options, tout ce qui est soumis est mis en vente sans que personne ne l’examine.
ui-policy-flow = Parcours jusqu’à la mise en vente
ui-policy-flow-step = { $step } : { $needed } sur { $count }
ui-policy-flow-one = Une approbation
ui-policy-flow-auto-approval = Approbation automatique
ui-policy-flow-launch = Lancement manuel
ui-policy-flow-auto-launch = Lancement automatique
ui-policy-steps = Étapes, dans l’ordre
ui-policy-no-steps = Sans étapes, l’accord d’un seul approbateur, quel qu’il soit, suffit.
ui-policy-step-add = Ajouter une étape
ui-policy-step-edit = Modifier l’étape « { $name } »
ui-policy-step-keep = Mettre l’étape à jour
ui-policy-step-example = Par exemple Marketing ou Finance
ui-policy-step-roles = Toute personne ayant l’un de ces rôles
ui-policy-step-people = Ainsi que ces personnes
ui-policy-step-who-help = Seuls les rôles et les personnes autorisés à approuver figurent ici. Si rien n’est coché, tout approbateur peut donner son accord.
ui-policy-step-needed = Approbations requises
ui-policy-step-needed-help = Parmi les personnes qui peuvent l’approuver aujourd’hui. Chaque personne ne compte qu’une fois, toutes étapes confondues.
ui-policy-step-short = Trop peu de personnes peuvent approuver cette étape ; les soumissions y resteraient bloquées.
ui-policy-steps-short = Une personne ne compte qu’une fois, et elles sont trop peu nombreuses pour l’ensemble de ces étapes. Les soumissions resteraient bloquées : { $steps }.
ui-policy-step-skippable = Une règle peut la sauter
ui-policy-step-skippable-help = Une règle de gouvernance ne peut approuver une soumission que si toutes ses étapes peuvent être sautées.

## Approving in steps

ui-signing-steps = Étapes d’approbation
ui-signing-afterwards = Encore en attente après votre approbation
ui-signing-awaits = En attente de : { $step }
ui-signing-status-done = Terminée
ui-signing-status-open = En attente
ui-signing-status-later = À venir
ui-signing-count = { $given } sur { $needed }
ui-signing-anyone = Tout approbateur
ui-signing-missing =
    { $count ->
        [one] Nécessite { $count } approbation de : { $who }
       *[other] Nécessite { $count } approbations de : { $who }
    }
ui-signing-given-for = Approuvé par { $name } à la place de { $principal }, { $when }
ui-signing-in-place-of = Vous décidez à la place de { $name }.
ui-signing-will-approve = Cet objet ne nécessite aucun approbateur et sera approuvé automatiquement.
ui-signing-will-launch = Une fois approuvé, il est aussitôt mis en vente.
ui-after-approved = L’objet « { $name } » a été soumis, puis approuvé automatiquement.
ui-after-straight-through = L’objet « { $name } » a été approuvé et lancé automatiquement.
ui-after-launched = L’objet « { $name } » est approuvé, et a été lancé automatiquement.
ui-after-launch-coming = L’objet « { $name } » est approuvé. Le serveur le lancera dès qu’il aura reçu l’approbation.
ui-after-launch-failed = L’objet « { $name } » est approuvé, mais son lancement automatique a échoué.
ui-after-left-pending = L’objet « { $name } » a été soumis. Il n’a pas pu être approuvé automatiquement et attend un approbateur.
