## Values

ui-rule-choose = Choisir…
ui-rule-add-value = Ajouter…
ui-rule-type-value = Saisir, puis Entrée
ui-rule-use-code = Utiliser « { $code } » comme code
ui-rule-and = et
ui-rule-range-from = { $label }, de
ui-rule-range-to = { $label }, à

## Kinds

ui-rule-kind-help = Que doit faire cette règle ?
ui-rule-kind-change-help = Ce qui ne convient pas au nouveau type est retiré. Vous pourrez le récupérer en annulant la modification.
ui-rule-change-kind = Changer de type
ui-rule-about-pricing = Baisse un prix ou ajoute du volume.
ui-rule-about-eligibility = Définit qui peut acheter.
ui-rule-about-relationship = Définit ce qui va ensemble.
ui-rule-about-recommendation = Suggère d’autres achats.
ui-rule-about-governance = Contrôle les modifications du catalogue.
ui-rule-about-event = Répond à un événement d’un autre système.
ui-rule-example-pricing = 10 % de remise pour les moins de 26 ans
ui-rule-example-eligibility = Engagements longs réservés aux majeurs
ui-rule-example-relationship = La fibre nécessite un routeur
ui-rule-example-recommendation = Proposer la TV aux clients fibre
ui-rule-example-governance = Une baisse de prix de plus de 20 % exige l’approbation du responsable
ui-rule-example-event = 30 minutes en plus à l’achat d’un second forfait
ui-rule-scope = S’applique à
ui-rule-scope-all = Tout le catalogue
ui-rule-scope-limit = Limiter à…
ui-rule-message-eligibility = Motif donné à ceux qui ne peuvent pas acheter
ui-rule-message-relationship = Explication si la règle n’est pas respectée
ui-rule-message-recommendation = Argument présenté au client
ui-rule-message-governance = Message à l’auteur de la modification
ui-rule-message_help-eligibility = Par exemple : « Ce contrat est réservé aux clients de 18 ans et plus. »
ui-rule-message_help-relationship = Par exemple : « La fibre ne fonctionne qu’avec notre routeur. »
ui-rule-message_help-recommendation = Si le champ reste vide, le nom de la règle s’affiche.
ui-rule-message_help-governance = Affiché en cas de refus, et consigné avec une décision automatique.

## Conditions

ui-rule-when = Si
ui-rule-when-eligible = Qui peut acheter
ui-rule-when-always = Toujours
ui-rule-when-anyone = Tout le monde, tant que vous n’ajoutez pas de condition
ui-rule-builder = Éditeur visuel
ui-rule-expression = Expression
ui-rule-expression-help = Ctrl+Espace affiche les données et les fonctions. Placez le texte et les dates entre guillemets droits doubles (").
ui-rule-completions = Suggestions
ui-rule-finish-lines = Une condition de l’éditeur visuel est incomplète. Complétez-la ou retirez-la pour voir l’expression.
ui-rule-junction = Combinaison des conditions
ui-rule-junction-all = Toutes ces conditions
ui-rule-junction-any = Au moins une de ces conditions
ui-rule-junction-none = Aucune de ces conditions
ui-rule-add-line = Ajouter une condition
ui-rule-add-group = Ajouter un groupe
ui-rule-remove-line = Retirer la condition sur { $fact }
ui-rule-remove-group = Retirer le groupe
ui-rule-find-fact = Rechercher une donnée ou une caractéristique
ui-rule-operator-of = Comparaison pour { $fact }
ui-rule-value-of = Valeur pour { $fact }

## Outcomes

ui-rule-then = Alors
ui-rule-then-eligible = Seuls ceux qui remplissent la condition peuvent acheter.
ui-rule-table-eligible = Ceux qui ne correspondent à aucune ligne ne peuvent pas acheter.
ui-rule-outcome-form = Forme du résultat
ui-rule-one-outcome = Un seul résultat
ui-rule-no-table = Condition seule
ui-rule-table = Table
ui-rule-effect = Effet
ui-rule-add-effect = Ajouter un résultat
ui-rule-add-otherwise = Ajouter ce qui se passe sinon
ui-rule-refuse-help = La modification est bloquée, avec le message ci-dessous.
ui-rule-calculate = Calculer avec une expression
ui-rule-choose-field-first = Choisissez d’abord le champ.
ui-rule-choose-event-first = Choisissez d’abord l’événement.
ui-rule-source-carried = Comme dans l’événement d’origine
ui-rule-source-fixed = Une valeur fixe
ui-rule-source-fact = Identique à { $fact }
ui-rule-default-applies_to = Prix principal
ui-rule-default-currency = Toute devise
ui-rule-default-periods = Sans limite
ui-rule-default-price = N’importe quel nom
ui-rule-default-score = La priorité

## Decision tables

ui-rule-table-dropped = La table a été retirée. Vous pouvez la récupérer en annulant la modification.
ui-rule-policy = Lignes prises en compte
ui-rule-policy-first = La première ligne qui correspond s’applique
ui-rule-policy-collect = Toutes les lignes qui correspondent s’appliquent
ui-rule-shared = Pour toutes les lignes
ui-rule-any = Peu importe
ui-rule-match-any = Accepter toute valeur
ui-rule-clear-cell = Effacer
ui-rule-cell-done = Terminé
ui-rule-row = Ligne
ui-rule-row-number = Ligne { $row }
ui-rule-column-number = Colonne { $column }
ui-rule-rows =
    { $count ->
        [one] { $count } ligne
       *[other] { $count } lignes
    }
ui-rule-row-actions = Actions pour la ligne { $row }
ui-rule-move-up = Monter
ui-rule-move-down = Descendre
ui-rule-duplicate-row = Dupliquer
ui-rule-add-row = Ajouter une ligne
ui-rule-add-input = Ajouter une colonne de condition
ui-rule-add-output = Ajouter une colonne de résultat
ui-rule-remove-column = Retirer la colonne { $name }
ui-rule-paste = Coller depuis un tableur
ui-rule-paste-cells = Cellules
ui-rule-paste-help = Copiez les cellules avec leurs en-têtes. Une cellule peut contenir « moins de 26 », « 5–9 », « 10+ » ou « sauf Web ». Une cellule vide accepte toute valeur.
ui-rule-paste-heading = La première ligne contient les en-têtes
ui-rule-paste-mode-append = Ajouter sous les lignes existantes
ui-rule-paste-mode-replace = Remplacer la table
ui-rule-paste-add = Ajouter les lignes
ui-rule-paste-replace = Remplacer les lignes
ui-rule-paste-read =
    { $count ->
        [one] { $count } ligne est prête.
       *[other] { $count } lignes sont prêtes.
    }
ui-rule-leave-out = Ignorer
ui-rule-more-problems = Et { $count } de plus.

## Beside the form

ui-rule-summary = En clair
ui-rule-summary-no-kind = Choisissez un type, et la règle sera formulée ici.
ui-rule-summary-unfinished = Le résumé réapparaîtra dès que toutes les valeurs seront renseignées et valides.
ui-rule-try = Tester
ui-rule-try-title = Tester « { $name } »
ui-rule-delete = Supprimer
ui-rule-delete-text = La suppression sera définitive.
ui-rule-deleted = Suppression de « { $name } » effectuée
ui-rule-not-shown = Visible dans l’éditeur
