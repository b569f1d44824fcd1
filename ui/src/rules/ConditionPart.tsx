import { lazy, type ReactElement, Suspense, useRef, useState } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import type { Block } from "../api/generated";
import { useEditor } from "../editor/useEditor";
import { problemsAt, problemsUnder } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { Banner, ErrorBanner, Loading } from "../kit/Feedback";
import { FieldProblems } from "../kit/inputs";
import { BlockText, Builder } from "./Builder";
import { blockOf, rootOf } from "./blocks";
import { Part } from "./Part";
import { useCondition } from "./useCondition";
import { useRule } from "./useRule";

const ExpressionEditor = lazy(() => import("./ExpressionEditor"));

function Blocks(): ReactElement {
  const t = useT();
  const editor = useEditor();
  const { kind } = useRule();
  const { block: current, error } = useCondition(editor, "blocks");
  // Saving turns blocks into an expression. The lines stay, with the focus, until the core has read it.
  const last = useRef<Block | null | undefined>(undefined);
  if (current !== undefined) last.current = current;
  const block = last.current;
  if (block === undefined) return error ? <ErrorBanner error={error} /> : <Loading />;

  const open = kind === "eligibility" && !editor.value("table") ? "ui-rule-when-anyone" : "ui-rule-when-always";
  const empty = <p className="muted">{t(open)}</p>;
  if (!editor.canEdit("when")) return block ? <BlockText block={block} /> : empty;
  return (
    <>
      {!block && empty}
      <Builder
        value={rootOf(block)}
        path="when"
        problems={editor.problems}
        onChange={(root, isStep) => {
          const when = root.members.length > 0 ? blockOf(root) : null;
          if (isStep) editor.buffer.setAll({ when });
          else editor.buffer.set("when", when);
        }}
      />
      <FieldProblems problems={problemsAt(editor.problems, "when")} />
    </>
  );
}

function Expression(): ReactElement {
  const t = useT();
  const editor = useEditor();
  const { expression, error } = useCondition(editor, "expression");
  if (expression === undefined) return error ? <ErrorBanner error={error} /> : <Loading />;
  if (expression === null) return <Banner tone="warn">{t("ui-rule-finish-lines")}</Banner>;
  if (!editor.canEdit("when")) return <code className="code prose">{expression || t("ui-rule-when-always")}</code>;
  const problems = problemsUnder(editor.problems, "when");
  return (
    <div className="field">
      <Suspense fallback={<Loading />}>
        <ExpressionEditor value={expression} problems={problems} onChange={(text) => editor.buffer.set("when", text)} />
      </Suspense>
      <FieldProblems problems={problems} />
      <p className="hint">{t("ui-rule-expression-help")}</p>
    </div>
  );
}

export function ConditionPart(): ReactElement {
  const t = useT();
  const { kind } = useRule();
  const [tab, setTab] = useState("builder");
  const title = t(kind === "eligibility" ? "ui-rule-when-eligible" : "ui-rule-when");
  const tabs = (
    <TabList aria-label={t("field-when")} className="rule-switch">
      <Tab id="builder">{t("ui-rule-builder")}</Tab>
      <Tab id="expression">{t("ui-rule-expression")}</Tab>
    </TabList>
  );
  return (
    <Tabs selectedKey={tab} onSelectionChange={(key) => setTab(String(key))}>
      <Part title={title} items="when" aside={tabs}>
        <TabPanel key={tab} id={tab} className="stack tight">
          {tab === "builder" ? <Blocks /> : <Expression />}
        </TabPanel>
      </Part>
    </Tabs>
  );
}
