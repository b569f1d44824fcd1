import { type ReactElement, useState } from "react";
import type { Field, Link } from "../api/generated";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Check, Labelled, Select, TextField } from "../kit/inputs";
import { freeKey } from "../settings/declaredName";
import { blankType, prefixFor, put, withExtracted } from "./edits";
import { isLinkable, isText, named, takenIn } from "./members";
import { labelFault, useAttempt, WordsField, wordsOf } from "./naming";
import type { Shaping } from "./shaping";
import { takenByTypes } from "./TypeDialog";

/** No type or link has this key. */
const NEW = "";

interface Props {
  shaping: Shaping;
  field: Field;
  origin: Field;
  onClose: () => void;
}

/** Turns a field into a link to the objects that its values become. */
export function ExtractDialog({ shaping: { draft, type, inForce }, field, origin, onClose }: Props): ReactElement {
  const t = useT();
  const { types } = draft.definition;
  const [target, setTarget] = useState(NEW);
  const holdsSeveral = origin.kind === "multi_choice";
  const [names, setNames] = useState({ label: "", plural: "", [holdsSeveral ? "plural" : "label"]: field.label });
  const [picked, setPicked] = useState<string>();
  const [linkLabel, setLinkLabel] = useState(field.label);
  const [several, setSeveral] = useState(holdsSeveral);
  const [separator, setSeparator] = useState("");

  // A link takes over from one source only.
  const fitting = type.links.filter((link) => link.target === target && link.kind === "reference" && !link.was);
  const existing = picked === NEW ? undefined : (named(fitting, picked) ?? fitting[0]);
  const isSingle = existing ? existing.single : !several;
  const others = [...type.fields, ...type.links].filter(({ name }) => name !== field.name).map(({ label }) => label);
  const nameFault = (which: "label" | "plural"): string | undefined =>
    target === NEW
      ? labelFault(
          t,
          names[which],
          types.map((other) => other[which]),
        )
      : undefined;
  const fault = {
    label: nameFault("label"),
    plural: nameFault("plural"),
    link: existing ? undefined : labelFault(t, linkLabel, others),
  };
  const { tried, submit } = useAttempt(Object.values(fault), () => {
    const name = target || freeKey(wordsOf(t, names.label), field.name, takenByTypes(draft));
    const words = { label: names.label.trim(), plural: names.plural.trim(), code_prefix: prefixFor(name) };
    const all = target ? types : [...types, { ...blankType(inForce), ...words, name }];
    const taken = takenIn(type, inForce, [field.name, origin.name]);
    const key = linkLabel === field.label ? field.name : freeKey(linkLabel, field.name, taken);
    const link: Link = existing ?? {
      name: key,
      label: linkLabel.trim(),
      kind: "reference",
      target: name,
      single: !several,
    };
    const split_on = isText(origin) && !isSingle ? separator : undefined;
    draft.change({ types: put(all, type.name, withExtracted(type, field, origin, { ...link, split_on })) });
    onClose();
  });
  const option = ({ name, label }: { name: string; label: string }) => ({ value: name, label: t(label) });

  return (
    <FormDialog
      firm
      title={t("ui-model-extract-title", { name: t(field.label) })}
      confirm={t("ui-done")}
      onConfirm={submit}
      onClose={onClose}
    >
      <p className="muted">{t("ui-model-extract-text")}</p>
      <Labelled label={t("ui-model-extract-target")}>
        {(control) => (
          <Select
            {...control}
            value={target}
            options={[{ value: NEW, label: t("ui-model-extract-new-type") }, ...types.filter(isLinkable).map(option)]}
            onChange={setTarget}
          />
        )}
      </Labelled>
      {target === NEW && (
        <div className="model-pair">
          {(["label", "plural"] as const).map((which) => (
            <WordsField
              key={which}
              label={t(`ui-model-type-${which}`)}
              value={names[which]}
              stored={field.label}
              fault={tried ? fault[which] : undefined}
              onChange={(words) => setNames({ ...names, [which]: words })}
            />
          ))}
        </div>
      )}
      {fitting.length > 0 && (
        <Labelled label={t("ui-model-extract-link")}>
          {(control) => (
            <Select
              {...control}
              value={existing?.name}
              options={[...fitting.map(option), { value: NEW, label: t("ui-model-extract-new-link") }]}
              onChange={setPicked}
            />
          )}
        </Labelled>
      )}
      {!existing && (
        <>
          <WordsField
            label={t("ui-model-extract-link-label")}
            value={linkLabel}
            stored={field.label}
            fault={tried ? fault.link : undefined}
            onChange={setLinkLabel}
          />
          <Check checked={several} onChange={setSeveral}>
            {t("ui-model-extract-several")}
          </Check>
        </>
      )}
      {isText(origin) && !isSingle && (
        <TextField
          label={t("ui-model-extract-split")}
          help={t("ui-model-extract-split-help")}
          value={separator}
          onChange={setSeparator}
        />
      )}
    </FormDialog>
  );
}
