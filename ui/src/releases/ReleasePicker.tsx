import type { ReactElement } from "react";
import type { ReleaseChoice } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Labelled, Select, TextField } from "../kit/inputs";
import { useReleases } from "./words";

const NEW = "new";
export const NEW_RELEASE: ReleaseChoice = { name: "" };

export function isUnnamed(choice: ReleaseChoice | null): boolean {
  return choice !== null && "name" in choice && choice.name.trim() === "";
}

interface Props {
  value: ReleaseChoice | null;
  onChange: (choice: ReleaseChoice | null) => void;
  /** No release at all is a choice too. */
  optional?: boolean;
}

/** One of the releases that can still be changed, or a new one. */
export function ReleasePicker({ value, onChange, optional }: Props): ReactElement {
  const t = useT();
  const editable = useReleases().filter(({ can_edit }) => can_edit);
  const options = [
    ...(optional ? [{ value: "", label: t("ui-release-none") }] : []),
    { value: NEW, label: t("ui-release-new") },
    ...editable.map(({ id, name }) => ({ value: id, label: name })),
  ];
  const chosen = value === null ? "" : "id" in value ? value.id : NEW;
  const choose = (id: string): void => onChange(id === NEW ? NEW_RELEASE : id ? { id } : null);
  return (
    <div className="two-fields">
      <Labelled label={t("ui-release")}>
        {(control) => <Select {...control} value={chosen} options={options} onChange={choose} />}
      </Labelled>
      {value && "name" in value && (
        <TextField label={t("ui-release-name")} value={value.name} onChange={(name) => onChange({ name })} />
      )}
    </div>
  );
}
