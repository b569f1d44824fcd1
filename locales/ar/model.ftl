### Names from the standard model, read by both the core and the UI.

## Types

type-offering = عرض
type-offering-plural = العروض
type-bundle = باقة
type-bundle-plural = الباقات
type-product = منتج
type-product-plural = المنتجات
type-resource = مورد
type-resource-plural = الموارد
type-category = فئة
type-category-plural = الفئات
type-channel = قناة
type-channel-plural = القنوات
type-market_segment = شريحة سوق
type-market_segment-plural = شرائح السوق
type-place = مكان
type-place-plural = الأماكن
type-line_of_business = مجال أعمال
type-line_of_business-plural = مجالات الأعمال
type-rule = قاعدة
type-rule-plural = القواعد
type-sample_customer = نموذج عميل
type-sample_customer-plural = نماذج العملاء
type-scenario = سيناريو
type-scenario-plural = السيناريوهات
group-rules = القواعد
group-catalogue = الكتالوج
group-market = السوق

## Fields

field-name = الاسم
field-code = الرمز
field-description = الوصف
field-internal_notes = الملاحظات الداخلية
field-characteristics = الخصائص
field-value = القيمة
field-valid_from = بداية الصلاحية
field-valid_to = نهاية الصلاحية
field-prices = الأسعار
field-commitment_term = مدة الالتزام
field-trial = الفترة التجريبية
field-sla = اتفاقية مستوى الخدمة
field-availability_target = التوافر المستهدف (%)
field-auto_renew = التجديد التلقائي
field-payment_methods = طرق الدفع
field-brand = العلامة التجارية
field-max_per_customer = الحد الأقصى لكل عميل
field-cost = التكلفة
field-facing = التوجّه
field-allowance = الحصة
field-country = البلد
field-rule_kind = نوع القاعدة
field-trigger = المحفّز
field-when = الشرط
field-then = النتيجة
field-otherwise = خلاف ذلك
field-table = جدول القرارات
field-message = الرسالة
field-priority = الأولوية
field-stacking = مع الخصومات الأخرى
field-stack_group = مجموعة الخصم
field-enforced = موضع التحقق
field-situation = العميل وعملية البيع
field-basket = السلة
field-offering = العرض
field-quantity = الكمية
field-eligible = مؤهل
field-recurring = متكرر
field-one_time = لمرة واحدة
field-term = طوال المدة
field-basket_valid = يمكن بيع السلة
field-recommended = التوصيات
help-message = تظهر عندما ترفض القاعدة شيئًا أو توصي به.
help-priority = الرقم الأعلى يأتي أولا. إذا تُركت فارغة فهي 0.
help-stacking = إذا تُرك الحقل فارغًا، أُضيف الخصم إلى غيره.
help-stack_group = لا تسري من قواعد المجموعة الواحدة إلا الأولى.
help-enforced = اختر «في السلال فقط» إذا كان يمكن لعرض آخر أن يوفّر المطلوب.
help-basket = النتيجة المتروكة فارغة لا تُقارَن.
help-recommended = جميعها، بترتيبها.
help-code = إذا تُرك فارغًا، أُنشئ رمز تلقائيًا.
help-internal_notes = لا تظهر أبدًا للعملاء ولا لخدمة العملاء.
help-valid_to = اليوم الأخير. تنتهي الصلاحية بنهاية ذلك اليوم (UTC).
help-cost = ما تتحمله من تكلفة كل شهر.
help-facing = هل يلاحظه العملاء، أم يخص الشبكة وحدها.

## Built-in fields

field-state = الحالة
field-version = الإصدار
field-price = السعر
field-currency = العملة
field-period = فترة الفوترة
field-kind = نوع السعر
field-model = نموذج التسعير
field-updated_at = آخر تغيير
field-updated_by = صاحب آخر تغيير
target-characteristic = الاحتفاظ به كخاصية
target-ignore = استبعاد

## Links

link-offerings = العروض
link-bundles = الباقات
link-products = المنتجات
link-resources = الموارد
link-categories = الفئات
link-channels = القنوات
link-market_segments = شرائح السوق
link-places = الأماكن
link-line_of_business = مجال الأعمال
link-parent = العنصر الأعلى

## Choices

choice-kind-pricing = تسعير
choice-kind-eligibility = أهلية
choice-kind-relationship = علاقة
choice-kind-recommendation = توصية
choice-kind-governance = حوكمة
choice-kind-event = حدث
choice-stacking-stack = يُضاف إلى غيره
choice-stacking-last = يوقف ما دونه في الأولوية
choice-stacking-exclusive = يسري منفردًا فقط
choice-enforced-always = عند التكوين وفي السلال
choice-enforced-basket = في السلال فقط
choice-sla-standard = قياسي
choice-sla-enhanced = محسّن
choice-sla-premium = مميز
choice-payment_methods-direct_debit = خصم مباشر
choice-payment_methods-card = بطاقة
choice-payment_methods-invoice = فاتورة
choice-payment_methods-prepaid = دفع مسبق
choice-facing-customer = موجّه للعملاء
choice-facing-resource = موجّه للموارد

## Units. Each takes $count.

unit-day =
    { $count ->
        [few] أيام
        [many] يومًا
       *[other] يوم
    }
unit-month =
    { $count ->
        [few] أشهر
        [many] شهرًا
       *[other] شهر
    }
unit-year =
    { $count ->
        [few] سنوات
       *[other] سنة
    }
unit-MB = ميغابايت
unit-GB = غيغابايت
unit-TB = تيرابايت
unit-minute =
    { $count ->
        [few] دقائق
       *[other] دقيقة
    }
unit-message =
    { $count ->
        [few] رسائل
       *[other] رسالة
    }
unit-mbps = ميغابت/ث
unit-item =
    { $count ->
        [few] بنود
        [many] بندًا
       *[other] بند
    }

## Sections

section-basics = الأساسيات
section-composition = التكوين
section-prices = الأسعار
section-terms = الأحكام
section-characteristics = الخصائص
section-market = السوق
section-validity = الصلاحية
section-rule = القاعدة
section-situation = العميل وعملية البيع
section-expected = النتائج المتوقعة
section-internal = معلومات داخلية

## Completeness

check-price = سعر
check-bundle-or-product = باقة أو منتج
check-product = منتج
check-resource = مورد
check-description = وصف
check-category = فئة
check-channel = قناة بيع
check-rule_kind = نوع القاعدة
check-facing = التوجّه للعملاء أو للموارد

## States

state-in_progress = قيد الإعداد
state-pending_approval = بانتظار الاعتماد
state-approved = معتمد
state-rejected = مرفوض
state-cancelled = ملغى
state-inactive = غير نشط
state-validate_for_launch = قيد التحقق للإطلاق
state-active = نشط
state-suspended = معلّق
state-retired = موقوف
state-expired = منتهي الصلاحية
state-archived = مؤرشف
state-scheduled = مجدول
state-rolled_back = متراجع عنه

## Actions

action-submit = تقديم للاعتماد
action-withdraw = سحب
action-approve = اعتماد
action-reject = رفض
action-rework = إعادة إعداد
action-cancel = إلغاء نهائي
action-resubmit = إعادة تقديم للاعتماد
action-deactivate = إلغاء التنشيط
action-validate = تحقق للإطلاق
action-launch = إطلاق
action-suspend = تعليق
action-retire = إيقاف
action-expire = إنهاء الصلاحية
action-reinstate = إعادة تنشيط
action-archive = أرشفة
action-clone = استنساخ كإصدار جديد
action-unschedule = إلغاء الجدولة
action-roll_back = التراجع عن الإطلاق

## Audit trail

event-create = تم الإنشاء
event-update = تم التعديل
event-new_version = تم فتح إصدار جديد
event-clone = تم الاستنساخ
event-delete = تم الحذف
event-submit = تم التقديم
event-withdraw = تم السحب
event-approve = تم الاعتماد
event-sign_off = تم الاعتماد، بانتظار اعتماد آخرين
event-reject = تم الرفض
event-rework = تم الفتح لإعادة الإعداد
event-cancel = تم الإلغاء
event-resubmit = تمت إعادة التقديم للاعتماد
event-deactivate = تم إلغاء التنشيط
event-validate = تمت الإحالة إلى التحقق للإطلاق
event-launch = تم الإطلاق
event-schedule = تمت جدولة الإطلاق
event-unschedule = تم إلغاء الإطلاق المجدول
event-launch_failed = فشل الإطلاق
event-suspend = تم التعليق
event-reinstate = تمت إعادة التنشيط
event-return_held = تأجلت إعادة التنشيط
event-retire = تم الإيقاف
event-expire = انتهت الصلاحية
event-expiry_held = تأجل انتهاء الصلاحية
event-archive = تمت الأرشفة
event-join_release = تمت الإضافة إلى حزمة إطلاق
event-leave_release = تمت الإزالة من حزمة إطلاق
event-comment = تمت إضافة تعليق
event-comment_resolve = تم حل تعليق
event-comment_reopen = تمت إعادة فتح تعليق
event-release_create = تم إنشاء حزمة الإطلاق
event-release_update = تم تعديل حزمة الإطلاق
event-release_submit = تم تقديم حزمة الإطلاق
event-release_withdraw = تم سحب حزمة الإطلاق
event-release_approve = تم اعتماد حزمة الإطلاق
event-release_sign_off = تم اعتماد حزمة الإطلاق، بانتظار اعتماد آخرين
event-release_reject = تم رفض حزمة الإطلاق
event-release_rework = تمت إعادة فتح حزمة الإطلاق
event-release_schedule = تمت جدولة حزمة الإطلاق
event-release_unschedule = تم إلغاء جدولة حزمة الإطلاق
event-release_launch = تم إطلاق الحزمة
event-release_launch_failed = فشل إطلاق الحزمة
event-release_roll_back = تم التراجع عن حزمة الإطلاق
event-release_cancel = تم إلغاء حزمة الإطلاق
event-user_create = تمت إضافة مستخدم
event-user_update = تم تعديل مستخدم
event-token_create = تم إنشاء رمز وصول API
event-token_revoke = تم إبطال رمز وصول
event-password_set = تم تعيين كلمة المرور
event-upload = تم رفع الكتالوج
event-declarations_update = تم تغيير سمات العملاء أو المحفّزات
event-settings_update = تم تغيير الإعدادات

## Roles

role-admin = مسؤول النظام
role-product_manager = مدير المنتجات
role-approver = مسؤول الاعتماد
role-lob_owner = مالك مجال الأعمال
role-network_ops = عمليات الشبكة
role-order_management = إدارة الطلبات
role-customer_care = خدمة العملاء
role-self_care = الخدمة الذاتية
role-billing = الفوترة
