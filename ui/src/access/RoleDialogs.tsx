import { type ReactElement, useState } from "react";
import type { Role } from "../api/generated";
import { useSession } from "../app/session";
import type { Draft } from "../configuration/useDraft";
import { useFormat } from "../i18n/useFormat";
import { FormDialog } from "../kit/Dialog";
import { Banner } from "../kit/Feedback";
import { Labelled, Select } from "../kit/inputs";
import { freeKey } from "../settings/declaredName";
import { labelFault, NameField } from "./NameField";
import { addRole, removeRole, roleLabel, soleActions, stepsNeeding } from "./roles";

interface Props {
  draft: Draft;
  onClose: () => void;
}

export function AddRoleDialog(props: Props & { source?: string; onAdded: (name: string) => void }): ReactElement {
  const { draft, onClose, onAdded } = props;
  const { t } = useFormat();
  const { definition, view } = draft;
  const [label, setLabel] = useState("");
  const [source, setSource] = useState(props.source ?? "");
  const labels = definition.roles.map(({ name }) => roleLabel(t, definition, name));
  const copies = definition.roles.map(({ name }) => ({
    value: name,
    label: t("ui-access-copy-of", { role: roleLabel(t, definition, name) }),
  }));
  const add = (): void => {
    // The key of a role that this draft removes would hand the new one to its holders.
    const taken = [...definition.roles, ...view.definition.roles].map(({ name }) => name);
    const name = freeKey(label, "role", taken);
    const copied = definition.roles.find((role) => role.name === source);
    draft.change(addRole(definition, name, label.trim(), copied));
    onClose();
    onAdded(name);
  };
  return (
    <FormDialog
      title={t("ui-access-add")}
      confirm={t("ui-access-add")}
      disabled={labelFault(label, labels) !== undefined}
      onConfirm={add}
      onClose={onClose}
    >
      <NameField value={label} taken={labels} onChange={setLabel} />
      <Labelled label={t("ui-access-start-with")}>
        {(control) => (
          <Select
            {...control}
            value={source}
            options={[{ value: "", label: t("ui-access-blank") }, ...copies]}
            onChange={setSource}
          />
        )}
      </Labelled>
    </FormDialog>
  );
}

export function RenameRoleDialog({ draft, role, onClose }: Props & { role: Role }): ReactElement {
  const { t } = useFormat();
  const { definition, view } = draft;
  const shown = roleLabel(t, definition, role.name);
  const [typed, setTyped] = useState(shown);
  const taken = definition.roles.filter((other) => other !== role).map(({ name }) => roleLabel(t, definition, name));
  const rename = (): void => {
    const former = view.definition.roles.find(({ name }) => name === role.name);
    const isFormer = former && typed.trim() === roleLabel(t, view.definition, role.name);
    const label = isFormer ? former.label : typed.trim();
    if (typed.trim() !== shown) {
      draft.change({ roles: definition.roles.map((other) => (other === role ? { ...role, label } : other)) });
    }
    onClose();
  };
  return (
    <FormDialog
      title={t("ui-access-rename-title", { role: shown })}
      confirm={t("ui-access-rename")}
      disabled={labelFault(typed, taken) !== undefined}
      onConfirm={rename}
      onClose={onClose}
    >
      <NameField value={typed} taken={taken} onChange={setTyped} />
    </FormDialog>
  );
}

export function RemoveRoleDialog({ draft, role, onClose }: Props & { role: Role }): ReactElement {
  const { t, list } = useFormat();
  const { definition } = draft;
  const holders = useSession().users.filter(({ roles }) => roles.includes(role.name));
  const names = (users: typeof holders): string => list(users.map((user) => user.display_name));
  const lockedOut = holders.filter(({ roles }) => roles.length === 1);
  const steps = stepsNeeding(definition, role.name).map(({ label }) => t(label));
  const actions = soleActions(definition, role.name).map(({ action }) => t(`action-${action}`));
  const remove = (): void => {
    onClose();
    draft.change(removeRole(definition, role.name));
  };
  return (
    <FormDialog
      title={t("ui-access-remove-title", { role: roleLabel(t, definition, role.name) })}
      confirm={t("ui-access-remove")}
      danger
      disabled={steps.length > 0}
      onConfirm={remove}
      onClose={onClose}
    >
      <p>
        {holders.length > 0 ? t("ui-access-remove-holders", { names: names(holders) }) : t("ui-access-remove-unheld")}
      </p>
      {lockedOut.length > 0 && <Banner tone="warn">{t("ui-access-remove-locks", { names: names(lockedOut) })}</Banner>}
      {actions.length > 0 && <Banner>{t("ui-access-remove-actions", { actions: list(actions) })}</Banner>}
      {steps.length > 0 && <Banner tone="bad">{t("ui-access-remove-steps", { steps: list(steps) })}</Banner>}
    </FormDialog>
  );
}
