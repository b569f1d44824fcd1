# The core does not isolate placeholders, so those in «» have U+2068 and U+2069 around them, which keeps Latin text in order.

### What the core, the command line and the desktop shell say.

## Places and lists

and-more = و{ $count } غيرها
place-row = الصف { $row }
place-line = السطر { $line }
say-comma = { "، " }
say-colon = { ": " }
say-semicolon = { "؛ " }
say-stop = { "." }
place-column = العمود «⁨{ $column }⁩»
place-character = الحرف { $position }

## Requests and rights

problem-bad-input = المدخلات غير صالحة: { $cause }
problem-bad-json = هذا ليس نص JSON صالحًا: { $cause }
problem-body-too-large = يتجاوز حجم الطلب { $max } بايت.
problem-post-only = تُستدعى الطرق باستخدام POST.
problem-unknown-method = لا توجد طريقة باسم «⁨{ $value }⁩».
problem-unknown-type = لا يوجد نوع باسم «⁨{ $value }⁩». الأنواع: { $known }.
problem-unknown-tenant = لا يوجد مستأجر باسم «⁨{ $value }⁩».
problem-unknown-user = لا يوجد مستخدم باسم «⁨{ $value }⁩».
problem-bad-token = رمز الوصول مفقود أو غير صالح.
problem-object-not-found = لا يوجد عنصر بالمعرّف «⁨{ $value }⁩».
problem-version-not-found = لا يوجد الإصدار { $version } لعنصر بالمعرّف «⁨{ $value }⁩».
problem-revision-not-found = ليس لهذا العنصر تنقيح «⁨{ $value }⁩».
problem-may-not-call = لا يسمح دورك بذلك.
problem-may-not-read = لا يسمح دورك بالاطلاع على { $types }.
problem-may-not-see-history = لا يسمح دورك بالاطلاع على سجل { $types }.
problem-may-not-create = لا يسمح دورك بإنشاء { $types }.
problem-may-not-change = لا يسمح دورك بتغيير { $types }.
problem-may-not-delete = لا يسمح دورك بحذف { $types }.
problem-may-not-change-field = لا يسمح دورك بتغيير هذا الحقل.
problem-may-not-act = يتطلب الإجراء «⁨{ $action }⁩» أحد هذه الأدوار: { $roles }.
problem-idempotency-key-reused = سبق استخدام قيمة Idempotency-Key هذه لطلب آخر.
problem-secret-shown-once = سبق أن نجح هذا الطلب، وقيمته السرية لا تظهر إلا مرة واحدة.
problem-tree-too-large = عدد عناصر الشجرة أكبر من { $max }. اطلب عمقًا أقل.
problem-cancelled = تم الإلغاء. لم يتغير شيء.
problem-user-exists = اسم المستخدم «⁨{ $value }⁩» محجوز.
problem-bad-user-name = لا يصلح «⁨{ $value }⁩» اسمًا لمستخدم. استخدم حتى 100 حرف من الأحرف a إلى z والأرقام والعلامات . _ - + @
problem-owner-stays-admin = مسؤول النظام الخاص بمساحة العمل يحتفظ بهذا الدور.
problem-demo-needs-empty = لا يمكن تحميل النسخة التوضيحية إلا في كتالوج فارغ.

## The workspace

problem-storage = تعذّرت قراءة مساحة العمل أو الكتابة فيها: { $cause }
problem-busy = مساحة العمل مشغولة بتغيير طويل آخر. لم يُحفظ شيء؛ يُرجى إعادة المحاولة.
problem-disk-full = القرص ممتلئ. لم يُحفظ شيء؛ أفرغ بعض المساحة وأعد المحاولة.
problem-workspace-unreadable = تعذّر فتح { $file }: { $cause }
problem-workspace-foreign = الملف { $file } ليس قاعدة بيانات Offerloom. تُرك كما هو.
problem-workspace-newer = الملف { $file } بالتنسيق { $found }، وهذه النسخة من Offerloom تدعم التنسيقات حتى { $known }. حدّث Offerloom لفتحه.
problem-file-unreadable = تعذّرت قراءة { $file }: { $cause }
problem-cannot-listen = تعذّر الاستماع على { $address }: { $cause }

## Signing in

problem-bad-credentials = اسم المستخدم أو كلمة المرور غير صحيحة.
problem-wrong-password = هذه ليست كلمة مرورك الحالية.
problem-weak-password =
    يجب ألا تقل كلمة المرور عن { $min } { $min ->
        [few] أحرف
        [many] حرفًا
       *[other] حرف
    }، وألا تزيد على 1,000 بايت.
problem-too-many-guesses =
    أُدخلت كلمات مرور خاطئة كثيرة. أعد المحاولة بعد { $seconds ->
        [one] ثانية واحدة
        [two] ثانيتين
        [few] { $seconds } ثوان
       *[other] { $seconds } ثانية
    }.
problem-no-role = ليس لك دور هنا. اطلب دورًا من مسؤول النظام.
problem-token-not-found = رمز الوصول هذا غير موجود أو انتهت صلاحيته.
problem-oidc-failed = فشل تسجيل الدخول الموحّد: { $cause }
problem-oidc-no-role = ليس لأي من مجموعاتك دور هنا.

## The server

problem-too-deep = عدد مستويات التداخل في المدخلات أكبر من { $max }.
problem-too-many-requests = بلغ عدد الطلبات الجارية لهذا المستأجر { $max }. أعد المحاولة بعد قليل.
problem-body-incomplete = لم يصل الطلب كاملا.
problem-bad-certificate = تعذّر استخدام شهادة TLS أو مفتاحها: { $cause }
problem-bad-database-url = عنوان قاعدة البيانات ليس عنوان URL مثل postgres://user@host/name.
problem-database-unavailable = تعذّر الوصول إلى قاعدة البيانات: { $cause }
problem-bad-tenant-id = لا يصلح «⁨{ $value }⁩» معرّفًا لمستأجر. استخدم حتى 40 حرفًا من الأحرف الصغيرة a إلى z والأرقام والعلامتين - و _
problem-tenant-exists = المستأجر «⁨{ $value }⁩» موجود بالفعل.
problem-tenant-in-use = المستأجر «⁨{ $value }⁩» قيد الاستخدام هناك بالفعل. لم يُنسخ شيء.
problem-backup-folder-in-use = المجلد { $file } ليس فارغًا. تحتاج النسخة الاحتياطية إلى مجلد جديد.
problem-no-workspace = لا توجد مساحة عمل في { $file }.
problem-is-replica = مساحة العمل هذه متصلة بخادم. نفّذ هذا على الخادم، أو اقطع الاتصال أولا.
problem-tenant-moved = نُقل هذا المستأجر إلى PostgreSQL، وهو هنا للقراءة فقط. شغّل الخادم بالخيار { "\u200E" }--database.
problem-not-a-backup = المجلد { $file } ليس نسخة احتياطية كاملة.

## Sync

problem-bad-server-url = القيمة «⁨{ $value }⁩» ليست عنوانًا مثل https://catalogue.example.com.
problem-server-unreachable = تعذّر الوصول إلى الخادم على { $url } ({ $cause }).
problem-server-unknown-answer = لم يأت الرد من خادم Offerloom ({ $cause }).
problem-server-cannot-connect = لا يمكن أن تكون مساحة عمل على PostgreSQL نسخة متماثلة.
problem-not-connected = مساحة العمل هذه غير متصلة بخادم.
problem-needs-server = يتطلب الإجراء «⁨{ $action }⁩» اتصالا بالخادم.
problem-upload-needs-empty = لا يمكن الرفع إلا إلى مستأجر فارغ، وهذا المستأجر لديه عناصر.
problem-upload-incomplete = البيانات المرفوعة ناقصة أو غير متسقة. لم يُخزَّن شيء.
problem-edits-clash = غيّر شخص آخر القيم نفسها في { $name }: { $fields }.
problem-edited-since = عدّل المستخدم { $user } العنصر { $name } في هذه الأثناء.
problem-gone = العنصر { $name } غير موجود في الكتالوج، أو لم يعد فيه.
problem-follows-refused = يستند هذا إلى تغيير سابق لك تم رفضه.
problem-model-changed = تغيّر نموذج الكتالوج أو إعداداته منذ أجريت هذا التغيير.
problem-id-in-use = معرّف هذا التغيير غير صالح أو مستخدم بالفعل.
problem-command-id-reused = لدى الخادم تغيير آخر بالمعرّف نفسه، فلم ينفّذ هذا التغيير.
problem-lost-by-server = استُعيد الخادم من نسخة احتياطية، ولم يعد هذا موجودًا عليه.
problem-decision-outdated = لم يُحتسب قرارك السابق «⁨{ $action }⁩».
problem-review-again = افتح العنصر واتخذ قرارك فيه من جديد.
problem-conflict-not-found = سبق حل هذا التعارض.

## Values

problem-required = القيمة مطلوبة.
problem-unknown-field = لا يوجد حقل باسم «⁨{ $value }⁩». الحقول: { $known }.
problem-unknown-choice = القيمة «⁨{ $value }⁩» ليست من بين: { $choices }.
problem-unknown-currency = القيمة «⁨{ $value }⁩» ليست رمز عملة مثل EUR.
problem-not-text = القيمة { $value } ليست نصًا.
problem-not-a-number = القيمة «⁨{ $value }⁩» ليست رقمًا، أو خاناتها أكثر من المسموح.
problem-not-an-integer = القيمة «⁨{ $value }⁩» ليست عددًا صحيحًا، أو أنها كبيرة جدًا.
problem-not-a-boolean = القيمة «⁨{ $value }⁩» ليست «نعم» ولا «لا».
problem-not-a-date = القيمة «⁨{ $value }⁩» ليست تاريخًا بالصيغة YYYY-MM-DD (2027-03-31).
problem-not-money = القيمة «⁨{ $value }⁩» ليست مبلغًا مع عملته.
problem-not-a-quantity = القيمة «⁨{ $value }⁩» ليست مقدارًا بإحدى هذه الوحدات: { $units }.
problem-not-a-record = القيمة { $value } ليست مجموعة قيم مسمّاة.
problem-not-a-list = يجب أن تكون القيمة قائمة لا يزيد عدد بنودها على { $max }.
problem-not-translatable = ليس «⁨{ $value }⁩» حقلا قابلا للترجمة.
problem-bad-language = القيمة «⁨{ $value }⁩» ليست وسم لغة مثل de أو pt-BR.
problem-too-long = عدد الأحرف أكبر من { $max }.
problem-null-character = لا يمكن أن يحتوي النص على الحرف الصفري (null).
problem-negative = لا يمكن أن تكون القيمة سالبة.
problem-not-positive = يجب أن تكون القيمة أكبر من صفر.
problem-below-minimum = يجب ألا تقل القيمة عن { $min }.
problem-above-maximum = يجب ألا تزيد القيمة على { $max }.
problem-date-before = هذا التاريخ يسبق تاريخ البداية، { $start }.
problem-date-before-unseen = هذا التاريخ يسبق البداية.
problem-repeated = القيمة «⁨{ $value }⁩» مكررة في هذه القائمة.
problem-taken = القيمة «⁨{ $value }⁩» مستخدمة بالفعل في { $name }.

## Prices

problem-price-key-unused = ليس لهذا النوع من الأسعار حقل «⁨{ $key }⁩».
problem-amount-too-large = النتيجة أكبر من أن تُحسب بدقة.
problem-tiers-overlap = المستويات متداخلة: يجب أن ينتهي هذا المستوى فوق { $bound }.
problem-tiers-open-early = أدخل نهاية هذا المستوى. المستوى الأخير وحده يمكن أن يكون بلا نهاية.
problem-tiers-gap = لا سعر للكميات التي تزيد على { $bound }. اترك المستوى الأخير بلا نهاية.

## Links

problem-unknown-link = لا يوجد رابط باسم «⁨{ $value }⁩». الروابط: { $known }.
problem-too-many-links = الحد الأقصى لما يمكن ربطه هنا هو { $max }.
problem-linked-twice = هذا العنصر مكرر في القائمة.
problem-link-target-missing = العنصر «⁨{ $value }⁩» غير موجود، أو غير موجود بذلك الإصدار.
problem-link-wrong-type = لا يمكن هنا إلا ربط { $expected }، والعنصر { $name } ليس منها.
problem-link-target-ended = العنصر { $name } في الحالة «⁨{ $state }⁩» ولا يمكن ربطه.
problem-link-cycle = ربط العنصر { $name } يُنشئ حلقة مغلقة، لأنه يعود إلى هذا العنصر.
problem-strict-part = الربط هنا صارم: يجب أن يكون الجزء نشطًا أو قيد التحقق للإطلاق، والعنصر { $name } في الحالة «⁨{ $state }⁩».
problem-strict-validate-first = الربط هنا صارم. أحِل هذا العنصر أولا إلى التحقق للإطلاق، ومعه: { $objects }.
problem-strict-clone = الربط هنا صارم، فلا يمكن أن يضم العنصر المستنسخ مسودات جديدة لأجزائه.
problem-still-linked = لا يمكن حذف هذا العنصر ما دامت هذه العناصر مرتبطة به: { $objects }.

## Lifecycle

possible-instead =
    { $count ->
        [0] لم يعد أي إجراء ممكنًا عليه.
       *[other] الممكن بدلا من ذلك: { $possible }.
    }
problem-impossible-action = الإجراء «⁨{ $action }⁩» غير ممكن ما دام العنصر { $name } في الحالة «⁨{ $state }⁩». { possible-instead }
problem-not-editable = لا يمكن تعديل غير المسودات، والعنصر { $name } في الحالة «⁨{ $state }⁩». { possible-instead }
problem-not-deletable = لا يمكن أن تُحذف إلا مسودة لم يسبق اعتمادها.
problem-not-scheduled = لا يوجد إطلاق مجدول للعنصر { $name }.
problem-stale-revision = حفظ المستخدم { $user } العنصر { $name } في هذه الأثناء، وهو الآن في التنقيح { $revision }.
problem-no-version-left = استنفد هذا العنصر أرقام إصداراته.
problem-incomplete = ما زال ينقص العنصر { $name }: { $missing }.
problem-already-ended = مضى تاريخ نهاية صلاحية { $name }.
problem-part-not-ready = جزؤه { $name } في الحالة «⁨{ $state }⁩» ولا يمكن أن يشمله الإجراء.
problem-submitted-as-part = قُدّم العنصر { $name } بصفته جزءًا. اسحب ما يحتويه أو ارفضه: { $objects }.
problem-reason-required = يُرجى ذكر السبب.
problem-own-submission = أنت من قدّم العنصر { $name }، لذا يجب أن يعتمده شخص آخر.
problem-not-the-author = لا يسحب طلب الاعتماد إلا صاحبه.
problem-changed-since-review = تغيّر العنصر { $name } أو أحد أجزائه منذ فتحته. يُرجى مراجعته من جديد.
problem-not-all-approved = لم يُعتمد شيء بسبب { $name }. { $cause }
problem-approval-outdated = يحتاج العنصر { $name } إلى اعتماد جديد، لأن هذه الأجزاء تغيّرت منذ آخر اعتماد: { $objects }.
problem-still-contained = ما زال العنصر { $name } جزءًا من عناصر نشطة: { $objects }.
problem-only-launch-is-timed = الجدولة متاحة للإطلاق فقط.
problem-time-in-past = مضى هذا الوقت بالفعل.
problem-launch-after-end = يقع هذا الموعد بعد نهاية صلاحية { $name }.
problem-suspended-with = تم تعليقه مع العنصر { $name }، ويعود عند إطلاق ذلك العنصر من جديد.
problem-return-held = يعود هذا العنصر فور تنشيط هذه الأجزاء: { $objects }.
problem-launch-failed = لم يتم الإطلاق.
problem-expiry-held = مضى تاريخ نهاية الصلاحية، لكن هذا العنصر يبقى نشطًا ما دام جزءًا من: { $objects }.

## Queries

problem-query-unexpected = لا يمكن أن يرد «⁨{ $value }⁩» في هذا الموضع من الاستعلام.
problem-query-ends-early = الاستعلام غير مكتمل.
problem-query-open-quote = علامة الاقتباس هذه غير مغلقة.
problem-query-too-complex = الاستعلام طويل جدًا أو شديد التداخل.
problem-not-used-by = لا يرتبط أي نوع «⁨{ $value }⁩» بهذا النوع. المتاح: { $known }.
problem-not-countable = لا يمكن عد «⁨{ $value }⁩». يمكن عد الحالة والعملة والروابط والخيارات وحقول نعم أو لا.
problem-not-a-seal = «⁨{ $value }⁩» ليس بختم. يتكون الختم من رقم وشرطة و64 خانة.
problem-trail-altered = الإدخال { $entry } ليس كما كُتب.
problem-trail-missing = الإدخالات من { $first } إلى { $last } مفقودة.
problem-trail-missing-one = الإدخال { $entry } مفقود.
problem-trail-not-as-sealed = السجل حتى الإدخال { $entry } ليس هو الذي صدر عنه هذا الختم. إما أعيدت كتابته أو استُعيدت نسخة احتياطية أقدم.
copy-of = { $name } (نسخة)
problem-copy-unlimited = ستُطبَّق المسودة الجديدة على نطاق أوسع من الأصل: فما يقيّده قد انتهى أو لا تسمح أدوارك بتعيينه. أنشئ واحدة جديدة.
problem-not-sortable = لا يمكن فرز القوائم حسب «⁨{ $value }⁩».

## Files

problem-unknown-encoding = القيمة «⁨{ $value }⁩» ليست ترميزًا مثل utf-8 أو windows-1252.
problem-file-not-csv = هذا ليس جدولًا يمكن قراءته هنا. في برنامج جداول البيانات، اختر «حفظ باسم» ثم XLSX أو CSV.
problem-file-empty = الملف فارغ.
problem-file-bad-bytes = في هذا الصف بايتات ليست بترميز { $encoding }. احفظ الملف من جديد بترميز UTF-8.
problem-file-bad-quote = توجد هنا علامة اقتباس لم تُغلق في نهاية خليتها.
problem-file-cell-count = عدد الخلايا في هذا الصف { $found }، وفي صف العناوين { $expected }.
problem-file-repeated-column = يوجد عمودان بهذا الاسم.
problem-file-too-many-rows = عدد صفوف الملف أكبر من { $max }.
problem-file-too-many-columns = عدد أعمدة الملف أكبر من { $max }.
problem-file-encoding-guessed = الملف ليس بترميز Unicode، وقد قُرئ بترميز { $encoding }. تأكد من أن النص «⁨{ $value }⁩» يبدو صحيحًا.
problem-file-row-skipped = اعتُبر النص «⁨{ $value }⁩» عنوانًا أو إجماليًا، فاستُبعد.
problem-file-maybe-note = النص «⁨{ $value }⁩» وحده في صفه وسيُستورد. إذا كان حاشية فأزله من الملف.
problem-file-unnamed-column = ليس لهذا العمود عنوان، لذا يُعرف برقمه.
problem-file-too-large = يتجاوز حجم الملف بعد فك ضغطه { $max } ميغابايت. قسّمه إلى عدة ملفات.
problem-file-null-character = تحتوي قيمة هنا على محرف فارغ لا يمكن تخزينه.
problem-file-bad-workbook = المصنف تالف ({ $cause }). افتحه في برنامج جداول بيانات واحفظه من جديد.
problem-file-protected = المصنف محمي بكلمة مرور. احفظ نسخة منه بلا كلمة مرور.
problem-file-choose-sheet = في المصنف عدة أوراق. اختر إحداها: { $known }.
problem-file-unknown-sheet = لا توجد في المصنف ورقة باسم «⁨{ $value }⁩». الأوراق: { $known }.
problem-file-formula-error = تعطي الصيغة في { $cell } النتيجة «⁨{ $value }⁩». راجع صيغ الورقة قبل استيرادها.
problem-file-formula-uncomputed = لم تُحسب الصيغة في { $cell } قط. افتح المصنف في برنامج جداول بيانات واحفظه من جديد.
problem-file-merged-across = الخلية { $cell } مدمجة عبر عدة أعمدة وتُحسب للأول فقط. إن كانت عنوانًا فاحذفه من الملف.
problem-file-days-from-1904 = يعدّ هذا المصنف الأيام منذ 1904. إن كانت «⁨{ $value }⁩» تاريخًا فنسّقها كتاريخ، وإلا قُرئت أبكر بأربع سنوات.
problem-file-maybe-summary = يُستورد «⁨{ $value }⁩» كأي صف آخر. إن كان يلخص الصفوف الأخرى فاحذفه من الملف.
problem-import-value-in-parts = القيمة هنا مقسمة إلى أجزاء مثل «⁨{ $value }⁩». اكتبها كما في الإدخالات الأخرى، أو اربط أجزاءها.
problem-file-bad-json = في ملف JSON خطأ في السطر { $down } عند الموضع { $across }.
problem-file-too-deep = يتجاوز عدد مستويات التداخل في ملف JSON الحد { $max }.
problem-file-path-too-long = المسار إلى «⁨{ $value }⁩» أطول من { $max } بايت.
problem-file-entry-not-object = هذا الإدخال ليس كائن JSON بقيم مسماة.
problem-file-choose-rows = قد تكون الصفوف في أكثر من موضع. اختر أحدها: { $known }.
problem-file-unknown-rows = لا توجد في الملف قائمة عند «⁨{ $value }⁩». القوائم: { $known }.
problem-file-beside-rows = قُرئت الصفوف من «⁨{ $value }⁩». استُبعد: { $known }.
problem-file-tm-forum = هذا ملف JSON بصيغة TM Forum ولا يمكن استيراده، إذ ستضيع أسعاره ومراجعه.

## Import

problem-import-unknown-column = ليس في الملف عمود باسم «⁨{ $value }⁩». الأعمدة: { $known }.
problem-import-mapped-twice = سبق تعيين عمود آخر للحقل «⁨{ $field }⁩».
problem-import-no-name-column = لا يوجد عمود للاسم. عيّن له أحد هذه الأعمدة: { $known }.
problem-import-no-price-column = لا يوجد عمود للسعر، لذا لن تُستورد أي أسعار.
problem-import-kept-as-characteristic = اسم هذا العمود يشبه الحقل «⁨{ $field }⁩» لكن معناه مختلف، لذا يُحتفظ به كخاصية.
problem-import-unit-missing = يحتاج الحقل «⁨{ $field }⁩» إلى وحدة، مثل «24 شهرًا». هذه الأرقام بلا وحدة، لذا يُحتفظ بها كخاصية.
problem-import-not-linked = لا يعيّن الاستيراد الرابط «⁨{ $field }⁩»، لذا يُحتفظ بهذا العمود كخاصية.
problem-import-matched-by-name = العناصر الموجودة التي طوبقت بالاسم وحده: { $count }. إذا اشتركت خطط مختلفة في اسم واحد، فاختر مزيدًا من أعمدة المفتاح.
problem-import-key-ignored = لا يمكن أن يكون العمود المستبعد مفتاحًا.
problem-import-repeated-key = المفتاح «⁨{ $value }⁩» موجود أيضًا في الصف { $first }. اختر أعمدة مفتاح تميّز بين الصفوف.
problem-import-repeated-value = يجب أن تكون القيمة «⁨{ $value }⁩» فريدة، وهي موجودة أيضًا في الصف { $first }.
problem-import-key-matches-several =
    يطابق المفتاح «⁨{ $value }⁩» { $count ->
        [two] عنصرين
        [few] { $count } عناصر
        [many] { $count } عنصرًا
       *[other] { $count } عنصر
    } في الكتالوج. اختر مزيدًا من أعمدة المفتاح.
problem-import-no-currency = لا يحدد الملف العملة. اختر عملة.
problem-import-currency-clash = يحمل المبلغ العلامة «⁨{ $value }⁩»، لكن عملته المحددة هي { $currency }.
problem-import-ambiguous-number = قد تعني القيمة «⁨{ $value }⁩» إما { $one } وإما { $other }. اختر العلامة العشرية.
problem-import-ambiguous-date = قد تعني القيمة «⁨{ $value }⁩» إما { $one } وإما { $other }. اختر ترتيب اليوم والشهر.
problem-import-price-too-rich = لهذا العنصر مستويات أو عدة أسعار ستمحوها هذه الخلية. غيّرها في المحرر.

## What a cell or heading may say for a value, separated by commas. Case and spacing do not matter.

words-true = نعم, صح, صحيح, صواب
words-false = لا, خطأ, خطا
words-unlimited = غير محدود, غير محدودة, لا محدود, لا محدودة, بلا حدود, بلا حد
words-day = يومي, يوميًا, يوميا, يوميا, في اليوم, كل يوم, يوم, يومًا, يوما, يوما, أيام, ايام
words-week = أسبوعي, اسبوعي, أسبوعيًا, أسبوعيا, أسبوعيا, اسبوعيا, في الأسبوع, كل أسبوع, أسبوع, اسبوع
words-month = شهري, شهريًا, شهريا, شهريا, في الشهر, كل شهر, شهر, شهرًا, شهرا, شهرا, أشهر, اشهر, شهور
words-quarter = ربع سنوي, ربع سنويًا, ربع سنويا, ربع سنويا, ربع سنة, كل ربع سنة
words-year = سنوي, سنويًا, سنويا, سنويا, في السنة, كل سنة, سنة, سنوات, سنين, عام, عامًا, عاما, عاما, أعوام, اعوام
words-minute = دقيقة, دقائق, دقيقه
words-one_time = مرة واحدة, لمرة واحدة
words-recurring = متكرر, دوري, اشتراك
words-usage = استخدام, الاستخدام, حسب الاستخدام, حسب الاستهلاك
words-flat = ثابت, سعر ثابت, مقطوع
words-per_unit = لكل وحدة, للوحدة, بالوحدة
words-percentage = نسبة, نسبة مئوية, بالمئة, بالمائة

## The command line

cli-imported = أُنشئ: { $created }، حُدّث: { $updated }، بلا تغيير: { $unchanged }.
cli-dry-run = سيُنشأ: { $created }، سيُحدَّث: { $updated }، سيبقى بلا تغيير: { $unchanged }.
cli-import-refused = لم يتغير شيء. المشكلات: { $count }.
cli-try = جرّب: { $flag }
cli-synced = المُرسَل: { $pushed }، المُستلَم: { $pulled }، التعارضات: { $conflicts }.
cli-trail-intact = سجل التدقيق سليم. عدد الإدخالات: { $count }. احتفظ بهذا الختم للتحقق التالي:
cli-copied = المستأجرون الذين نُسخوا: { $tenants }
cli-restored = المستأجرون الذين حلّت محلهم النسخة الاحتياطية: { $tenants }
cli-safety-copy = الحالة السابقة للاستعادة محفوظة في { $folder }
cli-still-waiting = التغييرات التي لم تُرسل بعد: { $count }. يُحتفظ بها إلى أن يتصل المستخدم نفسه من جديد.
cli-password = كلمة المرور:
cli-kept-standalone = لم تُرسل عناصر مساحة العمل هذه. تعود بعد الأمر «offerloom disconnect»؛ أما الأمر «connect --upload» فيرسلها إلى مستأجر فارغ.
cli-no-tls = هذا العنوان مفتوح للشبكة دون TLS. استخدم --tls-cert مع --tls-key، أو خادمًا وكيلا يتولى التشفير.
cli-warning = تحذير: { $message }
cli-error = خطأ: { $message }

## The desktop's menu and dialogs

shell-file = ملف
shell-new = جديد…
shell-import = استيراد قائمة أسعار…
shell-demo = فتح النسخة التوضيحية
shell-connect = الاتصال بخادم…
shell-new-approvals = بانتظار اعتمادك: { $names }
shell-settings = الإعدادات
shell-quit = إنهاء
shell-edit = تحرير
shell-cut = قص
shell-copy = نسخ
shell-paste = لصق
shell-select-all = تحديد الكل
shell-go = انتقال
shell-back = إلى الخلف
shell-forward = إلى الأمام
shell-home = الرئيسية
shell-approvals = الاعتمادات
shell-palette = البحث والأوامر…
shell-csv-files = جداول البيانات وCSV وJSON
shell-all-files = كل الملفات
