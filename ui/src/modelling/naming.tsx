/** The controls that name something, and what can be wrong with a name. */
import { type ReactElement, useState } from "react";
import type { Problem } from "../api/generated";
import type { Translate } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { type ControlProps, Labelled, TextInput } from "../kit/inputs";
import { freeKey } from "../settings/declaredName";
import { isKey } from "./members";

export function faults(message: string | false | undefined): Problem[] {
  return message ? [{ code: "", args: {}, message }] : [];
}

/** Units are worded for a count. */
export function wordsOf(t: Translate, label: string): string {
  return label && t(label, { count: 2 });
}

export function labelFault(t: Translate, label: string, others: string[]): string | undefined {
  const folded = (words: string): string => wordsOf(t, words).trim().toLowerCase();
  if (!label.trim()) return t("ui-model-label-missing");
  const isTaken = others.some((other) => folded(other) === folded(label));
  return isTaken ? t("ui-model-label-taken", { label: wordsOf(t, label).trim() }) : undefined;
}

export function keyFault(t: Translate, key: string, taken: string[]): string | undefined {
  if (!isKey(key)) return t("ui-model-key-bad");
  return taken.includes(key) ? t("ui-model-key-taken") : undefined;
}

interface WordsProps extends ControlProps {
  value: string;
  /** What was stored when editing began. A built-in label stays one for as long as its words do. */
  stored?: string | null;
  onChange: (label: string) => void;
  autoFocus?: boolean;
}

export function WordsInput({ value, stored, onChange, ...control }: WordsProps): ReactElement {
  const t = useT();
  const shown = wordsOf(t, stored ?? "");
  return (
    <TextInput
      {...control}
      value={value === stored ? shown : value}
      onChange={(text) => onChange(stored && text === shown ? stored : text)}
    />
  );
}

export function WordsField({ label, fault, ...input }: WordsProps & { label: string; fault?: string }): ReactElement {
  return (
    <Labelled label={label} problems={faults(fault)}>
      {(control) => <WordsInput {...control} {...input} />}
    </Labelled>
  );
}

export interface Key {
  value: string;
  onChange: (key: string) => void;
  fault: string | undefined;
}

/** The key of something new follows its label until it is typed over. Anything else keeps `settled`. */
export function useKey(settled: string | undefined, label: string, fallback: string, taken: string[]): Key {
  const t = useT();
  const [typed, setTyped] = useState<string>();
  const value = settled ?? typed ?? freeKey(label, fallback, taken);
  return { value, onChange: setTyped, fault: settled ? undefined : keyFault(t, value, taken) };
}

export function KeyField({ value, onChange, fault }: Key): ReactElement {
  const t = useT();
  return (
    <Labelled label={t("ui-model-key")} help={t("ui-model-key-help")} problems={faults(fault)}>
      {(control) => <TextInput {...control} dir="ltr" value={value} onChange={onChange} />}
    </Labelled>
  );
}

/** Faults are shown once saving has been tried, so that an empty form does not scold. */
export function useAttempt(all: unknown[], save: () => void): { tried: boolean; submit: () => void } {
  const [tried, setTried] = useState(false);
  const submit = (): void => {
    if (!all.some(Boolean)) {
      save();
      return;
    }
    setTried(true);
    requestAnimationFrame(() => document.querySelector<HTMLElement>('.modal [aria-invalid="true"]')?.focus());
  };
  return { tried, submit };
}
