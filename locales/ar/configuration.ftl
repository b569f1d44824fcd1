### Shaping a tenant: its model, roles, workflow, texts and theme.

## Names

event-configuration_update = تم تغيير التهيئة
event-migrate = تمت المواءمة مع إصدار جديد للنموذج
any-approver = أي مسؤول اعتماد
demo-operator = مشغّل نطاق عريض وجوال
demo-mobile = مشغّل جوال ألماني
demo-cloud = مزوّد استضافة سحابية عربي
kind-text = نص
kind-translatable_text = نص قابل للترجمة
kind-integer = عدد صحيح
kind-decimal = عدد عشري
kind-money = مبلغ مالي
kind-quantity = كمية
kind-boolean = نعم أو لا
kind-date = تاريخ
kind-choice = خيار واحد
kind-multi_choice = عدة خيارات
kind-records = سجلات فرعية
kind-prices = أسعار
kind-condition = شرط
kind-outcome = نتيجة
kind-decision_table = جدول قرارات
kind-situation = العميل وعملية البيع
part-settings = إعدادات مساحة العمل
part-lifecycle = دورة الحياة
part-workflow = الاعتمادات والأدوار المقيّدة بمجالات الأعمال
part-policies = سياسات الاعتماد
part-line_roles = الأدوار المقيّدة بمجالات أعمالها
part-navigation = قائمة التنقل
part-role_screens = شاشات الأدوار
part-declarations = سمات العملاء والمحفّزات
part-content_languages = لغات المحتوى
part-languages = اللغات
part-messages = النصوص
part-theme = المظهر

## What a version changes

problem-change-type-added = نوع جديد: { $type }.
problem-change-type-removed = نوع مُزال: { $type }.
problem-change-type = { $type }: تغيّرت التسميات أو القيم الافتراضية أو الترتيب أو قائمة التحقق.
problem-change-screen = { $type }: تغيّرت الشاشة.
problem-change-field-added = { $type }: حقل جديد «⁨{ $member }⁩».
problem-change-link-added = { $type }: رابط جديد «⁨{ $member }⁩» إلى { $target }.
problem-change-renamed = { $type }: يصبح مفتاح «⁨{ $member }⁩» هو { $to } بدلا من { $from }.
problem-change-kind = { $type }: يتغيّر صنف «⁨{ $member }⁩» من «⁨{ $from }⁩» إلى «⁨{ $to }⁩».
problem-change-limits = { $type }: تتغيّر حدود «⁨{ $member }⁩» أو خياراته.
problem-change-removed = { $type }: إزالة «⁨{ $member }⁩».
problem-change-extracted = { $type }: تتحول قيم «⁨{ $member }⁩» إلى روابط إلى { $target }.
problem-change-folded = { $type }: يُدمج الرابط «⁨{ $member }⁩» في الحقل «⁨{ $to }⁩».
problem-change-role-added = دور جديد: { $role }.
problem-change-role-removed = دور مُزال: { $role }.
problem-change-role = دور معدَّل: { $role }.
problem-change-action-added = إجراء جديد: { $action }.
problem-change-action-removed = تمت إزالة الإجراء: { $action }.
problem-change-action = تم تغيير الإجراء: { $action }.
problem-change-part = تم تغيير: { $part }.
problem-change-base = يعتمد على الإصدار { $version } من النموذج الأساسي { $base }.
problem-change-base-left = لم يعد يعتمد على نموذج أساسي.

## Losses and warnings

problem-loss-unconfirmed = لم يتغير شيء، لأن بيانات أو قواعد كانت ستُفقد (المجموع: { $count }). عالج ذلك أولا، أو أكّد قبول الفقدان.
problem-value-lost = يفقد العنصر { $name } القيمة «⁨{ $value }⁩» في «⁨{ $member }⁩».
problem-value-unfit = يفقد العنصر { $name } القيمة «⁨{ $value }⁩» في «⁨{ $member }⁩». { $cause }
problem-value-taken = يفقد العنصر { $name } القيمة «⁨{ $value }⁩» في «⁨{ $member }⁩»، لأن لعنصر أقدم منه القيمة نفسها.
problem-object-lost = يُحذف العنصر { $name } مع نوعه.
problem-rule-broken = سيتوقف العنصر { $name } عن العمل. { $cause }
problem-live-rule-broken = سيتوقف العنصر { $name } عن العمل، لذا يُعلَّق. { $cause }
problem-fact-moved = تقرأ القاعدة { $value }، وهو لم يعد موجودًا في «⁨{ $type }⁩» وما زال موجودًا في أنواع أخرى.
problem-fact-changed = تقرأ { $value } من «⁨{ $type }⁩»، وستُكتب قيمه أو تُحسب بطريقة مختلفة.
problem-scope-lost = تُطبَّق حسب الفئة، و«⁨{ $type }⁩» يفقد رابطًا بالفئات.
problem-scope-gained = ستُطبَّق قاعدة الفئة أيضًا على ما ينضم إليها عبر «⁨{ $member }⁩».
problem-role-in-use = يفقد هؤلاء المستخدمون الدور «⁨{ $role }⁩»: { $users }.
problem-not-convertible = لا يمكن تحويلها دون تغيير معناها.
problem-several-values = توجد عدة قيم، ولا متسع إلا لواحدة.
problem-translation-lost = إنها ترجمة لم يعد لها موضع.
problem-nothing-of-that-name = لا يحمل هذا الاسم أي عنصر، أو يحمله أكثر من عنصر.
problem-required-later = الحقل «⁨{ $member }⁩» مطلوب وليست له قيمة افتراضية. ستحتاج إليه العناصر الموجودة عند تقديمها في المرة القادمة.
problem-hidden-values-listed = الحقل «⁨{ $member }⁩» مخفي عن بعض الأدوار. يبقى الرابط مخفيًا، لكنها قد تتمكن من عرض قائمة العناصر التي تتحول إليها قيمه.
problem-step-short = تحتاج الخطوة «⁨{ $step }⁩» إلى أشخاص أكثر ممن يمكنهم اعتمادها الآن: { $needed } مقابل { $count }.
problem-step-user-unfit = تذكر الخطوة «⁨{ $step }⁩» الاسم { $value }، وهو ليس مستخدمًا له دور يسمح بالاعتماد.
problem-text-unused = يوجد نص للمعرّف «⁨{ $value }⁩»، وهو ليس رسالة ولا تسمية.
problem-hint-idle = لا يأخذ «⁨{ $member }⁩» أي قيم من { $value }: فهو غير موجود، أو هذا المفتاح مستخدم بالفعل.
problem-shown-if-no-choice = يظهر هذا فقط إذا كان «⁨{ $member }⁩» هو { $value }، وهو ليس من خياراته.
problem-replaced-choice-kept = ما زال { $value } خيارًا في «⁨{ $member }⁩»، لذا لن يُستبدل.

## A faulty model

problem-bad-name = لا يصلح «⁨{ $value }⁩» مفتاحًا. ابدأ بحرف صغير، واستخدم الأحرف a إلى z والأرقام والعلامة _، بطول لا يزيد على { $max }.
problem-bad-key = لا يمكن تخزين «⁨{ $value }⁩» كمفتاح. استخدم حتى 60 حرفًا من الأحرف A إلى Z والأحرف a إلى z والأرقام والعلامتين _ و -، وضع الكلمات في تسميته.
problem-bad-code-prefix = استخدم حتى 10 أحرف من الأحرف الكبيرة A إلى Z والأرقام.
problem-name-reserved = للمفتاح «⁨{ $value }⁩» معنى محجوز في الاستعلامات أو القواعد. اختر مفتاحًا آخر.
problem-kind-reserved = حقول هذا الصنف للقواعد والسيناريوهات فقط.
problem-member-exists = يحتوي هذا النوع على «⁨{ $value }⁩» بالفعل.
problem-type-fixed = يحتاج Offerloom إلى النوع { $value }. يمكنك بدلا من ذلك إخراجه من قائمة التنقل.
problem-member-fixed = يحتاج Offerloom إلى هذا كما هو في النموذج القياسي. يمكنك تغيير صياغته، أو إخفاؤه من الشاشة.
problem-links-fixed = لا يمكن إضافة روابط أخرى إلى القواعد والسيناريوهات ونماذج العملاء.
problem-from-base = مصدر هذا هو النموذج الأساسي. يمكنك تغيير صياغته أو إضافة خيارات؛ وما عدا ذلك يُغيَّر هناك.
problem-one-prices-field = لا يكون للنوع أكثر من حقل أسعار واحد.
problem-child-not-plain = يضم السجل الفرعي قيمًا مفردة، لا أسعارًا ولا سجلات أخرى.
problem-option-unused = لا يتوافق هذا مع صنف الحقل أو مع إعداداته الأخرى.
problem-factor-not-positive = يجب أن يكون حجم الوحدة أكبر من صفر.
problem-bad-pattern = القيمة «⁨{ $value }⁩» ليست تعبيرًا نمطيًا صالحًا للاستخدام.
problem-extract-needs-reference = يمكن أن يتحول الحقل إلى مرجع، لا إلى جزء.
problem-name-stays-visible = تُعرف العناصر باسمها ورمزها، لذا لا يمكن إخفاء هذا الحقل.
problem-unknown-member = لا يوجد في أي نوع حقل أو رابط باسم «⁨{ $value }⁩».
problem-unknown-model-version = إصدار النموذج هذا غير موجود. الأحدث هو { $newest }.
problem-configuration-clash = غيّر شخص آخر هذا منذ أن بدأت. تجاهل تغييرك فيه، ثم أجرِه من جديد.

## Faulty roles and workflow

problem-admin-fixed = لا يمكن تقييد دور مسؤول النظام أو إزالته، كي لا يُمنع أحد من الوصول.
problem-grant-needs-read = لإجراء أي عملية على { $types }، يجب أن يسمح الدور أيضًا بالاطلاع عليها في تلك الحالات.
problem-role-in-sign-on = يمنح تسجيل الدخول الموحّد الدور { $value }. غيّر ذلك أولا.
problem-transition-forbidden = لا يمكن أن ينقل الإجراء «⁨{ $action }⁩» من «⁨{ $from }⁩» إلى «⁨{ $to }⁩». لا يُطرح للبيع إلا ما اعتُمد، وما انتهى يبقى منتهيًا.
problem-transition-needed = يجب أن يبقى الإجراء «⁨{ $action }⁩» ممكنًا من الحالة «⁨{ $from }⁩».
problem-transition-by-system = لا ينفّذ هذا الإجراء إلا النظام.
problem-steps-unused = ما يُعتمد تلقائيًا لا يمر بخطوات. اختر أحد الأمرين.
problem-role-cannot-approve = لا تسمح دورة الحياة للدور { $value } بالاعتماد.

## Faulty texts and themes

problem-message-malformed = صيغة هذه الرسالة غير سليمة. تحقق من أقواسها المعقوفة.
problem-message-names-unknown =
    لا تحتوي هذه الرسالة على { $value }. { $count ->
        [0] وهي لا تقبل أي متغيرات.
       *[other] يمكنها استخدام { $known }.
    }
problem-bad-colour = القيمة «⁨{ $value }⁩» ليست لونًا. اكتبه بالصيغة { "\u200E" }#rrggbb.
problem-not-an-image = هذه ليست صورة بتنسيق PNG أو JPEG أو WebP أو SVG.
problem-image-too-large = يجب ألا يزيد حجم الصورة على { $max } كيلوبايت.
problem-image-not-inert = يحتوي ملف SVG هذا على «⁨{ $value }⁩»، مما قد يشغّل برنامجًا نصيًا أو يحمّل محتوى. احفظه بتنسيق SVG بسيط أو PNG.

## Files and base models

problem-no-configuration-files = لا توجد هنا ملفات تهيئة.
problem-file-unknown = ليس في التهيئة ملف بهذا الاسم.
problem-file-missing = الملف { $value } مفقود.
problem-file-misnamed = يُسمّى ملف النوع باسم مفتاحه، والمفتاح في هذا الملف هو «⁨{ $value }⁩».
problem-file-not-unicode = هذا الملف ليس بترميز UTF-8. احفظه بذلك الترميز.
problem-archive-too-large = يزيد محتوى الأرشيف على { $max } ميغابايت.
problem-not-an-export = يحتوي { $file } على ملفات أخرى. اختر مجلدًا جديدًا، أو مجلد تصدير سابق.
problem-no-base-update = لا يوجد تحديث للنموذج الأساسي قيد الانتظار.
problem-base-circular = لا يمكن أن يستند المستأجر إلى نفسه، ولا إلى سلسلة طولها { $max } أو أكثر.
problem-upload-other-model = لكل من هذا الكتالوج ومستأجر الخادم تهيئته الخاصة. صدّر إحداهما وطبّقها على الطرف الآخر أولا.

## Refusals under a tenant’s own model and roles

problem-pattern-unmatched = القيمة «⁨{ $value }⁩» لا تطابق النمط { $pattern }.
problem-import-column-left-out = لا يطابق هذا العمود أي حقل، لذا يُستبعد.
problem-import-column-guarded = لا تسمح أدوارك بتغيير هذا، لذا يُستبعد.
problem-link-target-taken = العنصر { $name } يتبع عنصرًا آخر بالفعل.
problem-taken-unseen = القيمة «⁨{ $value }⁩» مستخدمة بالفعل.
problem-used-unseen = ما زال يستخدمه عنصر لا يُسمح لك بالاطلاع عليه.
problem-prices-hidden = لا يسمح دورك بالاطلاع على الأسعار، لذا لا يمكنك طلب عروض أسعار.
problem-governance-needs-all-fields = يمكن لقواعد الحوكمة قراءة كل الحقول، لذا فهي للأدوار التي ترى الحقول كلها.
problem-outside-own-lines = لا يقع العنصر { $name } بالكامل ضمن مجالات أعمالك: { $lines }.
problem-step-open = الخطوة «⁨{ $step }⁩» بانتظار: { $who }. الاعتمادات المتبقية: { $count }.
problem-signed-already = سبق أن اعتمدت هذا. { $cause }
problem-nothing-to-delegate = لا يفوّض إلا من يملك صلاحية الاعتماد.
problem-delegate-unfit = لا يمكن تفويض { $value }. اختر زميلا يعمل على الكتالوج.

## The command line

cli-exported = كُتب إصدار النموذج { $version } في { $folder }.
cli-applied = تم التطبيق، وأصبح إصدار النموذج { $version }.
cli-not-applied = تشغيل تجريبي: ما زال إصدار النموذج { $version } ساريًا.
cli-no-difference = لا اختلاف عن إصدار النموذج { $version }.
cli-objects-affected = العناصر المتأثرة: { $count }
cli-objects-created = العناصر المُنشأة: { $count }
cli-losses = حالات الفقدان، وتتطلب الخيار { "\u200E" }--confirm-loss{ "\u200F" }: { $count }
cli-base-waiting = أحد إصدارات النموذج الأساسي لا يناسب هذا المستأجر، أو سيؤدي إلى فقدان بيانات. القرار لمسؤول النظام فيه، من قسم «الإعدادات».
