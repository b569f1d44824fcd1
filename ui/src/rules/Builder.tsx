// biome-ignore-all lint/suspicious/noArrayIndexKey: a line has no identity but its place
import { ChevronDown, ListPlus, Plus, X } from "lucide-react";
import { type ReactElement, useRef } from "react";
import { Button as AriaButton } from "react-aria-components";
import type { Block, Problem } from "../api/generated";
import { problemsAt } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { FieldProblems, Select } from "../kit/inputs";
import { removeAt, replaceAt } from "../lib/collections";
import { blockOf, firstTest, type Group, groupOf, JUNCTIONS, type Line } from "./blocks";
import { FactPicker } from "./FactPicker";
import { findFact, operatorOf } from "./facts";
import { focusSoon } from "./focus";
import { TestInput } from "./TestInput";
import { useRule } from "./useRule";
import { useWords } from "./useWords";

interface Props<T> {
  value: T;
  /** Where problems name it, such as `when.all[0]`. */
  path: string;
  problems: Problem[];
  /** `isStep` marks a change of shape, which is undone by itself. */
  onChange: (value: T, isStep?: boolean) => void;
  onRemove?: () => void;
}

function LineEditor({ value: line, path, problems, onChange, onRemove }: Props<Line>): ReactElement {
  const t = useT();
  const title = useWords().fact(line.fact);
  const { facts } = useRule().vocabulary;
  const count = operatorOf(findFact(facts, line.fact), line.op)?.count ?? 1;
  return (
    <div className="rule-line" data-unfinished={line.values.filter(Boolean).length < count || undefined}>
      <FactPicker
        onPick={(fact) => fact !== line.fact && onChange({ fact, ...firstTest(findFact(facts, fact)) }, true)}
      >
        <AriaButton className="input picker">
          <span className="truncate" title={title}>
            {title}
          </span>
          <ChevronDown className="muted" />
        </AriaButton>
      </FactPicker>
      <TestInput
        name={line.fact}
        test={line}
        problem={problemsAt(problems, path)[0]?.message}
        onChange={(test) => onChange({ ...line, ...test })}
      />
      <IconButton icon={X} label={t("ui-rule-remove-line", { fact: title })} onPress={onRemove} />
    </div>
  );
}

function CodeLine({ value, path, problems, onChange, onRemove }: Props<{ expression: string }>): ReactElement {
  const t = useT();
  const own = problemsAt(problems, path);
  return (
    <div className="rule-line">
      <div className="field rule-line-code">
        <textarea
          className="input code"
          rows={1}
          spellCheck={false}
          aria-label={t("ui-rule-expression")}
          aria-invalid={own.length > 0}
          value={value.expression}
          onChange={(event) => onChange({ expression: event.target.value })}
        />
        <FieldProblems problems={own} />
      </div>
      <IconButton icon={X} label={t("ui-rule-remove-line", { fact: t("ui-rule-expression") })} onPress={onRemove} />
    </div>
  );
}

function Member({ value, onChange, ...rest }: Props<Block>): ReactElement | null {
  const group = groupOf(value);
  if (group) return <Builder {...rest} value={group} onChange={(next, isStep) => onChange(blockOf(next), isStep)} />;
  if ("fact" in value) return <LineEditor {...rest} value={value} onChange={onChange} />;
  return "expression" in value ? <CodeLine {...rest} value={value} onChange={onChange} /> : null;
}

/** A group of lines and of further groups. The outermost has no `onRemove`. */
export function Builder({ value: group, path, problems, onChange, onRemove }: Props<Group>): ReactElement {
  const t = useT();
  const { facts } = useRule().vocabulary;
  const { junction, members } = group;
  const list = useRef<HTMLUListElement>(null);
  const adders = useRef<HTMLDivElement>(null);
  const nested = onRemove !== undefined;
  const setMembers = (next: Block[], isStep?: boolean): void => onChange({ junction, members: next }, isStep);
  const add = (block: Block, control: string): void => {
    setMembers([...members, block], true);
    focusSoon(() => list.current?.lastElementChild?.querySelector(control));
  };
  const remove = (index: number): void => {
    adders.current?.querySelector("button")?.focus();
    setMembers(removeAt(members, index), true);
  };
  return (
    <fieldset className={nested ? "rule-group nested" : "rule-group"} aria-label={t(`ui-rule-junction-${junction}`)}>
      {(nested || members.length > 1 || (members.length > 0 && junction !== "all")) && (
        <div className="row spread">
          <Select
            aria-label={t("ui-rule-junction")}
            value={junction}
            options={JUNCTIONS.map((name) => ({ value: name, label: t(`ui-rule-junction-${name}`) }))}
            onChange={(next) => onChange({ junction: next, members }, true)}
          />
          {nested && <IconButton icon={X} label={t("ui-rule-remove-group")} onPress={onRemove} />}
        </div>
      )}
      <ul ref={list} className="stack tight" hidden={members.length === 0}>
        {members.map((member, index) => (
          <li key={index}>
            <Member
              value={member}
              path={`${path}.${junction}[${index}]`}
              problems={problems}
              onChange={(next, isStep) => setMembers(replaceAt(members, index, next), isStep)}
              onRemove={() => remove(index)}
            />
          </li>
        ))}
      </ul>
      <div ref={adders} className="row wrap rule-adders">
        <FactPicker onPick={(fact) => add({ fact, ...firstTest(findFact(facts, fact)) }, ".test-value")}>
          <Button small variant="quiet" icon={Plus}>
            {t("ui-rule-add-line")}
          </Button>
        </FactPicker>
        <Button
          small
          variant="quiet"
          icon={ListPlus}
          onPress={() => add(junction === "any" ? { all: [] } : { any: [] }, ".rule-adders")}
        >
          {t("ui-rule-add-group")}
        </Button>
      </div>
    </fieldset>
  );
}

/** The same, to be read. */
export function BlockText({ block }: { block: Block }): ReactElement | null {
  const t = useT();
  const words = useWords();
  const group = groupOf(block);
  if ("expression" in block) return <code className="code prose">{block.expression}</code>;
  if ("fact" in block) {
    return (
      <p>
        <span className="strong">{words.fact(block.fact)}</span> {words.test(block.fact, block)}
      </p>
    );
  }
  if (!group) return null;
  return (
    <div className="stack tight">
      <p className="muted">{t(`ui-rule-junction-${group.junction}`)}</p>
      <ul className="translations">
        {group.members.map((member, index) => (
          <li key={index}>
            <BlockText block={member} />
          </li>
        ))}
      </ul>
    </div>
  );
}
