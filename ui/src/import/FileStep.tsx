import { FileSpreadsheet } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { ObjectType } from "../api/generated";
import type { ImportFile } from "../app/commands";
import { useT } from "../i18n/I18n";
import { Banner } from "../kit/Feedback";
import { Labelled, Select } from "../kit/inputs";

const ACCEPTED = ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.json,.jsonl,.ndjson,text/csv";

interface Props {
  types: ObjectType[];
  type: ObjectType;
  onType: (name: string) => void;
  onFile: (file: ImportFile) => void;
}

export function FileStep({ types, type, onType, onFile }: Props): ReactElement {
  const t = useT();
  const [over, setOver] = useState(false);
  const [unreadable, setUnreadable] = useState<string | null>(null);

  // The bytes go as they are, since the core works out the encoding.
  const read = (file: File | undefined): void => {
    if (!file) return;
    const reader = new FileReader();
    reader.onload = () => onFile({ name: file.name, content: String(reader.result).split("base64,")[1] ?? "" });
    reader.onerror = () => setUnreadable(file.name);
    reader.readAsDataURL(file);
  };

  return (
    <div className="sheet stack file-step">
      <Labelled label={t("ui-import-type")}>
        {(control) => (
          <Select
            {...control}
            value={type.name}
            options={types.map(({ name, plural }) => ({ value: name, label: t(plural) }))}
            onChange={onType}
          />
        )}
      </Labelled>
      <label
        className="drop-zone empty"
        data-over={over || undefined}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          read(event.dataTransfer.files[0]);
        }}
      >
        <span className="emblem">
          <FileSpreadsheet />
        </span>
        <strong>{t("ui-import-drop")}</strong>
        <span className="muted">{t("ui-import-drop-text")}</span>
        <span className="button primary">{t("ui-import-choose")}</span>
        <input type="file" accept={ACCEPTED} onChange={(event) => read(event.target.files?.[0])} />
      </label>
      {unreadable && <Banner tone="bad">{t("ui-import-unreadable", { name: unreadable })}</Banner>}
      <p className="hint">{t("ui-import-promise")}</p>
    </div>
  );
}
