## Duplicating and restoring

ui-duplicate = Dupliquer
ui-duplicate-name = { $name } (copie)
ui-duplicate-help = Un nouveau brouillon avec son propre code. Il partage ses composants avec l’original.
ui-duplicate-made = Voici la copie.
ui-duplicate-left-out = Non repris, ou seulement en partie : { $labels }.
ui-restore = Restaurer comme nouveau brouillon
ui-restore-in-place = Restaurer
ui-restored = Restauré.
ui-restored-as = Restauré comme brouillon, version { $version }.

## Comparing side by side

ui-side-open = Comparer à d’autres
ui-side-title = Côte à côte
ui-side-help = Ajoutez-en d’autres pour voir les différences.
ui-side-only-differences = Différences seulement
ui-side-differs = diffère
