import { getLocalTimeZone, parseDate } from "@internationalized/date";
import { useMutation } from "@tanstack/react-query";
import { Download, ShieldCheck } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { AuditInput } from "../api/generated";
import { call } from "../api/transport";
import { useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { DateInput } from "../kit/DateInput";
import { errorText } from "../kit/Feedback";
import { Labelled, type Option, Select } from "../kit/inputs";
import { SearchBox } from "../kit/SearchBox";
import { toast } from "../kit/toasts";
import { saveFile } from "../lib/saveFile";
import { ACTIONS } from "./actions";
import { VerifyDialog } from "./VerifyDialog";

export type Search = Partial<Record<"text" | "by" | "action" | "type" | "firstDay" | "lastDay", string>>;

/** The days are the user's own, and both count. */
export function inputOf({ text, by, action, type, firstDay, lastDay }: Search): AuditInput {
  const start = (day: string | undefined, days: number): string | undefined =>
    day && day < "9999" ? parseDate(day).add({ days }).toDate(getLocalTimeZone()).toISOString() : undefined;
  const given = { text: text?.trim(), by, action, type, from: start(firstDay, 0), until: start(lastDay, 1) };
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value));
}

async function exportTrail(input: AuditInput, name: string): Promise<boolean> {
  // Without the byte-order mark, Excel reads the file in the system's code page.
  const parts = ["\uFEFF"];
  let before: number | null | undefined;
  do {
    const { csv, next } = await call("audit.export", { ...input, before });
    parts.push(csv);
    before = next;
  } while (before != null);
  return saveFile(name, new Blob(parts, { type: "text/csv" }));
}

export function AuditTools({ search, onChange }: { search: Search; onChange: (search: Search) => void }): ReactElement {
  const t = useT();
  const { users, types, tenant, can_administer } = useSession();
  const [isVerifying, setVerifying] = useState(false);
  const file = `${tenant}-audit.csv`;
  const exporting = useMutation({
    mutationFn: () => exportTrail(inputOf(search), file),
    onSuccess: (isSaved) => isSaved && toast(t("ui-versions-exported", { file })),
    onError: (error) => toast(errorText(t, error), "bad"),
  });
  const choice = (key: keyof Search, label: string, options: Option[]): ReactElement => (
    <Labelled label={t(label)}>
      {(control) => (
        <Select
          {...control}
          value={search[key]}
          options={[{ value: "", label: t("ui-audit-any") }, ...options]}
          onChange={(value) => onChange({ ...search, [key]: value })}
        />
      )}
    </Labelled>
  );
  const day = (key: keyof Search, label: string): ReactElement => (
    <Labelled label={t(label)}>
      {(control) => (
        <DateInput {...control} value={search[key]} onChange={(value) => onChange({ ...search, [key]: value ?? "" })} />
      )}
    </Labelled>
  );
  const people = users.map(({ name, display_name }) => ({ value: name, label: display_name }));
  const actions = ACTIONS.map((value) => ({ value, label: t(`event-${value}`) }));
  return (
    <>
      <div className="row">
        <SearchBox
          label={t("ui-audit-search")}
          value={search.text ?? ""}
          onChange={(text) => onChange({ ...search, text })}
        />
        <div className="row push">
          {can_administer && (
            <Button icon={ShieldCheck} onPress={() => setVerifying(true)}>
              {t("ui-audit-verify")}
            </Button>
          )}
          <Button icon={Download} isPending={exporting.isPending} onPress={() => exporting.mutate()}>
            {t("ui-audit-export")}
          </Button>
        </div>
      </div>
      <div className="audit-filters">
        {choice("by", "ui-audit-column-who", [...people, { value: "system", label: t("ui-system") }])}
        {choice(
          "action",
          "ui-audit-column-what",
          actions.sort((a, b) => a.label.localeCompare(b.label, document.documentElement.lang)),
        )}
        {choice(
          "type",
          "ui-audit-column-object",
          types.map(({ definition }) => ({ value: definition.name, label: t(definition.plural) })),
        )}
        {day("firstDay", "ui-audit-first-day")}
        {day("lastDay", "ui-audit-last-day")}
      </div>
      {isVerifying && <VerifyDialog onClose={() => setVerifying(false)} />}
    </>
  );
}
