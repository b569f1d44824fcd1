### Rules in words: their facts, tests, outcomes and problems. Only the core reads these.

## Facts

fact-group-customer = 顧客
fact-group-context = 販売状況
fact-group-basket = カート
fact-group-offering = オファー
fact-group-item = ルールの対象
fact-group-event = イベント
fact-group-change = 変更内容
fact-group-object = 変更後のオブジェクト
fact-group-before = 変更前のオブジェクト
fact-customer-age = 年齢
fact-customer-segment = セグメント
fact-customer-country = 国
fact-customer-subscriptions = 契約中のオファー
fact-customer-products = 利用中の商品
fact-channel = チャネル
fact-place = エリア
fact-regions = エリア（上位の地域を含む）
fact-date = 日付
fact-quantity = 数量
fact-basket-offerings = カート内のオファー
fact-basket-products = カート内の商品
fact-basket-count = カート内の点数
fact-characteristic = 特性
fact-operation = 操作
fact-type = タイプ
fact-state = ステータス
fact-roles = ユーザーのロール
fact-user = ユーザー名
fact-source = 操作元
fact-change-price_cut = 値下げ率（%）
fact-change-price_rise = 値上げ率（%）
fact-change-fields = 変更されたフィールド
fact-change-count = 変更されたフィールドの数
fact-change-is_new = 新規オブジェクト
fact-kind-number = 数値
fact-kind-text = テキスト
fact-kind-boolean = はい／いいえの値
fact-kind-date = 日付
fact-kind-list = リスト
trigger-purchase = 購入
trigger-purchase-offering = 購入されたオファー
operation-create = 作成
operation-update = 編集
operation-delete = 削除
operation-submit = 申請
operation-approve = 承認
operation-launch = 公開
operation-validate = 公開前検証
operation-deactivate = 非公開に設定
operation-suspend = 一時停止
operation-retire = 提供終了
operation-archive = アーカイブ
operation-rework = 再編集
operation-cancel = 中止
operation-clone = 複製
source-app = アプリ
source-api = APIまたはコマンドライン
source-import = インポート

## Operators, in the builder

operator-is = 次と等しい
operator-is_not = 次と等しくない
operator-less =
    { $kind ->
        [date] 次の日付より前
       *[other] 次の値未満
    }
operator-at_most =
    { $kind ->
        [date] 次の日付以前
       *[other] 次の値以下
    }
operator-greater =
    { $kind ->
        [date] 次の日付より後
       *[other] 次の値より大きい
    }
operator-at_least =
    { $kind ->
        [date] 次の日付以降
       *[other] 次の値以上
    }
operator-between = 次の範囲内
operator-one_of = 次のいずれか
operator-none_of = 次のいずれでもない
operator-contains = 次を含む
operator-starts_with = 次で始まる
operator-includes_any =
    { $kind ->
        [place] 次のいずれか
       *[other] 次のいずれかを含む
    }
operator-includes_all = 次のすべてを含む
operator-includes_none =
    { $kind ->
        [place] 次のいずれでもない
       *[other] 次のいずれも含まない
    }
operator-given = 値がある
operator-missing = 値がない

## Tests, in a sentence

test-is = ［{ $fact }が{ $values }］
test-is_not = ［{ $fact }が{ $values }以外］
test-less =
    { $kind ->
        [date] ［{ $fact }が{ $values }より前］
       *[other] ［{ $fact }が{ $values }未満］
    }
test-at_most =
    { $kind ->
        [date] ［{ $fact }が{ $values }以前］
       *[other] ［{ $fact }が{ $values }以下］
    }
test-greater =
    { $kind ->
        [date] ［{ $fact }が{ $values }より後］
       *[other] ［{ $fact }が{ $values }より大きい］
    }
test-at_least =
    { $kind ->
        [date] ［{ $fact }が{ $values }以降］
       *[other] ［{ $fact }が{ $values }以上］
    }
test-between = ［{ $fact }が{ $values }の間］
test-one_of = ［{ $fact }が{ $values }］
test-none_of = ［{ $fact }が{ $values }に該当しない］
test-contains = ［{ $fact }が{ $values }を含む］
test-starts_with = ［{ $fact }が{ $values }で始まる］
test-includes_any =
    { $kind ->
        [place] ［{ $fact }が{ $values }］
       *[other] ［{ $fact }に{ $values }が含まれる］
    }
test-includes_all = ［{ $fact }に{ $values }が含まれる］
test-includes_none =
    { $kind ->
        [place] ［{ $fact }が{ $values }に該当しない］
       *[other] ［{ $fact }に{ $values }が一切含まれない］
    }
test-given = ［{ $fact }の値がある］
test-missing = ［{ $fact }の値がない］

## Outcomes, in the builder

outcome-eligible = 購入可
outcome-percent_off = 割引率
outcome-amount_off = 割引額
outcome-set_price = 指定料金
outcome-allowance = 追加の利用枠
outcome-unit = 単位
outcome-currency = 通貨
outcome-per_unit = 単位ごと
outcome-applies_to = 適用対象
outcome-price = 対象の料金名
outcome-period = 付与周期
outcome-periods = 適用期間数
outcome-requires = 必須
outcome-excludes = 併用不可
outcome-only_with = 併用先を限定
outcome-substitutes = 代替対象
outcome-choose = 選択候補
outcome-min = 最小数
outcome-max = 最大数
outcome-up_sell = アップセル
outcome-cross_sell = クロスセル
outcome-score = スコア
outcome-refuse = 拒否
outcome-fill = フィールドに自動入力
outcome-value = 値
outcome-overwrite = 既存の値を上書き
outcome-decide = 自動で承認・却下
outcome-approver_role = 指定ロールの承認を要求
outcome-approver_user = 指定ユーザーの承認を要求
outcome-notify = 通知を送信
outcome-raise = イベントを発行
outcome-facts = イベントのデータ項目
outcome-applies_to-recurring = 定期料金
outcome-applies_to-one_time = 一時料金
outcome-applies_to-usage = 従量料金
outcome-applies_to-all = すべての料金
outcome-period-day = 毎日
outcome-period-week = 毎週
outcome-period-month = 毎月
outcome-period-quarter = 四半期ごと
outcome-period-year = 毎年

## Outcomes, in a sentence

does-eligible =
    { $variant ->
        [yes] 購入可
       *[other] 購入不可
    }
does-percent_off = { $detail }を{ $value }%割引
does-amount_off = { $detail }から{ $value }を割引
does-set_price = { $detail }を{ $value }に設定
does-allowance =
    { $variant ->
        [day] 利用枠を毎日{ $value }{ $detail }追加
        [week] 利用枠を毎週{ $value }{ $detail }追加
        [month] 利用枠を毎月{ $value }{ $detail }追加
        [quarter] 利用枠を四半期ごとに{ $value }{ $detail }追加
        [year] 利用枠を毎年{ $value }{ $detail }追加
       *[other] 利用枠を{ $value }{ $detail }追加
    }
does-requires = { $value }が必須
does-excludes = { $value }との併用は不可
does-only_with = { $value }とのみ併用可
does-substitutes = { $value }の代わりに利用可
does-choose = { $value }の中から{ $detail }選択
does-up_sell = 代わりに{ $value }を提案
does-cross_sell = { $value }の追加を提案
does-refuse = 変更を拒否
does-fill =
    { $variant ->
        [yes] 「{ $value }」を{ $detail }に設定
       *[other] 「{ $value }」が空欄なら{ $detail }を入力
    }
does-decide =
    { $variant ->
        [approve] 申請時に自動で承認
       *[other] 申請時に自動で却下
    }
does-approver_role = ロール「{ $value }」の承認を要求
does-approver_user = { $value }さんの承認を要求
does-notify = 通知「{ $value }」を送信
does-raise =
    { $variant ->
        [yes] イベント「{ $value }」を発行（{ $detail }）
       *[other] イベント「{ $value }」を発行
    }

## Sentences

say-decimal-mark = { "." }
say-date =
    { $year }年{ $month ->
        [m1] 1
        [m2] 2
        [m3] 3
        [m4] 4
        [m5] 5
        [m6] 6
        [m7] 7
        [m8] 8
        [m9] 9
        [m10] 10
        [m11] 11
       *[m12] 12
    }月{ $day }日
say-names-inside = unchanged
say-fact =
    { $group ->
        [offering] オファーの{ $label }
        [item] 対象の{ $label }
        [before] 変更前の{ $label }
       *[other] { $label }
    }
say-quoted = 「{ $text }」
say-and = { $a }と{ $b }
say-or = { $a }または{ $b }
say-none = ［（{ $tests }）に該当しない］
say-yes = 「はい」
say-no = 「いいえ」
say-nothing = なし
say-expression = ［{ $source }］
say-found = { $test }（今回の値：{ $found }）
say-met = 条件{ $test }を満たしています。
say-unmet = 条件{ $test }を満たしていません。
say-catch-all = 決定表に、常に一致する行があります。
say-unconditional = 条件はありません。
say-price =
    { $target ->
        [recurring] 定期料金
        [one_time] 一時料金
        [usage] 従量料金
        [all] すべての料金
        [named] 料金「{ $name }」
       *[other] 料金
    }
say-how-many =
    { $bounds ->
        [exactly] ちょうど{ $min }件
        [min] { $min }件以上
        [max] 最大{ $max }件
       *[other] { $min }～{ $max }件
    }
say-per-unit = 1単位あたり{ $amount }
say-in-currency = { $effect }（{ $currency }建てのみ）
say-with-score = { $effect }（スコア：{ $score }）
say-for-periods = 最初の{ $count }期間は{ $effect }
say-no-effect = 処理なし
say-see-table = 決定表のとおり
say-table-first = 決定表（全{ $count }行）で最初に一致した行を適用
say-table-collect = 決定表（全{ $count }行）で一致した行をすべて適用
say-for = { $names }が対象です。
say-for-all =
    { $kind ->
        [governance] カタログへのすべての変更が対象です。
        [recommendation] すべての顧客が対象です。
       *[other] すべてのオファーが対象です。
    }
say-on-event = イベント「{ $trigger }」の発生時に実行します。
say-if = { $when }を満たす場合：{ $then }。
say-always = すべての場合：{ $then }。
say-only-if = { $when }を満たす場合にのみ購入できます。
say-otherwise = それ以外の場合：{ $then }。

## Words that a pasted table may use

paste-any = すべて, 全て, 任意, 指定なし, 不問
paste-not = 以外, 除く, 除外
paste-under = 未満, より前
paste-over = 超, 超過, より後
paste-from = 以上, 以降
paste-to = から, 〜, ~
words-percent_off = 割引, 割引 percent, 割引率 percent, 値引率, 値引き率, パーセント
words-periods = 期間数, 適用期間, 月数, 適用月数

## Writing a rule

problem-unknown-fact = この種類のルールでは「{ $value }」を参照できません。参照できるデータ項目：{ $known }
problem-unknown-trigger = トリガー「{ $value }」は存在しません。使用できるトリガー：{ $known }
problem-unknown-code = ここで使えるオファー、バンドル、商品に、コードが「{ $value }」のものはありません。
problem-not-a-condition = 条件は、式で指定するか、「all」「any」「none」のブロックと「fact」「op」「values」を持つ比較で指定してください。
problem-too-many-values = この比較に指定できる値は{ $max }個までです。
problem-expression-unexpected = この位置に「{ $value }」は使用できません。
problem-expression-ends-early = 式が途中で終わっています。
problem-expression-one-equals = 比較するには、等号を2つ重ねて == と入力してください。
problem-expression-joiners = 条件は小文字の「and」「or」「not」でつないでください。
problem-expression-needs-brackets = 否定は「not (a < b)」のように括弧を付け、範囲は「x in [18..25]」のように入力してください。
problem-expression-unsupported = ルールでは「{ $value }」を使用できません。
problem-expression-unrepeatable = ルールでは現在時刻や乱数を使用できません。販売日を参照するには「date」を使用してください。
problem-expression-unknown-function = 関数「{ $value }」は存在しません。使用できる関数：{ $known }
problem-expression-arguments = 「{ $value }」には値を{ $count }個指定してください。
problem-expression-wrong-type = ここには{ $wanted }が必要ですが、{ $value }は{ $found }です。
problem-expression-not-comparable = { $found }はこの方法では比較できません。
problem-expression-too-complex = 式が複雑すぎます。演算子は{ $operators }個、括弧は{ $depth }階層までです。決定表の使用をご検討ください。
problem-one-effect = 次のうち1つを選択し、残りは別のルールにしてください：{ $keys }
problem-all-needs-percent = すべての料金に一括で適用できるのは割引率だけです。
problem-outcome-needs = 「{ $key }」も必要です。
problem-value-or-expression = 「value」と「expression」のどちらか一方を指定してください。
problem-eligibility-has-no-outcome = 購入資格ルールに指定できるのは、満たすべき条件だけです。
problem-event-rule-has-no-links = イベントルールの対象はトリガーです。オファーは条件の中で指定してください。
problem-rule-needs-trigger = ルールを実行するトリガーを選択してください。
problem-rule-needs-condition = ルールにまだ条件がありません。購入できる顧客を指定してください。
problem-rule-needs-outcome = ルールの処理を指定してください。
problem-row-needs-outcome = 決定表の{ $row }行目の処理を指定してください。
problem-table-needs-rows = 決定表にまだ行がありません。
problem-paste-unknown-column = この列の内容を選択するか、列を除外してください。
problem-paste-ambiguous-name = 「{ $value }」という名前のオブジェクトが複数あります（{ $objects }）。コードで指定してください。
problem-paste-unclear-currency = 「{ $value }」の通貨を特定できません。通貨コードを記入するか、通貨の列を追加してください。
problem-paste-disagrees = 「{ $value }」は列「{ $key }」の内容と矛盾しています。

## Declarations

problem-bad-declared-name = 「{ $value }」は名前に使用できません。半角英小文字（a～z）、数字、_ を使い、英字で始まる60文字以内の名前にしてください。「and」などの予約語は使用できません。
problem-choices-unused = 選択肢またはタイプの参照を設定できるのはテキストとリストだけです。両方を同時に設定することはできません。
problem-declaration-in-use = この変更を行うと「{ $name }」が動作しなくなります：{ $cause }

## The checker

problem-never-holds = 「{ $rule }」の条件は、ルールの有効期間中に成立することがありません。
problem-nobody-eligible = 「{ $rule }」の条件は成立することがないため、誰も購入できません。
problem-row-never-matches = 「{ $rule }」の{ $row }行目は一致することがありません。
problem-row-unreachable =
    { $count ->
       *[other] 「{ $rule }」の{ $row }行目には到達しません。すべてのケースが先に{ $rows }行目に一致します。
    }
problem-rows-overlap =
    { $count ->
       *[other] 「{ $rule }」の{ $row }行目は{ $rows }行目と重複しています。重複するケースでは{ $rows }行目が優先されます。
    }
problem-rows-add-up =
    { $count ->
       *[other] 「{ $rule }」の{ $row }行目は{ $rows }行目と重複しています。複数の行に一致すると、そのすべてが適用されます。
    }
problem-code-not-in-catalogue = 「{ $rule }」の条件にある「{ $value }」は、カタログに存在しないコードです。
problem-events-may-circle = 次のルールの間でイベントが循環する可能性があります：{ $rules }
problem-impossible-to-sell = 「{ $name }」はどのカートでも販売できません。{ $cause } 関係するルール：{ $rules }
problem-requirement-not-on-sale = 必須の「{ $other }」が販売されていません。
problem-no-choice-works = 次の候補（{ $group }）からどう選択しても、すべてのルールを満たすことはできません。
problem-no-price-to-change = 「{ $rule }」の対象オファーには、指定した種別、名前、通貨の料金がありません。
problem-amount-in-any-currency = 「{ $rule }」の金額には通貨の指定がないため、対象オファーのどの通貨でも同じ数値が使われます。
problem-set-price-is-total = 「{ $rule }」は、数量に応じた料金の合計額を設定します。単価を設定する場合は「単位ごと」を選択してください。
problem-wrong-operation = 「{ $key }」が働くのは次の操作だけですが、いずれも「{ $rule }」の条件で除外されています：{ $operations }
problem-rule-unfinished = 「{ $rule }」は未完成です：{ $cause }
problem-check-incomplete = ケースが多すぎてすべてをチェックできないため、警告が漏れている可能性があります。

## Running a rule

problem-rule-failed = ルール「{ $rule }」でエラーが発生しました：{ $cause }
problem-fact-missing = 必要な「{ $title }」が指定されていません。
problem-division-by-zero = 0で除算しています。
problem-no-result = 数値が大きすぎるか日付が範囲外のため、計算できません。
problem-amount-empty = 「{ $value }」の値が空です。
problem-amount-out-of-range = 「{ $key }」の計算結果（{ $amount }）が範囲外です。
problem-not-valid-yet = 有効期間は{ $date }からです。
problem-no-longer-valid = 有効期間は{ $date }で終了しました。
problem-row-refuses = ルールの決定表の{ $row }行目で購入不可と判定されました。
problem-no-row-matches = 決定表に一致する行がありません。
problem-other-currency = 対象は{ $currency }建ての料金です。
problem-no-such-price = このオファーには対象となる料金がありません。
problem-set-aside-by = 優先される「{ $rule }」とは併用できません。
problem-partly-set-aside-by = 一部の料金または期間では「{ $rule }」が優先されます。
problem-applies-later = 「{ $rule }」の終了後、{ $period }期間目から適用されます。
problem-other-operation = この操作では何も行いません。
problem-event-cycle = 同じイベントが繰り返し発行されます：{ $path }
problem-events-too-deep = イベントの連鎖は{ $max }回までです：{ $path }
problem-too-many-events = 1つのイベントから発行できるイベントは{ $max }件までです。

## Selling

problem-id-or-code = オファーは「id」と「code」のどちらか一方で指定してください。
problem-no-such-offering = コード「{ $value }」のオファーは存在しません。
problem-not-an-offering = 「{ $name }」はオファーではありません。
problem-not-on-sale = ステータスが「{ $state }」のため、販売されていません。
problem-no-price-in = { $currency }建ての料金がありません。
problem-not-in-channel = このチャネルでは販売されていません。
problem-not-for-segment = このセグメントは対象外です。
problem-not-in-place = このエリアでは販売されていません。
problem-may-not-use-drafts = 現在のロールでは下書きを含めることはできません。
problem-unknown-in-catalogue = 「{ $value }」はカタログにありません。
problem-usage-unpriced = 名前または単位が「{ $value }」の料金はありません。
problem-over-limit = 「{ $name }」の顧客あたりの上限は{ $max }件ですが、{ $count }件になります。
problem-cannot-buy = 「{ $name }」は購入できません。{ $cause }
problem-has-it-already = この顧客はすでに利用しています。
problem-not-recommended = 「{ $name }」は除外されました。{ $cause }
problem-requires = 「{ $subject }」には「{ $other }」が必要です。{ $message }（ルール「{ $rule }」）
problem-excludes = 「{ $subject }」は「{ $other }」と併用できません。{ $message }（ルール「{ $rule }」）
problem-substitutes = 「{ $subject }」は「{ $other }」の代替のため、どちらか一方しか利用できません。{ $message }（ルール「{ $rule }」）
problem-only-with = 「{ $subject }」は「{ $other }」と併用できません。併用できるのは{ $allowed }だけです。{ $message }（ルール「{ $rule }」）
problem-choose-more = 「{ $subject }」には候補（{ $group }）のうち{ $limit }件以上が必要ですが、現在は{ $count }件です。{ $message }（ルール「{ $rule }」）
problem-choose-fewer = 「{ $subject }」で選択できるのは候補（{ $group }）のうち{ $limit }件までですが、現在は{ $count }件です。{ $message }（ルール「{ $rule }」）
problem-badly-composed = 「{ $name }」の構成：{ $cause }
problem-sample-not-quoted = { $name }の見積もりを作成できませんでした。{ $cause }
problem-impact-withheld = お使いのロールではオファーまたはその料金を閲覧できないため、顧客の料金は表示されません。

## Governance

problem-rule-says = { $message }（ルール「{ $rule }」）
problem-rule-refuses = この操作はルール「{ $rule }」で禁止されています。
problem-fill-failed = ルールが自動入力する値が正しくありません：{ $cause }
problem-governance-needs-approver = ガバナンスルールを終了できるのは次のロールだけです：{ $roles }
problem-baseline-changed = 「{ $name }」の申請後に別のバージョンが公開されたため、再承認が必要です。{ $cause }
problem-needs-approver = { $who }による承認が必要です。（ルール「{ $rule }」）
