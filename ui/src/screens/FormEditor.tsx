import { ChevronDown, ChevronRight, GitBranch, Lock, type LucideIcon, ShieldOff } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import type { ObjectType, Problem, Screen } from "../api/generated";
import { isInRuleForm } from "../editor/Sections";
import { useT } from "../i18n/I18n";
import { membersOf } from "../model/definitions";
import { completed } from "../model/presented";
import type { Group } from "./arrange";
import { withStyle } from "./audience";
import { Groups } from "./Groups";
import { ItemSettings } from "./ItemSettings";

interface Props {
  /** With the screen that is edited. */
  type: ObjectType;
  /** What the role's rights keep from it. */
  withheld: string[];
  nameOf: (item: string) => string;
  problemsOf: (item: string) => Problem[];
  onChange: (screen: Screen) => void;
}

function Mark({ icon: Icon, label }: { icon: LucideIcon; label: string }): ReactElement {
  return (
    <span className="row muted" title={label}>
      <Icon />
      <span className="spoken">{label}</span>
    </span>
  );
}

export function FormEditor({ type, withheld, nameOf, problemsOf, onChange }: Props): ReactElement {
  const t = useT();
  const [open, setOpen] = useState<string | null>(null);
  useEffect(() => {
    document.querySelector(`.screens-preview [data-items~="${open}"]`)?.scrollIntoView({ block: "center" });
    document.querySelector(".arranged-settings")?.parentElement?.scrollIntoView({ block: "nearest" });
  }, [open]);

  // A rule's own form is one item, which its kind stands for.
  const isTaggingAlong = (name: string): boolean => isInRuleForm(type, name) && name !== "kind";
  const members = membersOf(type);
  const { sections, hidden = [] } = completed(type, type.screen);
  const groups = sections.map((section) => ({
    ...section,
    items: section.items.filter((name) => !isTaggingAlong(name)),
  }));
  const arrange = (next: Group[]): void => {
    const whole = (name: string): string[] =>
      isInRuleForm(type, name) ? [name, ...members.filter(isTaggingAlong)] : [name];
    const arranged = next.map((group) => ({ ...group, items: group.items.flatMap(whole) }));
    const shown = arranged.flatMap(({ items }) => items);
    const rest = [...new Set([...hidden, ...members])].filter((name) => !shown.includes(name));
    onChange({ ...type.screen, sections: arranged, hidden: rest });
  };
  const itemName = (name: string): string => (isInRuleForm(type, name) ? t("ui-screens-rule") : nameOf(name));

  const row = (name: string): ReactElement => {
    if (isInRuleForm(type, name)) return <span className="grow truncate">{itemName(name)}</span>;
    const style = type.screen.styles?.[name];
    const isOpen = open === name;
    return (
      <button
        type="button"
        className="row grow arranged-opener"
        aria-expanded={isOpen}
        onClick={() => setOpen(isOpen ? null : name)}
      >
        {isOpen ? <ChevronDown className="muted" /> : <ChevronRight className="muted directional" />}
        <span className={problemsOf(name).length > 0 ? "truncate bad" : "truncate"}>{nameOf(name)}</span>
        {style?.shown_if && (
          <Mark icon={GitBranch} label={t("ui-screens-depends", { name: nameOf(style.shown_if.field) })} />
        )}
        {style?.read_only && <Mark icon={Lock} label={t("ui-screens-read-only")} />}
        {withheld.includes(name) && <Mark icon={ShieldOff} label={t("ui-screens-withheld")} />}
      </button>
    );
  };
  return (
    <Groups
      kind="section"
      groups={groups}
      aside={hidden.filter((name) => !isTaggingAlong(name))}
      fixed={members.filter((name) => name === "name" || isInRuleForm(type, name))}
      nameOf={itemName}
      row={row}
      below={(name) =>
        open === name && (
          <ItemSettings
            {...{ type, name, nameOf }}
            problems={problemsOf(name)}
            onChange={(change) => onChange(withStyle(type.screen, name, change))}
          />
        )
      }
      onChange={arrange}
    />
  );
}
