import { type ReactElement, useId } from "react";
import type { Link, Section } from "../api/generated";
import { FieldEditor } from "../fields/FieldEditor";
import { ReferenceField } from "../fields/ReferenceField";
import { useT } from "../i18n/I18n";
import { findField, findLink, sectionsOf } from "../model/definitions";
import { RULE_ITEMS } from "../rules/kinds";
import { RuleForm } from "../rules/RuleForm";
import { Composition } from "./Composition";
import { itemOf } from "./edits";
import { useEditor } from "./useEditor";

/** Scrolls to the field or link that a path lies in, and focuses its first control. */
export function jumpTo(path: string): void {
  const item = document.querySelector(`[data-items~="${CSS.escape(itemOf(path))}"]`);
  const control = item?.querySelector<HTMLElement>("input, textarea, select, [role=spinbutton]");
  item?.scrollIntoView({ block: "center" });
  (control ?? item?.querySelector<HTMLElement>("button"))?.focus({ preventScroll: true });
}

function Item({ name, alone }: { name: string; alone: boolean }): ReactElement | null {
  const type = useEditor().typeView.definition;
  const [field, link] = [findField(type, name), findLink(type, name)];
  if (link?.kind === "part") return null;
  const wide = field && (field.multiline || ["records", "prices", "multi_choice", "situation"].includes(field.kind));
  return (
    <div data-items={name} className={wide ? "form-wide" : undefined}>
      {field && <FieldEditor field={field} alone={alone} />}
      {link && <ReferenceField link={link} />}
    </div>
  );
}

function SectionForm({ section: { label, items } }: { section: Section }): ReactElement {
  const t = useT();
  const id = useId();
  const type = useEditor().typeView.definition;
  const parts = items.map((name) => findLink(type, name)).filter((link): link is Link => link?.kind === "part");
  const isRule = type.name === "rule" && label === "section-rule";
  const plain = isRule ? items.filter((name) => !RULE_ITEMS.includes(name)) : items;
  return (
    <section className="form-section" aria-labelledby={id}>
      <h2 id={id}>{t(label)}</h2>
      {isRule && <RuleForm />}
      <div className="form-grid">
        {parts.length > 0 && (
          <div data-items={parts.map(({ name }) => name).join(" ")} className="form-wide">
            <Composition links={parts} />
          </div>
        )}
        {plain.map((name) => (
          <Item key={name} name={name} alone={items.length === 1} />
        ))}
      </div>
    </section>
  );
}

export function Sections(): ReactElement {
  return (
    <div>
      {sectionsOf(useEditor().typeView.definition).map((section) => (
        <SectionForm key={section.label} section={section} />
      ))}
    </div>
  );
}
