## Queries and saved views

ui-query = الاستعلام
ui-query-open = كتابة استعلام
ui-query-close = العودة إلى عوامل التصفية
ui-query-run = تنفيذ
ui-query-help = اربط الشروط باستخدام ⁦AND⁩ و⁦OR⁩ و⁦NOT⁩. النطاق: ⁦price:10..20⁩. اتباع رابط: ⁦products.name:tv⁩، وبالعكس: ⁦used_by.offering.state:active⁩.
ui-views = طرق العرض
ui-views-save = حفظ طريقة العرض هذه
ui-views-save-help = يحفظ لك البحث وعوامل التصفية والترتيب.
ui-views-replaces = سيحل هذا محل طريقة عرضك التي تحمل الاسم نفسه.

## Searching and verifying the audit trail

ui-audit-search = البحث في الأسماء والرموز والتعليقات
ui-audit-any = الكل
ui-audit-first-day = من
ui-audit-last-day = إلى
ui-audit-export = تصدير بصيغة CSV
ui-audit-verify = تحقق
ui-audit-verify-title = التحقق من سجل التدقيق
ui-audit-verify-text = كل إدخال مرتبط بالذي قبله، لذا يُكتشف أي إدخال جرى تعديله أو حذفه أو إقحامه.
ui-audit-seal-earlier = ختم سابق
ui-audit-seal-earlier-help = اختياري. به يُكتشف أيضا السجل الذي أعيدت كتابته بالكامل.
ui-audit-intact = السجل سليم. عدد الإدخالات: { $count }. احتفظ بهذا الختم خارج Offerloom للتحقق التالي:
