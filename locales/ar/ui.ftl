### The app's own messages. Names from the model are in model.ftl.

## Shared

ui-product = Offerloom
ui-window-title = { $title } – Offerloom
ui-cancel = إلغاء
ui-cancelling = جار الإلغاء…
ui-close = إغلاق
ui-dismiss = إخفاء
ui-open = فتح
ui-change = تغيير
ui-save = حفظ
ui-search = بحث
ui-retry = إعادة المحاولة
ui-loading = جار التحميل…
ui-yes = نعم
ui-no = لا
ui-none = لا شيء
ui-not-set = غير محدد
ui-optional = اختياري
ui-unlimited = غير محدود
ui-unavailable = غير متاح
ui-chosen = تم الاختيار
ui-object = العنصر
ui-system = Offerloom
ui-just-now = للتو
ui-becomes = يصبح
ui-comma = { "، " }
# The mark after the colon keeps the whole from the right, even where it stands by itself.
ui-labelled = { $label }:‏ { $value }
ui-quoted = «{ $text }»
ui-and-more = … و{ $count } غيرها
ui-show-more = إظهار المزيد
ui-show-older = إظهار الإدخالات الأقدم
ui-nothing-found = لم يُعثر على شيء
ui-new = إنشاء { $type }
ui-add = إضافة { $type }
ui-remove-name = إزالة { $name }
ui-version = الإصدار { $version }
ui-never = أبدًا
ui-nobody = لا أحد
ui-copy = نسخ
ui-copied = تم النسخ
ui-progress = { $done } من { $total }
ui-minutes =
    { $count ->
        [one] دقيقة واحدة
        [two] دقيقتين
        [few] { $count } دقائق
       *[other] { $count } دقيقة
    }
ui-hours =
    { $count ->
        [one] ساعة واحدة
        [two] ساعتين
        [few] { $count } ساعات
       *[other] { $count } ساعة
    }
ui-days =
    { $count ->
        [one] يوم واحد
        [two] يومين
        [few] { $count } أيام
        [many] { $count } يومًا
       *[other] { $count } يوم
    }

## Errors

ui-error-title = تعذّر التحميل
ui-error-unexpected = حدث خطأ في التطبيق. عملك المحفوظ في أمان.
ui-error-unreachable = لا يستجيب Offerloom. تأكد من أنه قيد التشغيل ومن أنك متصل.
ui-not-found = لا يوجد شيء هنا
ui-not-found-text = ربما حُذف، أو ربما لا يسمح دورك بالاطلاع عليه.
ui-go-home = الانتقال إلى الرئيسية
ui-number-invalid = هذا ليس رقمًا.
ui-number-not-whole = أدخل عددًا صحيحًا.
ui-number-ambiguous = يمكن قراءة هذا الرقم بطريقتين. اكتب { $whole } أو { $fraction }.

## Signing in

ui-sign-in = تسجيل الدخول
ui-sign-out = تسجيل الخروج
ui-sign-in-title = تسجيل الدخول إلى Offerloom
ui-sign-in-token = رمز الوصول
ui-sign-in-help = الصق رمز الوصول أو رابط تسجيل الدخول الذي حصلت عليه من مسؤول النظام.
ui-sign-in-refused = رمز الوصول هذا غير صالح هنا، أو لم يعد صالحًا.
ui-sign-in-sso = تسجيل الدخول الموحّد
ui-sign-in-again = تسجيل الدخول من جديد
ui-sign-in-lapsed = انتهت صلاحية جلستك أو أُبطلت.
ui-sign-in-idle = تم تسجيل خروجك. يحدث ذلك بعد { $time } دون نشاط، أو عند إبطال الجلسة.
ui-sign-in-kept = تم الاحتفاظ بما كتبته.
ui-sign-in-way = طريقة تسجيل الدخول
ui-sign-in-with-password = بكلمة مرور
ui-sign-in-with-token = برمز وصول
ui-use-password = استخدام كلمة مرور
ui-use-token = استخدام رمز وصول
ui-sso-no-role = تعرّف عليك تسجيل الدخول الموحّد، لكن ليس لأي من مجموعاتك دور في Offerloom. اطلب دورًا من مسؤول النظام.
ui-sso-failed = لم ينجح تسجيل الدخول الموحّد. أعد المحاولة، أو راجع مسؤول النظام.
ui-organisation = المؤسسة
ui-organisation-help = اترك الحقل فارغًا ما لم تُزوَّد باسم مؤسسة.
ui-password = كلمة المرور
ui-password-own = تغيير كلمة مروري
ui-password-of = تعيين كلمة مرور { $name }
ui-password-own-text = سيلزم تسجيل الدخول من جديد على متصفحاتك وأجهزتك الأخرى.
ui-password-of-text = سيلزم تسجيل الدخول من جديد على متصفحات هذا المستخدم وأجهزته.
ui-password-set = تعيين كلمة المرور
ui-password-current = كلمة المرور الحالية
ui-password-new = كلمة المرور الجديدة
ui-password-repeat = تأكيد كلمة المرور الجديدة
ui-password-help =
    { $count ->
        [one] حرف واحد
        [two] حرفان
        [few] { $count } أحرف
        [many] { $count } حرفًا
       *[other] { $count } حرف
    } على الأقل.
ui-password-differs = كلمتا المرور غير متطابقتين.
ui-password-saved = تم تعيين كلمة المرور

## Frame

ui-navigation = التنقل الرئيسي
ui-skip = التخطي إلى المحتوى
ui-back = رجوع
ui-forward = إلى الأمام
ui-home = الرئيسية
ui-approvals = الاعتمادات
ui-import = الاستيراد
ui-settings = الإعدادات
ui-workspace = مساحة العمل
ui-local-workspace = مساحة العمل المحلية
ui-palette = ابحث أو نفّذ أمرًا
ui-go-to = الانتقال إلى { $place }
ui-switch-to = التبديل إلى { $name } ({ $user })
ui-set-theme = المظهر: { $theme }
ui-set-language = اللغة: { $language }
ui-user-menu = قائمة المستخدم:
ui-switch-user = تبديل المستخدم
ui-work-as = العمل باسم
ui-language = اللغة
ui-theme = المظهر
ui-theme-light = فاتح
ui-theme-dark = داكن
ui-theme-system = حسب النظام
ui-demo-open = فتح النسخة التوضيحية
ui-demo-leave = مغادرة النسخة التوضيحية
ui-demo-banner = نسخة توضيحية: لن يتأثر الكتالوج الخاص بك.
ui-key-ctrl = Ctrl
ui-keys = اختصارات لوحة المفاتيح
ui-keys-create = إنشاء مسودة
ui-keys-search = البحث في هذه القائمة
ui-keys-move = العنصر التالي أو السابق
ui-keys-primary = تنفيذ الإجراء التالي، أو تأكيد مربع حوار
ui-keys-launch = إطلاق ما اعتُمد للتو
ui-keys-letters = استخدام اختصارات المفتاح الواحد

## Home

ui-welcome = مرحبًا بك في Offerloom
ui-welcome-text = الكتالوج فارغ. كيف تود أن تبدأ؟
ui-welcome-reader = ليس في الكتالوج بعد ما يمكنك الاطلاع عليه.
ui-way-import = استيراد قائمة أسعار
ui-way-import-text = حوّل جدول بيانات أو ملف JSON إلى مسودات. سترى معاينة قبل أن يتغير أي شيء.
ui-way-create = إنشاء أول { $type }
ui-way-create-text = ابدأ بالاسم، ثم أضف الأسعار والأجزاء تدريجيًا.
ui-way-demo-text = استكشف كتالوج مشغّل افتراضي، في مساحة عمل منفصلة عن مساحتك.
ui-way-demo-here = املأ مساحة العمل هذه بكتالوج مشغّل افتراضي.
ui-way-connect = هل لدى فريقك كتالوج بالفعل؟
ui-locked-out-text = ليس لك دور هنا حاليًا. اطلب دورًا من مسؤول النظام.
ui-home-active = النشط منها: { $count }
ui-home-approvals = بانتظار الاعتماد
ui-home-rejected = المرفوضات
ui-home-drafts = مسوداتي
ui-home-ready = جاهز للإطلاق
ui-home-launches = الإطلاقات القادمة
ui-home-more = إظهار المزيد
ui-home-clear = لا شيء يحتاج إلى تدخلك الآن
ui-home-clear-text = تظهر هنا الاعتمادات ومسوداتك والأعمال المرفوضة والإطلاقات القادمة.

## Lists

ui-list-search = البحث في { $types }
ui-list-count =
    { $count ->
        [zero] لا نتائج
        [one] نتيجة واحدة
        [two] نتيجتان
        [few] { $count } نتائج
       *[other] { $count } نتيجة
    }
ui-list-all-versions = كل الإصدارات
ui-list-empty = قائمة { $types } فارغة حتى الآن
ui-list-empty-text = أنشئ أول عنصر، أو استورد قائمة من ملف.
ui-list-empty-reader = سيظهر هنا ما يسمح دورك بالاطلاع عليه.
ui-list-no-match = لا توجد نتائج مطابقة
ui-list-no-match-text = جرّب كلمات أخرى، أو عوامل تصفية أقل.
ui-list-clear = مسح البحث وعوامل التصفية
ui-filter-clear = مسح عامل التصفية: { $name }
ui-filter-end-min = من
ui-filter-end-max = إلى
ui-filter-at-least = من { $value }
ui-filter-at-most = حتى { $value }

## Editor

ui-create-draft = إنشاء مسودة
ui-create-help = لا تحتاج المسودة إلا إلى اسم. ويمكن إكمال الباقي لاحقًا.
ui-tabs = علامات التبويب
ui-tab-details = التفاصيل
ui-tab-used = مواضع الاستخدام
ui-tab-history = السجل
ui-section-other = المزيد
ui-versions = الإصدارات
ui-more-actions = إجراءات أخرى
ui-undo = تراجع
ui-redo = إعادة
ui-saved = تم الحفظ
ui-unsaved = تغييرات غير محفوظة
ui-saved-name = تم حفظ «{ $name }»
ui-saved-as-version = تم حفظ «{ $name }» في مسودة الإصدار { $version }
ui-save-as-draft = حفظ كمسودة جديدة
ui-save-first = احفظ تغييراتك أو تجاهلها أولا.
ui-save-failed = لم يتم الحفظ. ما زالت تغييراتك هنا.
ui-save-check = تحقق من:
ui-save-unread = تعذّرت قراءة أحد الأرقام. صحّحه ثم احفظ من جديد.
ui-save-new-version = حفظ كإصدار جديد
ui-save-new-version-help = مسودة جديدة تضم تغييراتك، تُرقَّم كتغيير صغير أو كبير.
ui-clone-help = نسخة مطابقة في مسودة جديدة، مع إصدارات جديدة لأجزائها إن شئت.
ui-version-active = الإصدار { $version } نشط
ui-still-needed = ما زال يلزم للتقديم: { $items }
ui-suspended-by = تم التعليق بواسطة { $name } في { $time }
ui-new-version-text = تُحفظ تغييراتك في مسودة جديدة. ويبقى الإصدار { $version } كما حُفظ آخر مرة.
ui-step-minor = تغيير صغير
ui-step-minor-help = يزيد الرقم الثاني، مثلا من 1.0 إلى 1.1.
ui-step-major = تغيير كبير
ui-step-major-help = يزيد الرقم الأول، مثلا من 1.0 إلى 2.0.
ui-discard = تجاهل التغييرات
ui-leave-kept = تعذّر حفظ العنصر «{ $name }». ستجد تغييراتك عندما تفتحه من جديد.
ui-leave-unsent = تعذّر حفظ «{ $name }». أبق هذه النافذة مفتوحة: ستُخزَّن تغييراتك فور استجابة Offerloom.
ui-buffer-restored = استُعيدت تغييراتك غير المحفوظة من المرة السابقة.
ui-buffer-stranded = تتضمن القيم أدناه تغييرات لك غير محفوظة. لا يمكن تعديل هذا الإصدار الآن، لذا يُحتفظ بها إلى أن يصبح ذلك ممكنًا.
ui-clash-title = حُفظت تغييرات بواسطة { $name } أثناء تعديلك
ui-clash-text = غيّر كلاكما الحقول أدناه. اختر القيمة التي تبقى. أما بقية تغييراتكما فيُحتفظ بها كلها.
ui-clash-mine = قيمتك
ui-clash-theirs = القيمة المحفوظة بواسطة { $name }
ui-clash-save = حفظ بهذه الاختيارات
ui-renumbered = أصبح إصدارك { $before } يحمل الرقم { $version }، لأن إصدار أحد الزملاء سبقه إلى رقمه.
ui-version-gone = لم يعد هذا الإصدار في الكتالوج. تراه كما كان آخر مرة.
ui-delete-draft = حذف المسودة
ui-delete-title = هل تريد حذف «{ $name }»؟
ui-delete-text = ستُحذف مسودة الإصدار { $version } نهائيًا. وتبقى أجزاؤها في الكتالوج.
ui-deleted = تم حذف الإصدار { $version } من «{ $name }»
ui-edits-open-version =
    { $state ->
        [active] هذا الإصدار نشط ويبقى كما هو. ما تغيّره هنا يُحفظ في مسودة إصدار جديد.
       *[other] يبقى هذا الإصدار كما هو. ما تغيّره هنا يُحفظ في مسودة إصدار جديد.
    }
ui-read-only =
    { $state ->
        [pending_approval] هذا الإصدار مقفل ما دام بانتظار الاعتماد. اسحبه لإجراء تغييرات.
        [approved] هذا الإصدار مقفل، ليكون ما يُطلق هو ما اعتُمد.
        [suspended] هذا الإصدار معلّق. أعد إعداده لإجراء تغييرات؛ وسيحتاج بعدها إلى اعتماد جديد.
       *[other] هذا الإصدار للقراءة فقط: لا يمكن تعديل غير المسودات.
    }
ui-draft-exists = توجد بالفعل مسودة للإصدار { $version }.
ui-open-draft = فتح المسودة
ui-rejected-by = تم الرفض بواسطة { $name }
ui-scheduled = الإطلاق مجدول في { $time }.
ui-unschedule = إلغاء الجدولة
ui-completeness = الاكتمال
ui-completeness-missing = قبل التقديم
ui-completeness-ready = جاهز للتقديم
ui-needed = مطلوب
ui-done = تم
ui-preview = معاينة ما يراه العميل
ui-preview-base = الأصل
ui-preview-language = لغة المعاينة

## Fields and links

ui-translations =
    { $count ->
        [0] ترجمة
        [one] ترجمة واحدة
        [two] ترجمتان
        [few] { $count } ترجمات
       *[other] { $count } ترجمة
    }
ui-currency-of = عملة { $name }
ui-unit-of = وحدة { $name }
ui-cell = { $column }، الصف { $row }
ui-add-row = إضافة المزيد…
ui-remove-row = إزالة الصف { $row }
ui-no-parts = لا توجد أجزاء بعد.
ui-add-to = إضافة { $type } إلى { $name }
ui-find-or-create = ابحث، أو اكتب اسمًا جديدًا
ui-create-named = إنشاء { $type } باسم «{ $name }»
ui-expand = إظهار أجزاء { $name }
ui-collapse = إخفاء أجزاء { $name }
ui-live-part-title = العنصر «{ $name }» نشط
ui-live-part-text = يبقى الإصدار { $version } كما هو لكل ما يستخدمه. تُنشأ مسودة إصدار جديد لهذا الجزء ولكل جزء نشط فوقه، وسيستخدم العنصر «{ $name }» تلك المسودات.
ui-live-part-confirm = فتح إصدار جديد
ui-part-new-version = العنصر «{ $name }» نشط، لذا حُفظ التغيير في مسودة إصداره الجديد { $version }.
ui-used-text = العناصر التي تستخدم هذا الإصدار، وما يستخدمها بدوره.
ui-used-part = يحتوي على الإصدار { $version }
ui-used-reference = يشير إليه
ui-used-empty = غير مستخدم في أي موضع
ui-used-empty-text = لا شيء يحتوي على هذا الإصدار أو يشير إليه.

## Prices

ui-no-prices = لا توجد أسعار بعد.
ui-price-add = إضافة سعر
ui-price-to-top = جعله السعر الرئيسي
ui-price-faulty = يحتاج إلى تصحيح
ui-price-title =
    { $kind ->
        [day] السعر اليومي
        [week] السعر الأسبوعي
        [month] السعر الشهري
        [quarter] السعر ربع السنوي
        [year] السعر السنوي
        [one_time] سعر المرة الواحدة
        [usage] سعر الاستخدام
       *[other] السعر المتكرر
    }
ui-price-cadence =
    { $period ->
        [day] / يوم
        [week] / أسبوع
        [quarter] / ربع سنة
        [year] / سنة
       *[month] / شهر
    }
ui-price-named = السعر: { $name }
ui-price-once = لمرة واحدة
ui-price-default-unit = وحدة
ui-price-per-unit = { $amount } لكل { $unit }
ui-price-per-package =
    { $unit ->
        [none] { $amount } لكل { $size } من الوحدات
       *[other] { $amount } لكل { $size } { $unit }
    }
ui-price-tiered = متدرج
ui-price-first-free = أول { $count } مجانًا
ui-price-kind = طريقة التحصيل
ui-price-model = نموذج التسعير
ui-price-amount = المبلغ
ui-price-percent = النسبة المئوية
ui-price-size = عدد الوحدات في الحزمة
ui-price-free = الوحدات المجانية
ui-price-unit = وحدة الاحتساب
ui-price-unit-example = غيغابايت، مستخدم، رسالة
ui-price-name = التسمية
ui-kind-recurring = متكرر
ui-kind-one_time = لمرة واحدة
ui-kind-usage = حسب الاستخدام
ui-period-day = يومي
ui-period-week = أسبوعي
ui-period-month = شهري
ui-period-quarter = ربع سنوي
ui-period-year = سنوي
ui-model-flat = سعر ثابت
ui-model-per_unit = لكل وحدة
ui-model-package = حزمة
ui-model-percentage = نسبة مئوية
ui-model-graduated = مستويات متدرجة
ui-model-volume = مستويات حسب الحجم
ui-model-per_unit-help = لكل الوحدات السعر نفسه.
ui-model-package-help = بعد الوحدات المجانية، تُحتسب كل حزمة كاملة بمجرد بدء استخدامها.
ui-model-percentage-help = نسبة من مبلغ، مثل دفعة مالية.
ui-model-graduated-help = تُحتسب كل وحدة بسعر المستوى الذي تقع فيه.
ui-model-volume-help = تُحتسب كل الوحدات بسعر المستوى الذي يبلغه الإجمالي.
ui-tiers = المستويات
ui-tiers-above = فوق
ui-tiers-up_to = حتى
ui-tiers-unit = لكل وحدة
ui-tiers-flat = رسم ثابت
ui-tier-cell = { $column }، المستوى { $tier }
ui-tier-add = إضافة مستوى
ui-tier-remove = إزالة المستوى { $tier }
ui-tier-no-limit = بلا حد
ui-tier-up-to = حتى { $bound }
ui-tier-above = فوق { $bound }
ui-tier-any = أي كمية
ui-chart = رسم بياني للتكلفة حسب الكمية. في نهايته، { $end }.
ui-chart-axis = الكمية
ui-chart-point = تكلفة الكمية { $quantity } هي { $amount }
ui-chart-incomplete = يظهر الرسم البياني عند اكتمال السعر.
ui-try-quantity = جرّب كمية
ui-try-amount = جرّب مبلغًا
ui-try-cost = يدفع العميل

## Lifecycle actions

ui-action-title = { $action }: { $name }
ui-action-done = { $event }: { $name }
ui-moves =
    { $count ->
        [one] يؤثر هذا في عنصر واحد
        [two] يؤثر هذا في عنصرين
        [few] يؤثر هذا في { $count } عناصر
        [many] يؤثر هذا في { $count } عنصرًا
       *[other] يؤثر هذا في { $count } عنصر
    }
ui-why-part = جزء منه
ui-why-container = يحتوي عليه
ui-why-returns = يعود معه
ui-suspend-parts = تعليق أجزائه التي لا يستخدمها غيره أيضًا
ui-clone-parts = فتح إصدارات جديدة لأجزائه أيضًا
ui-comment = ملاحظة (اختيارية)
ui-reason = السبب
ui-reason-help = يراه صاحب الطلب، ويبقى في السجل.
ui-launch-stays = يبقى الإصدار { $version } نشطًا أيضًا.
ui-launch-when = موعد الإطلاق
ui-launch-now = الآن
ui-launch-later = في وقت محدد
ui-launch-time = وقت الإطلاق
ui-launch-zone = حسب منطقتك الزمنية، { $zone }.
ui-launch-past = مضى هذا الوقت. اختر وقتًا لاحقًا، أو أطلق الآن.
ui-launch-schedule = جدولة الإطلاق
ui-launch-planned = سيتم إطلاق «{ $name }» في { $time }

## Review

ui-review = المراجعة
ui-review-open = مراجعة التغييرات
ui-queue = قائمة انتظار الاعتماد
ui-approvals-waiting = { $count } قيد الانتظار
ui-approvals-empty = لا شيء بانتظار الاعتماد
ui-approvals-empty-text = تظهر هنا الأعمال المقدَّمة، وتغييراتها جاهزة للقراءة.
ui-submitted-by = مقدَّم من { $name } · { $when }
ui-review-new = جديد
ui-review-baseline = مقارنة بالإصدار { $version }
ui-review-parts =
    { $count ->
        [one] يُعتمد معه جزء واحد
        [two] يُعتمد معه جزآن
        [few] تُعتمد معه { $count } أجزاء
        [many] يُعتمد معه { $count } جزءًا
       *[other] يُعتمد معه { $count } جزء
    }
ui-review-over = لم يعد هذا العنصر بانتظار الاعتماد.
ui-approved-name = تم اعتماد «{ $name }».
ui-approved-offline = أنت غير متصل: يُحتسب الاعتماد عند وصوله إلى الخادم، إن لم يتغير شيء حتى ذلك الحين.
ui-review-outdated = تغيّر طلب الاعتماد هذا أثناء قراءتك له. ما زلت تراه كما كان.
ui-review-catch-up = إظهاره كما هو الآن
ui-self-approval-on = الاعتماد الذاتي مفعّل: يمكن للمستخدمين اعتماد أعمالهم بأنفسهم
ui-self-approval-setting = السماح بالاعتماد الذاتي من الإعدادات
ui-added = تمت الإضافة
ui-removed = تمت الإزالة
ui-reordered = تغيّر الترتيب
ui-no-changes = لا توجد اختلافات.

## History

ui-compare = المقارنة
ui-compare-from = مقارنة
ui-compare-to = مع
ui-compare-empty = لا يوجد ما يُقارَن بعد
ui-compare-empty-text = يُنشئ كل حفظ تنقيحًا. وعندما يتوفر تنقيحان، يمكنك مقارنتهما هنا.
ui-revision-option = { $version }، التنقيح { $revision } · { $time }
ui-show-changes = إظهار التغييرات
ui-audit = سجل التدقيق
ui-audit-cause = مع { $name }
ui-audit-column-when = الوقت
ui-audit-column-who = المستخدم
ui-audit-column-what = الإجراء
ui-audit-column-object = بخصوص
ui-audit-column-why = التفاصيل
ui-audit-empty = لم يحدث شيء بعد
ui-audit-empty-text = يُسجَّل هنا كل تغيير: من أجراه، ومتى، وما هو، ولماذا.

## Import

ui-import-steps = الخطوات
ui-import-step-file = الملف
ui-import-step-columns = الأعمدة
ui-import-step-preview = المعاينة
ui-import-step-result = النتيجة
ui-import-forbidden = لا يسمح دورك بالاستيراد
ui-import-forbidden-text = يُنشئ الاستيراد مسودات، لذا يتطلب دورًا يسمح بإنشائها.
ui-import-type = يحتوي الملف على
ui-import-drop = أفلت ملفًا هنا
ui-import-drop-text = ملف Excel أو OpenDocument أو CSV أو JSON، بصف واحد لكل عنصر.
ui-import-choose = اختيار ملف
ui-import-unreadable = تعذّرت قراءة «{ $name }».
ui-import-promise = تتحول الصفوف إلى مسودات، ولا يتغير شيء حتى تؤكد المعاينة. واستيراد الملف نفسه مرة أخرى يحدّثها.
ui-import-other-file = اختيار ملف آخر
ui-import-back = الرجوع إلى الأعمدة
ui-import-to-preview = المتابعة إلى المعاينة
ui-import-rows =
    { $count ->
        [zero] لا صفوف
        [one] صف واحد
        [two] صفان
        [few] { $count } صفوف
        [many] { $count } صفًا
       *[other] { $count } صف
    }
ui-import-column = العمود
ui-import-samples = أمثلة
ui-import-target = الاستيراد إلى
ui-import-target-of = استيراد { $column } إلى
ui-import-key = يميّز الصف
ui-import-key-of = العمود { $column } يميّز الصف
ui-import-key-help = الأعمدة المحددة تميّز الصف مجتمعة. وبها يعثر الاستيراد التالي على كل إدخال، فيحدّثه بدلا من إضافته مرة أخرى.
ui-import-key-replaced = تتطابق بعض الصفوف في { $old }، لذا يجري التمييز بينها حسب { $key }. يمكنك تغيير ذلك أدناه.
ui-import-key-suggestion = يمكن التمييز بين كل الصفوف حسب { $key }.
ui-import-reading = العملة وتنسيقات الأرقام والتواريخ
ui-import-from-file = من الملف
ui-reading-currency = العملة
ui-reading-decimal_mark = العلامة العشرية
ui-reading-date_order = الترتيب في التواريخ
ui-reading-encoding = ترميز النص
ui-reading-sheet = الورقة
ui-reading-rows = القائمة في الملف
ui-reading-whole-file = الملف كله
ui-mark-point = نقطة (1,234.50)
ui-mark-comma = فاصلة (1.234,50)
ui-order-dmy = اليوم أولا (31/12)
ui-order-mdy = الشهر أولا (12/31)
ui-import-checking = جار فحص الملف…
ui-import-running = جار الاستيراد…
ui-import-problems-ahead =
    { $count ->
        [one] توجد مشكلة واحدة. تبيّن المعاينة موضعها.
        [two] توجد مشكلتان. تبيّن المعاينة موضعيهما.
        [few] توجد { $count } مشكلات. تبيّن المعاينة مواضعها.
       *[other] توجد { $count } مشكلة. تبيّن المعاينة مواضعها.
    }
ui-import-problems =
    { $count ->
        [one] لن يُستورد شيء حتى تُحل هذه المشكلة، في الملف أو في أعمدته.
        [two] لن يُستورد شيء حتى تُحل هاتان المشكلتان، في الملف أو في أعمدته.
       *[other] لن يُستورد شيء حتى تُحل هذه المشكلات ({ $count })، في الملف أو في أعمدته.
    }
ui-import-problem-list = المشكلات
ui-import-row = الصف
ui-import-at-row = الصف { $row }
ui-import-at-column = العمود «{ $column }»
ui-import-outcome = النتيجة
ui-import-total = مجموع الأسعار ({ $currency })
ui-import-nothing-new = الكتالوج مطابق لهذا الملف بالفعل.
ui-outcome-created = جديد
ui-outcome-updated = معدَّل
ui-outcome-unchanged = بلا تغيير
ui-outcome-problem = مشكلة
ui-import-run =
    { $count ->
        [0] استيراد
        [one] استيراد صف واحد
        [two] استيراد صفين
        [few] استيراد { $count } صفوف
        [many] استيراد { $count } صفًا
       *[other] استيراد { $count } صف
    }
ui-import-done =
    { $count ->
        [zero] لم يُستورد أي صف
        [one] تم استيراد صف واحد
        [two] تم استيراد صفين
        [few] تم استيراد { $count } صفوف
        [many] تم استيراد { $count } صفًا
       *[other] تم استيراد { $count } صف
    }
ui-import-done-text = استُورد كل شيء كمسودات. لن يصبح شيء نشطًا حتى يُعتمد ويُطلق.
ui-import-again = استيراد ملف آخر
ui-import-show = إظهار { $types }

## Settings

ui-users = المستخدمون
ui-users-text = تحدد الأدوار ما يمكن لكل شخص أن يراه ويفعله.
ui-user-add = إضافة مستخدم
ui-user-added = تمت إضافة { $name }
ui-user-edit = تعديل بيانات { $name }
ui-user-display-name = الاسم الكامل
ui-user-name = اسم المستخدم
ui-user-name-help = أحرف لاتينية وأرقام، بلا مسافات. لا يمكن تغييره لاحقًا.
ui-user-roles = الأدوار
ui-user-you = أنت
ui-user-locked-out = ممنوع من الوصول
ui-user-no-roles = من دون دور، يُمنع حساب { $name } من الوصول، فلا يمكنه رؤية أي شيء أو فعله. ويبقى الاسم في السجل.
ui-roles-text = من له عدة أدوار يمكنه فعل ما يسمح به أي منها. تُمنح الأدوار من قسم «المستخدمون».
ui-role = الدور
ui-role-rights = ما يسمح به
ui-role-holders = من يشغله
ui-role-about-admin = كل شيء في الكتالوج، مع إدارة المستخدمين ورموز الوصول والإعدادات.
ui-role-about-product_manager = إنشاء أي عنصر وتعديله وتقديمه وإطلاقه وإيقافه. لا يشمل الاعتماد.
ui-role-about-approver = الاطلاع على كل شيء، واعتماد الطلبات أو رفضها، والإطلاق والتعليق. لا يشمل التعديل.
ui-role-about-lob_owner = كل ما يُسمح به لمدير المنتجات، مع اعتماد أعمال الآخرين أو رفضها.
ui-role-about-network_ops = الاطلاع على كل شيء، وإنشاء الموارد وتعديلها وإطلاقها، دون تغيير تكلفتها.
ui-role-about-order_management = الاطلاع على ما هو نشط، دون التكاليف والملاحظات الداخلية.
ui-role-about-customer_care = لمن يقدّمون المشورة للعملاء. الاطلاع على ما هو نشط، دون الموارد والتكاليف والملاحظات الداخلية.
ui-role-about-self_care = لمتجر أو بوابة عملاء. الاطلاع على ما هو نشط، دون الموارد والتكاليف والملاحظات الداخلية.
ui-role-about-billing = الاطلاع على ما هو مطروح للبيع أو سبق طرحه، مع التكاليف ودون الملاحظات الداخلية.
ui-settings-saved = تم حفظ الإعدادات
ui-settings-read-only = لا يغيّر هذه الإعدادات إلا مسؤول النظام.
ui-setting-allow_self_approval = السماح بالاعتماد الذاتي
ui-setting-allow_self_approval-help = يمكن للمستخدمين اعتماد ما قدّموه بأنفسهم. مخصص لمساحة عمل فيها شخص واحد: فمعه لا يلزم أن يراجع التغيير شخص ثان.
ui-setting-strict_links = الربط بالأجزاء النشطة فقط
ui-setting-strict_links-help = يجب إطلاق الأجزاء قبل أن يحتويها أي عنصر. وبدون هذا الإعداد، تُقدَّم مسودات الأجزاء وتُعتمد وتُطلق مع ما يحتويها.
ui-setting-default_currency = العملة الافتراضية
ui-setting-default_currency-help = تبدأ الأسعار الجديدة بهذه العملة.
ui-setting-idle_minutes = تسجيل خروج المتصفحات الخاملة بعد
ui-setting-idle_minutes-help = لا يُسجَّل خروج تطبيق سطح المكتب ولا رموز وصول API.

## Tokens

ui-tokens = رموز الوصول
ui-tokens-own = رموز وصولي وجلساتي
ui-tokens-text = يتيح رمز الوصول اتصال تطبيق سطح المكتب أو برنامج آخر دون كلمة مرور.
ui-tokens-browser-only = لإنشاء رمز وصول، سجّل الدخول إلى الخادم من متصفح.
ui-tokens-empty = لا توجد رموز وصول أو جلسات
ui-tokens-empty-text = تظهر هنا رموز الوصول وجلسات المتصفحات والأجهزة المتصلة، ويمكن إبطالها.
ui-token-create = إنشاء رمز وصول
ui-token-created = رمز وصولك الجديد
ui-token-once = انسخه الآن، فهو لا يظهر إلا مرة واحدة. من يملكه يستطيع التصرف باسم صاحبه.
ui-token-label = التسمية
ui-token-label-help = الغرض منه، مثل «المتجر الإلكتروني» أو «حاسوبي المحمول».
ui-token-user = المستخدم
ui-token-since = تاريخ الإنشاء
ui-token-expires = انتهاء الصلاحية
ui-token-days =
    { $count ->
        [one] بعد يوم واحد
        [two] بعد يومين
        [few] بعد { $count } أيام
        [many] بعد { $count } يومًا
       *[other] بعد { $count } يوم
    }
ui-token-when-idle = عند الخمول
ui-token-expired = منتهي الصلاحية
ui-token-all-roles = أدوار صاحبه
ui-token-current = قيد الاستخدام هنا
ui-token-kind-api = رمز وصول API
ui-token-kind-browser = جلسة متصفح
ui-token-kind-device = جهاز متصل
ui-token-revoke = إبطال
ui-token-revoke-title = هل تريد إبطال «{ $name }»؟
ui-token-revoke-api-text = كل ما يستخدم هذا الرمز الخاص بحساب { $name } سيفقد الوصول فورًا. لا يمكن التراجع عن ذلك.
ui-token-revoke-browser-text = سيتم تسجيل خروج { $name } من ذلك المتصفح فورًا.
ui-token-revoke-device-text = يتوقف ذلك الجهاز عن المزامنة حتى يُسجَّل الدخول عليه من جديد بحساب { $name }. ويبقى عليه ما سبق تنزيله.
ui-token-revoke-current = أنت تستخدمه الآن، لذا سيلزمك تسجيل الدخول من جديد.
ui-token-revoked = تم إبطال «{ $name }»

## Server and sync

ui-server = الخادم
ui-server-address = عنوان الخادم
ui-local-text = هذا الكتالوج موجود على هذا الحاسوب فقط. اتصل بخادم لتعمل مع فريقك على كتالوج واحد، حتى عند انقطاع الاتصال.
ui-connect = اتصال
ui-connect-title = الاتصال بخادم
ui-connect-and-upload = رفع واتصال
ui-connect-token-help = مع تسجيل الدخول الموحّد، افتح الخادم في متصفح وأنشئ رمز وصول من «رموز وصولي وجلساتي» في قائمة المستخدم.
ui-connect-uploading = جار رفع الكتالوج…
ui-connect-downloading = جار تنزيل الكتالوج…
ui-connected = تم الاتصال بالخادم
ui-upload = رفع مساحة العمل هذه مع سجلها
ui-upload-on-help = ستصبح كتالوج الفريق. يجب أن يكون كتالوج الخادم فارغًا، وأن تكون مسؤول النظام فيه.
ui-upload-off-help = إن لم تُرفع، تُحفظ جانبًا وتعود عند قطع الاتصال.
ui-disconnect = قطع الاتصال
ui-disconnect-title = هل تريد قطع الاتصال بالخادم؟
ui-disconnect-text = ستعود إلى مساحة العمل الخاصة بهذا الحاسوب، ولن ترى كتالوج فريقك بعد ذلك.
ui-disconnected = تم قطع الاتصال بالخادم
ui-needs-server = يتطلب هذا التغيير الخادم، وأنت غير متصل به الآن.
ui-not-synced = لم تتم المزامنة بعد
ui-made-offline = أُجري دون اتصال في { $time }
ui-sync-status = حالة المزامنة
ui-sync-cause = تفاصيل تقنية
ui-sync-now = المزامنة الآن
ui-sync-last = آخر مزامنة
ui-sync-unreachable = لا يوجد اتصال
ui-sync-state-connecting = جار الاتصال…
ui-sync-state-online = متصل
ui-sync-state-offline = غير متصل
ui-sync-state-signed_out = تم تسجيل الخروج
ui-sync-about-connecting = يمكنك العمل ريثما يتم الاتصال بالخادم.
ui-sync-about-online = تُرسل تغييراتك عند حفظها، وتظهر تغييرات الآخرين تلقائيًا.
ui-sync-about-offline = ما زال بإمكانك التعديل والتقديم والاعتماد والرفض. تُرسل تغييراتك عند عودة الخادم. أما الإطلاق فيلزم تأجيله.
ui-sync-about-signed_out = انتهت صلاحية جلستك أو أُبطلت. يُحتفظ بتغييراتك، وتُرسل عندما تسجّل الدخول من جديد.
ui-sync-waiting-short = { $count } قيد الانتظار
ui-sync-waiting =
    { $count ->
        [zero] لا تغييرات بانتظار الإرسال
        [one] تغيير واحد بانتظار الإرسال
        [two] تغييران بانتظار الإرسال
        [few] { $count } تغييرات بانتظار الإرسال
        [many] { $count } تغييرًا بانتظار الإرسال
       *[other] { $count } تغيير بانتظار الإرسال
    }
ui-sync-next-try =
    { $count ->
        [0] تجري إعادة المحاولة…
        [one] المحاولة التالية بعد ثانية واحدة.
        [two] المحاولة التالية بعد ثانيتين.
        [few] المحاولة التالية بعد { $count } ثوان.
       *[other] المحاولة التالية بعد { $count } ثانية.
    }
ui-reconnect-text =
    { $count ->
        [0] سجّل الدخول إلى { $server } لمتابعة المزامنة.
        [one] سجّل الدخول إلى { $server } بالحساب نفسه ليُرسَل تغييرك المنتظِر.
        [two] سجّل الدخول إلى { $server } بالحساب نفسه ليُرسَل تغييراك المنتظِران.
       *[other] سجّل الدخول إلى { $server } بالحساب نفسه لتُرسَل تغييراتك المنتظِرة ({ $count }).
    }
ui-disconnect-waiting =
    { $count ->
        [one] لم يصل أحد تغييراتك إلى الخادم. سيبقى على هذا الحاسوب، ولن يراه أحد حتى تتصل من جديد بالحساب نفسه.
        [two] لم يصل اثنان من تغييراتك إلى الخادم. سيبقيان على هذا الحاسوب، ولن يراهما أحد حتى تتصل من جديد بالحساب نفسه.
       *[other] لم يصل { $count } من تغييراتك إلى الخادم. ستبقى على هذا الحاسوب، ولن يراها أحد حتى تتصل من جديد بالحساب نفسه.
    }

## Conflicts

ui-conflict-count =
    { $count ->
        [zero] لا تعارضات
        [one] تعارض واحد
        [two] تعارضان
        [few] { $count } تعارضات
        [many] { $count } تعارضًا
       *[other] { $count } تعارض
    }
ui-conflict = تعارض
ui-conflicts = التعارضات
ui-conflicts-open = { $count } بانتظار الحل
ui-conflicts-empty = لا توجد تعارضات
ui-conflicts-empty-text = إذا غيّر أحد الزملاء ما غيّرته، أو رفض الخادم عملك، فستجد ذلك هنا بانتظارك.
ui-conflict-both = تغيير من الطرفين
ui-conflict-refused = غير مقبول
ui-conflict-outdated = قرار متقادم
ui-conflict-about-retry = لم تُنفَّذ هذه الخطوة على الخادم. أعد المحاولة بعد زوال السبب، أو تجاهلها.
ui-conflict-about-review = هذه الخطوة غير موجودة على الخادم. افتح العنصر ونفّذها من جديد إن كانت لا تزال لازمة، ثم تجاهل هذا التنبيه.
ui-conflict-about-decision = لم يُحتسب قرارك، لأن طلب الاعتماد لم يعد كما قرأته.
ui-conflict-new-version = لم يعد هذا الإصدار مسودة، لذا يُحفظ تغييرك في مسودة إصدار جديد.
ui-conflict-moved-on = تغيّرت إحدى القيم مرة أخرى بعد اختيارك. يُرجى الاختيار من جديد.
ui-conflict-choose = اختر ما يبقى
ui-conflict-choose-text = لن يُستبدل شيء حتى تختار في كل صف ثم تحفظ.
ui-conflict-field = موضع التغيير
ui-conflict-base = سابقًا
ui-conflict-theirs = على الخادم
ui-conflict-fix = صحّح ما يلي
ui-conflict-fix-text = لم يقبل الخادم تغييرك كما هو.
ui-conflict-revert = استعادة القيمة السابقة
ui-conflict-leave-out = استبعاد «{ $name }»
ui-conflict-leave-out-gone = استبعاد العنصر الذي لم يعد موجودًا
ui-conflict-leave-out-change = استبعاد تغييري هنا
ui-conflict-change = تغييرك
ui-conflict-rest = بقية تغييرك
ui-conflict-rest-text = يصل هذا إلى الكتالوج عند الحفظ.
ui-conflict-review = إعادة المراجعة
ui-conflict-resolved = تم الحل: { $name }
ui-conflict-discard = تجاهل
ui-conflict-discard-title = هل تريد تجاهل تغييرك في «{ $name }»؟
ui-conflict-discard-text = يبقى الكتالوج كما هو على الخادم، ويضيع تغييرك نهائيًا.
ui-conflict-discard-only-copy = العنصر غير موجود في الكتالوج، فهذه نسخته الوحيدة، وستضيع نهائيًا.
ui-conflict-discarded = تم تجاهل تغييرك في «{ $name }»
