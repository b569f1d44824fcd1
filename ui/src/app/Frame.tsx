import { ArrowLeft, ArrowRight, Search } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { PasswordDialog } from "../account/PasswordDialog";
import { useKeepAwake } from "../account/signIns";
import { CreateDialog } from "../editor/CreateDialog";
import { useT } from "../i18n/I18n";
import { IconButton, Keys } from "../kit/Button";
import { useStore } from "../lib/store";
import { UserDialog } from "../settings/UserDialog";
import { ConnectDialog } from "../sync/ConnectDialog";
import { DisconnectDialog } from "../sync/DisconnectDialog";
import { SyncControl } from "../sync/SyncControl";
import { useLiveUpdates } from "../sync/status";
import { Brand } from "../theme/Brand";
import { useLook } from "../theme/look";
import { frameKind } from "../theme/variables";
import { overlay } from "./commands";
import { DemoBanner } from "./DemoBanner";
import { useHotkeys } from "./hotkeys";
import { KeysDialog } from "./KeysDialog";
import { Palette } from "./Palette";
import { useRoute } from "./router";
import { Screen } from "./Screen";
import { Sidebar } from "./Sidebar";
import { useSession } from "./session";
import { useShellMenu, useStartCreating } from "./shell";
import { TopTabs } from "./TopTabs";
import { UserMenu } from "./UserMenu";

function Overlays(): ReactElement | null {
  const shown = useStore(overlay);
  const close = (): void => overlay.set(null);
  switch (shown?.kind) {
    case "palette":
      return <Palette onClose={close} />;
    case "create":
      return <CreateDialog type={shown.type} onClose={close} />;
    case "add-user":
      return <UserDialog onClose={close} />;
    case "keys":
      return <KeysDialog onClose={close} />;
    case "password":
      return <PasswordDialog onClose={close} />;
    case "connect":
      return <ConnectDialog onClose={close} />;
    case "disconnect":
      return <DisconnectDialog onClose={close} />;
    default:
      return null;
  }
}

function TopBar(props: { className: string; children?: ReactNode; after?: ReactNode }): ReactElement {
  const { className, children, after } = props;
  const t = useT();
  const { local, demo } = useSession();
  const { unreachable } = useLiveUpdates();
  return (
    <header className={className}>
      {children}
      <div className="row">
        <IconButton icon={ArrowLeft} label={t("ui-back")} small onPress={() => history.back()} />
        <IconButton icon={ArrowRight} label={t("ui-forward")} small onPress={() => history.forward()} />
      </div>
      <button type="button" className="top-search" onClick={() => overlay.set({ kind: "palette" })}>
        <Search />
        <span className="grow truncate">{t("ui-palette")}</span>
        <Keys keys="mod+k" />
      </button>
      {demo && local ? <DemoBanner /> : <SyncControl unreachable={unreachable} />}
      {after}
    </header>
  );
}

export function Frame(): ReactElement {
  const t = useT();
  const look = useLook();
  const main = useRef<HTMLElement>(null);
  const place = useRoute().segments.join("/");
  const startCreating = useStartCreating();
  useShellMenu();
  useKeepAwake(useSession());
  useHotkeys({
    "mod+k": () => overlay.set({ kind: "palette" }),
    "?": () => overlay.set({ kind: "keys" }),
    c: startCreating,
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new screen takes the focus, as a new page would
  useEffect(() => {
    if (!main.current?.contains(document.activeElement)) main.current?.focus();
  }, [place]);

  const skip = (
    <button type="button" className="skip-link button primary" onClick={() => main.current?.focus()}>
      {t("ui-skip")}
    </button>
  );
  return (
    <div className="frame" data-layout={look.layout} data-frame={frameKind(look)}>
      {look.layout === "tabs" ? (
        <>
          <TopBar className="top-bar on-frame" after={<UserMenu />}>
            {skip}
            <Brand look={look} />
          </TopBar>
          <nav className="top-tabs on-frame" aria-label={t("ui-navigation")}>
            <TopTabs />
          </nav>
        </>
      ) : (
        <>
          <nav className="sidebar on-frame" aria-label={t("ui-navigation")}>
            {skip}
            <Sidebar />
          </nav>
          <TopBar className="top-bar" />
        </>
      )}
      <main ref={main} tabIndex={-1}>
        <Screen />
      </main>
      <Overlays />
    </div>
  );
}
