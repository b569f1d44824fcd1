import type { ReactElement } from "react";
import { setParams, useRoute } from "../app/router";
import { DraftEditor } from "../configuration/DraftEditor";
import type { Draft } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Tabbed } from "../kit/Page";
import { LanguageList } from "./LanguageList";
import { Texts } from "./Texts";
import { useTriedTexts } from "./useTriedTexts";
import "./languages.css";

function Parts({ draft }: { draft: Draft }): ReactElement {
  const t = useT();
  useTriedTexts(draft);
  return (
    <div className="languages">
      <Tabbed
        label={t("ui-settings-languages")}
        selected={useRoute().params.get("part")}
        onSelect={(part) => setParams({ part })}
        tabs={[
          { id: "languages", label: t("ui-languages-offered"), content: <LanguageList draft={draft} /> },
          { id: "texts", label: t("ui-texts"), content: <Texts draft={draft} /> },
        ]}
      />
    </div>
  );
}

/** Settings › Languages: which languages a tenant speaks, and its own texts in each. */
export function LanguagesEditor(): ReactElement {
  return <DraftEditor name="languages">{(draft) => <Parts draft={draft} />}</DraftEditor>;
}
