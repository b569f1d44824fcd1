## The customer

ui-sim-currency = 通貨
ui-sim-own-currency = オファーの通貨
ui-sim-usage = 使用量
ui-sim-usage-of = 使用量：{ $name }
ui-sim-usage-new = 追加する使用量
ui-sim-usage-new-help = 従量料金の名前または単位（GBなど）を入力します。
ui-sim-add = 追加
ui-sim-anyone = 未選択
ui-sim-reset = リセット
ui-sim-needed = ルールの判定に必要です。
ui-sim-customer-update = 変更を保存
ui-sim-customer-save = 新しいサンプル顧客として保存
ui-sim-customer-save-help = 他のユーザーもこの顧客を選択できます。日付は保存されません。
ui-sim-list-empty = ここで作成するか、シミュレーターから保存してください。

## The simulator

ui-sim = シミュレーター
ui-sim-open = シミュレーターで開く
ui-sim-tab-customer = 顧客
ui-sim-tab-event = イベント
ui-sim-tab-change = カタログの変更
ui-sim-drafts = 下書きを含める
ui-sim-edition-live = 公開中のカタログを表示しています
ui-sim-edition-drafts = 最新の下書きを公開中とみなして表示しています
ui-sim-result = 結果
ui-sim-unread = 読み取れない数値があります。続けるには修正してください。
ui-sim-stale = 表示中の結果は、以前の入力に基づくものです。
ui-sim-errors = { $count }件のルールでエラーが発生したため、この結果は正確でない可能性があります。
ui-sim-status-fired = 適用
ui-sim-status-not_fired = 非該当
ui-sim-status-passed = 通過
ui-sim-status-refused = 拒否
ui-sim-status-set_aside = 適用見送り
ui-sim-status-error = エラー
ui-sim-rule-for = 対象：{ $name }
ui-sim-rows =
    { $count ->
       *[other] { $rows }行目
    }
ui-sim-no-rules = 関係するルールはありません。

## Offerings and the basket

ui-sim-search = オファーを検索
ui-sim-no-offerings = 販売中のオファーがありません。公開前のオファーを試すには、下書きを含めてください。
ui-sim-page = { $total }件中{ $from }～{ $to }件
ui-sim-previous = 前のページ
ui-sim-next = 次のページ
ui-sim-eligible = 購入可
ui-sim-ineligible = 購入不可
ui-sim-undecided = 判定不能
ui-sim-put-in = 「{ $name }」をカートに追加
ui-sim-take-out = 「{ $name }」をカートから削除
ui-sim-follow = 「{ $name }」のレコメンドを反映
ui-sim-no-recommendations = レコメンドはありません。
ui-sim-instead = { $names }の代わりに
ui-sim-selling-up_sell = 上位プランとして
ui-sim-selling-cross_sell = 追加として
ui-sim-basket-empty = カートは空です
ui-sim-basket-empty-text = オファーを追加すると、料金の計算過程、期間合計、その根拠となるルールを確認できます。
ui-sim-basket-valid = このカートの内容は販売できます。
ui-sim-basket-invalid = このカートの内容は販売できません。
ui-sim-basket-open = このカートの内容を販売できるか判定できませんでした。
ui-sim-basket-rules = 組み合わせルールとレコメンドルール
ui-sim-replaces = 契約中の「{ $held }」は「{ $by }」に置き換わります。
ui-sim-without-failed = この金額には、エラーになったルールは反映されていません。
ui-sim-list-price = 定価
ui-sim-final-price = 最終料金
ui-sim-schedule = 月別の料金
ui-sim-schedule-chart = 月別の料金のグラフです。数値はこの後に続きます。
ui-sim-every-month = すべての月を表示
ui-sim-month = 月
ui-sim-from = 開始日
ui-sim-phase = フェーズ
ui-sim-phase-trial = トライアル
ui-sim-phase-discount = 割引
ui-sim-phase-regular = 通常
ui-sim-amount-recurring = 定期料金
ui-sim-amount-one_time = 一時料金
ui-sim-amount-usage = 従量料金
ui-sim-amount-total = 合計
ui-sim-until = { $date }まで
ui-sim-in-month = { $from }か月目
ui-sim-in-months = { $from }～{ $to }か月目
ui-sim-a-month = 月額{ $amount }
ui-sim-term-total = 期間合計

## Events and catalogue changes

ui-sim-actions = アクション
ui-sim-no-actions = このイベントで実行されるアクションはありません。
ui-sim-event-title = イベント{ $number }：{ $name }
ui-sim-raised-by = 発行元：{ $event }
ui-sim-no-triggers = トリガーがありません
ui-sim-no-triggers-text = トリガーは管理者が「設定」で定義します。
ui-sim-change = 変更内容
ui-sim-subject-choose = オブジェクトを選択
ui-sim-subject-none = 選択しない場合は、新しい空のオファーへの変更として扱います。
ui-sim-subject-compared = 販売中の内容と比較します。何も保存されません。
ui-sim-suppose = 値を変えて試す
ui-sim-suppose-help = ルールが参照する値です。値を変えると、ルールの動作を確認できます。
ui-sim-suppose-none = この変更についてルールが参照する値は、ほかにありません。
ui-sim-real-values = 実際の値を使用
ui-sim-change-allowed = この変更を拒否するルールはありません。
ui-sim-change-refused = この変更は拒否されます。
ui-sim-change-stopped = ルールが修正されるまで、この変更は実行できません。
ui-sim-fills = ルールによる自動入力

## Scenarios

ui-scenario-save = シナリオとして保存
ui-scenario-save-help = この顧客とカートを保存し、現在の結果を期待する結果として記録します。
ui-scenario-save-drafts = 下書きを含む現在の結果を、期待する結果として記録します。下書きが公開されるまで、公開中のカタログでは不合格になる場合があります。
ui-scenario-update = 期待する結果を更新
ui-scenario-update-help = 表示中の顧客、カート、結果を保存します。
ui-scenario-close = シナリオを閉じる
ui-scenario-passed = 合格
ui-scenario-failed = 不合格
ui-scenario-broken = 実行不能
ui-scenario-passed-then = 申請時には合格していたため、その後に別の変更があったと考えられます。
ui-scenario-failed-then = 申請時には不合格でしたが、現在は合格しています。
ui-scenario-count = { $count }件中{ $passed }件合格
ui-scenario-mismatch = { $what }：期待値は{ $expected }、現在は{ $found }
ui-scenario-aspect-eligible = { $name }
ui-scenario-aspect-recurring = { $name }（定期料金）
ui-scenario-aspect-one_time = { $name }（一時料金）
ui-scenario-aspect-term = { $name }（期間合計）
ui-scenario-aspect-basket_valid = カート
ui-scenario-aspect-recommended = レコメンド
ui-scenario-eligible = 購入可
ui-scenario-ineligible = 購入不可
ui-scenario-sellable = 販売可
ui-scenario-unsellable = 販売不可
ui-scenario-undecided = 判定不能
ui-scenario-nothing = なし
ui-scenario-not-blocking = 不合格のシナリオがあっても申請できます。結果は承認者にも表示されます。
ui-scenario-empty = シナリオはまだありません
ui-scenario-empty-text = シミュレーターでカートにオファーを入れ、シナリオとして保存してください。変更によって結果が変わる場合に警告が表示されます。
ui-scenario-help = シナリオは、関係するルールやオファーの申請時にも実行され、結果が承認者に表示されます。
ui-scenario-delete-text = 今後の申請は、このシナリオではテストされません。
ui-scenario-deleted = 「{ $name }」を削除しました
ui-edit-name = 「{ $name }」を編集
ui-delete-name = 「{ $name }」を削除
ui-delete = 削除

## The rule check

ui-check = ルールチェック
ui-check-clear = { $count }件のルールに問題はありません
ui-check-no-rules = チェックするルールがありません
ui-check-count = 警告{ $count }件（チェックしたルール：{ $rules }件）
ui-check-help = 成立することのない条件、重複している行や到達しない行、販売を不可能にするルールを検出します。

## Submission and review

ui-review-summary = このルールの内容
ui-sign-offs-needed = 必要な承認者
ui-sign-off-rule = ルール「{ $rule }」による指定
ui-sign-off-given = { $name }さんが承認（{ $when }）
ui-sign-off-open = 承認待ち
ui-sign-off-stays = 承認は記録されます。他の承認者全員が承認するまでは、承認待ちのままです。
ui-sign-off-noted = 承認を記録しました。他の承認者全員が承認するまで、「{ $name }」は承認待ちのままです。
ui-auto-approve = ルール「{ $rule }」により自動で承認されます。
ui-auto-reject = ルール「{ $rule }」により自動で却下されます。
ui-auto-approved = 「{ $name }」は申請後、ルールにより承認されました。
ui-auto-rejected = 「{ $name }」は申請後、ルールにより却下されました。

## Rule facts, in Settings

ui-facts = ルールのデータ項目
ui-facts-list-attributes = 顧客属性
ui-facts-list-triggers = トリガー
ui-facts-help-attributes = 年齢、セグメント、国、契約中のオファー以外に、ルールが参照できる顧客の情報です。
ui-facts-help-triggers = イベントルールのきっかけとなる、他システムのイベントです。
ui-facts-add-attributes = 属性を追加
ui-facts-add-triggers = トリガーを追加
ui-facts-add-fact = データ項目を追加
ui-facts-none = まだありません。
ui-facts-fact = データ項目{ $number }
ui-facts-fact-help = データ項目は、他システムがイベントとともに送る情報です。
ui-facts-of-trigger = データ項目
ui-facts-label = ラベル
ui-facts-name = 識別名
ui-facts-name-help = 他システムとの連携に使います。半角のa～z、数字、_ を使用できます。
ui-facts-kind = 種類
ui-facts-kind-text = テキスト
ui-facts-kind-number = 数値
ui-facts-kind-boolean = はい／いいえ
ui-facts-kind-date = 日付
ui-facts-kind-list = 複数の値
ui-facts-values = 指定できる値
ui-facts-any = 任意のテキスト
ui-facts-listed = リストから選択
ui-facts-catalogue = カタログから選択：{ $types }
ui-facts-choices = 選択肢
ui-facts-choices-help = 1行に1つずつ入力してください。
ui-facts-delete-text = ルールで使用できなくなります。ルール、サンプル顧客、シナリオで使用中の場合は削除できません。
ui-facts-in-use = 次のオブジェクトで使用中のため、削除できませんでした：
