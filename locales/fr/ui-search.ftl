## Queries and saved views

ui-query = Requête
ui-query-open = Écrire une requête
ui-query-close = Revenir aux filtres
ui-query-run = Exécuter
ui-query-help = Combinez les conditions avec AND, OR et NOT. Une plage : price:10..20. Suivre un lien : products.name:tv, à rebours : used_by.offering.state:active.
ui-views = Vues
ui-views-save = Enregistrer cette vue
ui-views-save-help = Garde pour vous la recherche, les filtres et le tri.
ui-views-replaces = Cela remplace votre vue du même nom.

## Searching and verifying the audit trail

ui-audit-search = Rechercher dans les noms, codes et commentaires
ui-audit-any = Tous
ui-audit-first-day = Du
ui-audit-last-day = Au
ui-audit-export = Exporter en CSV
ui-audit-verify = Vérifier
ui-audit-verify-title = Vérifier le journal
ui-audit-verify-text = Chaque entrée est chaînée à la précédente : toute entrée modifiée, supprimée ou insérée est repérée.
ui-audit-seal-earlier = Sceau antérieur
ui-audit-seal-earlier-help = Facultatif. Il permet aussi de repérer un journal entièrement réécrit.
ui-audit-intact = Le journal est intact. Entrées : { $count }. Conservez ce sceau hors d’Offerloom pour la prochaine vérification :
