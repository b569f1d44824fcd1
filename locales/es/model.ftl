### Names from the standard model, read by both the core and the UI.

## Types

type-offering = Oferta
type-offering-plural = Ofertas
type-bundle = Paquete
type-bundle-plural = Paquetes
type-product = Producto
type-product-plural = Productos
type-resource = Recurso
type-resource-plural = Recursos
type-category = Categoría
type-category-plural = Categorías
type-channel = Canal
type-channel-plural = Canales
type-market_segment = Segmento de mercado
type-market_segment-plural = Segmentos de mercado
type-place = Ubicación
type-place-plural = Ubicaciones
type-line_of_business = Línea de negocio
type-line_of_business-plural = Líneas de negocio
type-rule = Regla
type-rule-plural = Reglas
type-sample_customer = Cliente de ejemplo
type-sample_customer-plural = Clientes de ejemplo
type-scenario = Escenario
type-scenario-plural = Escenarios
group-rules = Reglas
group-catalogue = Catálogo
group-market = Mercado

## Fields

field-name = Nombre
field-code = Código
field-description = Descripción
field-internal_notes = Notas internas
field-characteristics = Características
field-value = Valor
field-valid_from = Inicio de vigencia
field-valid_to = Fin de vigencia
field-prices = Precios
field-commitment_term = Permanencia
field-trial = Periodo de prueba
field-sla = SLA
field-availability_target = Objetivo de disponibilidad (%)
field-auto_renew = Renovación automática
field-payment_methods = Formas de pago
field-brand = Marca
field-max_per_customer = Límite por cliente
field-cost = Costo
field-facing = Orientación
field-allowance = Volumen incluido
field-country = País
field-rule_kind = Tipo de regla
field-trigger = Disparador
field-when = Condición
field-then = Resultado
field-otherwise = En caso contrario
field-table = Tabla de decisión
field-message = Mensaje
field-priority = Prioridad
field-stacking = Con otros descuentos
field-stack_group = Grupo de descuentos
field-enforced = Se comprueba
field-situation = Cliente y venta
field-basket = Carrito
field-offering = Oferta
field-quantity = Cantidad
field-eligible = Elegible
field-recurring = Recurrente
field-one_time = Pago único
field-term = En todo el plazo
field-basket_valid = El carrito se puede vender
field-recommended = Recomendaciones
help-message = Se muestra cuando la regla deniega o recomienda algo.
help-priority = Los números más altos van primero. Si se deja en blanco, es 0.
help-stacking = Si se deja en blanco, se suma a los demás.
help-stack_group = De las reglas de un mismo grupo, solo se aplica la primera.
help-enforced = Elija «Solo en el carrito» si otra oferta puede aportar lo que se requiere.
help-basket = Los resultados que se dejan en blanco no se comparan.
help-recommended = Todas, en su orden.
help-code = Si se deja en blanco, se genera un código.
help-internal_notes = Nunca se muestran a los clientes ni a atención al cliente.
help-valid_to = El último día. Vence al terminar ese día (UTC).
help-cost = Lo que le cuesta a su empresa cada mes.
help-facing = Indica si lo perciben los clientes o solo la red.

## Built-in fields

field-state = Estado
field-version = Versión
field-price = Precio
field-currency = Moneda
field-period = Periodo de facturación
field-kind = Tipo de precio
field-model = Modelo de precio
field-updated_at = Último cambio
field-updated_by = Autor del cambio
target-characteristic = Conservar como característica
target-ignore = Omitir

## Links

link-offerings = Ofertas
link-bundles = Paquetes
link-products = Productos
link-resources = Recursos
link-categories = Categorías
link-channels = Canales
link-market_segments = Segmentos de mercado
link-places = Ubicaciones
link-line_of_business = Línea de negocio
link-parent = Pertenece a

## Choices

choice-kind-pricing = Precios
choice-kind-eligibility = Elegibilidad
choice-kind-relationship = Relación
choice-kind-recommendation = Recomendación
choice-kind-governance = Gobernanza
choice-kind-event = Evento
choice-stacking-stack = Se suma a los demás
choice-stacking-last = Excluye los de menor prioridad
choice-stacking-exclusive = No se combina con otros
choice-enforced-always = Al componer y en el carrito
choice-enforced-basket = Solo en el carrito
choice-sla-standard = Estándar
choice-sla-enhanced = Mejorado
choice-sla-premium = Premium
choice-payment_methods-direct_debit = Domiciliación bancaria
choice-payment_methods-card = Tarjeta
choice-payment_methods-invoice = Factura
choice-payment_methods-prepaid = Prepago
choice-facing-customer = Orientado al cliente
choice-facing-resource = Orientado a recursos

## Units. Each takes $count.

unit-day =
    { $count ->
        [one] día
       *[other] días
    }
unit-month =
    { $count ->
        [one] mes
       *[other] meses
    }
unit-year =
    { $count ->
        [one] año
       *[other] años
    }
unit-MB = MB
unit-GB = GB
unit-TB = TB
unit-minute =
    { $count ->
        [one] minuto
       *[other] minutos
    }
unit-message =
    { $count ->
        [one] mensaje
       *[other] mensajes
    }
unit-mbps = Mbit/s
unit-item =
    { $count ->
        [one] artículo
       *[other] artículos
    }

## Sections

section-basics = Datos básicos
section-composition = Composición
section-prices = Precios
section-terms = Condiciones comerciales
section-characteristics = Características
section-market = Mercado
section-validity = Vigencia
section-rule = Regla
section-situation = Cliente y venta
section-expected = Resultados esperados
section-internal = Uso interno

## Completeness

check-price = Un precio
check-bundle-or-product = Un paquete o producto
check-product = Un producto
check-resource = Un recurso
check-description = Una descripción
check-category = Una categoría
check-channel = Un canal de venta
check-rule_kind = El tipo de regla
check-facing = La orientación (al cliente o a recursos)

## States

state-in_progress = En curso
state-pending_approval = Por aprobar
state-approved = Aprobado
state-rejected = Rechazado
state-cancelled = Cancelado
state-inactive = Inactivo
state-validate_for_launch = En validación
state-active = Activo
state-suspended = Suspendido
state-retired = Retirado
state-expired = Vencido
state-archived = Archivado
state-scheduled = Programado
state-rolled_back = Revertido

## Actions

action-submit = Enviar a aprobación
action-withdraw = Anular la solicitud
action-approve = Aprobar
action-reject = Rechazar
action-rework = Reabrir
action-cancel = Cancelar definitivamente
action-resubmit = Reenviar a aprobación
action-deactivate = Desactivar
action-validate = Validar para el lanzamiento
action-launch = Lanzar
action-suspend = Suspender
action-retire = Retirar
action-expire = Dar por vencido
action-reinstate = Reactivar
action-archive = Archivar
action-clone = Clonar como nueva versión
action-unschedule = Anular la programación
action-roll_back = Revertir

## Audit trail

event-create = Se creó
event-update = Se editó
event-new_version = Se abrió una nueva versión
event-clone = Se clonó
event-delete = Se eliminó
event-submit = Se envió a aprobación
event-withdraw = Se anuló la solicitud
event-approve = Se aprobó
event-sign_off = Se aprobó, a falta de otras aprobaciones
event-reject = Se rechazó
event-rework = Se reabrió
event-cancel = Se canceló
event-resubmit = Se reenvió a aprobación
event-deactivate = Se desactivó
event-validate = Se envió a validación de lanzamiento
event-launch = Se lanzó
event-schedule = Se programó el lanzamiento
event-unschedule = Se anuló el lanzamiento programado
event-launch_failed = Falló el lanzamiento
event-suspend = Se suspendió
event-reinstate = Se reactivó
event-return_held = Se aplazó la reactivación
event-retire = Se retiró
event-expire = Venció
event-expiry_held = Se aplazó el vencimiento
event-archive = Se archivó
event-join_release = Se añadió a una publicación
event-leave_release = Se quitó de una publicación
event-comment = Se comentó
event-comment_resolve = Se resolvió un comentario
event-comment_reopen = Se reabrió un comentario
event-release_create = Se creó la publicación
event-release_update = Se editó la publicación
event-release_submit = Se envió la publicación
event-release_withdraw = Se anuló la solicitud de la publicación
event-release_approve = Se aprobó la publicación
event-release_sign_off = Se aprobó la publicación, a falta de otras aprobaciones
event-release_reject = Se rechazó la publicación
event-release_rework = Se reabrió la publicación
event-release_schedule = Se programó la publicación
event-release_unschedule = Se anuló la programación de la publicación
event-release_launch = Se lanzó la publicación
event-release_launch_failed = Falló el lanzamiento de la publicación
event-release_roll_back = Se revirtió la publicación
event-release_cancel = Se canceló la publicación
event-user_create = Se agregó un usuario
event-user_update = Se modificó un usuario
event-token_create = Se creó un token de API
event-token_revoke = Se revocó un token
event-password_set = Se estableció una contraseña
event-upload = Se subió el catálogo
event-declarations_update = Se modificaron atributos de cliente o disparadores
event-settings_update = Se modificó la configuración

## Roles

role-admin = Administrador
role-product_manager = Gestor de producto
role-approver = Aprobador
role-lob_owner = Responsable de línea de negocio
role-network_ops = Operaciones de red
role-order_management = Gestión de pedidos
role-customer_care = Atención al cliente
role-self_care = Autogestión
role-billing = Facturación
