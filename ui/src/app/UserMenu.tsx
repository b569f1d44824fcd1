import {
  ChevronRight,
  ChevronsUpDown,
  FlaskConical,
  Keyboard,
  KeyRound,
  LockKeyhole,
  LogOut,
  UserPlus,
  UsersRound,
} from "lucide-react";
import type { ReactElement } from "react";
import { Button, MenuTrigger, type PopoverProps, Separator, SubmenuTrigger } from "react-aria-components";
import { signOut } from "../account/signIns";
import type { User } from "../api/generated";
import { isDesktop } from "../api/identity";
import type { Translate } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { Avatar } from "../kit/badges";
import { Menu, MenuChoice, MenuItem } from "../kit/Menu";
import { useStore } from "../lib/store";
import { leaveDemo, openDemo, overlay, switchUser } from "./commands";
import { LANGUAGES, prefer, preferences, THEMES } from "./preferences";
import { navigate, paths } from "./router";
import { canChangePassword, canSwitchUser, useSession } from "./session";

export function rolesText(t: Translate, { roles }: Pick<User, "roles">): string {
  return roles.map((role) => t(`role-${role}`)).join(", ") || t("ui-user-locked-out");
}

/** A language's name in that language, so that anyone can find their own. */
export function ownName(language: string): string {
  return new Intl.DisplayNames(language, { type: "language" }).of(language) ?? language;
}

export function SwitchUserMenu({ placement }: Pick<PopoverProps, "placement">): ReactElement {
  const t = useT();
  const session = useSession();
  return (
    <Menu placement={placement}>
      <MenuChoice title={t("ui-work-as")} current={`user:${session.user.name}`}>
        {session.users.map((user) => (
          <MenuItem
            key={user.name}
            id={`user:${user.name}`}
            label={user.display_name}
            description={rolesText(t, user)}
            onAction={() => switchUser(user.name)}
          />
        ))}
      </MenuChoice>
      <Separator />
      <MenuItem icon={UserPlus} label={t("ui-user-add")} onAction={() => overlay.set({ kind: "add-user" })} />
    </Menu>
  );
}

export function UserMenu(): ReactElement {
  const t = useT();
  const session = useSession();
  const { language, theme } = useStore(preferences);
  const { user, local, demo } = session;
  return (
    <MenuTrigger>
      <Button className="user-button">
        <Avatar name={user.display_name} />
        <span className="option-text">
          <span className="spoken">{t("ui-user-menu")}</span>
          <span className="strong truncate">{user.display_name}</span>
          <span className="hint truncate">{rolesText(t, user)}</span>
        </span>
        <ChevronsUpDown className="muted" />
      </Button>
      <Menu placement="top start">
        {canSwitchUser(session) && (
          <SubmenuTrigger>
            <MenuItem icon={UsersRound} label={t("ui-switch-user")} aside={<ChevronRight className="directional" />} />
            <SwitchUserMenu placement="end top" />
          </SubmenuTrigger>
        )}
        {local && (
          <MenuItem
            icon={FlaskConical}
            label={t(demo ? "ui-demo-leave" : "ui-demo-open")}
            onAction={demo ? leaveDemo : () => openDemo(session)}
          />
        )}
        {canChangePassword(session) && (
          <MenuItem
            icon={LockKeyhole}
            label={t("ui-password-own")}
            onAction={() => overlay.set({ kind: "password" })}
          />
        )}
        {!canSwitchUser(session) && (
          <MenuItem icon={KeyRound} label={t("ui-tokens-own")} onAction={() => navigate(paths.tokens)} />
        )}
        <MenuItem icon={Keyboard} label={t("ui-keys")} onAction={() => overlay.set({ kind: "keys" })} />
        <Separator />
        <MenuChoice title={t("ui-language")} current={language}>
          {LANGUAGES.map((code) => (
            <MenuItem key={code} id={code} label={ownName(code)} onAction={() => prefer({ language: code })} />
          ))}
        </MenuChoice>
        <Separator />
        <MenuChoice title={t("ui-theme")} current={theme}>
          {THEMES.map((name) => (
            <MenuItem key={name} id={name} label={t(`ui-theme-${name}`)} onAction={() => prefer({ theme: name })} />
          ))}
        </MenuChoice>
        {!isDesktop && <Separator />}
        {!isDesktop && <MenuItem icon={LogOut} label={t("ui-sign-out")} onAction={() => void signOut(session)} />}
      </Menu>
    </MenuTrigger>
  );
}
