import {
  Archive,
  ArrowRight,
  Ban,
  CirclePause,
  Columns3,
  Copy,
  CopyPlus,
  Ellipsis,
  Eraser,
  GitBranchPlus,
  Info,
  type LucideIcon,
  Power,
  Rocket,
  Trash2,
  Undo2,
  X,
} from "lucide-react";
import { type ReactElement, useState } from "react";
import { MenuTrigger, Separator } from "react-aria-components";
import type { ActionOption, Problem } from "../api/generated";
import { useHotkeys } from "../app/hotkeys";
import { navigate, paths } from "../app/router";
import { useSession } from "../app/session";
import { ENDED } from "../fields/ObjectFinder";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { Menu, MenuItem } from "../kit/Menu";
import { ActionDialog } from "../lifecycle/ActionDialog";
import { summarise } from "../model/definitions";
import { JoinDialog } from "../releases/JoinDialog";
import { ReleaseIcon } from "../releases/words";
import { DuplicateDialog } from "./copies";
import { type Editor, useEditor } from "./useEditor";
import { DeleteDialog, NewVersionDialog } from "./VersionDialogs";

const ICONS: Record<string, LucideIcon> = {
  archive: Archive,
  cancel: Ban,
  clone: Copy,
  launch: Rocket,
  reject: X,
  resubmit: Undo2,
  retire: Power,
  suspend: CirclePause,
  withdraw: Undo2,
};

/** The message ids of what a draft needs before it can be submitted. */
function lacking({ view, completeness }: Editor): string[] {
  if (view.editing !== "in_place") return [];
  return completeness.items.filter(({ needed, done }) => needed && !done).map(({ label }) => label);
}

/** What rules hold against submitting a draft. */
function objections({ view, completeness }: Editor): Problem[] {
  return view.object.state === "in_progress" ? completeness.rules : [];
}

/** Why the obvious next action is not possible yet. */
export function ActionHint(): ReactElement | null {
  const t = useT();
  const editor = useEditor();
  const missing = lacking(editor).map((label) => t(label));
  const refusal = editor.view.actions.find(({ primary, allowed }) => primary && !allowed)?.reason?.message;
  const reason =
    missing.length > 0
      ? t("ui-still-needed", { items: missing.join(" · ") })
      : editor.dirty
        ? objections(editor)[0]?.message
        : refusal;
  if (!reason) return null;
  return (
    <p className="row hint" title={reason}>
      <Info />
      <span className="truncate">{reason}</span>
    </p>
  );
}

export function Actions(): ReactElement {
  const t = useT();
  const { can_approve } = useSession();
  const editor = useEditor();
  const { view, typeView, buffer, dirty, save } = editor;
  const [started, setStarted] = useState<ActionOption | null>(null);
  const [dialog, setDialog] = useState<"delete" | "version" | "duplicate" | "release" | null>(null);
  // A colleague can take the action away while its comment is being typed.
  const chosen = view.actions.find((option) => option.action === started?.action) ?? started;
  const { workbench } = typeView.definition;
  const { state } = view.object;
  const actions = workbench ? [] : view.actions;
  const primary = actions.find((option) => option.primary);
  // Saving would move to a new draft, which is not the version that these actions are for.
  const held = dirty && view.editing === "new_version";

  // An inactive version cannot be edited, and a new version is its only way to change.
  const branches = !workbench && (view.editing !== "none" || (state === "inactive" && typeView.can_create));

  const start = async (option: ActionOption): Promise<void> => {
    // Nobody approves without the changes in front of them.
    if (option.action === "approve") navigate(paths.review(view.object));
    else if (view.editing !== "in_place" || (await save())) setStarted(option);
  };
  const label = (option: ActionOption): string =>
    t(option.action === "approve" ? "ui-review-open" : `action-${option.action}`);
  const usable = (option: ActionOption): boolean =>
    lacking(editor).length + objections(editor).length === 0 &&
    (option.allowed || (dirty && view.editing === "in_place") || (option.action === "approve" && can_approve));
  const about = ({ action, reason }: ActionOption): string | undefined =>
    reason?.message ?? (action === "clone" ? t("ui-clone-help") : undefined);
  useHotkeys({ "mod+enter": primary && !held && (() => void start(primary)) });

  return (
    <>
      {primary && !held && (
        <Button variant={usable(primary) ? "primary" : "secondary"} onPress={() => void start(primary)}>
          {label(primary)}
        </Button>
      )}
      <MenuTrigger>
        <IconButton icon={Ellipsis} variant="secondary" label={t("ui-more-actions")} />
        <Menu placement="bottom end">
          {actions
            .filter((option) => option !== primary)
            .map((option, index) => (
              <MenuItem
                key={option.action}
                icon={ICONS[option.action] ?? ArrowRight}
                label={label(option)}
                description={held && index === 0 ? t("ui-save-first") : about(option)}
                isDisabled={held || !option.allowed}
                onAction={() => void start(option)}
              />
            ))}
          {actions.some((option) => option !== primary) && <Separator />}
          {branches && (
            <MenuItem
              icon={GitBranchPlus}
              label={t("ui-save-new-version")}
              description={t("ui-save-new-version-help")}
              onAction={() => setDialog("version")}
            />
          )}
          {!workbench && typeView.can_create && !ENDED.includes(state) && state !== "suspended" && (
            <MenuItem
              icon={ReleaseIcon}
              label={t(state === "active" ? "ui-bulk-kind-retire_in_release" : "ui-bulk-kind-add_to_release")}
              description={held ? t("ui-save-first") : undefined}
              isDisabled={held}
              onAction={() => setDialog("release")}
            />
          )}
          {typeView.can_create && (
            <MenuItem
              icon={CopyPlus}
              label={t("ui-duplicate")}
              description={dirty ? t("ui-save-first") : undefined}
              isDisabled={dirty}
              onAction={() => setDialog("duplicate")}
            />
          )}
          {!workbench && typeView.definition.name !== "rule" && (
            <MenuItem icon={Columns3} label={t("ui-side-open")} onAction={() => navigate(paths.compare(view.object))} />
          )}
          {dirty && <MenuItem icon={Eraser} label={t("ui-discard")} onAction={() => buffer.discard()} />}
          <MenuItem
            icon={Trash2}
            label={t(workbench ? "ui-rule-delete" : "ui-delete-draft")}
            danger={!view.delete_refusal}
            description={view.delete_refusal?.message}
            isDisabled={view.delete_refusal != null}
            onAction={() => setDialog("delete")}
          />
        </Menu>
      </MenuTrigger>
      {chosen && <ActionDialog object={summarise(view.object)} option={chosen} onClose={() => setStarted(null)} />}
      {dialog === "delete" && <DeleteDialog onClose={() => setDialog(null)} />}
      {dialog === "duplicate" && <DuplicateDialog onClose={() => setDialog(null)} />}
      {dialog === "release" && <JoinDialog object={summarise(view.object)} onClose={() => setDialog(null)} />}
      {dialog === "version" && <NewVersionDialog onClose={() => setDialog(null)} />}
    </>
  );
}
