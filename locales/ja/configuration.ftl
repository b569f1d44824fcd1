### Shaping a tenant: its model, roles, workflow, texts and theme.

## Names

event-configuration_update = 構成設定の変更
event-migrate = 新しいモデルバージョンへの移行
any-approver = 任意の承認者
demo-operator = ブロードバンド・モバイル事業者
demo-mobile = ドイツのモバイル事業者
demo-cloud = アラビア語圏のクラウド事業者
kind-text = テキスト
kind-translatable_text = 翻訳可能なテキスト
kind-integer = 整数
kind-decimal = 小数
kind-money = 金額
kind-quantity = 数量
kind-boolean = はい／いいえ
kind-date = 日付
kind-choice = 単一選択
kind-multi_choice = 複数選択
kind-records = 子レコード
kind-prices = 料金
kind-condition = 条件
kind-outcome = 処理
kind-decision_table = 決定表
kind-situation = 顧客と販売状況
part-settings = ワークスペースの設定
part-lifecycle = ライフサイクル
part-workflow = 承認と事業部門限定のロール
part-policies = 承認ポリシー
part-line_roles = 担当の事業部門に限定されるロール
part-navigation = ナビゲーション
part-role_screens = ロール別の画面
part-declarations = 顧客属性とトリガー
part-content_languages = コンテンツの言語
part-languages = 言語
part-messages = テキスト
part-theme = テーマ

## What a version changes

problem-change-type-added = タイプを追加：{ $type }
problem-change-type-removed = タイプを削除：{ $type }
problem-change-type = { $type }：ラベル、既定値、順序、またはチェックリストを変更
problem-change-screen = { $type }：画面を変更
problem-change-field-added = { $type }：フィールド「{ $member }」を追加
problem-change-link-added = { $type }：{ $target }へのリンク「{ $member }」を追加
problem-change-renamed = { $type }：「{ $member }」のキーを{ $from }から{ $to }に変更
problem-change-kind = { $type }：「{ $member }」を「{ $from }」から「{ $to }」に変更
problem-change-limits = { $type }：「{ $member }」の制限または選択肢を変更
problem-change-removed = { $type }：「{ $member }」を削除
problem-change-extracted = { $type }：「{ $member }」の値を{ $target }へのリンクに変換
problem-change-folded = { $type }：リンク「{ $member }」をフィールド「{ $to }」に統合
problem-change-role-added = ロールを追加：{ $role }
problem-change-role-removed = ロールを削除：{ $role }
problem-change-role = ロールを変更：{ $role }
problem-change-action-added = 新しいアクション：{ $action }。
problem-change-action-removed = アクションを削除：{ $action }。
problem-change-action = アクションを変更：{ $action }。
problem-change-part = 変更：{ $part }
problem-change-base = ベースモデル{ $base }のバージョン{ $version }に基づきます。
problem-change-base-left = ベースモデルの使用をやめました。

## Losses and warnings

problem-loss-unconfirmed = データまたはルールが失われるため（計{ $count }件）、何も変更されていません。先に問題を解決するか、失われることを了承してください。
problem-value-lost = { $name }の「{ $member }」から「{ $value }」が失われます。
problem-value-unfit = { $name }の「{ $member }」から「{ $value }」が失われます。{ $cause }
problem-value-taken = より古いオブジェクトに同じ値があるため、{ $name }の「{ $member }」から「{ $value }」が失われます。
problem-object-lost = { $name }はタイプと一緒に削除されます。
problem-rule-broken = { $name }は動作しなくなります。{ $cause }
problem-live-rule-broken = { $name }は動作しなくなるため、一時停止されます。{ $cause }
problem-fact-moved = 参照している{ $value }は、他のタイプには残りますが「{ $type }」からはなくなります。
problem-fact-changed = 「{ $type }」の{ $value }を参照していますが、その値の表記または単位が変わります。
problem-scope-lost = カテゴリを対象にしていますが、「{ $type }」からカテゴリへのリンクがなくなります。
problem-scope-gained = カテゴリを対象とするルールは、「{ $member }」によってそのカテゴリに入るものにも適用されます。
problem-role-in-use = 次のユーザーはロール「{ $role }」を失います：{ $users }
problem-not-convertible = 意味を変えずに変換することはできません。
problem-several-values = 値が複数ありますが、保持できるのは1つだけです。
problem-translation-lost = この翻訳は保存先がなくなります。
problem-nothing-of-that-name = その名前のオブジェクトがないか、複数あります。
problem-required-later = 「{ $member }」は必須ですが、既定値がありません。既存のオブジェクトでは、次回の申請時に入力が必要になります。
problem-hidden-values-listed = 「{ $member }」は一部のロールには非表示です。リンクも非表示のままですが、値から作成されるオブジェクトは、それらのロールでも一覧表示できる可能性があります。
problem-step-short = ステップ「{ $step }」には{ $needed }人の承認が必要ですが、現在承認できるのは{ $count }人です。
problem-step-user-unfit = ステップ「{ $step }」に指定された{ $value }は、承認できるロールを持つユーザーではありません。
problem-text-unused = 「{ $value }」のテキストがありますが、該当するメッセージやラベルはありません。
problem-hint-idle = 「{ $member }」は{ $value }の値を引き継ぎません。存在しないか、このキーがすでに使われています。
problem-shown-if-no-choice = 「{ $member }」が{ $value }のときだけ表示されますが、その選択肢はありません。
problem-replaced-choice-kept = { $value }は引き続き「{ $member }」の選択肢のため、置き換えられません。

## A faulty model

problem-bad-name = 「{ $value }」はキーに使用できません。半角英小文字で始め、a～z、0～9、_ を使って{ $max }文字以内で入力してください。
problem-bad-key = 「{ $value }」はキーとして保存できません。半角のA～Z、a～z、0～9、_、- を使って60文字以内にし、表示する文言はラベルに入力してください。
problem-bad-code-prefix = 半角のA～Z、0～9を使い、10文字以内で入力してください。
problem-name-reserved = 「{ $value }」はクエリまたはルールの予約語です。別のキーを指定してください。
problem-kind-reserved = この種類のフィールドを持てるのは、ルールとシナリオだけです。
problem-member-exists = このタイプにはすでに「{ $value }」があります。
problem-type-fixed = タイプ{ $value }はOfferloomに必要です。代わりにナビゲーションから外すことができます。
problem-member-fixed = この項目は、標準モデルのままの形でOfferloomに必要です。文言の変更や、画面から外すことはできます。
problem-links-fixed = ルール、シナリオ、サンプル顧客にはリンクを追加できません。
problem-from-base = この項目はベースモデルから継承されています。文言の変更と選択肢の追加はできますが、それ以外はベースモデルで変更してください。
problem-one-prices-field = 料金のフィールドは、1つのタイプに1つまでです。
problem-child-not-plain = 子レコードに含められるのは単一の値だけです。料金や別のレコードは含められません。
problem-option-unused = この指定は、フィールドの種類または他のオプションと組み合わせられません。
problem-factor-not-positive = 単位の大きさには0より大きい値を指定してください。
problem-bad-pattern = 「{ $value }」は使用できる正規表現ではありません。
problem-extract-needs-reference = フィールドは参照には変換できますが、構成要素には変換できません。
problem-name-stays-visible = オブジェクトは名前とコードで識別されるため、この項目は非表示にできません。
problem-unknown-member = フィールドまたはリンク「{ $value }」を持つタイプはありません。
problem-unknown-model-version = このモデルバージョンは存在しません。最新は{ $newest }です。
problem-configuration-clash = 編集中に他のユーザーがこの箇所を変更しました。この箇所への変更を破棄して、やり直してください。

## Faulty roles and workflow

problem-admin-fixed = 誰もアクセスできなくなるのを防ぐため、管理者ロールは制限も削除もできません。
problem-grant-needs-read = { $types }を操作するロールには、同じステータスでの閲覧権限も必要です。
problem-role-in-sign-on = ロール{ $value }はシングルサインオンで割り当てられています。先にその設定を変更してください。
problem-transition-forbidden = 「{ $action }」で「{ $from }」から「{ $to }」に進めることはできません。公開できるのは承認されたものだけで、終了したものは元に戻せません。
problem-transition-needed = 「{ $action }」は「{ $from }」から実行できるようにしておく必要があります。
problem-transition-by-system = この操作を実行するのはシステムだけです。
problem-steps-unused = 自動承認ではステップを経由しません。どちらか一方を選択してください。
problem-role-cannot-approve = ライフサイクルでは、ロール{ $value }に承認が許可されていません。

## Faulty texts and themes

problem-message-malformed = メッセージの形式が正しくありません。波括弧を確認してください。
problem-message-names-unknown =
    このメッセージに{ $value }はありません。{ $count ->
        [0] プレースホルダーは使用できません。
       *[other] 使用できるプレースホルダー：{ $known }
    }
problem-bad-colour = 「{ $value }」は色として認識できません。#rrggbbの形式で入力してください。
problem-not-an-image = PNG、JPEG、WebP、SVGのいずれの画像でもありません。
problem-image-too-large = 画像は{ $max } kB以内にしてください。
problem-image-not-inert = このSVGには「{ $value }」が含まれており、スクリプトの実行や外部データの読み込みが行われる可能性があります。プレーンSVGまたはPNGで保存してください。

## Files and base models

problem-no-configuration-files = 構成設定のファイルが含まれていません。
problem-file-unknown = この名前のファイルは構成設定では使われません。
problem-file-missing = ファイル { $value } がありません。
problem-file-misnamed = タイプのファイル名はキーと同じにする必要がありますが、このファイルのキーは「{ $value }」です。
problem-file-not-unicode = 文字コードがUTF-8ではありません。ファイルをUTF-8で保存し直してください。
problem-archive-too-large = アーカイブの内容が{ $max } MBを超えています。
problem-not-an-export = { $file } には他のファイルがあります。新しいフォルダーか、以前のエクスポート先を選択してください。
problem-no-base-update = 保留中のベースモデルの更新はありません。
problem-base-circular = テナントは、自身をベースにすることも、{ $max }階層以上続く継承をベースにすることもできません。
problem-upload-other-model = このカタログとサーバーのテナントには、それぞれ独自の構成設定があります。先に一方をエクスポートして、もう一方に適用してください。

## Refusals under a tenant’s own model and roles

problem-pattern-unmatched = 「{ $value }」は形式 { $pattern } に一致しません。
problem-import-column-left-out = 一致するフィールドがないため、除外します。
problem-import-column-guarded = お使いのロールでは変更できないため、除外します。
problem-link-target-taken = { $name }はすでに別のオブジェクトに属しています。
problem-taken-unseen = 「{ $value }」はすでに使われています。
problem-used-unseen = 閲覧権限のないオブジェクトでまだ使われています。
problem-prices-hidden = 現在のロールでは料金を閲覧できないため、見積もりを取得できません。
problem-governance-needs-all-fields = ガバナンスルールはすべてのフィールドを参照できるため、全フィールドを閲覧できるロールだけが扱えます。
problem-outside-own-lines = { $name }は担当の事業部門の範囲に収まっていません。担当の事業部門：{ $lines }
problem-step-open = ステップ「{ $step }」は{ $who }の承認待ちです。あと{ $count }件の承認が必要です。
problem-signed-already = この申請はすでに承認しています。{ $cause }
problem-nothing-to-delegate = 委任できるのは、承認権限のあるユーザーだけです。
problem-delegate-unfit = { $value }は代理人に指定できません。カタログの業務を担当しているユーザーを選択してください。

## The command line

cli-exported = モデルバージョン{ $version }を { $folder } に書き出しました。
cli-applied = モデルバージョン{ $version }として適用しました。
cli-not-applied = ドライラン：適用中のモデルバージョンは{ $version }のままです。
cli-no-difference = モデルバージョン{ $version }との差分はありません。
cli-objects-affected = 影響を受けるオブジェクト：{ $count }件
cli-objects-created = 作成されるオブジェクト：{ $count }件
cli-losses = 失われる内容（--confirm-loss が必要）：{ $count }件
cli-base-waiting = ベースモデルのバージョンがこのテナントに適合しないか、適用するとデータが失われます。テナントの管理者が「設定」で判断します。
