import { Plus } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { paths } from "../app/router";
import { type Draft, problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Banner } from "../kit/Feedback";
import { Check } from "../kit/inputs";
import { createStore, useStore } from "../lib/store";
import { Diagram } from "./Diagram";
import { withTypeRestored } from "./edits";
import { isLinkable, named } from "./members";
import { Notices } from "./Notices";
import { RemovedRow } from "./rows";
import { TypeDialog } from "./TypeDialog";

/** Rules link to much of the catalogue, and would bury its own structure. */
const showsAids = createStore(false);

export function Overview({ draft }: { draft: Draft }): ReactElement {
  const t = useT();
  const [isAdding, setAdding] = useState(false);
  const withAids = useStore(showsAids);
  const [{ types }, inForce] = [draft.definition, draft.view.definition.types];
  const shown = useMemo(() => types.filter((type) => withAids || isLinkable(type)), [types, withAids]);
  const removed = inForce.filter(({ name }) => !named(types, name));
  const waiting = draft.view.base?.waiting;
  const inBoxes = shown.flatMap(({ name }) => problemsAt(draft, `types.${name}`));
  return (
    <div className="model-page">
      <div className="model-head model-overview-head">
        <div className="grow">
          <h2>{t("ui-model-overview")}</h2>
          <p className="hint">{t("ui-model-overview-text")}</p>
        </div>
        <Check look="switch" checked={withAids} onChange={showsAids.set}>
          {t("ui-model-show-aids")}
        </Check>
        <Button variant="primary" icon={Plus} onPress={() => setAdding(true)}>
          {t("ui-model-type-add")}
        </Button>
      </div>
      <div className="model-canvas">
        {waiting != null && (
          <Banner
            tone="warn"
            actions={
              <a className="link" href={`${paths.settings}?tab=versions`}>
                {t("ui-settings-versions")}
              </a>
            }
          >
            {t("ui-versions-base-waiting", { version: String(waiting) })}
          </Banner>
        )}
        <Notices draft={draft} problems={draft.problems.filter((problem) => !inBoxes.includes(problem))} />
        {removed.length > 0 && (
          <ul className="card">
            {removed.map((type) => (
              <RemovedRow
                key={type.name}
                name={t(type.label)}
                onRestore={() => draft.change({ types: withTypeRestored(types, inForce, type) })}
              />
            ))}
          </ul>
        )}
        <Diagram draft={draft} types={shown} />
      </div>
      <p className="model-legend row wrap hint">
        {(["part", "reference"] as const).map((kind) => (
          <span key={kind} className="row" data-kind={kind}>
            {t(`ui-model-link-${kind}`)}
          </span>
        ))}
        <span>{t("ui-model-legend")}</span>
      </p>
      {isAdding && <TypeDialog draft={draft} onClose={() => setAdding(false)} />}
    </div>
  );
}
