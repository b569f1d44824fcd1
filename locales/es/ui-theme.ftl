### Themes, the frame and the demos.

ui-look-high-contrast = Alto contraste
ui-look-window-title = { $title } – { $product }
ui-look-sign-in-to = Iniciar sesión en { $product }
ui-look-welcome = Le damos la bienvenida a { $product }
ui-tabs-more = Más
ui-demos = Demos
ui-demos-other = Otras demos
ui-demos-more = Vea cómo lo han adaptado otros:

## The editor

ui-look-base = Partir de
ui-look-base-offerloom = Offerloom
ui-look-base-offerloom-text = Sobrio y neutro
ui-look-base-signal = Señal
ui-look-base-signal-text = Llamativo y redondeado, con pestañas
ui-look-base-dune = Duna
ui-look-base-dune-text = Cálido, sereno y denso
ui-look-base-contrast = Alto contraste
ui-look-base-contrast-text = El más fácil de leer
ui-look-base-kept = Sus propios cambios se mantienen sobre el tema que elija.
ui-look-unstyle = Restablecer colores y estilo
ui-look-reset = Restablecer «{ $what }»
ui-look-colours = Colores
ui-look-colours-for = Modo al que se aplican
ui-look-colours-follow = Los tonos a juego se calculan automáticamente. El modo oscuro sigue al claro hasta que le asigne un color propio.
ui-look-colours-more = Más colores
ui-look-pick = Elegir un color para «{ $what }»
ui-look-colour-refused = Escriba un color como #1a73e8.
ui-look-help-accent = Botones, enlaces y casillas
ui-look-help-frame = La barra lateral o la de pestañas
ui-look-help-canvas = Alrededor de la página
ui-look-style = Estilo
ui-look-layout = Disposición
ui-look-layout-sidebar = Barra lateral
ui-look-layout-tabs = Pestañas arriba
ui-look-font = Fuente
ui-look-font-sans = Neutra
ui-look-font-rounded = Redondeada
ui-look-font-serif = Con serifa
ui-look-font-legible = Legible
ui-look-font-system = Sistema
ui-look-size = Tamaño del texto
ui-look-density = Densidad
ui-look-density-compact = Compacta
ui-look-density-regular = Normal
ui-look-density-roomy = Amplia
ui-look-corners = Esquinas
ui-look-corners-square = Rectas
ui-look-corners-soft = Suaves
ui-look-corners-round = Redondas
ui-look-brand = Nombre y logotipo
ui-look-title = Nombre de la aplicación
ui-look-title-help = Aparece junto al logotipo y en el título de la ventana.
ui-look-logo = Logotipo
ui-look-logo-dark = Logotipo en modo oscuro
ui-look-image = Imagen
ui-look-image-dark = Imagen en modo oscuro
ui-look-image-help = PNG, JPEG, WebP o SVG, de hasta 300 kB. El modo oscuro usa el mismo archivo, salvo que tenga uno propio.
ui-look-image-damaged = Esta imagen está dañada y no se puede mostrar.
ui-look-upload = Elegir un archivo
ui-look-heading = Título
ui-look-text = Texto
ui-look-text-help = Cualquiera puede leerlo sin iniciar sesión.
ui-look-preview = Vista previa
ui-look-preview-page = Página de la vista previa
ui-look-preview-mode = Modo de la vista previa
ui-look-page-list = Lista
ui-look-page-form = Formulario
ui-look-page-sign_in = Inicio de sesión
ui-look-own-contrast = Tiene activado el alto contraste, así que solo ve estos colores y esta fuente en la vista previa.
ui-look-contrast = Contraste
ui-look-contrast-good = Los colores se leen bien, tanto en modo claro como en oscuro ({ $standard }).
ui-look-contrast-poor =
    { $count ->
        [one] Un par de colores tiene poco contraste.
       *[other] { $count } pares de colores tienen poco contraste.
    }
ui-look-contrast-pair = «{ $ink }» sobre «{ $ground }» tiene { $ratio }:1 y necesita { $needed }:1.

## The colours of a theme

ui-look-token-canvas = Fondo
ui-look-token-surface = Página
ui-look-token-surface_sunken = Encabezados de tabla y paneles
ui-look-token-surface_raised = Diálogos y menús
ui-look-token-hover = Fila bajo el puntero
ui-look-token-selected = Selección
ui-look-token-line = Líneas
ui-look-token-line_strong = Líneas destacadas
ui-look-token-line_input = Borde de los campos
ui-look-token-ink = Texto principal
ui-look-token-ink_soft = Etiquetas
ui-look-token-ink_muted = Textos de ayuda
ui-look-token-accent = Acento
ui-look-token-accent_hover = Acento bajo el puntero
ui-look-token-accent_ink = Enlaces y foco
ui-look-token-accent_wash = Fondo de acento
ui-look-token-on_accent = Texto de los botones
ui-look-token-frame = Navegación
ui-look-token-on_frame = Texto de la navegación
ui-look-token-good_ink = Texto de éxito
ui-look-token-good_wash = Fondo de éxito
ui-look-token-warn_ink = Texto de advertencia
ui-look-token-warn_wash = Fondo de advertencia
ui-look-token-bad_ink = Texto de error
ui-look-token-bad_wash = Fondo de error
ui-look-token-bad_solid = Botones de eliminar

## What the preview's sample pages say

ui-look-sample-small = Básico
ui-look-sample-medium = Plus
ui-look-sample-large = Ilimitado
ui-look-sample-family = Familia
ui-look-sample-business = Empresas
ui-look-sample-new = Crear
ui-look-sample-state = Estado
ui-look-sample-price = Precio mensual
ui-look-sample-notice = Hay una versión anterior a la venta.
ui-look-sample-link = Comparar
ui-look-sample-problem = Se requiere un valor.
ui-look-sample-check = Mostrar en la tienda
ui-look-sample-save = Guardar
ui-look-sample-delete = Eliminar
