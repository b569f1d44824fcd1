## The customer

ui-sim-currency = Moneda
ui-sim-own-currency = La de la oferta
ui-sim-usage = Consumo
ui-sim-usage-of = Consumo: { $name }
ui-sim-usage-new = Nuevo consumo
ui-sim-usage-new-help = El nombre o la unidad de un precio por consumo, como GB.
ui-sim-add = Agregar
ui-sim-anyone = Sin elegir
ui-sim-reset = Restablecer
ui-sim-needed = Una regla necesita este dato.
ui-sim-customer-update = Guardar cambios
ui-sim-customer-save = Guardar como nuevo cliente de ejemplo
ui-sim-customer-save-help = Sus colegas también podrán elegir este cliente. La fecha no se guarda.
ui-sim-list-empty = Cree uno aquí o guárdelo desde el simulador.

## The simulator

ui-sim = Simulador
ui-sim-open = Abrir en el simulador
ui-sim-tab-customer = Cliente
ui-sim-tab-event = Evento
ui-sim-tab-change = Cambio en el catálogo
ui-sim-drafts = Incluir borradores
ui-sim-edition-live = Se muestra el catálogo activo
ui-sim-edition-drafts = Se muestran los últimos borradores como si estuvieran activos
ui-sim-result = Resultado
ui-sim-unread = No se pudo leer un número. Corríjalo para continuar.
ui-sim-stale = Los resultados mostrados corresponden a los valores anteriores.
ui-sim-errors =
    { $count ->
        [one] Falló una regla, así que este resultado no es fiable.
       *[other] Fallaron { $count } reglas, así que este resultado no es fiable.
    }
ui-sim-status-fired = Aplicada
ui-sim-status-not_fired = No aplicada
ui-sim-status-passed = Cumplida
ui-sim-status-refused = Deniega
ui-sim-status-set_aside = Descartada
ui-sim-status-error = Con error
ui-sim-rule-for = para { $name }
ui-sim-rows =
    { $count ->
        [one] fila { $rows }
       *[other] filas { $rows }
    }
ui-sim-no-rules = Ninguna regla afecta a este caso.

## Offerings and the basket

ui-sim-search = Buscar ofertas
ui-sim-no-offerings = No hay ofertas a la venta. Incluya los borradores para probar las que aún no se han lanzado.
ui-sim-page = { $from }–{ $to } de { $total }
ui-sim-previous = Página anterior
ui-sim-next = Página siguiente
ui-sim-eligible = Elegible
ui-sim-ineligible = No elegible
ui-sim-undecided = No se pudo determinar
ui-sim-put-in = Agregar { $name } al carrito
ui-sim-take-out = Quitar { $name } del carrito
ui-sim-follow = Seguir la recomendación de { $name }
ui-sim-no-recommendations = No hay recomendaciones.
ui-sim-instead = en lugar de { $names }
ui-sim-selling-up_sell = como mejora
ui-sim-selling-cross_sell = como complemento
ui-sim-basket-empty = El carrito está vacío
ui-sim-basket-empty-text = Agregue una oferta para ver su precio paso a paso, su costo en todo el plazo y las reglas que los determinan.
ui-sim-basket-valid = Este carrito se puede vender.
ui-sim-basket-invalid = Este carrito no se puede vender.
ui-sim-basket-open = No se pudo determinar si este carrito se puede vender.
ui-sim-basket-rules = Reglas de relación y de recomendación
ui-sim-replaces = «{ $by }» reemplaza la suscripción a «{ $held }».
ui-sim-without-failed = Estos importes no tienen en cuenta la regla que falló.
ui-sim-list-price = Precio de lista
ui-sim-final-price = Precio final
ui-sim-schedule = Mes a mes
ui-sim-schedule-chart = Gráfico del costo de cada mes. Las cifras aparecen a continuación.
ui-sim-every-month = Mostrar todos los meses
ui-sim-month = Mes
ui-sim-from = Desde
ui-sim-phase = Fase
ui-sim-phase-trial = Prueba
ui-sim-phase-discount = Descuento
ui-sim-phase-regular = Normal
ui-sim-amount-recurring = Recurrente
ui-sim-amount-one_time = Pago único
ui-sim-amount-usage = Consumo
ui-sim-amount-total = Total
ui-sim-until = hasta el { $date }
ui-sim-in-month = mes { $from }
ui-sim-in-months = meses { $from }–{ $to }
ui-sim-a-month = { $amount } al mes
ui-sim-term-total = Total del plazo

## Events and catalogue changes

ui-sim-actions = Acciones
ui-sim-no-actions = Este evento no requiere ninguna acción.
ui-sim-event-title = Evento { $number }: { $name }
ui-sim-raised-by = Generado por { $event }
ui-sim-no-triggers = No hay disparadores
ui-sim-no-triggers-text = Un administrador los define en Configuración.
ui-sim-change = El cambio
ui-sim-subject-choose = Elegir un objeto
ui-sim-subject-none = Si no elige ninguno, el cambio se hace en una oferta nueva y vacía.
ui-sim-subject-compared = Se compara con lo que está a la venta. No se guarda nada.
ui-sim-suppose = Qué pasaría si…
ui-sim-suppose-help = Esto es lo que leen las reglas. Cambie un valor para ver qué harían.
ui-sim-suppose-none = Las reglas no leen nada más sobre este cambio.
ui-sim-real-values = Usar los valores reales
ui-sim-change-allowed = Ninguna regla deniega este cambio.
ui-sim-change-refused = Este cambio se denegaría.
ui-sim-change-stopped = Este cambio quedaría detenido hasta que se corrija la regla.
ui-sim-fills = Campos completados por reglas

## Scenarios

ui-scenario-save = Guardar como escenario
ui-scenario-save-help = Conserva este cliente y este carrito, y espera los resultados que ve ahora.
ui-scenario-save-drafts = Espera los resultados que ve ahora, que incluyen borradores. En el catálogo activo puede fallar hasta que se lancen.
ui-scenario-update = Actualizar los resultados esperados
ui-scenario-update-help = Guarda el cliente, el carrito y los resultados mostrados.
ui-scenario-close = Cerrar el escenario
ui-scenario-passed = Superado
ui-scenario-failed = Fallido
ui-scenario-broken = No se pudo ejecutar
ui-scenario-passed-then = Se superó al enviar la solicitud, así que algo más cambió desde entonces.
ui-scenario-failed-then = Falló al enviar la solicitud y ahora se supera.
ui-scenario-count = Superados: { $passed } de { $count }
ui-scenario-mismatch = { $what }: se esperaba { $expected }; ahora, { $found }
ui-scenario-aspect-eligible = { $name }
ui-scenario-aspect-recurring = { $name }, recurrente
ui-scenario-aspect-one_time = { $name }, pago único
ui-scenario-aspect-term = { $name }, en todo el plazo
ui-scenario-aspect-basket_valid = El carrito
ui-scenario-aspect-recommended = Recomendaciones
ui-scenario-eligible = elegible
ui-scenario-ineligible = no elegible
ui-scenario-sellable = vendible
ui-scenario-unsellable = no vendible
ui-scenario-undecided = sin determinar
ui-scenario-nothing = sin resultado
ui-scenario-not-blocking = Un escenario fallido no impide enviar la solicitud. El aprobador también lo verá.
ui-scenario-empty = Aún no hay escenarios
ui-scenario-empty-text = Llene un carrito en el simulador y guárdelo como escenario. Le avisará cuando un cambio vaya a alterar el resultado.
ui-scenario-help = Los escenarios también se ejecutan al enviar a aprobación una regla u oferta que los afecte, y el aprobador ve su resultado.
ui-scenario-delete-text = Las solicitudes ya no se probarán con este escenario.
ui-scenario-deleted = Se eliminó «{ $name }»
ui-edit-name = Editar { $name }
ui-delete-name = Eliminar { $name }
ui-delete = Eliminar

## The rule check

ui-check = Comprobación de reglas
ui-check-clear =
    { $count ->
        [one] Sin problemas en la única regla
       *[other] Sin problemas en las { $count } reglas
    }
ui-check-no-rules = No hay reglas que comprobar
ui-check-count =
    { $count ->
        [one] Una advertencia. Reglas comprobadas: { $rules }
       *[other] { $count } advertencias. Reglas comprobadas: { $rules }
    }
ui-check-help = La comprobación busca condiciones que nunca pueden cumplirse, filas de tabla que se solapan o a las que nunca se llega, y reglas que hacen imposible vender algo.

## Submission and review

ui-review-summary = Qué hace esta regla
ui-sign-offs-needed = Requiere la aprobación de
ui-sign-off-rule = según la regla «{ $rule }»
ui-sign-off-given = Aprobado por { $name }, { $when }
ui-sign-off-open = Pendiente
ui-sign-off-stays = Su aprobación quedará registrada. La solicitud seguirá pendiente hasta que los demás también la aprueben.
ui-sign-off-noted = Su aprobación quedó registrada. «{ $name }» sigue pendiente hasta que los demás también den la suya.
ui-auto-approve = La regla «{ $rule }» aprobaría la solicitud automáticamente.
ui-auto-reject = La regla «{ $rule }» rechazaría la solicitud automáticamente.
ui-auto-approved = Se envió «{ $name }» y una regla aprobó la solicitud.
ui-auto-rejected = Se envió «{ $name }» y una regla rechazó la solicitud.

## Rule facts, in Settings

ui-facts = Datos para reglas
ui-facts-list-attributes = Atributos de cliente
ui-facts-list-triggers = Disparadores
ui-facts-help-attributes = Lo que las reglas pueden saber de un cliente, además de su edad, segmento, país y suscripciones.
ui-facts-help-triggers = Eventos de otros sistemas a los que pueden responder las reglas de evento.
ui-facts-add-attributes = Agregar atributo
ui-facts-add-triggers = Agregar disparador
ui-facts-add-fact = Agregar dato
ui-facts-none = Aún no hay ninguno.
ui-facts-fact = Dato { $number }
ui-facts-fact-help = Un dato es algo que el otro sistema comunica sobre el evento.
ui-facts-of-trigger = Datos
ui-facts-label = Etiqueta
ui-facts-name = Nombre técnico
ui-facts-name-help = Para otros sistemas: letras de la a a la z (sin ñ ni tildes), dígitos y _.
ui-facts-kind = Tipo
ui-facts-kind-text = Texto
ui-facts-kind-number = Número
ui-facts-kind-boolean = Sí o no
ui-facts-kind-date = Fecha
ui-facts-kind-list = Varios valores
ui-facts-values = Valores posibles
ui-facts-any = Cualquier texto
ui-facts-listed = De una lista
ui-facts-catalogue = Del catálogo: { $types }
ui-facts-choices = Opciones
ui-facts-choices-help = Una por línea.
ui-facts-delete-text = Las reglas ya no podrán usarlo. No se puede eliminar mientras lo use una regla, un cliente de ejemplo o un escenario.
ui-facts-in-use = No se eliminó porque se usa en:
