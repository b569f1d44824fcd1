import { useMutation } from "@tanstack/react-query";
import { BadgePercent, Link2, type LucideIcon, ShieldCheck, Sparkles, UserCheck, Zap } from "lucide-react";
import { type ReactElement, useId, useLayoutEffect, useRef, useState } from "react";
import type { Block, RuleKind } from "../api/generated";
import { apiQuery, queryClient } from "../api/queries";
import { call } from "../api/transport";
import { useSession } from "../app/session";
import { type Editor, useEditor } from "../editor/useEditor";
import { problemsAt } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { ErrorBanner } from "../kit/Feedback";
import { FieldProblems } from "../kit/inputs";
import { same } from "../lib/collections";
import { focusSoon } from "./focus";
import { becoming, KINDS, type Logic, SETTINGS } from "./kinds";
import { blockFrom, conditionInput, type When } from "./useCondition";

const ICONS: Record<RuleKind, LucideIcon> = {
  pricing: BadgePercent,
  eligibility: UserCheck,
  relationship: Link2,
  recommendation: Sparkles,
  governance: ShieldCheck,
  event: Zap,
};

async function changeKind(editor: Editor, kind: RuleKind, languages: string[]): Promise<void> {
  const { value, buffer } = editor;
  const stored = value<When>("when") || null;
  const when: Block | null =
    typeof stored === "string" ? blockFrom(stored, await call("rule.inspect", conditionInput(editor))) : stored;
  const vocabulary = await queryClient.ensureQueryData(apiQuery("rule.vocabulary", { kind }));
  const outcomes = { then: value("then"), otherwise: value("otherwise") } as Logic["outcomes"];
  const edits = becoming(kind, vocabulary, { when, outcomes, table: value("table") });
  // A condition that fits as it is keeps the way it was written.
  if (same(edits.when, when)) edits.when = stored;
  if (kind === "event" && vocabulary.triggers.length === 1) edits.trigger = vocabulary.triggers[0]?.name;
  if (!SETTINGS.message?.includes(kind)) for (const code of languages) edits[`translations.${code}.message`] = null;
  buffer.setAll(edits);
}

function KindCard({ kind, chosen, onPress }: { kind: RuleKind; chosen: boolean; onPress: () => void }): ReactElement {
  const t = useT();
  const id = useId();
  const Icon = ICONS[kind];
  return (
    <div className="card kind-card">
      <button type="button" className="row" aria-pressed={chosen} aria-describedby={id} onClick={onPress}>
        <Icon className="accent" />
        <strong>{t(`choice-kind-${kind}`)}</strong>
      </button>
      <p id={id}>{t(`ui-rule-about-${kind}`)}</p>
      <p className="hint">{t(`ui-rule-example-${kind}`)}</p>
    </div>
  );
}

/** Six cards until a kind is chosen, and then one line. */
export function KindPicker(): ReactElement {
  const t = useT();
  const editor = useEditor();
  const { content_languages } = useSession();
  const root = useRef<HTMLDivElement>(null);
  const picked = useRef<RuleKind | null>(null);
  const [changing, setChanging] = useState(false);
  const kind = editor.value<RuleKind>("kind");
  const editable = editor.canEdit("kind");
  const show = (cards: boolean): void => {
    setChanging(cards);
    focusSoon(() => root.current?.querySelector('[aria-pressed="true"], .kind-chosen'));
  };
  const change = useMutation({
    mutationFn: async (next: RuleKind) => (next === kind ? undefined : changeKind(editor, next, content_languages)),
    onMutate: (next) => {
      picked.current = next;
    },
    onSuccess: () => show(false),
  });
  // The form grows below the cards, mostly out of sight. An undo is no reason to move the page.
  useLayoutEffect(() => {
    if (kind && picked.current === kind) root.current?.closest(".form-section")?.scrollIntoView();
    picked.current = null;
  }, [kind]);
  const Icon = kind && ICONS[kind];
  return (
    <div ref={root} className="stack tight" data-items="kind">
      {editable && (changing || !kind) ? (
        <>
          <p className="muted">{t(kind ? "ui-rule-kind-change-help" : "ui-rule-kind-help")}</p>
          <fieldset className="kind-cards" aria-label={t("field-rule_kind")}>
            {KINDS.map((other) => (
              <KindCard key={other} kind={other} chosen={other === kind} onPress={() => change.mutate(other)} />
            ))}
          </fieldset>
        </>
      ) : Icon ? (
        <div className="row kind-chosen">
          <Icon className="accent" />
          <strong>{t(`choice-kind-${kind}`)}</strong>
          <span className="grow muted">{t(`ui-rule-about-${kind}`)}</span>
          {editable && (
            <Button small onPress={() => show(true)}>
              {t("ui-rule-change-kind")}
            </Button>
          )}
        </div>
      ) : (
        <p className="muted">{t("ui-not-set")}</p>
      )}
      <FieldProblems problems={problemsAt(editor.problems, "kind")} />
      <ErrorBanner error={change.error} />
    </div>
  );
}
