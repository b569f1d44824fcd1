### Shaping a tenant: its model, roles, workflow, texts and theme.

## Names

event-configuration_update = Se modificó la configuración
event-migrate = Se adaptó a una nueva versión del modelo
any-approver = cualquier aprobador
demo-operator = Operador de banda ancha y móvil
demo-mobile = Operador móvil alemán
demo-cloud = Proveedor de nube árabe
kind-text = Texto
kind-translatable_text = Texto traducible
kind-integer = Número entero
kind-decimal = Número decimal
kind-money = Importe
kind-quantity = Cantidad
kind-boolean = Sí o no
kind-date = Fecha
kind-choice = Una opción
kind-multi_choice = Varias opciones
kind-records = Subregistros
kind-prices = Precios
kind-condition = Condición
kind-outcome = Resultado
kind-decision_table = Tabla de decisión
kind-situation = Cliente y venta
part-settings = Configuración del espacio de trabajo
part-lifecycle = Ciclo de vida
part-workflow = Aprobaciones y roles limitados por línea de negocio
part-policies = Políticas de aprobación
part-line_roles = Roles limitados a sus líneas de negocio
part-navigation = Navegación
part-role_screens = Pantallas de los roles
part-declarations = Atributos de cliente y disparadores
part-content_languages = Idiomas del contenido
part-languages = Idiomas
part-messages = Textos
part-theme = Tema

## What a version changes

problem-change-type-added = Nuevo tipo: { $type }.
problem-change-type-removed = Se quitó el tipo: { $type }.
problem-change-type = { $type }: hay cambios en las etiquetas, los valores predeterminados, el orden o los requisitos.
problem-change-screen = { $type }: cambió la pantalla.
problem-change-field-added = { $type }: nuevo campo «{ $member }».
problem-change-link-added = { $type }: nuevo vínculo «{ $member }» con «{ $target }».
problem-change-renamed = { $type }: «{ $member }» recibe la clave { $to } en lugar de { $from }.
problem-change-kind = { $type }: «{ $member }» pasa de «{ $from }» a «{ $to }».
problem-change-limits = { $type }: «{ $member }» tiene otros límites u opciones.
problem-change-removed = { $type }: se quita «{ $member }».
problem-change-extracted = { $type }: los valores de «{ $member }» se convierten en vínculos con «{ $target }».
problem-change-folded = { $type }: el vínculo «{ $member }» se integra en el campo «{ $to }».
problem-change-role-added = Nuevo rol: { $role }.
problem-change-role-removed = Se quitó el rol: { $role }.
problem-change-role = Se modificó el rol: { $role }.
problem-change-action-added = Acción nueva: { $action }.
problem-change-action-removed = Acción eliminada: { $action }.
problem-change-action = Acción modificada: { $action }.
problem-change-part = Cambios en: { $part }.
problem-change-base = Se apoya en la versión { $version } del modelo base { $base }.
problem-change-base-left = Ya no se apoya en un modelo base.

## Losses and warnings

problem-loss-unconfirmed = No se cambió nada, porque se perderían datos o reglas ({ $count } en total). Corríjalo primero o confirme la pérdida.
problem-value-lost = { $name } pierde «{ $value }» en «{ $member }».
problem-value-unfit = { $name } pierde «{ $value }» en «{ $member }». { $cause }
problem-value-taken = { $name } pierde «{ $value }» en «{ $member }», porque un objeto más antiguo tiene el mismo valor.
problem-object-lost = { $name } se elimina junto con su tipo.
problem-rule-broken = { $name } dejaría de funcionar. { $cause }
problem-live-rule-broken = { $name } dejaría de funcionar, así que se suspende. { $cause }
problem-fact-moved = Usa { $value }, que ya no existe en «{ $type }», aunque sí en otros tipos.
problem-fact-changed = Lee { $value } de «{ $type }», cuyos valores se escribirán o contarán de otro modo.
problem-scope-lost = Se aplica por categoría, y «{ $type }» pierde un vínculo con las categorías.
problem-scope-gained = Una regla para una categoría se aplicará también a lo que entre en ella por «{ $member }».
problem-role-in-use = Estos usuarios pierden el rol «{ $role }»: { $users }.
problem-not-convertible = No se puede convertir sin cambiar su significado.
problem-several-values = Hay varios valores y solo cabe uno.
problem-translation-lost = Es una traducción que ya no tiene cabida.
problem-nothing-of-that-name = Ningún objeto tiene ese nombre, o lo tienen varios.
problem-required-later = El campo «{ $member }» es obligatorio y no tiene valor predeterminado. Los objetos existentes lo necesitarán la próxima vez que se envíen a aprobación.
problem-hidden-values-listed = El campo «{ $member }» está oculto para algunos roles. El vínculo sigue oculto, pero es posible que esos roles puedan listar los objetos en que se convierten sus valores.
problem-step-short = El paso «{ $step }» requiere más personas de las que pueden aprobarlo ahora: { $needed } frente a { $count }.
problem-step-user-unfit = El paso «{ $step }» menciona a { $value }, que no es un usuario con un rol que permita aprobar.
problem-text-unused = Hay un texto para «{ $value }», que no es ni un mensaje ni una etiqueta.
problem-hint-idle = «{ $member }» no toma valores de { $value }: no existe, o esta clave ya está en uso.
problem-shown-if-no-choice = Solo se muestra si «{ $member }» es { $value }, que no es una de sus opciones.
problem-replaced-choice-kept = { $value } sigue siendo una opción de «{ $member }», así que no se sustituye.

## A faulty model

problem-bad-name = «{ $value }» no sirve como clave. Empiece por una minúscula y use hasta { $max } caracteres: a–z (sin ñ ni tildes), 0–9 y _.
problem-bad-key = «{ $value }» no se puede guardar como clave. Use hasta 60 caracteres (A–Z, a–z, 0–9, _ y -, sin ñ ni tildes) y escriba el texto en su etiqueta.
problem-bad-code-prefix = Use hasta 10 caracteres: A–Z (sin Ñ ni tildes) y 0–9.
problem-name-reserved = «{ $value }» ya tiene un significado en las consultas o las reglas. Elija otra clave.
problem-kind-reserved = Solo las reglas y los escenarios tienen campos de esta clase.
problem-member-exists = Este tipo ya tiene «{ $value }».
problem-type-fixed = Offerloom necesita el tipo { $value }. Lo que sí puede hacer es quitarlo de la navegación.
problem-member-fixed = Offerloom necesita esto tal como está en el modelo estándar. Puede cambiar su texto o quitarlo de la pantalla.
problem-links-fixed = Las reglas, los escenarios y los clientes de ejemplo no pueden tener más vínculos.
problem-from-base = Esto procede del modelo base. Puede cambiar su texto o agregar opciones; lo demás se cambia allí.
problem-one-prices-field = Un tipo solo puede tener un campo de precios.
problem-child-not-plain = Un subregistro contiene valores simples, no precios ni otros registros.
problem-option-unused = Esto no es compatible con la clase del campo o con sus demás opciones.
problem-factor-not-positive = El tamaño de una unidad debe ser mayor que cero.
problem-bad-pattern = «{ $value }» no es una expresión regular que se pueda usar.
problem-extract-needs-reference = Un campo puede convertirse en una referencia, pero no en un componente.
problem-name-stays-visible = Los objetos se identifican por su nombre y su código, así que esto no se puede ocultar.
problem-unknown-member = Ningún tipo tiene el campo o vínculo «{ $value }».
problem-unknown-model-version = No existe esa versión del modelo. La más reciente es la { $newest }.
problem-configuration-clash = Otra persona cambió esto después de que usted empezara. Descarte su cambio y vuelva a hacerlo.

## Faulty roles and workflow

problem-admin-fixed = El rol de administrador no se puede limitar ni quitar, para que nadie se quede sin acceso.
problem-grant-needs-read = Para hacer algo con «{ $types }», un rol también debe poder ver esos objetos en esos estados.
problem-role-in-sign-on = El inicio de sesión único asigna el rol { $value }. Cambie eso primero.
problem-transition-forbidden = «{ $action }» no puede llevar de «{ $from }» a «{ $to }». Solo sale a la venta lo que se aprobó, y lo que terminó no se reactiva.
problem-transition-needed = «{ $action }» debe seguir siendo posible desde «{ $from }».
problem-transition-by-system = Solo el sistema realiza esta acción.
problem-steps-unused = Lo que se aprueba automáticamente no pasa por ningún paso. Elija una cosa o la otra.
problem-role-cannot-approve = El ciclo de vida no permite aprobar al rol { $value }.

## Faulty texts and themes

problem-message-malformed = Este mensaje no está bien formado. Compruebe sus llaves.
problem-message-names-unknown =
    Este mensaje no tiene { $value }. { $count ->
        [0] No admite marcadores de posición.
       *[other] Puede usar { $known }.
    }
problem-bad-colour = «{ $value }» no es un color. Escríbalo como #rrggbb.
problem-not-an-image = No es una imagen PNG, JPEG, WebP ni SVG.
problem-image-too-large = Una imagen puede ocupar hasta { $max } kB.
problem-image-not-inert = Este SVG contiene «{ $value }», que podría ejecutar un script o cargar algo. Guárdelo como SVG simple o como PNG.

## Files and base models

problem-no-configuration-files = Aquí no hay archivos de configuración.
problem-file-unknown = Una configuración no tiene ningún archivo con este nombre.
problem-file-missing = Falta el archivo { $value }.
problem-file-misnamed = El archivo de un tipo se llama como su clave, y este indica «{ $value }».
problem-file-not-unicode = El archivo no es UTF-8. Guárdelo con esa codificación.
problem-archive-too-large = El archivo comprimido contiene más de { $max } MB.
problem-not-an-export = { $file } contiene otros archivos. Elija una carpeta nueva o una exportación anterior.
problem-no-base-update = No hay ninguna actualización pendiente de un modelo base.
problem-base-circular = Una organización no puede basarse en sí misma ni en una cadena de { $max } o más.
problem-upload-other-model = Este catálogo y la organización del servidor tienen cada uno su propia configuración. Primero exporte la de uno y aplíquela al otro.

## Refusals under a tenant’s own model and roles

problem-pattern-unmatched = «{ $value }» no sigue el patrón { $pattern }.
problem-import-column-left-out = No coincide con ningún campo, así que se omite.
problem-import-column-guarded = Sus roles no permiten cambiar esto, así que se omite.
problem-link-target-taken = { $name } ya pertenece a otro objeto.
problem-taken-unseen = El valor «{ $value }» ya está en uso.
problem-used-unseen = Aún se usa en algo que usted no tiene permiso para ver.
problem-prices-hidden = Su rol no permite ver precios, así que tampoco permite pedir cotizaciones.
problem-governance-needs-all-fields = Las reglas de gobernanza pueden leer cualquier campo, así que se reservan a los roles que ven todos los campos.
problem-outside-own-lines = { $name } no está por completo dentro de sus líneas de negocio: { $lines }.
problem-step-open = El paso «{ $step }» está a la espera de: { $who }. Aprobaciones que faltan: { $count }.
problem-signed-already = Usted ya aprobó esto. { $cause }
problem-nothing-to-delegate = Solo quien puede aprobar tiene algo que delegar.
problem-delegate-unfit = { $value } no puede ser suplente. Elija a alguien que trabaje en el catálogo.

## The command line

cli-exported = Se escribió la versión { $version } del modelo en { $folder }.
cli-applied = Se aplicó como versión { $version } del modelo.
cli-not-applied = Simulación: la versión { $version } del modelo sigue en vigor.
cli-no-difference = No hay diferencias con la versión { $version } del modelo.
cli-objects-affected = Objetos afectados: { $count }
cli-objects-created = Objetos creados: { $count }
cli-losses = Pérdidas, que requieren --confirm-loss: { $count }
cli-base-waiting = Una versión del modelo base no es compatible con esta organización o causaría una pérdida de datos. Su administrador decide en Configuración.
