import { EditorView } from "@codemirror/view";

/** The page's style sheets do not reach into a shadow root, but its theme tokens do. */
export const expressionTheme = EditorView.theme({
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "inherit", lineHeight: "inherit" },
  ".cm-content": { minBlockSize: "var(--space-7)", padding: "var(--space-2) 0", caretColor: "var(--ink)" },
  ".cm-line": { padding: "0" },
  ".cm-placeholder": { color: "var(--ink-muted)" },
  ".cm-lintRange-error": {
    backgroundImage: "none",
    backgroundColor: "var(--bad-wash)",
    textDecoration: "underline wavy var(--bad-ink)",
  },
  ".cm-lintPoint:after": { borderBottomColor: "var(--bad-ink)" },
  ".cm-diagnostic-error": { borderColor: "var(--bad-ink)", fontFamily: "var(--font)" },
  ".cm-tooltip": {
    overflow: "hidden",
    border: "1px solid var(--line)",
    borderRadius: "var(--radius)",
    backgroundColor: "var(--surface-raised)",
    boxShadow: "var(--shadow-lg)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { maxHeight: "14rem", fontFamily: "inherit" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "var(--space-1) var(--space-2)", lineHeight: "1.5" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--accent-wash)", color: "var(--ink)" },
  ".cm-completionMatchedText": { color: "var(--accent-ink)", fontWeight: "var(--weight-bold)", textDecoration: "none" },
  ".cm-completionDetail": {
    marginInlineStart: "var(--space-3)",
    color: "var(--ink-muted)",
    font: "var(--text-sm) var(--font)",
  },
});
