import { type ReactElement, useState } from "react";
import type { Link } from "../api/generated";
import { problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Banner } from "../kit/Feedback";
import { Check, Labelled, Select } from "../kit/inputs";
import { withLink } from "./edits";
import { COUNTS, countOf, isLinkable, memberLock, named, originOf, takenIn, withCount } from "./members";
import { Notices } from "./Notices";
import { KeyField, labelFault, useAttempt, useKey, WordsField, wordsOf } from "./naming";
import type { Shaping } from "./shaping";

interface Props {
  shaping: Shaping;
  /** Undefined for a new one. */
  link?: Link;
  onClose: () => void;
}

export function LinkDialog({ shaping: { draft, type, inForce, change }, link, onClose }: Props): ReactElement {
  const t = useT();
  const targets = draft.definition.types.filter(isLinkable);
  // A type that is linked already would suggest a label that is taken.
  const linked = [type.name, ...type.links.map(({ target }) => target)];
  const first = targets.find(({ name }) => !linked.includes(name))?.name ?? type.name;
  const [own, setOwn] = useState<Link>(link ?? { name: "", label: "", kind: "reference", target: first });
  const [typed, setTyped] = useState(link?.label);
  const origin = link && originOf(inForce?.links, link);
  const lock = link && memberLock(draft.view, type.name, link.name);
  const isShared = link && draft.view.base?.members[type.name]?.includes(link.name);
  const isFilledFromField = link?.was != null && named(inForce?.fields, link.was) !== undefined;

  // Until it is typed, the label is the name of what it links to.
  const target = named(targets, own.target);
  const suggested = (own.single ? target?.label : target?.plural) ?? "";
  const label = typed ?? suggested;
  const key = useKey(link?.name, wordsOf(t, label), own.target, takenIn(type, inForce));
  const others = [...type.fields, ...type.links].filter(({ name }) => name !== link?.name).map((other) => other.label);
  const fault = label === link?.label ? undefined : labelFault(t, label, others);
  const { tried, submit } = useAttempt([fault, key.fault], () => {
    change(withLink(type, link?.name, { ...own, name: key.value, label: label.trim() }));
    onClose();
  });
  const counts = COUNTS.filter((count) => !lock || withCount(own, count).single === Boolean(link?.single));

  return (
    <FormDialog
      wide
      firm
      title={link ? t("ui-edit-name", { name: t(link.label) }) : t("ui-model-link-add")}
      confirm={t(link ? "ui-done" : "ui-model-link-add")}
      onConfirm={submit}
      onClose={onClose}
    >
      <Notices
        draft={draft}
        lock={lock}
        problems={link ? problemsAt(draft, `types.${type.name}.links.${link.name}`) : []}
      />
      <div className="model-pair">
        <Labelled label={t("ui-model-link-target")}>
          {(control) => (
            <Select
              {...control}
              disabled={lock !== undefined}
              value={own.target}
              options={targets.map(({ name, label }) => ({ value: name, label: t(label) }))}
              onChange={(next) => setOwn({ ...own, target: next })}
            />
          )}
        </Labelled>
        <WordsField
          label={t("ui-model-label")}
          value={label}
          stored={link?.label ?? suggested}
          fault={tried ? fault : undefined}
          onChange={setTyped}
        />
      </div>
      <fieldset disabled={lock !== undefined || isFilledFromField}>
        <legend className="field-label">{t("ui-model-link-kind")}</legend>
        <div className="model-pair">
          {(["reference", "part"] as const).map((kind) => (
            <Check
              key={kind}
              look="radio"
              name="kind"
              checked={own.kind === kind}
              help={t(`ui-model-link-${kind}-help`)}
              onChange={() => setOwn({ ...own, kind })}
            >
              {t(`ui-model-link-${kind}`)}
            </Check>
          ))}
        </div>
      </fieldset>
      <div className="model-pair">
        <Labelled label={t("ui-model-link-count")} help={own.required ? t("ui-model-count-help") : undefined}>
          {(control) => (
            <Select
              {...control}
              disabled={isShared}
              value={countOf(own)}
              options={counts.map((value) => ({ value, label: t(`ui-model-count-${value}`) }))}
              onChange={(count) => setOwn(withCount(own, count))}
            />
          )}
        </Labelled>
        {!link && <KeyField {...key} />}
      </div>
      <Check
        disabled={lock !== undefined}
        checked={own.exclusive ?? false}
        help={t("ui-model-exclusive-help")}
        onChange={(exclusive) => setOwn({ ...own, exclusive })}
      >
        {t("ui-model-exclusive")}
      </Check>
      {origin && (origin.kind !== own.kind || origin.target !== own.target) && (
        <Banner tone="warn">{t("ui-model-link-restarts")}</Banner>
      )}
    </FormDialog>
  );
}
