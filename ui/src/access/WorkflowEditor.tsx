import { type ReactElement, useState } from "react";
import type { Action } from "../api/generated";
import { setParams, useRoute } from "../app/router";
import { DraftEditor } from "../configuration/DraftEditor";
import { type Draft, problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Tabbed } from "../kit/Page";
import { ActionEditor } from "./ActionEditor";
import { LifecycleDiagram } from "./LifecycleDiagram";
import { Policies } from "./Policies";
import "./workflow.css";

function LifecycleEditor({ draft }: { draft: Draft }): ReactElement {
  const t = useT();
  const [selected, setSelected] = useState<Action>("submit");
  const { lifecycle } = draft.definition;
  const permitted = draft.view.permitted.find(({ action }) => action === selected);
  const refused = lifecycle.flatMap(({ action }) => (problemsAt(draft, `lifecycle.${action}`).length ? action : []));
  return (
    <div className="sheet stack tight lifecycle-editor">
      <div className="scrolls">
        <LifecycleDiagram lifecycle={lifecycle} selected={selected} refused={refused} onSelect={setSelected} />
      </div>
      {permitted && <ActionEditor draft={draft} permitted={permitted} onSelect={setSelected} />}
      <p className="hint">{t("ui-flow-help")}</p>
    </div>
  );
}

export function WorkflowEditor(): ReactElement {
  const t = useT();
  const part = useRoute().params.get("workflow");
  return (
    <DraftEditor name="workflow">
      {(draft) => (
        <div className="workflow-editor">
          <Tabbed
            label={t("ui-flow-parts")}
            selected={part}
            onSelect={(workflow) => setParams({ workflow })}
            tabs={[
              { id: "lifecycle", label: t("ui-flow-lifecycle"), content: <LifecycleEditor draft={draft} /> },
              {
                id: "policies",
                label: t("ui-policy-all"),
                count: draft.definition.workflow.policies.length,
                content: <Policies draft={draft} />,
              },
            ]}
          />
        </div>
      )}
    </DraftEditor>
  );
}
