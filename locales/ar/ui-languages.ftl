## A tenant's languages

ui-language-automatic = تلقائي
ui-languages-offered = اللغات المتاحة
ui-languages-default = لغة التطبيق
ui-languages-default-help = للمستخدمين الذين لم يختاروا لغة.
ui-languages-of-system = لغة نظام المستخدم
ui-languages-source = لغة المصدر
ui-languages-source-help = تُكتب بها الأسماء والأوصاف وتسمياتك الخاصة. تغييرها لا يترجم شيئًا.
ui-languages-source-changed = تبقى الأسماء والتسميات الحالية كما هي، وتُعد لغتها { $language }. ولا تحل ترجماتها محلها.
ui-languages-content = ترجمة الكتالوج
ui-languages-content-only = الكتالوج فقط
ui-languages-typed = المصدر
ui-languages-translate-into = ترجمة الكتالوج إلى { $language }
ui-languages-add = إضافة لغة
ui-languages-remove-texts = نصوصك بهذه اللغة التي ستُزال معها: { $count }.
ui-languages-model-written = كتب نموذج لغوي اللغات الست المضمّنة. يمكنك إعادة صياغة أي نص.
ui-languages-tag = رمز اللغة
ui-languages-tag-help = مثل nl للهولندية أو de-CH للألمانية السويسرية. يُؤخذ الناقص من أقرب لغة مضمّنة.
ui-languages-tag-malformed = يتكوّن الرمز من حرفين أو ثلاثة، ويمكن أن تُضاف إليه منطقة، مثل pt-BR.
ui-languages-tag-taken = هذه اللغة متاحة بالفعل.
ui-languages-name = الاسم باللغة نفسها
ui-languages-right-to-left = تُكتب من اليمين إلى اليسار

## A tenant's own texts

ui-texts = نصوص التطبيق
ui-texts-complete = مكتملة
ui-texts-missing =
    { $count ->
        [one] ينقص نص واحد
        [two] ينقص نصّان
        [few] تنقص { $count } نصوص
        [many] ينقص { $count } نصًا
       *[other] ينقص { $count } نص
    }
ui-texts-none-missing = لا ينقص شيء
ui-texts-show = النصوص المعروضة
ui-texts-show-all = كل النصوص
ui-texts-show-labels = تسمياتك الخاصة
ui-texts-show-missing = الناقص فقط
ui-texts-show-own = المعدّلة أو المترجمة
ui-texts-search = البحث في النصوص
ui-texts-help = يحل ما تكتبه محل النص المعتاد لكل من يستخدم هذه اللغة.
ui-texts-help-live = يحل ما تكتبه محل النص المعتاد. يظهر في هذه النافذة فورًا، وللآخرين بعد تطبيقه.
ui-texts-label = تسمية خاصة بك
ui-texts-reset = العودة إلى النص المعتاد
ui-texts-copy = البدء من النص المعتاد
ui-texts-sample = يظهر هكذا: { $text }
ui-texts-unknown = لا يحتوي هذا النص على العنصر النائب { $name }. استخدم عناصر النص الأصلي.
ui-texts-misspelt = اكتب العنصر النائب هكذا: { $name }.
ui-texts-malformed = الأقواس غير متطابقة. أبق كل عنصر نائب كما هو في الأصل.
ui-texts-no-default = ضع نجمة قبل صيغة سائر الحالات، كما في ‎*[other]‎.
ui-texts-no-form = ليست { $name } من صيغ العدد. تبقى الكلمات بين القوسين المعقوفين بالإنجليزية.
ui-texts-forms = صيغ هذه اللغة، مع مثال:

## Translating the catalogue

ui-translate = الترجمات
ui-translate-into = الترجمة إلى
ui-translate-missing = ناقص
ui-translate-new-version = الحفظ يفتح إصدارًا جديدًا
ui-translate-locked = لا يمكن تعديله الآن
ui-translate-read-only = للقراءة فقط لدورك
ui-translate-unsaved = ترجمات لم تُحفظ بعد: { $count }
ui-translate-saved-versions = تم الحفظ. مسودات جديدة تحتاج إلى موافقة قبل أن يراها العملاء: { $count }
ui-translate-overtaken = غيّر أحدهم هذه الترجمة إلى «{ $text }». احفظ مرة أخرى لاستبدالها.
ui-translate-range = { $first }–{ $last } من { $total }
ui-translate-previous = الصفحة السابقة
ui-translate-next = الصفحة التالية
ui-translate-no-languages = للكتالوج لغة واحدة
ui-translate-no-languages-text = يختار المسؤول اللغات التي يُترجم إليها.
