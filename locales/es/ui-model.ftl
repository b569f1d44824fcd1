### Drafts of the configuration, and the model editor.

ui-draft-unapplied = Cambios sin aplicar
ui-draft-behind = Se han aplicado otros cambios desde que empezó estos. Se conservan y aparecerán aquí cuando aplique o descarte los suyos.
ui-draft-discard = Descartar cambios
ui-draft-discard-text = Se descartarán los cambios de este editor. Lo que está en vigor queda como está.
ui-draft-review = Revisar cambios
ui-draft-apply = Aplicar
ui-draft-applied = Se aplicó como versión { $version } del modelo
ui-draft-confirm-loss = Acepto estas pérdidas
ui-draft-comment = Motivo, para el historial

ui-settings-model = Modelo
ui-settings-screens = Pantallas
ui-settings-workflow = Flujo de trabajo
ui-settings-languages = Idiomas
ui-settings-theme = Tema
ui-settings-versions = Versiones y archivos
ui-settings-group-people = Personas
ui-settings-group-catalogue = Catálogo
ui-settings-group-appearance = Apariencia
ui-settings-group-system = Sistema

## The review

ui-draft-report = Qué efecto tendría
ui-draft-nothing = No hay diferencias con la versión en vigor.
ui-draft-changes = Cambios
ui-draft-objects-untouched = No cambia ningún objeto existente.
ui-draft-affected = Objetos afectados
ui-draft-objects =
    { $count ->
        [one] { $count } objeto
       *[other] { $count } objetos
    }
ui-draft-created = Objetos nuevos
ui-draft-losses = Pérdidas
ui-draft-losses-text = Los valores descartados se podrán consultar en el historial de cada objeto, pero volver a una versión anterior no los restaura.
ui-draft-more = … y { $count } más
ui-draft-refused = Esto no se puede aplicar. No se cambió nada.
ui-draft-file-line = { $file }, línea { $line }
ui-draft-item = N.º { $number }
ui-draft-problems =
    { $count ->
        [one] { $count } problema por resolver
       *[other] { $count } problemas por resolver
    }

## Versions and files

ui-versions-history = Versiones
ui-versions-version = Versión { $version }
ui-versions-in-force = En vigor
ui-versions-first = La configuración con la que empezó este catálogo.
ui-versions-unrecorded = No se registró qué cambió.
ui-versions-all-changes = Mostrar los { $count } cambios
ui-versions-older = Mostrar versiones anteriores
ui-versions-go-back = Volver a esta…
ui-versions-go-back-to = Volver a la versión { $version }
ui-versions-go-back-text = Su modelo, pantallas, roles, flujo de trabajo, textos, tema y configuración pasan a ser una nueva versión.
ui-versions-export-one = Exportar la versión { $version }
ui-versions-files = Archivos
ui-versions-export = Exportar como zip
ui-versions-export-text = Toda la configuración en archivos legibles, para guardarla en git o llevarla a otra organización. No incluye contenido del catálogo ni usuarios.
ui-versions-exported = Se exportó como { $file }
ui-versions-apply-files = Aplicar un zip o archivos…
ui-versions-apply-folder = Aplicar una carpeta…
ui-versions-apply-text = Verá qué cambiarían los archivos antes de que se aplique nada.
ui-versions-apply-title = Aplicar archivos
ui-versions-unreadable = No se pudieron leer los archivos. Vuelva a elegirlos.
ui-versions-base = Modelo base
ui-versions-base-none = Esta organización tiene su propio modelo. Quien administra el servidor puede crear organizaciones que compartan un modelo base.
ui-versions-base-follows = Esta organización se basa en «{ $tenant }» y tiene su versión { $version }. Las actualizaciones sin pérdidas llegan automáticamente.
ui-versions-base-waiting = La versión { $version } del modelo base está en espera, porque causaría una pérdida de datos o no es compatible con esta organización.
ui-versions-base-review = Revisar actualización
ui-versions-base-accept = Aceptar actualización
ui-versions-base-decline = Rechazar actualización
ui-versions-base-decline-text = Esta organización queda como está y conserva como propio lo que la actualización habría quitado. Las próximas actualizaciones seguirán llegando.
ui-versions-base-declined = Se rechazó la actualización

## History and conflicts

ui-history-on-behalf = En nombre de { $name }
ui-history-model-version = Versión { $version } del modelo
ui-history-read = Ver
ui-history-former = Ya no está en el modelo
ui-history-former-text = Esta revisión tenía estos valores cuando se guardó.
ui-history-gone-object = Ya no está disponible
ui-history-model-only = Aquí cambió el modelo. Consulte la revisión anterior para ver los valores que tenía.
ui-conflict-lost = Ya no está en el modelo
ui-conflict-lost-text = Su cambio incluye campos o vínculos que se quitaron después. Copie lo que aún necesite y luego omítalos.

## The model

ui-model-overview = Tipos y sus vínculos
ui-model-overview-text = Abra un tipo para cambiar sus campos y vínculos.
ui-model-all-types = Todos los tipos
ui-model-show-aids = Mostrar reglas y escenarios
ui-model-diagram = Diagrama del modelo
ui-model-legend = n:1 muchos a uno · 1:n uno a muchos · n:n muchos a muchos
ui-model-link-spoken = { $link } lleva a { $target }: { $details }.
ui-model-field-count =
    { $count ->
        [one] { $count } campo
       *[other] { $count } campos
    }
ui-model-new = Nuevo
ui-model-changed = Modificado
ui-model-has-problems = Con problemas
ui-model-restore = Restaurar
ui-model-restore-name = Restaurar { $name }
ui-model-actions = Acciones para { $name }
ui-model-remove = Quitar
ui-model-move-up = Subir
ui-model-move-down = Bajar
ui-model-preview = Vista previa del formulario
ui-model-preview-text = Pruébelo. No se guarda nada de lo que escriba aquí.
ui-model-label = Etiqueta
ui-model-label-missing = Escriba una etiqueta.
ui-model-label-taken = «{ $label }» ya existe.
ui-model-key = Clave
ui-model-key-help = Su nombre en la API, las importaciones y las expresiones.
ui-model-key-bad = Empiece por una minúscula y use hasta 40 caracteres: a–z (sin ñ ni tildes), 0–9 y _.
ui-model-key-taken = Esta clave está en uso o reservada.
ui-model-lock-fixed = Offerloom necesita esto tal como está. Puede cambiar su texto u ocultarlo en Pantallas.
ui-model-lock-base = Esto procede del modelo base. Puede cambiar su texto o agregar opciones; lo demás se cambia allí.
ui-model-locked-fixed = Necesario para Offerloom
ui-model-locked-base = Del modelo base

## Types

ui-model-type-add = Agregar tipo
ui-model-type-edit = Editar tipo
ui-model-type-remove = Quitar tipo
ui-model-type-remove-text = Se eliminarán sus objetos y se quitarán los vínculos que llevan a él. La revisión muestra qué se perdería antes de que se aplique nada.
ui-model-type-lock-fixed = Offerloom necesita este tipo, así que no se puede quitar. Puede excluirlo de la navegación en Pantallas.
ui-model-type-lock-base = Este tipo procede del modelo base, así que solo se puede quitar allí.
ui-model-type-label = Nombre en singular
ui-model-type-plural = Nombre en plural
ui-model-type-prefix = Prefijo del código
ui-model-type-prefix-help = Con él empiezan los códigos que se generan.
ui-model-type-prefix-bad = Use hasta 10 caracteres: A–Z (sin Ñ ni tildes) y 0–9.
ui-model-type-group = Grupo en la navegación
ui-model-type-icon = Icono
ui-model-type-starts = Empieza con un nombre, un código y una descripción, y desde el primer momento tiene listas, búsqueda, ciclo de vida, importación y API.

## Fields

ui-model-fields = Campos
ui-model-field-add = Agregar campo
ui-model-column-add = Agregar columna
ui-model-column-add-to = Agregar columna a { $name }
ui-model-kind = Clase
ui-model-kind-change = Cambiar de clase…
ui-model-kind-converts = Los valores existentes se convierten desde «{ $from }». La revisión muestra todos los que no encajen.
ui-model-kind-was = Antes: «{ $from }»
ui-model-records-help = Una pequeña tabla dentro de cada objeto. Agregue sus columnas en la lista de campos; la primera identifica la fila.
ui-model-help = Texto de ayuda
ui-model-required = Obligatorio
ui-model-unique = Único
ui-model-multiline = Varias líneas
ui-model-unlimited = Admite «Sin límite»
ui-model-min = Mínimo
ui-model-max = Máximo
ui-model-at-least = Mín. { $limit }
ui-model-at-most = Máx. { $limit }
ui-model-range-bad = El máximo es menor que el mínimo.
ui-model-not-before = No anterior a
ui-model-pattern = Patrón
ui-model-pattern-help = Una expresión regular para el texto completo; por ejemplo, { $example }.
ui-model-pattern-try = Pruebe el patrón
ui-model-pattern-fits = Coincide.
ui-model-pattern-fails = No coincide.
ui-model-pattern-unread = Este patrón está incompleto o no se puede probar aquí. Se comprobará en la revisión.
ui-model-default = Valor predeterminado
ui-model-default-help = Los objetos nuevos empiezan con este valor. Los existentes lo reciben cuando el campo se agrega o pasa a ser obligatorio.
ui-model-choices = Opciones
ui-model-choices-help = La tecla Intro agrega la siguiente. También puede pegar una columna de una hoja de cálculo.
ui-model-choice = Opción { $number }
ui-model-choice-add = Agregar opción
ui-model-choices-missing = Agregue al menos una.
ui-model-replaces = Valores sin opción
ui-model-replaces-partial = Estos son solo de los primeros objetos. Si hay más, aparecerán en la revisión.
ui-model-replace-by = Reemplazar «{ $value }» por
ui-model-replace-none = Nada: el valor se pierde
ui-model-replaces-adopt = Convertirlos en opciones
ui-model-units = Unidades
ui-model-units-help = El tamaño indica cuántas veces contiene la unidad más pequeña; por ejemplo, 1 para MB y 1000 para GB.
ui-model-unit = Unidad { $number }
ui-model-unit-size = Tamaño de la unidad { $number }
ui-model-unit-add = Agregar unidad
ui-model-unit-size-bad = Todos los tamaños deben ser mayores que cero.

## Links

ui-model-links = Vínculos
ui-model-links-none = De este tipo no sale ningún vínculo.
ui-model-links-fixed = Las reglas, los escenarios y los clientes de ejemplo no pueden tener más vínculos.
ui-model-links-incoming = Vinculado desde:
ui-model-link-add = Agregar vínculo
ui-model-link-target = Vincula con
ui-model-link-kind = Clase de vínculo
ui-model-link-reference = Referencia
ui-model-link-reference-help = Apunta a un objeto sea cual sea su versión, como una oferta a su categoría.
ui-model-link-part = Componente
ui-model-link-part-help = Contiene una versión del objeto, que se aprueba y se lanza con el conjunto.
ui-model-link-count = ¿Cuántos puede tener cada objeto?
ui-model-count-any = Cualquier cantidad
ui-model-count-some = Al menos uno
ui-model-count-optional = Como máximo uno
ui-model-count-one = Exactamente uno
ui-model-count-help = El mínimo se comprueba al enviar el objeto a aprobación.
ui-model-exclusive = No compartido
ui-model-exclusive-help = Dos objetos no pueden vincularse con el mismo.
ui-model-link-restarts = Con otro destino u otra clase, se pierden los vínculos que los objetos tienen ahora.

## Changes that keep the data

ui-model-rename = Renombrar…
ui-model-rename-title = Renombrar { $name }
ui-model-rename-text = Los valores se conservan. Las pantallas, los roles y las reglas se adaptan a la nueva clave, y los sistemas que indican una versión anterior del modelo siguen funcionando.
ui-model-renamed = Clave anterior: { $key }
ui-model-apply-first = Primero aplique el borrador.
ui-model-extract = Convertir en tipo vinculado…
ui-model-extract-title = Convertir «{ $name }» en un tipo vinculado
ui-model-extract-text = Cada valor distinto se convierte en un objeto, salvo que ya exista uno con ese nombre. Cada objeto se vincula con el que le corresponde, y el campo se quita.
ui-model-extract-target = Los valores se convierten en
ui-model-extract-new-type = Un tipo nuevo
ui-model-extract-link = Vínculo
ui-model-extract-new-link = Un vínculo nuevo
ui-model-extract-link-label = Etiqueta del vínculo
ui-model-extract-several = Un objeto puede tener varios
ui-model-extract-split = Separador
ui-model-extract-split-help = Lo que separa varios nombres en el campo; por ejemplo, una coma. Déjelo en blanco si el campo solo contiene uno.
ui-model-extracted = Pasa a ser el vínculo «{ $name }»
ui-model-filled-from = Se completa a partir de «{ $name }»
ui-model-fold = Integrar en campos…
ui-model-fold-title = Integrar «{ $name }» en campos
ui-model-fold-text = Cada objeto recibe su propia copia de estos valores, tomados del objeto con el que se vincula.
ui-model-fold-several = Si un objeto se vincula con varios, sus valores se reúnen en una lista.
ui-model-fold-fields = Valores que se copian
ui-model-fold-keep = Conservar también el vínculo
ui-model-folded = Integrado en campos

## The checklist

ui-model-checklist = Requisitos
ui-model-checklist-text = Lo que se recuerda a los autores antes de enviar a aprobación, además de lo obligatorio.
ui-model-check-add = Agregar requisito
ui-model-check-any-of = Se cumple si alguno de estos tiene un valor
ui-model-check-none = Marque al menos uno.
ui-model-check-needed = Impide el envío
ui-model-check-hint = Sugerencia

## Icons

ui-model-icon-box = Caja
ui-model-icon-boxes = Cajas
ui-model-icon-package = Paquete
ui-model-icon-tag = Etiqueta
ui-model-icon-tags = Etiquetas
ui-model-icon-store = Tienda
ui-model-icon-shopping_cart = Carrito
ui-model-icon-gift = Regalo
ui-model-icon-ticket = Tique
ui-model-icon-badge_percent = Descuento
ui-model-icon-credit_card = Tarjeta de crédito
ui-model-icon-wallet = Billetera
ui-model-icon-briefcase = Maletín
ui-model-icon-building_2 = Edificio
ui-model-icon-factory = Fábrica
ui-model-icon-truck = Camión
ui-model-icon-wrench = Llave inglesa
ui-model-icon-smartphone = Teléfono móvil
ui-model-icon-laptop = Portátil
ui-model-icon-tv = Televisor
ui-model-icon-router = Router
ui-model-icon-wifi = Wifi
ui-model-icon-radio_tower = Antena
ui-model-icon-cable = Cable
ui-model-icon-server = Servidor
ui-model-icon-database = Base de datos
ui-model-icon-cloud = Nube
ui-model-icon-cpu = Procesador
ui-model-icon-globe = Globo terráqueo
ui-model-icon-map_pin = Marcador de mapa
ui-model-icon-zap = Rayo
ui-model-icon-shield = Escudo
ui-model-icon-file_text = Documento
ui-model-icon-folder_tree = Carpetas
ui-model-icon-calendar = Calendario
ui-model-icon-scale = Balanza
ui-model-icon-flask_conical = Matraz
ui-model-icon-headset = Auriculares
ui-model-icon-user_round = Persona
ui-model-icon-users = Personas
