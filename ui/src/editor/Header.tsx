import { ChevronDown, ChevronRight, Redo2, Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { MenuTrigger } from "react-aria-components";
import { navigate, paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { Distinction, StateBadge } from "../kit/badges";
import { Menu, MenuChoice, MenuItem } from "../kit/Menu";
import { useTitle } from "../kit/Page";
import { contentLanguage } from "../model/language";
import { nameOf } from "../model/values";
import { Actions } from "./Actions";
import { useEditor } from "./useEditor";

function VersionPicker(): ReactElement {
  const t = useT();
  const { view } = useEditor();
  return (
    <MenuTrigger>
      <Button small>
        {t("ui-version", { version: view.object.version })}
        <ChevronDown />
      </Button>
      <Menu>
        <MenuChoice title={t("ui-versions")} current={view.object.version}>
          {view.versions.map((other) => (
            <MenuItem
              key={other.version}
              id={other.version}
              label={t("ui-version", { version: other.version })}
              aside={<StateBadge state={other.state} />}
              onAction={() => navigate(paths.object(other))}
            />
          ))}
        </MenuChoice>
      </Menu>
    </MenuTrigger>
  );
}

function SaveControls(): ReactElement {
  const t = useT();
  const { view, buffer, past, future, dirty, saving, save } = useEditor();
  const opensVersion = view.editing === "new_version";
  return (
    <>
      <span className={dirty ? "spoken" : "hint"} role="status">
        {dirty ? t("ui-unsaved") : !opensVersion && t("ui-saved")}
      </span>
      {(past.length > 0 || future.length > 0) && (
        <span className="undo-pair">
          <IconButton
            icon={Undo2}
            label={t("ui-undo")}
            keys="mod+z"
            isDisabled={past.length === 0}
            onPress={() => buffer.undo()}
          />
          <IconButton
            icon={Redo2}
            label={t("ui-redo")}
            keys="mod+shift+z"
            isDisabled={future.length === 0}
            onPress={() => buffer.redo()}
          />
        </span>
      )}
      {(dirty || saving) && (
        <Button
          variant={opensVersion ? "primary" : "secondary"}
          keys="mod+s"
          isPending={saving}
          onPress={() => void save()}
        >
          {t(opensVersion ? "ui-save-as-draft" : "ui-save")}
        </Button>
      )}
    </>
  );
}

export function Header(): ReactElement {
  const t = useT();
  const { view, typeView, value } = useEditor();
  const name =
    value<string>(`translations.${contentLanguage.get()}.name`) || value<string>("name") || nameOf(view.object);
  const live = view.object.state !== "active" && view.versions.find(({ state }) => state === "active");
  useTitle(name);
  return (
    <div className="page-head editor-head">
      <a className="crumb" href={paths.list(view.object.type)}>
        {t(typeView.definition.plural)}
        <ChevronRight className="directional" />
      </a>
      <h1 className="truncate" dir="auto">
        {name}
      </h1>
      <Distinction object={view.object} />
      {!typeView.definition.workbench && (
        <>
          <VersionPicker />
          <StateBadge state={view.object.state} />
        </>
      )}
      {live && (
        <a className="hint nowrap quiet-link" href={paths.object(live)}>
          {t("ui-version-active", { version: live.version })}
        </a>
      )}
      <div className="row push">
        {view.editing !== "none" && <SaveControls />}
        <Actions />
      </div>
    </div>
  );
}
