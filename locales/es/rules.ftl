### Rules in words: their facts, tests, outcomes and problems. Only the core reads these.

## Facts

fact-group-customer = Cliente
fact-group-context = Circunstancias
fact-group-basket = Carrito
fact-group-offering = Oferta
fact-group-item = Artículo al que se aplica la regla
fact-group-event = Evento
fact-group-change = El cambio
fact-group-object = El objeto, después
fact-group-before = El objeto, antes
fact-customer-age = Edad
fact-customer-segment = Segmento
fact-customer-country = País
fact-customer-subscriptions = Suscripciones
fact-customer-products = Productos contratados
fact-channel = Canal
fact-place = Ubicación
fact-regions = Ubicación o región
fact-date = Fecha
fact-quantity = Cantidad
fact-basket-offerings = Ofertas del carrito
fact-basket-products = Productos del carrito
fact-basket-count = Número de artículos del carrito
fact-characteristic = Característica
fact-operation = Operación
fact-type = Tipo
fact-state = Estado
fact-roles = Roles del usuario
fact-user = Nombre de usuario
fact-source = Origen
fact-change-price_cut = Bajada de precio (%)
fact-change-price_rise = Subida de precio (%)
fact-change-fields = Campos modificados
fact-change-count = Número de campos modificados
fact-change-is_new = Objeto nuevo
fact-kind-number = un número
fact-kind-text = un texto
fact-kind-boolean = un valor de sí o no
fact-kind-date = una fecha
fact-kind-list = una lista
trigger-purchase = Compra
trigger-purchase-offering = Oferta comprada
operation-create = Crear
operation-update = Editar
operation-delete = Eliminar
operation-submit = Enviar a aprobación
operation-approve = Aprobar
operation-launch = Lanzar
operation-validate = Validar para el lanzamiento
operation-deactivate = Desactivar
operation-suspend = Suspender
operation-retire = Retirar
operation-archive = Archivar
operation-rework = Reabrir
operation-cancel = Cancelar
operation-clone = Clonar
source-app = La aplicación
source-api = API o línea de comandos
source-import = Importación

## Operators, in the builder

operator-is = es
operator-is_not = no es
operator-less =
    { $kind ->
        [date] es anterior a
       *[other] es menor que
    }
operator-at_most =
    { $kind ->
        [date] es igual o anterior a
       *[other] es como máximo
    }
operator-greater =
    { $kind ->
        [date] es posterior a
       *[other] es mayor que
    }
operator-at_least =
    { $kind ->
        [date] es igual o posterior a
       *[other] es como mínimo
    }
operator-between = está entre
operator-one_of = es uno de
operator-none_of = no es ninguno de
operator-contains = contiene
operator-starts_with = empieza por
operator-includes_any =
    { $kind ->
        [place] es una de
       *[other] incluye alguno de
    }
operator-includes_all = incluye cada uno de
operator-includes_none =
    { $kind ->
        [place] no es ninguna de
       *[other] no incluye ninguno de
    }
operator-given = se conoce
operator-missing = no se conoce

## Tests, in a sentence

test-is = { $fact } es { $values }
test-is_not = { $fact } no es { $values }
test-less =
    { $kind ->
        [date] { $fact } es anterior al { $values }
       *[other] { $fact } es menor que { $values }
    }
test-at_most =
    { $kind ->
        [date] { $fact } es igual o anterior al { $values }
       *[other] { $fact } es como máximo { $values }
    }
test-greater =
    { $kind ->
        [date] { $fact } es posterior al { $values }
       *[other] { $fact } es mayor que { $values }
    }
test-at_least =
    { $kind ->
        [date] { $fact } es igual o posterior al { $values }
       *[other] { $fact } es como mínimo { $values }
    }
test-between = { $fact } está entre { $values }
test-one_of = { $fact } es { $values }
test-none_of = { $fact } no es { $values }
test-contains = { $fact } contiene { $values }
test-starts_with = { $fact } empieza por { $values }
test-includes_any =
    { $kind ->
        [place] { $fact } es { $values }
       *[other] la lista { $fact } incluye { $values }
    }
test-includes_all = la lista { $fact } incluye { $values }
test-includes_none =
    { $kind ->
        [place] { $fact } no es { $values }
       *[other] la lista { $fact } no incluye { $values }
    }
test-given = se conoce el dato { $fact }
test-missing = no se conoce el dato { $fact }

## Outcomes, in the builder

outcome-eligible = Elegible
outcome-percent_off = Porcentaje de descuento
outcome-amount_off = Importe de descuento
outcome-set_price = Fijar el precio
outcome-allowance = Volumen extra
outcome-unit = Unidad
outcome-currency = Moneda
outcome-per_unit = Por cada unidad
outcome-applies_to = Se aplica a
outcome-price = Solo el precio llamado
outcome-period = Se concede
outcome-periods = Número de periodos
outcome-requires = Requiere
outcome-excludes = Excluye
outcome-only_with = Solo se combina con
outcome-substitutes = Sustituye a
outcome-choose = Elegir entre
outcome-min = Como mínimo
outcome-max = Como máximo
outcome-up_sell = Mejorar a
outcome-cross_sell = Venta cruzada
outcome-score = Puntuación
outcome-refuse = Denegar
outcome-fill = Completar un campo
outcome-value = Valor
outcome-overwrite = Reemplazar el valor existente
outcome-decide = Decidir automáticamente
outcome-approver_role = Exigir la aprobación de un rol
outcome-approver_user = Exigir la aprobación de una persona
outcome-notify = Enviar una notificación
outcome-raise = Generar un evento
outcome-facts = Datos del evento
outcome-applies_to-recurring = Precios recurrentes
outcome-applies_to-one_time = Precios de pago único
outcome-applies_to-usage = Precios por consumo
outcome-applies_to-all = Todos los precios
outcome-period-day = Cada día
outcome-period-week = Cada semana
outcome-period-month = Cada mes
outcome-period-quarter = Cada trimestre
outcome-period-year = Cada año

## Outcomes, in a sentence

does-eligible =
    { $variant ->
        [yes] elegible
       *[other] no elegible
    }
does-percent_off = { $value } % de descuento sobre { $detail }
does-amount_off = descuento de { $value } sobre { $detail }
does-set_price = fijar { $detail } en { $value }
does-allowance =
    { $variant ->
        [day] { $value } { $detail } extra al día
        [week] { $value } { $detail } extra a la semana
        [month] { $value } { $detail } extra al mes
        [quarter] { $value } { $detail } extra al trimestre
        [year] { $value } { $detail } extra al año
       *[other] { $value } { $detail } extra
    }
does-requires = requiere { $value }
does-excludes = es incompatible con { $value }
does-only_with = solo se combina con { $value }
does-substitutes = puede sustituir a { $value }
does-choose = requiere elegir { $detail } entre { $value }
does-up_sell = sugerir { $value } en su lugar
does-cross_sell = sugerir agregar { $value }
does-refuse = denegar el cambio
does-fill =
    { $variant ->
        [yes] establecer el campo «{ $value }» en { $detail }
       *[other] completar el campo «{ $value }» con { $detail } si está vacío
    }
does-decide =
    { $variant ->
        [approve] aprobar la solicitud en cuanto se envíe
       *[other] rechazar la solicitud en cuanto se envíe
    }
does-approver_role = exigir la aprobación del rol «{ $value }»
does-approver_user = exigir la aprobación de { $value }
does-notify = enviar la notificación «{ $value }»
does-raise =
    { $variant ->
        [yes] generar el evento «{ $value }» ({ $detail })
       *[other] generar el evento «{ $value }»
    }

## Sentences

say-decimal-mark = ,
say-date =
    { $day } de { $month ->
        [m1] enero
        [m2] febrero
        [m3] marzo
        [m4] abril
        [m5] mayo
        [m6] junio
        [m7] julio
        [m8] agosto
        [m9] septiembre
        [m10] octubre
        [m11] noviembre
       *[m12] diciembre
    } de { $year }
say-names-inside = unchanged
say-fact =
    { $group ->
        [offering] { $label } de la oferta
        [item] { $label } del artículo
        [before] { $label } antes del cambio
       *[other] { $label }
    }
say-quoted = «{ $text }»
say-and = { $a } y { $b }
say-or = { $a } o { $b }
say-none = no se cumple ({ $tests })
say-yes = sí
say-no = no
say-nothing = sin valor
say-expression = ({ $source })
say-found = { $test } (en este caso: { $found })
say-met = Se cumple: { $test }.
say-unmet = No se cumple: { $test }.
say-catch-all = Su tabla tiene una fila que coincide con cualquier caso.
say-unconditional = No tiene ninguna condición.
say-price =
    { $target ->
        [recurring] el precio recurrente
        [one_time] el precio de pago único
        [usage] el precio por consumo
        [all] todos los precios
        [named] el precio «{ $name }»
       *[other] el precio
    }
say-how-many =
    { $bounds ->
        [exactly] exactamente { $min }
        [min] como mínimo { $min }
        [max] como máximo { $max }
       *[other] de { $min } a { $max }
    }
say-per-unit = { $amount } por unidad
say-in-currency = { $effect } en { $currency }
say-with-score = { $effect }, con una puntuación de { $score }
say-for-periods =
    { $count ->
        [one] { $effect } durante el primer periodo
       *[other] { $effect } durante los primeros { $count } periodos
    }
say-no-effect = no ocurre nada
say-see-table = según la tabla
say-table-first =
    { $count ->
        [one] decide una tabla de una fila
       *[other] de { $count } filas, decide la primera que coincida
    }
say-table-collect =
    { $count ->
        [one] decide una tabla de una fila
       *[other] de { $count } filas, cuentan todas las que coincidan
    }
say-for = Para { $names }.
say-for-all =
    { $kind ->
        [governance] Para todos los cambios del catálogo.
        [recommendation] Para todos los clientes.
       *[other] Para todas las ofertas.
    }
say-on-event = Al producirse el evento «{ $trigger }».
say-if = Si { $when }: { $then }.
say-always = Siempre: { $then }.
say-only-if = Solo se puede comprar si { $when }.
say-otherwise = En caso contrario: { $then }.

## Words that a pasted table may use

paste-any = cualquiera, todos, todas, indiferente
paste-not = excepto
paste-under = menos de, menor de, menor que, antes del, antes de, bajo
paste-over = más de, mayor de, mayor que, después del, después de, sobre, tras
paste-from = a partir del, a partir de, desde
paste-to = a, al, hasta
words-percent_off = descuento, descuento percent, percent descuento, percent de descuento, porcentaje
words-periods = periodos, meses

## Writing a rule

problem-unknown-fact = Este tipo de regla no conoce ningún dato llamado «{ $value }». Conoce: { $known }.
problem-unknown-trigger = No existe el disparador «{ $value }». Disparadores: { $known }.
problem-unknown-code = Ninguna oferta, paquete o producto que se admita aquí tiene el código «{ $value }».
problem-not-a-condition = Una condición es una expresión, o bien bloques «all», «any», «none» y comparaciones con «fact», «op» y «values».
problem-too-many-values =
    { $max ->
        [one] Esta comparación admite como máximo { $max } valor.
       *[other] Esta comparación admite como máximo { $max } valores.
    }
problem-expression-unexpected = Aquí no se esperaba «{ $value }».
problem-expression-ends-early = La expresión está incompleta.
problem-expression-one-equals = Para comparar, escriba == con dos signos.
problem-expression-joiners = Una las comparaciones con «and», «or» y «not», en minúsculas.
problem-expression-needs-brackets = Escriba «not (a < b)» con paréntesis, y un intervalo como «x in [18..25]».
problem-expression-unsupported = Las reglas no pueden usar «{ $value }».
problem-expression-unrepeatable = Una regla no puede consultar el reloj ni usar el azar. Para el día de la venta, use «date».
problem-expression-unknown-function = No existe la función «{ $value }». Funciones: { $known }.
problem-expression-arguments =
    { $count ->
        [one] «{ $value }» requiere un valor.
       *[other] «{ $value }» requiere { $count } valores.
    }
problem-expression-wrong-type = { $value } es { $found }, pero se requiere { $wanted }.
problem-expression-not-comparable = Es { $found } y no se puede comparar de esta forma.
problem-expression-too-complex = La expresión es demasiado compleja. Puede tener hasta { $operators } operadores y { $depth } niveles de paréntesis. Pruebe con una tabla de decisión.
problem-one-effect = Elija uno de estos efectos y use una segunda regla para el otro: { $keys }.
problem-all-needs-percent = Solo un porcentaje se puede aplicar a todos los precios a la vez.
problem-outcome-needs = También se requiere «{ $key }».
problem-value-or-expression = Indique «value» o «expression», pero no ambos.
problem-eligibility-has-no-outcome = Una regla de elegibilidad solo tiene su condición, que debe cumplirse.
problem-event-rule-has-no-links = Una regla de evento se aplica a su disparador. Indique las ofertas en la condición.
problem-rule-needs-trigger = Elija el disparador al que responde la regla.
problem-rule-needs-condition = Indique quién puede comprar: la regla aún no tiene condición.
problem-rule-needs-outcome = Indique qué hace la regla.
problem-row-needs-outcome = Indique qué hace la fila { $row } de la tabla.
problem-table-needs-rows = La tabla aún no tiene filas.
problem-paste-unknown-column = Elija qué contiene esta columna u omítala.
problem-paste-ambiguous-name = Hay varios objetos llamados «{ $value }»: { $objects }. Use el código.
problem-paste-unclear-currency = La moneda de «{ $value }» no está clara. Escriba su código o agregue una columna de moneda.
problem-paste-disagrees = «{ $value }» contradice la columna «{ $key }».

## Declarations

problem-bad-declared-name = «{ $value }» no sirve aquí como nombre. Use hasta 60 caracteres: minúsculas de la a a la z (sin ñ ni tildes), dígitos y _. Empiece por una letra y evite palabras como «and».
problem-choices-unused = Solo un texto o una lista pueden tener opciones o hacer referencia a un tipo, y no ambas cosas.
problem-declaration-in-use = Con este cambio, { $name } dejaría de funcionar: { $cause }

## The checker

problem-never-holds = La condición de «{ $rule }» no puede cumplirse ningún día de la vigencia de la regla.
problem-nobody-eligible = La condición de «{ $rule }» nunca puede cumplirse, así que nadie podría comprar.
problem-row-never-matches = La fila { $row } de «{ $rule }» nunca puede coincidir.
problem-row-unreachable =
    { $count ->
        [one] Nunca se llega a la fila { $row } de «{ $rule }»: la fila { $rows } cubre antes todos sus casos.
       *[other] Nunca se llega a la fila { $row } de «{ $rule }»: las filas { $rows } cubren antes todos sus casos.
    }
problem-rows-overlap =
    { $count ->
        [one] La fila { $row } de «{ $rule }» se solapa con la fila { $rows }, que prevalece cuando ambas coinciden.
       *[other] La fila { $row } de «{ $rule }» se solapa con las filas { $rows }, que prevalecen cuando también coinciden.
    }
problem-rows-add-up =
    { $count ->
        [one] La fila { $row } de «{ $rule }» se solapa con la fila { $rows }. Cuando ambas coinciden, se aplican las dos.
       *[other] La fila { $row } de «{ $rule }» se solapa con las filas { $rows }. Cuando varias coinciden, se aplican todas.
    }
problem-code-not-in-catalogue = «{ $rule }» compara con «{ $value }», que no es un código del catálogo.
problem-events-may-circle = Los eventos pueden entrar en un ciclo a través de estas reglas: { $rules }.
problem-impossible-to-sell = { $name } no se puede vender en ningún carrito. { $cause } Reglas implicadas: { $rules }.
problem-requirement-not-on-sale = Requiere «{ $other }», que no está a la venta.
problem-no-choice-works = Ninguna elección entre estas opciones cumple todas las reglas: { $group }.
problem-no-price-to-change = Ninguna de las ofertas de «{ $rule }» tiene un precio con ese tipo, nombre y moneda.
problem-amount-in-any-currency = «{ $rule }» tiene un importe sin moneda, así que se usa la misma cifra en todas las monedas de sus ofertas.
problem-set-price-is-total = «{ $rule }» fija el total de un precio que cuenta unidades. Elija «Por cada unidad» si se trata de un precio unitario.
problem-wrong-operation = «{ $key }» solo funciona en estas operaciones, que la condición de «{ $rule }» excluye: { $operations }.
problem-rule-unfinished = La regla «{ $rule }» no está lista: { $cause }
problem-check-incomplete = Hay demasiados casos para comprobarlos todos, así que pueden faltar advertencias.

## Running a rule

problem-rule-failed = La regla «{ $rule }» falló: { $cause }
problem-fact-missing = Necesita el dato «{ $title }», que no se indicó.
problem-division-by-zero = Divide entre cero.
problem-no-result = Un cálculo no tiene resultado: hay un número demasiado grande o una fecha fuera de rango.
problem-amount-empty = El importe «{ $value }» está vacío.
problem-amount-out-of-range = «{ $key }» da { $amount }, lo cual no es posible.
problem-not-valid-yet = Su vigencia no empieza hasta el { $date }.
problem-no-longer-valid = Su vigencia terminó el { $date }.
problem-row-refuses = La fila { $row } de la tabla de la regla lo deniega.
problem-no-row-matches = Ninguna fila de su tabla coincide.
problem-other-currency = Se aplica a precios en { $currency }.
problem-no-such-price = La oferta no tiene ningún precio al que se aplique la regla.
problem-set-aside-by = No se puede combinar con «{ $rule }», que tiene prioridad.
problem-partly-set-aside-by = En algunos precios o periodos prevalece «{ $rule }».
problem-applies-later = Se aplica a partir del periodo { $period }, cuando termine «{ $rule }».
problem-other-operation = No tiene efecto en esta operación.
problem-event-cycle = El mismo evento se generaría una y otra vez: { $path }.
problem-events-too-deep = Los eventos pueden encadenarse como máximo { $max } veces: { $path }.
problem-too-many-events = Un evento puede dar lugar como máximo a otros { $max }.

## Selling

problem-id-or-code = Indique la oferta con «id» o con «code», pero no con ambos.
problem-no-such-offering = Ninguna oferta tiene el código «{ $value }».
problem-not-an-offering = { $name } no es una oferta.
problem-not-on-sale = No está a la venta: su estado es «{ $state }».
problem-no-price-in = No tiene precio en { $currency }.
problem-not-in-channel = No se vende por este canal.
problem-not-for-segment = No es para este segmento.
problem-not-in-place = No se vende en esta ubicación.
problem-may-not-use-drafts = Su rol no permite incluir borradores.
problem-unknown-in-catalogue = «{ $value }» no está en el catálogo.
problem-usage-unpriced = Aquí ningún precio tiene el nombre o la unidad «{ $value }».
problem-over-limit = El límite de «{ $name }» es de { $max } por cliente, y así se llegaría a { $count }.
problem-cannot-buy = No se puede comprar «{ $name }». { $cause }
problem-has-it-already = El cliente ya tiene esta oferta.
problem-not-recommended = Se omite «{ $name }». { $cause }
problem-requires = «{ $subject }» requiere «{ $other }».{ $message } (Regla «{ $rule }»)
problem-excludes = «{ $subject }» es incompatible con «{ $other }».{ $message } (Regla «{ $rule }»)
problem-substitutes = «{ $subject }» sustituye a «{ $other }», así que solo se puede tener una de las dos opciones.{ $message } (Regla «{ $rule }»)
problem-only-with = «{ $subject }» es incompatible con «{ $other }»; solo se combina con: { $allowed }.{ $message } (Regla «{ $rule }»)
problem-choose-more = «{ $subject }» requiere como mínimo { $limit } de estas opciones, y tiene { $count }: { $group }.{ $message } (Regla «{ $rule }»)
problem-choose-fewer = «{ $subject }» admite como máximo { $limit } de estas opciones, y tiene { $count }: { $group }.{ $message } (Regla «{ $rule }»)
problem-badly-composed = En { $name }: { $cause }
problem-sample-not-quoted = No se ha podido cotizar para { $name }. { $cause }
problem-impact-withheld = No se muestra lo que pagarían los clientes porque sus roles no pueden ver las ofertas o sus precios.

## Governance

problem-rule-says = { $message } (Regla «{ $rule }»)
problem-rule-refuses = La regla «{ $rule }» no lo permite.
problem-fill-failed = Una regla completa un campo con un valor no válido: { $cause }
problem-governance-needs-approver = Solo estos roles pueden poner fin a una regla de gobernanza: { $roles }.
problem-baseline-changed = Otra versión salió a la venta después de que { $name } se enviara a aprobación, así que se requiere una nueva aprobación. { $cause }
problem-needs-approver = Se requiere la aprobación de: { $who }. (Regla «{ $rule }»)
