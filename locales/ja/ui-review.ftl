## What a launch would do

ui-impact = 影響
ui-impact-who = サンプル顧客
ui-impact-before = 変更前
ui-impact-after = 変更後
ui-impact-change = 増減
ui-impact-not-on-sale = 未公開
ui-impact-term = 期間合計{ $amount }
ui-impact-none = 料金や購入可否が変わるサンプル顧客はいません。
ui-impact-no-customers = シミュレーターでサンプル顧客を保存すると、それぞれの料金がここに表示されます。
ui-impact-partial = 対象のオファー{ $total }件のうち、見積もったのは{ $quoted }件のみです。
ui-impact-holdings = 変更対象を含む公開中のオファー{ $count }件は、現在のバージョンを使い続けます：

## A resubmission

ui-since = 前回のレビューからの変更
ui-since-rejected = 却下：{ $name } · { $when }
ui-since-approved = 承認：{ $name } · { $when }
ui-since-nothing = その後の変更はありません。

## Approving several at once

ui-several = まとめて承認
ui-several-all = すべて（{ $count }件）
ui-several-oldest = 古い順に{ $count }件
ui-several-confirm = { $count }件を承認
ui-several-left-out = これは対象外です。
ui-several-reason = 理由
ui-several-done = { $count }件を承認しました
ui-several-signed = { $count }件を承認しました。{ $waiting }件は署名済みで、他の承認者を待っています。
ui-threads = コメント
ui-thread-start = フィールドにコメント
ui-thread-on = { $label }にコメント
ui-thread-text = コメント内容
ui-thread-send = 送信
ui-thread-reply = 返信
ui-thread-resolve = 解決
ui-thread-reopen = 再開
ui-thread-resolved = { $name }が解決
