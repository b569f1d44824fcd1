### What the core, the command line and the desktop shell say.

## Places and lists

and-more = ほか{ $count }件
place-row = { $row }行目
place-line = { $line }行目
say-comma = { "、" }
say-colon = { "：" }
say-semicolon = { "、" }
say-stop = { "。" }
place-column = 列「{ $column }」
place-character = { $position }文字目

## Requests and rights

problem-bad-input = 入力が正しくありません：{ $cause }
problem-bad-json = 有効なJSONではありません：{ $cause }
problem-body-too-large = リクエストが{ $max }バイトを超えています。
problem-post-only = メソッドはPOSTで呼び出してください。
problem-unknown-method = メソッド「{ $value }」は存在しません。
problem-unknown-type = タイプ「{ $value }」は存在しません。使用できるタイプ：{ $known }
problem-unknown-tenant = テナント「{ $value }」は存在しません。
problem-unknown-user = ユーザー「{ $value }」は存在しません。
problem-bad-token = トークンが指定されていないか、無効です。
problem-object-not-found = ID「{ $value }」のオブジェクトは存在しません。
problem-version-not-found = ID「{ $value }」のオブジェクトのバージョン{ $version }は存在しません。
problem-revision-not-found = このオブジェクトにリビジョン「{ $value }」はありません。
problem-may-not-call = 現在のロールではこの操作を実行できません。
problem-may-not-read = 現在のロールでは{ $types }を閲覧できません。
problem-may-not-see-history = 現在のロールでは{ $types }の履歴を閲覧できません。
problem-may-not-create = 現在のロールでは{ $types }を作成できません。
problem-may-not-change = 現在のロールでは{ $types }を変更できません。
problem-may-not-delete = 現在のロールでは{ $types }を削除できません。
problem-may-not-change-field = 現在のロールではこのフィールドを変更できません。
problem-may-not-act = 「{ $action }」には次のいずれかのロールが必要です：{ $roles }
problem-idempotency-key-reused = このIdempotency-Keyは別のリクエストで使用済みです。
problem-secret-shown-once = このリクエストはすでに成功しています。シークレットは一度しか表示されません。
problem-tree-too-large = ツリーのオブジェクトが{ $max }件を超えています。指定する階層を浅くしてください。
problem-cancelled = キャンセルしました。何も変更されていません。
problem-user-exists = ユーザー名「{ $value }」はすでに使われています。
problem-bad-user-name = 「{ $value }」はユーザー名に使用できません。半角英字（a～z）、数字、記号（. _ - + @）を使い、100文字以内で入力してください。
problem-owner-stays-admin = ワークスペースの所有者から管理者ロールを外すことはできません。
problem-demo-needs-empty = デモは空のカタログにのみ読み込めます。

## The workspace

problem-storage = ワークスペースを読み書きできませんでした：{ $cause }
problem-busy = ワークスペースは時間のかかる別の変更を処理中です。何も保存されていません。もう一度お試しください。
problem-disk-full = ディスクがいっぱいです。何も保存されていません。空き容量を確保して、もう一度お試しください。
problem-workspace-unreadable = { $file } を開けません：{ $cause }
problem-workspace-foreign = { $file } はOfferloomのデータベースではありません。ファイルは変更していません。
problem-workspace-newer = { $file } の形式は{ $found }ですが、このOfferloomが対応する形式は{ $known }までです。開くにはOfferloomを更新してください。
problem-file-unreadable = { $file } を読み込めません：{ $cause }
problem-cannot-listen = { $address } で待ち受けできません：{ $cause }

## Signing in

problem-bad-credentials = ユーザー名またはパスワードが正しくありません。
problem-wrong-password = 現在のパスワードが正しくありません。
problem-weak-password = パスワードは{ $min }文字以上、1,000バイト以内にしてください。
problem-too-many-guesses = パスワードの誤りが続いています。{ $seconds }秒後にもう一度お試しください。
problem-no-role = ロールが割り当てられていません。管理者に割り当てを依頼してください。
problem-token-not-found = このトークンは存在しないか、すでに無効です。
problem-oidc-failed = シングルサインオンに失敗しました：{ $cause }
problem-oidc-no-role = 所属するどのグループにもロールが割り当てられていません。

## The server

problem-too-deep = 入力のネストが{ $max }階層を超えています。
problem-too-many-requests = このテナントではすでに{ $max }件のリクエストを処理中です。しばらくしてからお試しください。
problem-body-incomplete = リクエストを最後まで受信できませんでした。
problem-bad-certificate = TLS証明書または鍵を使用できません：{ $cause }
problem-bad-database-url = データベースのアドレスが postgres://user@host/name のようなURLではありません。
problem-database-unavailable = データベースに接続できません：{ $cause }
problem-bad-tenant-id = 「{ $value }」はテナントIDに使用できません。半角英小文字（a～z）、数字、記号（- _）を使い、40文字以内で入力してください。
problem-tenant-exists = テナント「{ $value }」はすでに存在します。
problem-tenant-in-use = テナント「{ $value }」はコピー先ですでに使われています。何もコピーされていません。
problem-backup-folder-in-use = { $file } は空ではありません。バックアップには新しいフォルダーが必要です。
problem-no-workspace = { $file } にワークスペースがありません。
problem-is-replica = このワークスペースはサーバーに接続されています。サーバー側で実行するか、先に接続を解除してください。
problem-tenant-moved = このテナントはPostgreSQLに移行済みのため、ここでは読み取り専用です。--database を指定してサーバーを起動してください。
problem-not-a-backup = { $file } は完全なバックアップではありません。

## Sync

problem-bad-server-url = 「{ $value }」は https://catalogue.example.com のようなアドレスではありません。
problem-server-unreachable = サーバー { $url } に接続できません（{ $cause }）。
problem-server-unknown-answer = Offerloomサーバーからの応答ではありません（{ $cause }）。
problem-server-cannot-connect = PostgreSQL上のワークスペースはレプリカにできません。
problem-not-connected = このワークスペースはサーバーに接続されていません。
problem-needs-server = 「{ $action }」にはサーバーへの接続が必要です。
problem-upload-needs-empty = アップロード先は空のテナントに限られます。このテナントにはオブジェクトがあります。
problem-upload-incomplete = アップロードが不完全か、内容に不整合があります。何も保存されていません。
problem-edits-clash = 他のユーザーが「{ $name }」の同じ値を変更しました：{ $fields }
problem-edited-since = { $user }さんが先に「{ $name }」を編集しました。
problem-gone = 「{ $name }」はカタログに存在しないか、削除されています。
problem-follows-refused = この変更の前提となる以前の変更が拒否されています。
problem-model-changed = この変更の後で、カタログのモデルまたは設定が変更されました。
problem-id-in-use = この変更のIDは無効か、すでに使われています。
problem-command-id-reused = サーバーに同じIDの別の変更があるため、この変更は実行されませんでした。
problem-lost-by-server = サーバーがバックアップから復元されたため、この内容はサーバーに残っていません。
problem-decision-outdated = 先に行った判断（{ $action }）は反映されませんでした。
problem-review-again = オブジェクトを開いて、もう一度判断してください。
problem-conflict-not-found = この競合は解決済みです。

## Values

problem-required = 値を入力してください。
problem-unknown-field = フィールド「{ $value }」は存在しません。使用できるフィールド：{ $known }
problem-unknown-choice = 「{ $value }」は選択肢にありません。選択肢：{ $choices }
problem-unknown-currency = 「{ $value }」はEURのような通貨コードではありません。
problem-not-text = { $value }はテキストではありません。
problem-not-a-number = 「{ $value }」は数値でないか、桁数が多すぎます。
problem-not-an-integer = 「{ $value }」は整数でないか、大きすぎます。
problem-not-a-boolean = 「{ $value }」は「はい」でも「いいえ」でもありません。
problem-not-a-date = 「{ $value }」は2027-03-31のような日付ではありません。
problem-not-money = 「{ $value }」は通貨付きの金額ではありません。
problem-not-a-quantity = 「{ $value }」は次のいずれかの単位が付いた数量ではありません：{ $units }
problem-not-a-record = { $value }は名前と値の組ではありません。
problem-not-a-list = { $max }件以内のリストを指定してください。
problem-not-translatable = 「{ $value }」は翻訳できるフィールドではありません。
problem-bad-language = 「{ $value }」はdeやpt-BRのような言語タグではありません。
problem-too-long = { $max }文字以内で入力してください。
problem-null-character = テキストにNULL文字は使用できません。
problem-negative = 負の値は指定できません。
problem-not-positive = 0より大きい値を指定してください。
problem-below-minimum = { $min }以上の値を指定してください。
problem-above-maximum = { $max }以下の値を指定してください。
problem-date-before = 開始日（{ $start }）より前の日付です。
problem-date-before-unseen = 開始日より前です。
problem-repeated = 「{ $value }」がリスト内で重複しています。
problem-taken = 「{ $value }」はすでに「{ $name }」で使われています。

## Prices

problem-price-key-unused = この種類の料金に「{ $key }」は指定できません。
problem-amount-too-large = 結果が大きすぎるため、正確に計算できません。
problem-tiers-overlap = 段階が重複しています。この段階の上限は{ $bound }より大きくしてください。
problem-tiers-open-early = この段階の上限を入力してください。上限なしにできるのは最後の段階だけです。
problem-tiers-gap = { $bound }を超える数量の料金がありません。最後の段階は上限なしにしてください。

## Links

problem-unknown-link = リンク「{ $value }」は存在しません。使用できるリンク：{ $known }
problem-too-many-links = ここにリンクできるのは{ $max }件までです。
problem-linked-twice = このオブジェクトはリスト内で重複しています。
problem-link-target-missing = オブジェクト「{ $value }」またはそのバージョンが存在しません。
problem-link-wrong-type = ここにリンクできるのは{ $expected }だけです。「{ $name }」は該当しません。
problem-link-target-ended = 「{ $name }」はステータスが「{ $state }」のため、リンクできません。
problem-link-cycle = 「{ $name }」をリンクすると、このオブジェクトに戻る循環参照になります。
problem-strict-part = リンクが制限されているため、構成要素は公開中または公開前検証中である必要があります。「{ $name }」は「{ $state }」です。
problem-strict-validate-first = リンクが制限されています。先に次のオブジェクトと一緒に公開前検証を行ってください：{ $objects }
problem-strict-clone = リンクが制限されているため、構成要素の新しい下書きを複製に含めることはできません。
problem-still-linked = 次のオブジェクトからリンクされているため、削除できません：{ $objects }

## Lifecycle

possible-instead =
    { $count ->
        [0] 実行できる操作はもうありません。
       *[other] 実行できる操作：{ $possible }
    }
problem-impossible-action = 「{ $name }」はステータスが「{ $state }」のため、「{ $action }」を実行できません。{ possible-instead }
problem-not-editable = 編集できるのは下書きだけです。「{ $name }」は「{ $state }」です。{ possible-instead }
problem-not-deletable = 削除できるのは、一度も承認されていない下書きだけです。
problem-not-scheduled = 「{ $name }」の公開は予約されていません。
problem-stale-revision = { $user }さんが先に「{ $name }」を保存しました。現在のリビジョンは{ $revision }です。
problem-no-version-left = このオブジェクトのバージョン番号は上限に達しました。
problem-incomplete = 「{ $name }」に未設定の項目があります：{ $missing }
problem-already-ended = 「{ $name }」は終了日を過ぎています。
problem-part-not-ready = 構成要素「{ $name }」はステータスが「{ $state }」のため、一緒に処理できません。
problem-submitted-as-part = 「{ $name }」は構成要素として申請されています。これを含む次のオブジェクトを取り下げるか、却下してください：{ $objects }
problem-reason-required = 理由を入力してください。
problem-own-submission = 「{ $name }」はご自身の申請のため、他のユーザーによる承認が必要です。
problem-not-the-author = 申請を取り下げられるのは作成者だけです。
problem-changed-since-review = 開いた後に「{ $name }」またはその構成要素が変更されました。もう一度レビューしてください。
problem-not-all-approved = { $name }が原因で、何も承認されませんでした。{ $cause }
problem-approval-outdated = 前回の承認後に次の構成要素が変更されたため、「{ $name }」には再承認が必要です：{ $objects }
problem-still-contained = 「{ $name }」は、次の公開中のオブジェクトにまだ含まれています：{ $objects }
problem-only-launch-is-timed = 予約できる操作は公開だけです。
problem-time-in-past = この日時はすでに過ぎています。
problem-launch-after-end = 「{ $name }」の終了日より後の日時です。
problem-suspended-with = 「{ $name }」と一緒に一時停止されました。そちらが再公開されると再開します。
problem-return-held = 次の構成要素が公開中になりしだい再開します：{ $objects }
problem-launch-failed = 公開は実行されませんでした。
problem-expiry-held = 終了日を過ぎていますが、次のオブジェクトに含まれている間は公開中のままです：{ $objects }

## Queries

problem-query-unexpected = クエリのこの位置に「{ $value }」は使用できません。
problem-query-ends-early = クエリが途中で終わっています。
problem-query-open-quote = この引用符が閉じられていません。
problem-query-too-complex = クエリが長すぎるか、ネストが深すぎます。
problem-not-used-by = このタイプにリンクする「{ $value }」というタイプはありません。使えるもの：{ $known }。
problem-not-countable = 「{ $value }」は集計できません。集計できるのはステータス、通貨、リンク、選択肢、はい／いいえのフィールドです。
problem-not-a-seal = 「{ $value }」はシールではありません。シールは数字、ハイフン、64文字で構成されます。
problem-trail-altered = エントリ{ $entry }は記録時から変更されています。
problem-trail-missing = エントリ{ $first }から{ $last }までがありません。
problem-trail-missing-one = エントリ{ $entry }がありません。
problem-trail-not-as-sealed = エントリ{ $entry }までのログは、このシールを作成したときのものと異なります。書き換えられたか、古いバックアップが復元されています。
copy-of = { $name }（コピー）
problem-copy-unlimited = 新しい下書きの適用範囲が元より広くなります。範囲を限定している対象が終了しているか、お使いのロールでは設定できません。新規に作成してください。
problem-not-sortable = リストを「{ $value }」で並べ替えることはできません。

## Files

problem-unknown-encoding = 「{ $value }」はutf-8やwindows-1252のような文字コードではありません。
problem-file-not-csv = 読み取れる表ではありません。表計算ソフトの「名前を付けて保存」でXLSXまたはCSVを選択してください。
problem-file-empty = ファイルが空です。
problem-file-bad-bytes = この行には{ $encoding }として読めないバイトがあります。ファイルをUTF-8で保存し直してください。
problem-file-bad-quote = セルの末尾で引用符が閉じられていません。
problem-file-cell-count = この行のセルは{ $found }個ですが、見出し行は{ $expected }個です。
problem-file-repeated-column = この名前の列が2つあります。
problem-file-too-many-rows = ファイルが{ $max }行を超えています。
problem-file-too-many-columns = ファイルが{ $max }列を超えています。
problem-file-encoding-guessed = ファイルがUnicodeではないため、{ $encoding }として読み込みました。「{ $value }」が文字化けしていないか確認してください。
problem-file-row-skipped = 「{ $value }」はタイトルまたは合計とみなして除外しました。
problem-file-maybe-note = この行には「{ $value }」しかありませんが、インポートされます。脚注の場合はファイルから削除してください。
problem-file-unnamed-column = この列には見出しがないため、列番号を名前として使います。
problem-file-too-large = 展開後のサイズが{ $max } MBを超えています。ファイルを分割してください。
problem-file-null-character = 保存できないヌル文字が値に含まれています。
problem-file-bad-workbook = ブックが破損しています（{ $cause }）。表計算ソフトで開いて保存し直してください。
problem-file-protected = ブックにパスワードが設定されています。パスワードなしのコピーを保存してください。
problem-file-choose-sheet = ブックに複数のシートがあります。1つ選択してください：{ $known }。
problem-file-unknown-sheet = ブックにシート「{ $value }」はありません。シート：{ $known }。
problem-file-formula-error = { $cell }の数式の結果が「{ $value }」です。インポートの前にシートの数式を確認してください。
problem-file-formula-uncomputed = { $cell }の数式は計算されていません。表計算ソフトでブックを開いて保存し直してください。
problem-file-merged-across = { $cell }は複数の列で結合されており、最初の列の値として扱われます。見出しの場合はファイルから削除してください。
problem-file-days-from-1904 = このブックは1904年から日数を数えます。「{ $value }」が日付の場合は日付の書式にしてください。そのままでは4年早く読み取られます。
problem-file-maybe-summary = 「{ $value }」は他の行と同様にインポートされます。集計行の場合はファイルから削除してください。
problem-import-value-in-parts = この値は「{ $value }」などに分かれています。他の項目と同じ形で記述するか、各部分を割り当ててください。
problem-file-bad-json = JSONの{ $down }行目、位置{ $across }に誤りがあります。
problem-file-too-deep = JSONの入れ子が{ $max }階層を超えています。
problem-file-path-too-long = 「{ $value }」までのパスが{ $max }バイトを超えています。
problem-file-entry-not-object = この項目は名前付きの値を持つJSONオブジェクトではありません。
problem-file-choose-rows = 行の候補が複数あります。1つ選択してください：{ $known }。
problem-file-unknown-rows = 「{ $value }」にリストはありません。リスト：{ $known }。
problem-file-beside-rows = 「{ $value }」から行を読み取りました。対象外：{ $known }。
problem-file-tm-forum = TM Forum形式のJSONは、価格と参照が失われるためインポートできません。

## Import

problem-import-unknown-column = ファイルに列「{ $value }」はありません。ファイル内の列：{ $known }
problem-import-mapped-twice = 「{ $field }」にはすでに別の列が割り当てられています。
problem-import-no-name-column = 名前の列がありません。次のいずれかを名前に割り当ててください：{ $known }
problem-import-no-price-column = 料金の列がないため、料金はインポートされません。
problem-import-kept-as-characteristic = フィールド「{ $field }」と同じ名前ですが意味が異なるため、特性として保持します。
problem-import-unit-missing = フィールド「{ $field }」には「24か月」のように単位が必要です。この列の数値には単位がないため、特性として保持します。
problem-import-not-linked = リンク「{ $field }」はインポートでは設定されないため、特性として保持します。
problem-import-matched-by-name = 既存のオブジェクト{ $count }件を名前だけで照合しました。同じ名前の別プランがある場合は、キー列を追加してください。
problem-import-key-ignored = 除外した列はキーにできません。
problem-import-repeated-key = キー「{ $value }」は{ $first }行目にもあります。各行を区別できるキー列を選択してください。
problem-import-repeated-value = 「{ $value }」は一意である必要がありますが、{ $first }行目にもあります。
problem-import-key-matches-several = キー「{ $value }」はカタログ内の{ $count }件のオブジェクトに一致します。キー列を追加してください。
problem-import-no-currency = ファイルに通貨の指定がありません。通貨を選択してください。
problem-import-currency-clash = 金額には「{ $value }」と記載されていますが、通貨は{ $currency }と指定されています。
problem-import-ambiguous-number = 「{ $value }」は{ $one }とも{ $other }とも読めます。小数点の記号を選択してください。
problem-import-ambiguous-date = 「{ $value }」は{ $one }とも{ $other }とも読めます。月と日の順序を選択してください。
problem-import-price-too-rich = このオブジェクトには段階制の料金または複数の料金があり、このセルを取り込むと失われます。エディターで変更してください。

## What a cell or heading may say for a value, separated by commas. Case and spacing do not matter.

words-true = はい, あり, 有, 有り, 可, する, 対象
words-false = いいえ, なし, 無, 無し, 不可, しない, 対象外
words-unlimited = 無制限, 上限なし, 制限なし, 使い放題, かけ放題
words-day = 日, 日間, 毎日, 日額, 日次, 日ごと
words-week = 週, 週間, 毎週, 週額, 週次, 週ごと
words-month = 月, 毎月, 月額, 月次, 月ごと, 月払い, か月, ヶ月, ヵ月, カ月, ケ月, 箇月, か月間, ヶ月間
words-quarter = 四半期, 毎四半期, 四半期ごと, 四半期払い
words-year = 年, 年間, 毎年, 年額, 年次, 年ごと, 年払い
words-minute = 分, 分間
words-one_time = 一時料金, 一時金, 1回限り, 一回限り, 一括, 単発, 初期費用
words-recurring = 定期, 定期料金, 継続, 継続課金, サブスクリプション
words-usage = 従量, 従量料金, 従量制, 従量課金
words-flat = 定額, 定額制, 固定
words-per_unit = 単価, 単価制, 単位あたり, 単位ごと
words-percentage = 料率, 料率制, 定率, 割合, パーセント

## The command line

cli-imported = 作成{ $created }件、更新{ $updated }件、変更なし{ $unchanged }件。
cli-dry-run = 実行すると、作成{ $created }件、更新{ $updated }件、変更なし{ $unchanged }件になります。
cli-import-refused = 何も変更されていません。問題が{ $count }件あります。
cli-try = 次の指定をお試しください：{ $flag }
cli-synced = 送信{ $pushed }件、受信{ $pulled }件、競合{ $conflicts }件。
cli-trail-intact = 監査ログに改ざんはありません。エントリ数：{ $count }。次回の検証のために、このシールを保管してください：
cli-copied = コピーしたテナント：{ $tenants }
cli-restored = バックアップで置き換えたテナント：{ $tenants }
cli-safety-copy = 復元前の状態の保存先：{ $folder }
cli-still-waiting = 未送信の変更が{ $count }件あります。同じユーザーが再接続するまで保持されます。
cli-password = パスワード：
cli-kept-standalone = このワークスペースのオブジェクトは送信されていません。「offerloom disconnect」を実行すると元に戻ります。空のテナントに送信するには「connect --upload」を使用してください。
cli-no-tls = このアドレスはTLSなしでネットワークに公開されています。--tls-cert と --tls-key を指定するか、通信を暗号化するプロキシを使用してください。
cli-warning = 警告：{ $message }
cli-error = エラー：{ $message }

## The desktop's menu and dialogs

shell-file = ファイル
shell-new = 新規作成…
shell-import = 料金表をインポート…
shell-demo = デモを開く
shell-connect = サーバーに接続…
shell-new-approvals = 承認依頼があります：{ $names }
shell-settings = 設定
shell-quit = 終了
shell-edit = 編集
shell-cut = 切り取り
shell-copy = コピー
shell-paste = 貼り付け
shell-select-all = すべて選択
shell-go = 移動
shell-back = 戻る
shell-forward = 進む
shell-home = ホーム
shell-approvals = 承認
shell-palette = 検索とコマンド…
shell-csv-files = スプレッドシート、CSV、JSON
shell-all-files = すべてのファイル
