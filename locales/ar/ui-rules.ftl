## Values

ui-rule-choose = اختر…
ui-rule-add-value = إضافة…
ui-rule-type-value = اكتب ثم اضغط Enter
ui-rule-use-code = استخدام «{ $code }» كرمز
ui-rule-and = و
ui-rule-range-from = { $label }، من
ui-rule-range-to = { $label }، إلى

## Kinds

ui-rule-kind-help = ما المطلوب من هذه القاعدة؟
ui-rule-kind-change-help = يُزال كل ما لا يناسب النوع الجديد. يمكن استعادته بالتراجع.
ui-rule-change-kind = تغيير النوع
ui-rule-about-pricing = تخفض سعرًا أو تضيف حصة.
ui-rule-about-eligibility = تحدد من يحق له الشراء.
ui-rule-about-relationship = تحدد ما يمكن الجمع بينه.
ui-rule-about-recommendation = تقترح مشتريات أخرى.
ui-rule-about-governance = تفحص التغييرات في الكتالوج.
ui-rule-about-event = تستجيب لحدث في نظام آخر.
ui-rule-example-pricing = خصم 10% للعملاء دون 26 سنة
ui-rule-example-eligibility = العقود الطويلة للبالغين فقط
ui-rule-example-relationship = الألياف الضوئية تتطلب راوتر
ui-rule-example-recommendation = اقتراح خدمة التلفزيون على عملاء الألياف الضوئية
ui-rule-example-governance = خفض السعر بأكثر من 20% يتطلب اعتماد المالك
ui-rule-example-event = 30 دقيقة إضافية عند شراء خطة ثانية
ui-rule-scope = تسري على
ui-rule-scope-all = كل ما في الكتالوج
ui-rule-scope-limit = قصرها على…
ui-rule-message-eligibility = السبب الموضَّح لمن لا يحق له الشراء
ui-rule-message-relationship = التوضيح عند مخالفة القاعدة
ui-rule-message-recommendation = السبب الموضَّح للعميل
ui-rule-message-governance = رسالة إلى من يجري التغيير
ui-rule-message_help-eligibility = مثل: «يتطلب هذا العقد ألا يقل عمر العميل عن 18 سنة».
ui-rule-message_help-relationship = مثل: «لا تعمل الألياف الضوئية إلا مع الراوتر الخاص بنا».
ui-rule-message_help-recommendation = إذا تُرك فارغًا، ظهر اسم القاعدة.
ui-rule-message_help-governance = تظهر عند الرفض، وتُسجَّل مع القرار التلقائي.

## Conditions

ui-rule-when = الشرط
ui-rule-when-eligible = من يحق له الشراء
ui-rule-when-always = دائمًا
ui-rule-when-anyone = الجميع، إلى أن تضيف شرطًا
ui-rule-builder = المُنشئ
ui-rule-expression = تعبير
ui-rule-expression-help = اضغط Ctrl+Space لسرد المعطيات والدوال. ضع النصوص والتواريخ بين علامتي اقتباس مزدوجتين.
ui-rule-completions = الاقتراحات
ui-rule-finish-lines = في المُنشئ شرط غير مكتمل. أكمله أو أزله لترى التعبير.
ui-rule-junction = طريقة الجمع بين الشروط
ui-rule-junction-all = كل ما يلي
ui-rule-junction-any = أي مما يلي
ui-rule-junction-none = لا شيء مما يلي
ui-rule-add-line = إضافة شرط
ui-rule-add-group = إضافة مجموعة
ui-rule-remove-line = إزالة شرط { $fact }
ui-rule-remove-group = إزالة المجموعة
ui-rule-find-fact = ابحث عن معطى أو خاصية
ui-rule-operator-of = طريقة مقارنة { $fact }
ui-rule-value-of = قيمة { $fact }

## Outcomes

ui-rule-then = النتيجة
ui-rule-then-eligible = يحق الشراء لمن يستوفي الشرط دون غيره.
ui-rule-table-eligible = من لا يطابق أي صف لا يحق له الشراء.
ui-rule-outcome-form = شكل النتيجة
ui-rule-one-outcome = نتيجة واحدة
ui-rule-no-table = شرط فقط
ui-rule-table = جدول
ui-rule-effect = الأثر
ui-rule-add-effect = إضافة نتيجة
ui-rule-add-otherwise = إضافة ما يحدث خلاف ذلك
ui-rule-refuse-help = يُمنع التغيير، وتظهر الرسالة أدناه.
ui-rule-calculate = الحساب بتعبير
ui-rule-choose-field-first = اختر الحقل أولا.
ui-rule-choose-event-first = اختر الحدث أولا.
ui-rule-source-carried = كما في الحدث المسبِّب
ui-rule-source-fixed = قيمة ثابتة
ui-rule-source-fact = قيمة { $fact } نفسها
ui-rule-default-applies_to = السعر الرئيسي
ui-rule-default-currency = أي عملة
ui-rule-default-periods = بلا نهاية
ui-rule-default-price = أي اسم
ui-rule-default-score = الأولوية

## Decision tables

ui-rule-table-dropped = أُزيل الجدول. يمكن استعادته بالتراجع.
ui-rule-policy = الصفوف التي يُؤخذ بها
ui-rule-policy-first = يُؤخذ بأول صف مطابق
ui-rule-policy-collect = يُؤخذ بكل صف مطابق
ui-rule-shared = لكل الصفوف
ui-rule-any = أي قيمة
ui-rule-match-any = مطابقة أي قيمة
ui-rule-clear-cell = مسح
ui-rule-cell-done = تم
ui-rule-row = الصف
ui-rule-row-number = الصف { $row }
ui-rule-column-number = العمود { $column }
ui-rule-rows =
    { $count ->
        [zero] لا صفوف
        [one] صف واحد
        [two] صفان
        [few] { $count } صفوف
        [many] { $count } صفًا
       *[other] { $count } صف
    }
ui-rule-row-actions = إجراءات الصف { $row }
ui-rule-move-up = نقل إلى أعلى
ui-rule-move-down = نقل إلى أسفل
ui-rule-duplicate-row = تكرار
ui-rule-add-row = إضافة صف
ui-rule-add-input = إضافة عمود شرط
ui-rule-add-output = إضافة عمود نتيجة
ui-rule-remove-column = إزالة العمود { $name }
ui-rule-paste = لصق من جدول بيانات
ui-rule-paste-cells = الخلايا
ui-rule-paste-help = انسخ الخلايا مع عناوينها. يمكن أن تحتوي الخلية على «دون 26» أو «5–9» أو «10+» أو «عدا الويب». الخلية الفارغة تطابق أي قيمة.
ui-rule-paste-heading = الصف الأول يحتوي على العناوين
ui-rule-paste-mode-append = إضافة أسفل الصفوف الموجودة
ui-rule-paste-mode-replace = استبدال الجدول
ui-rule-paste-add = إضافة الصفوف
ui-rule-paste-replace = استبدال الصفوف
ui-rule-paste-read =
    { $count ->
        [zero] لا صفوف جاهزة.
        [one] صف واحد جاهز.
        [two] صفان جاهزان.
        [few] { $count } صفوف جاهزة.
        [many] { $count } صفًا جاهزًا.
       *[other] { $count } صف جاهز.
    }
ui-rule-leave-out = استبعاد
ui-rule-more-problems = و{ $count } غيرها.

## Beside the form

ui-rule-summary = بعبارة بسيطة
ui-rule-summary-no-kind = اختر نوعًا لتظهر صياغة القاعدة هنا.
ui-rule-summary-unfinished = يعود الملخص عندما تكتمل كل القيم وتكون صالحة.
ui-rule-try = تجربة
ui-rule-try-title = تجربة «{ $name }»
ui-rule-delete = حذف
ui-rule-delete-text = سيكون الحذف نهائيًا.
ui-rule-deleted = تم حذف «{ $name }»
ui-rule-not-shown = يمكن الاطلاع على ذلك في المحرر
