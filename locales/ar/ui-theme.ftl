### Themes, the frame and the demos.

ui-look-high-contrast = تباين عال
ui-look-window-title = { $title } – { $product }
ui-look-sign-in-to = تسجيل الدخول إلى { $product }
ui-look-welcome = مرحبًا بك في { $product }
ui-tabs-more = المزيد
ui-demos = النسخ التوضيحية
ui-demos-other = نسخ توضيحية أخرى
ui-demos-more = شاهد كيف هيّأه آخرون:

## The editor

ui-look-base = البدء من
ui-look-base-offerloom = Offerloom
ui-look-base-offerloom-text = هادئ ومحايد
ui-look-base-signal = إشارة
ui-look-base-signal-text = جريء ومستدير، مع علامات تبويب
ui-look-base-dune = كثبان
ui-look-base-dune-text = دافئ وهادئ وكثيف
ui-look-base-contrast = تباين عال
ui-look-base-contrast-text = الأسهل في القراءة
ui-look-base-kept = تبقى تغييراتك مطبّقة فوق المظهر الذي تختاره.
ui-look-unstyle = إعادة ضبط الألوان والطراز
ui-look-reset = إعادة ضبط «{ $what }»
ui-look-colours = الألوان
ui-look-colours-for = الوضع المراد تلوينه
ui-look-colours-follow = تُحسب الدرجات المتناسقة تلقائيًا. يتبع الوضع الداكن الوضع الفاتح حتى تحدد له لونًا خاصًا.
ui-look-colours-more = ألوان أخرى
ui-look-pick = اختيار لون «{ $what }»
ui-look-colour-refused = اكتب لونًا مثل { "\u200E" }#1a73e8.
ui-look-help-accent = الأزرار والروابط وعلامات الاختيار
ui-look-help-frame = الشريط الجانبي أو شريط التبويب
ui-look-help-canvas = ما حول الصفحة
ui-look-style = الطراز
ui-look-layout = التخطيط
ui-look-layout-sidebar = شريط جانبي
ui-look-layout-tabs = تبويب علوي
ui-look-font = الخط
ui-look-font-sans = محايد
ui-look-font-rounded = مستدير
ui-look-font-serif = مذيّل
ui-look-font-legible = سهل القراءة
ui-look-font-system = خط النظام
ui-look-size = حجم النص
ui-look-density = الكثافة
ui-look-density-compact = مضغوطة
ui-look-density-regular = عادية
ui-look-density-roomy = فسيحة
ui-look-corners = الزوايا
ui-look-corners-square = قائمة
ui-look-corners-soft = ناعمة
ui-look-corners-round = مستديرة
ui-look-brand = الاسم والشعار
ui-look-title = اسم التطبيق
ui-look-title-help = يظهر بجانب الشعار وفي عنوان النافذة.
ui-look-logo = الشعار
ui-look-logo-dark = الشعار في الوضع الداكن
ui-look-image = الصورة
ui-look-image-dark = الصورة في الوضع الداكن
ui-look-image-help = بتنسيق PNG أو JPEG أو WebP أو SVG، حتى 300 كيلوبايت. يستخدم الوضع الداكن الملف نفسه ما لم يكن له ملف خاص.
ui-look-image-damaged = هذه الصورة تالفة ولا يمكن عرضها.
ui-look-upload = اختيار ملف
ui-look-heading = العنوان
ui-look-text = النص
ui-look-text-help = يمكن لأي شخص قراءته، دون تسجيل الدخول.
ui-look-preview = المعاينة
ui-look-preview-page = الصفحة في المعاينة
ui-look-preview-mode = الوضع في المعاينة
ui-look-page-list = القائمة
ui-look-page-form = الاستمارة
ui-look-page-sign_in = صفحة الدخول
ui-look-own-contrast = التباين العالي مفعّل لديك، لذا لا ترى هذه الألوان وهذا الخط إلا في المعاينة.
ui-look-contrast = التباين
ui-look-contrast-good = الألوان سهلة القراءة، في الوضعين الفاتح والداكن ({ $standard }).
ui-look-contrast-poor =
    { $count ->
        [one] التباين ضعيف في زوج واحد من الألوان.
        [two] التباين ضعيف في زوجين من الألوان.
        [few] التباين ضعيف في { $count } أزواج من الألوان.
        [many] التباين ضعيف في { $count } زوجًا من الألوان.
       *[other] التباين ضعيف في { $count } زوج من الألوان.
    }
ui-look-contrast-pair = تباين «{ $ink }» على «{ $ground }» هو { $ratio } إلى 1، والمطلوب { $needed } إلى 1.

## The colours of a theme

ui-look-token-canvas = الخلفية
ui-look-token-surface = الصفحة
ui-look-token-surface_sunken = رؤوس الجداول واللوحات
ui-look-token-surface_raised = مربعات الحوار والقوائم
ui-look-token-hover = الصف تحت المؤشر
ui-look-token-selected = التحديد
ui-look-token-line = الخطوط الفاصلة
ui-look-token-line_strong = الخطوط الفاصلة البارزة
ui-look-token-line_input = حواف الحقول
ui-look-token-ink = النص الرئيسي
ui-look-token-ink_soft = التسميات
ui-look-token-ink_muted = التلميحات
ui-look-token-accent = لون التمييز
ui-look-token-accent_hover = لون التمييز تحت المؤشر
ui-look-token-accent_ink = الروابط والتركيز
ui-look-token-accent_wash = خلفية التمييز
ui-look-token-on_accent = نص الأزرار
ui-look-token-frame = قائمة التنقل
ui-look-token-on_frame = نص قائمة التنقل
ui-look-token-good_ink = نص النجاح
ui-look-token-good_wash = خلفية النجاح
ui-look-token-warn_ink = نص التحذير
ui-look-token-warn_wash = خلفية التحذير
ui-look-token-bad_ink = نص الخطأ
ui-look-token-bad_wash = خلفية الخطأ
ui-look-token-bad_solid = أزرار الحذف

## What the preview's sample pages say

ui-look-sample-small = البداية
ui-look-sample-medium = بلس
ui-look-sample-large = بلا حدود
ui-look-sample-family = العائلة
ui-look-sample-business = الأعمال
ui-look-sample-new = جديد
ui-look-sample-state = الحالة
ui-look-sample-price = السعر الشهري
ui-look-sample-notice = يوجد إصدار سابق مطروح للبيع.
ui-look-sample-link = مقارنة
ui-look-sample-problem = يجب ملء هذا الحقل.
ui-look-sample-check = إظهار في المتجر
ui-look-sample-save = حفظ
ui-look-sample-delete = حذف
