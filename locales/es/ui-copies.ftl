## Duplicating and restoring

ui-duplicate = Duplicar
ui-duplicate-name = { $name } (copia)
ui-duplicate-help = Un borrador nuevo con su propio código. Comparte sus partes con el original.
ui-duplicate-made = Este es el duplicado.
ui-duplicate-left-out = No se ha traído, o solo en parte: { $labels }.
ui-restore = Restaurar como borrador nuevo
ui-restore-in-place = Restaurar
ui-restored = Restaurado.
ui-restored-as = Restaurado como borrador, versión { $version }.

## Comparing side by side

ui-side-open = Comparar con otros
ui-side-title = Comparación
ui-side-help = Añada otros para ver en qué se diferencian.
ui-side-only-differences = Solo diferencias
ui-side-differs = difiere
