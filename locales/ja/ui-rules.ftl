## Values

ui-rule-choose = 選択…
ui-rule-add-value = 追加…
ui-rule-type-value = 入力してEnter
ui-rule-use-code = 「{ $code }」をコードとして使用
ui-rule-and = ～
ui-rule-range-from = { $label }（下限）
ui-rule-range-to = { $label }（上限）

## Kinds

ui-rule-kind-help = このルールで何を行いますか？
ui-rule-kind-change-help = 新しい種類に合わない設定は削除されます。「元に戻す」で復元できます。
ui-rule-change-kind = 種類を変更
ui-rule-about-pricing = 料金を割り引くか、利用枠を追加します。
ui-rule-about-eligibility = 購入できる顧客を決めます。
ui-rule-about-relationship = 組み合わせの可否を決めます。
ui-rule-about-recommendation = 他のオファーを提案します。
ui-rule-about-governance = カタログへの変更をチェックします。
ui-rule-about-event = 他システムのイベントに応じて処理を行います。
ui-rule-example-pricing = 26歳未満の顧客は10%割引
ui-rule-example-eligibility = 長期契約は成人のみ
ui-rule-example-relationship = 光回線にはルーターが必須
ui-rule-example-recommendation = 光回線の顧客にテレビを提案
ui-rule-example-governance = 20%を超える値下げには責任者の承認が必要
ui-rule-example-event = 2つ目のプランの購入で通話30分を追加
ui-rule-scope = 適用対象
ui-rule-scope-all = カタログ全体
ui-rule-scope-limit = 対象を限定…
ui-rule-message-eligibility = 購入できない顧客に示す理由
ui-rule-message-relationship = ルール違反時の説明
ui-rule-message-recommendation = 顧客に示す理由
ui-rule-message-governance = 変更するユーザーへのメッセージ
ui-rule-message_help-eligibility = 例：「ご契約は18歳以上のお客様に限ります。」
ui-rule-message_help-relationship = 例：「光回線のご利用には当社のルーターが必要です。」
ui-rule-message_help-recommendation = 空欄の場合はルール名が表示されます。
ui-rule-message_help-governance = 拒否の際に表示され、自動の承認・却下の際に記録されます。

## Conditions

ui-rule-when = 条件
ui-rule-when-eligible = 購入できる顧客
ui-rule-when-always = 常に適用
ui-rule-when-anyone = 条件を追加するまでは全員
ui-rule-builder = ビルダー
ui-rule-expression = 式
ui-rule-expression-help = Ctrl+Spaceでデータ項目と関数の一覧を表示します。テキストと日付は半角の二重引用符で囲んでください。
ui-rule-completions = 入力候補
ui-rule-finish-lines = ビルダーに未完成の条件があります。式を表示するには、条件を完成させるか削除してください。
ui-rule-junction = 条件の組み合わせ方
ui-rule-junction-all = すべてを満たす
ui-rule-junction-any = いずれかを満たす
ui-rule-junction-none = いずれも満たさない
ui-rule-add-line = 条件を追加
ui-rule-add-group = グループを追加
ui-rule-remove-line = { $fact }の条件を削除
ui-rule-remove-group = グループを削除
ui-rule-find-fact = データ項目または特性を検索
ui-rule-operator-of = { $fact }の比較方法
ui-rule-value-of = { $fact }の値

## Outcomes

ui-rule-then = 処理
ui-rule-then-eligible = 条件を満たす顧客だけが購入できます。
ui-rule-table-eligible = どの行にも一致しない顧客は購入できません。
ui-rule-outcome-form = 処理の形式
ui-rule-one-outcome = 単一の処理
ui-rule-no-table = 条件のみ
ui-rule-table = 決定表
ui-rule-effect = 処理内容
ui-rule-add-effect = 処理を追加
ui-rule-add-otherwise = それ以外の場合の処理を追加
ui-rule-refuse-help = 変更を拒否し、下のメッセージを表示します。
ui-rule-calculate = 式で計算
ui-rule-choose-field-first = 先にフィールドを選択してください。
ui-rule-choose-event-first = 先にイベントを選択してください。
ui-rule-source-carried = 元のイベントと同じ
ui-rule-source-fixed = 固定値
ui-rule-source-fact = { $fact }と同じ
ui-rule-default-applies_to = メインの料金
ui-rule-default-currency = すべての通貨
ui-rule-default-periods = 無期限
ui-rule-default-price = 指定なし
ui-rule-default-score = 優先度と同じ

## Decision tables

ui-rule-table-dropped = 決定表を削除しました。「元に戻す」で復元できます。
ui-rule-policy = 適用する行
ui-rule-policy-first = 最初に一致した行を適用
ui-rule-policy-collect = 一致した行をすべて適用
ui-rule-shared = 全行共通
ui-rule-any = すべて
ui-rule-match-any = すべての値に一致
ui-rule-clear-cell = クリア
ui-rule-cell-done = 完了
ui-rule-row = 行
ui-rule-row-number = { $row }行目
ui-rule-column-number = { $column }列目
ui-rule-rows = { $count }行
ui-rule-row-actions = { $row }行目の操作
ui-rule-move-up = 上へ移動
ui-rule-move-down = 下へ移動
ui-rule-duplicate-row = 複製
ui-rule-add-row = 行を追加
ui-rule-add-input = 条件の列を追加
ui-rule-add-output = 処理の列を追加
ui-rule-remove-column = 列「{ $name }」を削除
ui-rule-paste = 表計算ソフトから貼り付け
ui-rule-paste-cells = セル
ui-rule-paste-help = セルを見出しごとコピーしてください。セルには「<26」「5-9」「10+」「≠Web」のように記入できます。空のセルはすべての値に一致します。
ui-rule-paste-heading = 先頭行を見出しとして使用
ui-rule-paste-mode-append = 既存の行の下に追加
ui-rule-paste-mode-replace = 決定表を置換
ui-rule-paste-add = 行を追加
ui-rule-paste-replace = 行を置換
ui-rule-paste-read = { $count }行を取り込めます。
ui-rule-leave-out = 除外
ui-rule-more-problems = ほかに{ $count }件あります。

## Beside the form

ui-rule-summary = ルールの要約
ui-rule-summary-no-kind = 種類を選択すると、ここにルールの要約が表示されます。
ui-rule-summary-unfinished = すべての値を正しく入力すると、要約が再び表示されます。
ui-rule-try = テスト
ui-rule-try-title = 「{ $name }」のテスト
ui-rule-delete = 削除
ui-rule-delete-text = 完全に削除されます。
ui-rule-deleted = 「{ $name }」を削除しました
ui-rule-not-shown = エディターで確認できます
