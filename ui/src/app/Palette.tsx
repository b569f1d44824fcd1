import { keepPreviousData } from "@tanstack/react-query";
import {
  Cloud,
  FlaskConical,
  Keyboard,
  KeyRound,
  Languages,
  LockKeyhole,
  type LucideIcon,
  Plug,
  Plus,
  SunMoon,
  UserRound,
} from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Session, Summary } from "../api/generated";
import { useApi } from "../api/queries";
import type { Translate } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { ObjectLabel, StateBadge } from "../kit/badges";
import { BareDialog } from "../kit/Dialog";
import { Finder, type Finding } from "../kit/Finder";
import type { Option } from "../kit/inputs";
import { hasWords } from "../lib/text";
import { useDebounced } from "../lib/useDebounced";
import { keyOf } from "../model/definitions";
import { leaveDemo, openDemo, overlay, startConnecting, switchUser } from "./commands";
import { everyDestination } from "./destinations";
import { useLanguages } from "./LanguageChoice";
import { prefer, THEMES } from "./preferences";
import { navigate, paths } from "./router";
import { canChangePassword, canSwitchUser, creatableTypes, isWorkbench, useSession } from "./session";

function command(Icon: LucideIcon, label: string, run: () => void): Finding {
  const content = (
    <>
      <Icon className="muted" />
      {label}
    </>
  );
  return { key: label, content, run };
}

function commands(t: Translate, session: Session, languages: Option[]): Finding[] {
  const others = canSwitchUser(session) ? session.users.filter(({ name }) => name !== session.user.name) : [];
  const demo = session.demo
    ? command(FlaskConical, t("ui-demo-leave"), leaveDemo)
    : command(FlaskConical, t("ui-demo-open"), () => openDemo(session));
  const server = session.replica
    ? command(Cloud, t("ui-go-to", { place: t("ui-sync-status") }), () => navigate(paths.serverSettings))
    : command(Plug, t("ui-connect-title"), startConnecting);
  const password = command(LockKeyhole, t("ui-password-own"), () => overlay.set({ kind: "password" }));
  const tokens = command(KeyRound, t("ui-tokens-own"), () => navigate(paths.tokens));
  return [
    ...everyDestination(session).map(({ icon, label, href }) =>
      command(icon, t("ui-go-to", { place: t(label) }), () => navigate(href)),
    ),
    ...creatableTypes(session).map(({ definition: { name, label } }) =>
      command(Plus, t("ui-new", { type: t(label) }), () => overlay.set({ kind: "create", type: name })),
    ),
    ...others.map(({ name, display_name }) =>
      command(UserRound, t("ui-switch-to", { name: display_name, user: name }), () => switchUser(name)),
    ),
    ...(session.local ? [demo, server] : []),
    ...(canChangePassword(session) ? [password] : []),
    ...(canSwitchUser(session) ? [] : [tokens]),
    ...THEMES.map((theme) =>
      command(SunMoon, t("ui-set-theme", { theme: t(`ui-theme-${theme}`) }), () => prefer({ theme })),
    ),
    ...languages.map(({ value, label }) =>
      command(Languages, t("ui-set-language", { language: label }), () => prefer({ language: value })),
    ),
    command(Keyboard, t("ui-keys"), () => overlay.set({ kind: "keys" })),
  ];
}

function found(session: Session, object: Summary): Finding {
  const content = (
    <>
      <ObjectLabel object={object} plain />
      <span className="hint push">{object.code}</span>
      {!isWorkbench(session, object.type) && <StateBadge state={object.state} />}
    </>
  );
  return { key: keyOf(object), content, run: () => navigate(paths.object(object)) };
}

export function Palette({ onClose }: { onClose: () => void }): ReactElement {
  const t = useT();
  const session = useSession();
  const languages = useLanguages().options;
  const [text, setText] = useState("");
  const wanted = text.trim();
  const asked = useDebounced(wanted, 100);
  const search = useApi(
    "object.search",
    { text: asked, limit: 12 },
    { enabled: asked !== "", placeholderData: keepPreviousData },
  );

  const matching = commands(t, session, languages).filter(({ key }) => hasWords(key, wanted));
  const objects = wanted ? (search.data?.items ?? []).map((object) => found(session, object)) : [];
  const findings = [...matching, ...objects].map((finding) => ({
    ...finding,
    run(): void {
      onClose();
      finding.run();
    },
  }));
  const busy = matching.length === 0 && (asked !== wanted || search.isFetching);
  return (
    <BareDialog title={t("ui-palette")} onClose={onClose} wide>
      <Finder
        label={t("ui-palette")}
        text={text}
        onText={setText}
        findings={findings}
        busy={busy}
        error={search.error}
      />
    </BareDialog>
  );
}
