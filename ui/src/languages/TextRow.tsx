import { RotateCcw } from "lucide-react";
import { type ReactElement, useId } from "react";
import type { MessageEntry, Problem } from "../api/generated";
import type { Draft } from "../configuration/useDraft";
import type { Translate } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { isRightToLeft } from "../i18n/languages";
import { IconButton } from "../kit/Button";
import { FieldProblems, TextInput } from "../kit/inputs";
import { ownText, usualText, withText } from "./entries";
import { judge, placeholdersOf, pluralForms, type Verdict } from "./patterns";

function faultOf(t: Translate, verdict: Verdict | undefined): string | undefined {
  switch (verdict?.kind) {
    case "malformed":
      return t("ui-texts-malformed");
    case "no-default":
      return t("ui-texts-no-default");
    case "unknown":
      return t("ui-texts-unknown", { name: `{ $${verdict.name} }` });
    case "misspelt":
      return t("ui-texts-misspelt", { name: `{ $${verdict.name} }` });
    case "no-form":
      return t("ui-texts-no-form", { name: `[${verdict.name}]` });
    default:
      return undefined;
  }
}

export function TextRow({
  draft,
  language,
  entry,
  familiar,
}: {
  draft: Draft;
  language: string;
  entry: MessageEntry;
  /** The text as this administrator sees it in the app, where that is neither column. */
  familiar?: string;
}): ReactElement {
  const t = useT();
  const id = useId();
  const { definition } = draft;
  const own = ownText(definition.messages, language, entry.id);
  const usual = usualText(definition, language, entry);
  const set = (text: string): void =>
    draft.change({ messages: withText(definition.messages, language, entry.id, text) });
  const verdict = own?.trim() && !entry.is_label ? judge(own, entry.original, language) : undefined;
  const known = placeholdersOf(entry.original);
  const fault = faultOf(t, verdict);
  // Another language may need a line for each plural form, where English has one for all.
  const isLong = known.includes("count") || [entry.original, usual, own].some((text) => text?.includes("\n"));
  const forms = own && /\$count\s*->/.test(own) ? [...pluralForms(language)] : [];
  const problems: Problem[] = fault
    ? [{ code: "message", args: {}, message: fault }]
    : draft.problems.filter(({ path }) => path === `messages.${language}.${entry.id}`);
  // A pattern with placeholders is easier to change than to type again.
  const start = known.length > 0 && own === undefined && (usual ?? entry.original);
  return (
    <div className="side-by-side" data-missing={(own ?? usual) === null || undefined}>
      <div>
        <label htmlFor={id} className="prose" dir="auto" lang={entry.is_label ? definition.languages.source : "en"}>
          {entry.original}
        </label>
        {familiar && familiar !== entry.original && (
          <p className="prose muted" dir="auto">
            {familiar}
          </p>
        )}
        <p className="hint truncate">{entry.is_label ? t("ui-texts-label") : <bdi>{entry.id}</bdi>}</p>
      </div>
      <div className="field">
        <div className="row">
          <TextInput
            id={id}
            lang={language}
            dir={isRightToLeft(language, definition.languages.added) ? "rtl" : "ltr"}
            multiline={isLong || entry.original.length > 50}
            placeholder={usual ?? t("ui-translate-missing")}
            aria-invalid={problems.length > 0}
            aria-describedby={problems.length > 0 ? `${id}-problems` : undefined}
            value={own}
            onChange={set}
          />
          {own !== undefined && (
            <IconButton small icon={RotateCcw} label={t("ui-texts-reset")} onPress={() => set("")} />
          )}
        </div>
        <FieldProblems id={`${id}-problems`} problems={problems} />
        {forms.length > 0 && (
          <p className="hint">
            {t("ui-texts-forms")} <bdi dir="ltr">{forms.map(([form, count]) => `[${form}] ${count}`).join(" · ")}</bdi>
          </p>
        )}
        {start && (
          <button
            type="button"
            className="link hint"
            onClick={() => {
              set(start);
              document.getElementById(id)?.focus();
            }}
          >
            {t("ui-texts-copy")}
          </button>
        )}
        {verdict?.kind === "fine" &&
          verdict.samples.map((sample) => (
            <p key={sample} className="hint prose">
              {t("ui-texts-sample", { text: sample })}
            </p>
          ))}
      </div>
    </div>
  );
}
