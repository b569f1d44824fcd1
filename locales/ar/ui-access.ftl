## Roles

ui-access-add = إضافة دور
ui-access-name = الاسم
ui-access-name-taken = هذا الاسم مستخدم بالفعل.
ui-access-name-long = اختر اسمًا أقصر.
ui-access-start-with = نقطة البداية
ui-access-blank = بلا أي صلاحيات
ui-access-copy-of = نسخة من «{ $role }»
ui-access-copy = نسخ
ui-access-rename = إعادة تسمية
ui-access-rename-title = إعادة تسمية «{ $role }»
ui-access-remove = إزالة
ui-access-remove-title = هل تريد إزالة الدور «{ $role }»؟
ui-access-remove-unheld = لا أحد يشغل هذا الدور.
ui-access-remove-holders = عند تطبيق التغيير، يفقده هؤلاء: { $names }.
ui-access-remove-locks = ويُمنع عندئذ من الوصول من ليس له دور آخر: { $names }.
ui-access-remove-actions = تنتقل إلى مسؤول النظام الإجراءات التي لا ينفّذها دور آخر: { $actions }.
ui-access-remove-steps = تتوقف خطوات الاعتماد هذه على الدور: { $steps }. غيّرها أولا في قسم «سير العمل».
ui-access-back = كل الأدوار
ui-access-fixed = ثابت
ui-access-new = جديد
ui-access-changed = معدَّل
ui-access-admin-fixed = لا يمكن تقييد صلاحيات هذا الدور، كي لا يُمنع أحد من الوصول. للحصول على دور أضيق، أنشئ نسخة منه.
ui-access-parts = صلاحيات الدور
ui-access-nothing = لا شيء بعد. ابدأ بما يمكنه الاطلاع عليه.

## A role’s types and states

ui-access-types = الأنواع والحالات
ui-access-type = النوع
ui-access-matrix-help = تسمح كل خلية بعملية في كل الحالات أو في بعضها، أو لا تسمح بها مطلقًا. وكل عملية أخرى تشمل الاطلاع.
ui-access-all-types = كل الأنواع
ui-access-all-except = كل الأنواع باستثناء { $types }
ui-access-later = الأنواع التي تُضاف لاحقًا
ui-access-only-states =
    { $count ->
        [one] في الحالة { $states } فقط
        [two] في الحالتين { $states } فقط
       *[other] في الحالات { $states } فقط
    }
ui-access-cell = { $type }: { $operation }
ui-access-chosen-states = أو في هذه الحالات فقط
ui-access-extent-all = كل الحالات
ui-access-extent-none = غير مسموح
ui-access-extent-mixed = متفاوت
ui-access-extent-some =
    { $count ->
        [one] حالة واحدة
        [two] حالتان
        [few] { $count } حالات
       *[other] { $count } حالة
    }
ui-access-operation-read = الاطلاع
ui-access-operation-history = السجل
ui-access-operation-create = الإنشاء
ui-access-operation-update = التعديل
ui-access-operation-delete = الحذف
ui-access-operation-transition = تغيير الحالة
ui-access-about-read = العثور على العناصر وفتحها. إزالة حالة هنا تزيلها من الصف كله.
ui-access-about-history = معرفة من غيّر ماذا، ومراجعة طلبات الاعتماد.
ui-access-about-create = الإنشاء والاستيراد والاستنساخ. تبدأ العناصر الجديدة بالحالة «قيد الإعداد»، لذا فهي الحالة التي يُعتد بها.
ui-access-about-update = تغيير المسودات. في الحالات الأخرى، يفتح التعديل إصدارًا جديدًا.
ui-access-about-delete = حذف المسودات نهائيًا.
ui-access-about-transition = نقل العناصر من هذه الحالات، بالإجراءات المحددة في «الإجراءات».

## A role’s fields, actions and powers

ui-access-members = الحقول والروابط
ui-access-members-help = يُستبعد المخفي أيضًا من البحث والسجل والتصدير وواجهة API. الاسم والرمز ظاهران دائمًا.
ui-access-members-unwritten = لا يُنشئ الدور هذا النوع ولا يعدّله، لذا يطّلع على الظاهر منه فقط.
ui-access-no-types = لا يطّلع الدور على أي نوع بعد
ui-access-no-types-text = اسمح له بالاطلاع على نوع في «الأنواع والحالات»، فتظهر حقوله هنا.
ui-access-type-limited = { $type } (المقيّد: { $count })
ui-access-link = رابط
ui-access-right-editable = قابل للتعديل
ui-access-visible = ظاهر
ui-access-right-read_only = للقراءة فقط
ui-access-right-hidden = مخفي
ui-access-everywhere = استخدام لكل الأنواع
ui-access-everywhere-for = استخدام لكل الأنواع: { $member }
ui-access-member-of = { $member } ({ $type })
ui-access-required-limited = هذا مطلوب، لذا سيلزم أن يملأه شخص آخر.
ui-access-no-governance = الدور الذي أُخفيت عنه حقول لا يرى قواعد الحوكمة، لأنها قد تقتبس أي حقل.
ui-access-actions = الإجراءات
ui-access-actions-help = يسري الإجراء على الأنواع، ومن الحالات، التي يملك الدور فيها أيضًا صلاحية «تغيير الحالة».
ui-access-action-idle = بلا أثر بعد: لا يملك الدور صلاحية «تغيير الحالة» في الحالات التي يبدأ منها هذا الإجراء.
ui-access-action-blind = لفتح مراجعة، يحتاج الدور أيضًا إلى صلاحية «السجل» لما هو بانتظار الاعتماد.
ui-access-powers = الصلاحيات الخاصة
ui-access-powers-and-limits = الصلاحيات الخاصة والقيود
ui-access-power-administer = إدارة مساحة العمل
ui-access-power-administer-help = إدارة المستخدمين ورموز الوصول وكل الإعدادات، بما فيها الأدوار. من يملك هذه الصلاحية يمكنه منح نفسه أي صلاحية أخرى.
ui-access-power-audit = الاطلاع على سجل التدقيق
ui-access-power-audit-help = معرفة من فعل ماذا ومتى، في مساحة العمل كلها.
ui-access-line-bound = مقيّد بمجالات أعمال المستخدم
ui-access-line-bound-help = يقتصر التغيير والاعتماد على المجالات المسندة إلى شاغل الدور في قسم «المستخدمون». لا يُقيَّد الاطلاع، ولا المستخدم الذي ليس له أي مجال.
ui-access-line-bound-summary = التغيير والاعتماد ضمن مجالات المستخدم فقط

## A user’s lines of business

ui-lines = مجالات الأعمال
ui-lines-unknown = مجال محذوف أو غير ظاهر
ui-lines-none-yet = ليس في الكتالوج مجالات أعمال بعد.
ui-lines-unlimited = إذا لم يُحدَّد أي مجال، فلا يُقيَّد هذا المستخدم، ويعمل في كل مجالات الأعمال.
ui-lines-limited = يطّلع المستخدم على كل المجالات، لكنه لا يغيّر ولا يعتمد إلا في المحددة منها. يسري هذا القيد على: { $roles }.
ui-lines-other-roles = لا يُقيَّد ما تسمح به أدواره الأخرى.
ui-lines-only = يقتصر على: { $lines }
ui-lines-all = غير مقيّد بمجال أعمال

## Delegation

ui-delegation-start = تفويض…
ui-delegation-own-title = تفويض اعتماداتك
ui-delegation-of = تفويض اعتمادات { $name }
ui-delegation-help = يعتمد النائب ويرفض بصلاحيات مسؤول الاعتماد، ولا يرى أكثر مما كان يرى، ولا يمكنه تفويض غيره. ويبقى لمسؤول الاعتماد أن يقرر أيضًا.
ui-delegation-colleague = النائب
ui-delegation-choose = اختر زميلا
ui-delegation-first = اليوم الأول
ui-delegation-first-help = اتركه فارغًا ليبدأ التفويض الآن.
ui-delegation-last = اليوم الأخير
ui-delegation-last-help = اتركه فارغًا ليستمر التفويض بلا نهاية.
ui-delegation-confirm = تفويض
ui-delegation-end = إنهاء التفويض
ui-delegation-saved = تم تفويض الاعتمادات إلى { $name }
ui-delegation-ended = انتهى التفويض
ui-delegation-notice = اعتماداتك مفوَّضة إلى { $name }.
ui-delegation-to = الاعتمادات مفوَّضة إلى { $name }.
ui-delegation-open = يسري التفويض حتى إنهائه.
ui-delegation-from = يسري التفويض اعتبارًا من { $first }.
ui-delegation-until = اليوم الأخير هو { $last }.
ui-delegation-between = يسري التفويض من { $first } إلى { $last }.
ui-delegation-standing-in = أنت تنوب عن { $names }.

## The lifecycle

ui-flow-parts = أقسام سير العمل
ui-flow-lifecycle = دورة الحياة
ui-flow-diagram = مخطط دورة الحياة
ui-flow-help = حدّد سهمًا لتغيير إجرائه. الأسهم المتقطعة تحدث تلقائيًا. لا تُتاح إلا الأسهم التي تحفظ سلامة دورة الحياة: كل ما يُطرح للبيع سبق اعتماده، ولا يُعدَّل غير المسودات، ولا يعيد أحد ما انتهى.
ui-flow-arrow = { $action }: من { $from } إلى { $to }
ui-flow-unused = غير مستخدم
ui-flow-selected = الإجراء المحدد
ui-flow-action = الإجراء
ui-flow-left-out = { $action } (غير مستخدم)
ui-flow-to = يؤدي إلى
ui-flow-exists = استخدام هذا الإجراء
ui-flow-needs-reason = يتطلب سببًا
ui-flow-from = يبدأ من
ui-flow-roles = من يمكنه تنفيذه
ui-flow-absent = هذا الإجراء ليس من دورة الحياة. فعّله لاختيار حالاته وأدواره.
ui-flow-always-from = تحتاج كل دورة حياة إلى هذا الإجراء، بدءًا من: { $states }.
ui-flow-last-state = يحتاج الإجراء إلى حالة يبدأ منها. للاستغناء عنه، عطّله.
ui-flow-last-role = لا ينفّذ هذا الإجراء أي دور آخر.
ui-flow-role-in-steps = يرد هذا الدور في خطوات الاعتماد: { $steps }.
ui-flow-locked = { $role }: { $why }
ui-flow-idle = لا أثر له للأدوار التي لا تملك صلاحية «تغيير الحالة» في هذه الحالات: { $roles }. امنحها إياها في قسم «الأدوار».
ui-flow-system-expire = لا ينفّذ هذا الإجراء أي دور. يحدث عندما يمضي تاريخ نهاية صلاحية العنصر.
ui-flow-system-reinstate = لا ينفّذ هذا الإجراء أي دور. يعيد ما خرج من البيع تبعًا لعنصر آخر فقط، عند إطلاق ذلك العنصر من جديد.
ui-flow-strict-links = تقصر مساحة العمل الربط على الأجزاء النشطة، وذلك يتطلب هذا الإجراء.

## Approval policies

ui-policy-all = سياسات الاعتماد
ui-policy-help = تسري على كل نوع أول سياسة تشمله. ويطال التغيير أيضًا ما هو قيد الانتظار بالفعل.
ui-policy-add = إضافة سياسة
ui-policy-remove = إزالة السياسة «{ $name }»
ui-policy-move-up = نقل «{ $name }» إلى أعلى
ui-policy-move-down = نقل «{ $name }» إلى أسفل
ui-policy-untitled = سياسة جديدة
ui-policy-rest = كل الأنواع الأخرى
ui-policy-plain = من دون سياسة، يكفي اعتماد واحد.
ui-policy-types = تسري على
ui-policy-chosen-types = أنواع محددة
ui-policy-no-types = اختر نوعًا واحدًا على الأقل، وإلا فلا أثر لهذه السياسة.
ui-policy-idle = لا تسري هذه السياسة أبدًا، لأن السياسات التي فوقها تشمل كل أنواعها.
ui-policy-taken = توجد فوق هذه السياسة سياسة تشمل بالفعل: { $types }.
ui-policy-approve = الاعتماد تلقائيًا
ui-policy-approve-help = يُعتمد الطلب فورًا، ما لم تشترط قاعدة أن يعتمده شخص.
ui-policy-approve-or-steps = إما أن تكون للسياسة خطوات، وإما أن تعتمد تلقائيًا.
ui-policy-launch = الإطلاق تلقائيًا
ui-policy-launch-help = ما يُعتمد يُطرح للبيع فورًا.
ui-policy-unseen = عند تفعيل الاثنين، يُطرح للبيع كل ما يُقدَّم دون أن يراجعه أحد.
ui-policy-flow = المسار إلى البيع
ui-policy-flow-step = { $step }: { $needed } من { $count }
ui-policy-flow-one = اعتماد واحد
ui-policy-flow-auto-approval = اعتماد تلقائي
ui-policy-flow-launch = إطلاق يدوي
ui-policy-flow-auto-launch = إطلاق تلقائي
ui-policy-steps = الخطوات، بالترتيب
ui-policy-no-steps = من دون خطوات، يكفي اعتماد واحد من أي مسؤول اعتماد.
ui-policy-step-add = إضافة خطوة
ui-policy-step-edit = تعديل الخطوة «{ $name }»
ui-policy-step-keep = تحديث الخطوة
ui-policy-step-example = مثل التسويق أو المالية
ui-policy-step-roles = كل من له أحد هذه الأدوار
ui-policy-step-people = وهؤلاء الأشخاص
ui-policy-step-who-help = تقتصر القائمة على الأدوار والأشخاص المسموح لهم بالاعتماد. إذا لم يُحدَّد أحد، أمكن لأي مسؤول اعتماد أن يعتمد الخطوة.
ui-policy-step-needed = الاعتمادات المطلوبة
ui-policy-step-needed-help = من بين من يمكنهم اعتمادها اليوم. يُحتسب الشخص مرة واحدة، أيًا كانت الخطوة.
ui-policy-step-short = عدد من يمكنهم اعتماد هذه الخطوة غير كاف، لذا ستتوقف الطلبات عندها.
ui-policy-steps-short = يُحتسب كل شخص مرة واحدة، ولا يكفي العدد لاعتماد هذه الخطوات جميعها، فستبقى الطلبات عالقة: { $steps }.
ui-policy-step-skippable = يمكن لقاعدة تخطيها
ui-policy-step-skippable-help = لا يمكن لقاعدة حوكمة أن تعتمد طلبًا إلا إذا جاز تخطي كل خطواته.

## Approving in steps

ui-signing-steps = خطوات الاعتماد
ui-signing-afterwards = ما يتبقى بعد اعتمادك
ui-signing-awaits = بانتظار: { $step }
ui-signing-status-done = تمت
ui-signing-status-open = قيد الانتظار
ui-signing-status-later = لاحقًا
ui-signing-count = { $given } من { $needed }
ui-signing-anyone = أي مسؤول اعتماد
ui-signing-missing =
    { $count ->
        [one] يلزم اعتماد واحد من: { $who }
        [two] يلزم اعتمادان من: { $who }
        [few] تلزم { $count } اعتمادات من: { $who }
        [many] يلزم { $count } اعتمادًا من: { $who }
       *[other] يلزم { $count } اعتماد من: { $who }
    }
ui-signing-given-for = تم الاعتماد بواسطة { $name } نيابة عن { $principal }، { $when }
ui-signing-in-place-of = تتخذ هذا القرار نيابة عن { $name }.
ui-signing-will-approve = لا يحتاج إلى مسؤول اعتماد، وسيُعتمد تلقائيًا.
ui-signing-will-launch = يُطرح للبيع فور اعتماده.
ui-after-approved = تم تقديم «{ $name }»، وتم الاعتماد تلقائيًا.
ui-after-straight-through = تم اعتماد العنصر «{ $name }» وإطلاقه تلقائيًا.
ui-after-launched = تم اعتماد «{ $name }»، وتم الإطلاق تلقائيًا.
ui-after-launch-coming = تم اعتماد العنصر «{ $name }». سيطلقه الخادم فور وصول الاعتماد إليه.
ui-after-launch-failed = تم اعتماد «{ $name }»، لكن الإطلاق التلقائي فشل.
ui-after-left-pending = تم تقديم العنصر «{ $name }». تعذّر اعتماده تلقائيًا، وهو بانتظار مسؤول اعتماد.
