## Changing many objects at once

ui-bulk = Modifier en masse
ui-bulk-title =
    { $count ->
        [one] Modifier l’unique résultat
       *[other] Modifier les { $count } résultats
    }
ui-bulk-help = Augmenter les prix, définir un champ, lier ou soumettre.
ui-bulk-ended = Les versions retirées, expirées, annulées ou archivées ne sont pas touchées.
ui-bulk-change = Modification
ui-bulk-kind-raise_prices = Augmenter ou baisser les prix
ui-bulk-kind-set = Définir un champ
ui-bulk-kind-link = Ajouter un lien
ui-bulk-kind-unlink = Supprimer un lien
ui-bulk-kind-submit = Soumettre à approbation
ui-bulk-kind-add_to_release = Ajouter à une publication
ui-bulk-kind-retire_in_release = Retirer avec une publication
ui-bulk-percent = De
ui-bulk-percent-help = Un nombre négatif les baisse.
ui-bulk-rounding = Arrondi
ui-bulk-exact = À la plus petite pièce
ui-bulk-whole = Montants entiers
ui-bulk-ending = Finir par { $digits }
ui-bulk-direction = Sens
ui-bulk-round-up = Vers le haut
ui-bulk-round-nearest = Au plus proche
ui-bulk-round-down = Vers le bas
ui-bulk-prices = Quels prix
ui-bulk-field = Champ
ui-bulk-value = Nouvelle valeur
ui-bulk-value-help = Laissez vide pour effacer le champ.
ui-bulk-link = Lien
ui-bulk-choose = Choisir
ui-bulk-preview = Aperçu
ui-bulk-changed = À modifier : { $count }
ui-bulk-unchanged = Inchangés : { $count }
ui-bulk-refused = Refusés : { $count }
ui-bulk-new-versions = En vente, donc avec une nouvelle version en brouillon : { $count }
ui-bulk-skip = Ignorer ceux qui sont refusés
ui-bulk-apply = Appliquer à { $count }
ui-bulk-done =
    { $count ->
        [one] { $count } objet a été modifié.
       *[other] { $count } objets ont été modifiés.
    }
ui-bulk-undone = La modification a été annulée.
ui-cells = Modifier les cellules
ui-cells-help = Saisissez dans la liste, ou collez depuis un tableur.
ui-cells-count =
    { $count ->
        [one] { $count } cellule modifiée, pas encore enregistrée.
       *[other] { $count } cellules modifiées, pas encore enregistrées.
    }
ui-cells-left-over = Cellules collées hors de la liste ou sur une colonne fixe, et donc ignorées : { $count }
