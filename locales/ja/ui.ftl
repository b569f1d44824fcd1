### The app's own messages. Names from the model are in model.ftl.

## Shared

ui-product = Offerloom
ui-window-title = { $title } – Offerloom
ui-cancel = キャンセル
ui-cancelling = キャンセル中…
ui-close = 閉じる
ui-dismiss = 閉じる
ui-open = 開く
ui-change = 変更
ui-save = 保存
ui-search = 検索
ui-retry = 再試行
ui-loading = 読み込み中…
ui-yes = はい
ui-no = いいえ
ui-none = なし
ui-not-set = 未設定
ui-optional = 任意
ui-unlimited = 無制限
ui-unavailable = 利用不可
ui-chosen = 選択済み
ui-object = オブジェクト
ui-system = Offerloom
ui-just-now = たった今
ui-becomes = 変更後
ui-comma = 、
ui-labelled = { $label }：{ $value }
ui-quoted = 「{ $text }」
ui-and-more = …ほか{ $count }件
ui-show-more = さらに表示
ui-show-older = 以前の履歴を表示
ui-nothing-found = 見つかりませんでした
ui-new = { $type }を作成
ui-add = { $type }を追加
ui-remove-name = 「{ $name }」を削除
ui-version = バージョン{ $version }
ui-never = なし
ui-nobody = 該当者なし
ui-copy = コピー
ui-copied = コピーしました
ui-progress = { $done } / { $total }
ui-minutes = { $count }分
ui-hours = { $count }時間
ui-days = { $count }日

## Errors

ui-error-title = 読み込めませんでした
ui-error-unexpected = アプリで問題が発生しました。保存済みの内容に影響はありません。
ui-error-unreachable = Offerloomが応答しません。起動状態とネットワーク接続を確認してください。
ui-not-found = 見つかりません
ui-not-found-text = 削除されたか、現在のロールでは閲覧できない可能性があります。
ui-go-home = ホームへ移動
ui-number-invalid = 数値を入力してください。
ui-number-not-whole = 整数を入力してください。
ui-number-ambiguous = 2通りに解釈できます。{ $whole }または{ $fraction }と入力してください。

## Signing in

ui-sign-in = ログイン
ui-sign-out = ログアウト
ui-sign-in-title = Offerloomにログイン
ui-sign-in-token = アクセストークン
ui-sign-in-help = 管理者から受け取ったトークンまたはログイン用リンクを貼り付けてください。
ui-sign-in-refused = このトークンは正しくないか、すでに無効です。
ui-sign-in-sso = シングルサインオンでログイン
ui-sign-in-again = 再ログイン
ui-sign-in-lapsed = ログインの有効期限が切れたか、無効化されました。
ui-sign-in-idle = ログアウトしました。操作のないまま{ $time }が経過するか、ログインが無効化されると、自動でログアウトします。
ui-sign-in-kept = 入力した内容は保持されています。
ui-sign-in-way = ログイン方法
ui-sign-in-with-password = パスワード
ui-sign-in-with-token = トークン
ui-use-password = パスワードを使用
ui-use-token = トークンを使用
ui-sso-no-role = シングルサインオンで認証されましたが、所属するどのグループにもOfferloomのロールがありません。管理者に割り当てを依頼してください。
ui-sso-failed = シングルサインオンに失敗しました。もう一度試すか、管理者にお問い合わせください。
ui-organisation = 組織
ui-organisation-help = 案内されていない場合は空欄のままにしてください。
ui-password = パスワード
ui-password-own = パスワードを変更
ui-password-of = { $name }さんのパスワードを設定
ui-password-own-text = 他のブラウザーやデバイスでは再ログインが必要になります。
ui-password-of-text = このユーザーのブラウザーやデバイスでは再ログインが必要になります。
ui-password-set = パスワードを設定
ui-password-current = 現在のパスワード
ui-password-new = 新しいパスワード
ui-password-repeat = 新しいパスワード（確認）
ui-password-help = { $count }文字以上で入力してください。
ui-password-differs = パスワードが一致しません。
ui-password-saved = パスワードを設定しました

## Frame

ui-navigation = メイン
ui-skip = 本文へスキップ
ui-back = 戻る
ui-forward = 進む
ui-home = ホーム
ui-approvals = 承認
ui-import = インポート
ui-settings = 設定
ui-workspace = ワークスペース
ui-local-workspace = ローカルワークスペース
ui-palette = 検索またはコマンドを実行
ui-go-to = { $place }へ移動
ui-switch-to = { $name }（{ $user }）に切り替え
ui-set-theme = テーマ：{ $theme }
ui-set-language = 言語：{ $language }
ui-user-menu = ユーザーメニュー：
ui-switch-user = ユーザーを切り替え
ui-work-as = 操作するユーザー
ui-language = 言語
ui-theme = テーマ
ui-theme-light = ライト
ui-theme-dark = ダーク
ui-theme-system = システム
ui-demo-open = デモを開く
ui-demo-leave = デモを終了
ui-demo-banner = デモ：実際のカタログには影響しません。
ui-key-ctrl = Ctrl
ui-keys = キーボードショートカット
ui-keys-create = 下書きを作成
ui-keys-search = このリストを検索
ui-keys-move = 次または前の項目へ移動
ui-keys-primary = 次の操作を実行、またはダイアログを確定
ui-keys-launch = 直前に承認したものを公開
ui-keys-letters = 単一キーのショートカットを使用

## Home

ui-welcome = Offerloomへようこそ
ui-welcome-text = カタログはまだ空です。どの方法で始めますか？
ui-welcome-reader = カタログに閲覧できるものはまだありません。
ui-way-import = 料金表をインポート
ui-way-import-text = スプレッドシートやJSONファイルから下書きを作成します。反映前にプレビューで確認できます。
ui-way-create = 最初の{ $type }を作成
ui-way-create-text = まず名前を付け、料金や構成要素は後から追加できます。
ui-way-demo-text = 別のワークスペースで、サンプル事業者のカタログを試せます。
ui-way-demo-here = このワークスペースにサンプル事業者のカタログを読み込みます。
ui-way-connect = チームのカタログがすでにありますか？
ui-locked-out-text = 現在、ロールが割り当てられていません。管理者に割り当てを依頼してください。
ui-home-active = うち{ $count }件が公開中
ui-home-approvals = 承認待ち
ui-home-rejected = 却下済み
ui-home-drafts = 自分の下書き
ui-home-ready = 公開可能
ui-home-launches = 公開予定
ui-home-more = さらに表示
ui-home-clear = 現在、対応が必要なものはありません
ui-home-clear-text = 承認待ち、自分の下書き、却下された申請、公開予定がここに表示されます。

## Lists

ui-list-search = { $types }を検索
ui-list-count = { $count }件
ui-list-all-versions = すべてのバージョン
ui-list-empty = { $types }はまだありません
ui-list-empty-text = 新しく作成するか、ファイルからインポートしてください。
ui-list-empty-reader = 現在のロールで閲覧できるものがここに表示されます。
ui-list-no-match = 一致するものがありません
ui-list-no-match-text = キーワードを変えるか、フィルターを減らしてください。
ui-list-clear = 検索とフィルターをクリア
ui-filter-clear = フィルターをクリア：{ $name }
ui-filter-end-min = 下限
ui-filter-end-max = 上限
ui-filter-at-least = { $value }から
ui-filter-at-most = { $value }まで

## Editor

ui-create-draft = 下書きを作成
ui-create-help = 下書きは名前だけで作成できます。残りは後から入力できます。
ui-tabs = 表示
ui-tab-details = 詳細
ui-tab-used = 使用箇所
ui-tab-history = 履歴
ui-section-other = その他
ui-versions = バージョン
ui-more-actions = その他の操作
ui-undo = 元に戻す
ui-redo = やり直し
ui-saved = 保存済み
ui-unsaved = 未保存の変更あり
ui-saved-name = 「{ $name }」を保存しました
ui-saved-as-version = 「{ $name }」をバージョン{ $version }の下書きとして保存しました
ui-save-as-draft = 新しい下書きとして保存
ui-save-first = 先に変更を保存または破棄してください。
ui-save-failed = 保存できませんでした。変更内容は残っています。
ui-save-check = 要確認：
ui-save-unread = 読み取れない数値があります。修正してから保存し直してください。
ui-save-new-version = 新バージョンとして保存
ui-save-new-version-help = 変更を反映した新しい下書きを、マイナー変更またはメジャー変更として作成します。
ui-clone-help = 内容をそのまま複製して新しい下書きを作成します。構成要素の新バージョンも作成できます。
ui-version-active = { $version }を公開中
ui-still-needed = 申請に必要な項目：{ $items }
ui-suspended-by = { $time }に一時停止（実行者：{ $name }）
ui-new-version-text = 変更は新しい下書きに保存されます。バージョン{ $version }は最後に保存した状態のまま残ります。
ui-step-minor = マイナー変更
ui-step-minor-help = 2つ目の番号を上げます（例：1.0→1.1）。
ui-step-major = メジャー変更
ui-step-major-help = 1つ目の番号を上げます（例：1.0→2.0）。
ui-discard = 変更を破棄
ui-leave-kept = 「{ $name }」を保存できませんでした。変更は保持され、次に開いたときに復元されます。
ui-leave-unsent = 「{ $name }」を保存できませんでした。このウィンドウは開いたままにしてください。Offerloomが応答しだい、変更が保存されます。
ui-buffer-restored = 前回の未保存の変更を復元しました。
ui-buffer-stranded = 以下の値には未保存の変更が含まれています。このバージョンは現在編集できないため、編集できるようになるまで変更は保持されます。
ui-clash-title = 編集中に{ $name }さんが変更を保存しました
ui-clash-text = 以下のフィールドは双方が変更しています。残す値を選択してください。それ以外の変更は双方とも保持されます。
ui-clash-mine = 自分の値
ui-clash-theirs = { $name }さんが保存した値
ui-clash-save = この内容で保存
ui-renumbered = 他のユーザーが先に同じ番号を使ったため、バージョン{ $before }はバージョン{ $version }になりました。
ui-version-gone = このバージョンはもうカタログにありません。最後の状態を表示しています。
ui-delete-draft = 下書きを削除
ui-delete-title = 「{ $name }」を削除しますか？
ui-delete-text = バージョン{ $version }の下書きは完全に削除されます。構成要素はカタログに残ります。
ui-deleted = 「{ $name }」のバージョン{ $version }を削除しました
ui-edits-open-version =
    { $state ->
        [active] このバージョンは公開中のため、そのまま残ります。ここでの変更は新バージョンの下書きとして保存されます。
       *[other] このバージョンはそのまま残ります。ここでの変更は新バージョンの下書きとして保存されます。
    }
ui-read-only =
    { $state ->
        [pending_approval] このバージョンは承認待ちのためロックされています。変更するには申請を取り下げてください。
        [approved] 承認された内容のまま公開されるよう、このバージョンはロックされています。
        [suspended] このバージョンは一時停止中です。変更するには「再編集」を選択してください。その場合は再承認が必要です。
       *[other] このバージョンは読み取り専用です。編集できるのは下書きだけです。
    }
ui-draft-exists = バージョン{ $version }の下書きがすでにあります。
ui-open-draft = 下書きを開く
ui-rejected-by = 却下されました（却下者：{ $name }）
ui-scheduled = { $time }に公開が予約されています。
ui-unschedule = 予約を取り消し
ui-completeness = 入力状況
ui-completeness-missing = 申請前に必要な項目
ui-completeness-ready = 申請できます
ui-needed = 必須
ui-done = 完了
ui-preview = 顧客向けプレビュー
ui-preview-base = 原文
ui-preview-language = プレビューの言語

## Fields and links

ui-translations =
    { $count ->
        [0] 翻訳
       *[other] 翻訳{ $count }件
    }
ui-currency-of = { $name }の通貨
ui-unit-of = { $name }の単位
ui-cell = { $column }、{ $row }行目
ui-add-row = 行を追加…
ui-remove-row = { $row }行目を削除
ui-no-parts = 構成要素はまだありません。
ui-add-to = 「{ $name }」に{ $type }を追加
ui-find-or-create = 検索、または新しい名前を入力
ui-create-named = { $type }「{ $name }」を作成
ui-expand = 「{ $name }」の構成要素を表示
ui-collapse = 「{ $name }」の構成要素を非表示
ui-live-part-title = 「{ $name }」は公開中です
ui-live-part-text = バージョン{ $version }は、すべての使用箇所でそのまま残ります。この構成要素と、その上位にある公開中の構成要素に新バージョンの下書きが作成され、「{ $name }」はそれらの下書きを使用します。
ui-live-part-confirm = 新バージョンを作成
ui-part-new-version = 「{ $name }」は公開中のため、変更は新しいバージョン{ $version }の下書きに保存しました。
ui-used-text = このバージョンを直接または間接に使用しているオブジェクトです。
ui-used-part = バージョン{ $version }を含む
ui-used-reference = 参照
ui-used-empty = 使用箇所はありません
ui-used-empty-text = このバージョンを含むオブジェクトや、参照しているオブジェクトはありません。

## Prices

ui-no-prices = 料金はまだありません。
ui-price-add = 料金を追加
ui-price-to-top = メインの料金に設定
ui-price-faulty = 要確認
ui-price-title =
    { $kind ->
        [day] 日額料金
        [week] 週額料金
        [month] 月額料金
        [quarter] 四半期料金
        [year] 年額料金
        [one_time] 一時料金
        [usage] 従量料金
       *[other] 定期料金
    }
ui-price-cadence =
    { $period ->
        [day] / 日
        [week] / 週
        [quarter] / 四半期
        [year] / 年
       *[month] / 月
    }
ui-price-named = 料金：{ $name }
ui-price-once = （1回限り）
ui-price-default-unit = 単位
ui-price-per-unit = { $amount } / { $unit }
ui-price-per-package =
    { $unit ->
        [none] { $amount } / { $size }単位
       *[other] { $amount } / { $size }{ $unit }
    }
ui-price-tiered = 段階制
ui-price-first-free = { $count }まで無料
ui-price-kind = 料金種別
ui-price-model = 料金モデル
ui-price-amount = 金額
ui-price-percent = 料率
ui-price-size = 1パッケージの数量
ui-price-free = 無料の数量
ui-price-unit = 課金単位
ui-price-unit-example = GB、ユーザー、通
ui-price-name = 料金名
ui-kind-recurring = 定期料金
ui-kind-one_time = 一時料金
ui-kind-usage = 従量料金
ui-period-day = 毎日
ui-period-week = 毎週
ui-period-month = 毎月
ui-period-quarter = 四半期ごと
ui-period-year = 毎年
ui-model-flat = 定額制
ui-model-per_unit = 単価制
ui-model-package = パッケージ制
ui-model-percentage = 料率制
ui-model-graduated = 段階制（累進）
ui-model-volume = 段階制（ボリューム）
ui-model-per_unit-help = 数量にかかわらず単価は同じです。
ui-model-package-help = 無料分を超えると、パッケージ単位に切り上げて課金されます。
ui-model-percentage-help = 決済額などの金額に対して、一定の割合で課金されます。
ui-model-graduated-help = 各段階に含まれる数量に、それぞれの段階の単価が適用されます。
ui-model-volume-help = 合計数量が到達した段階の単価が、全数量に適用されます。
ui-tiers = 段階
ui-tiers-above = 下限（超）
ui-tiers-up_to = 上限（以下）
ui-tiers-unit = 単価
ui-tiers-flat = 定額料金
ui-tier-cell = { $column }、第{ $tier }段階
ui-tier-add = 段階を追加
ui-tier-remove = 第{ $tier }段階を削除
ui-tier-no-limit = 上限なし
ui-tier-up-to = { $bound }まで
ui-tier-above = { $bound }超
ui-tier-any = すべての数量
ui-chart = 数量に対する料金のグラフです。終点は、{ $end }です。
ui-chart-axis = 数量
ui-chart-point = 数量{ $quantity }で{ $amount }
ui-chart-incomplete = 料金の入力が完了すると、グラフが表示されます。
ui-try-quantity = 試算する数量
ui-try-amount = 試算する金額
ui-try-cost = 顧客の支払額

## Lifecycle actions

ui-action-title = { $action }：{ $name }
ui-action-done = { $event }：{ $name }
ui-moves = { $count }件のオブジェクトに影響します
ui-why-part = 構成要素
ui-why-container = 上位のオブジェクト
ui-why-returns = 一緒に再開
ui-suspend-parts = 他で使われていない構成要素も一時停止する
ui-clone-parts = 構成要素の新バージョンも作成する
ui-comment = コメント（任意）
ui-reason = 理由
ui-reason-help = 作成者に表示され、履歴にも残ります。
ui-launch-stays = バージョン{ $version }も引き続き公開されます。
ui-launch-when = 公開のタイミング
ui-launch-now = 今すぐ
ui-launch-later = 日時を指定
ui-launch-time = 公開日時
ui-launch-zone = お使いのタイムゾーン（{ $zone }）の日時です。
ui-launch-past = この日時はすでに過ぎています。後の日時を選択するか、今すぐ公開してください。
ui-launch-schedule = 公開を予約
ui-launch-planned = 「{ $name }」は{ $time }に公開されます

## Review

ui-review = レビュー
ui-review-open = 変更をレビュー
ui-queue = 承認待ち一覧
ui-approvals-waiting = 承認待ち{ $count }件
ui-approvals-empty = 承認待ちの申請はありません
ui-approvals-empty-text = 申請は、変更内容とともにここに表示されます。
ui-submitted-by = 申請者：{ $name }・{ $when }
ui-review-new = 新規
ui-review-baseline = バージョン{ $version }との比較
ui-review-parts = { $count }件の構成要素も一緒に承認されます
ui-review-over = この申請はもう承認待ちではありません。
ui-approved-name = 「{ $name }」を承認しました。
ui-approved-offline = オフラインです。承認はサーバーに届いた時点で、内容が変わっていなければ有効になります。
ui-review-outdated = 閲覧中にこの申請が変更されました。変更前の内容を表示しています。
ui-review-catch-up = 最新の内容を表示
ui-self-approval-on = 自己承認が有効です。自分の申請を自分で承認できます
ui-self-approval-setting = 「設定」で自己承認を許可
ui-added = 追加
ui-removed = 削除
ui-reordered = 順序を変更
ui-no-changes = 差分はありません。

## History

ui-compare = 比較
ui-compare-from = 比較元
ui-compare-to = 比較先
ui-compare-empty = 比較できるものはまだありません
ui-compare-empty-text = 保存するたびにリビジョンが残ります。2つ以上になると、ここで比較できます。
ui-revision-option = { $version }、リビジョン{ $revision }・{ $time }
ui-show-changes = 変更を表示
ui-audit = 監査ログ
ui-audit-cause = 「{ $name }」に連動
ui-audit-column-when = 日時
ui-audit-column-who = 実行者
ui-audit-column-what = 操作
ui-audit-column-object = 対象
ui-audit-column-why = 詳細
ui-audit-empty = 記録はまだありません
ui-audit-empty-text = すべての変更について、誰が、いつ、何を、なぜ行ったかがここに記録されます。

## Import

ui-import-steps = 手順
ui-import-step-file = ファイル
ui-import-step-columns = 列
ui-import-step-preview = プレビュー
ui-import-step-result = 結果
ui-import-forbidden = 現在のロールではインポートできません
ui-import-forbidden-text = インポートでは下書きが作成されるため、作成権限のあるロールが必要です。
ui-import-type = ファイルの内容
ui-import-drop = ここにファイルをドロップ
ui-import-drop-text = Excel、OpenDocument、CSV、JSON。1件につき1行です。
ui-import-choose = ファイルを選択
ui-import-unreadable = 「{ $name }」を読み込めませんでした。
ui-import-promise = 各行は下書きになります。プレビューを確定するまで何も変更されません。同じファイルを再度インポートすると、それらが更新されます。
ui-import-other-file = 別のファイルを選択
ui-import-back = 列の設定に戻る
ui-import-to-preview = プレビューへ進む
ui-import-rows = { $count }行
ui-import-column = 列
ui-import-samples = 値の例
ui-import-target = インポート先
ui-import-target-of = 「{ $column }」のインポート先
ui-import-key = キー列
ui-import-key-of = 「{ $column }」をキー列に指定
ui-import-key-help = チェックした列の組み合わせで行を識別します。次回のインポートでは、この組み合わせで既存のデータを探し、重複して追加せずに更新します。
ui-import-key-replaced = { $old }が同じ行があるため、{ $key }で行を区別します。この設定は下で変更できます。
ui-import-key-suggestion = { $key }を使うと、すべての行を区別できます。
ui-import-reading = 通貨、数値、日付の形式
ui-import-from-file = ファイルから判定
ui-reading-currency = 通貨
ui-reading-decimal_mark = 小数点の記号
ui-reading-date_order = 月と日の順序
ui-reading-encoding = 文字コード
ui-reading-sheet = シート
ui-reading-rows = ファイル内のリスト
ui-reading-whole-file = ファイル全体
ui-mark-point = ピリオド（1,234.50）
ui-mark-comma = カンマ（1.234,50）
ui-order-dmy = 日が先（31/12）
ui-order-mdy = 月が先（12/31）
ui-import-checking = ファイルを確認中…
ui-import-running = インポート中…
ui-import-problems-ahead = 問題が{ $count }件あります。該当箇所はプレビューで確認できます。
ui-import-problems = ファイルまたは列の設定で{ $count }件の問題を解決するまで、何もインポートされません。
ui-import-problem-list = 問題
ui-import-row = 行
ui-import-at-row = { $row }行目
ui-import-at-column = 列「{ $column }」
ui-import-outcome = 結果
ui-import-total = 料金の合計（{ $currency }）
ui-import-nothing-new = カタログはすでにこのファイルと一致しています。
ui-outcome-created = 新規
ui-outcome-updated = 変更あり
ui-outcome-unchanged = 変更なし
ui-outcome-problem = 問題あり
ui-import-run =
    { $count ->
        [0] インポート
       *[other] { $count }行をインポート
    }
ui-import-done = { $count }行をインポートしました
ui-import-done-text = すべて下書きとして取り込みました。承認して公開するまで、公開中の内容は変わりません。
ui-import-again = 別のファイルをインポート
ui-import-show = { $types }を表示

## Settings

ui-users = ユーザー
ui-users-text = 各ユーザーが閲覧、操作できる範囲はロールで決まります。
ui-user-add = ユーザーを追加
ui-user-added = { $name }さんを追加しました
ui-user-edit = { $name }さんの情報を編集
ui-user-display-name = 氏名
ui-user-name = ユーザー名
ui-user-name-help = 半角英数字で、スペースを入れずに入力してください。後から変更することはできません。
ui-user-roles = ロール
ui-user-you = 自分
ui-user-locked-out = アクセス不可
ui-user-no-roles = ロールがないと、{ $name }さんは閲覧も操作も一切できなくなります。名前は履歴に残ります。
ui-roles-text = 複数のロールを持つユーザーは、いずれかのロールで許可された操作をすべて実行できます。ロールは「ユーザー」で割り当てます。
ui-role = ロール
ui-role-rights = 権限
ui-role-holders = 該当ユーザー
ui-role-about-admin = カタログのすべての操作と、ユーザー、トークン、設定の管理ができます。
ui-role-about-product_manager = すべてのオブジェクトの作成、編集、申請、公開、提供終了ができます。承認はできません。
ui-role-about-approver = すべての閲覧、申請の承認と却下、公開、一時停止ができます。編集はできません。
ui-role-about-lob_owner = プロダクトマネージャーのすべての操作に加え、他のユーザーの申請の承認と却下ができます。
ui-role-about-network_ops = すべてを閲覧できます。リソースの作成、編集、公開ができますが、原価は変更できません。
ui-role-about-order_management = 公開中の内容を閲覧できます（原価と社内メモを除く）。
ui-role-about-customer_care = 顧客対応の担当者向けです。公開中の内容を閲覧できます（リソース、原価、社内メモを除く）。
ui-role-about-self_care = ショップや顧客ポータル向けです。公開中の内容を閲覧できます（リソース、原価、社内メモを除く）。
ui-role-about-billing = 販売中または過去に販売した内容を、原価を含めて閲覧できます（社内メモを除く）。
ui-settings-saved = 設定を保存しました
ui-settings-read-only = この設定を変更できるのは管理者だけです。
ui-setting-allow_self_approval = 自己承認を許可
ui-setting-allow_self_approval-help = 自分の申請を自分で承認できるようにします。1人で使うワークスペース向けの設定です。有効にすると、他のユーザーによる変更の確認が不要になります。
ui-setting-strict_links = リンクを公開中の構成要素に制限
ui-setting-strict_links-help = 構成要素は、公開してからでないと組み込めなくなります。無効の場合、下書きの構成要素は、それを含むオブジェクトと一緒に申請、承認、公開されます。
ui-setting-default_currency = 既定の通貨
ui-setting-default_currency-help = 新しい料金には、最初にこの通貨が設定されます。
ui-setting-idle_minutes = 操作のないブラウザーをログアウトするまでの時間
ui-setting-idle_minutes-help = デスクトップアプリとAPIトークンはログアウトされません。

## Tokens

ui-tokens = トークン
ui-tokens-own = 自分のトークンとログイン
ui-tokens-text = トークンを使うと、デスクトップアプリや他のプログラムからパスワードなしで接続できます。
ui-tokens-browser-only = 作成するには、ブラウザーでサーバーにログインしてください。
ui-tokens-empty = トークンやログインはありません
ui-tokens-empty-text = トークン、ログイン中のブラウザー、接続済みのデバイスがここに表示され、無効化できます。
ui-token-create = トークンを作成
ui-token-created = 新しいトークン
ui-token-once = 一度しか表示されないため、今すぐコピーしてください。このトークンがあれば、誰でもこのユーザーとして操作できます。
ui-token-label = ラベル
ui-token-label-help = 「オンラインショップ」「自分のノートPC」など、用途を入力してください。
ui-token-user = ユーザー
ui-token-since = 作成日
ui-token-expires = 有効期限
ui-token-days = { $count }日後
ui-token-when-idle = 一定時間の無操作で失効
ui-token-expired = 期限切れ
ui-token-all-roles = ユーザーと同じ
ui-token-current = ここで使用中
ui-token-kind-api = APIトークン
ui-token-kind-browser = ブラウザーのログイン
ui-token-kind-device = 接続済みのデバイス
ui-token-revoke = 無効化
ui-token-revoke-title = 「{ $name }」を無効化しますか？
ui-token-revoke-api-text = { $name }さんのこのトークンを使ったアクセスは、直ちにできなくなります。この操作は元に戻せません。
ui-token-revoke-browser-text = { $name }さんは、そのブラウザーから直ちにログアウトされます。
ui-token-revoke-device-text = { $name }さんが再ログインするまで、そのデバイスの同期は停止します。ダウンロード済みのデータはデバイスに残ります。
ui-token-revoke-current = 現在使用中のため、再ログインが必要になります。
ui-token-revoked = 「{ $name }」を無効化しました

## Server and sync

ui-server = サーバー
ui-server-address = サーバーのアドレス
ui-local-text = このカタログはこのコンピューターにのみ保存されています。サーバーに接続すると、チームで1つのカタログを共有でき、オフラインでも作業できます。
ui-connect = 接続
ui-connect-title = サーバーに接続
ui-connect-and-upload = アップロードして接続
ui-connect-token-help = シングルサインオンの場合は、ブラウザーでサーバーを開き、ユーザーメニューの「自分のトークンとログイン」でトークンを作成してください。
ui-connect-uploading = カタログをアップロード中…
ui-connect-downloading = カタログをダウンロード中…
ui-connected = サーバーに接続しました
ui-upload = このワークスペースを履歴ごとアップロードする
ui-upload-on-help = これがチームのカタログになります。サーバーのカタログが空であることと、サーバーの管理者権限が必要です。
ui-upload-off-help = アップロードしない場合、このワークスペースは退避され、接続を解除すると元に戻ります。
ui-disconnect = 接続を解除
ui-disconnect-title = サーバーとの接続を解除しますか？
ui-disconnect-text = このコンピューターのワークスペースに戻り、チームのカタログは表示されなくなります。
ui-disconnected = サーバーとの接続を解除しました
ui-needs-server = この変更にはサーバーへの接続が必要ですが、現在は接続されていません。
ui-not-synced = 未同期
ui-made-offline = { $time }にオフラインで実行
ui-sync-status = 同期の状態
ui-sync-cause = 技術的な詳細
ui-sync-now = 今すぐ同期
ui-sync-last = 最終同期
ui-sync-unreachable = 接続なし
ui-sync-state-connecting = 接続中…
ui-sync-state-online = オンライン
ui-sync-state-offline = オフライン
ui-sync-state-signed_out = ログアウト済み
ui-sync-about-connecting = サーバーへの接続を待つ間も作業できます。
ui-sync-about-online = 変更は保存と同時に送信され、他のユーザーの変更も自動で反映されます。
ui-sync-about-offline = 編集、申請、承認、却下は引き続き行えます。変更はサーバーに再接続したときに送信されます。公開はそれまで行えません。
ui-sync-about-signed_out = ログインの有効期限が切れたか、無効化されました。変更は保持され、再ログイン後に送信されます。
ui-sync-waiting-short = 送信待ち{ $count }件
ui-sync-waiting = { $count }件の変更が送信待ちです
ui-sync-next-try =
    { $count ->
        [0] 再試行中…
       *[other] { $count }秒後に再試行します。
    }
ui-reconnect-text =
    { $count ->
        [0] 同期を続けるには、{ $server }にログインしてください。
       *[other] 同じユーザーで{ $server }にログインすると、送信待ちの変更{ $count }件が送信されます。
    }
ui-disconnect-waiting = { $count }件の変更がサーバーに届いていません。変更はこのコンピューターに残り、同じユーザーで再接続するまで誰にも表示されません。

## Conflicts

ui-conflict-count = 競合{ $count }件
ui-conflict = 競合
ui-conflicts = 競合
ui-conflicts-open = 未解決{ $count }件
ui-conflicts-empty = 競合はありません
ui-conflicts-empty-text = 他のユーザーと同じ箇所を変更した場合や、サーバーに変更を拒否された場合に、ここに表示されます。
ui-conflict-both = 双方が変更
ui-conflict-refused = 不受理
ui-conflict-outdated = 変更前の内容への判断
ui-conflict-about-retry = この操作はサーバーで実行されませんでした。原因の解消後に再試行するか、破棄してください。
ui-conflict-about-review = この操作はサーバーに反映されていません。オブジェクトを開き、必要であれば操作をやり直してから、この通知を破棄してください。
ui-conflict-about-decision = 確認した後に申請の内容が変わったため、判断は反映されませんでした。
ui-conflict-new-version = このバージョンはもう下書きではないため、変更は新バージョンの下書きに保存されます。
ui-conflict-moved-on = 選択した後に値が再び変更されました。もう一度選択してください。
ui-conflict-choose = 残す値を選択
ui-conflict-choose-text = すべての行で選択して保存するまで、何も上書きされません。
ui-conflict-field = 項目
ui-conflict-base = 変更前
ui-conflict-theirs = サーバーの値
ui-conflict-fix = 内容の修正
ui-conflict-fix-text = この変更は、そのままではサーバーに受理されませんでした。
ui-conflict-revert = 以前の値に戻す
ui-conflict-leave-out = 「{ $name }」を除外
ui-conflict-leave-out-gone = 存在しなくなったものを除外
ui-conflict-leave-out-change = この項目への自分の変更を除外
ui-conflict-change = 自分の変更
ui-conflict-rest = その他の自分の変更
ui-conflict-rest-text = 保存するとカタログに反映されます。
ui-conflict-review = 再レビュー
ui-conflict-resolved = 解決しました：{ $name }
ui-conflict-discard = 破棄
ui-conflict-discard-title = 「{ $name }」への変更を破棄しますか？
ui-conflict-discard-text = カタログはサーバーの内容のままになり、この変更は完全に失われます。
ui-conflict-discard-only-copy = カタログには存在せず、これが唯一のデータです。破棄すると完全に失われます。
ui-conflict-discarded = 「{ $name }」への変更を破棄しました
