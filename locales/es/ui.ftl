### The app's own messages. Names from the model are in model.ftl.

## Shared

ui-product = Offerloom
ui-window-title = { $title } – Offerloom
ui-cancel = Cancelar
ui-cancelling = Cancelando…
ui-close = Cerrar
ui-dismiss = Cerrar aviso
ui-open = Abrir
ui-change = Cambiar
ui-save = Guardar
ui-search = Buscar
ui-retry = Reintentar
ui-loading = Cargando…
ui-yes = Sí
ui-no = No
ui-none = Nada
ui-not-set = Sin definir
ui-optional = Opcional
ui-unlimited = Sin límite
ui-unavailable = No disponible
ui-chosen = Seleccionado
ui-object = Objeto
ui-system = Offerloom
ui-just-now = ahora mismo
ui-becomes = pasa a
ui-comma = { ", " }
ui-labelled = { $label }: { $value }
ui-quoted = «{ $text }»
ui-and-more = … y { $count } más
ui-show-more = Mostrar más
ui-show-older = Mostrar entradas anteriores
ui-nothing-found = Sin resultados
ui-new = Crear { LOWER($type) }
ui-add = Agregar { LOWER($type) }
ui-remove-name = Quitar { $name }
ui-version = Versión { $version }
ui-never = Nunca
ui-nobody = Nadie
ui-copy = Copiar
ui-copied = Copiado
ui-progress = { $done } de { $total }
ui-minutes =
    { $count ->
        [one] { $count } minuto
       *[other] { $count } minutos
    }
ui-hours =
    { $count ->
        [one] { $count } hora
       *[other] { $count } horas
    }
ui-days =
    { $count ->
        [one] { $count } día
       *[other] { $count } días
    }

## Errors

ui-error-title = No se pudo cargar
ui-error-unexpected = Se produjo un error en la aplicación. El trabajo guardado está a salvo.
ui-error-unreachable = Offerloom no responde. Compruebe que esté en ejecución y que haya conexión.
ui-not-found = Aquí no hay nada
ui-not-found-text = Puede que se haya eliminado o que su rol no permita verlo.
ui-go-home = Ir a Inicio
ui-number-invalid = No es un número.
ui-number-not-whole = Escriba un número entero.
ui-number-ambiguous = Se puede leer de dos formas. Escriba { $whole } o { $fraction }.

## Signing in

ui-sign-in = Iniciar sesión
ui-sign-out = Cerrar sesión
ui-sign-in-title = Iniciar sesión en Offerloom
ui-sign-in-token = Token de acceso
ui-sign-in-help = Pegue el token o el enlace de acceso que le dio su administrador.
ui-sign-in-refused = Ese token no es válido aquí, o dejó de serlo.
ui-sign-in-sso = Usar el inicio de sesión único
ui-sign-in-again = Volver a iniciar sesión
ui-sign-in-lapsed = Su sesión venció o se revocó.
ui-sign-in-idle = Se cerró su sesión. Esto ocurre tras { $time } sin actividad o cuando se revoca una sesión.
ui-sign-in-kept = Lo que escribió se conserva.
ui-sign-in-way = Cómo iniciar sesión
ui-sign-in-with-password = Con contraseña
ui-sign-in-with-token = Con un token
ui-use-password = Usar una contraseña
ui-use-token = Usar un token
ui-sso-no-role = El inicio de sesión único reconoce su cuenta, pero ninguno de sus grupos tiene un rol en Offerloom. Pida uno a su administrador.
ui-sso-failed = El inicio de sesión único no funcionó. Inténtelo de nuevo o consulte a su administrador.
ui-organisation = Organización
ui-organisation-help = Déjela en blanco, salvo que le hayan indicado una.
ui-password = Contraseña
ui-password-own = Cambiar mi contraseña
ui-password-of = Establecer la contraseña de { $name }
ui-password-own-text = Tendrá que volver a iniciar sesión en sus otros navegadores y dispositivos.
ui-password-of-text = Esta persona tendrá que volver a iniciar sesión en sus navegadores y dispositivos.
ui-password-set = Establecer contraseña
ui-password-current = Contraseña actual
ui-password-new = Nueva contraseña
ui-password-repeat = Repita la nueva contraseña
ui-password-help = Al menos { $count } caracteres.
ui-password-differs = Las contraseñas no coinciden.
ui-password-saved = Se estableció la contraseña

## Frame

ui-navigation = Principal
ui-skip = Saltar al contenido
ui-back = Atrás
ui-forward = Adelante
ui-home = Inicio
ui-approvals = Aprobaciones
ui-import = Importar
ui-settings = Configuración
ui-workspace = Espacio de trabajo
ui-local-workspace = Espacio de trabajo local
ui-palette = Buscar o ejecutar un comando
ui-go-to = Ir a { $place }
ui-switch-to = Cambiar a { $name } ({ $user })
ui-set-theme = Tema: { $theme }
ui-set-language = Idioma: { $language }
ui-user-menu = Menú de usuario:
ui-switch-user = Cambiar de usuario
ui-work-as = Trabajar como
ui-language = Idioma
ui-theme = Tema
ui-theme-light = Claro
ui-theme-dark = Oscuro
ui-theme-system = Sistema
ui-demo-open = Abrir la demo
ui-demo-leave = Salir de la demo
ui-demo-banner = Demo: su propio catálogo no se ve afectado.
ui-key-ctrl = Ctrl
ui-keys = Atajos de teclado
ui-keys-create = Crear un borrador
ui-keys-search = Buscar en esta lista
ui-keys-move = Elemento siguiente o anterior
ui-keys-primary = Realizar la siguiente acción o confirmar un diálogo
ui-keys-launch = Lanzar lo que se acaba de aprobar
ui-keys-letters = Usar atajos de una sola tecla

## Home

ui-welcome = Le damos la bienvenida a Offerloom
ui-welcome-text = Su catálogo está vacío. ¿Cómo desea empezar?
ui-welcome-reader = Aún no hay nada en el catálogo que usted pueda ver.
ui-way-import = Importar una lista de precios
ui-way-import-text = Convierta una hoja de cálculo o un archivo JSON en borradores. Tendrá una vista previa antes de que cambie nada.
ui-way-create = Crear { LOWER($type) } desde cero
ui-way-create-text = Empiece por el nombre y agregue precios y componentes sobre la marcha.
ui-way-demo-text = Explore un operador de ejemplo en un espacio de trabajo separado del suyo.
ui-way-demo-here = Llene este espacio de trabajo con el catálogo de un operador de ejemplo.
ui-way-connect = ¿Su equipo ya tiene un catálogo?
ui-locked-out-text = Por ahora no tiene ningún rol aquí. Pida uno a su administrador.
ui-home-active = { $count } en activo
ui-home-approvals = Pendientes de aprobación
ui-home-rejected = Rechazados
ui-home-drafts = Mis borradores
ui-home-ready = Listos para lanzar
ui-home-launches = Próximos lanzamientos
ui-home-more = Ver más
ui-home-clear = Nada requiere su atención por ahora
ui-home-clear-text = Aquí aparecen las aprobaciones, sus borradores, el trabajo rechazado y los próximos lanzamientos.

## Lists

ui-list-search = Buscar { LOWER($types) }
ui-list-count =
    { $count ->
        [one] { $count } resultado
       *[other] { $count } resultados
    }
ui-list-all-versions = Todas las versiones
ui-list-empty = Aún no hay { LOWER($types) }
ui-list-empty-text = Cree el primer elemento o importe una lista desde un archivo.
ui-list-empty-reader = Aquí aparecerá lo que su rol permita ver.
ui-list-no-match = No hay coincidencias
ui-list-no-match-text = Pruebe con otras palabras o con menos filtros.
ui-list-clear = Borrar la búsqueda y los filtros
ui-filter-clear = Borrar filtro: { $name }
ui-filter-end-min = Desde
ui-filter-end-max = Hasta
ui-filter-at-least = desde { $value }
ui-filter-at-most = hasta { $value }

## Editor

ui-create-draft = Crear borrador
ui-create-help = Para un borrador basta con un nombre. El resto puede esperar.
ui-tabs = Vistas
ui-tab-details = Detalles
ui-tab-used = Dónde se usa
ui-tab-history = Historial
ui-section-other = Más
ui-versions = Versiones
ui-more-actions = Más acciones
ui-undo = Deshacer
ui-redo = Rehacer
ui-saved = Guardado
ui-unsaved = Cambios sin guardar
ui-saved-name = Se guardó «{ $name }»
ui-saved-as-version = Se guardó «{ $name }» como borrador de la versión { $version }
ui-save-as-draft = Guardar como nuevo borrador
ui-save-first = Primero guarde o descarte sus cambios.
ui-save-failed = No se guardó. Sus cambios siguen aquí.
ui-save-check = Compruebe:
ui-save-unread = No se pudo leer un número. Corríjalo y vuelva a guardar.
ui-save-new-version = Guardar como nueva versión
ui-save-new-version-help = Un nuevo borrador con sus cambios, numerado como cambio menor o mayor.
ui-clone-help = Una copia sin cambios como nuevo borrador, con nuevas versiones de sus componentes si lo desea.
ui-version-active = La { $version } está activa
ui-still-needed = Para enviar a aprobación aún falta: { $items }
ui-suspended-by = { $name } suspendió esta versión el { $time }
ui-new-version-text = Sus cambios irán a un nuevo borrador. La versión { $version } queda como se guardó por última vez.
ui-step-minor = Cambio menor
ui-step-minor-help = Aumenta el segundo número; por ejemplo, de 1.0 a 1.1.
ui-step-major = Cambio mayor
ui-step-major-help = Aumenta el primer número; por ejemplo, de 1.0 a 2.0.
ui-discard = Descartar cambios
ui-leave-kept = No se pudo guardar «{ $name }». Sus cambios se conservan para cuando vuelva a abrir el objeto.
ui-leave-unsent = No se pudo guardar «{ $name }». Mantenga abierta esta ventana: sus cambios se guardarán en cuanto Offerloom responda.
ui-buffer-restored = Se restauraron los cambios que dejó sin guardar la última vez.
ui-buffer-stranded = Los valores de abajo incluyen cambios suyos sin guardar. Esta versión no se puede editar ahora, así que se conservan hasta que sea posible.
ui-clash-title = { $name } guardó cambios mientras usted editaba
ui-clash-text = Los campos de abajo tienen cambios suyos y de la otra persona. Elija qué valor se queda. Todos los demás cambios se conservan.
ui-clash-mine = Su valor
ui-clash-theirs = Guardado por { $name }
ui-clash-save = Guardar con esta selección
ui-renumbered = Su versión { $before } es ahora la versión { $version }, porque la de otra persona tomó antes ese número.
ui-version-gone = Esta versión ya no está en el catálogo. Se muestra tal como quedó por última vez.
ui-delete-draft = Eliminar borrador
ui-delete-title = ¿Eliminar «{ $name }»?
ui-delete-text = El borrador de la versión { $version } se eliminará definitivamente. Sus componentes permanecen en el catálogo.
ui-deleted = Se eliminó la versión { $version } de «{ $name }»
ui-edits-open-version =
    { $state ->
        [active] Esta versión está activa y queda como está. Lo que cambie aquí se guardará como borrador de una nueva versión.
       *[other] Esta versión queda como está. Lo que cambie aquí se guardará como borrador de una nueva versión.
    }
ui-read-only =
    { $state ->
        [pending_approval] Esta versión está bloqueada mientras espera la aprobación. Anule la solicitud para hacer cambios.
        [approved] Esta versión está bloqueada para que se lance exactamente lo que se aprobó.
        [suspended] Esta versión está suspendida. Reábrala para hacer cambios; después requerirá una nueva aprobación.
       *[other] Esta versión es de solo lectura: solo se pueden editar borradores.
    }
ui-draft-exists = Ya hay un borrador de la versión { $version }.
ui-open-draft = Abrir el borrador
ui-rejected-by = { $name } rechazó esta versión
ui-scheduled = El lanzamiento está programado para el { $time }.
ui-unschedule = Anular
ui-completeness = Requisitos
ui-completeness-missing = Antes de enviar a aprobación
ui-completeness-ready = Todo listo para enviar
ui-needed = Obligatorio
ui-done = Listo
ui-preview = Vista previa del cliente
ui-preview-base = Original
ui-preview-language = Idioma de la vista previa

## Fields and links

ui-translations =
    { $count ->
        [0] Traducir
        [one] 1 traducción
       *[other] { $count } traducciones
    }
ui-currency-of = Moneda de { $name }
ui-unit-of = Unidad de { $name }
ui-cell = { $column }, fila { $row }
ui-add-row = Agregar más…
ui-remove-row = Quitar la fila { $row }
ui-no-parts = Aún no hay componentes.
ui-add-to = Agregar { LOWER($type) } a { $name }
ui-find-or-create = Busque o escriba un nombre nuevo
ui-create-named = Crear { LOWER($type) } «{ $name }»
ui-expand = Mostrar los componentes de { $name }
ui-collapse = Ocultar los componentes de { $name }
ui-live-part-title = El componente «{ $name }» está activo
ui-live-part-text = La versión { $version } queda como está para todo lo que la usa. Se abrirá un nuevo borrador de este componente y de cada componente activo por encima de él, y «{ $name }» usará esos borradores.
ui-live-part-confirm = Abrir una nueva versión
ui-part-new-version = El componente «{ $name }» está activo, así que el cambio se guardó en el borrador de su nueva versión { $version }.
ui-used-text = Los objetos que usan esta versión y los que, a su vez, usan esos objetos.
ui-used-part = Contiene la versión { $version }
ui-used-reference = Le hace referencia
ui-used-empty = No se usa en ningún sitio
ui-used-empty-text = Nada contiene esta versión ni hace referencia a ella.

## Prices

ui-no-prices = Aún no hay precios.
ui-price-add = Agregar precio
ui-price-to-top = Usar como precio principal
ui-price-faulty = Requiere atención
ui-price-title =
    { $kind ->
        [day] Precio diario
        [week] Precio semanal
        [month] Precio mensual
        [quarter] Precio trimestral
        [year] Precio anual
        [one_time] Precio de pago único
        [usage] Precio por consumo
       *[other] Precio recurrente
    }
ui-price-cadence =
    { $period ->
        [day] / día
        [week] / semana
        [quarter] / trimestre
        [year] / año
       *[month] / mes
    }
ui-price-named = Precio: { $name }
ui-price-once = en pago único
ui-price-default-unit = unidad
ui-price-per-unit = { $amount } por { $unit }
ui-price-per-package =
    { $unit ->
        [none] { $amount } por cada { $size } unidades
       *[other] { $amount } por cada { $size } { $unit }
    }
ui-price-tiered = por tramos
ui-price-first-free = Gratis hasta { $count }
ui-price-kind = Cobro
ui-price-model = Modelo de precio
ui-price-amount = Importe
ui-price-percent = Porcentaje
ui-price-size = Unidades por bloque
ui-price-free = Unidades gratis
ui-price-unit = Qué se cuenta
ui-price-unit-example = GB, usuario, mensaje
ui-price-name = Etiqueta
ui-kind-recurring = Recurrente
ui-kind-one_time = Pago único
ui-kind-usage = Por consumo
ui-period-day = Diario
ui-period-week = Semanal
ui-period-month = Mensual
ui-period-quarter = Trimestral
ui-period-year = Anual
ui-model-flat = Tarifa plana
ui-model-per_unit = Por unidad
ui-model-package = Por bloques
ui-model-percentage = Porcentaje
ui-model-graduated = Tramos progresivos
ui-model-volume = Tramos por volumen
ui-model-per_unit-help = Todas las unidades cuestan lo mismo.
ui-model-package-help = Tras las unidades gratis, cada bloque iniciado se cobra completo.
ui-model-percentage-help = Una parte de un importe, por ejemplo, de un pago.
ui-model-graduated-help = Cada unidad se cobra al precio del tramo en el que cae.
ui-model-volume-help = Todas las unidades se cobran al precio del tramo que alcanza el total.
ui-tiers = Tramos
ui-tiers-above = Más de
ui-tiers-up_to = Hasta
ui-tiers-unit = Por unidad
ui-tiers-flat = Cuota fija
ui-tier-cell = { $column }, tramo { $tier }
ui-tier-add = Agregar tramo
ui-tier-remove = Quitar el tramo { $tier }
ui-tier-no-limit = Sin límite
ui-tier-up-to = Hasta { $bound }
ui-tier-above = Más de { $bound }
ui-tier-any = Cualquier cantidad
ui-chart = Gráfico del costo según la cantidad. En su extremo, { $end }.
ui-chart-axis = Cantidad
ui-chart-point = { $amount } por { $quantity }
ui-chart-incomplete = El gráfico aparecerá cuando el precio esté completo.
ui-try-quantity = Pruebe una cantidad
ui-try-amount = Pruebe un importe
ui-try-cost = El cliente paga

## Lifecycle actions

ui-action-title = { $action }: { $name }
ui-action-done = { $event }: { $name }
ui-moves =
    { $count ->
        [one] Afecta a un objeto
       *[other] Afecta a { $count } objetos
    }
ui-why-part = Es un componente
ui-why-container = Lo contiene
ui-why-returns = Se reactiva a la vez
ui-suspend-parts = Suspender también los componentes que no se usen en otro sitio
ui-clone-parts = Abrir también nuevas versiones de sus componentes
ui-comment = Comentario (opcional)
ui-reason = Motivo
ui-reason-help = El autor lo verá, y quedará en el historial.
ui-launch-stays = La versión { $version } también sigue activa.
ui-launch-when = Cuándo lanzar
ui-launch-now = Ahora
ui-launch-later = En una fecha y hora
ui-launch-time = Fecha y hora de lanzamiento
ui-launch-zone = En su zona horaria, { $zone }.
ui-launch-past = Ese momento ya pasó. Elija uno posterior o lance ahora.
ui-launch-schedule = Programar lanzamiento
ui-launch-planned = «{ $name }» se lanzará el { $time }

## Review

ui-review = Revisión
ui-review-open = Revisar cambios
ui-queue = Cola de aprobación
ui-approvals-waiting = { $count } en espera
ui-approvals-empty = No hay nada pendiente de aprobación
ui-approvals-empty-text = Aquí aparecen las solicitudes, con sus cambios listos para revisar.
ui-submitted-by = Solicitud de { $name } · { $when }
ui-review-new = Nuevo
ui-review-baseline = En comparación con la versión { $version }
ui-review-parts =
    { $count ->
        [one] También se aprueba un componente
       *[other] También se aprueban { $count } componentes
    }
ui-review-over = Ya no está pendiente de aprobación.
ui-approved-name = Se aprobó «{ $name }».
ui-approved-offline = Está sin conexión: la aprobación contará cuando llegue al servidor, si nada ha cambiado para entonces.
ui-review-outdated = Esta solicitud cambió mientras usted la leía. Aún la ve como estaba.
ui-review-catch-up = Mostrar cómo está ahora
ui-self-approval-on = La autoaprobación está activada: cada persona puede aprobar su propio trabajo
ui-self-approval-setting = Permitir la autoaprobación en Configuración
ui-added = Se agregó
ui-removed = Se quitó
ui-reordered = Cambió el orden
ui-no-changes = No hay diferencias.

## History

ui-compare = Comparación
ui-compare-from = Comparar
ui-compare-to = Con
ui-compare-empty = Aún no hay nada que comparar
ui-compare-empty-text = Cada vez que se guarda, se conserva una revisión. Cuando haya dos, podrá compararlas aquí.
ui-revision-option = { $version }, revisión { $revision } · { $time }
ui-show-changes = Mostrar cambios
ui-audit = Registro de auditoría
ui-audit-cause = Junto con { $name }
ui-audit-column-when = Cuándo
ui-audit-column-who = Quién
ui-audit-column-what = Qué
ui-audit-column-object = Afecta a
ui-audit-column-why = Detalles
ui-audit-empty = Aún no hay actividad
ui-audit-empty-text = Aquí se registra cada cambio: quién, cuándo, qué y por qué.

## Import

ui-import-steps = Pasos
ui-import-step-file = Archivo
ui-import-step-columns = Columnas
ui-import-step-preview = Vista previa
ui-import-step-result = Resultado
ui-import-forbidden = Su rol no permite importar
ui-import-forbidden-text = Una importación crea borradores, así que requiere un rol que permita crearlos.
ui-import-type = El archivo contiene
ui-import-drop = Suelte aquí un archivo
ui-import-drop-text = Excel, OpenDocument, CSV o JSON, con una fila por elemento.
ui-import-choose = Elegir un archivo
ui-import-unreadable = No se pudo leer «{ $name }».
ui-import-promise = Las filas se convierten en borradores, y nada cambia hasta que confirme la vista previa. Si vuelve a importar el mismo archivo, se actualizan.
ui-import-other-file = Elegir otro archivo
ui-import-back = Volver a las columnas
ui-import-to-preview = Continuar a la vista previa
ui-import-rows =
    { $count ->
        [one] { $count } fila
       *[other] { $count } filas
    }
ui-import-column = Columna
ui-import-samples = Ejemplos
ui-import-target = Importar como
ui-import-target-of = Importar { $column } como
ui-import-key = Identifica la fila
ui-import-key-of = { $column } identifica la fila
ui-import-key-help = En conjunto, las columnas marcadas identifican cada fila. La próxima importación las usará para encontrar cada entrada y actualizarla en lugar de agregarla de nuevo.
ui-import-key-replaced = Algunas filas coinciden en { $old }, así que se distinguen por { $key }. Puede cambiarlo abajo.
ui-import-key-suggestion = Con { $key } se distinguirían todas las filas.
ui-import-reading = Formatos de moneda, número y fecha
ui-import-from-file = Según el archivo
ui-reading-currency = Moneda
ui-reading-decimal_mark = Separador decimal
ui-reading-date_order = Orden en las fechas
ui-reading-encoding = Codificación del texto
ui-reading-sheet = Hoja
ui-reading-rows = Lista del archivo
ui-reading-whole-file = El archivo entero
ui-mark-point = Punto (1,234.50)
ui-mark-comma = Coma (1.234,50)
ui-order-dmy = Primero el día (31/12)
ui-order-mdy = Primero el mes (12/31)
ui-import-checking = Comprobando el archivo…
ui-import-running = Importando…
ui-import-problems-ahead =
    { $count ->
        [one] Hay un problema. La vista previa muestra dónde.
       *[other] Hay { $count } problemas. La vista previa muestra dónde.
    }
ui-import-problems =
    { $count ->
        [one] No se importará nada hasta que se resuelva este problema, en el archivo o en sus columnas.
       *[other] No se importará nada hasta que se resuelvan estos { $count } problemas, en el archivo o en sus columnas.
    }
ui-import-problem-list = Problemas
ui-import-row = Fila
ui-import-at-row = Fila { $row }
ui-import-at-column = Columna «{ $column }»
ui-import-outcome = Resultado
ui-import-total = Suma de los precios ({ $currency })
ui-import-nothing-new = El catálogo ya coincide con este archivo.
ui-outcome-created = Alta
ui-outcome-updated = Con cambios
ui-outcome-unchanged = Sin cambios
ui-outcome-problem = Problema
ui-import-run =
    { $count ->
        [0] Importar
        [one] Importar { $count } fila
       *[other] Importar { $count } filas
    }
ui-import-done =
    { $count ->
        [one] Se importó { $count } fila
       *[other] Se importaron { $count } filas
    }
ui-import-done-text = Todo se importó como borrador. Nada estará activo hasta que se apruebe y se lance.
ui-import-again = Importar otro archivo
ui-import-show = Mostrar { LOWER($types) }

## Settings

ui-users = Usuarios
ui-users-text = Los roles determinan qué puede ver y hacer cada persona.
ui-user-add = Agregar usuario
ui-user-added = Se agregó a { $name }
ui-user-edit = Editar a { $name }
ui-user-display-name = Nombre completo
ui-user-name = Nombre de usuario
ui-user-name-help = Letras y dígitos, sin espacios, ñ ni tildes. No se puede cambiar después.
ui-user-roles = Roles
ui-user-you = Usted
ui-user-locked-out = Sin acceso
ui-user-no-roles = Sin ningún rol, { $name } se queda sin acceso y ya no puede ver ni hacer nada. Su nombre permanece en el historial.
ui-roles-text = Quien tiene varios roles puede hacer lo que permita cualquiera de ellos. Los roles se asignan en Usuarios.
ui-role = Rol
ui-role-rights = Qué permite
ui-role-holders = Quién lo tiene
ui-role-about-admin = Puede hacer todo en el catálogo y gestiona usuarios, tokens y la configuración.
ui-role-about-product_manager = Crea, edita, envía a aprobación, lanza y retira cualquier objeto. No puede aprobar.
ui-role-about-approver = Consulta todo, aprueba o rechaza solicitudes, lanza y suspende. No puede editar.
ui-role-about-lob_owner = Puede hacer lo mismo que un gestor de producto, y aprueba o rechaza el trabajo de otros.
ui-role-about-network_ops = Consulta todo. Crea, edita y lanza recursos, pero no puede cambiar su costo.
ui-role-about-order_management = Consulta lo que está activo, sin costos ni notas internas.
ui-role-about-customer_care = Para quienes asesoran a los clientes. Consulta lo que está activo, sin recursos, costos ni notas internas.
ui-role-about-self_care = Para una tienda o un portal de clientes. Consulta lo que está activo, sin recursos, costos ni notas internas.
ui-role-about-billing = Consulta lo que está o estuvo a la venta, con costos pero sin notas internas.
ui-settings-saved = Se guardó la configuración
ui-settings-read-only = Solo un administrador puede cambiar esta configuración.
ui-setting-allow_self_approval = Permitir la autoaprobación
ui-setting-allow_self_approval-help = Cada persona puede aprobar sus propias solicitudes. Pensada para espacios de trabajo de una sola persona: con ella, nadie más tiene que revisar un cambio.
ui-setting-strict_links = Vincular solo componentes activos
ui-setting-strict_links-help = Los componentes deben lanzarse antes de que algo pueda contenerlos. De lo contrario, los componentes en borrador se envían, se aprueban y se lanzan junto con lo que los contiene.
ui-setting-default_currency = Moneda predeterminada
ui-setting-default_currency-help = Los precios nuevos se crean en esta moneda.
ui-setting-idle_minutes = Cerrar la sesión de navegadores inactivos tras
ui-setting-idle_minutes-help = La aplicación de escritorio y los tokens de API mantienen la sesión.

## Tokens

ui-tokens = Tokens
ui-tokens-own = Mis tokens y sesiones
ui-tokens-text = Un token conecta la aplicación de escritorio u otro programa sin contraseña.
ui-tokens-browser-only = Para crear uno, inicie sesión en el servidor desde un navegador.
ui-tokens-empty = No hay tokens ni sesiones
ui-tokens-empty-text = Aquí aparecen los tokens, las sesiones de navegador y los dispositivos conectados, y se pueden revocar.
ui-token-create = Crear token
ui-token-created = Su nuevo token
ui-token-once = Cópielo ahora: solo se muestra una vez. Quien lo tenga puede actuar como el usuario del token.
ui-token-label = Etiqueta
ui-token-label-help = Para qué sirve; por ejemplo, «Tienda web» o «Mi portátil».
ui-token-user = Usuario
ui-token-since = Creación
ui-token-expires = Vence
ui-token-days =
    { $count ->
        [one] En { $count } día
       *[other] En { $count } días
    }
ui-token-when-idle = Por inactividad
ui-token-expired = Vencido
ui-token-all-roles = Los de su usuario
ui-token-current = En uso aquí
ui-token-kind-api = Token de API
ui-token-kind-browser = Sesión de navegador
ui-token-kind-device = Dispositivo conectado
ui-token-revoke = Revocar
ui-token-revoke-title = ¿Revocar «{ $name }»?
ui-token-revoke-api-text = Todo lo que use este token de { $name } perderá el acceso de inmediato. No se puede deshacer.
ui-token-revoke-browser-text = La sesión de { $name } en ese navegador se cerrará de inmediato.
ui-token-revoke-device-text = Ese dispositivo dejará de sincronizarse hasta que { $name } vuelva a iniciar sesión en él. Conservará lo que ya haya descargado.
ui-token-revoke-current = Lo está usando ahora mismo, así que tendrá que volver a iniciar sesión.
ui-token-revoked = Se revocó «{ $name }»

## Server and sync

ui-server = Servidor
ui-server-address = Dirección del servidor
ui-local-text = Este catálogo solo está en este dispositivo. Conéctese a un servidor para trabajar con su equipo en un mismo catálogo, incluso sin conexión.
ui-connect = Conectar
ui-connect-title = Conectar con un servidor
ui-connect-and-upload = Subir y conectar
ui-connect-token-help = Si usa el inicio de sesión único, abra el servidor en un navegador y cree uno en «Mis tokens y sesiones», en el menú de usuario.
ui-connect-uploading = Subiendo el catálogo…
ui-connect-downloading = Descargando el catálogo…
ui-connected = Se conectó con el servidor
ui-upload = Subir este espacio de trabajo con su historial
ui-upload-on-help = Pasará a ser el catálogo del equipo. El del servidor debe estar vacío, y usted debe ser su administrador.
ui-upload-off-help = Si no lo sube, se guarda aparte y vuelve cuando se desconecte.
ui-disconnect = Desconectar
ui-disconnect-title = ¿Desconectarse del servidor?
ui-disconnect-text = Volverá al espacio de trabajo de este dispositivo y dejará de ver el catálogo de su equipo.
ui-disconnected = Se desconectó del servidor
ui-needs-server = Para cambiar esto se requiere el servidor, y ahora no hay conexión con él.
ui-not-synced = Aún sin sincronizar
ui-made-offline = Se hizo sin conexión el { $time }
ui-sync-status = Estado de la sincronización
ui-sync-cause = Detalles técnicos
ui-sync-now = Sincronizar ahora
ui-sync-last = Última sincronización
ui-sync-unreachable = No hay conexión
ui-sync-state-connecting = Conectando…
ui-sync-state-online = En línea
ui-sync-state-offline = Sin conexión
ui-sync-state-signed_out = Sesión cerrada
ui-sync-about-connecting = Puede trabajar mientras se establece la conexión con el servidor.
ui-sync-about-online = Sus cambios se envían al guardar, y los de los demás aparecen automáticamente.
ui-sync-about-offline = Puede seguir editando, enviando a aprobación, aprobando y rechazando. Sus cambios se enviarán cuando vuelva el servidor. Los lanzamientos tienen que esperar.
ui-sync-about-signed_out = Su sesión venció o se revocó. Sus cambios se conservan y se enviarán cuando vuelva a iniciar sesión.
ui-sync-waiting-short = { $count } en espera
ui-sync-waiting =
    { $count ->
        [one] Hay un cambio pendiente de envío
       *[other] Hay { $count } cambios pendientes de envío
    }
ui-sync-next-try =
    { $count ->
        [0] Reintentando…
        [one] Próximo intento en un segundo.
       *[other] Próximo intento en { $count } segundos.
    }
ui-reconnect-text =
    { $count ->
        [0] Inicie sesión en { $server } para seguir sincronizando.
        [one] Inicie sesión en { $server } con el mismo usuario y se enviará su cambio pendiente.
       *[other] Inicie sesión en { $server } con el mismo usuario y se enviarán sus { $count } cambios pendientes.
    }
ui-disconnect-waiting =
    { $count ->
        [one] Un cambio suyo no ha llegado al servidor. Se queda en este dispositivo, y nadie lo verá hasta que vuelva a conectarse con el mismo usuario.
       *[other] { $count } cambios suyos no han llegado al servidor. Se quedan en este dispositivo, y nadie los verá hasta que vuelva a conectarse con el mismo usuario.
    }

## Conflicts

ui-conflict-count =
    { $count ->
        [one] { $count } conflicto
       *[other] { $count } conflictos
    }
ui-conflict = Conflicto
ui-conflicts = Conflictos
ui-conflicts-open = { $count } por resolver
ui-conflicts-empty = No hay conflictos
ui-conflicts-empty-text = Si otra persona cambia lo mismo que usted, o el servidor no acepta su trabajo, lo encontrará aquí.
ui-conflict-both = Cambiado por ambos
ui-conflict-refused = No aceptado
ui-conflict-outdated = Decisión desactualizada
ui-conflict-about-retry = Este paso no se realizó en el servidor. Reinténtelo cuando se haya resuelto la causa, o descártelo.
ui-conflict-about-review = El servidor no tiene este paso. Abra el objeto y repita el paso si aún procede; después, descarte este aviso.
ui-conflict-about-decision = Su decisión no se tuvo en cuenta, porque la solicitud ya no era como usted la leyó.
ui-conflict-new-version = Esta versión ya no es un borrador, así que su cambio irá al borrador de una nueva versión.
ui-conflict-moved-on = Un valor volvió a cambiar después de que usted eligiera. Elija de nuevo.
ui-conflict-choose = Elija qué se queda
ui-conflict-choose-text = No se sobrescribe nada hasta que elija en cada fila y guarde.
ui-conflict-field = Qué
ui-conflict-base = Antes
ui-conflict-theirs = En el servidor
ui-conflict-fix = Corrija lo siguiente
ui-conflict-fix-text = El servidor no aceptó su cambio tal como estaba.
ui-conflict-revert = Restaurar el valor anterior
ui-conflict-leave-out = Omitir «{ $name }»
ui-conflict-leave-out-gone = Omitir el objeto que ya no existe
ui-conflict-leave-out-change = Omitir este cambio mío
ui-conflict-change = Su cambio
ui-conflict-rest = El resto de su cambio
ui-conflict-rest-text = Llegará al catálogo cuando guarde.
ui-conflict-review = Volver a revisar
ui-conflict-resolved = Conflicto resuelto: { $name }
ui-conflict-discard = Descartar
ui-conflict-discard-title = ¿Descartar su cambio en «{ $name }»?
ui-conflict-discard-text = El catálogo queda como está en el servidor. Su cambio se perderá definitivamente.
ui-conflict-discard-only-copy = No está en el catálogo, así que esta es la única copia. Se perderá definitivamente.
ui-conflict-discarded = Se descartó su cambio en «{ $name }»
