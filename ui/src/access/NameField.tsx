import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { Labelled, TextInput } from "../kit/inputs";

const LONGEST = 200;

export function labelFault(label: string, taken: string[]): "empty" | "taken" | "long" | undefined {
  const plain = label.trim().toLowerCase();
  if (plain === "") return "empty";
  if ([...plain].length > LONGEST) return "long";
  return taken.some((other) => other.toLowerCase() === plain) ? "taken" : undefined;
}

interface Props {
  value: string;
  taken: string[];
  placeholder?: string;
  onChange: (value: string) => void;
}

/** The name of a role or of a step, which has to differ from the others. */
export function NameField({ taken, ...input }: Props): ReactElement {
  const t = useT();
  const fault = labelFault(input.value, taken);
  const problems =
    fault && fault !== "empty" ? [{ code: fault, args: {}, message: t(`ui-access-name-${fault}`) }] : undefined;
  return (
    <Labelled label={t("ui-access-name")} problems={problems}>
      {(control) => <TextInput {...control} {...input} autoFocus />}
    </Labelled>
  );
}
