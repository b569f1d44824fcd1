## Queries and saved views

ui-query = クエリ
ui-query-open = クエリを書く
ui-query-close = フィルターに戻る
ui-query-run = 実行
ui-query-help = 条件はAND、OR、NOTでつなぎます。範囲：price:10..20　リンク先：products.name:tv　リンク元：used_by.offering.state:active
ui-views = ビュー
ui-views-save = このビューを保存
ui-views-save-help = 検索、フィルター、並び順を自分用に保存します。
ui-views-replaces = 同じ名前のビューを置き換えます。

## Searching and verifying the audit trail

ui-audit-search = 名前、コード、コメントを検索
ui-audit-any = すべて
ui-audit-first-day = 開始日
ui-audit-last-day = 終了日
ui-audit-export = CSVでエクスポート
ui-audit-verify = 検証
ui-audit-verify-title = 監査ログの検証
ui-audit-verify-text = 各エントリは直前のエントリと連結されているため、変更、削除、挿入があれば検出できます。
ui-audit-seal-earlier = 以前のシール
ui-audit-seal-earlier-help = 任意。入力すると、ログ全体の書き換えも検出できます。
ui-audit-intact = ログに改ざんはありません。エントリ数：{ $count }。次回の検証のために、このシールをOfferloomの外に保管してください：
