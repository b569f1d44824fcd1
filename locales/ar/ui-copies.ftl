## Duplicating and restoring

ui-duplicate = تكرار
ui-duplicate-name = { $name } (نسخة)
ui-duplicate-help = مسودة جديدة برمز خاص بها. تشترك في أجزائها مع الأصل.
ui-duplicate-made = هذه هي النسخة.
ui-duplicate-left-out = لم يُنقل، أو نُقل بعضه فقط: { $labels }.
ui-restore = استعادة كمسودة جديدة
ui-restore-in-place = استعادة
ui-restored = تمت الاستعادة.
ui-restored-as = تمت الاستعادة كمسودة بالإصدار { $version }.

## Comparing side by side

ui-side-open = مقارنة بغيره
ui-side-title = مقارنة
ui-side-help = أضف عناصر أخرى لترى أوجه الاختلاف.
ui-side-only-differences = الاختلافات فقط
ui-side-differs = مختلف
