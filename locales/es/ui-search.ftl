## Queries and saved views

ui-query = Consulta
ui-query-open = Escribir una consulta
ui-query-close = Volver a los filtros
ui-query-run = Ejecutar
ui-query-help = Una las condiciones con AND, OR y NOT. Un intervalo: price:10..20. Seguir un vínculo: products.name:tv; hacia atrás: used_by.offering.state:active.
ui-views = Vistas
ui-views-save = Guardar esta vista
ui-views-save-help = Guarda para usted la búsqueda, los filtros y el orden.
ui-views-replaces = Sustituirá a su vista con ese nombre.

## Searching and verifying the audit trail

ui-audit-search = Buscar en nombres, códigos y comentarios
ui-audit-any = Todos
ui-audit-first-day = Desde
ui-audit-last-day = Hasta
ui-audit-export = Exportar a CSV
ui-audit-verify = Verificar
ui-audit-verify-title = Verificar el registro
ui-audit-verify-text = Cada entrada está encadenada a la anterior, así que se detecta cualquiera que se haya alterado, quitado o intercalado.
ui-audit-seal-earlier = Sello anterior
ui-audit-seal-earlier-help = Opcional. Con él también se detecta un registro reescrito por completo.
ui-audit-intact = El registro está intacto. Entradas: { $count }. Guarde este sello fuera de Offerloom para la próxima comprobación:
