### Drafts of the configuration, and the model editor.

ui-draft-unapplied = تغييرات لم تُطبَّق بعد
ui-draft-behind = طُبِّقت تغييرات أخرى بعد أن بدأت هذه. ستبقى محفوظة، وتظهر هنا بعد تطبيق تغييراتك أو تجاهلها.
ui-draft-discard = تجاهل التغييرات
ui-draft-discard-text = تُلغى التغييرات التي في هذا المحرر. ويبقى الساري كما هو.
ui-draft-review = مراجعة التغييرات
ui-draft-apply = تطبيق
ui-draft-applied = تم التطبيق، وأصبح إصدار النموذج { $version }
ui-draft-confirm-loss = أقبل فقدان ذلك
ui-draft-comment = السبب، ليُحفظ في السجل

ui-settings-model = النموذج
ui-settings-screens = الشاشات
ui-settings-workflow = سير العمل
ui-settings-languages = اللغات
ui-settings-theme = المظهر
ui-settings-versions = الإصدارات والملفات
ui-settings-group-people = الأشخاص
ui-settings-group-catalogue = الكتالوج
ui-settings-group-appearance = الشكل العام
ui-settings-group-system = النظام

## The review

ui-draft-report = ما سيترتب على ذلك
ui-draft-nothing = لا اختلاف عن الإصدار الساري.
ui-draft-changes = التغييرات
ui-draft-objects-untouched = لا يتغير أي عنصر موجود.
ui-draft-affected = العناصر المتأثرة
ui-draft-objects =
    { $count ->
        [zero] لا عناصر
        [one] عنصر واحد
        [two] عنصران
        [few] { $count } عناصر
        [many] { $count } عنصرًا
       *[other] { $count } عنصر
    }
ui-draft-created = العناصر الجديدة
ui-draft-losses = ما سيُفقد
ui-draft-losses-text = يبقى الاطلاع على القيم المحذوفة ممكنًا في سجل كل عنصر، لكن الرجوع إلى إصدار سابق لا يستعيدها.
ui-draft-more = … و{ $count } غيرها
ui-draft-refused = لا يمكن تطبيق هذا. لم يتغير شيء.
ui-draft-file-line = { $file }، السطر { $line }
ui-draft-item = رقم { $number }
ui-draft-problems =
    { $count ->
        [one] مشكلة واحدة يلزم حلها
        [two] مشكلتان يلزم حلهما
        [few] { $count } مشكلات يلزم حلها
       *[other] { $count } مشكلة يلزم حلها
    }

## Versions and files

ui-versions-history = الإصدارات
ui-versions-version = الإصدار { $version }
ui-versions-in-force = الساري
ui-versions-first = التهيئة التي بدأ بها هذا الكتالوج.
ui-versions-unrecorded = لم يُسجَّل ما تغيّر.
ui-versions-all-changes = إظهار كل التغييرات ({ $count })
ui-versions-older = إظهار الإصدارات الأقدم
ui-versions-go-back = الرجوع إليه…
ui-versions-go-back-to = الرجوع إلى الإصدار { $version }
ui-versions-go-back-text = يُنشأ إصدار جديد بما فيه من نموذج وشاشات وأدوار وسير عمل ونصوص ومظهر وإعدادات.
ui-versions-export-one = تصدير الإصدار { $version }
ui-versions-files = الملفات
ui-versions-export = تصدير كملف zip
ui-versions-export-text = التهيئة كلها في ملفات مقروءة، لحفظها في git أو نقلها إلى مستأجر آخر. لا تتضمن محتوى الكتالوج ولا المستخدمين.
ui-versions-exported = تم التصدير باسم { $file }
ui-versions-apply-files = تطبيق ملف zip أو ملفات…
ui-versions-apply-folder = تطبيق مجلد…
ui-versions-apply-text = سترى ما ستغيّره الملفات قبل تطبيق أي شيء.
ui-versions-apply-title = تطبيق الملفات
ui-versions-unreadable = تعذّرت قراءة الملفات. اخترها من جديد.
ui-versions-base = النموذج الأساسي
ui-versions-base-none = لهذا المستأجر نموذجه الخاص. يمكن لمن يدير الخادم إنشاء مستأجرين يشتركون في نموذج أساسي.
ui-versions-base-follows = يتبع هذا المستأجر «{ $tenant }»، ولديه الإصدار { $version } منه. تصل تلقائيًا التحديثات التي لا يُفقد بها شيء.
ui-versions-base-waiting = الإصدار { $version } من النموذج الأساسي قيد الانتظار، لأنه سيؤدي إلى فقدان بيانات أو لا يناسب هذا المستأجر.
ui-versions-base-review = مراجعة التحديث
ui-versions-base-accept = قبول التحديث
ui-versions-base-decline = رفض التحديث
ui-versions-base-decline-text = يبقى هذا المستأجر كما هو، وما كان التحديث سيزيله يصبح خاصًا به. ويستمر وصول التحديثات اللاحقة.
ui-versions-base-declined = تم رفض التحديث

## History and conflicts

ui-history-on-behalf = نيابة عن { $name }
ui-history-model-version = إصدار النموذج { $version }
ui-history-read = اطلاع
ui-history-former = لم يعد في النموذج
ui-history-former-text = كان هذا التنقيح يضم هذه القيم عند حفظه.
ui-history-gone-object = لم يعد متاحًا
ui-history-model-only = تغيّر النموذج هنا. اطّلع على التنقيح السابق لترى القيم التي كانت فيه.
ui-conflict-lost = لم يعد في النموذج
ui-conflict-lost-text = يشمل تغييرك حقولا أو روابط أُزيلت بعده. انسخ ما تحتاج إليه منها، ثم استبعدها.

## The model

ui-model-overview = الأنواع وروابطها
ui-model-overview-text = افتح نوعًا لتغيير حقوله وروابطه.
ui-model-all-types = كل الأنواع
ui-model-show-aids = إظهار القواعد والسيناريوهات
ui-model-diagram = مخطط النموذج
ui-model-legend = n:1 متعدد إلى واحد · { "\u200E" }1:n واحد إلى متعدد · n:n متعدد إلى متعدد
ui-model-link-spoken = الرابط { $link } يؤدي إلى { $target }: { $details }.
ui-model-field-count =
    { $count ->
        [zero] لا حقول
        [one] حقل واحد
        [two] حقلان
        [few] { $count } حقول
        [many] { $count } حقلا
       *[other] { $count } حقل
    }
ui-model-new = جديد
ui-model-changed = معدَّل
ui-model-has-problems = فيه مشكلات
ui-model-restore = استعادة
ui-model-restore-name = استعادة { $name }
ui-model-actions = إجراءات { $name }
ui-model-remove = إزالة
ui-model-move-up = نقل إلى أعلى
ui-model-move-down = نقل إلى أسفل
ui-model-preview = معاينة الاستمارة
ui-model-preview-text = جرّبها. لا يُحفظ شيء مما يُكتب هنا.
ui-model-label = التسمية
ui-model-label-missing = أدخل تسمية.
ui-model-label-taken = التسمية «{ $label }» موجودة بالفعل.
ui-model-key = المفتاح
ui-model-key-help = اسمه في API وفي الاستيراد وفي التعبيرات.
ui-model-key-bad = ابدأ بحرف صغير، واستخدم حتى 40 حرفًا من الأحرف a إلى z والأرقام والعلامة _.
ui-model-key-taken = هذا المفتاح مستخدم أو محجوز.
ui-model-lock-fixed = يحتاج Offerloom إلى هذا كما هو. يمكنك تغيير صياغته، أو إخفاؤه من الشاشة في قسم «الشاشات».
ui-model-lock-base = مصدر هذا هو النموذج الأساسي. يمكنك تغيير صياغته أو إضافة خيارات؛ وما عدا ذلك يُغيَّر هناك.
ui-model-locked-fixed = يحتاج إليه Offerloom
ui-model-locked-base = من النموذج الأساسي

## Types

ui-model-type-add = إضافة نوع
ui-model-type-edit = تعديل النوع
ui-model-type-remove = إزالة النوع
ui-model-type-remove-text = تُحذف عناصره، وتُزال الروابط المؤدية إليه. تبيّن المراجعة ما سيُفقد قبل تطبيق أي شيء.
ui-model-type-lock-fixed = يحتاج Offerloom إلى هذا النوع، لذا لا يمكن إزالته. يمكنك إخراجه من قائمة التنقل في قسم «الشاشات».
ui-model-type-lock-base = مصدر هذا النوع هو النموذج الأساسي، لذا لا يمكن إزالته إلا هناك.
ui-model-type-label = الاسم بالمفرد
ui-model-type-plural = الاسم بالجمع
ui-model-type-prefix = بادئة الرمز
ui-model-type-prefix-help = تبدأ بها الرموز المُنشأة تلقائيًا.
ui-model-type-prefix-bad = استخدم حتى 10 أحرف من الأحرف الكبيرة A إلى Z والأرقام.
ui-model-type-group = المجموعة في قائمة التنقل
ui-model-type-icon = الأيقونة
ui-model-type-starts = يبدأ باسم ورمز ووصف، وتتوفر له فورًا القوائم والبحث ودورة الحياة والاستيراد وواجهة API.

## Fields

ui-model-fields = الحقول
ui-model-field-add = إضافة حقل
ui-model-column-add = إضافة عمود
ui-model-column-add-to = إضافة عمود إلى { $name }
ui-model-kind = الصنف
ui-model-kind-change = تغيير الصنف…
ui-model-kind-converts = تُحوَّل القيم الموجودة من «{ $from }». تبيّن المراجعة كل قيمة غير ملائمة.
ui-model-kind-was = كان «{ $from }»
ui-model-records-help = جدول صغير داخل كل عنصر. أضف أعمدته في قائمة الحقول؛ والعمود الأول يميّز الصف.
ui-model-help = نص المساعدة
ui-model-required = مطلوب
ui-model-unique = فريد
ui-model-multiline = متعدد الأسطر
ui-model-unlimited = يمكن أن يكون غير محدود
ui-model-min = الحد الأدنى
ui-model-max = الحد الأقصى
ui-model-at-least = الحد الأدنى { $limit }
ui-model-at-most = الحد الأقصى { $limit }
ui-model-range-bad = الحد الأقصى أقل من الحد الأدنى.
ui-model-not-before = ليس قبل
ui-model-pattern = النمط
ui-model-pattern-help = تعبير نمطي للنص كله، مثل { $example }.
ui-model-pattern-try = جرّب النمط
ui-model-pattern-fits = هذا مطابق.
ui-model-pattern-fails = هذا غير مطابق.
ui-model-pattern-unread = هذا النمط غير مكتمل، أو لا يمكن تجربته هنا. سيُفحص عند المراجعة.
ui-model-default = القيمة الافتراضية
ui-model-default-help = تبدأ بها العناصر الجديدة. وتأخذها العناصر الموجودة عند إضافة الحقل أو عندما يصبح مطلوبًا.
ui-model-choices = الخيارات
ui-model-choices-help = اضغط Enter لإضافة الخيار التالي. يمكنك أيضًا لصق عمود من جدول بيانات.
ui-model-choice = الخيار { $number }
ui-model-choice-add = إضافة خيار
ui-model-choices-missing = أضف واحدًا على الأقل.
ui-model-replaces = قيم لا يقابلها خيار
ui-model-replaces-partial = هذه من العناصر الأولى فقط. تبيّن المراجعة ما عداها إن وُجد.
ui-model-replace-by = بديل «{ $value }»
ui-model-replace-none = لا شيء: تُفقد القيمة
ui-model-replaces-adopt = تحويلها إلى خيارات
ui-model-units = الوحدات
ui-model-units-help = الحجم هو عدد ما تضمه الوحدة من أصغر وحدة، مثل 1 للميغابايت و1000 للغيغابايت.
ui-model-unit = الوحدة { $number }
ui-model-unit-size = حجم الوحدة { $number }
ui-model-unit-add = إضافة وحدة
ui-model-unit-size-bad = يجب أن يكون كل حجم أكبر من صفر.

## Links

ui-model-links = الروابط
ui-model-links-none = لا توجد روابط صادرة من هذا النوع.
ui-model-links-fixed = لا يمكن إضافة روابط أخرى إلى القواعد والسيناريوهات ونماذج العملاء.
ui-model-links-incoming = روابط واردة من:
ui-model-link-add = إضافة رابط
ui-model-link-target = وجهة الرابط
ui-model-link-kind = صنف الرابط
ui-model-link-reference = مرجع
ui-model-link-reference-help = يشير إلى عنصر أيًا كان إصداره، كما يشير العرض إلى فئته.
ui-model-link-part = جزء
ui-model-link-part-help = يحتوي على إصدار واحد منه، يُعتمد ويُطلق مع ما يحتويه.
ui-model-link-count = ما العدد المسموح به لكل عنصر؟
ui-model-count-any = أي عدد
ui-model-count-some = واحد على الأقل
ui-model-count-optional = واحد على الأكثر
ui-model-count-one = واحد بالضبط
ui-model-count-help = يجري التحقق من الحد الأدنى عند تقديم العنصر.
ui-model-exclusive = غير مشترك
ui-model-exclusive-help = لا يمكن أن يرتبط عنصران بالعنصر نفسه.
ui-model-link-restarts = عند تغيير الوجهة أو الصنف، تفقد العناصر روابطها الحالية.

## Changes that keep the data

ui-model-rename = إعادة تسمية…
ui-model-rename-title = إعادة تسمية { $name }
ui-model-rename-text = تبقى القيم. تتبع الشاشات والأدوار والقواعد المفتاح الجديد، وتواصل العمل الأنظمة التي تحدد إصدارًا أقدم للنموذج.
ui-model-renamed = كان المفتاح { $key }
ui-model-apply-first = طبّق المسودة أولا.
ui-model-extract = تحويل إلى نوع مرتبط…
ui-model-extract-title = تحويل «{ $name }» إلى نوع مرتبط
ui-model-extract-text = تصبح كل قيمة مختلفة عنصرًا، ما لم يوجد عنصر بذلك الاسم. يرتبط كل عنصر بما يقابل قيمته، ويُزال الحقل.
ui-model-extract-target = تتحول القيم إلى
ui-model-extract-new-type = نوع جديد
ui-model-extract-link = الرابط
ui-model-extract-new-link = رابط جديد
ui-model-extract-link-label = تسمية الرابط
ui-model-extract-several = يمكن أن يكون للعنصر أكثر من واحد
ui-model-extract-split = الفاصل
ui-model-extract-split-help = ما يفصل بين الأسماء في الحقل، كالفاصلة مثلا. اتركه فارغًا إذا كان في الحقل اسم واحد.
ui-model-extracted = يصبح الرابط «{ $name }»
ui-model-filled-from = يُملأ من «{ $name }»
ui-model-fold = دمج في حقول…
ui-model-fold-title = دمج «{ $name }» في حقول
ui-model-fold-text = يحصل كل عنصر على نسخته الخاصة من هذه القيم، مأخوذة مما يرتبط به.
ui-model-fold-several = إذا ارتبط العنصر بعدة عناصر، أُدرجت قيمها معًا.
ui-model-fold-fields = القيم المراد نسخها
ui-model-fold-keep = الاحتفاظ بالرابط أيضًا
ui-model-folded = مدمج في حقول

## The checklist

ui-model-checklist = قائمة التحقق
ui-model-checklist-text = ما يُذكَّر به المحررون قبل التقديم، إضافة إلى ما هو مطلوب.
ui-model-check-add = إضافة بند
ui-model-check-any-of = يكتمل عند وجود قيمة في أي مما يلي
ui-model-check-none = حدّد واحدًا على الأقل.
ui-model-check-needed = يمنع التقديم
ui-model-check-hint = تلميح

## Icons

ui-model-icon-box = صندوق
ui-model-icon-boxes = صناديق
ui-model-icon-package = طرد
ui-model-icon-tag = وسم
ui-model-icon-tags = وسوم
ui-model-icon-store = متجر
ui-model-icon-shopping_cart = عربة تسوق
ui-model-icon-gift = هدية
ui-model-icon-ticket = تذكرة
ui-model-icon-badge_percent = خصم
ui-model-icon-credit_card = بطاقة ائتمان
ui-model-icon-wallet = محفظة
ui-model-icon-briefcase = حقيبة عمل
ui-model-icon-building_2 = مبنى
ui-model-icon-factory = مصنع
ui-model-icon-truck = شاحنة
ui-model-icon-wrench = مفتاح ربط
ui-model-icon-smartphone = هاتف ذكي
ui-model-icon-laptop = حاسوب محمول
ui-model-icon-tv = تلفاز
ui-model-icon-router = جهاز توجيه
ui-model-icon-wifi = واي فاي
ui-model-icon-radio_tower = برج اتصالات
ui-model-icon-cable = كابل
ui-model-icon-server = خادم
ui-model-icon-database = قاعدة بيانات
ui-model-icon-cloud = سحابة
ui-model-icon-cpu = معالج
ui-model-icon-globe = كرة أرضية
ui-model-icon-map_pin = دبوس خريطة
ui-model-icon-zap = برق
ui-model-icon-shield = درع
ui-model-icon-file_text = مستند
ui-model-icon-folder_tree = مجلدات
ui-model-icon-calendar = تقويم
ui-model-icon-scale = ميزان
ui-model-icon-flask_conical = دورق
ui-model-icon-headset = سماعة رأس
ui-model-icon-user_round = شخص
ui-model-icon-users = أشخاص
