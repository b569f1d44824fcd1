import {
  ChevronRight,
  ChevronsUpDown,
  FlaskConical,
  Keyboard,
  KeyRound,
  Languages,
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
import { listed } from "../lib/text";
import { ContrastChoice } from "../theme/ContrastChoice";
import { leaveDemo, openDemo, overlay, switchUser } from "./commands";
import { LanguageMenu, useLanguages } from "./LanguageChoice";
import { prefer, preferences, THEMES } from "./preferences";
import { navigate, paths } from "./router";
import { canChangePassword, canSwitchUser, useSession } from "./session";

export function rolesText(t: Translate, { roles }: Pick<User, "roles">): string {
  return (
    listed(
      t,
      roles.map((role) => t(`role-${role}`)),
    ) || t("ui-user-locked-out")
  );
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
  const { theme } = useStore(preferences);
  const language = useLanguages().current;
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
        <SubmenuTrigger>
          <MenuItem
            icon={Languages}
            label={t("ui-set-language", { language })}
            aside={<ChevronRight className="directional" />}
          />
          <LanguageMenu placement="end top" />
        </SubmenuTrigger>
        <Separator />
        <MenuChoice title={t("ui-theme")} current={theme}>
          {THEMES.map((name) => (
            <MenuItem key={name} id={name} label={t(`ui-theme-${name}`)} onAction={() => prefer({ theme: name })} />
          ))}
        </MenuChoice>
        <Separator />
        <ContrastChoice />
        {!isDesktop && <MenuItem icon={LogOut} label={t("ui-sign-out")} onAction={() => void signOut(session)} />}
      </Menu>
    </MenuTrigger>
  );
}
