### Rules in words: their facts, tests, outcomes and problems. Only the core reads these.

## Facts

fact-group-customer = Client
fact-group-context = Contexte
fact-group-basket = Panier
fact-group-offering = Offre
fact-group-item = Article visé par la règle
fact-group-event = Événement
fact-group-change = La modification
fact-group-object = L’objet, après
fact-group-before = L’objet, avant
fact-customer-age = Âge
fact-customer-segment = Segment
fact-customer-country = Pays
fact-customer-subscriptions = Abonnements
fact-customer-products = Produits détenus
fact-channel = Canal
fact-place = Lieu
fact-regions = Lieu ou région
fact-date = Date
fact-quantity = Quantité
fact-basket-offerings = Offres du panier
fact-basket-products = Produits du panier
fact-basket-count = Nombre d’articles du panier
fact-characteristic = Caractéristique
fact-operation = Opération
fact-type = Type
fact-state = Statut
fact-roles = Rôles de l’utilisateur
fact-user = Nom d’utilisateur
fact-source = Source
fact-change-price_cut = Baisse de prix (%)
fact-change-price_rise = Hausse de prix (%)
fact-change-fields = Champs modifiés
fact-change-count = Nombre de champs modifiés
fact-change-is_new = Nouvel objet
fact-kind-number = un nombre
fact-kind-text = du texte
fact-kind-boolean = une valeur oui/non
fact-kind-date = une date
fact-kind-list = une liste
trigger-purchase = Achat
trigger-purchase-offering = Offre achetée
operation-create = Créer
operation-update = Modifier
operation-delete = Supprimer
operation-submit = Soumettre
operation-approve = Approuver
operation-launch = Lancer
operation-validate = Valider avant lancement
operation-deactivate = Désactiver
operation-suspend = Suspendre
operation-retire = Retirer de la vente
operation-archive = Archiver
operation-rework = Retravailler
operation-cancel = Annuler
operation-clone = Cloner
source-app = Application
source-api = API ou ligne de commande
source-import = Import

## Operators, in the builder

operator-is = est
operator-is_not = n’est pas
operator-less =
    { $kind ->
        [date] tombe avant le
       *[other] vaut moins de
    }
operator-at_most =
    { $kind ->
        [date] tombe au plus tard le
       *[other] vaut au plus
    }
operator-greater =
    { $kind ->
        [date] tombe après le
       *[other] vaut plus de
    }
operator-at_least =
    { $kind ->
        [date] tombe au plus tôt le
       *[other] vaut au moins
    }
operator-between = se situe entre
operator-one_of = figure parmi
operator-none_of = ne figure pas parmi
operator-contains = contient
operator-starts_with = commence par
operator-includes_any =
    { $kind ->
        [place] figure parmi
       *[other] incluent l’une des valeurs
    }
operator-includes_all = incluent toutes les valeurs
operator-includes_none =
    { $kind ->
        [place] ne figure pas parmi
       *[other] n’incluent aucune des valeurs
    }
operator-given = a une valeur
operator-missing = n’a pas de valeur

## Tests, in a sentence

test-is = { $fact } est { $values }
test-is_not = { $fact } n’est pas { $values }
test-less =
    { $kind ->
        [date] { $fact } tombe avant le { $values }
       *[other] { $fact } vaut moins de { $values }
    }
test-at_most =
    { $kind ->
        [date] { $fact } tombe au plus tard le { $values }
       *[other] { $fact } vaut au plus { $values }
    }
test-greater =
    { $kind ->
        [date] { $fact } tombe après le { $values }
       *[other] { $fact } vaut plus de { $values }
    }
test-at_least =
    { $kind ->
        [date] { $fact } tombe au plus tôt le { $values }
       *[other] { $fact } vaut au moins { $values }
    }
test-between = { $fact } se situe entre { $values }
test-one_of = { $fact } est { $values }
test-none_of = { $fact } n’est pas { $values }
test-contains = { $fact } contient { $values }
test-starts_with = { $fact } commence par { $values }
test-includes_any =
    { $kind ->
        [place] { $fact } est { $values }
       *[other] la liste { $fact } inclut { $values }
    }
test-includes_all = la liste { $fact } inclut { $values }
test-includes_none =
    { $kind ->
        [place] { $fact } n’est pas { $values }
       *[other] la liste { $fact } n’inclut pas { $values }
    }
test-given = la donnée { $fact } est connue
test-missing = la donnée { $fact } n’est pas connue

## Outcomes, in the builder

outcome-eligible = Éligible
outcome-percent_off = Remise en pourcentage
outcome-amount_off = Remise en montant
outcome-set_price = Fixer le prix
outcome-allowance = Volume supplémentaire
outcome-unit = Unité
outcome-currency = Devise
outcome-per_unit = Par unité
outcome-applies_to = S’applique à
outcome-price = Uniquement le prix nommé
outcome-period = Attribution
outcome-periods = Nombre de périodes
outcome-requires = Nécessite
outcome-excludes = Exclut
outcome-only_with = Compatible uniquement avec
outcome-substitutes = Remplace
outcome-choose = Choisir parmi
outcome-min = Au moins
outcome-max = Au plus
outcome-up_sell = Montée en gamme vers
outcome-cross_sell = Vente croisée
outcome-score = Score
outcome-refuse = Refuser
outcome-fill = Remplir un champ
outcome-value = Valeur
outcome-overwrite = Remplacer la valeur existante
outcome-decide = Décider automatiquement
outcome-approver_role = Exiger l’approbation d’un rôle
outcome-approver_user = Exiger l’approbation d’une personne
outcome-notify = Envoyer une notification
outcome-raise = Émettre un événement
outcome-facts = Données de l’événement
outcome-applies_to-recurring = Prix récurrents
outcome-applies_to-one_time = Prix ponctuels
outcome-applies_to-usage = Prix à l’usage
outcome-applies_to-all = Tous les prix
outcome-period-day = Chaque jour
outcome-period-week = Chaque semaine
outcome-period-month = Chaque mois
outcome-period-quarter = Chaque trimestre
outcome-period-year = Chaque année

## Outcomes, in a sentence

does-eligible =
    { $variant ->
        [yes] éligible
       *[other] non éligible
    }
does-percent_off = { $value } % de remise sur { $detail }
does-amount_off = remise de { $value } sur { $detail }
does-set_price = fixer { $detail } à { $value }
does-allowance =
    { $variant ->
        [day] { $value } { $detail } en plus par jour
        [week] { $value } { $detail } en plus par semaine
        [month] { $value } { $detail } en plus par mois
        [quarter] { $value } { $detail } en plus par trimestre
        [year] { $value } { $detail } en plus par an
       *[other] { $value } { $detail } en plus
    }
does-requires = nécessite { $value }
does-excludes = n’est pas compatible avec { $value }
does-only_with = n’est compatible qu’avec { $value }
does-substitutes = peut remplacer { $value }
does-choose = il faut en choisir { $detail } parmi { $value }
does-up_sell = proposer { $value } à la place
does-cross_sell = proposer d’ajouter { $value }
does-refuse = refuser la modification
does-fill =
    { $variant ->
        [yes] donner au champ « { $value } » la valeur { $detail }
       *[other] donner au champ « { $value } », s’il est vide, la valeur { $detail }
    }
does-decide =
    { $variant ->
        [approve] approuver dès la soumission
       *[other] rejeter dès la soumission
    }
does-approver_role = exiger l’approbation du rôle « { $value } »
does-approver_user = exiger une approbation par { $value }
does-notify = envoyer la notification « { $value } »
does-raise =
    { $variant ->
        [yes] émettre l’événement « { $value } » ({ $detail })
       *[other] émettre l’événement « { $value } »
    }

## Sentences

say-decimal-mark = ,
say-date =
    { $day } { $month ->
        [m1] janvier
        [m2] février
        [m3] mars
        [m4] avril
        [m5] mai
        [m6] juin
        [m7] juillet
        [m8] août
        [m9] septembre
        [m10] octobre
        [m11] novembre
       *[m12] décembre
    } { $year }
say-names-inside = unchanged
say-fact =
    { $group ->
        [offering] { $label } de l’offre
        [item] { $label } de l’article
        [before] { $label } avant la modification
       *[other] { $label }
    }
say-quoted = « { $text } »
say-and = { $a } et { $b }
say-or = { $a } ou { $b }
say-none = rien de ce qui suit n’est vrai ({ $tests })
say-yes = oui
say-no = non
say-nothing = vide
say-expression = ({ $source })
say-found = { $test } (ici : { $found })
say-met = Condition remplie : { $test }.
say-unmet = Condition non remplie : { $test }.
say-catch-all = Sa table comporte une ligne qui couvre tous les cas.
say-unconditional = Elle n’a pas de condition.
say-price =
    { $target ->
        [recurring] le prix récurrent
        [one_time] le prix ponctuel
        [usage] le prix à l’usage
        [all] tous les prix
        [named] le prix « { $name } »
       *[other] le prix
    }
say-how-many =
    { $bounds ->
        [exactly] exactement { $min }
        [min] au moins { $min }
        [max] au plus { $max }
       *[other] entre { $min } et { $max }
    }
say-per-unit = { $amount } par unité
say-in-currency = { $effect } en { $currency }
say-with-score = { $effect }, avec un score de { $score }
say-for-periods =
    { $count ->
        [one] { $effect } pendant la première période
       *[other] { $effect } pendant les { $count } premières périodes
    }
say-no-effect = rien ne se passe
say-see-table = selon la table
say-table-first =
    { $count ->
        [one] une table d’une seule ligne décide
       *[other] sur { $count } lignes, la première qui correspond s’applique
    }
say-table-collect =
    { $count ->
        [one] une table d’une seule ligne décide
       *[other] sur { $count } lignes, toutes celles qui correspondent s’appliquent
    }
say-for = Pour { $names }.
say-for-all =
    { $kind ->
        [governance] Pour toute modification du catalogue.
        [recommendation] Pour tous les clients.
       *[other] Pour toutes les offres.
    }
say-on-event = Lors de l’événement « { $trigger } ».
say-if = Si { $when } : { $then }.
say-always = Toujours : { $then }.
say-only-if = L’achat n’est possible que si { $when }.
say-otherwise = Sinon : { $then }.

## Words that a pasted table may use

paste-any = tous, toutes, peu importe
paste-not = sauf, hormis
paste-under = sous, avant, moins de
paste-over = après, plus de
paste-from = dès, depuis, à partir de
paste-to = à, au
words-percent_off = remise, remise percent, remise en percent, percent remise, percent de remise, pourcentage, taux de remise
words-periods = périodes, mois

## Writing a rule

problem-unknown-fact = Ce type de règle ne connaît aucune donnée « { $value } ». Il connaît : { $known }.
problem-unknown-trigger = Le déclencheur « { $value } » n’existe pas. Déclencheurs : { $known }.
problem-unknown-code = Le code « { $value } » ne désigne ni offre, ni pack, ni produit utilisable ici.
problem-not-a-condition = Une condition est une expression, ou des blocs « all », « any », « none » et des tests avec « fact », « op » et « values ».
problem-too-many-values = Le nombre de valeurs de ce test est limité à { $max }.
problem-expression-unexpected = « { $value } » n’est pas attendu ici.
problem-expression-ends-early = L’expression est incomplète.
problem-expression-one-equals = Pour comparer, écrivez == avec deux signes.
problem-expression-joiners = Reliez les tests par « and », « or » et « not », en minuscules.
problem-expression-needs-brackets = Écrivez « not (a < b) » avec des parenthèses, et un intervalle sous la forme « x in [18..25] ».
problem-expression-unsupported = Les règles ne peuvent pas utiliser « { $value } ».
problem-expression-unrepeatable = Une règle ne peut ni lire l’heure ni recourir au hasard. Pour le jour de la vente, utilisez « date ».
problem-expression-unknown-function = La fonction « { $value } » n’existe pas. Fonctions : { $known }.
problem-expression-arguments =
    { $count ->
        [one] « { $value } » attend { $count } valeur.
       *[other] « { $value } » attend { $count } valeurs.
    }
problem-expression-wrong-type = { $value } est { $found }, alors qu’il faut { $wanted }.
problem-expression-not-comparable = C’est { $found }, qui ne se compare pas de cette façon.
problem-expression-too-complex = L’expression est trop complexe. Elle est limitée à { $operators } opérateurs et { $depth } niveaux de parenthèses. Essayez une table de décision.
problem-one-effect = Choisissez l’un de ces effets, et utilisez une seconde règle pour l’autre : { $keys }.
problem-all-needs-percent = Seul un pourcentage peut s’appliquer à tous les prix à la fois.
problem-outcome-needs = Il faut aussi renseigner « { $key } ».
problem-value-or-expression = Indiquez soit « value », soit « expression ».
problem-eligibility-has-no-outcome = Une règle d’éligibilité ne comporte que sa condition, qui doit être remplie.
problem-event-rule-has-no-links = Une règle d’événement porte sur son déclencheur. Nommez les offres dans sa condition.
problem-rule-needs-trigger = Choisissez le déclencheur auquel la règle répond.
problem-rule-needs-condition = Indiquez qui peut acheter : la règle n’a pas encore de condition.
problem-rule-needs-outcome = Indiquez ce que fait la règle.
problem-row-needs-outcome = Indiquez ce que fait la ligne { $row } de la table.
problem-table-needs-rows = La table n’a pas encore de lignes.
problem-paste-unknown-column = Indiquez ce que contient cette colonne, ou ignorez-la.
problem-paste-ambiguous-name = Plusieurs objets s’appellent « { $value } » : { $objects }. Utilisez le code.
problem-paste-unclear-currency = La devise de « { $value } » est ambiguë. Indiquez son code, ou ajoutez une colonne de devise.
problem-paste-disagrees = « { $value } » contredit la colonne « { $key } ».

## Declarations

problem-bad-declared-name = « { $value } » ne peut pas servir de nom ici. Utilisez au plus 60 caractères (minuscules de a à z, chiffres et _), commencez par une lettre et évitez les mots comme « and ».
problem-choices-unused = Seuls un texte ou une liste peuvent proposer des choix ou renvoyer à un type, mais pas les deux à la fois.
problem-declaration-in-use = Cela rendrait { $name } inutilisable : { $cause }

## The checker

problem-never-holds = La condition de « { $rule } » ne peut jamais être remplie pendant la validité de la règle.
problem-nobody-eligible = La condition de « { $rule } » ne peut jamais être remplie : personne ne pourrait acheter.
problem-row-never-matches = La ligne { $row } de « { $rule } » ne peut correspondre à aucun cas.
problem-row-unreachable =
    { $count ->
        [one] La ligne { $row } de « { $rule } » n’est jamais atteinte : la ligne { $rows } couvre déjà tous ses cas.
       *[other] La ligne { $row } de « { $rule } » n’est jamais atteinte : les lignes { $rows } couvrent déjà tous ses cas.
    }
problem-rows-overlap =
    { $count ->
        [one] La ligne { $row } de « { $rule } » chevauche la ligne { $rows }, qui l’emporte quand les deux correspondent.
       *[other] La ligne { $row } de « { $rule } » chevauche les lignes { $rows }, qui l’emportent quand elles correspondent aussi.
    }
problem-rows-add-up =
    { $count ->
        [one] La ligne { $row } de « { $rule } » chevauche la ligne { $rows }. Quand les deux correspondent, les deux s’appliquent.
       *[other] La ligne { $row } de « { $rule } » chevauche les lignes { $rows }. Quand plusieurs correspondent, elles s’appliquent toutes.
    }
problem-code-not-in-catalogue = « { $rule } » teste « { $value } », qui n’est pas un code du catalogue.
problem-events-may-circle = Des événements peuvent tourner en boucle à travers ces règles : { $rules }.
problem-impossible-to-sell = Aucun panier ne permet de vendre { $name }. { $cause } Règles en cause : { $rules }.
problem-requirement-not-on-sale = Il lui faut « { $other } », qui n’est pas en vente.
problem-no-choice-works = Aucun choix parmi ces éléments ne respecte toutes les règles : { $group }.
problem-no-price-to-change = Aucune des offres de « { $rule } » n’a de prix de ce type, de ce nom et dans cette devise.
problem-amount-in-any-currency = « { $rule } » comporte un montant sans devise : le même nombre s’applique donc dans chacune des devises de ses offres.
problem-set-price-is-total = « { $rule } » fixe le total d’un prix qui compte des unités. Choisissez « Par unité » s’il s’agit d’un prix unitaire.
problem-wrong-operation = « { $key } » n’agit que sur ces opérations, que la condition de « { $rule } » exclut : { $operations }.
problem-rule-unfinished = La règle « { $rule } » n’est pas prête : { $cause }
problem-check-incomplete = Il y a trop de cas pour les vérifier tous ; certains avertissements peuvent donc manquer.

## Running a rule

problem-rule-failed = La règle « { $rule } » a échoué : { $cause }
problem-fact-missing = Il lui faut la donnée « { $title } », qui n’a pas été fournie.
problem-division-by-zero = Elle effectue une division par zéro.
problem-no-result = Un calcul n’a pas de résultat : un nombre est trop grand, ou une date est hors limites.
problem-amount-empty = Le montant « { $value } » est vide.
problem-amount-out-of-range = « { $key } » donne { $amount }, ce qui est impossible.
problem-not-valid-yet = Sa validité ne commence que le { $date }.
problem-no-longer-valid = Sa validité a pris fin le { $date }.
problem-row-refuses = La ligne { $row } de la table de la règle s’y oppose.
problem-no-row-matches = Aucune ligne de sa table ne correspond.
problem-other-currency = Elle vise les prix en { $currency }.
problem-no-such-price = L’offre n’a aucun prix visé par cette règle.
problem-set-aside-by = Elle n’est pas cumulable avec « { $rule } », qui est prioritaire.
problem-partly-set-aside-by = Sur certains prix ou certaines périodes, elle cède la place à « { $rule } ».
problem-applies-later = Elle s’applique à partir de la période { $period }, lorsque « { $rule } » a pris fin.
problem-other-operation = Elle n’a aucun effet sur cette opération.
problem-event-cycle = Le même événement serait émis sans fin : { $path }.
problem-events-too-deep = Les événements peuvent s’enchaîner au plus { $max } fois : { $path }.
problem-too-many-events = Un événement peut en entraîner au plus { $max }.

## Selling

problem-id-or-code = Désignez l’offre soit par « id », soit par « code ».
problem-no-such-offering = Aucune offre n’a le code « { $value } ».
problem-not-an-offering = { $name } n’est pas une offre.
problem-not-on-sale = Cette offre n’est pas en vente : son statut est « { $state } ».
problem-no-price-in = Cette offre n’a pas de prix en { $currency }.
problem-not-in-channel = Cette offre n’est pas vendue sur ce canal.
problem-not-for-segment = Cette offre n’est pas destinée à ce segment.
problem-not-in-place = Cette offre n’est pas vendue dans ce lieu.
problem-may-not-use-drafts = Votre rôle ne permet pas d’inclure les brouillons.
problem-unknown-in-catalogue = « { $value } » ne figure pas dans le catalogue.
problem-usage-unpriced = Aucun prix n’a ici le nom ou l’unité « { $value } ».
problem-over-limit = La limite pour « { $name } » est de { $max } par client, et le total serait de { $count }.
problem-cannot-buy = Impossible d’acheter « { $name } ». { $cause }
problem-has-it-already = Le client l’a déjà.
problem-not-recommended = L’offre « { $name } » est écartée. { $cause }
problem-requires = « { $subject } » nécessite « { $other } ».{ $message } (Règle « { $rule } »)
problem-excludes = « { $subject } » n’est pas compatible avec « { $other } ».{ $message } (Règle « { $rule } »)
problem-substitutes = « { $subject } » remplace « { $other } » : il est donc impossible d’avoir les deux.{ $message } (Règle « { $rule } »)
problem-only-with = « { $subject } » n’est pas compatible avec « { $other } », mais seulement avec : { $allowed }.{ $message } (Règle « { $rule } »)
problem-choose-more = « { $subject } » nécessite au moins { $limit } de ces éléments, et en compte { $count } : { $group }.{ $message } (Règle « { $rule } »)
problem-choose-fewer = « { $subject } » autorise au plus { $limit } de ces éléments, et en compte { $count } : { $group }.{ $message } (Règle « { $rule } »)
problem-badly-composed = Dans { $name } : { $cause }
problem-sample-not-quoted = Aucun devis n’a pu être établi pour { $name }. { $cause }
problem-impact-withheld = Ce que paieraient les clients n’est pas affiché, car vos rôles ne peuvent pas voir les offres ou leurs prix.

## Governance

problem-rule-says = { $message } (Règle « { $rule } »)
problem-rule-refuses = La règle « { $rule } » ne le permet pas.
problem-fill-failed = Une règle remplit un champ avec une valeur qui ne convient pas : { $cause }
problem-governance-needs-approver = Seuls ces rôles peuvent mettre fin à une règle de gouvernance : { $roles }.
problem-baseline-changed = Une autre version a été mise en vente depuis la soumission de l’objet { $name } ; une nouvelle approbation est donc requise. { $cause }
problem-needs-approver = Approbation requise de la part de : { $who }. (Règle « { $rule } »)
