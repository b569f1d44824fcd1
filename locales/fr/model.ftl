### Names from the standard model, read by both the core and the UI.

## Types

type-offering = Offre
type-offering-plural = Offres
type-bundle = Pack
type-bundle-plural = Packs
type-product = Produit
type-product-plural = Produits
type-resource = Ressource
type-resource-plural = Ressources
type-category = Catégorie
type-category-plural = Catégories
type-channel = Canal
type-channel-plural = Canaux
type-market_segment = Segment de marché
type-market_segment-plural = Segments de marché
type-place = Lieu
type-place-plural = Lieux
type-line_of_business = Secteur d’activité
type-line_of_business-plural = Secteurs d’activité
type-rule = Règle
type-rule-plural = Règles
type-sample_customer = Client type
type-sample_customer-plural = Clients types
type-scenario = Scénario
type-scenario-plural = Scénarios
group-rules = Règles
group-catalogue = Catalogue
group-market = Marché

## Fields

field-name = Nom
field-code = Code
field-description = Description
field-internal_notes = Notes internes
field-characteristics = Caractéristiques
field-value = Valeur
field-valid_from = Début de validité
field-valid_to = Fin de validité
field-prices = Prix
field-commitment_term = Durée d’engagement
field-trial = Période d’essai
field-sla = SLA
field-availability_target = Objectif de disponibilité (%)
field-auto_renew = Renouvellement automatique
field-payment_methods = Moyens de paiement
field-brand = Marque
field-max_per_customer = Limite par client
field-cost = Coût
field-facing = Visibilité
field-allowance = Volume inclus
field-country = Pays
field-rule_kind = Type de règle
field-trigger = Déclencheur
field-when = Condition
field-then = Résultat
field-otherwise = Sinon
field-table = Table de décision
field-message = Message
field-priority = Priorité
field-stacking = Cumul avec d’autres remises
field-stack_group = Groupe de remises
field-enforced = Contrôle
field-situation = Client et vente
field-basket = Panier
field-offering = Offre
field-quantity = Quantité
field-eligible = Éligible
field-recurring = Récurrent
field-one_time = Ponctuel
field-term = Sur la durée d’engagement
field-basket_valid = Le panier peut être vendu
field-recommended = Recommandations
help-message = S’affiche lorsque la règle refuse ou recommande quelque chose.
help-priority = Les nombres les plus élevés passent en premier. Par défaut : 0.
help-stacking = Par défaut, la remise se cumule avec les autres.
help-stack_group = Parmi les règles d’un même groupe, seule la première s’applique.
help-enforced = Limitez le contrôle aux paniers si une autre offre peut fournir l’élément requis.
help-basket = Un résultat laissé vide n’est pas comparé.
help-recommended = Toutes, dans l’ordre.
help-code = Si le champ reste vide, un code est généré.
help-internal_notes = Jamais visibles des clients ni du service client.
help-valid_to = Le dernier jour. L’expiration a lieu à la fin de ce jour (UTC).
help-cost = Ce que cela vous coûte chaque mois.
help-facing = Visible du client, ou seulement du réseau.

## Built-in fields

field-state = Statut
field-version = Version
field-price = Prix
field-currency = Devise
field-period = Période de facturation
field-kind = Type de prix
field-model = Modèle tarifaire
field-updated_at = Mise à jour
field-updated_by = Modifié par
target-characteristic = Conserver comme caractéristique
target-ignore = Ignorer

## Links

link-offerings = Offres
link-bundles = Packs
link-products = Produits
link-resources = Ressources
link-categories = Catégories
link-channels = Canaux
link-market_segments = Segments de marché
link-places = Lieux
link-line_of_business = Secteur d’activité
link-parent = Appartient à

## Choices

choice-kind-pricing = Tarification
choice-kind-eligibility = Éligibilité
choice-kind-relationship = Compatibilité
choice-kind-recommendation = Recommandation
choice-kind-governance = Gouvernance
choice-kind-event = Événement
choice-stacking-stack = Se cumule avec les autres
choice-stacking-last = Bloque celles de priorité inférieure
choice-stacking-exclusive = Non cumulable
choice-enforced-always = À la composition et dans les paniers
choice-enforced-basket = Dans les paniers uniquement
choice-sla-standard = Standard
choice-sla-enhanced = Renforcé
choice-sla-premium = Premium
choice-payment_methods-direct_debit = Prélèvement
choice-payment_methods-card = Carte bancaire
choice-payment_methods-invoice = Facture
choice-payment_methods-prepaid = Prépayé
choice-facing-customer = Côté client
choice-facing-resource = Côté ressource

## Units. Each takes $count.

unit-day =
    { $count ->
        [one] jour
       *[other] jours
    }
unit-month =
    { $count ->
        [one] mois
       *[other] mois
    }
unit-year =
    { $count ->
        [one] an
       *[other] ans
    }
unit-MB = Mo
unit-GB = Go
unit-TB = To
unit-minute =
    { $count ->
        [one] minute
       *[other] minutes
    }
unit-message =
    { $count ->
        [one] SMS
       *[other] SMS
    }
unit-mbps = Mbit/s
unit-item =
    { $count ->
        [one] article
       *[other] articles
    }

## Sections

section-basics = Général
section-composition = Composition
section-prices = Prix
section-terms = Conditions contractuelles
section-characteristics = Caractéristiques
section-market = Marché
section-validity = Validité
section-rule = Règle
section-situation = Client et vente
section-expected = Résultats attendus
section-internal = Interne

## Completeness

check-price = Un prix
check-bundle-or-product = Un pack ou un produit
check-product = Un produit
check-resource = Une ressource
check-description = Une description
check-category = Une catégorie
check-channel = Un canal de vente
check-rule_kind = Le type de règle
check-facing = La visibilité (client ou ressource)

## States

state-in_progress = En cours
state-pending_approval = À approuver
state-approved = Approuvé
state-rejected = Rejeté
state-cancelled = Annulé
state-inactive = Inactif
state-validate_for_launch = En validation
state-active = Actif
state-suspended = Suspendu
state-retired = Retiré de la vente
state-expired = Expiré
state-archived = Archivé
state-scheduled = Programmé
state-rolled_back = Défait

## Actions

action-submit = Soumettre à approbation
action-withdraw = Retirer la soumission
action-approve = Approuver
action-reject = Rejeter
action-rework = Retravailler
action-cancel = Annuler définitivement
action-resubmit = Renvoyer en approbation
action-deactivate = Désactiver
action-validate = Valider avant lancement
action-launch = Lancer
action-suspend = Suspendre
action-retire = Retirer de la vente
action-expire = Faire expirer
action-reinstate = Réactiver
action-archive = Archiver
action-clone = Cloner en nouvelle version
action-unschedule = Déprogrammer
action-roll_back = Revenir en arrière

## Audit trail

event-create = Création
event-update = Modification
event-new_version = Nouvelle version ouverte
event-clone = Clonage
event-delete = Suppression
event-submit = Soumission envoyée
event-withdraw = Soumission retirée
event-approve = Approbation accordée
event-sign_off = Approbation accordée, d’autres restent attendues
event-reject = Soumission rejetée
event-rework = Réouverture pour modification
event-cancel = Annulation
event-resubmit = Renvoi en approbation
event-deactivate = Désactivation
event-validate = Envoi en validation avant lancement
event-launch = Lancement effectué
event-schedule = Lancement programmé
event-unschedule = Lancement déprogrammé
event-launch_failed = Échec du lancement
event-suspend = Suspension
event-reinstate = Réactivation
event-return_held = Réactivation différée
event-retire = Retrait de la vente
event-expire = Expiration
event-expiry_held = Expiration différée
event-archive = Archivage
event-join_release = Ajout à une publication
event-leave_release = Retrait d’une publication
event-comment = Commentaire ajouté
event-comment_resolve = Commentaire résolu
event-comment_reopen = Commentaire rouvert
event-release_create = Publication créée
event-release_update = Publication modifiée
event-release_submit = Publication soumise
event-release_withdraw = Soumission de la publication retirée
event-release_approve = Publication approuvée
event-release_sign_off = Publication approuvée, d’autres approbations restent attendues
event-release_reject = Publication rejetée
event-release_rework = Publication rouverte
event-release_schedule = Publication programmée
event-release_unschedule = Publication déprogrammée
event-release_launch = Publication lancée
event-release_launch_failed = Échec du lancement de la publication
event-release_roll_back = Retour arrière de la publication
event-release_cancel = Publication annulée
event-user_create = Utilisateur ajouté
event-user_update = Utilisateur modifié
event-token_create = Jeton d’API créé
event-token_revoke = Jeton révoqué
event-password_set = Mot de passe défini
event-upload = Catalogue transféré
event-declarations_update = Attributs client ou déclencheurs modifiés
event-settings_update = Paramètres modifiés

## Roles

role-admin = Administrateur
role-product_manager = Chef de produit
role-approver = Approbateur
role-lob_owner = Responsable de secteur d’activité
role-network_ops = Exploitation réseau
role-order_management = Gestion des commandes
role-customer_care = Service client
role-self_care = Espace client
role-billing = Facturation
