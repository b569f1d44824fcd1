## Roles

ui-access-add = Agregar rol
ui-access-name = Nombre
ui-access-name-taken = Este nombre ya está en uso.
ui-access-name-long = Elija un nombre más corto.
ui-access-start-with = Empezar con
ui-access-blank = Ningún permiso
ui-access-copy-of = Una copia de «{ $role }»
ui-access-copy = Copiar
ui-access-rename = Renombrar
ui-access-rename-title = Renombrar «{ $role }»
ui-access-remove = Quitar
ui-access-remove-title = ¿Quitar el rol «{ $role }»?
ui-access-remove-unheld = Nadie tiene este rol.
ui-access-remove-holders = Cuando se aplique el cambio, estas personas lo perderán: { $names }.
ui-access-remove-locks = Quienes no tengan otro rol se quedarán sin acceso: { $names }.
ui-access-remove-actions = Las acciones que ningún otro rol realiza pasan al administrador: { $actions }.
ui-access-remove-steps = Estos pasos de aprobación dependen del rol: { $steps }. Cámbielos primero en Flujo de trabajo.
ui-access-back = Todos los roles
ui-access-fixed = Fijo
ui-access-new = Nuevo
ui-access-changed = Modificado
ui-access-admin-fixed = Los permisos de este rol no se pueden limitar, para que nadie se quede sin acceso. Si necesita uno más restringido, haga una copia.
ui-access-parts = Permisos del rol
ui-access-nothing = Aún nada. Empiece por lo que puede ver.

## A role’s types and states

ui-access-types = Tipos y estados
ui-access-type = Tipo
ui-access-matrix-help = Cada celda permite algo en todos los estados, en algunos o en ninguno. Cualquier otro permiso incluye el de ver.
ui-access-all-types = Todos los tipos
ui-access-all-except = Todos los tipos salvo { $types }
ui-access-later = Tipos que se agreguen después
ui-access-only-states =
    { $count ->
        [one] Solo en el estado { $states }
       *[other] Solo en los estados { $states }
    }
ui-access-cell = { $type }: { $operation }
ui-access-chosen-states = O solo en estos estados
ui-access-extent-all = Todos los estados
ui-access-extent-none = No permitido
ui-access-extent-mixed = Varía
ui-access-extent-some =
    { $count ->
        [one] { $count } estado
       *[other] { $count } estados
    }
ui-access-operation-read = Ver
ui-access-operation-history = Historial
ui-access-operation-create = Crear
ui-access-operation-update = Editar
ui-access-operation-delete = Eliminar
ui-access-operation-transition = Cambiar estado
ui-access-about-read = Buscar y abrir objetos. Si quita un estado aquí, se quita de toda la fila.
ui-access-about-history = Ver quién cambió qué y revisar solicitudes.
ui-access-about-create = Crear, importar y clonar. Los objetos nuevos empiezan con el estado «En curso», así que ese es el que cuenta.
ui-access-about-update = Modificar borradores. En los demás estados, editar abre una nueva versión.
ui-access-about-delete = Eliminar borradores definitivamente.
ui-access-about-transition = Pasar objetos de estos estados a otros, con las acciones marcadas en «Acciones».

## A role’s fields, actions and powers

ui-access-members = Campos y vínculos
ui-access-members-help = Lo que se oculta también se omite en la búsqueda, el historial, la exportación y la API. El nombre y el código siempre son visibles.
ui-access-members-unwritten = El rol no crea ni edita objetos de este tipo, así que solo consulta lo que es visible.
ui-access-no-types = El rol aún no puede ver ningún tipo
ui-access-no-types-text = Permítale ver uno en «Tipos y estados» y sus campos aparecerán aquí.
ui-access-type-limited = { $type } ({ $count } con restricción)
ui-access-link = Vínculo
ui-access-right-editable = Editable
ui-access-visible = Visible
ui-access-right-read_only = Solo lectura
ui-access-right-hidden = Oculto
ui-access-everywhere = Usar en todos los tipos
ui-access-everywhere-for = Usar en todos los tipos: { $member }
ui-access-member-of = { $member } ({ $type })
ui-access-required-limited = Es obligatorio, así que otra persona tendrá que completarlo.
ui-access-no-governance = Un rol con campos ocultos no ve las reglas de gobernanza, ya que pueden citar cualquier campo.
ui-access-actions = Acciones
ui-access-actions-help = Una acción funciona en los tipos y desde los estados en los que el rol también tiene «Cambiar estado».
ui-access-action-idle = Aún sin efecto: el rol no tiene «Cambiar estado» en los estados de los que parte esta acción.
ui-access-action-blind = Para abrir una revisión, el rol también necesita «Historial» en lo que está pendiente de aprobación.
ui-access-powers = Privilegios
ui-access-powers-and-limits = Privilegios y límites
ui-access-power-administer = Administrar el espacio de trabajo
ui-access-power-administer-help = Gestiona usuarios, tokens y toda la configuración, incluidos los roles. Quien tenga este privilegio puede concederse cualquier otro permiso.
ui-access-power-audit = Ver el registro de auditoría
ui-access-power-audit-help = Ve quién hizo qué, y cuándo, en todo el espacio de trabajo.
ui-access-line-bound = Limitado a las líneas de negocio del usuario
ui-access-line-bound-help = Modifica y aprueba solo dentro de las líneas asignadas a cada persona en Usuarios. No limita lo que puede ver, ni afecta a los usuarios sin ninguna línea.
ui-access-line-bound-summary = Modifica y aprueba solo dentro de las líneas del usuario

## A user’s lines of business

ui-lines = Líneas de negocio
ui-lines-unknown = Una línea que ya no existe o no es visible
ui-lines-none-yet = El catálogo aún no tiene líneas de negocio.
ui-lines-unlimited = Si no se elige ninguna línea, este usuario no tiene restricciones y trabaja en todas las líneas de negocio.
ui-lines-limited = El usuario ve todas las líneas, pero solo modifica y aprueba en las elegidas. Esto limita los roles: { $roles }.
ui-lines-other-roles = No se limita lo que permiten sus otros roles.
ui-lines-only = Solo en: { $lines }
ui-lines-all = Sin restricción por línea de negocio

## Delegation

ui-delegation-start = Delegar…
ui-delegation-own-title = Delegar mis aprobaciones
ui-delegation-of = Delegar las aprobaciones de { $name }
ui-delegation-help = El suplente aprueba y rechaza con los permisos del aprobador, no ve más que antes y no puede delegar a su vez. El aprobador también puede seguir decidiendo.
ui-delegation-colleague = Suplente
ui-delegation-choose = Elija a una persona
ui-delegation-first = Primer día
ui-delegation-first-help = Déjelo en blanco para empezar ahora.
ui-delegation-last = Último día
ui-delegation-last-help = Déjelo en blanco si no hay fecha de fin.
ui-delegation-confirm = Delegar
ui-delegation-end = Finalizar delegación
ui-delegation-saved = Se delegaron las aprobaciones en { $name }
ui-delegation-ended = Finalizó la delegación
ui-delegation-notice = Sus aprobaciones están delegadas en { $name }.
ui-delegation-to = Las aprobaciones están delegadas en { $name }.
ui-delegation-open = La delegación rige hasta que se le ponga fin.
ui-delegation-from = La delegación rige desde el { $first }.
ui-delegation-until = El último día es el { $last }.
ui-delegation-between = La delegación rige del { $first } al { $last }.
ui-delegation-standing-in = Usted es suplente de { $names }.

## The lifecycle

ui-flow-parts = Partes del flujo de trabajo
ui-flow-lifecycle = Ciclo de vida
ui-flow-diagram = Diagrama del ciclo de vida
ui-flow-help = Seleccione una flecha para cambiar su acción. Las flechas discontinuas son automáticas. Solo se ofrecen flechas que mantienen seguro el ciclo de vida: todo lo que sale a la venta se aprobó, solo se editan borradores y nadie reactiva lo que terminó.
ui-flow-arrow = { $action }: de «{ $from }» a «{ $to }»
ui-flow-unused = Sin usar
ui-flow-selected = Acción seleccionada
ui-flow-action = Acción
ui-flow-left-out = { $action } (sin usar)
ui-flow-to = Lleva a
ui-flow-exists = Usar esta acción
ui-flow-needs-reason = Requiere un motivo
ui-flow-from = Parte de
ui-flow-roles = Quién puede realizarla
ui-flow-absent = Esta acción no forma parte del ciclo de vida. Actívela para elegir sus estados y roles.
ui-flow-always-from = Todo ciclo de vida necesita esta acción, desde: { $states }.
ui-flow-last-state = Una acción necesita un estado de partida. Para prescindir de ella, desactívela.
ui-flow-last-role = Ningún otro rol realiza esta acción.
ui-flow-role-in-steps = Este rol figura en pasos de aprobación: { $steps }.
ui-flow-locked = { $role }: { $why }
ui-flow-idle = Sin efecto para los roles que no tienen «Cambiar estado» en estos estados: { $roles }. Concédales ese permiso en Roles.
ui-flow-system-expire = Ningún rol realiza esta acción. Ocurre cuando termina la vigencia de un objeto.
ui-flow-system-reinstate = Ningún rol realiza esta acción. Reactiva lo que solo dejó de venderse junto con otro objeto, cuando ese objeto vuelve a lanzarse.
ui-flow-strict-links = El espacio de trabajo solo vincula componentes activos, lo que requiere esta acción.

## Approval policies

ui-policy-all = Políticas de aprobación
ui-policy-help = A cada tipo se le aplica la primera política que lo abarca. Los cambios también afectan a lo que ya está en espera.
ui-policy-add = Agregar política
ui-policy-remove = Quitar la política «{ $name }»
ui-policy-move-up = Subir «{ $name }»
ui-policy-move-down = Bajar «{ $name }»
ui-policy-untitled = Nueva política
ui-policy-rest = Todos los demás tipos
ui-policy-plain = Sin una política, basta con una aprobación.
ui-policy-types = Se aplica a
ui-policy-chosen-types = Tipos elegidos
ui-policy-no-types = Elija al menos un tipo; de lo contrario, esta política no tiene efecto.
ui-policy-idle = Esta política nunca se aplica, porque las anteriores abarcan todos sus tipos.
ui-policy-taken = Una política anterior ya abarca: { $types }.
ui-policy-approve = Aprobar automáticamente
ui-policy-approve-help = Las solicitudes se aprueban de inmediato, salvo que una regla exija un aprobador.
ui-policy-approve-or-steps = Una política tiene pasos o aprueba automáticamente, pero no ambas cosas.
ui-policy-launch = Lanzar automáticamente
ui-policy-launch-help = Lo que se aprueba sale a la venta de inmediato.
ui-policy-unseen = Con ambas opciones activadas, todo lo que se envía sale a la venta sin que nadie lo revise.
ui-policy-flow = El camino hasta la venta
ui-policy-flow-step = { $step }: { $needed } de { $count }
ui-policy-flow-one = Una aprobación
ui-policy-flow-auto-approval = Aprobación automática
ui-policy-flow-launch = Lanzamiento manual
ui-policy-flow-auto-launch = Lanzamiento automático
ui-policy-steps = Pasos, en orden
ui-policy-no-steps = Sin pasos, basta con una aprobación de cualquier aprobador.
ui-policy-step-add = Agregar paso
ui-policy-step-edit = Editar el paso «{ $name }»
ui-policy-step-keep = Actualizar paso
ui-policy-step-example = Por ejemplo, Marketing o Finanzas
ui-policy-step-roles = Cualquiera con uno de estos roles
ui-policy-step-people = Y estas personas
ui-policy-step-who-help = Solo aparecen los roles y las personas que pueden aprobar. Si no marca nada, vale cualquier aprobador.
ui-policy-step-needed = Aprobaciones necesarias
ui-policy-step-needed-help = De entre las personas que hoy pueden aprobarlo. Cada persona cuenta una sola vez, sea en el paso que sea.
ui-policy-step-short = No hay suficientes personas que puedan aprobar este paso, así que las solicitudes se quedarían atascadas en él.
ui-policy-steps-short = Cada persona cuenta una sola vez y no hay suficientes para todos estos pasos, por lo que los envíos quedarían bloqueados: { $steps }.
ui-policy-step-skippable = Una regla puede omitirlo
ui-policy-step-skippable-help = Una regla de gobernanza solo puede aprobar una solicitud si todos sus pasos se pueden omitir.

## Approving in steps

ui-signing-steps = Pasos de aprobación
ui-signing-afterwards = Pendiente tras su aprobación
ui-signing-awaits = A la espera de: { $step }
ui-signing-status-done = Listo
ui-signing-status-open = En espera
ui-signing-status-later = Después
ui-signing-count = { $given } de { $needed }
ui-signing-anyone = Cualquier aprobador
ui-signing-missing =
    { $count ->
        [one] Requiere { $count } aprobación de: { $who }
       *[other] Requiere { $count } aprobaciones de: { $who }
    }
ui-signing-given-for = Aprobado por { $name } en nombre de { $principal }, { $when }
ui-signing-in-place-of = Usted decide sobre esto en nombre de { $name }.
ui-signing-will-approve = No requiere aprobador y se aprobará automáticamente.
ui-signing-will-launch = En cuanto se apruebe, saldrá a la venta.
ui-after-approved = «{ $name }» se envió y se aprobó automáticamente.
ui-after-straight-through = «{ $name }» se aprobó y se lanzó automáticamente.
ui-after-launched = Se aprobó «{ $name }», y su lanzamiento se realizó automáticamente.
ui-after-launch-coming = Se aprobó «{ $name }». El servidor realizará el lanzamiento cuando reciba la aprobación.
ui-after-launch-failed = Se aprobó «{ $name }», pero falló su lanzamiento automático.
ui-after-left-pending = Se envió «{ $name }». No se pudo aprobar automáticamente y está a la espera de un aprobador.
