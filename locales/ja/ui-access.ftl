## Roles

ui-access-add = ロールを追加
ui-access-name = 名前
ui-access-name-taken = この名前はすでに使われています。
ui-access-name-long = 名前を短くしてください。
ui-access-start-with = 最初の権限
ui-access-blank = 権限なし
ui-access-copy-of = 「{ $role }」のコピー
ui-access-copy = コピー
ui-access-rename = 名前を変更
ui-access-rename-title = 「{ $role }」の名前を変更
ui-access-remove = 削除
ui-access-remove-title = ロール「{ $role }」を削除しますか？
ui-access-remove-unheld = このロールを持つユーザーはいません。
ui-access-remove-holders = 変更を適用すると、次のユーザーはこのロールを失います：{ $names }
ui-access-remove-locks = 他のロールを持たない次のユーザーは、アクセスできなくなります：{ $names }
ui-access-remove-actions = 他に実行できるロールがない次の操作は、管理者に引き継がれます：{ $actions }
ui-access-remove-steps = 次の承認ステップがこのロールを使用しています：{ $steps }。先に「ワークフロー」で変更してください。
ui-access-back = すべてのロール
ui-access-fixed = 固定
ui-access-new = 新規
ui-access-changed = 変更あり
ui-access-admin-fixed = 誰もアクセスできなくなるのを防ぐため、このロールの権限は制限できません。権限を絞ったロールが必要な場合は、コピーしてください。
ui-access-parts = ロールの権限
ui-access-nothing = 権限はまだありません。まず閲覧できる範囲を設定してください。

## A role’s types and states

ui-access-types = タイプとステータス
ui-access-type = タイプ
ui-access-matrix-help = セルごとに、すべてのステータスで許可するか、一部で許可するか、許可しないかを指定します。他の権限を付与すると、閲覧も許可されます。
ui-access-all-types = すべてのタイプ
ui-access-all-except = { $types }を除くすべてのタイプ
ui-access-later = 今後追加されるタイプ
ui-access-only-states =
    { $count ->
       *[other] ステータスが{ $states }の場合のみ
    }
ui-access-cell = { $type }：{ $operation }
ui-access-chosen-states = または次のステータスのみ
ui-access-extent-all = 全ステータス
ui-access-extent-none = 不可
ui-access-extent-mixed = 混在
ui-access-extent-some = { $count }種類
ui-access-operation-read = 閲覧
ui-access-operation-history = 履歴
ui-access-operation-create = 作成
ui-access-operation-update = 編集
ui-access-operation-delete = 削除
ui-access-operation-transition = ステータス変更
ui-access-about-read = オブジェクトを検索して開けます。ここで外したステータスは、行全体から外れます。
ui-access-about-history = 誰が何を変更したかの確認と、申請のレビューができます。
ui-access-about-create = 作成、インポート、複製ができます。新しいオブジェクトは「作成中」から始まるため、このステータスでの許可が必要です。
ui-access-about-update = 下書きを変更できます。他のステータスで編集すると、新バージョンが作成されます。
ui-access-about-delete = 下書きを完全に削除できます。
ui-access-about-transition = 「操作」でチェックした操作を使って、オブジェクトをこれらのステータスから先に進められます。

## A role’s fields, actions and powers

ui-access-members = フィールドとリンク
ui-access-members-help = 非表示の項目は、検索、履歴、エクスポート、APIからも除外されます。名前とコードは常に表示されます。
ui-access-members-unwritten = このロールはこのタイプを作成も編集もできないため、表示される項目の閲覧だけができます。
ui-access-no-types = このロールが閲覧できるタイプはまだありません
ui-access-no-types-text = 「タイプとステータス」で閲覧を許可すると、そのタイプのフィールドがここに表示されます。
ui-access-type-limited = { $type }（制限{ $count }件）
ui-access-link = リンク
ui-access-right-editable = 編集可
ui-access-visible = 表示
ui-access-right-read_only = 読み取り専用
ui-access-right-hidden = 非表示
ui-access-everywhere = すべてのタイプに適用
ui-access-everywhere-for = すべてのタイプに適用：{ $member }
ui-access-member-of = { $member }（{ $type }）
ui-access-required-limited = 必須項目のため、他のユーザーが入力する必要があります。
ui-access-no-governance = ガバナンスルールはどのフィールドでも引用できるため、非表示のフィールドがあるロールには表示されません。
ui-access-actions = 操作
ui-access-actions-help = 操作を実行できるのは、このロールに「ステータス変更」の権限もあるタイプとステータスに限られます。
ui-access-action-idle = まだ効果がありません。この操作の開始ステータスで、このロールに「ステータス変更」の権限がありません。
ui-access-action-blind = レビューを開くには、承認待ちのオブジェクトに対する「履歴」の権限も必要です。
ui-access-powers = 特別な権限
ui-access-powers-and-limits = 特別な権限と制限
ui-access-power-administer = ワークスペースの管理
ui-access-power-administer-help = ユーザー、トークン、ロールを含むすべての設定を管理できます。この権限があれば、他のあらゆる権限を自分に付与できます。
ui-access-power-audit = 監査ログの閲覧
ui-access-power-audit-help = ワークスペース全体で、誰が、いつ、何を行ったかを確認できます。
ui-access-line-bound = ユーザーの担当事業部門に限定
ui-access-line-bound-help = 変更と承認は、「ユーザー」で割り当てられた事業部門内に限られます。閲覧は制限されません。事業部門が割り当てられていないユーザーも制限されません。
ui-access-line-bound-summary = 変更と承認は担当の事業部門内のみ

## A user’s lines of business

ui-lines = 事業部門
ui-lines-unknown = 存在しないか閲覧できない事業部門
ui-lines-none-yet = カタログに事業部門はまだありません。
ui-lines-unlimited = 事業部門を選択しない場合、このユーザーは制限されず、すべての事業部門で作業できます。
ui-lines-limited = このユーザーはすべての事業部門を閲覧できますが、変更と承認は選択した事業部門に限られます。制限されるロール：{ $roles }
ui-lines-other-roles = 他のロールで許可された操作は制限されません。
ui-lines-only = 担当範囲：{ $lines }
ui-lines-all = 事業部門の制限なし

## Delegation

ui-delegation-start = 委任…
ui-delegation-own-title = 自分の承認を委任
ui-delegation-of = { $name }さんの承認を委任
ui-delegation-help = 代理人は承認者の権限で承認と却下を行います。閲覧できる範囲は広がらず、再委任もできません。承認者本人も引き続き判断できます。
ui-delegation-colleague = 代理人
ui-delegation-choose = ユーザーを選択
ui-delegation-first = 開始日
ui-delegation-first-help = 空欄の場合は今すぐ開始します。
ui-delegation-last = 終了日
ui-delegation-last-help = 空欄の場合は無期限です。
ui-delegation-confirm = 委任
ui-delegation-end = 委任を終了
ui-delegation-saved = 承認を{ $name }さんに委任しました
ui-delegation-ended = 委任を終了しました
ui-delegation-notice = 自分の承認を{ $name }さんに委任しています。
ui-delegation-to = 承認は{ $name }さんに委任されています。
ui-delegation-open = 委任を終了するまで有効です。
ui-delegation-from = { $first }から有効です。
ui-delegation-until = { $last }まで有効です。
ui-delegation-between = { $first }から{ $last }まで有効です。
ui-delegation-standing-in = 次のユーザーの代理を務めています：{ $names }

## The lifecycle

ui-flow-parts = ワークフローの設定項目
ui-flow-lifecycle = ライフサイクル
ui-flow-diagram = ライフサイクルの図
ui-flow-help = 矢印を選択すると、その操作を変更できます。破線の矢印は自動で実行されます。選べるのは、ライフサイクルの安全性を保つ矢印だけです。公開できるのは承認されたものだけ、編集できるのは下書きだけで、終了したものは誰も元に戻せません。
ui-flow-arrow = { $action }：{ $from }から{ $to }へ
ui-flow-unused = 未使用
ui-flow-selected = 選択中の操作
ui-flow-action = 操作
ui-flow-left-out = { $action }（未使用）
ui-flow-to = 実行後のステータス
ui-flow-exists = この操作を使用
ui-flow-needs-reason = 理由の入力が必要
ui-flow-from = 開始ステータス
ui-flow-roles = 実行できるロール
ui-flow-absent = この操作はライフサイクルに含まれていません。有効にすると、ステータスとロールを選択できます。
ui-flow-always-from = どのライフサイクルでも、この操作は次のステータスから実行できる必要があります：{ $states }
ui-flow-last-state = 操作には開始ステータスが必要です。この操作が不要な場合は、無効にしてください。
ui-flow-last-role = この操作を実行できるロールは他にありません。
ui-flow-role-in-steps = このロールは次の承認ステップで指定されています：{ $steps }
ui-flow-locked = { $role }：{ $why }
ui-flow-idle = 次のロールは、これらのステータスで「ステータス変更」の権限がないため、効果がありません：{ $roles }。「ロール」で権限を付与してください。
ui-flow-system-expire = この操作はロールでは実行しません。オブジェクトの終了日を過ぎると自動で実行されます。
ui-flow-system-reinstate = この操作はロールでは実行しません。別のオブジェクトに連動して販売が止まったものを、そのオブジェクトの再公開時に再開します。
ui-flow-strict-links = このワークスペースではリンクを公開中の構成要素に制限しているため、この操作が必要です。

## Approval policies

ui-policy-all = 承認ポリシー
ui-policy-help = タイプごとに、最初に該当するポリシーが適用されます。変更は、すでに承認待ちの申請にも反映されます。
ui-policy-add = ポリシーを追加
ui-policy-remove = ポリシー「{ $name }」を削除
ui-policy-move-up = 「{ $name }」を上へ移動
ui-policy-move-down = 「{ $name }」を下へ移動
ui-policy-untitled = 新しいポリシー
ui-policy-rest = その他すべてのタイプ
ui-policy-plain = ポリシーがない場合は、1人の承認で完了します。
ui-policy-types = 適用対象
ui-policy-chosen-types = 選択したタイプ
ui-policy-no-types = タイプを1つ以上選択してください。選択しないと、このポリシーは適用されません。
ui-policy-idle = すべてのタイプが上位のポリシーの対象になっているため、このポリシーは適用されません。
ui-policy-taken = 次のタイプは、すでに上位のポリシーの対象です：{ $types }
ui-policy-approve = 自動で承認
ui-policy-approve-help = ルールが承認者を求める場合を除き、申請は直ちに承認されます。
ui-policy-approve-or-steps = ポリシーには、ステップと自動承認のどちらか一方だけを設定できます。
ui-policy-launch = 自動で公開
ui-policy-launch-help = 承認されたものは直ちに公開されます。
ui-policy-unseen = 両方を有効にすると、申請されたものは誰の確認も受けずに公開されます。
ui-policy-flow = 公開までの流れ
ui-policy-flow-step = { $step }：{ $count }人中{ $needed }人
ui-policy-flow-one = 1人が承認
ui-policy-flow-auto-approval = 自動承認
ui-policy-flow-launch = 手動公開
ui-policy-flow-auto-launch = 自動公開
ui-policy-steps = ステップ（実行順）
ui-policy-no-steps = ステップがない場合は、任意の承認者1人の承認で完了します。
ui-policy-step-add = ステップを追加
ui-policy-step-edit = ステップ「{ $name }」を編集
ui-policy-step-keep = ステップを更新
ui-policy-step-example = 例：マーケティング、財務
ui-policy-step-roles = 次のいずれかのロールを持つユーザー
ui-policy-step-people = および次のユーザー
ui-policy-step-who-help = 承認権限のあるロールとユーザーだけが表示されます。何も選択しない場合は、どの承認者でも承認できます。
ui-policy-step-needed = 必要な承認数
ui-policy-step-needed-help = 現在承認できるユーザーのうち、必要な人数です。同じユーザーの承認は、全ステップを通じて1回だけ数えます。
ui-policy-step-short = 承認できるユーザーが足りないため、申請がこのステップで止まってしまいます。
ui-policy-steps-short = 1人は1回しか数えられないため、次のステップすべてを承認できる人数が足りず、申請が止まります：{ $steps }
ui-policy-step-skippable = ルールによるスキップを許可
ui-policy-step-skippable-help = ガバナンスルールが申請を承認できるのは、すべてのステップがスキップ可能な場合だけです。

## Approving in steps

ui-signing-steps = 承認ステップ
ui-signing-afterwards = この承認の後も必要な承認
ui-signing-awaits = 承認待ち：{ $step }
ui-signing-status-done = 完了
ui-signing-status-open = 承認待ち
ui-signing-status-later = 未着手
ui-signing-count = { $given } / { $needed }
ui-signing-anyone = 任意の承認者
ui-signing-missing = { $count }件の承認が必要です。承認者：{ $who }
ui-signing-given-for = { $name }さんが{ $principal }さんの代理で承認（{ $when }）
ui-signing-in-place-of = { $name }さんの代理として判断します。
ui-signing-will-approve = 承認者は不要で、自動で承認されます。
ui-signing-will-launch = 承認されると、直ちに公開されます。
ui-after-approved = 「{ $name }」を申請し、自動で承認されました。
ui-after-straight-through = 「{ $name }」は自動で承認、公開されました。
ui-after-launched = 「{ $name }」は承認され、自動で公開されました。
ui-after-launch-coming = 「{ $name }」は承認されました。承認がサーバーに届きしだい公開されます。
ui-after-launch-failed = 「{ $name }」は承認されましたが、自動公開に失敗しました。
ui-after-left-pending = 「{ $name }」を申請しました。自動では承認できなかったため、承認者の承認待ちです。
