## Releases, their calendar, and other dates

ui-releases = Publicaciones
ui-release = Publicación
ui-releases-all = Todas las publicaciones
ui-releases-empty = Aún no hay publicaciones
ui-releases-empty-text = Una publicación lanza a la vez versiones nuevas, reglas y retiradas, o no lanza nada.
ui-release-new = Nueva publicación
ui-release-create = Crear publicación
ui-release-edit = Editar los datos
ui-release-none = Sin publicación
ui-release-name = Nombre de la publicación
ui-release-contents = Contenido
ui-release-author = Creada por
ui-release-launches =
    { $count ->
        [one] { $count } lanzamiento
       *[other] { $count } lanzamientos
    }
ui-release-retirements =
    { $count ->
        [one] { $count } retirada
       *[other] { $count } retiradas
    }
ui-release-overlaps = Se solapa
ui-release-add = Añadir
ui-release-remove = Quitar { $name } de la publicación
ui-release-joined = Se añadió a «{ $release }».
ui-release-open = Abrir la publicación
ui-release-along = Se incluye como componente
ui-release-empty = Esta publicación está vacía
ui-release-empty-text = Añada borradores que lanzar y objetos activos que retirar, o envíe aquí una edición masiva desde una lista.
ui-release-valid = Todo su contenido está listo para enviarse.
ui-release-blocked-submit = Aún no se puede enviar
ui-release-blocked-launch = Tal como está, no se puede lanzar
ui-release-failed = El lanzamiento programado no se realizó y no se cambió nada
ui-release-submitted = Enviada por { $name }, { $time }
ui-release-rejected = Rechazada por { $name }, { $time }
ui-release-launched = Lanzada por { $name }, { $time }
ui-release-rolled-back = Revertida por { $name }, { $time }
ui-release-reschedule = Lanzar ahora o en otro momento
ui-release-hidden = Objetos que su rol no puede ver: { $count }
ui-release-changed = Esta publicación ha cambiado desde que la abrió. Abajo se muestra lo más reciente.
ui-release-seen = Lo he leído
ui-release-will-launch = Esta versión se lanza con la publicación «{ $release }».
ui-release-will-retire = La publicación «{ $release }» retirará esta versión.
ui-audit-release = Publicación «{ $release }»
ui-retire-replaced = Retirar las versiones que sustituye
ui-retire-replaced-help = Una versión sigue a la venta mientras otro objeto la contenga, o si la nueva empieza más tarde o termina antes.
ui-why-replaced = Sustituido
ui-time-zone = Zona horaria
ui-move-count =
    { $count ->
        [one] { $count } objeto aún usa una versión anterior.
       *[other] { $count } objetos aún usan una versión anterior.
    }
ui-move-start = Revisar y migrar
ui-move-title = Migrar a la versión { $version }
ui-move-text = Lo que está a la venta recibe una versión nueva en la publicación, igual que los paquetes intermedios. Los borradores se cambian directamente.
ui-move-confirm = Migrar { $count }
ui-calendar = Calendario
ui-calendar-today = Hoy
ui-calendar-previous = Mes anterior
ui-calendar-next = Mes siguiente
ui-calendar-launch = Lanzamiento de { $name }
ui-calendar-expiry = Vencimiento de { $name }
ui-calendar-rollback = Reversión de { $name }
ui-calendar-more = Este mes tiene más entradas de las que se pueden mostrar.
ui-time-other = Fecha del catálogo
ui-time-as-of = A fecha de { $time }
ui-time-now = Volver al presente
ui-time-title = El catálogo en otra fecha
ui-time-text = Véalo como era, o como será cuando haya ocurrido lo programado.
ui-time-moment = Fecha y hora
ui-time-show = Mostrar
ui-time-past = Este es el catálogo tal como era el { $time }.
ui-time-future = Este es el catálogo tal como será el { $time }, si solo ocurre lo programado.
