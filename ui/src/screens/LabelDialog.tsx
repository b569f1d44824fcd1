import { type ReactElement, useState } from "react";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Labelled, TextInput } from "../kit/inputs";

interface Props {
  title: string;
  confirm: string;
  label?: string;
  /** The labels of the others. */
  taken: string[];
  onDone: (label: string) => void;
  onClose: () => void;
}

/** Asks for the heading of a section or group. */
export function LabelDialog({ title, confirm, label, taken, onDone, onClose }: Props): ReactElement {
  const t = useT();
  const before = label ? t(label) : "";
  const [text, setText] = useState(before);
  const words = text.trim();
  const repeated = words !== before && taken.some((other) => t(other).toLowerCase() === words.toLowerCase());
  const problems = repeated ? [{ code: "repeated", args: {}, message: t("ui-screens-heading-taken") }] : [];
  const done = (): void => {
    // A built-in label that was left as it is stays translated.
    if (words !== before) onDone(words);
    onClose();
  };
  return (
    <FormDialog title={title} confirm={confirm} disabled={!words || repeated} onConfirm={done} onClose={onClose}>
      <Labelled label={t("ui-screens-heading")} problems={problems}>
        {(control) => <TextInput {...control} autoFocus value={text} onChange={setText} />}
      </Labelled>
    </FormDialog>
  );
}
