import { Plus, X } from "lucide-react";
import type { ReactElement } from "react";
import type { Link, LinkTarget } from "../api/generated";
import { paths } from "../app/router";
import { findType, useSession } from "../app/session";
import { useEditor } from "../editor/useEditor";
import { NOTHING } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { FieldProblems } from "../kit/inputs";
import { removeAt } from "../lib/collections";
import { nameOf } from "../model/values";
import { ObjectPicker } from "./ObjectFinder";
import { problemsUnder } from "./problems";
import { useLinked, withTarget } from "./useLinked";

export function ReferenceField({ link }: { link: Link }): ReactElement {
  const t = useT();
  const targetType = findType(useSession(), link.target)?.definition;
  const editor = useEditor();
  const slot = `links.${link.name}`;
  const targets = editor.value<LinkTarget[]>(slot) ?? [];
  const linked = useLinked(targets, editor.object.linked?.[link.name]);
  const help = editor.typeView.definition.screen.styles?.[link.name]?.help;
  const editable = editor.canEdit(slot);
  return (
    <fieldset className="field">
      <legend className="field-label">{t(link.label)}</legend>
      <div className="row wrap">
        {linked.map(({ target, object, failed }, index) => {
          const name = object ? nameOf(object) : t(failed ? "ui-unavailable" : "ui-loading");
          return (
            <span key={target.id} className="chip">
              <a href={paths.object(object ?? target)}>
                <span className="truncate" dir="auto">
                  {name}
                </span>
              </a>
              {editable && (
                <IconButton
                  icon={X}
                  small
                  label={t("ui-remove-name", { name })}
                  onPress={() => editor.buffer.set(slot, removeAt(targets, index))}
                />
              )}
            </span>
          );
        })}
        {editable ? (
          <ObjectPicker
            link={link}
            except={editor.object.id}
            isChosen={(object) => targets.some(({ id }) => id === object.id)}
            onPick={(object) => editor.buffer.set(slot, withTarget(link, targets, object))}
          >
            <Button small variant="quiet" icon={link.single && targets.length > 0 ? undefined : Plus}>
              {link.single && targets.length > 0
                ? t("ui-change")
                : t("ui-add", { type: t((targetType ?? link).label) })}
            </Button>
          </ObjectPicker>
        ) : (
          targets.length === 0 && <span className="muted">{NOTHING}</span>
        )}
      </div>
      <FieldProblems problems={problemsUnder(editor.problems, slot)} />
      {help && <p className="hint">{t(help)}</p>}
    </fieldset>
  );
}
