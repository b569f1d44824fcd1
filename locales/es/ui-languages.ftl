## A tenant's languages

ui-language-automatic = Automático
ui-languages-offered = Idiomas disponibles
ui-languages-default = Idioma de la aplicación
ui-languages-default-help = Para quienes no hayan elegido ninguno.
ui-languages-of-system = El del sistema
ui-languages-source = Idioma de origen
ui-languages-source-help = En él se escriben los nombres, las descripciones y las etiquetas propias. Cambiarlo no traduce nada.
ui-languages-source-changed = Los nombres y etiquetas existentes quedan como están y se considerarán escritos en { $language }. Sus traducciones no los sustituyen.
ui-languages-content = Catálogo traducido
ui-languages-content-only = Solo catálogo
ui-languages-typed = Origen
ui-languages-translate-into = Traducir el catálogo al { $language }
ui-languages-add = Añadir un idioma
ui-languages-remove-texts = Textos propios en este idioma que se quitan con él: { $count }.
ui-languages-model-written = Los seis idiomas incluidos los redactó un modelo de lenguaje. Cualquier texto se puede cambiar.
ui-languages-tag = Código de idioma
ui-languages-tag-help = Por ejemplo, nl para neerlandés o es-MX para México. Lo que falte se toma del idioma incluido más cercano.
ui-languages-tag-malformed = Un código tiene dos o tres letras y puede indicar una región, como pt-BR.
ui-languages-tag-taken = Este idioma ya está disponible.
ui-languages-name = Nombre en el propio idioma
ui-languages-right-to-left = Se escribe de derecha a izquierda

## A tenant's own texts

ui-texts = Textos de la aplicación
ui-texts-complete = Completo
ui-texts-missing =
    { $count ->
        [one] Falta { $count } texto
       *[other] Faltan { $count } textos
    }
ui-texts-none-missing = No falta nada
ui-texts-show = Textos mostrados
ui-texts-show-all = Todos los textos
ui-texts-show-labels = Etiquetas propias
ui-texts-show-missing = Solo lo que falta
ui-texts-show-own = Cambiados o traducidos
ui-texts-search = Buscar en los textos
ui-texts-help = Lo que escriba sustituye al texto habitual para todos los que usan este idioma.
ui-texts-help-live = Lo que escriba sustituye al texto habitual: al instante en esta ventana y, para los demás, al aplicarlo.
ui-texts-label = Etiqueta propia
ui-texts-reset = Volver al texto habitual
ui-texts-copy = Partir del texto habitual
ui-texts-sample = Resultado: { $text }
ui-texts-unknown = Este texto no tiene el marcador { $name }. Use los del original.
ui-texts-misspelt = Escriba el marcador como { $name }.
ui-texts-malformed = Las llaves no cuadran. Mantenga cada marcador como en el original.
ui-texts-no-default = Marque con un asterisco la forma para los demás casos, como en *[other].
ui-texts-no-form = { $name } no es una forma de plural. Las palabras entre corchetes se dejan en inglés.
ui-texts-forms = Formas de este idioma, con un ejemplo:

## Translating the catalogue

ui-translate = Traducciones
ui-translate-into = Traducir al
ui-translate-missing = Falta
ui-translate-new-version = Al guardar se abre una versión nueva
ui-translate-locked = Ahora no se puede editar
ui-translate-read-only = Solo lectura para su rol
ui-translate-unsaved =
    { $count ->
        [one] { $count } traducción sin guardar
       *[other] { $count } traducciones sin guardar
    }
ui-translate-saved-versions =
    { $count ->
        [one] Guardado. { $count } versión nueva necesita aprobación antes de que la vean los clientes.
       *[other] Guardado. { $count } versiones nuevas necesitan aprobación antes de que las vean los clientes.
    }
ui-translate-overtaken = Alguien ha cambiado esta traducción a «{ $text }». Guarde de nuevo para sustituirla.
ui-translate-range = { $first }–{ $last } de { $total }
ui-translate-previous = Página anterior
ui-translate-next = Página siguiente
ui-translate-no-languages = El catálogo tiene un solo idioma
ui-translate-no-languages-text = Un administrador elige los idiomas a los que se traduce.
