### What the core, the command line and the desktop shell say.

## Places and lists

and-more = et { $count } de plus
place-row = Ligne { $row }
place-line = ligne { $line }
say-comma = { ", " }
say-colon = { " : " }
say-semicolon = { " ; " }
say-stop = { "." }
place-column = colonne « { $column } »
place-character = caractère { $position }

## Requests and rights

problem-bad-input = Les données saisies ne sont pas valides : { $cause }
problem-bad-json = Ce JSON n’est pas valide : { $cause }
problem-body-too-large = La requête dépasse { $max } octets.
problem-post-only = Les méthodes s’appellent avec POST.
problem-unknown-method = La méthode « { $value } » n’existe pas.
problem-unknown-type = Le type « { $value } » n’existe pas. Types : { $known }.
problem-unknown-tenant = L’organisation « { $value } » n’existe pas.
problem-unknown-user = L’utilisateur « { $value } » n’existe pas.
problem-bad-token = Le jeton est absent ou non valide.
problem-object-not-found = Aucun objet n’a l’identifiant « { $value } ».
problem-version-not-found = Il n’existe pas de version { $version } d’un objet ayant l’identifiant « { $value } ».
problem-revision-not-found = Cet objet n’a pas de révision « { $value } ».
problem-may-not-call = Votre rôle ne le permet pas.
problem-may-not-read = Votre rôle ne permet pas de consulter les objets de type « { $types } ».
problem-may-not-see-history = Votre rôle ne permet pas de consulter l’historique des objets de type « { $types } ».
problem-may-not-create = Votre rôle ne permet pas de créer des objets de type « { $types } ».
problem-may-not-change = Votre rôle ne permet pas de modifier les objets de type « { $types } ».
problem-may-not-delete = Votre rôle ne permet pas de supprimer les objets de type « { $types } ».
problem-may-not-change-field = Votre rôle ne permet pas de modifier ce champ.
problem-may-not-act = L’action « { $action } » nécessite l’un de ces rôles : { $roles }.
problem-idempotency-key-reused = Cette clé Idempotency-Key a déjà servi pour une autre requête.
problem-secret-shown-once = Cette requête a déjà abouti, et son secret ne s’affiche qu’une fois.
problem-tree-too-large = L’arborescence compte plus de { $max } objets. Réduisez la profondeur.
problem-cancelled = Opération annulée. Rien n’a été modifié.
problem-user-exists = Le nom d’utilisateur « { $value } » est déjà pris.
problem-bad-user-name = « { $value } » ne peut pas servir de nom d’utilisateur. Utilisez au plus 100 caractères : lettres de a à z, chiffres et . _ - + @
problem-owner-stays-admin = L’administrateur attitré de l’espace de travail conserve ce rôle.
problem-demo-needs-empty = La démo ne peut être chargée que dans un catalogue vide.

## The workspace

problem-storage = Impossible de lire l’espace de travail ou d’y écrire : { $cause }
problem-busy = Une autre modification longue occupe l’espace de travail. Rien n’a été enregistré ; veuillez réessayer.
problem-disk-full = Le disque est plein. Rien n’a été enregistré ; libérez de l’espace, puis réessayez.
problem-workspace-unreadable = Impossible d’ouvrir { $file } : { $cause }
problem-workspace-foreign = { $file } n’est pas une base de données Offerloom. Le fichier n’a pas été modifié.
problem-workspace-newer = { $file } est au format { $found }, et cette version d’Offerloom ne va pas au-delà du format { $known }. Mettez Offerloom à jour pour l’ouvrir.
problem-file-unreadable = Impossible de lire { $file } : { $cause }
problem-cannot-listen = Impossible d’écouter sur { $address } : { $cause }

## Signing in

problem-bad-credentials = Le nom d’utilisateur ou le mot de passe est incorrect.
problem-wrong-password = Ce n’est pas votre mot de passe actuel.
problem-weak-password = Un mot de passe doit compter au moins { $min } caractères, et au plus 1 000 octets.
problem-too-many-guesses = Trop de mots de passe incorrects. Réessayez dans { $seconds } s.
problem-no-role = Vous n’avez aucun rôle ici. Demandez-en un à votre administrateur.
problem-token-not-found = Ce jeton n’existe pas ou n’est plus valide.
problem-oidc-failed = L’authentification unique a échoué : { $cause }
problem-oidc-no-role = Aucun de vos groupes n’a de rôle ici.

## The server

problem-too-deep = Les données sont imbriquées sur plus de { $max } niveaux.
problem-too-many-requests = Cette organisation a déjà { $max } requêtes en cours. Réessayez dans un instant.
problem-body-incomplete = La requête n’est pas arrivée en entier.
problem-bad-certificate = Le certificat ou la clé TLS est inutilisable : { $cause }
problem-bad-database-url = L’adresse de la base de données n’est pas une URL comme postgres://user@host/name.
problem-database-unavailable = La base de données est injoignable : { $cause }
problem-bad-tenant-id = « { $value } » ne peut pas servir d’identifiant d’organisation. Utilisez au plus 40 caractères : minuscules de a à z, chiffres, - et _
problem-tenant-exists = L’organisation « { $value } » existe déjà.
problem-tenant-in-use = L’organisation « { $value } » y est déjà utilisée. Rien n’a été copié.
problem-backup-folder-in-use = { $file } n’est pas vide. Une sauvegarde nécessite un nouveau dossier.
problem-no-workspace = Il n’y a pas d’espace de travail dans { $file }.
problem-is-replica = Cet espace de travail est connecté à un serveur. Exécutez la commande sur le serveur, ou déconnectez-vous d’abord.
problem-tenant-moved = Cette organisation a migré vers PostgreSQL et n’est ici qu’en lecture seule. Démarrez le serveur avec --database.
problem-not-a-backup = { $file } n’est pas une sauvegarde complète.

## Sync

problem-bad-server-url = « { $value } » n’est pas une adresse comme https://catalogue.example.com.
problem-server-unreachable = Le serveur { $url } est injoignable ({ $cause }).
problem-server-unknown-answer = La réponse ne provient pas d’un serveur Offerloom ({ $cause }).
problem-server-cannot-connect = Un espace de travail sur PostgreSQL ne peut pas être une réplique.
problem-not-connected = Cet espace de travail n’est pas connecté à un serveur.
problem-needs-server = L’action « { $action } » nécessite une connexion au serveur.
problem-upload-needs-empty = Seule une organisation vide peut recevoir un transfert, et celle-ci contient des objets.
problem-upload-incomplete = Le transfert est incomplet ou incohérent. Rien n’a été enregistré.
problem-edits-clash = Quelqu’un d’autre a modifié les mêmes valeurs dans { $name } : { $fields }.
problem-edited-since = { $user } a modifié { $name } entre-temps.
problem-gone = { $name } ne figure pas, ou plus, dans le catalogue.
problem-follows-refused = Cette modification repose sur l’une de vos précédentes, qui a été refusée.
problem-model-changed = Le modèle ou les paramètres du catalogue ont changé depuis votre modification.
problem-id-in-use = L’identifiant de cette modification n’est pas valide ou est déjà utilisé.
problem-command-id-reused = Le serveur a une autre modification sous le même identifiant ; il n’a donc pas exécuté celle-ci.
problem-lost-by-server = Le serveur a été restauré à partir d’une sauvegarde et ne contient plus cet élément.
problem-decision-outdated = Votre décision précédente, « { $action } », n’a pas été prise en compte.
problem-review-again = Ouvrez l’objet pour y prendre une nouvelle décision.
problem-conflict-not-found = Ce conflit a déjà été résolu.

## Values

problem-required = Une valeur est requise.
problem-unknown-field = Le champ « { $value } » n’existe pas. Champs : { $known }.
problem-unknown-choice = « { $value } » ne figure pas parmi : { $choices }.
problem-unknown-currency = « { $value } » n’est pas un code de devise comme EUR.
problem-not-text = { $value } n’est pas du texte.
problem-not-a-number = « { $value } » n’est pas un nombre, ou comporte trop de chiffres.
problem-not-an-integer = « { $value } » n’est pas un nombre entier, ou est trop grand.
problem-not-a-boolean = « { $value } » n’est ni oui ni non.
problem-not-a-date = « { $value } » n’est pas une date comme 2027-03-31.
problem-not-money = « { $value } » n’est pas un montant accompagné d’une devise.
problem-not-a-quantity = « { $value } » n’est pas une quantité dans l’une de ces unités : { $units }.
problem-not-a-record = { $value } n’est pas un ensemble de valeurs nommées.
problem-not-a-list = Il faut une liste de { $max } éléments au plus.
problem-not-translatable = « { $value } » n’est pas un champ traduisible.
problem-bad-language = « { $value } » n’est pas un code de langue comme de ou pt-BR.
problem-too-long = Ce texte dépasse { $max } caractères.
problem-null-character = Un texte ne peut pas contenir le caractère nul.
problem-negative = La valeur ne peut pas être négative.
problem-not-positive = La valeur doit être supérieure à zéro.
problem-below-minimum = La valeur doit être d’au moins { $min }.
problem-above-maximum = La valeur ne doit pas dépasser { $max }.
problem-date-before = Cette date précède celle du début, le { $start }.
problem-date-before-unseen = Cette date précède le début.
problem-repeated = « { $value } » figure deux fois dans cette liste.
problem-taken = La valeur « { $value } » est déjà utilisée par { $name }.

## Prices

problem-price-key-unused = Ce type de prix n’a pas de champ « { $key } ».
problem-amount-too-large = Le résultat est trop grand pour être calculé exactement.
problem-tiers-overlap = Les paliers se chevauchent : celui-ci doit se terminer au-delà de { $bound }.
problem-tiers-open-early = Indiquez où se termine ce palier. Seul le dernier peut être sans limite.
problem-tiers-gap = Les quantités supérieures à { $bound } n’ont pas de prix. Laissez le dernier palier sans limite.

## Links

problem-unknown-link = Le lien « { $value } » n’existe pas. Liens : { $known }.
problem-too-many-links = Le nombre de liens est limité ici à { $max }.
problem-linked-twice = Cet objet figure deux fois dans la liste.
problem-link-target-missing = L’objet « { $value } » n’existe pas, ou pas dans cette version.
problem-link-wrong-type = Seuls des objets de type « { $expected } » peuvent être liés ici, et { $name } n’en fait pas partie.
problem-link-target-ended = Impossible de lier { $name }, qui a le statut « { $state } ».
problem-link-cycle = Lier { $name } créerait un cycle qui ramène à cet objet.
problem-strict-part = Les liens sont stricts ici : un composant doit être actif ou en validation avant lancement, or { $name } a le statut « { $state } ».
problem-strict-validate-first = Les liens sont stricts ici. Passez d’abord cet objet en validation avant lancement, avec : { $objects }.
problem-strict-clone = Les liens sont stricts ici : un clone ne peut donc pas contenir de nouveaux brouillons de ses composants.
problem-still-linked = Suppression impossible tant que ces objets y sont liés : { $objects }.

## Lifecycle

possible-instead =
    { $count ->
        [0] Plus aucune action n’est possible.
        [one] Action possible : { $possible }.
       *[other] Actions possibles : { $possible }.
    }
problem-impossible-action = L’action « { $action } » est impossible tant que l’objet { $name } a le statut « { $state } ». { possible-instead }
problem-not-editable = Seul un brouillon peut être modifié, or { $name } a le statut « { $state } ». { possible-instead }
problem-not-deletable = Seul un brouillon jamais approuvé peut être supprimé.
problem-not-scheduled = Aucun lancement n’est programmé pour { $name }.
problem-stale-revision = { $user } a enregistré { $name } entre-temps. L’objet en est maintenant à la révision { $revision }.
problem-no-version-left = Cet objet a épuisé ses numéros de version.
problem-incomplete = Il manque encore à { $name } : { $missing }.
problem-already-ended = La date de fin de l’objet { $name } est passée.
problem-part-not-ready = Son composant { $name } a le statut « { $state } » et ne peut pas suivre.
problem-submitted-as-part = L’objet { $name } a été soumis comme composant. Retirez ou rejetez la soumission de ce qui le contient : { $objects }.
problem-reason-required = Veuillez indiquer un motif.
problem-own-submission = Vous avez soumis { $name } : quelqu’un d’autre doit donc l’approuver.
problem-not-the-author = Seul son auteur peut retirer une soumission.
problem-changed-since-review = { $name } ou l’un de ses composants a changé depuis votre consultation. Veuillez l’examiner à nouveau.
problem-not-all-approved = Rien n’a été approuvé, à cause de { $name }. { $cause }
problem-approval-outdated = { $name } nécessite une nouvelle approbation, car ces composants ont changé depuis la dernière : { $objects }.
problem-still-contained = { $name } fait encore partie d’objets actifs : { $objects }.
problem-only-launch-is-timed = Seul un lancement peut être programmé.
problem-time-in-past = Ce moment est déjà passé.
problem-launch-after-end = Ce moment est postérieur à la date de fin de l’objet { $name }.
problem-suspended-with = Objet suspendu avec { $name }, dont le prochain lancement le réactivera.
problem-return-held = Cet objet sera réactivé dès que ces composants seront actifs : { $objects }.
problem-launch-failed = Le lancement n’a pas eu lieu.
problem-expiry-held = La date de fin est passée, mais cet objet reste actif tant qu’il fait partie de : { $objects }.

## Queries

problem-query-unexpected = La requête ne peut pas se poursuivre par « { $value } ».
problem-query-ends-early = La requête se termine trop tôt.
problem-query-open-quote = Ce guillemet n’est jamais refermé.
problem-query-too-complex = La requête est trop longue ou trop imbriquée.
problem-not-used-by = Aucun type « { $value } » n’est lié à celui-ci. Possibles : { $known }.
problem-not-countable = « { $value } » ne peut pas être compté, contrairement à l’état, à la devise, aux liens, aux choix et aux champs oui/non.
problem-not-a-seal = « { $value } » n’est pas un sceau. Un sceau comprend un nombre, un tiret et 64 caractères.
problem-trail-altered = L’entrée { $entry } n’est plus telle qu’elle a été écrite.
problem-trail-missing = Les entrées de { $first } à { $last } manquent.
problem-trail-missing-one = L’entrée { $entry } manque.
problem-trail-not-as-sealed = Le journal jusqu’à l’entrée { $entry } n’est pas celui de ce sceau. Il a été réécrit, ou une sauvegarde plus ancienne a été restaurée.
copy-of = { $name } (copie)
problem-copy-unlimited = Le nouveau brouillon s’appliquerait plus largement que l’original : ce qui limite celui-ci a pris fin, ou vos rôles ne peuvent pas le définir. Créez-en plutôt un nouveau.
problem-not-sortable = Les listes ne peuvent pas être triées par « { $value } ».

## Files

problem-unknown-encoding = « { $value } » n’est pas un encodage comme utf-8 ou windows-1252.
problem-file-not-csv = Ce n’est pas un tableau lisible ici. Dans un tableur, choisissez « Enregistrer sous », puis XLSX ou CSV.
problem-file-empty = Le fichier est vide.
problem-file-bad-bytes = Cette ligne contient des octets non valides en { $encoding }. Réenregistrez le fichier en UTF-8.
problem-file-bad-quote = Un guillemet n’est pas refermé ici à la fin de sa cellule.
problem-file-cell-count = Nombre de cellules : { $found } dans cette ligne, contre { $expected } dans l’en-tête.
problem-file-repeated-column = Deux colonnes portent ce nom.
problem-file-too-many-rows = Le fichier compte plus de { $max } lignes.
problem-file-too-many-columns = Le fichier compte plus de { $max } colonnes.
problem-file-encoding-guessed = Le fichier n’est pas en Unicode et a été lu en { $encoding }. Vérifiez que « { $value } » s’affiche correctement.
problem-file-row-skipped = La ligne « { $value } » a été prise pour un titre ou un total, et ignorée.
problem-file-maybe-note = La valeur « { $value } » est seule sur sa ligne et est importée. S’il s’agit d’une note, supprimez-la du fichier.
problem-file-unnamed-column = Cette colonne n’a pas d’en-tête ; elle est donc désignée par son numéro.
problem-file-too-large = Une fois décompressé, le fichier dépasse { $max } Mo. Divisez-le en plusieurs.
problem-file-null-character = Une valeur contient ici un caractère nul, qui ne peut pas être enregistré.
problem-file-bad-workbook = Le classeur est endommagé ({ $cause }). Ouvrez-le dans un tableur et enregistrez-le de nouveau.
problem-file-protected = Le classeur est protégé par un mot de passe. Enregistrez-en une copie sans mot de passe.
problem-file-choose-sheet = Le classeur a plusieurs feuilles. Choisissez-en une : { $known }.
problem-file-unknown-sheet = Le classeur n’a pas de feuille « { $value } ». Feuilles : { $known }.
problem-file-formula-error = La formule en { $cell } donne « { $value } ». Vérifiez les formules de la feuille avant de l’importer.
problem-file-formula-uncomputed = La formule en { $cell } n’a jamais été calculée. Ouvrez le classeur dans un tableur et enregistrez-le de nouveau.
problem-file-merged-across = { $cell } est fusionnée sur plusieurs colonnes et ne compte que pour la première. Si c’est un titre, retirez-le du fichier.
problem-file-days-from-1904 = Ce classeur compte les jours depuis 1904. Si « { $value } » est une date, donnez-lui un format de date, sinon elle sera lue quatre ans trop tôt.
problem-file-maybe-summary = « { $value } » est importée comme toute autre ligne. Si elle résume les autres, retirez-la du fichier.
problem-import-value-in-parts = Ici, la valeur est divisée en parties telles que « { $value } ». Écrivez-la comme dans les autres entrées, ou associez ses parties.
problem-file-bad-json = Le JSON est incorrect à la ligne { $down }, position { $across }.
problem-file-too-deep = Le JSON est imbriqué sur plus de { $max } niveaux.
problem-file-path-too-long = Le chemin vers « { $value } » dépasse { $max } octets.
problem-file-entry-not-object = Cette entrée n’est pas un objet JSON aux valeurs nommées.
problem-file-choose-rows = Les lignes peuvent se trouver à plusieurs endroits. Choisissez-en un : { $known }.
problem-file-unknown-rows = Le fichier n’a pas de liste sous « { $value } ». Listes : { $known }.
problem-file-beside-rows = Les lignes ont été lues dans « { $value } ». Éléments ignorés : { $known }.
problem-file-tm-forum = Ce JSON TM Forum ne peut pas être importé : ses prix et ses références seraient perdus.

## Import

problem-import-unknown-column = Le fichier n’a pas de colonne « { $value } ». Colonnes : { $known }.
problem-import-mapped-twice = Une autre colonne est déjà associée à « { $field } ».
problem-import-no-name-column = Aucune colonne ne contient le nom. Associez-lui l’une de celles-ci : { $known }.
problem-import-no-price-column = Aucune colonne ne contient le prix ; aucun prix n’est donc importé.
problem-import-kept-as-characteristic = Cette colonne porte le nom du champ « { $field } », mais a un autre sens ; elle est donc conservée comme caractéristique.
problem-import-unit-missing = Le champ « { $field } » nécessite une unité, comme dans « 24 mois ». Ces nombres n’en ont pas ; ils sont donc conservés comme caractéristique.
problem-import-not-linked = Un import ne définit pas le lien « { $field } » ; cette colonne est donc conservée comme caractéristique.
problem-import-matched-by-name = Objets existants reconnus à leur seul nom : { $count }. Si des offres différentes portent le même nom, choisissez davantage de colonnes clés.
problem-import-key-ignored = Une colonne ignorée ne peut pas servir de clé.
problem-import-repeated-key = La clé « { $value } » figure aussi à la ligne { $first }. Choisissez des colonnes clés qui distinguent les lignes.
problem-import-repeated-value = La valeur « { $value } » doit être unique, or elle figure aussi à la ligne { $first }.
problem-import-key-matches-several = La clé « { $value } » correspond à { $count } objets du catalogue. Choisissez davantage de colonnes clés.
problem-import-no-currency = Le fichier n’indique pas la devise. Choisissez-en une.
problem-import-currency-clash = Le montant porte la mention « { $value } », mais la devise indiquée est { $currency }.
problem-import-ambiguous-number = « { $value } » peut se lire { $one } ou { $other }. Choisissez le séparateur décimal.
problem-import-ambiguous-date = « { $value } » peut se lire { $one } ou { $other }. Choisissez l’ordre du jour et du mois.
problem-import-price-too-rich = Cet objet a des paliers ou plusieurs prix, que cette cellule écraserait. Modifiez-les dans l’éditeur.

## What a cell or heading may say for a value, separated by commas. Case and spacing do not matter.

words-true = oui, vrai
words-false = non, faux
words-unlimited = illimité, illimitée, illimités, illimitées, sans limite
words-day = quotidien, quotidienne, journalier, journalière, par jour, jour, jours
words-week = hebdomadaire, hebdo, par semaine, semaine
words-month = mensuel, mensuelle, par mois, mois
words-quarter = trimestriel, trimestrielle, par trimestre, trimestre
words-year = annuel, annuelle, par an, année, années
words-minute = mn
words-one_time = ponctuel, ponctuelle, une fois, en une fois, paiement unique
words-recurring = récurrent, récurrente, abonnement
words-usage = à l’usage, consommation, à la consommation
words-flat = forfaitaire, prix fixe
words-per_unit = par unité, à l’unité, unitaire
words-percentage = pourcentage, pour cent

## The command line

cli-imported = Créés : { $created }, mis à jour : { $updated }, inchangés : { $unchanged }.
cli-dry-run = Seraient créés : { $created }, mis à jour : { $updated }, inchangés : { $unchanged }.
cli-import-refused = Rien n’a été modifié. Problèmes : { $count }.
cli-try = Essayez : { $flag }
cli-synced = Envoyés : { $pushed }, reçus : { $pulled }, conflits : { $conflicts }.
cli-trail-intact = Le journal est intact. Entrées : { $count }. Conservez ce sceau pour la prochaine vérification :
cli-copied = Organisations copiées : { $tenants }
cli-restored = Organisations remplacées par la sauvegarde : { $tenants }
cli-safety-copy = L’état antérieur à la restauration se trouve dans { $folder }
cli-still-waiting = Modifications non encore envoyées : { $count }. Elles sont conservées jusqu’à la reconnexion du même utilisateur.
cli-password = Mot de passe :
cli-kept-standalone = Les objets de cet espace de travail n’ont pas été envoyés. Vous les retrouverez après « offerloom disconnect » ; « connect --upload » les transfère vers une organisation vide.
cli-no-tls = Cette adresse est ouverte au réseau sans TLS. Utilisez --tls-cert et --tls-key, ou un proxy qui chiffre les échanges.
cli-warning = Avertissement : { $message }
cli-error = Erreur : { $message }

## The desktop's menu and dialogs

shell-file = Fichier
shell-new = Nouveau…
shell-import = Importer une grille tarifaire…
shell-demo = Ouvrir la démo
shell-connect = Se connecter à un serveur…
shell-new-approvals = En attente de votre approbation : { $names }
shell-settings = Paramètres
shell-quit = Quitter
shell-edit = Édition
shell-cut = Couper
shell-copy = Copier
shell-paste = Coller
shell-select-all = Tout sélectionner
shell-go = Aller
shell-back = Précédent
shell-forward = Suivant
shell-home = Accueil
shell-approvals = Approbations
shell-palette = Recherche et commandes…
shell-csv-files = Classeurs, CSV et JSON
shell-all-files = Tous les fichiers
