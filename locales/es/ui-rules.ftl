## Values

ui-rule-choose = Elegir…
ui-rule-add-value = Agregar…
ui-rule-type-value = Escriba y pulse Intro
ui-rule-use-code = Usar «{ $code }» como código
ui-rule-and = y
ui-rule-range-from = { $label }, desde
ui-rule-range-to = { $label }, hasta

## Kinds

ui-rule-kind-help = ¿Qué debe hacer esta regla?
ui-rule-kind-change-help = Se quitará lo que no encaje en el nuevo tipo. Puede recuperarlo con «Deshacer».
ui-rule-change-kind = Cambiar el tipo
ui-rule-about-pricing = Baja un precio o agrega volumen incluido.
ui-rule-about-eligibility = Indica quién puede comprar.
ui-rule-about-relationship = Indica qué se combina con qué.
ui-rule-about-recommendation = Sugiere qué más comprar.
ui-rule-about-governance = Controla los cambios del catálogo.
ui-rule-about-event = Responde a un evento de otro sistema.
ui-rule-example-pricing = 10 % de descuento para clientes menores de 26 años
ui-rule-example-eligibility = Contratos largos solo para adultos
ui-rule-example-relationship = La fibra requiere un router
ui-rule-example-recommendation = Ofrecer TV a los clientes de fibra
ui-rule-example-governance = Una bajada de precio de más del 20 % requiere la aprobación del responsable
ui-rule-example-event = 30 minutos extra al comprar un segundo plan
ui-rule-scope = Se aplica a
ui-rule-scope-all = Todo el catálogo
ui-rule-scope-limit = Limitar a…
ui-rule-message-eligibility = Motivo para quien no puede comprar
ui-rule-message-relationship = Explicación cuando se incumple la regla
ui-rule-message-recommendation = Motivo para el cliente
ui-rule-message-governance = Mensaje para quien hace el cambio
ui-rule-message_help-eligibility = Por ejemplo: «Para este contrato hay que tener al menos 18 años».
ui-rule-message_help-relationship = Por ejemplo: «La fibra solo funciona con nuestro router».
ui-rule-message_help-recommendation = Si se deja en blanco, se muestra el nombre de la regla.
ui-rule-message_help-governance = Se muestra al denegar un cambio y se registra con las decisiones automáticas.

## Conditions

ui-rule-when = Cuando
ui-rule-when-eligible = Quién puede comprar
ui-rule-when-always = Siempre
ui-rule-when-anyone = Cualquiera, hasta que agregue una condición
ui-rule-builder = Editor visual
ui-rule-expression = Expresión
ui-rule-expression-help = Ctrl+Espacio muestra los datos y las funciones. Escriba los textos y las fechas entre comillas dobles (").
ui-rule-completions = Sugerencias
ui-rule-finish-lines = Hay una condición sin terminar en el editor visual. Complétela o quítela para ver la expresión.
ui-rule-junction = Cómo se combinan las condiciones
ui-rule-junction-all = Todas estas
ui-rule-junction-any = Alguna de estas
ui-rule-junction-none = Ninguna de estas
ui-rule-add-line = Agregar condición
ui-rule-add-group = Agregar grupo
ui-rule-remove-line = Quitar la condición sobre { $fact }
ui-rule-remove-group = Quitar grupo
ui-rule-find-fact = Buscar un dato o una característica
ui-rule-operator-of = Comparación para { $fact }
ui-rule-value-of = Valor para { $fact }

## Outcomes

ui-rule-then = Entonces
ui-rule-then-eligible = Solo pueden comprar quienes cumplan la condición.
ui-rule-table-eligible = Quien no coincida con ninguna fila no puede comprar.
ui-rule-outcome-form = Forma del resultado
ui-rule-one-outcome = Un resultado
ui-rule-no-table = Solo la condición
ui-rule-table = Tabla
ui-rule-effect = Efecto
ui-rule-add-effect = Agregar resultado
ui-rule-add-otherwise = Agregar qué ocurre en caso contrario
ui-rule-refuse-help = El cambio se detiene y se muestra el mensaje de abajo.
ui-rule-calculate = Calcular con una expresión
ui-rule-choose-field-first = Elija primero el campo.
ui-rule-choose-event-first = Elija primero el evento.
ui-rule-source-carried = Como en el evento de origen
ui-rule-source-fixed = Un valor fijo
ui-rule-source-fact = Igual que { $fact }
ui-rule-default-applies_to = El precio principal
ui-rule-default-currency = Cualquier moneda
ui-rule-default-periods = Sin límite
ui-rule-default-price = Cualquier nombre
ui-rule-default-score = La prioridad

## Decision tables

ui-rule-table-dropped = Se quitó la tabla. Puede recuperarla con «Deshacer».
ui-rule-policy = Qué filas cuentan
ui-rule-policy-first = Cuenta la primera fila que coincida
ui-rule-policy-collect = Cuentan todas las filas que coincidan
ui-rule-shared = Para todas las filas
ui-rule-any = Cualquiera
ui-rule-match-any = Aceptar cualquier valor
ui-rule-clear-cell = Borrar
ui-rule-cell-done = Listo
ui-rule-row = Fila
ui-rule-row-number = Fila { $row }
ui-rule-column-number = Columna { $column }
ui-rule-rows =
    { $count ->
        [one] { $count } fila
       *[other] { $count } filas
    }
ui-rule-row-actions = Acciones de la fila { $row }
ui-rule-move-up = Mover arriba
ui-rule-move-down = Mover abajo
ui-rule-duplicate-row = Duplicar
ui-rule-add-row = Agregar fila
ui-rule-add-input = Agregar columna de condición
ui-rule-add-output = Agregar columna de resultado
ui-rule-remove-column = Quitar la columna { $name }
ui-rule-paste = Pegar desde una hoja de cálculo
ui-rule-paste-cells = Celdas
ui-rule-paste-help = Copie las celdas con sus encabezados. Una celda puede decir «menos de 26», «5–9», «10+» o «excepto Web». Si está vacía, coincide con cualquier valor.
ui-rule-paste-heading = La primera fila contiene los encabezados
ui-rule-paste-mode-append = Agregar debajo de las filas existentes
ui-rule-paste-mode-replace = Reemplazar la tabla
ui-rule-paste-add = Agregar filas
ui-rule-paste-replace = Reemplazar filas
ui-rule-paste-read =
    { $count ->
        [one] Hay { $count } fila lista.
       *[other] Hay { $count } filas listas.
    }
ui-rule-leave-out = Omitir
ui-rule-more-problems = Y { $count } más.

## Beside the form

ui-rule-summary = En palabras sencillas
ui-rule-summary-no-kind = Elija un tipo y verá aquí la regla explicada.
ui-rule-summary-unfinished = El resumen volverá cuando todos los valores estén completos y sean válidos.
ui-rule-try = Probar
ui-rule-try-title = Probar «{ $name }»
ui-rule-delete = Eliminar
ui-rule-delete-text = Se eliminará definitivamente.
ui-rule-deleted = Se eliminó «{ $name }»
ui-rule-not-shown = Se puede ver en el editor
