import { ArrowDown, ArrowUp, Link2, Plus, Repeat, TextCursorInput, Trash2 } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Field } from "../api/generated";
import { problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { MenuItem } from "../kit/Menu";
import { ExtractDialog } from "./ExtractDialog";
import { moved, putBack, withField, withFieldRestored, withFieldsAt, withRemoved } from "./edits";
import { FieldDialog } from "./FieldDialog";
import { type FieldList, fieldList } from "./fieldList";
import { isLinkable, isPlain, named, originOf } from "./members";
import { RenameDialog } from "./RenameDialog";
import { Card, RemovedRow, Row, statusOf } from "./rows";
import type { Shaping } from "./shaping";

interface Open {
  dialog: "edit" | "kind" | "rename" | "extract";
  parent?: string;
  /** Undefined for a new field. */
  name?: string;
}

interface ListProps {
  shaping: Shaping;
  list: FieldList;
  onOpen: (open: Open) => void;
}

function FieldMenu({
  shaping: { type, inForce, change },
  list,
  field,
  onOpen,
}: ListProps & { field: Field }): ReactElement {
  const t = useT();
  const { parent, fields } = list;
  const [origin, index] = [originOf(list.inForce, field), fields.indexOf(field)];
  const open = (dialog: Open["dialog"]) => () => onOpen({ dialog, parent: parent?.name, name: field.name });
  const move = (by: number) => () => change(withFieldsAt(type, parent, moved(fields, index, index + by)));
  // A type in force has its form arranged under Screens.
  const isOrdered = parent !== undefined || !inForce;
  return (
    <>
      <MenuItem icon={TextCursorInput} label={t("ui-model-rename")} onAction={open("rename")} />
      {list.kindsFor(field).length > 1 && (
        <MenuItem icon={Repeat} label={t("ui-model-kind-change")} onAction={open("kind")} />
      )}
      {origin && isPlain(origin) && !parent && isLinkable(type) && (
        <MenuItem icon={Link2} label={t("ui-model-extract")} onAction={open("extract")} />
      )}
      {isOrdered && index > 0 && <MenuItem icon={ArrowUp} label={t("ui-model-move-up")} onAction={move(-1)} />}
      {isOrdered && index + 1 < fields.length && (
        <MenuItem icon={ArrowDown} label={t("ui-model-move-down")} onAction={move(1)} />
      )}
      {fields.length > 1 && (
        <MenuItem
          danger
          icon={Trash2}
          label={t("ui-model-remove")}
          onAction={() => change(withField(type, parent, field.name))}
        />
      )}
    </>
  );
}

function FieldRow(props: ListProps & { field: Field }): ReactElement {
  const { shaping, list, field, onOpen } = props;
  const { t, number } = useFormat();
  const [origin, lock] = [originOf(list.inForce, field), list.lockOf(field)];
  const path = `${list.path}.${field.name}`;
  const source = origin ? undefined : named(shaping.inForce?.links, field.was?.split(".")[0]);
  const name = t(field.label);
  return (
    <Row
      name={name}
      facts={[
        t(`kind-${field.kind}`),
        field.required && t("ui-model-required"),
        field.unique && t("ui-model-unique"),
        field.min != null && t("ui-model-at-least", { limit: number(field.min) }),
        field.max != null && t("ui-model-at-most", { limit: number(field.max) }),
        field.pattern && t("ui-model-pattern"),
        origin && origin.kind !== field.kind && t("ui-model-kind-was", { from: t(`kind-${origin.kind}`) }),
        origin && origin.name !== field.name && t("ui-model-renamed", { key: origin.name }),
        source && t("ui-model-filled-from", { name: t(source.label) }),
      ]}
      status={shaping.inForce && statusOf(field, origin)}
      lock={lock}
      problems={problemsAt(shaping.draft, path).filter((problem) => !problem.path?.startsWith(`${path}.fields.`))}
      menu={!lock && <FieldMenu {...props} />}
      onOpen={() => onOpen({ dialog: "edit", parent: list.parent?.name, name: field.name })}
    >
      {field.kind === "records" && (
        <div className="model-columns">
          <FieldRows shaping={shaping} list={fieldList(shaping, field)} onOpen={onOpen} />
          {!lock && (
            <Button
              small
              variant="quiet"
              icon={Plus}
              aria-label={t("ui-model-column-add-to", { name })}
              onPress={() => onOpen({ dialog: "edit", parent: field.name })}
            >
              {t("ui-model-column-add")}
            </Button>
          )}
        </div>
      )}
    </Row>
  );
}

function FieldRows(props: ListProps): ReactElement {
  const { shaping, list } = props;
  const { type, inForce, change } = shaping;
  const t = useT();
  const restore = (field: Field): void =>
    change(
      list.parent || !inForce
        ? withFieldsAt(type, list.parent, putBack(list.fields, list.inForce, field))
        : withFieldRestored(type, inForce, field),
    );
  return (
    <ul>
      {withRemoved(list.fields, list.inForce).map((field) => {
        if (list.fields.includes(field)) {
          return <FieldRow key={originOf(list.inForce, field)?.name ?? field.name} {...props} field={field} />;
        }
        const heir = list.parent ? undefined : type.links.find(({ was }) => was === field.name);
        const fate = heir && t("ui-model-extracted", { name: t(heir.label) });
        return <RemovedRow key={field.name} name={t(field.label)} fate={fate} onRestore={() => restore(field)} />;
      })}
    </ul>
  );
}

function OpenDialog({ shaping, open, onClose }: { shaping: Shaping; open: Open; onClose: () => void }): ReactNode {
  const list = fieldList(shaping, named(shaping.type.fields, open.parent));
  const field = named(list.fields, open.name);
  const origin = field && originOf(list.inForce, field);
  if (field && open.dialog === "rename") {
    return (
      <RenameDialog
        member={field}
        origin={origin}
        siblings={list.parent ? list.fields : [...list.fields, ...shaping.type.links]}
        taken={list.takenFor(field)}
        onSave={(next) => shaping.change(withField(shaping.type, list.parent, field.name, next))}
        onClose={onClose}
      />
    );
  }
  if (open.dialog === "extract") {
    return field && origin && <ExtractDialog shaping={shaping} field={field} origin={origin} onClose={onClose} />;
  }
  return (
    <FieldDialog shaping={shaping} list={list} field={field} focusKind={open.dialog === "kind"} onClose={onClose} />
  );
}

export function Fields({ shaping }: { shaping: Shaping }): ReactElement {
  const t = useT();
  const [open, setOpen] = useState<Open>();
  return (
    <Card title={t("ui-model-fields")} add={t("ui-model-field-add")} onAdd={() => setOpen({ dialog: "edit" })}>
      <FieldRows shaping={shaping} list={fieldList(shaping)} onOpen={setOpen} />
      {open && <OpenDialog shaping={shaping} open={open} onClose={() => setOpen(undefined)} />}
    </Card>
  );
}
