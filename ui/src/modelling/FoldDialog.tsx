import { type ReactElement, useState } from "react";
import type { Field, Link, ObjectType } from "../api/generated";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Check, CheckGroup, FieldProblems } from "../kit/inputs";
import { withFolded } from "./edits";
import { isPlain, memberLock, named } from "./members";
import { faults, useAttempt } from "./naming";
import type { Shaping } from "./shaping";

interface Props {
  shaping: Shaping;
  inForce: ObjectType;
  link: Link;
  origin: Link;
  onClose: () => void;
}

/** Copies values of the linked objects into new fields. */
export function FoldDialog({ shaping: { draft, type, change }, inForce, link, origin, onClose }: Props): ReactElement {
  const t = useT();
  const isFolded = ({ name }: Field): boolean => type.fields.some(({ was }) => was === `${origin.name}.${name}`);
  const target = named(draft.view.definition.types, origin.target);
  const sources = target?.fields.filter((field) => isPlain(field) && !isFolded(field)) ?? [];
  const lock = memberLock(draft.view, type.name, link.name);
  const [chosen, setChosen] = useState(["name"]);
  const [keepsLink, setKeepsLink] = useState(lock !== undefined);

  const labelFor = (source: Field): string =>
    source.name === "name" && !keepsLink ? link.label : `${t(link.label)} – ${t(source.label)}`;
  const copies = sources.filter(({ name }) => chosen.includes(name));
  const fault = copies.length === 0 && t("ui-model-check-none");
  const { tried, submit } = useAttempt([fault], () => {
    change(withFolded(type, inForce, { link, origin, keepsLink, copies: copies.map((one) => [one, labelFor(one)]) }));
    onClose();
  });
  return (
    <FormDialog
      title={t("ui-model-fold-title", { name: t(link.label) })}
      confirm={t("ui-done")}
      onConfirm={submit}
      onClose={onClose}
    >
      <p className="muted">
        {t("ui-model-fold-text")} {!origin.single && t("ui-model-fold-several")}
      </p>
      <CheckGroup
        layout="columns"
        label={t("ui-model-fold-fields")}
        options={sources.map(({ name, label }) => ({ value: name, label: t(label) }))}
        value={chosen}
        onChange={setChosen}
      />
      <FieldProblems problems={faults(tried && fault)} />
      <Check
        look="switch"
        checked={keepsLink}
        disabled={lock !== undefined}
        help={lock && t(`ui-model-locked-${lock}`)}
        onChange={setKeepsLink}
      >
        {t("ui-model-fold-keep")}
      </Check>
    </FormDialog>
  );
}
