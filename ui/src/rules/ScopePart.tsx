import { Plus, X } from "lucide-react";
import type { ReactElement } from "react";
import type { CatalogueObject, Link, LinkTarget } from "../api/generated";
import { paths } from "../app/router";
import { useTypeLabel } from "../app/session";
import { useEditor } from "../editor/useEditor";
import { problemsAt, problemsUnder } from "../fields/problems";
import { useLinked, withTarget } from "../fields/useLinked";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { TypeIcon } from "../kit/badges";
import { FieldProblems, Select } from "../kit/inputs";
import { removeAt } from "../lib/collections";
import { nameOf } from "../model/values";
import { CataloguePicker } from "./CatalogueFinder";
import { SCOPE_LINKS } from "./kinds";
import { Part } from "./Part";
import { useRule } from "./useRule";

function LinkChips({ link }: { link: Link }): ReactElement[] {
  const t = useT();
  const typeLabel = useTypeLabel();
  const editor = useEditor();
  const slot = `links.${link.name}`;
  const targets = editor.value<LinkTarget[]>(slot) ?? [];
  return useLinked(targets, editor.object.linked?.[link.name]).map(({ target, object, failed }, index) => {
    const name = object ? nameOf(object) : t(failed ? "ui-unavailable" : "ui-loading");
    return (
      <span key={target.id} className="chip">
        <a href={paths.object(object ?? target)}>
          <TypeIcon type={link.target} />
          <span className="truncate" dir="auto">
            {name}
          </span>
          <span className="hint">{typeLabel(link.target)}</span>
        </a>
        {editor.canEdit(slot) && (
          <IconButton
            icon={X}
            small
            label={t("ui-remove-name", { name })}
            onPress={() => editor.buffer.setAll({ [slot]: removeAt(targets, index) })}
          />
        )}
      </span>
    );
  });
}

/** The rule's four links as one list. An event rule has none, and shows this only to have them removed. */
export function ScopePart(): ReactElement | null {
  const t = useT();
  const editor = useEditor();
  const isEvent = useRule().kind === "event";
  const links = editor.typeView.definition.links.filter(({ name }) => SCOPE_LINKS.includes(name));
  const targetsOf = (link: Link): LinkTarget[] => editor.value<LinkTarget[]>(`links.${link.name}`) ?? [];
  const isEmpty = links.every((link) => targetsOf(link).length === 0);
  if (isEvent && isEmpty) return null;
  const open = links.filter(({ name }) => !isEvent && editor.canEdit(`links.${name}`));
  const add = (object: CatalogueObject): void => {
    const link = open.find(({ target }) => target === object.type);
    if (link) editor.buffer.setAll({ [`links.${link.name}`]: withTarget(link, targetsOf(link), object) });
  };
  return (
    <Part title={t("ui-rule-scope")} items={SCOPE_LINKS.join(" ")}>
      <div className="row wrap">
        {isEmpty && <span className="muted">{t("ui-rule-scope-all")}</span>}
        {links.map((link) => (
          <LinkChips key={link.name} link={link} />
        ))}
        {open.length > 0 && (
          <CataloguePicker
            types={open.map(({ target }) => target)}
            label={t("ui-rule-scope")}
            isChosen={(object) => links.flatMap(targetsOf).some(({ id }) => id === object.id)}
            onPick={add}
          >
            <Button small variant="quiet" icon={Plus}>
              {t(isEmpty ? "ui-rule-scope-limit" : "ui-rule-add-value")}
            </Button>
          </CataloguePicker>
        )}
      </div>
      <FieldProblems problems={problemsUnder(editor.problems, "links")} />
    </Part>
  );
}

export function TriggerPart(): ReactElement {
  const t = useT();
  const editor = useEditor();
  const { trigger, vocabulary } = useRule();
  const options = vocabulary.triggers.map(({ name, label }) => ({ value: name, label }));
  const problems = problemsAt(editor.problems, "trigger");
  return (
    <Part title={t("field-trigger")} items="trigger">
      {editor.canEdit("trigger") ? (
        <div className="outcome-grid">
          <Select
            aria-label={t("field-trigger")}
            aria-invalid={problems.length > 0}
            value={trigger}
            options={[{ value: "", label: t("ui-rule-choose") }, ...options]}
            onChange={(next) => editor.buffer.set("trigger", next)}
          />
        </div>
      ) : (
        <p>{options.find(({ value }) => value === trigger)?.label ?? t("ui-not-set")}</p>
      )}
      <FieldProblems problems={problems} />
    </Part>
  );
}
