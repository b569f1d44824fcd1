## Queries and saved views

ui-query = Query
ui-query-open = Write a query
ui-query-close = Back to the filters
ui-query-run = Run
ui-query-help = Join conditions with AND, OR and NOT. A range is price:10..20. Follow a link with products.name:tv, or backwards with used_by.offering.state:active.
ui-views = Views
ui-views-save = Save this view
ui-views-save-help = Keeps the search, filters and order for you.
ui-views-replaces = This replaces your view of that name.

## Searching and verifying the audit trail

ui-audit-search = Search names, codes and comments
ui-audit-any = All
ui-audit-first-day = From
ui-audit-last-day = To
ui-audit-export = Export as CSV
ui-audit-verify = Verify
ui-audit-verify-title = Verify the audit trail
ui-audit-verify-text = Each entry is chained to the one before, so that this finds any that was altered, removed or slipped in.
ui-audit-seal-earlier = Earlier seal
ui-audit-seal-earlier-help = Optional. With it, a trail that was rewritten as a whole is found too.
ui-audit-intact = The trail is intact. Entries: { $count }. Keep this seal outside Offerloom for the next check:
