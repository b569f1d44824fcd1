## The customer

ui-sim-currency = Devise
ui-sim-own-currency = Celle de l’offre
ui-sim-usage = Usage
ui-sim-usage-of = Usage : { $name }
ui-sim-usage-new = Usage à ajouter
ui-sim-usage-new-help = Le nom ou l’unité d’un prix à l’usage, par exemple Go.
ui-sim-add = Ajouter
ui-sim-anyone = Aucun
ui-sim-reset = Réinitialiser
ui-sim-needed = Une règle a besoin de cette donnée.
ui-sim-customer-update = Enregistrer les modifications
ui-sim-customer-save = Enregistrer comme nouveau client type
ui-sim-customer-save-help = Vos collègues pourront aussi choisir ce client. La date n’est pas enregistrée.
ui-sim-list-empty = Créez-en un ici, ou enregistrez-en un depuis le simulateur.

## The simulator

ui-sim = Simulateur
ui-sim-open = Ouvrir dans le simulateur
ui-sim-tab-customer = Client
ui-sim-tab-event = Événement
ui-sim-tab-change = Modification du catalogue
ui-sim-drafts = Inclure les brouillons
ui-sim-edition-live = Affichage du catalogue en vigueur
ui-sim-edition-drafts = Affichage des derniers brouillons comme s’ils étaient en vigueur
ui-sim-result = Résultat
ui-sim-unread = Un nombre n’a pas pu être lu. Corrigez-le pour continuer.
ui-sim-stale = Les résultats affichés correspondent à votre saisie précédente.
ui-sim-errors =
    { $count ->
        [one] Une règle a échoué : ce résultat n’est donc pas fiable.
       *[other] { $count } règles ont échoué : ce résultat n’est donc pas fiable.
    }
ui-sim-status-fired = Déclenchée
ui-sim-status-not_fired = Non déclenchée
ui-sim-status-passed = Respectée
ui-sim-status-refused = Refus
ui-sim-status-set_aside = Écartée
ui-sim-status-error = Échec
ui-sim-rule-for = pour { $name }
ui-sim-rows =
    { $count ->
        [one] ligne { $rows }
       *[other] lignes { $rows }
    }
ui-sim-no-rules = Aucune règle n’est concernée.

## Offerings and the basket

ui-sim-search = Rechercher des offres
ui-sim-no-offerings = Aucune offre n’est en vente. Incluez les brouillons pour tester celles qui ne sont pas encore lancées.
ui-sim-page = { $from }–{ $to } sur { $total }
ui-sim-previous = Page précédente
ui-sim-next = Page suivante
ui-sim-eligible = Éligible
ui-sim-ineligible = Non éligible
ui-sim-undecided = Indéterminé
ui-sim-put-in = Ajouter { $name } au panier
ui-sim-take-out = Retirer { $name } du panier
ui-sim-follow = Suivre la recommandation « { $name } »
ui-sim-no-recommendations = Aucune recommandation.
ui-sim-instead = pour remplacer { $names }
ui-sim-selling-up_sell = en montée en gamme
ui-sim-selling-cross_sell = en complément
ui-sim-basket-empty = Le panier est vide
ui-sim-basket-empty-text = Ajoutez une offre pour voir son prix étape par étape, son coût sur la durée d’engagement et les règles qui les déterminent.
ui-sim-basket-valid = Ce panier peut être vendu.
ui-sim-basket-invalid = Ce panier ne peut pas être vendu.
ui-sim-basket-open = Impossible de déterminer si ce panier peut être vendu.
ui-sim-basket-rules = Règles de compatibilité et de recommandation
ui-sim-replaces = « { $by } » remplace l’abonnement à « { $held } ».
ui-sim-without-failed = Ces montants ne tiennent pas compte de la règle qui a échoué.
ui-sim-list-price = Prix catalogue
ui-sim-final-price = Prix final
ui-sim-schedule = Mois par mois
ui-sim-schedule-chart = Graphique du coût de chaque mois. Les chiffres suivent.
ui-sim-every-month = Afficher tous les mois
ui-sim-month = Mois
ui-sim-from = À partir du
ui-sim-phase = Phase
ui-sim-phase-trial = Essai
ui-sim-phase-discount = Remise
ui-sim-phase-regular = Prix normal
ui-sim-amount-recurring = Récurrent
ui-sim-amount-one_time = Ponctuel
ui-sim-amount-usage = Usage
ui-sim-amount-total = Total
ui-sim-until = jusqu’au { $date }
ui-sim-in-month = mois { $from }
ui-sim-in-months = mois { $from } à { $to }
ui-sim-a-month = { $amount } par mois
ui-sim-term-total = Total sur la durée d’engagement

## Events and catalogue changes

ui-sim-actions = Actions
ui-sim-no-actions = Cet événement n’entraîne aucune action.
ui-sim-event-title = Événement { $number } : { $name }
ui-sim-raised-by = Émis par { $event }
ui-sim-no-triggers = Aucun déclencheur
ui-sim-no-triggers-text = Un administrateur les déclare dans les paramètres.
ui-sim-change = La modification
ui-sim-subject-choose = Choisir un objet
ui-sim-subject-none = Sans objet choisi, la modification porte sur une nouvelle offre vide.
ui-sim-subject-compared = L’objet est comparé à ce qui est en vente. Rien n’est enregistré.
ui-sim-suppose = Hypothèses
ui-sim-suppose-help = Voici ce que lisent les règles. Modifiez une valeur pour voir ce qu’elles feraient.
ui-sim-suppose-none = Les règles ne lisent rien d’autre sur cette modification.
ui-sim-real-values = Utiliser les valeurs réelles
ui-sim-change-allowed = Aucune règle ne refuse cette modification.
ui-sim-change-refused = Cette modification serait refusée.
ui-sim-change-stopped = Cette modification serait bloquée jusqu’à la correction de la règle.
ui-sim-fills = Champs remplis par les règles

## Scenarios

ui-scenario-save = Enregistrer comme scénario
ui-scenario-save-help = Il conserve ce client et ce panier, et attend les résultats actuellement affichés.
ui-scenario-save-drafts = Il attend les résultats actuellement affichés, qui incluent des brouillons. Sur le catalogue en vigueur, il peut échouer jusqu’à leur lancement.
ui-scenario-update = Actualiser les résultats attendus
ui-scenario-update-help = Enregistre le client, le panier et les résultats affichés.
ui-scenario-close = Fermer le scénario
ui-scenario-passed = Réussi
ui-scenario-failed = En échec
ui-scenario-broken = Exécution impossible
ui-scenario-passed-then = Il a réussi lors de la soumission : autre chose a donc changé depuis.
ui-scenario-failed-then = Il a échoué lors de la soumission, et réussit désormais.
ui-scenario-count = Réussis : { $passed } sur { $count }
ui-scenario-mismatch = { $what } – attendu : { $expected } ; obtenu : { $found }
ui-scenario-aspect-eligible = { $name }
ui-scenario-aspect-recurring = { $name }, prix récurrent
ui-scenario-aspect-one_time = { $name }, prix ponctuel
ui-scenario-aspect-term = { $name }, sur la durée d’engagement
ui-scenario-aspect-basket_valid = Le panier
ui-scenario-aspect-recommended = Recommandations
ui-scenario-eligible = éligible
ui-scenario-ineligible = non éligible
ui-scenario-sellable = vendable
ui-scenario-unsellable = non vendable
ui-scenario-undecided = indéterminé
ui-scenario-nothing = rien
ui-scenario-not-blocking = Un scénario en échec ne bloque pas la soumission. L’approbateur le voit aussi.
ui-scenario-empty = Aucun scénario pour le moment
ui-scenario-empty-text = Remplissez un panier dans le simulateur et enregistrez-le comme scénario. Celui-ci vous avertira si une modification en change le résultat.
ui-scenario-help = Les scénarios s’exécutent aussi à la soumission d’une règle ou d’une offre qui les concerne, et l’approbateur en voit le résultat.
ui-scenario-delete-text = Les soumissions ne seront plus testées avec ce scénario.
ui-scenario-deleted = Scénario « { $name } » supprimé
ui-edit-name = Modifier { $name }
ui-delete-name = Supprimer { $name }
ui-delete = Supprimer

## The rule check

ui-check = Vérification des règles
ui-check-clear =
    { $count ->
        [one] Aucun problème dans l’unique règle
       *[other] Aucun problème dans les { $count } règles
    }
ui-check-no-rules = Aucune règle à vérifier
ui-check-count =
    { $count ->
        [one] { $count } avertissement. Règles vérifiées : { $rules }
       *[other] { $count } avertissements. Règles vérifiées : { $rules }
    }
ui-check-help = La vérification repère les conditions impossibles à remplir, les lignes de table qui se chevauchent ou ne sont jamais atteintes, et les règles qui rendent un élément invendable.

## Submission and review

ui-review-summary = Ce que fait cette règle
ui-sign-offs-needed = Approbations requises
ui-sign-off-rule = selon la règle « { $rule } »
ui-sign-off-given = Approuvé par { $name }, { $when }
ui-sign-off-open = En attente
ui-sign-off-stays = Votre approbation sera consignée. La soumission reste en attente jusqu’aux autres approbations.
ui-sign-off-noted = Votre approbation est consignée. « { $name } » reste en attente jusqu’aux autres approbations.
ui-auto-approve = La règle « { $rule } » l’approuverait automatiquement.
ui-auto-reject = La règle « { $rule } » rejetterait automatiquement la soumission.
ui-auto-approved = L’objet « { $name } » a été soumis, et une règle l’a approuvé.
ui-auto-rejected = L’objet « { $name } » a été soumis, et une règle l’a rejeté.

## Rule facts, in Settings

ui-facts = Données des règles
ui-facts-list-attributes = Attributs client
ui-facts-list-triggers = Déclencheurs
ui-facts-help-attributes = Ce que les règles peuvent savoir d’un client, outre son âge, son segment, son pays et ses abonnements.
ui-facts-help-triggers = Les événements d’autres systèmes auxquels les règles d’événement peuvent répondre.
ui-facts-add-attributes = Ajouter un attribut
ui-facts-add-triggers = Ajouter un déclencheur
ui-facts-add-fact = Ajouter une donnée
ui-facts-none = Rien pour le moment.
ui-facts-fact = Donnée { $number }
ui-facts-fact-help = Une donnée est une information que l’autre système fournit sur l’événement.
ui-facts-of-trigger = Données
ui-facts-label = Libellé
ui-facts-name = Nom technique
ui-facts-name-help = Pour les autres systèmes : a à z, chiffres et _.
ui-facts-kind = Type
ui-facts-kind-text = Texte
ui-facts-kind-number = Nombre
ui-facts-kind-boolean = Oui ou non
ui-facts-kind-date = Date
ui-facts-kind-list = Plusieurs valeurs
ui-facts-values = Valeurs possibles
ui-facts-any = Texte libre
ui-facts-listed = Issues d’une liste
ui-facts-catalogue = Issues du catalogue : { $types }
ui-facts-choices = Choix
ui-facts-choices-help = Un par ligne.
ui-facts-delete-text = Les règles ne pourront plus utiliser cet élément. Il ne peut pas être supprimé tant qu’une règle, un client type ou un scénario l’utilise.
ui-facts-in-use = Cet élément n’a pas été supprimé, car il est utilisé par :
