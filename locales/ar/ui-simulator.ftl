## The customer

ui-sim-currency = العملة
ui-sim-own-currency = عملة العرض
ui-sim-usage = الاستخدام
ui-sim-usage-of = الاستخدام: { $name }
ui-sim-usage-new = الاستخدام المراد إضافته
ui-sim-usage-new-help = اسم سعر الاستخدام أو وحدته، مثل GB.
ui-sim-add = إضافة
ui-sim-anyone = بلا اختيار
ui-sim-reset = إعادة تعيين
ui-sim-needed = تحتاج إحدى القواعد إلى هذه القيمة.
ui-sim-customer-update = حفظ التغييرات
ui-sim-customer-save = حفظ كنموذج عميل جديد
ui-sim-customer-save-help = يمكن لزملائك أيضًا اختيار هذا العميل. لا يُحفظ التاريخ.
ui-sim-list-empty = أنشئ واحدًا هنا، أو احفظه من المحاكي.

## The simulator

ui-sim = المحاكي
ui-sim-open = فتح في المحاكي
ui-sim-tab-customer = العميل
ui-sim-tab-event = الحدث
ui-sim-tab-change = تغيير في الكتالوج
ui-sim-drafts = تضمين المسودات
ui-sim-edition-live = يظهر الكتالوج النشط
ui-sim-edition-drafts = تظهر أحدث المسودات كما لو كانت نشطة
ui-sim-result = النتيجة
ui-sim-unread = تعذّرت قراءة أحد الأرقام. صحّحه للمتابعة.
ui-sim-stale = النتائج الظاهرة تخص مدخلاتك السابقة.
ui-sim-errors =
    { $count ->
        [one] فشلت قاعدة واحدة
        [two] فشلت قاعدتان
        [few] فشلت { $count } قواعد
       *[other] فشلت { $count } قاعدة
    }، فلا يمكن الوثوق بهذه النتيجة.
ui-sim-status-fired = طُبّقت
ui-sim-status-not_fired = لم تُطبَّق
ui-sim-status-passed = سمحت
ui-sim-status-refused = منعت
ui-sim-status-set_aside = نُحّيت
ui-sim-status-error = فشلت
ui-sim-rule-for = بخصوص { $name }
ui-sim-rows =
    { $count ->
        [one] الصف { $rows }
        [two] الصفان { $rows }
       *[other] الصفوف { $rows }
    }
ui-sim-no-rules = لا توجد قاعدة معنية بهذا.

## Offerings and the basket

ui-sim-search = البحث في العروض
ui-sim-no-offerings = لا يوجد عرض مطروح للبيع. ضمّن المسودات لتجربة ما لم يُطلق بعد.
ui-sim-page = { $from }–{ $to } من { $total }
ui-sim-previous = الصفحة السابقة
ui-sim-next = الصفحة التالية
ui-sim-eligible = مؤهل
ui-sim-ineligible = غير مؤهل
ui-sim-undecided = تعذّر الحسم
ui-sim-put-in = إضافة { $name } إلى السلة
ui-sim-take-out = إزالة { $name } من السلة
ui-sim-follow = الأخذ بتوصية { $name }
ui-sim-no-recommendations = لا توجد توصيات.
ui-sim-instead = بدلا من { $names }
ui-sim-selling-up_sell = كترقية
ui-sim-selling-cross_sell = كإضافة
ui-sim-basket-empty = السلة فارغة
ui-sim-basket-empty-text = أضف عرضًا لترى سعره خطوة بخطوة، وتكلفته طوال المدة، والقواعد التي تحددهما.
ui-sim-basket-valid = يمكن بيع هذه السلة.
ui-sim-basket-invalid = لا يمكن بيع هذه السلة.
ui-sim-basket-open = تعذّر الحسم في إمكانية بيع هذه السلة.
ui-sim-basket-rules = قواعد العلاقات والتوصيات
ui-sim-replaces = يحل العرض «{ $by }» محل الاشتراك في «{ $held }».
ui-sim-without-failed = لا تشمل هذه المبالغ أثر القاعدة التي فشلت.
ui-sim-list-price = السعر المعلن
ui-sim-final-price = السعر النهائي
ui-sim-schedule = شهرًا بشهر
ui-sim-schedule-chart = رسم بياني لتكلفة كل شهر، تليه الأرقام.
ui-sim-every-month = إظهار كل الأشهر
ui-sim-month = الشهر
ui-sim-from = من
ui-sim-phase = المرحلة
ui-sim-phase-trial = فترة تجريبية
ui-sim-phase-discount = خصم
ui-sim-phase-regular = سعر عادي
ui-sim-amount-recurring = متكرر
ui-sim-amount-one_time = لمرة واحدة
ui-sim-amount-usage = الاستخدام
ui-sim-amount-total = الإجمالي
ui-sim-until = حتى { $date }
ui-sim-in-month = الشهر { $from }
ui-sim-in-months = الأشهر { $from }–{ $to }
ui-sim-a-month = { $amount } شهريًا
ui-sim-term-total = الإجمالي طوال المدة

## Events and catalogue changes

ui-sim-actions = الإجراءات
ui-sim-no-actions = لا يستدعي هذا الحدث أي إجراء.
ui-sim-event-title = الحدث { $number }: { $name }
ui-sim-raised-by = متولّد عن { $event }
ui-sim-no-triggers = لا توجد محفّزات
ui-sim-no-triggers-text = يعرّفها مسؤول النظام في الإعدادات.
ui-sim-change = التغيير
ui-sim-subject-choose = اختر عنصرًا
ui-sim-subject-none = إن لم تختر عنصرًا، جرى التغيير على عرض جديد فارغ.
ui-sim-subject-compared = يُقارَن بما هو مطروح للبيع. لا يُحفظ شيء.
ui-sim-suppose = ماذا لو
ui-sim-suppose-help = هذا ما تقرؤه القواعد. غيّر قيمة لترى ما ستفعله.
ui-sim-suppose-none = لا تقرأ القواعد شيئًا آخر عن هذا التغيير.
ui-sim-real-values = استخدام القيم الفعلية
ui-sim-change-allowed = لا ترفض أي قاعدة هذا التغيير.
ui-sim-change-refused = سيُرفض هذا التغيير.
ui-sim-change-stopped = سيُمنع هذا التغيير إلى أن تُصلَح القاعدة.
ui-sim-fills = ما ملأته القواعد

## Scenarios

ui-scenario-save = حفظ كسيناريو
ui-scenario-save-help = يحتفظ السيناريو بهذا العميل وهذه السلة، ويتوقع النتائج التي تراها الآن.
ui-scenario-save-drafts = يتوقع السيناريو النتائج التي تراها الآن، وهي تشمل مسودات. وقد يفشل في الكتالوج النشط إلى أن تُطلق.
ui-scenario-update = تحديث التوقعات
ui-scenario-update-help = يحفظ العميل والسلة والنتائج الظاهرة.
ui-scenario-close = إغلاق السيناريو
ui-scenario-passed = نجح
ui-scenario-failed = فشل
ui-scenario-broken = تعذّر تشغيله
ui-scenario-passed-then = نجح عند التقديم، أي أن شيئًا آخر تغيّر بعد ذلك.
ui-scenario-failed-then = فشل عند التقديم، وينجح الآن.
ui-scenario-count = نجح { $passed } من { $count }
ui-scenario-mismatch = { $what }: المتوقع { $expected }، والحالي { $found }
ui-scenario-aspect-eligible = { $name }
ui-scenario-aspect-recurring = { $name }، المبلغ المتكرر
ui-scenario-aspect-one_time = { $name }، لمرة واحدة
ui-scenario-aspect-term = { $name }، طوال المدة
ui-scenario-aspect-basket_valid = السلة
ui-scenario-aspect-recommended = التوصيات
ui-scenario-eligible = مؤهل
ui-scenario-ineligible = غير مؤهل
ui-scenario-sellable = يمكن بيعها
ui-scenario-unsellable = لا يمكن بيعها
ui-scenario-undecided = غير محسوم
ui-scenario-nothing = لا شيء
ui-scenario-not-blocking = فشل السيناريو لا يمنع التقديم، ويراه مسؤول الاعتماد أيضًا.
ui-scenario-empty = لا توجد سيناريوهات بعد
ui-scenario-empty-text = املأ سلة في المحاكي واحفظها كسيناريو، لينبّهك إلى أي تغيير يؤثر في النتيجة.
ui-scenario-help = تُشغَّل السيناريوهات أيضًا عند تقديم قاعدة أو عرض له صلة بها، ويرى مسؤول الاعتماد نتائجها.
ui-scenario-delete-text = لن تُختبر به طلبات الاعتماد بعد الآن.
ui-scenario-deleted = تم حذف «{ $name }»
ui-edit-name = تعديل { $name }
ui-delete-name = حذف { $name }
ui-delete = حذف

## The rule check

ui-check = فحص القواعد
ui-check-clear =
    { $count ->
        [one] لا خلل في القاعدة الوحيدة
        [two] لا خلل في القاعدتين
        [few] لا خلل في { $count } قواعد
       *[other] لا خلل في { $count } قاعدة
    }
ui-check-no-rules = لا توجد قواعد لفحصها
ui-check-count =
    { $count ->
        [zero] لا تحذيرات
        [one] تحذير واحد
        [two] تحذيران
        [few] { $count } تحذيرات
        [many] { $count } تحذيرًا
       *[other] { $count } تحذير
    }. القواعد المفحوصة: { $rules }
ui-check-help = يبحث الفحص عن الشروط التي لا يمكن أن تتحقق، وصفوف الجداول التي تتداخل أو لا يُوصَل إليها، والقواعد التي تجعل بيع شيء ما مستحيلا.

## Submission and review

ui-review-summary = ما تفعله هذه القاعدة
ui-sign-offs-needed = يلزم الاعتماد من
ui-sign-off-rule = بموجب القاعدة «{ $rule }»
ui-sign-off-given = تم الاعتماد من { $name }، { $when }
ui-sign-off-open = قيد الانتظار
ui-sign-off-stays = سيُسجَّل اعتمادك، ويبقى الطلب بانتظار الاعتماد إلى أن يعتمده الآخرون أيضًا.
ui-sign-off-noted = سُجّل اعتمادك. يبقى العنصر «{ $name }» بانتظار الاعتماد إلى أن يعتمده الآخرون أيضًا.
ui-auto-approve = ستعتمده القاعدة «{ $rule }» تلقائيًا.
ui-auto-reject = سترفضه القاعدة «{ $rule }» تلقائيًا.
ui-auto-approved = قُدّم العنصر «{ $name }»، واعتمدته إحدى القواعد.
ui-auto-rejected = قُدّم العنصر «{ $name }»، ورفضته إحدى القواعد.

## Rule facts, in Settings

ui-facts = معطيات القواعد
ui-facts-list-attributes = سمات العملاء
ui-facts-list-triggers = المحفّزات
ui-facts-help-attributes = ما يمكن أن تعرفه القواعد عن العميل، إضافة إلى العمر والشريحة والبلد والاشتراكات.
ui-facts-help-triggers = أحداث في أنظمة أخرى يمكن أن تستجيب لها قواعد الأحداث.
ui-facts-add-attributes = إضافة سمة
ui-facts-add-triggers = إضافة محفّز
ui-facts-add-fact = إضافة معطى
ui-facts-none = لا شيء بعد.
ui-facts-fact = المعطى { $number }
ui-facts-fact-help = المعطى معلومة يقدّمها النظام الآخر عن الحدث.
ui-facts-of-trigger = المعطيات
ui-facts-label = التسمية
ui-facts-name = الاسم التقني
ui-facts-name-help = للأنظمة الأخرى: الأحرف a إلى z والأرقام والعلامة _.
ui-facts-kind = النوع
ui-facts-kind-text = نص
ui-facts-kind-number = رقم
ui-facts-kind-boolean = نعم أو لا
ui-facts-kind-date = تاريخ
ui-facts-kind-list = عدة قيم
ui-facts-values = القيم الممكنة
ui-facts-any = أي نص
ui-facts-listed = من قائمة
ui-facts-catalogue = من الكتالوج: { $types }
ui-facts-choices = الخيارات
ui-facts-choices-help = خيار واحد في كل سطر.
ui-facts-delete-text = لن تتمكن القواعد من استخدام هذا التعريف بعد الآن. ولا يمكن حذفه ما دام مستخدمًا في قاعدة أو نموذج عميل أو سيناريو.
ui-facts-in-use = لم يُحذف هذا التعريف، لأنه مستخدم في:
