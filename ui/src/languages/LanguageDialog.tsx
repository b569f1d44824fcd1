import { type ReactElement, useState } from "react";
import type { AddedLanguage } from "../api/generated";
import { useT } from "../i18n/I18n";
import { isWrittenRightToLeft, ownName, usualTag } from "../i18n/languages";
import { FormDialog } from "../kit/Dialog";
import { Check, Labelled, TextField, TextInput } from "../kit/inputs";

interface Props {
  edited?: AddedLanguage;
  taken: string[];
  onDone: (language: AddedLanguage) => void;
  onClose: () => void;
}

export function LanguageDialog({ edited, taken, onDone, onClose }: Props): ReactElement {
  const t = useT();
  const [typed, setTyped] = useState(edited?.tag ?? "");
  const [given, setGiven] = useState<Partial<AddedLanguage>>(edited ? { right_to_left: false, ...edited } : {});
  const [isTried, setTried] = useState(false);
  const tag = edited?.tag ?? usualTag(typed);
  const name = given.name ?? (tag ? ownName(tag) : "");
  const isMirrored = given.right_to_left ?? isWrittenRightToLeft(tag ?? "");
  const fault = !tag ? "ui-languages-tag-malformed" : !edited && taken.includes(tag) && "ui-languages-tag-taken";
  const done = (): void => {
    setTried(true);
    if (tag && !fault) onDone({ tag, name: name.trim() || ownName(tag), right_to_left: isMirrored || undefined });
  };
  return (
    <FormDialog
      title={edited ? t("ui-edit-name", { name: edited.name }) : t("ui-languages-add")}
      confirm={t(edited ? "ui-save" : "ui-languages-add")}
      onConfirm={done}
      onClose={onClose}
    >
      {!edited && (
        <Labelled
          label={t("ui-languages-tag")}
          help={t("ui-languages-tag-help")}
          problems={isTried && fault ? [{ code: fault, args: {}, message: t(fault) }] : []}
        >
          {(control) => <TextInput {...control} autoFocus dir="ltr" value={typed} onChange={setTyped} />}
        </Labelled>
      )}
      <TextField
        label={t("ui-languages-name")}
        autoFocus={edited !== undefined}
        value={name}
        onChange={(next) => setGiven({ ...given, name: next })}
      />
      <Check checked={isMirrored} onChange={(on) => setGiven({ ...given, right_to_left: on })}>
        {t("ui-languages-right-to-left")}
      </Check>
    </FormDialog>
  );
}
