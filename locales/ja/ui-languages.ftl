## A tenant's languages

ui-language-automatic = 自動
ui-languages-offered = 提供する言語
ui-languages-default = アプリの言語
ui-languages-default-help = 言語を選んでいないユーザーに使われます。
ui-languages-of-system = ユーザーのシステムに合わせる
ui-languages-source = 原文の言語
ui-languages-source-help = 名前、説明、独自のラベルを入力する言語です。変更しても翻訳は行われません。
ui-languages-source-changed = 既存の名前とラベルはそのまま残り、{ $language }として扱われます。翻訳には置き換わりません。
ui-languages-content = カタログを翻訳
ui-languages-content-only = カタログのみ
ui-languages-typed = 原文
ui-languages-translate-into = カタログを{ $language }に翻訳する
ui-languages-add = 言語を追加
ui-languages-remove-texts = この言語の独自の文言{ $count }件も削除されます。
ui-languages-model-written = 組み込みの6言語は言語モデルが作成したものです。どの文言も書き換えられます。
ui-languages-tag = 言語コード
ui-languages-tag-help = 例：オランダ語はnl、スイスのドイツ語はde-CH。足りない文言は最も近い組み込みの言語から補われます。
ui-languages-tag-malformed = コードは英字2～3文字です。pt-BRのように地域も付けられます。
ui-languages-tag-taken = この言語はすでに提供されています。
ui-languages-name = その言語での名称
ui-languages-right-to-left = 右から左に書く

## A tenant's own texts

ui-texts = アプリの文言
ui-texts-complete = 完了
ui-texts-missing = 未翻訳{ $count }件
ui-texts-none-missing = 未翻訳はありません
ui-texts-show = 表示する文言
ui-texts-show-all = すべての文言
ui-texts-show-labels = 独自のラベル
ui-texts-show-missing = 未翻訳のみ
ui-texts-show-own = 書き換え・翻訳済み
ui-texts-search = 文言を検索
ui-texts-help = 入力した文言は、この言語を使うすべてのユーザーで標準の文言に置き換わります。
ui-texts-help-live = 入力した文言は標準の文言に置き換わります。この画面にはすぐに、他のユーザーには適用後に反映されます。
ui-texts-label = 独自のラベル
ui-texts-reset = 標準の文言に戻す
ui-texts-copy = 標準の文言をもとに編集
ui-texts-sample = 表示例：{ $text }
ui-texts-unknown = この文言にプレースホルダー{ $name }はありません。原文のものを使ってください。
ui-texts-misspelt = プレースホルダーは{ $name }と書いてください。
ui-texts-malformed = 波かっこが正しくありません。プレースホルダーは原文のまま残してください。
ui-texts-no-default = その他すべての場合の形には、*[other]のようにアスタリスクを付けてください。
ui-texts-no-form = { $name }は複数形の区分ではありません。角かっこ内の語は英語のままにしてください。
ui-texts-forms = この言語の区分と例：

## Translating the catalogue

ui-translate = 翻訳
ui-translate-into = 翻訳先の言語
ui-translate-missing = 未翻訳
ui-translate-new-version = 保存すると新しいバージョンになります
ui-translate-locked = 現在は編集できません
ui-translate-read-only = このロールでは読み取り専用
ui-translate-unsaved = 未保存の翻訳が{ $count }件あります
ui-translate-saved-versions = 保存しました。新しい下書き{ $count }件は、承認されるまで顧客には表示されません。
ui-translate-overtaken = この翻訳は他のユーザーが「{ $text }」に変更しました。置き換えるにはもう一度保存してください。
ui-translate-range = { $total }件中{ $first }～{ $last }件
ui-translate-previous = 前のページ
ui-translate-next = 次のページ
ui-translate-no-languages = カタログの言語は1つです
ui-translate-no-languages-text = 翻訳先の言語は管理者が選びます。
