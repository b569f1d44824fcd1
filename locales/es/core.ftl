### What the core, the command line and the desktop shell say.

## Places and lists

and-more = y { $count } más
place-row = Fila { $row }
place-line = línea { $line }
say-comma = { ", " }
say-colon = { ": " }
say-semicolon = { "; " }
say-stop = { "." }
place-column = columna «{ $column }»
place-character = carácter { $position }

## Requests and rights

problem-bad-input = La entrada no es válida: { $cause }
problem-bad-json = No es un JSON válido: { $cause }
problem-body-too-large = La petición supera los { $max } bytes.
problem-post-only = Los métodos se llaman con POST.
problem-unknown-method = No existe el método «{ $value }».
problem-unknown-type = No existe el tipo «{ $value }». Tipos: { $known }.
problem-unknown-tenant = No existe la organización «{ $value }».
problem-unknown-user = No existe el usuario «{ $value }».
problem-bad-token = Falta el token o no es válido.
problem-object-not-found = Ningún objeto tiene el id «{ $value }».
problem-version-not-found = No existe la versión { $version } de un objeto con el id «{ $value }».
problem-revision-not-found = Este objeto no tiene la revisión «{ $value }».
problem-may-not-call = Su rol no permite hacer esto.
problem-may-not-read = Su rol no permite ver «{ $types }».
problem-may-not-see-history = Su rol no permite ver el historial de «{ $types }».
problem-may-not-create = Su rol no permite crear «{ $types }».
problem-may-not-change = Su rol no permite modificar «{ $types }».
problem-may-not-delete = Su rol no permite eliminar «{ $types }».
problem-may-not-change-field = Su rol no permite modificar este campo.
problem-may-not-act = «{ $action }» requiere uno de estos roles: { $roles }.
problem-idempotency-key-reused = Esta Idempotency-Key ya se usó en otra petición.
problem-secret-shown-once = Esta petición ya se completó, y su secreto solo se muestra una vez.
problem-tree-too-large = El árbol tiene más de { $max } objetos. Pida menos profundidad.
problem-cancelled = Operación cancelada. No se cambió nada.
problem-user-exists = El nombre de usuario «{ $value }» ya está en uso.
problem-bad-user-name = «{ $value }» no sirve como nombre de usuario. Use hasta 100 caracteres: letras de la a a la z (sin ñ ni tildes), dígitos y . _ - + @
problem-owner-stays-admin = El administrador propio del espacio de trabajo conserva ese rol.
problem-demo-needs-empty = La demo solo se puede cargar en un catálogo vacío.

## The workspace

problem-storage = No se pudo leer o escribir en el espacio de trabajo: { $cause }
problem-busy = El espacio de trabajo está ocupado con otro cambio largo. No se guardó nada; inténtelo de nuevo.
problem-disk-full = El disco está lleno. No se guardó nada; libere espacio e inténtelo de nuevo.
problem-workspace-unreadable = No se puede abrir { $file }: { $cause }
problem-workspace-foreign = { $file } no es una base de datos de Offerloom. No se modificó.
problem-workspace-newer = { $file } tiene el formato { $found }, y esta versión de Offerloom solo admite hasta el { $known }. Actualice Offerloom para abrirlo.
problem-file-unreadable = No se puede leer { $file }: { $cause }
problem-cannot-listen = No se puede escuchar en { $address }: { $cause }

## Signing in

problem-bad-credentials = El nombre de usuario o la contraseña son incorrectos.
problem-wrong-password = Esta no es su contraseña actual.
problem-weak-password = La contraseña debe tener al menos { $min } caracteres y como máximo 1000 bytes.
problem-too-many-guesses =
    { $seconds ->
        [one] Demasiadas contraseñas incorrectas. Inténtelo de nuevo en { $seconds } segundo.
       *[other] Demasiadas contraseñas incorrectas. Inténtelo de nuevo en { $seconds } segundos.
    }
problem-no-role = No tiene ningún rol aquí. Pida uno a su administrador.
problem-token-not-found = Este token no existe o ya no es válido.
problem-oidc-failed = Falló el inicio de sesión único: { $cause }
problem-oidc-no-role = Ninguno de sus grupos tiene un rol aquí.

## The server

problem-too-deep = La entrada tiene más de { $max } niveles de anidamiento.
problem-too-many-requests = Esta organización ya tiene { $max } peticiones en curso. Inténtelo de nuevo en un momento.
problem-body-incomplete = La petición no llegó completa.
problem-bad-certificate = No se puede usar el certificado o la clave TLS: { $cause }
problem-bad-database-url = La dirección de la base de datos no es una URL como postgres://user@host/name.
problem-database-unavailable = No se puede conectar con la base de datos: { $cause }
problem-bad-tenant-id = «{ $value }» no sirve como id de organización. Use hasta 40 caracteres: minúsculas de la a a la z (sin ñ ni tildes), dígitos, - y _
problem-tenant-exists = La organización «{ $value }» ya existe.
problem-tenant-in-use = La organización «{ $value }» ya está en uso en el destino. No se copió nada.
problem-backup-folder-in-use = La carpeta { $file } no está vacía. Una copia de seguridad requiere una carpeta nueva.
problem-no-workspace = No hay ningún espacio de trabajo en { $file }.
problem-is-replica = Este espacio de trabajo está conectado a un servidor. Ejecute esto allí o desconéctese primero.
problem-tenant-moved = Esta organización se trasladó a PostgreSQL y aquí es de solo lectura. Inicie el servidor con --database.
problem-not-a-backup = { $file } no es una copia de seguridad completa.

## Sync

problem-bad-server-url = «{ $value }» no es una dirección como https://catalogue.example.com.
problem-server-unreachable = No se puede conectar con el servidor en { $url } ({ $cause }).
problem-server-unknown-answer = La respuesta no procede de un servidor de Offerloom ({ $cause }).
problem-server-cannot-connect = Un espacio de trabajo en PostgreSQL no puede ser una réplica.
problem-not-connected = Este espacio de trabajo no está conectado a ningún servidor.
problem-needs-server = «{ $action }» requiere conexión con el servidor.
problem-upload-needs-empty = Solo se puede subir un catálogo a una organización vacía, y esta ya tiene objetos.
problem-upload-incomplete = Los datos subidos están incompletos o son incoherentes. No se guardó nada.
problem-edits-clash = Otra persona cambió los mismos valores de { $name }: { $fields }.
problem-edited-since = Mientras tanto, { $user } editó { $name }.
problem-gone = { $name } no está en el catálogo, o dejó de estarlo.
problem-follows-refused = Esto depende de un cambio anterior suyo que se denegó.
problem-model-changed = El modelo o la configuración del catálogo cambiaron después de que usted hiciera esto.
problem-id-in-use = Este cambio tiene un id que no es válido o ya está en uso.
problem-command-id-reused = El servidor tiene otro cambio con el mismo id, por lo que no ejecutó este.
problem-lost-by-server = El servidor se restauró desde una copia de seguridad y ya no tiene esto.
problem-decision-outdated = Su decisión anterior, «{ $action }», no se tuvo en cuenta.
problem-review-again = Abra el objeto y vuelva a decidir allí.
problem-conflict-not-found = Este conflicto ya se resolvió.

## Values

problem-required = Se requiere un valor.
problem-unknown-field = No existe el campo «{ $value }». Campos: { $known }.
problem-unknown-choice = «{ $value }» no es ninguna de estas opciones: { $choices }.
problem-unknown-currency = «{ $value }» no es un código de moneda como EUR.
problem-not-text = { $value } no es un texto.
problem-not-a-number = «{ $value }» no es un número o tiene demasiados dígitos.
problem-not-an-integer = «{ $value }» no es un número entero o es demasiado grande.
problem-not-a-boolean = «{ $value }» no es ni sí ni no.
problem-not-a-date = «{ $value }» no es una fecha como 2027-03-31.
problem-not-money = «{ $value }» no es un importe con moneda.
problem-not-a-quantity = «{ $value }» no es una cantidad con una de estas unidades: { $units }.
problem-not-a-record = { $value } no es un conjunto de valores con nombre.
problem-not-a-list = Debe ser una lista de { $max } elementos como máximo.
problem-not-translatable = «{ $value }» no es un campo que se pueda traducir.
problem-bad-language = «{ $value }» no es una etiqueta de idioma como «de» o «pt-BR».
problem-too-long = Supera los { $max } caracteres.
problem-null-character = Un texto no puede contener el carácter nulo.
problem-negative = El valor no puede ser negativo.
problem-not-positive = Debe ser mayor que cero.
problem-below-minimum = Debe ser como mínimo { $min }.
problem-above-maximum = Debe ser como máximo { $max }.
problem-date-before = Es anterior a la fecha de inicio, { $start }.
problem-date-before-unseen = Es anterior al inicio.
problem-repeated = «{ $value }» aparece dos veces en esta lista.
problem-taken = «{ $value }» ya se usa en { $name }.

## Prices

problem-price-key-unused = Este tipo de precio no tiene «{ $key }».
problem-amount-too-large = El resultado es demasiado grande para calcularlo con exactitud.
problem-tiers-overlap = Los tramos se solapan: este debe terminar por encima de { $bound }.
problem-tiers-open-early = Indique dónde termina este tramo. Solo el último puede quedar sin límite.
problem-tiers-gap = Las cantidades superiores a { $bound } no tienen precio. Deje el último tramo sin límite.

## Links

problem-unknown-link = No existe el vínculo «{ $value }». Vínculos: { $known }.
problem-too-many-links = Máximo de objetos que se pueden vincular aquí: { $max }.
problem-linked-twice = Este objeto aparece dos veces en la lista.
problem-link-target-missing = El objeto «{ $value }» no existe, o no en esa versión.
problem-link-wrong-type = Aquí solo se pueden vincular «{ $expected }», y { $name } es de otro tipo.
problem-link-target-ended = { $name } tiene el estado «{ $state }» y no se puede vincular.
problem-link-cycle = Vincular { $name } crearía un ciclo: lleva de vuelta a este objeto.
problem-strict-part = Aquí los vínculos son estrictos: un componente debe estar activo o en validación de lanzamiento, y { $name } tiene el estado «{ $state }».
problem-strict-validate-first = Aquí los vínculos son estrictos. Primero valide este objeto para el lanzamiento, junto con: { $objects }.
problem-strict-clone = Aquí los vínculos son estrictos, así que un clon no puede contener nuevos borradores de sus componentes.
problem-still-linked = No se puede eliminar mientras tenga vínculos desde: { $objects }.

## Lifecycle

possible-instead =
    { $count ->
        [0] Ya no admite ninguna acción.
       *[other] Acciones posibles: { $possible }.
    }
problem-impossible-action = «{ $action }» no es posible mientras { $name } tenga el estado «{ $state }». { possible-instead }
problem-not-editable = Solo se pueden editar borradores, y { $name } tiene el estado «{ $state }». { possible-instead }
problem-not-deletable = Solo se puede eliminar un borrador que nunca se haya aprobado.
problem-not-scheduled = No hay ningún lanzamiento programado para { $name }.
problem-stale-revision = Mientras tanto, { $user } guardó { $name }. Ahora va por la revisión { $revision }.
problem-no-version-left = Este objeto agotó sus números de versión.
problem-incomplete = A { $name } aún le falta: { $missing }.
problem-already-ended = La vigencia de { $name } ya terminó.
problem-part-not-ready = Su componente { $name } tiene el estado «{ $state }» y no se puede incluir en este paso.
problem-submitted-as-part = { $name } se envió a aprobación como componente. Anule o rechace la solicitud del objeto que lo contiene: { $objects }.
problem-reason-required = Indique un motivo.
problem-own-submission = Usted envió { $name } a aprobación, así que la aprobación corresponde a otra persona.
problem-not-the-author = Solo quien envió una solicitud puede anularla.
problem-changed-since-review = Hubo cambios en { $name } o en uno de sus componentes desde que abrió la solicitud. Vuelva a revisarla.
problem-not-all-approved = No se ha aprobado nada, a causa de { $name }. { $cause }
problem-approval-outdated = { $name } requiere una nueva aprobación, porque estos componentes cambiaron desde la última: { $objects }.
problem-still-contained = { $name } aún forma parte de objetos activos: { $objects }.
problem-only-launch-is-timed = Solo se pueden programar lanzamientos.
problem-time-in-past = Ese momento ya pasó.
problem-launch-after-end = Es posterior al fin de vigencia de { $name }.
problem-suspended-with = Se suspendió junto con { $name }. Se reactivará cuando ese objeto vuelva a lanzarse.
problem-return-held = Se reactivará en cuanto estos componentes estén activos: { $objects }.
problem-launch-failed = El lanzamiento no se realizó.
problem-expiry-held = Su vigencia terminó, pero este objeto sigue activo mientras forme parte de: { $objects }.

## Queries

problem-query-unexpected = La consulta no puede continuar con «{ $value }».
problem-query-ends-early = La consulta está incompleta.
problem-query-open-quote = Estas comillas no se cierran.
problem-query-too-complex = La consulta es demasiado larga o tiene demasiados niveles de anidamiento.
problem-not-used-by = Ningún tipo «{ $value }» se vincula con este. Son posibles: { $known }.
problem-not-countable = «{ $value }» no se puede contar. Sí el estado, la moneda, los vínculos, las opciones y los campos de sí o no.
problem-not-a-seal = «{ $value }» no es un sello. Un sello consta de un número, un guion y 64 caracteres.
problem-trail-altered = La entrada { $entry } no está como se escribió.
problem-trail-missing = Faltan las entradas de la { $first } a la { $last }.
problem-trail-missing-one = Falta la entrada { $entry }.
problem-trail-not-as-sealed = El registro hasta la entrada { $entry } no es el de este sello. Se ha reescrito o se ha restaurado una copia anterior.
copy-of = { $name } (copia)
problem-copy-unlimited = El borrador nuevo se aplicaría más ampliamente que el original: lo que lo limita ha terminado o sus roles no pueden definirlo. Cree uno nuevo.
problem-not-sortable = Las listas no se pueden ordenar por «{ $value }».

## Files

problem-unknown-encoding = «{ $value }» no es una codificación como utf-8 o windows-1252.
problem-file-not-csv = No es una tabla que se pueda leer aquí. En la hoja de cálculo, elija «Guardar como» y luego XLSX o CSV.
problem-file-empty = El archivo está vacío.
problem-file-bad-bytes = Esta fila contiene bytes que no son { $encoding }. Vuelva a guardar el archivo como UTF-8.
problem-file-bad-quote = Aquí hay unas comillas que no se cierran al final de su celda.
problem-file-cell-count = El número de celdas de esta fila ({ $found }) no coincide con el del encabezado ({ $expected }).
problem-file-repeated-column = Hay dos columnas con este nombre.
problem-file-too-many-rows = El archivo tiene más de { $max } filas.
problem-file-too-many-columns = El archivo tiene más de { $max } columnas.
problem-file-encoding-guessed = El archivo no es Unicode y se leyó como { $encoding }. Compruebe que «{ $value }» se vea bien.
problem-file-row-skipped = «{ $value }» se interpretó como un título o un total y se omitió.
problem-file-maybe-note = «{ $value }» es lo único que hay en su fila y se importa. Si es una nota al pie, quítela del archivo.
problem-file-unnamed-column = Esta columna no tiene encabezado, así que se identifica por su número.
problem-file-too-large = Descomprimido, el archivo supera los { $max } MB. Divídalo en varios.
problem-file-null-character = Aquí un valor contiene un carácter nulo, que no se puede guardar.
problem-file-bad-workbook = El libro está dañado ({ $cause }). Ábralo en una hoja de cálculo y guárdelo de nuevo.
problem-file-protected = El libro tiene contraseña. Guarde una copia sin ella.
problem-file-choose-sheet = El libro tiene varias hojas. Elija una: { $known }.
problem-file-unknown-sheet = El libro no tiene la hoja «{ $value }». Hojas: { $known }.
problem-file-formula-error = La fórmula de { $cell } da «{ $value }». Revise las fórmulas de la hoja antes de importarla.
problem-file-formula-uncomputed = La fórmula de { $cell } nunca se calculó. Abra el libro en una hoja de cálculo y guárdelo de nuevo.
problem-file-merged-across = { $cell } está combinada en varias columnas y solo cuenta para la primera. Si es un título, quítelo del archivo.
problem-file-days-from-1904 = Este libro cuenta los días desde 1904. Si «{ $value }» es una fecha, dele formato de fecha o se leerá cuatro años antes.
problem-file-maybe-summary = «{ $value }» se importa como cualquier otra fila. Si resume las demás, quítela del archivo.
problem-import-value-in-parts = Aquí el valor está dividido en partes como «{ $value }». Escríbalo como en las demás entradas o asigne sus partes.
problem-file-bad-json = El JSON es incorrecto en la línea { $down }, posición { $across }.
problem-file-too-deep = El JSON tiene más de { $max } niveles de anidación.
problem-file-path-too-long = La ruta a «{ $value }» supera los { $max } bytes.
problem-file-entry-not-object = Esta entrada no es un objeto JSON con valores con nombre.
problem-file-choose-rows = Las filas podrían estar en varios lugares. Elija uno: { $known }.
problem-file-unknown-rows = El archivo no tiene ninguna lista en «{ $value }». Listas: { $known }.
problem-file-beside-rows = Las filas se leyeron de «{ $value }». Se omitió: { $known }.
problem-file-tm-forum = Es JSON de TM Forum y no se puede importar: se perderían sus precios y referencias.

## Import

problem-import-unknown-column = El archivo no tiene la columna «{ $value }». Columnas: { $known }.
problem-import-mapped-twice = Ya hay otra columna asignada a «{ $field }».
problem-import-no-name-column = Ninguna columna contiene el nombre. Asígnele una de estas: { $known }.
problem-import-no-price-column = Ninguna columna contiene el precio, así que no se importan precios.
problem-import-kept-as-characteristic = Se llama como el campo «{ $field }», pero significa otra cosa, así que se conserva como característica.
problem-import-unit-missing = El campo «{ $field }» requiere una unidad, como en «24 meses». Estos números no la tienen, así que se conservan como característica.
problem-import-not-linked = Una importación no establece el vínculo «{ $field }», así que se conserva como característica.
problem-import-matched-by-name = Objetos existentes identificados solo por su nombre: { $count }. Si hay planes distintos con el mismo nombre, elija más columnas clave.
problem-import-key-ignored = Una columna omitida no puede ser clave.
problem-import-repeated-key = La clave «{ $value }» también está en la fila { $first }. Elija columnas clave que distingan las filas.
problem-import-repeated-value = El valor «{ $value }» debe ser único, y también está en la fila { $first }.
problem-import-key-matches-several = La clave «{ $value }» coincide con { $count } objetos del catálogo. Elija más columnas clave.
problem-import-no-currency = El archivo no indica la moneda. Elija una.
problem-import-currency-clash = El importe lleva «{ $value }», pero la moneda indicada es { $currency }.
problem-import-ambiguous-number = «{ $value }» podría ser { $one } o { $other }. Elija el separador decimal.
problem-import-ambiguous-date = «{ $value }» podría ser { $one } o { $other }. Elija el orden del día y el mes.
problem-import-price-too-rich = Este objeto tiene tramos o varios precios, que se perderían con esta celda. Modifíquelos en el editor.

## What a cell or heading may say for a value, separated by commas. Case and spacing do not matter.

words-true = sí, verdadero
words-false = no, falso
words-unlimited = ilimitado, ilimitada, ilimitados, ilimitadas, sin límite
words-day = diario, diaria, al día, por día, día, días
words-week = semanal, a la semana, por semana, semana, semanas
words-month = mensual, al mes, por mes, mes, meses
words-quarter = trimestral, al trimestre, por trimestre, trimestre
words-year = anual, al año, por año, año, años
words-minute = min
words-one_time = pago único, único, única, una vez
words-recurring = recurrente, periódico, suscripción
words-usage = consumo, por consumo, uso, por uso
words-flat = tarifa plana, tarifa fija, fijo, fija
words-per_unit = por unidad, unitario
words-percentage = porcentaje, porcentual, por ciento

## The command line

cli-imported = Creados: { $created }; actualizados: { $updated }; sin cambios: { $unchanged }.
cli-dry-run = Por crear: { $created }; por actualizar: { $updated }; sin cambios: { $unchanged }.
cli-import-refused = No se cambió nada. Problemas: { $count }.
cli-try = Pruebe con: { $flag }
cli-synced = Enviados: { $pushed }; recibidos: { $pulled }; conflictos: { $conflicts }.
cli-trail-intact = El registro está intacto. Entradas: { $count }. Guarde este sello para la próxima comprobación:
cli-copied = Organizaciones copiadas: { $tenants }
cli-restored = Organizaciones reemplazadas por la copia de seguridad: { $tenants }
cli-safety-copy = El estado anterior a la restauración está en { $folder }
cli-still-waiting = Cambios sin enviar: { $count }. Se conservan hasta que el mismo usuario vuelva a conectarse.
cli-password = Contraseña:
cli-kept-standalone = Los objetos de este espacio de trabajo no se enviaron. Se recuperan con «offerloom disconnect»; «connect --upload» los envía a una organización vacía.
cli-no-tls = Esta dirección está abierta a la red sin TLS. Use --tls-cert y --tls-key, o un proxy que cifre.
cli-warning = Advertencia: { $message }
cli-error = Error: { $message }

## The desktop's menu and dialogs

shell-file = Archivo
shell-new = Nuevo…
shell-import = Importar una lista de precios…
shell-demo = Abrir la demo
shell-connect = Conectar con un servidor…
shell-new-approvals = A la espera de su aprobación: { $names }
shell-settings = Configuración
shell-quit = Salir
shell-edit = Edición
shell-cut = Cortar
shell-copy = Copiar
shell-paste = Pegar
shell-select-all = Seleccionar todo
shell-go = Ir
shell-back = Atrás
shell-forward = Adelante
shell-home = Inicio
shell-approvals = Aprobaciones
shell-palette = Búsqueda y comandos…
shell-csv-files = Hojas de cálculo, CSV y JSON
shell-all-files = Todos los archivos
