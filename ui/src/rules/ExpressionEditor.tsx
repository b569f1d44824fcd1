import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { standardKeymap } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import { type ReactElement, useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";
import type { Problem } from "../api/generated";
import { apiQuery, queryClient } from "../api/queries";
import { useT } from "../i18n/I18n";
import { clamp } from "../lib/collections";
import { codeOf, nameOf } from "../model/values";
import { closing, type Suggestion, suggest } from "./completion";
import { expressionTheme } from "./expressionTheme";
import { useRule } from "./useRule";

interface Props {
  value: string;
  problems: Problem[];
  onChange: (text: string) => void;
}

/** Marks a change that came from the buffer, such as an undo, and must not go back into it. */
const fromBuffer = Annotation.define<boolean>();

async function codesOf(type: string): Promise<Suggestion[]> {
  const query = apiQuery("object.query", { type, sort: "name", limit: 200, total: false });
  // A type that this user may not read has nothing to suggest.
  const page = await queryClient.ensureQueryData(query).catch(() => null);
  return (page?.items ?? []).map((item) => ({
    label: codeOf(item),
    detail: nameOf(item),
    apply: closing(codeOf(item)),
  }));
}

function diagnostic({ args, message }: Problem, length: number): Diagnostic {
  const from = clamp(Number(args.from ?? 0), 0, length);
  return { from, to: clamp(Number(args.to ?? length), from, length), severity: "error", message };
}

/** CodeMirror, with the editor's own undo. It is loaded only when its tab is opened. */
export default function ExpressionEditor({ value, problems, onChange }: Props): ReactElement {
  const t = useT();
  const { vocabulary } = useRule();
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | null>(null);
  const changed = useEffectEvent(onChange);
  const initial = useEffectEvent(() => value);
  const complete = useEffectEvent(async (context: CompletionContext): Promise<CompletionResult | null> => {
    const { from, quoted, options, types } = suggest(context.state.sliceDoc(0, context.pos), vocabulary);
    if (from === context.pos && !context.explicit && !quoted) return null;
    const validFor = quoted ? /^[^"]*$/ : /^[\w.]*$/;
    return { from, validFor, options: [...options, ...(await Promise.all(types.map(codesOf))).flat()] };
  });

  useLayoutEffect(() => {
    if (!host.current) return;
    // The content security policy refuses the <style> that CodeMirror adds to a page. In a shadow root it adopts a sheet.
    const root = host.current.shadowRoot ?? host.current.attachShadow({ mode: "open" });
    const extensions = [
      expressionTheme,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": t("ui-rule-expression") }),
      EditorState.phrases.of({ Completions: t("ui-rule-completions") }),
      placeholder(t("ui-rule-when-always")),
      autocompletion({ override: [(context) => complete(context)], icons: false }),
      keymap.of(standardKeymap),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((step) => step.annotation(fromBuffer))) changed(state.doc.toString());
      }),
    ];
    const editor = new EditorView({ root, parent: root, doc: initial(), extensions });
    view.current = editor;
    return () => editor.destroy();
  }, [t]);

  useLayoutEffect(() => {
    const doc = view.current?.state.doc;
    if (!doc || doc.toString() === value) return;
    const changes = { from: 0, to: doc.length, insert: value };
    view.current?.dispatch({ changes, annotations: fromBuffer.of(true) });
  }, [value]);

  // CodeMirror moves the marks along with typing, so they are set again only when the core says something new.
  const said = JSON.stringify(problems);
  useEffect(() => {
    const state = view.current?.state;
    if (!state) return;
    const marks = (JSON.parse(said) as Problem[]).map((problem) => diagnostic(problem, state.doc.length));
    view.current?.dispatch(setDiagnostics(state, marks));
  }, [said]);

  return (
    <div ref={host} className="input code expression" data-typing data-invalid={problems.length > 0 || undefined} />
  );
}
