import { Plus } from "lucide-react";
import { type ReactElement, useId } from "react";
import type { ApprovalPolicy } from "../api/generated";
import type { Draft } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { PolicyCard } from "./PolicyCard";
import { PolicyFlow } from "./PolicyFlow";
import { PLAIN, placeForNew } from "./policies";

export function Policies({ draft }: { draft: Draft }): ReactElement {
  const t = useT();
  const list = useId();
  const { definition } = draft;
  const { policies } = definition.workflow;
  const change = (next: ApprovalPolicy[]): void =>
    draft.change({ workflow: { ...definition.workflow, policies: next } });
  const add = (): void => {
    const [index, policy] = placeForNew(policies);
    change([...policies.slice(0, index), policy, ...policies.slice(index)]);
    requestAnimationFrame(() => document.getElementById(`${list}:${index}`)?.focus());
  };
  const rest = t(policies.length > 0 ? "ui-policy-rest" : "ui-access-all-types");
  return (
    <div className="sheet medium stack">
      <div className="row spread">
        <p className="muted">{t("ui-policy-help")}</p>
        <Button variant="primary" icon={Plus} onPress={add}>
          {t("ui-policy-add")}
        </Button>
      </div>
      {policies.map((policy, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a policy is known only by its place
        <PolicyCard key={index} draft={draft} list={list} policy={policy} index={index} onChange={change} />
      ))}
      {policies.every(({ types }) => types) && (
        <section className="card clipped" aria-label={rest}>
          <div className="card-head">
            <h2>{rest}</h2>
            <span className="hint">{t("ui-policy-plain")}</span>
          </div>
          <PolicyFlow definition={definition} policy={PLAIN} />
        </section>
      )}
    </div>
  );
}
