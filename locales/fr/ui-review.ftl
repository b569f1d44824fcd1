## What a launch would do

ui-impact = Impact
ui-impact-who = Client type
ui-impact-before = Avant
ui-impact-after = Après
ui-impact-change = Écart
ui-impact-not-on-sale = Pas en vente
ui-impact-term = { $amount } sur la durée
ui-impact-none = Ni le prix ni l’éligibilité d’aucun client type ne change.
ui-impact-no-customers = Enregistrez des clients types dans le simulateur pour voir ici ce que chacun paierait.
ui-impact-partial = Cela concerne { $total } offres, dont { $quoted } seulement ont été chiffrées.
ui-impact-holdings =
    { $count ->
        [one] Cette offre en vente contient ce qui change et en garde la version actuelle :
       *[other] Ces { $count } offres en vente contiennent ce qui change et en gardent la version actuelle :
    }

## A resubmission

ui-since = Depuis le dernier examen
ui-since-rejected = Rejet par { $name } · { $when }
ui-since-approved = Approbation par { $name } · { $when }
ui-since-nothing = Rien n’a changé depuis.

## Approving several at once

ui-several = En approuver plusieurs
ui-several-all = Les { $count }
ui-several-oldest = Les { $count } plus anciens
ui-several-confirm = Approuver ({ $count })
ui-several-left-out = Celui-ci est laissé de côté.
ui-several-reason = Motif
ui-several-done = Approuvés : { $count }
ui-several-signed = Approuvés : { $count }. Signés, en attente d’autres personnes : { $waiting }.
ui-threads = Commentaires
ui-thread-start = Commenter un champ
ui-thread-on = Commenter { $label }
ui-thread-text = Votre commentaire
ui-thread-send = Envoyer
ui-thread-reply = Répondre
ui-thread-resolve = Résoudre
ui-thread-reopen = Rouvrir
ui-thread-resolved = Résolu par { $name }
