### Drafts of the configuration, and the model editor.

ui-draft-unapplied = 未適用の変更あり
ui-draft-behind = 編集を始めた後に、別の変更が適用されました。その変更は保持され、この変更を適用または破棄するとここに表示されます。
ui-draft-discard = 変更を破棄
ui-draft-discard-text = このエディターでの変更を破棄します。適用中の内容は変わりません。
ui-draft-review = 変更をレビュー
ui-draft-apply = 適用
ui-draft-applied = モデルバージョン{ $version }として適用しました
ui-draft-confirm-loss = これらが失われることを了承する
ui-draft-comment = 理由（履歴に残ります）

ui-settings-model = モデル
ui-settings-screens = 画面
ui-settings-workflow = ワークフロー
ui-settings-languages = 言語
ui-settings-theme = テーマ
ui-settings-versions = バージョンとファイル
ui-settings-group-people = メンバー
ui-settings-group-catalogue = カタログ
ui-settings-group-appearance = 外観
ui-settings-group-system = システム

## The review

ui-draft-report = 適用した場合の影響
ui-draft-nothing = 適用中のバージョンとの差分はありません。
ui-draft-changes = 変更内容
ui-draft-objects-untouched = 既存のオブジェクトは変更されません。
ui-draft-affected = 影響を受けるオブジェクト
ui-draft-objects = オブジェクト{ $count }件
ui-draft-created = 新しいオブジェクト
ui-draft-losses = 失われる内容
ui-draft-losses-text = 失われた値は各オブジェクトの履歴で確認できますが、以前のバージョンに戻しても復元されません。
ui-draft-more = …ほか{ $count }件
ui-draft-refused = この内容は適用できません。何も変更されていません。
ui-draft-file-line = { $file }、{ $line }行目
ui-draft-item = { $number }番目
ui-draft-problems = 修正が必要な問題{ $count }件

## Versions and files

ui-versions-history = バージョン
ui-versions-version = バージョン{ $version }
ui-versions-in-force = 適用中
ui-versions-first = このカタログの最初の構成設定です。
ui-versions-unrecorded = 変更内容は記録されていません。
ui-versions-all-changes = { $count }件の変更をすべて表示
ui-versions-older = 以前のバージョンを表示
ui-versions-go-back = 戻す…
ui-versions-go-back-to = バージョン{ $version }に戻す
ui-versions-go-back-text = 当時のモデル、画面、ロール、ワークフロー、テキスト、テーマ、設定が新バージョンになります。
ui-versions-export-one = バージョン{ $version }をエクスポート
ui-versions-files = ファイル
ui-versions-export = ZIPでエクスポート
ui-versions-export-text = 構成設定全体を読みやすいファイルとして書き出します。Gitでの管理や、別のテナントへの適用に使えます。カタログの内容とユーザーは含まれません。
ui-versions-exported = 「{ $file }」としてエクスポートしました
ui-versions-apply-files = ZIPまたはファイルを適用…
ui-versions-apply-folder = フォルダーを適用…
ui-versions-apply-text = ファイルによる変更内容は、適用前に確認できます。
ui-versions-apply-title = ファイルを適用
ui-versions-unreadable = ファイルを読み込めませんでした。もう一度選択してください。
ui-versions-base = ベースモデル
ui-versions-base-none = このテナントは独自のモデルを使用しています。サーバーの運用者は、ベースモデルを共有するテナントを作成できます。
ui-versions-base-follows = このテナントは「{ $tenant }」をベースとし、そのバージョン{ $version }を使用しています。何も失われない更新は自動で反映されます。
ui-versions-base-waiting = ベースモデルのバージョン{ $version }は、データが失われるか、このテナントに適合しないため、保留されています。
ui-versions-base-review = 更新をレビュー
ui-versions-base-accept = 更新を適用
ui-versions-base-decline = 更新を見送る
ui-versions-base-decline-text = このテナントは現状のままとなり、更新で削除されるはずだったものはテナント独自の項目になります。今後の更新は引き続き届きます。
ui-versions-base-declined = 更新を見送りました

## History and conflicts

ui-history-on-behalf = { $name }さんの代理
ui-history-model-version = モデルバージョン{ $version }
ui-history-read = 閲覧
ui-history-former = 現在のモデルにない項目
ui-history-former-text = このリビジョンの保存時には、以下の値がありました。
ui-history-gone-object = 現在は利用不可
ui-history-model-only = この時点でモデルが変更されました。変更前の値は、前のリビジョンで確認できます。
ui-conflict-lost = 現在のモデルにない項目
ui-conflict-lost-text = この変更には、その後に削除されたフィールドまたはリンクが含まれています。必要な内容をコピーしてから、除外してください。

## The model

ui-model-overview = タイプとリンク
ui-model-overview-text = タイプを開くと、フィールドとリンクを変更できます。
ui-model-all-types = すべてのタイプ
ui-model-show-aids = ルールとシナリオを表示
ui-model-diagram = モデルの図
ui-model-legend = n:1 多対一・1:n 一対多・n:n 多対多
ui-model-link-spoken = { $link }は{ $target }へのリンクです：{ $details }。
ui-model-field-count = フィールド{ $count }件
ui-model-new = 新規
ui-model-changed = 変更あり
ui-model-has-problems = 問題あり
ui-model-restore = 復元
ui-model-restore-name = 「{ $name }」を復元
ui-model-actions = 「{ $name }」の操作
ui-model-remove = 削除
ui-model-move-up = 上へ移動
ui-model-move-down = 下へ移動
ui-model-preview = フォームのプレビュー
ui-model-preview-text = 自由にお試しください。ここに入力した内容は保存されません。
ui-model-label = ラベル
ui-model-label-missing = ラベルを入力してください。
ui-model-label-taken = 「{ $label }」はすでにあります。
ui-model-key = キー
ui-model-key-help = API、インポート、式で使われる名前です。
ui-model-key-bad = 半角英小文字で始め、a～z、0～9、_ を使って40文字以内で入力してください。
ui-model-key-taken = このキーは使用済みか、予約されています。
ui-model-lock-fixed = この項目は、このままの形でOfferloomに必要です。文言の変更や、「画面」で非表示にすることはできます。
ui-model-lock-base = この項目はベースモデルから継承されています。文言の変更と選択肢の追加はできますが、それ以外はベースモデルで変更してください。
ui-model-locked-fixed = Offerloomに必要
ui-model-locked-base = ベースモデルから継承

## Types

ui-model-type-add = タイプを追加
ui-model-type-edit = タイプを編集
ui-model-type-remove = タイプを削除
ui-model-type-remove-text = このタイプのオブジェクトと、このタイプへのリンクが削除されます。失われる内容は、適用前のレビューで確認できます。
ui-model-type-lock-fixed = このタイプはOfferloomに必要なため、削除できません。「画面」でナビゲーションから外すことはできます。
ui-model-type-lock-base = このタイプはベースモデルから継承されているため、ベースモデルでのみ削除できます。
ui-model-type-label = 名前（単数）
ui-model-type-plural = 名前（複数）
ui-model-type-prefix = コードの接頭辞
ui-model-type-prefix-help = 自動生成されるコードの先頭に付きます。
ui-model-type-prefix-bad = 半角のA～Z、0～9を使い、10文字以内で入力してください。
ui-model-type-group = ナビゲーションのグループ
ui-model-type-icon = アイコン
ui-model-type-starts = 名前、コード、説明が最初から用意され、リスト、検索、ライフサイクル、インポート、APIをすぐに使えます。

## Fields

ui-model-fields = フィールド
ui-model-field-add = フィールドを追加
ui-model-column-add = 列を追加
ui-model-column-add-to = 「{ $name }」に列を追加
ui-model-kind = 種類
ui-model-kind-change = 種類を変更…
ui-model-kind-converts = 既存の値は「{ $from }」から変換されます。変換できない値は、すべてレビューに表示されます。
ui-model-kind-was = 変更前：{ $from }
ui-model-records-help = 各オブジェクト内の小さな表です。列はフィールドのリストで追加します。最初の列で行を識別します。
ui-model-help = ヘルプテキスト
ui-model-required = 必須
ui-model-unique = 重複不可
ui-model-multiline = 複数行
ui-model-unlimited = 無制限を許可
ui-model-min = 最小値
ui-model-max = 最大値
ui-model-at-least = 最小 { $limit }
ui-model-at-most = 最大 { $limit }
ui-model-range-bad = 最大値が最小値を下回っています。
ui-model-not-before = 下限とする日付
ui-model-pattern = パターン
ui-model-pattern-help = テキスト全体に一致する正規表現です（例：{ $example }）。
ui-model-pattern-try = パターンを試す
ui-model-pattern-fits = 一致します。
ui-model-pattern-fails = 一致しません。
ui-model-pattern-unread = このパターンは未完成か、ここでは試せません。レビュー時にチェックされます。
ui-model-default = 既定値
ui-model-default-help = 新しいオブジェクトの初期値です。既存のオブジェクトには、フィールドを追加したとき、または必須にしたときに設定されます。
ui-model-choices = 選択肢
ui-model-choices-help = Enterキーで次の選択肢を追加できます。表計算ソフトの列を貼り付けることもできます。
ui-model-choice = 選択肢{ $number }
ui-model-choice-add = 選択肢を追加
ui-model-choices-missing = 1つ以上追加してください。
ui-model-replaces = 選択肢にない値
ui-model-replaces-partial = 先頭の一部のオブジェクトにある値だけを表示しています。その他の値はレビューに表示されます。
ui-model-replace-by = 「{ $value }」の置換先
ui-model-replace-none = なし（値は失われます）
ui-model-replaces-adopt = 選択肢に追加
ui-model-units = 単位
ui-model-units-help = 大きさには、最小単位の何倍かを指定します（例：MBは1、GBは1000）。
ui-model-unit = 単位{ $number }
ui-model-unit-size = 単位{ $number }の大きさ
ui-model-unit-add = 単位を追加
ui-model-unit-size-bad = 大きさには、すべて0より大きい値を指定してください。

## Links

ui-model-links = リンク
ui-model-links-none = このタイプからのリンクはありません。
ui-model-links-fixed = ルール、シナリオ、サンプル顧客にはリンクを追加できません。
ui-model-links-incoming = リンク元：
ui-model-link-add = リンクを追加
ui-model-link-target = リンク先
ui-model-link-kind = リンクの種類
ui-model-link-reference = 参照
ui-model-link-reference-help = オファーがカテゴリを指すように、バージョンを問わずオブジェクトを指します。
ui-model-link-part = 構成要素
ui-model-link-part-help = 特定のバージョンを組み込みます。そのバージョンは全体と一緒に承認、公開されます。
ui-model-link-count = オブジェクトあたりのリンク数
ui-model-count-any = 制限なし
ui-model-count-some = 1件以上
ui-model-count-optional = 1件まで
ui-model-count-one = 必ず1件
ui-model-count-help = 下限はオブジェクトの申請時にチェックされます。
ui-model-exclusive = 共有不可
ui-model-exclusive-help = 複数のオブジェクトから同じものにリンクすることはできません。
ui-model-link-restarts = リンク先や種類を変更すると、オブジェクトの既存のリンクは失われます。

## Changes that keep the data

ui-model-rename = 名前を変更…
ui-model-rename-title = 「{ $name }」の名前を変更
ui-model-rename-text = 値は保持されます。画面、ロール、ルールには新しいキーが反映され、以前のモデルバージョンを指定しているシステムも引き続き動作します。
ui-model-renamed = 変更前のキー：{ $key }
ui-model-apply-first = 先に下書きを適用してください。
ui-model-extract = リンク先のタイプに変換…
ui-model-extract-title = 「{ $name }」をリンク先のタイプに変換
ui-model-extract-text = 異なる値ごとにオブジェクトを作成します（同じ名前のものがある場合を除く）。元のオブジェクトは該当するものにリンクされ、フィールドは削除されます。
ui-model-extract-target = 値の変換先
ui-model-extract-new-type = 新しいタイプ
ui-model-extract-link = リンク
ui-model-extract-new-link = 新しいリンク
ui-model-extract-link-label = リンクのラベル
ui-model-extract-several = 1つのオブジェクトに複数のリンクを許可
ui-model-extract-split = 区切り文字
ui-model-extract-split-help = カンマなど、フィールド内の複数の名前を区切る文字です。名前が1つだけの場合は空欄のままにしてください。
ui-model-extracted = リンク「{ $name }」に変換
ui-model-filled-from = 「{ $name }」から値を設定
ui-model-fold = フィールドに統合…
ui-model-fold-title = 「{ $name }」をフィールドに統合
ui-model-fold-text = これらの値が、リンク先から各オブジェクトにコピーされます。
ui-model-fold-several = リンク先が複数ある場合は、それぞれの値がまとめて列挙されます。
ui-model-fold-fields = コピーする値
ui-model-fold-keep = リンクも残す
ui-model-folded = フィールドに統合

## The checklist

ui-model-checklist = チェックリスト
ui-model-checklist-text = 必須項目のほかに、申請前に作成者へ確認を促す項目です。
ui-model-check-add = 項目を追加
ui-model-check-any-of = 次のいずれかに値があれば完了
ui-model-check-none = 1つ以上選択してください。
ui-model-check-needed = 未完了では申請不可
ui-model-check-hint = ヒント

## Icons

ui-model-icon-box = 箱
ui-model-icon-boxes = 複数の箱
ui-model-icon-package = パッケージ
ui-model-icon-tag = タグ
ui-model-icon-tags = 複数のタグ
ui-model-icon-store = 店舗
ui-model-icon-shopping_cart = カート
ui-model-icon-gift = ギフト
ui-model-icon-ticket = チケット
ui-model-icon-badge_percent = 割引
ui-model-icon-credit_card = クレジットカード
ui-model-icon-wallet = 財布
ui-model-icon-briefcase = かばん
ui-model-icon-building_2 = ビル
ui-model-icon-factory = 工場
ui-model-icon-truck = トラック
ui-model-icon-wrench = スパナ
ui-model-icon-smartphone = スマートフォン
ui-model-icon-laptop = ノートPC
ui-model-icon-tv = テレビ
ui-model-icon-router = ルーター
ui-model-icon-wifi = Wi-Fi
ui-model-icon-radio_tower = 電波塔
ui-model-icon-cable = ケーブル
ui-model-icon-server = サーバー
ui-model-icon-database = データベース
ui-model-icon-cloud = クラウド
ui-model-icon-cpu = プロセッサー
ui-model-icon-globe = 地球
ui-model-icon-map_pin = 地図のピン
ui-model-icon-zap = 稲妻
ui-model-icon-shield = 盾
ui-model-icon-file_text = 文書
ui-model-icon-folder_tree = フォルダー
ui-model-icon-calendar = カレンダー
ui-model-icon-scale = 天秤
ui-model-icon-flask_conical = フラスコ
ui-model-icon-headset = ヘッドセット
ui-model-icon-user_round = 人物
ui-model-icon-users = グループ
