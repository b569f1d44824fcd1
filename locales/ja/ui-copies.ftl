## Duplicating and restoring

ui-duplicate = 複製
ui-duplicate-name = { $name }（コピー）
ui-duplicate-help = 別のコードを持つ新しい下書きです。構成要素は元のものと共有します。
ui-duplicate-made = 複製を開きました。
ui-duplicate-left-out = 一部または全部を引き継げなかった項目：{ $labels }。
ui-restore = 新しい下書きとして復元
ui-restore-in-place = 復元
ui-restored = 復元しました。
ui-restored-as = 下書きバージョン{ $version }として復元しました。

## Comparing side by side

ui-side-open = 他と比較
ui-side-title = 並べて比較
ui-side-help = 比較する対象を追加すると、違いが表示されます。
ui-side-only-differences = 違いのみ
ui-side-differs = 違いあり
