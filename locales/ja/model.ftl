### Names from the standard model, read by both the core and the UI.

## Types

type-offering = オファー
type-offering-plural = オファー
type-bundle = バンドル
type-bundle-plural = バンドル
type-product = 商品
type-product-plural = 商品
type-resource = リソース
type-resource-plural = リソース
type-category = カテゴリ
type-category-plural = カテゴリ
type-channel = チャネル
type-channel-plural = チャネル
type-market_segment = 市場セグメント
type-market_segment-plural = 市場セグメント
type-place = エリア
type-place-plural = エリア
type-line_of_business = 事業部門
type-line_of_business-plural = 事業部門
type-rule = ルール
type-rule-plural = ルール
type-sample_customer = サンプル顧客
type-sample_customer-plural = サンプル顧客
type-scenario = シナリオ
type-scenario-plural = シナリオ
group-rules = ルール
group-catalogue = カタログ
group-market = 市場

## Fields

field-name = 名前
field-code = コード
field-description = 説明
field-internal_notes = 社内メモ
field-characteristics = 特性
field-value = 値
field-valid_from = 開始日
field-valid_to = 終了日
field-prices = 料金設定
field-commitment_term = 最低利用期間
field-trial = トライアル期間
field-sla = SLA
field-availability_target = 目標稼働率（%）
field-auto_renew = 自動更新
field-payment_methods = 支払方法
field-brand = ブランド
field-max_per_customer = 顧客あたりの上限
field-cost = 原価
field-facing = 提供区分
field-allowance = 利用枠
field-country = 国
field-rule_kind = 種類
field-trigger = トリガー
field-when = 条件
field-then = 処理
field-otherwise = それ以外の場合
field-table = 決定表
field-message = メッセージ
field-priority = 優先度
field-stacking = 他の割引との併用
field-stack_group = 割引グループ
field-enforced = チェックのタイミング
field-situation = 顧客と販売状況
field-basket = カート
field-offering = オファー
field-quantity = 数量
field-eligible = 購入可
field-recurring = 定期料金
field-one_time = 一時料金
field-term = 期間合計
field-basket_valid = カートの内容を販売可能
field-recommended = レコメンド
help-message = ルールが拒否またはレコメンドを行うときに表示されます。
help-priority = 数値が大きいほど優先されます。空欄の場合は0です。
help-stacking = 空欄の場合は他の割引と併用されます。
help-stack_group = 同じグループのルールは、最初の1件だけが適用されます。
help-enforced = 必要なものを別のオファーで補える場合は「カートのみ」を選択してください。
help-basket = 空欄の結果は比較されません。
help-recommended = すべてを表示順に指定します。
help-code = 空欄の場合は自動生成されます。
help-internal_notes = 顧客やカスタマーサポートには表示されません。
help-valid_to = 有効な最後の日です。この日が終わると期限切れになります（UTC）。
help-cost = 自社で毎月かかる費用です。
help-facing = 顧客から見えるものか、ネットワーク内部だけのものかを示します。

## Built-in fields

field-state = ステータス
field-version = バージョン
field-price = 料金
field-currency = 通貨
field-period = 請求周期
field-kind = 料金種別
field-model = 料金モデル
field-updated_at = 更新日時
field-updated_by = 更新者
target-characteristic = 特性として保持
target-ignore = 除外

## Links

link-offerings = オファー
link-bundles = バンドル
link-products = 商品
link-resources = リソース
link-categories = カテゴリ
link-channels = チャネル
link-market_segments = 市場セグメント
link-places = エリア
link-line_of_business = 事業部門
link-parent = 所属先

## Choices

choice-kind-pricing = 料金
choice-kind-eligibility = 購入資格
choice-kind-relationship = 組み合わせ
choice-kind-recommendation = レコメンド
choice-kind-governance = ガバナンス
choice-kind-event = イベント
choice-stacking-stack = 他の割引と併用
choice-stacking-last = 優先度の低い割引を停止
choice-stacking-exclusive = 単独でのみ適用
choice-enforced-always = 構成時とカート
choice-enforced-basket = カートのみ
choice-sla-standard = スタンダード
choice-sla-enhanced = エンハンスト
choice-sla-premium = プレミアム
choice-payment_methods-direct_debit = 口座振替
choice-payment_methods-card = カード
choice-payment_methods-invoice = 請求書払い
choice-payment_methods-prepaid = プリペイド
choice-facing-customer = 顧客向け
choice-facing-resource = リソース向け

## Units. Each takes $count.

unit-day =
    { $count ->
       *[other] 日
    }
unit-month =
    { $count ->
       *[other] か月
    }
unit-year =
    { $count ->
       *[other] 年
    }
unit-MB = MB
unit-GB = GB
unit-TB = TB
unit-minute =
    { $count ->
       *[other] 分
    }
unit-message =
    { $count ->
       *[other] 通
    }
unit-mbps = Mbps
unit-item =
    { $count ->
       *[other] 個
    }

## Sections

section-basics = 基本情報
section-composition = 構成
section-prices = 料金
section-terms = 契約条件
section-characteristics = 特性
section-market = 市場
section-validity = 有効期間
section-rule = ルール
section-situation = 顧客と販売状況
section-expected = 期待する結果
section-internal = 社内情報

## Completeness

check-price = 料金
check-bundle-or-product = バンドルまたは商品
check-product = 商品
check-resource = リソース
check-description = 説明
check-category = カテゴリ
check-channel = 販売チャネル
check-rule_kind = ルールの種類
check-facing = 提供区分

## States

state-in_progress = 作成中
state-pending_approval = 承認待ち
state-approved = 承認済み
state-rejected = 却下済み
state-cancelled = 中止済み
state-inactive = 非公開
state-validate_for_launch = 公開前検証中
state-active = 公開中
state-suspended = 一時停止中
state-retired = 提供終了
state-expired = 期限切れ
state-archived = アーカイブ済み
state-scheduled = 公開予約済み
state-rolled_back = ロールバック済み

## Actions

action-submit = 承認申請
action-withdraw = 取り下げ
action-approve = 承認
action-reject = 却下
action-rework = 再編集
action-cancel = 完全に中止
action-resubmit = 再申請
action-deactivate = 非公開に設定
action-validate = 公開前検証
action-launch = 公開
action-suspend = 一時停止
action-retire = 提供終了
action-expire = 期限切れに設定
action-reinstate = 再開
action-archive = アーカイブ
action-clone = 新バージョンとして複製
action-unschedule = 予約を取り消し
action-roll_back = ロールバック

## Audit trail

event-create = 作成
event-update = 編集
event-new_version = 新バージョン作成
event-clone = 複製
event-delete = 削除
event-submit = 申請完了
event-withdraw = 取り下げ完了
event-approve = 承認完了
event-sign_off = 承認（他の承認者の承認待ち）
event-reject = 却下完了
event-rework = 再編集開始
event-cancel = 中止完了
event-resubmit = 再申請完了
event-deactivate = 非公開に変更
event-validate = 公開前検証開始
event-launch = 公開開始
event-schedule = 公開予約
event-unschedule = 公開予約の取り消し
event-launch_failed = 公開の失敗
event-suspend = 一時停止
event-reinstate = 公開再開
event-return_held = 再開保留
event-retire = 提供終了
event-expire = 期限切れ
event-expiry_held = 期限切れ保留
event-archive = アーカイブ完了
event-join_release = リリースに追加
event-leave_release = リリースから除外
event-comment = コメント
event-comment_resolve = コメントを解決
event-comment_reopen = コメントを再開
event-release_create = リリースを作成
event-release_update = リリースを編集
event-release_submit = リリースを申請
event-release_withdraw = リリースを取り下げ
event-release_approve = リリースを承認
event-release_sign_off = リリースを承認（他の承認者の承認待ち）
event-release_reject = リリースを却下
event-release_rework = リリースを再編集
event-release_schedule = リリースの公開予約
event-release_unschedule = リリースの公開予約の取り消し
event-release_launch = リリースを公開
event-release_launch_failed = リリースの公開に失敗
event-release_roll_back = リリースをロールバック
event-release_cancel = リリースを中止
event-user_create = ユーザー追加
event-user_update = ユーザー変更
event-token_create = APIトークン作成
event-token_revoke = トークン無効化
event-password_set = パスワード設定
event-upload = カタログのアップロード
event-declarations_update = 顧客属性またはトリガーの変更
event-settings_update = 設定変更

## Roles

role-admin = 管理者
role-product_manager = プロダクトマネージャー
role-approver = 承認者
role-lob_owner = 事業部門責任者
role-network_ops = ネットワーク運用
role-order_management = 受注管理
role-customer_care = カスタマーサポート
role-self_care = セルフサービス
role-billing = 請求管理
