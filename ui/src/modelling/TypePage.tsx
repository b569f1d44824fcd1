import { ArrowLeft, Pencil, Trash2 } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import type { ObjectType } from "../api/generated";
import { navigate } from "../app/router";
import { problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { Dialog, FormDialog } from "../kit/Dialog";
import { iconNamed } from "../kit/icons";
import { same } from "../lib/collections";
import { FormPreview } from "../screens/FormPreview";
import { Checklist } from "./Checklist";
import { withoutType, withScreenFollowing } from "./edits";
import { Fields } from "./Fields";
import { Links } from "./Links";
import { named, typeLock } from "./members";
import { Notices } from "./Notices";
import { StatusBadge, statusOf } from "./rows";
import { modelPath, type Shaping } from "./shaping";
import { TypeDialog } from "./TypeDialog";

function RemoveDialog({ shaping: { draft, type }, onClose }: { shaping: Shaping; onClose: () => void }): ReactElement {
  const t = useT();
  const [title, lock] = [t("ui-model-type-remove"), typeLock(draft.view, type.name)];
  const remove = (): void => {
    draft.change({ types: withoutType(draft.definition.types, type.name) });
    navigate(modelPath(), { replace: true });
  };
  return lock ? (
    <Dialog title={title} onClose={onClose}>
      <p className="dialog-body">{t(`ui-model-type-lock-${lock}`)}</p>
    </Dialog>
  ) : (
    <FormDialog danger title={title} confirm={title} onConfirm={remove} onClose={onClose}>
      <p>{t("ui-model-type-remove-text")}</p>
    </FormDialog>
  );
}

/** Scrolls the preview to the field or link that was added or changed last. */
function useEditInView({ fields, links }: ObjectType): void {
  const before = useRef([...fields, ...links]);
  useEffect(() => {
    const members = [...fields, ...links];
    const edited = members.find((member) => !same(member, named(before.current, member.name)));
    before.current = members;
    const preview = document.querySelector(".model-preview");
    const item = edited && preview?.querySelector<HTMLElement>(`[data-items~="${edited.name}"]`);
    if (!preview || !item) return;
    // Not `scrollIntoView`: where the preview stands under the lists, that would scroll them away.
    const offset = item.getBoundingClientRect().top - preview.getBoundingClientRect().top;
    preview.scrollBy({ top: offset - preview.clientHeight / 3 });
  }, [fields, links]);
}

/** One type's fields, links and checklist, beside its form. */
export function TypePage({ shaping }: { shaping: Shaping }): ReactElement {
  const { draft, type, inForce } = shaping;
  const t = useT();
  const [dialog, setDialog] = useState<"edit" | "remove">();
  const close = (): void => setDialog(undefined);
  const Icon = iconNamed(type.screen.icon);
  const heading = useRef<HTMLHeadingElement>(null);
  // The box or link that led here is gone, and the focus with it.
  useEffect(() => heading.current?.focus(), []);
  useEditInView(type);
  const path = `types.${type.name}`;
  const inRows = ["fields", "links", "checklist"].flatMap((list) => problemsAt(draft, `${path}.${list}`));
  return (
    <div className="model-page">
      <div className="model-head">
        <a className="button quiet" href={modelPath()}>
          <ArrowLeft className="directional" />
          {t("ui-model-all-types")}
        </a>
        <Icon className="accent" />
        <h2 ref={heading} tabIndex={-1} className="truncate" dir="auto">
          {t(type.label)}
        </h2>
        <StatusBadge status={statusOf(type, inForce)} />
        <span className="row push">
          <Button icon={Pencil} onPress={() => setDialog("edit")}>
            {t("ui-model-type-edit")}
          </Button>
          <IconButton icon={Trash2} label={t("ui-model-type-remove")} onPress={() => setDialog("remove")} />
        </span>
      </div>
      <div className="model-split">
        <div className="stack">
          <Notices draft={draft} problems={problemsAt(draft, path).filter((problem) => !inRows.includes(problem))} />
          <Fields shaping={shaping} />
          <Links shaping={shaping} />
          {!type.workbench && <Checklist shaping={shaping} />}
        </div>
        <section className="model-preview stack" aria-label={t("ui-model-preview")}>
          <div>
            <h3>{t("ui-model-preview")}</h3>
            <p className="hint">{t("ui-model-preview-text")}</p>
          </div>
          <FormPreview type={withScreenFollowing(type)} />
        </section>
      </div>
      {dialog === "edit" && <TypeDialog draft={draft} type={type} onClose={close} />}
      {dialog === "remove" && <RemoveDialog shaping={shaping} onClose={close} />}
    </div>
  );
}
