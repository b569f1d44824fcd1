## What a launch would do

ui-impact = Impacto
ui-impact-who = Cliente de ejemplo
ui-impact-before = Antes
ui-impact-after = Después
ui-impact-change = Cambio
ui-impact-not-on-sale = No está a la venta
ui-impact-term = { $amount } en todo el plazo
ui-impact-none = No cambia el precio ni la elegibilidad de ningún cliente de ejemplo.
ui-impact-no-customers = Guarde clientes de ejemplo en el simulador para ver aquí lo que pagaría cada uno.
ui-impact-partial = Afecta a { $total } ofertas, de las que solo se han cotizado { $quoted }.
ui-impact-holdings =
    { $count ->
        [one] Esta oferta a la venta contiene lo que cambia y conserva su versión actual:
       *[other] Estas { $count } ofertas a la venta contienen lo que cambia y conservan su versión actual:
    }

## A resubmission

ui-since = Desde la última revisión
ui-since-rejected = Rechazo de { $name } · { $when }
ui-since-approved = Aprobación de { $name } · { $when }
ui-since-nothing = No ha cambiado nada desde entonces.

## Approving several at once

ui-several = Aprobar varios
ui-several-all = Los { $count }
ui-several-oldest = Los { $count } más antiguos
ui-several-confirm = Aprobar { $count }
ui-several-left-out = Este se omite.
ui-several-reason = Motivo
ui-several-done = Aprobados: { $count }
ui-several-signed = Aprobados: { $count }. Firmados y a la espera de otros: { $waiting }.
ui-threads = Comentarios
ui-thread-start = Comentar un campo
ui-thread-on = Comentar { $label }
ui-thread-text = Su comentario
ui-thread-send = Enviar
ui-thread-reply = Responder
ui-thread-resolve = Resolver
ui-thread-reopen = Reabrir
ui-thread-resolved = Resuelto por { $name }
