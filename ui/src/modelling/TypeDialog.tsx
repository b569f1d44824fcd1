import { type ReactElement, useState } from "react";
import type { ObjectType } from "../api/generated";
import { navigate } from "../app/router";
import type { Draft } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Labelled, Select, TextInput } from "../kit/inputs";
import { blankType, prefixFor, put, withIconFollowing } from "./edits";
import { IconPicker } from "./IconPicker";
import { named, takenKeys } from "./members";
import { faults, KeyField, labelFault, useAttempt, useKey, WordsField } from "./naming";
import { modelPath } from "./shaping";

export function takenByTypes({ definition, view }: Draft): string[] {
  const keys = (types: ObjectType[]): string[] => types.map(({ name }) => name);
  return takenKeys(keys(definition.types), keys(view.definition.types));
}

/** The groups that the type can be put in. Once the tenant has arranged its navigation, Screens moves a type. */
function groupsFor({ definition, view }: Draft, type: ObjectType | undefined): string[] {
  if (!definition.navigation) return [...new Set(definition.types.map(({ screen }) => screen.group))];
  return named(view.definition.types, type?.name) ? [] : definition.navigation.flatMap(({ label }) => label || []);
}

interface Props {
  draft: Draft;
  /** Undefined for a new one. */
  type?: ObjectType;
  onClose: () => void;
}

export function TypeDialog({ draft, type, onClose }: Props): ReactElement {
  const t = useT();
  const { types } = draft.definition;
  const groups = groupsFor(draft, type);
  const [own, setOwn] = useState(type ?? blankType(draft.view.definition.types[0]));
  const [typedPrefix, setPrefix] = useState(type?.code_prefix);
  const key = useKey(type?.name, own.label, "type", takenByTypes(draft));
  const prefix = typedPrefix ?? (own.label && prefixFor(key.value));
  const group = groups.includes(own.screen.group) ? own.screen.group : (groups[0] ?? own.screen.group);
  const others = types.filter((other) => other !== type);
  const fault = {
    label: labelFault(
      t,
      own.label,
      others.map(({ label }) => label),
    ),
    plural: labelFault(
      t,
      own.plural,
      others.map(({ plural }) => plural),
    ),
    prefix: !/^[A-Za-z0-9]{0,10}$/.test(prefix) && t("ui-model-type-prefix-bad"),
  };
  const { tried, submit } = useAttempt([...Object.values(fault), key.fault], () => {
    const words = { label: own.label.trim(), plural: own.plural.trim(), code_prefix: prefix };
    const next = { ...own, ...words, name: key.value, screen: { ...own.screen, group } };
    const role_screens = withIconFollowing(draft.definition.role_screens, type ?? next, next.screen.icon);
    draft.change({ types: put(types, type?.name, next), role_screens });
    onClose();
    navigate(modelPath(next.name));
  });
  return (
    <FormDialog
      wide
      firm
      title={t(type ? "ui-model-type-edit" : "ui-model-type-add")}
      confirm={t(type ? "ui-done" : "ui-model-type-add")}
      onConfirm={submit}
      onClose={onClose}
    >
      {!type && <p className="muted">{t("ui-model-type-starts")}</p>}
      <div className="model-pair">
        {(["label", "plural"] as const).map((which) => (
          <WordsField
            key={which}
            autoFocus={which === "label"}
            label={t(`ui-model-type-${which}`)}
            value={own[which]}
            stored={type?.[which]}
            fault={tried ? fault[which] : undefined}
            onChange={(words) => setOwn({ ...own, [which]: words })}
          />
        ))}
      </div>
      <IconPicker value={own.screen.icon} onChange={(icon) => setOwn({ ...own, screen: { ...own.screen, icon } })} />
      <div className="model-pair">
        {groups.length > 1 && (
          <Labelled label={t("ui-model-type-group")}>
            {(control) => (
              <Select
                {...control}
                value={group}
                options={groups.map((value) => ({ value, label: t(value) }))}
                onChange={(next) => setOwn({ ...own, screen: { ...own.screen, group: next } })}
              />
            )}
          </Labelled>
        )}
        <Labelled
          label={t("ui-model-type-prefix")}
          help={t("ui-model-type-prefix-help")}
          problems={faults(fault.prefix)}
        >
          {(control) => (
            <TextInput {...control} dir="ltr" value={prefix} onChange={(text) => setPrefix(text.toUpperCase())} />
          )}
        </Labelled>
        {!type && <KeyField {...key} />}
      </div>
    </FormDialog>
  );
}
