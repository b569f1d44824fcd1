import { type ReactElement, useId } from "react";
import type { Link, ObjectType, Section } from "../api/generated";
import { FieldEditor } from "../fields/FieldEditor";
import { ReferenceField } from "../fields/ReferenceField";
import { useT } from "../i18n/I18n";
import { findField, findLink, isList } from "../model/definitions";
import { isShown, sectionsOf } from "../model/layout";
import { RULE_ITEMS } from "../rules/kinds";
import { RuleForm } from "../rules/RuleForm";
import { Composition } from "./Composition";
import { useRevealed } from "./reveal";
import { useEditor } from "./useEditor";

/** The rule's own form stands where its kind does, and edits all of these. */
export function isInRuleForm(type: ObjectType, name: string): boolean {
  return type.name === "rule" && RULE_ITEMS.includes(name);
}

/** Parts that follow one another share a tree, unless the tenant has words of its own for them. */
function runsOf(type: ObjectType, items: string[]): string[][] {
  const isPlainPart = (name = ""): boolean => {
    const link = findLink(type, name);
    return link?.kind === "part" && link.label === `link-${name}` && !type.screen.styles?.[name]?.help;
  };
  const runs: string[][] = [];
  for (const name of items) {
    const last = runs.at(-1);
    if (last && isPlainPart(last[0]) && isPlainPart(name)) last.push(name);
    else runs.push([name]);
  }
  return runs;
}

function Parts({ links, heading }: { links: Link[]; heading: string }): ReactElement {
  const t = useT();
  const [link] = links.length === 1 ? links : [];
  const help = useEditor().typeView.definition.screen.styles?.[link?.name ?? ""]?.help;
  return (
    <div className="field">
      {link && link.label !== `link-${link.name}` && t(link.label) !== t(heading) && (
        <h3 className="field-label">{t(link.label)}</h3>
      )}
      <Composition links={links} />
      {help && <p className="hint">{t(help)}</p>}
    </div>
  );
}

function Item({ names, section }: { names: string[]; section: Section }): ReactElement {
  const t = useT();
  const { typeView, value, rehearsal } = useEditor();
  const type = typeView.definition;
  const [name = ""] = names;
  const [field, link] = [findField(type, name), findLink(type, name)];
  if (isInRuleForm(type, name)) {
    return <div className="form-wide">{rehearsal ? <p className="muted">{t("ui-form-rule")}</p> : <RuleForm />}</div>;
  }
  const isLong = field?.multiline || type.screen.styles?.[name]?.widget === "area";
  const wide = isLong || isList(field) || ["multi_choice", "situation", "part"].includes((field ?? link)?.kind ?? "");
  const isNamed = section.items.length === 1 && (field?.label === `field-${name}` || field?.label === section.label);
  return (
    <div data-items={names.join(" ")} className={wide ? "form-wide" : undefined}>
      {field && <FieldEditor field={field} alone={isNamed} />}
      {link?.kind === "reference" && <ReferenceField link={link} />}
      {link?.kind === "part" && (
        <Parts links={names.flatMap((part) => findLink(type, part) ?? [])} heading={section.label} />
      )}
      {!isShown(type, name, value) && <p className="hint">{t("ui-form-revealed")}</p>}
    </div>
  );
}

function SectionForm({ section }: { section: Section }): ReactElement | null {
  const t = useT();
  const id = useId();
  const type = useEditor().typeView.definition;
  const items = section.items.filter((name) => name === "kind" || !isInRuleForm(type, name));
  if (items.length === 0) return null;
  return (
    <section className="form-section" aria-labelledby={id}>
      <h2 id={id}>{t(section.label)}</h2>
      <div className="form-grid">
        {runsOf(type, items).map((names) => (
          <Item key={names[0]} names={names} section={section} />
        ))}
      </div>
    </section>
  );
}

export function Sections(): ReactElement {
  const { typeView, value, problems } = useEditor();
  const type = typeView.definition;
  const revealed = useRevealed(problems, (name) => isShown(type, name, value));
  // Without its own form a rule could not be written at all.
  const sections = sectionsOf(type, value, type.name === "rule" ? [...revealed, "kind"] : revealed);
  return (
    <div>
      {sections.map((section, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: labels can repeat, and a section keeps its place when it is empty
        <SectionForm key={index} section={section} />
      ))}
    </div>
  );
}
