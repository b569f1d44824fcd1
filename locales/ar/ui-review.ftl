## What a launch would do

ui-impact = الأثر
ui-impact-who = نموذج العميل
ui-impact-before = قبل
ui-impact-after = بعد
ui-impact-change = التغيير
ui-impact-not-on-sale = غير معروض للبيع
ui-impact-term = { $amount } طوال المدة
ui-impact-none = لا يتغير السعر ولا الأهلية لأي من نماذج العملاء.
ui-impact-no-customers = احفظ نماذج عملاء في المحاكي لترى هنا ما سيدفعه كل منهم.
ui-impact-partial = عدد العروض المتأثرة { $total }، وقد سُعّر منها { $quoted } فقط.
ui-impact-holdings = عروض مطروحة تحتوي على ما يتغير وتحتفظ بإصداره الحالي، وعددها { $count }:

## A resubmission

ui-since = منذ المراجعة الأخيرة
ui-since-rejected = رفضه { $name } · { $when }
ui-since-approved = اعتمده { $name } · { $when }
ui-since-nothing = لم يتغير شيء منذ ذلك الحين.

## Approving several at once

ui-several = اعتماد عدة عناصر
ui-several-all = الكل ({ $count })
ui-several-oldest = الأقدم ({ $count })
ui-several-confirm = اعتماد ({ $count })
ui-several-left-out = يُستبعد هذا العنصر.
ui-several-reason = السبب
ui-several-done = تم اعتماد: { $count }
ui-several-signed = تم اعتماد: { $count }. تم توقيعه وينتظر آخرين: { $waiting }.
ui-threads = التعليقات
ui-thread-start = التعليق على حقل
ui-thread-on = التعليق على { $label }
ui-thread-text = تعليقك
ui-thread-send = إرسال
ui-thread-reply = رد
ui-thread-resolve = حل
ui-thread-reopen = إعادة فتح
ui-thread-resolved = تم الحل بواسطة { $name }
