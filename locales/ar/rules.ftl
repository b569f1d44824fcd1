### Rules in words: their facts, tests, outcomes and problems. Only the core reads these.

## Facts

fact-group-customer = العميل
fact-group-context = الظروف
fact-group-basket = السلة
fact-group-offering = العرض
fact-group-item = ما تسري عليه القاعدة
fact-group-event = الحدث
fact-group-change = التغيير
fact-group-object = العنصر بعد التغيير
fact-group-before = العنصر قبل التغيير
fact-customer-age = العمر
fact-customer-segment = الشريحة
fact-customer-country = البلد
fact-customer-subscriptions = الاشتراكات
fact-customer-products = منتجات العميل الحالية
fact-channel = القناة
fact-place = المكان
fact-regions = المكان أو المنطقة
fact-date = التاريخ
fact-quantity = الكمية
fact-basket-offerings = العروض في السلة
fact-basket-products = المنتجات في السلة
fact-basket-count = عدد البنود في السلة
fact-characteristic = الخاصية
fact-operation = العملية
fact-type = النوع
fact-state = الحالة
fact-roles = أدوار المستخدم
fact-user = اسم المستخدم
fact-source = المصدر
fact-change-price_cut = خفض السعر (%)
fact-change-price_rise = رفع السعر (%)
fact-change-fields = الحقول المتغيرة
fact-change-count = عدد الحقول المتغيرة
fact-change-is_new = عنصر جديد
fact-kind-number = رقم
fact-kind-text = نص
fact-kind-boolean = نعم أو لا
fact-kind-date = تاريخ
fact-kind-list = قائمة
trigger-purchase = شراء
trigger-purchase-offering = العرض المُشترى
operation-create = إنشاء
operation-update = تعديل
operation-delete = حذف
operation-submit = تقديم
operation-approve = اعتماد
operation-launch = إطلاق
operation-validate = تحقق للإطلاق
operation-deactivate = إلغاء التنشيط
operation-suspend = تعليق
operation-retire = إيقاف
operation-archive = أرشفة
operation-rework = إعادة إعداد
operation-cancel = إلغاء
operation-clone = استنساخ
source-app = التطبيق
source-api = واجهة API أو سطر الأوامر
source-import = الاستيراد

## Operators, in the builder

operator-is = يساوي
operator-is_not = لا يساوي
operator-less =
    { $kind ->
        [date] قبل
       *[other] أقل من
    }
operator-at_most =
    { $kind ->
        [date] في موعد أقصاه
       *[other] بحد أقصى
    }
operator-greater =
    { $kind ->
        [date] بعد
       *[other] أكبر من
    }
operator-at_least =
    { $kind ->
        [date] اعتبارًا من
       *[other] بحد أدنى
    }
operator-between = بين
operator-one_of = ضمن
operator-none_of = خارج
operator-contains = يحتوي على
operator-starts_with = يبدأ بالنص
operator-includes_any =
    { $kind ->
        [place] ضمن
       *[other] تتضمن أيًا من
    }
operator-includes_all = تتضمن كلا من
operator-includes_none =
    { $kind ->
        [place] خارج
       *[other] لا تتضمن أيًا من
    }
operator-given = بقيمة معروفة
operator-missing = بلا قيمة معروفة

## Tests, in a sentence

test-is = قيمة { $fact } هي { $values }
test-is_not = قيمة { $fact } ليست { $values }
test-less =
    { $kind ->
        [date] { $fact } قبل { $values }
       *[other] { $fact } أقل من { $values }
    }
test-at_most =
    { $kind ->
        [date] { $fact } في { $values } أو قبل ذلك
       *[other] { $fact } { $values } على الأكثر
    }
test-greater =
    { $kind ->
        [date] { $fact } بعد { $values }
       *[other] { $fact } أكبر من { $values }
    }
test-at_least =
    { $kind ->
        [date] { $fact } في { $values } أو بعد ذلك
       *[other] { $fact } { $values } على الأقل
    }
test-between = { $fact } بين { $values }
test-one_of = قيمة { $fact } هي { $values }
test-none_of = قيمة { $fact } ليست { $values }
test-contains = نص { $fact } يحتوي على { $values }
test-starts_with = نص { $fact } يبدأ بـ{ $values }
test-includes_any =
    { $kind ->
        [place] { $fact } ضمن { $values }
       *[other] قائمة { $fact } تتضمن { $values }
    }
test-includes_all = قائمة { $fact } تتضمن { $values }
test-includes_none =
    { $kind ->
        [place] { $fact } خارج { $values }
       *[other] قائمة { $fact } لا تتضمن { $values }
    }
test-given = قيمة { $fact } معروفة
test-missing = قيمة { $fact } غير معروفة

## Outcomes, in the builder

outcome-eligible = مؤهل
outcome-percent_off = نسبة الخصم
outcome-amount_off = مبلغ الخصم
outcome-set_price = تحديد السعر
outcome-allowance = حصة إضافية
outcome-unit = الوحدة
outcome-currency = العملة
outcome-per_unit = لكل وحدة
outcome-applies_to = يسري على
outcome-price = فقط السعر المسمّى
outcome-period = وتيرة المنح
outcome-periods = عدد الفترات
outcome-requires = يتطلب
outcome-excludes = لا يجتمع مع
outcome-only_with = يجتمع فقط مع
outcome-substitutes = يحل محل
outcome-choose = الاختيار من
outcome-min = على الأقل
outcome-max = على الأكثر
outcome-up_sell = الترقية إلى
outcome-cross_sell = بيع تكميلي
outcome-score = الدرجة
outcome-refuse = رفض
outcome-fill = ملء حقل
outcome-value = القيمة
outcome-overwrite = استبدال القيمة الموجودة
outcome-decide = قرار تلقائي
outcome-approver_role = اشتراط الاعتماد من دور
outcome-approver_user = اشتراط الاعتماد من شخص
outcome-notify = إرسال إشعار
outcome-raise = توليد حدث
outcome-facts = معطيات الحدث
outcome-applies_to-recurring = الأسعار المتكررة
outcome-applies_to-one_time = أسعار المرة الواحدة
outcome-applies_to-usage = أسعار الاستخدام
outcome-applies_to-all = كل الأسعار
outcome-period-day = كل يوم
outcome-period-week = كل أسبوع
outcome-period-month = كل شهر
outcome-period-quarter = كل ربع سنة
outcome-period-year = كل سنة

## Outcomes, in a sentence

does-eligible =
    { $variant ->
        [yes] مؤهل
       *[other] غير مؤهل
    }
does-percent_off = خصم { $value }% من { $detail }
does-amount_off = خصم { $value } من { $detail }
does-set_price = تحديد { $detail } بمبلغ { $value }
does-allowance =
    { $variant ->
        [day] حصة إضافية قدرها { $value } { $detail } يوميًا
        [week] حصة إضافية قدرها { $value } { $detail } أسبوعيًا
        [month] حصة إضافية قدرها { $value } { $detail } شهريًا
        [quarter] حصة إضافية قدرها { $value } { $detail } كل ربع سنة
        [year] حصة إضافية قدرها { $value } { $detail } سنويًا
       *[other] حصة إضافية قدرها { $value } { $detail }
    }
does-requires = يلزم وجود { $value }
does-excludes = لا يمكن الجمع مع { $value }
does-only_with = لا يمكن الجمع إلا مع { $value }
does-substitutes = يمكن الاستخدام بدلا من { $value }
does-choose = يلزم اختيار { $detail } من بين { $value }
does-up_sell = اقتراح الترقية إلى { $value }
does-cross_sell = اقتراح إضافة { $value }
does-refuse = رفض التغيير
does-fill =
    { $variant ->
        [yes] تعيين الحقل «⁨{ $value }⁩» إلى { $detail }
       *[other] ملء الحقل «⁨{ $value }⁩» بالقيمة { $detail } إن كان فارغًا
    }
does-decide =
    { $variant ->
        [approve] الاعتماد فور التقديم
       *[other] الرفض فور التقديم
    }
does-approver_role = اشتراط الاعتماد من الدور «⁨{ $value }⁩»
does-approver_user = اشتراط الاعتماد من { $value }
does-notify = إرسال الإشعار «⁨{ $value }⁩»
does-raise =
    { $variant ->
        [yes] توليد الحدث «⁨{ $value }⁩» ({ $detail })
       *[other] توليد الحدث «⁨{ $value }⁩»
    }

## Sentences

say-decimal-mark = { "." }
say-date =
    { $day } { $month ->
        [m1] يناير
        [m2] فبراير
        [m3] مارس
        [m4] أبريل
        [m5] مايو
        [m6] يونيو
        [m7] يوليو
        [m8] أغسطس
        [m9] سبتمبر
        [m10] أكتوبر
        [m11] نوفمبر
       *[m12] ديسمبر
    } { $year }
say-names-inside = unchanged
say-fact =
    { $group ->
        [offering] { $label } في العرض
        [item] { $label } في البند
        [before] { $label } قبل التغيير
       *[other] { $label }
    }
say-quoted = «⁨{ $text }⁩»
say-and = { $a } و{ $b }
say-or = { $a } أو { $b }
say-none = لا يصح أن ({ $tests })
say-yes = نعم
say-no = لا
say-nothing = لا شيء
say-expression = (⁦{ $source }⁩)
say-found = { $test } (هنا: { $found })
say-met = شرط متحقق: { $test }.
say-unmet = شرط غير متحقق: { $test }.
say-catch-all = في جدولها صف يطابق كل الحالات.
say-unconditional = ليس لها شرط.
say-price =
    { $target ->
        [recurring] السعر المتكرر
        [one_time] سعر المرة الواحدة
        [usage] سعر الاستخدام
        [all] كل الأسعار
        [named] السعر «⁨{ $name }⁩»
       *[other] السعر
    }
say-how-many =
    { $bounds ->
        [exactly] { $min } بالضبط
        [min] { $min } على الأقل
        [max] { $max } على الأكثر
       *[other] { $min } إلى { $max }
    }
say-per-unit = { $amount } لكل وحدة
say-in-currency = { $effect } بعملة { $currency }
say-with-score = { $effect }، بالدرجة { $score }
say-for-periods =
    { $count ->
        [one] { $effect } في الفترة الأولى
        [two] { $effect } في أول فترتين
        [few] { $effect } في أول { $count } فترات
       *[other] { $effect } في أول { $count } فترة
    }
say-no-effect = لا يحدث شيء
say-see-table = كما في الجدول
say-table-first =
    { $count ->
        [one] يُؤخذ بجدول من صف واحد
        [two] يُؤخذ بأول صف مطابق من صفين
        [few] يُؤخذ بأول صف مطابق من { $count } صفوف
        [many] يُؤخذ بأول صف مطابق من { $count } صفًا
       *[other] يُؤخذ بأول صف مطابق من { $count } صف
    }
say-table-collect =
    { $count ->
        [one] يُؤخذ بجدول من صف واحد
        [two] يُؤخذ بكل صف مطابق من صفين
        [few] يُؤخذ بكل صف مطابق من { $count } صفوف
        [many] يُؤخذ بكل صف مطابق من { $count } صفًا
       *[other] يُؤخذ بكل صف مطابق من { $count } صف
    }
say-for = تسري على { $names }.
say-for-all =
    { $kind ->
        [governance] تسري على كل تغيير في الكتالوج.
        [recommendation] تسري على كل عميل.
       *[other] تسري على كل عرض.
    }
say-on-event = عند وقوع الحدث «⁨{ $trigger }⁩».
say-if = إذا تحقق الشرط: { $when }، فالنتيجة: { $then }.
say-always = دائمًا: { $then }.
say-only-if = لا يمكن الشراء إلا إذا تحقق الشرط: { $when }.
say-otherwise = خلاف ذلك: { $then }.

## Words that a pasted table may use

paste-any = أي, اي, الكل, أي قيمة, أي شيء
paste-not = ليس, ليست, عدا, باستثناء, إلا
paste-under = دون, تحت, قبل
paste-over = فوق, بعد
paste-from = من
paste-to = إلى, الى, حتى
words-percent_off = خصم, الخصم, خصم percent, الخصم percent, percent خصم, percent الخصم, نسبة الخصم percent, النسبة
words-periods = فترات, الفترات, أشهر, الأشهر, عدد الأشهر

## Writing a rule

problem-unknown-fact = لا يعرف هذا النوع من القواعد معطى باسم «⁨{ $value }⁩». المعطيات التي يعرفها: { $known }.
problem-unknown-trigger = لا يوجد محفّز باسم «⁨{ $value }⁩». المحفّزات: { $known }.
problem-unknown-code = لا يوجد بالرمز «⁨{ $value }⁩» عرض أو باقة أو منتج يناسب هذا الموضع.
problem-not-a-condition = الشرط إما تعبير، وإما كتل «all» و«any» و«none» واختبارات فيها «fact» و«op» و«values».
problem-too-many-values = الحد الأقصى لعدد القيم في هذا الاختبار هو { $max }.
problem-expression-unexpected = لا يُتوقع ورود «⁨{ $value }⁩» هنا.
problem-expression-ends-early = التعبير غير مكتمل.
problem-expression-one-equals = للمقارنة، اكتب == بعلامتين.
problem-expression-joiners = اربط الاختبارات بالكلمات «and» و«or» و«not»، بأحرف صغيرة.
problem-expression-needs-brackets = اكتب «not (a < b)» بأقواس، واكتب النطاق هكذا: «x in [18..25]».
problem-expression-unsupported = لا يمكن استخدام «⁨{ $value }⁩» في القواعد.
problem-expression-unrepeatable = لا يمكن للقاعدة قراءة الساعة أو استخدام العشوائية. لمعرفة يوم البيع، استخدم «date».
problem-expression-unknown-function = لا توجد دالة باسم «⁨{ $value }⁩». الدوال: { $known }.
problem-expression-arguments =
    { $count ->
        [zero] لا تأخذ الدالة «⁨{ $value }⁩» أي قيمة.
        [one] تأخذ الدالة «⁨{ $value }⁩» قيمة واحدة.
        [two] تأخذ الدالة «⁨{ $value }⁩» قيمتين.
        [few] تأخذ الدالة «⁨{ $value }⁩» { $count } قيم.
       *[other] تأخذ الدالة «⁨{ $value }⁩» { $count } قيمة.
    }
problem-expression-wrong-type = القيمة { $value } من النوع «⁨{ $found }⁩»، والمطلوب هنا النوع «⁨{ $wanted }⁩».
problem-expression-not-comparable = هذه القيمة من النوع «⁨{ $found }⁩»، ولا يمكن مقارنتها بهذه الطريقة.
problem-expression-too-complex = التعبير شديد التعقيد. الحد الأقصى لعدد العوامل { $operators }، ولمستويات الأقواس { $depth }. جرّب جدول قرارات.
problem-one-effect = اختر واحدًا مما يلي، واستخدم قاعدة ثانية للآخر: { $keys }.
problem-all-needs-percent = النسبة المئوية وحدها يمكن أن تسري على كل الأسعار معًا.
problem-outcome-needs = يلزم أيضًا تحديد «⁨{ $key }⁩».
problem-value-or-expression = حدّد إما «value» وإما «expression».
problem-eligibility-has-no-outcome = ليس لقاعدة الأهلية إلا شرطها، ويجب أن يتحقق.
problem-event-rule-has-no-links = تسري قاعدة الحدث على محفّزها. اذكر العروض في شرطها.
problem-rule-needs-trigger = اختر المحفّز الذي تستجيب له القاعدة.
problem-rule-needs-condition = حدّد من يحق له الشراء: ليس للقاعدة شرط بعد.
problem-rule-needs-outcome = حدّد ما تفعله القاعدة.
problem-row-needs-outcome = حدّد ما يفعله الصف { $row } من الجدول.
problem-table-needs-rows = ليس في الجدول صفوف بعد.
problem-paste-unknown-column = اختر ما يحتويه هذا العمود، أو استبعده.
problem-paste-ambiguous-name = توجد عدة عناصر باسم «⁨{ $value }⁩»: { $objects }. استخدم الرمز.
problem-paste-unclear-currency = عملة «⁨{ $value }⁩» غير واضحة. اكتب رمزها، أو أضف عمودًا للعملة.
problem-paste-disagrees = القيمة «⁨{ $value }⁩» تخالف العمود «⁨{ $key }⁩».

## Declarations

problem-bad-declared-name = لا يصلح «⁨{ $value }⁩» اسمًا هنا. استخدم حتى 60 حرفًا من الأحرف الصغيرة a إلى z والأرقام والعلامة _، وابدأ بحرف، وتجنّب كلمات مثل «and».
problem-choices-unused = الخيارات والإشارة إلى نوع متاحتان للنص والقائمة فقط، ولا يمكن الجمع بينهما.
problem-declaration-in-use = سيؤدي هذا إلى تعطيل { $name }: { $cause }

## The checker

problem-never-holds = لا يمكن أن يتحقق شرط القاعدة «⁨{ $rule }⁩» في أي يوم من أيام صلاحيتها.
problem-nobody-eligible = لا يمكن أن يتحقق شرط القاعدة «⁨{ $rule }⁩» أبدًا، فلن يستطيع أحد الشراء.
problem-row-never-matches = لا يمكن أن يطابق الصف { $row } من القاعدة «⁨{ $rule }⁩» أي حالة.
problem-row-unreachable =
    { $count ->
        [one] لا يُوصَل أبدًا إلى الصف { $row } من القاعدة «⁨{ $rule }⁩»: يطابق الصف { $rows } كل حالاته قبله.
        [two] لا يُوصَل أبدًا إلى الصف { $row } من القاعدة «⁨{ $rule }⁩»: يطابق الصفان { $rows } كل حالاته قبله.
       *[other] لا يُوصَل أبدًا إلى الصف { $row } من القاعدة «⁨{ $rule }⁩»: تطابق الصفوف { $rows } كل حالاته قبله.
    }
problem-rows-overlap =
    { $count ->
        [one] يتداخل الصف { $row } من القاعدة «⁨{ $rule }⁩» مع الصف { $rows }، الذي يُقدَّم عليه حين يطابق كلاهما.
        [two] يتداخل الصف { $row } من القاعدة «⁨{ $rule }⁩» مع الصفين { $rows }، اللذين يُقدَّمان عليه حين يطابقان أيضًا.
       *[other] يتداخل الصف { $row } من القاعدة «⁨{ $rule }⁩» مع الصفوف { $rows }، التي تُقدَّم عليه حين تطابق أيضًا.
    }
problem-rows-add-up =
    { $count ->
        [one] يتداخل الصف { $row } من القاعدة «⁨{ $rule }⁩» مع الصف { $rows }. وحين يطابق كلاهما، يسريان معًا.
        [two] يتداخل الصف { $row } من القاعدة «⁨{ $rule }⁩» مع الصفين { $rows }. وحين تطابق عدة صفوف، تسري كلها.
       *[other] يتداخل الصف { $row } من القاعدة «⁨{ $rule }⁩» مع الصفوف { $rows }. وحين تطابق عدة صفوف، تسري كلها.
    }
problem-code-not-in-catalogue = تختبر القاعدة «⁨{ $rule }⁩» القيمة «⁨{ $value }⁩»، وهي ليست رمزًا في الكتالوج.
problem-events-may-circle = قد تدور الأحداث في حلقة مغلقة عبر هذه القواعد: { $rules }.
problem-impossible-to-sell = لا يمكن بيع { $name } في أي سلة. { $cause } القواعد المعنية: { $rules }.
problem-requirement-not-on-sale = يلزم وجود العنصر «⁨{ $other }⁩»، وهو غير مطروح للبيع.
problem-no-choice-works = لا يوجد اختيار مما يلي يستوفي كل القواعد: { $group }.
problem-no-price-to-change = ليس لأي من عروض القاعدة «⁨{ $rule }⁩» سعر بهذا النوع والاسم والعملة.
problem-amount-in-any-currency = في القاعدة «⁨{ $rule }⁩» مبلغ بلا عملة، لذا يكون الرقم نفسه في كل عملات عروضها.
problem-set-price-is-total = تحدد القاعدة «⁨{ $rule }⁩» إجمالي سعر يُحسب بالوحدات. اختر «لكل وحدة» إذا كان المقصود سعر الوحدة.
problem-wrong-operation = لا تعمل النتيجة «⁨{ $key }⁩» إلا في هذه العمليات، وشرط القاعدة «⁨{ $rule }⁩» يستبعدها: { $operations }.
problem-rule-unfinished = القاعدة «⁨{ $rule }⁩» غير جاهزة: { $cause }
problem-check-incomplete = الحالات أكثر من أن تُفحص كلها، لذا قد تغيب بعض التحذيرات.

## Running a rule

problem-rule-failed = فشلت القاعدة «⁨{ $rule }⁩»: { $cause }
problem-fact-missing = يلزم المعطى «⁨{ $title }⁩»، ولم تُحدَّد قيمته.
problem-division-by-zero = توجد قسمة على صفر.
problem-no-result = توجد عملية حسابية بلا نتيجة: رقم كبير جدًا، أو تاريخ خارج النطاق.
problem-amount-empty = المبلغ «⁨{ $value }⁩» فارغ.
problem-amount-out-of-range = تبلغ قيمة «⁨{ $key }⁩» { $amount }، وهذا غير ممكن.
problem-not-valid-yet = لا تبدأ الصلاحية إلا في { $date }.
problem-no-longer-valid = انتهت الصلاحية في { $date }.
problem-row-refuses = يقضي الصف { $row } من جدول القاعدة بالرفض.
problem-no-row-matches = لا يوجد صف مطابق في جدولها.
problem-other-currency = تخص القاعدة الأسعار بعملة { $currency }.
problem-no-such-price = ليس للعرض سعر تسري عليه القاعدة.
problem-set-aside-by = لا يمكن جمعها مع القاعدة «⁨{ $rule }⁩» التي تسبقها.
problem-partly-set-aside-by = تُقدَّم عليها القاعدة «⁨{ $rule }⁩» في بعض الأسعار أو الفترات.
problem-applies-later = تسري اعتبارًا من الفترة { $period }، بعد انتهاء القاعدة «⁨{ $rule }⁩».
problem-other-operation = لا أثر لها في هذه العملية.
problem-event-cycle = سيتولّد الحدث نفسه مرة بعد مرة: { $path }.
problem-events-too-deep = الحد الأقصى لعدد مرات توليد حدث من حدث هو { $max }: { $path }.
problem-too-many-events = الحد الأقصى لعدد الأحداث الناتجة عن حدث واحد هو { $max }.

## Selling

problem-id-or-code = حدّد العرض إما بالحقل «id» وإما بالحقل «code».
problem-no-such-offering = لا يوجد عرض بالرمز «⁨{ $value }⁩».
problem-not-an-offering = العنصر { $name } ليس عرضًا.
problem-not-on-sale = غير مطروح للبيع: حالته «⁨{ $state }⁩».
problem-no-price-in = ليس له سعر بعملة { $currency }.
problem-not-in-channel = لا يُباع عبر هذه القناة.
problem-not-for-segment = ليس مخصصًا لهذه الشريحة.
problem-not-in-place = لا يُباع في هذا المكان.
problem-may-not-use-drafts = لا يسمح دورك بتضمين المسودات.
problem-unknown-in-catalogue = القيمة «⁨{ $value }⁩» غير موجودة في الكتالوج.
problem-usage-unpriced = لا يوجد هنا سعر اسمه أو وحدته «⁨{ $value }⁩».
problem-over-limit = الحد الأقصى من «⁨{ $name }⁩» لكل عميل هو { $max }، وبهذا يصبح العدد { $count }.
problem-cannot-buy = لا يمكن شراء «⁨{ $name }⁩». { $cause }
problem-has-it-already = موجود لدى العميل بالفعل.
problem-not-recommended = تم استبعاد «⁨{ $name }⁩». { $cause }
problem-requires = يتطلب العنصر «⁨{ $subject }⁩» وجود «⁨{ $other }⁩».{ $message } (القاعدة «⁨{ $rule }⁩»)
problem-excludes = لا يمكن الجمع بين «⁨{ $subject }⁩» و«⁨{ $other }⁩».{ $message } (القاعدة «⁨{ $rule }⁩»)
problem-substitutes = يحل العنصر «⁨{ $subject }⁩» محل «⁨{ $other }⁩»، فلا يمكن الحصول إلا على أحدهما.{ $message } (القاعدة «⁨{ $rule }⁩»)
problem-only-with = لا يجتمع العنصر «⁨{ $subject }⁩» مع «⁨{ $other }⁩»، بل فقط مع: { $allowed }.{ $message } (القاعدة «⁨{ $rule }⁩»)
problem-choose-more = يحتاج العنصر «⁨{ $subject }⁩» إلى { $limit } على الأقل مما يلي، والموجود { $count }: { $group }.{ $message } (القاعدة «⁨{ $rule }⁩»)
problem-choose-fewer = يقبل العنصر «⁨{ $subject }⁩» { $limit } على الأكثر مما يلي، والموجود { $count }: { $group }.{ $message } (القاعدة «⁨{ $rule }⁩»)
problem-badly-composed = في { $name }: { $cause }
problem-sample-not-quoted = تعذر التسعير للعميل { $name }. { $cause }
problem-impact-withheld = لا يُعرض ما سيدفعه العملاء لأن أدوارك لا تسمح برؤية العروض أو أسعارها.

## Governance

problem-rule-says = { $message } (القاعدة «⁨{ $rule }⁩»)
problem-rule-refuses = لا تسمح القاعدة «⁨{ $rule }⁩» بذلك.
problem-fill-failed = تملأ إحدى القواعد حقلا بقيمة غير مناسبة: { $cause }
problem-governance-needs-approver = لا يمكن إنهاء قاعدة حوكمة إلا بأحد هذه الأدوار: { $roles }.
problem-baseline-changed = طُرح إصدار آخر للبيع منذ تقديم العنصر { $name }، لذا يحتاج إلى اعتماد جديد. { $cause }
problem-needs-approver = يلزم الاعتماد من: { $who }. (القاعدة «⁨{ $rule }⁩»)
