## Changing many objects at once

ui-bulk = Edición masiva
ui-bulk-title =
    { $count ->
        [one] Cambiar el único resultado
       *[other] Cambiar los { $count } resultados
    }
ui-bulk-help = Subir precios, fijar un campo, vincular o enviar.
ui-bulk-ended = Las versiones retiradas, vencidas, canceladas o archivadas no se tocan.
ui-bulk-change = Cambio
ui-bulk-kind-raise_prices = Subir o bajar precios
ui-bulk-kind-set = Fijar un campo
ui-bulk-kind-link = Añadir un vínculo
ui-bulk-kind-unlink = Quitar un vínculo
ui-bulk-kind-submit = Enviar a aprobación
ui-bulk-kind-add_to_release = Añadir a una publicación
ui-bulk-kind-retire_in_release = Retirar con una publicación
ui-bulk-percent = En
ui-bulk-percent-help = Un número negativo los baja.
ui-bulk-rounding = Redondeo
ui-bulk-exact = A la moneda más pequeña
ui-bulk-whole = Importes enteros
ui-bulk-ending = Terminar en { $digits }
ui-bulk-direction = Sentido
ui-bulk-round-up = Hacia arriba
ui-bulk-round-nearest = Al más cercano
ui-bulk-round-down = Hacia abajo
ui-bulk-prices = Qué precios
ui-bulk-field = Campo
ui-bulk-value = Valor nuevo
ui-bulk-value-help = Déjelo vacío para borrar el campo.
ui-bulk-link = Vínculo
ui-bulk-choose = Elegir
ui-bulk-preview = Vista previa
ui-bulk-changed = Por cambiar: { $count }
ui-bulk-unchanged = Sin cambios: { $count }
ui-bulk-refused = Rechazados: { $count }
ui-bulk-new-versions = A la venta, por lo que reciben una nueva versión en borrador: { $count }
ui-bulk-skip = Omitir los rechazados
ui-bulk-apply = Aplicar a { $count }
ui-bulk-done =
    { $count ->
        [one] Se cambió { $count } objeto.
       *[other] Se cambiaron { $count } objetos.
    }
ui-bulk-undone = Se deshizo el cambio.
ui-cells = Editar celdas
ui-cells-help = Escriba en la lista o pegue desde una hoja de cálculo.
ui-cells-count =
    { $count ->
        [one] { $count } celda cambiada y aún sin guardar.
       *[other] { $count } celdas cambiadas y aún sin guardar.
    }
ui-cells-left-over = Celdas pegadas fuera de la lista o en una columna fija, que se omitieron: { $count }
