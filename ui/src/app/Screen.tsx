import { Component, lazy, type ReactElement, type ReactNode, Suspense } from "react";
import { OwnTokensPage } from "../account/Tokens";
import { HomePage } from "../home/HomePage";
import { Failure, Loading, NotFound } from "../kit/Feedback";
import { ListPage } from "../list/ListPage";
import { useRoute } from "./router";
import { canSimulate, findType, useSession } from "./session";

const EditorPage = lazy(() => import("../editor/EditorPage"));
const ComparePage = lazy(() => import("../compare/ComparePage"));
const ConflictsPage = lazy(() => import("../conflicts/ConflictsPage"));
const SettingsPage = lazy(() => import("../settings/SettingsPage"));
const ImportPage = lazy(() => import("../import/ImportPage"));
const ApprovalsPage = lazy(() => import("../review/ApprovalsPage"));
const ReleasesPage = lazy(() => import("../releases/ReleasesPage"));
const ReleasePage = lazy(() => import("../releases/ReleasePage"));
const SimulatorPage = lazy(() => import("../simulator/SimulatorPage"));
const ScenariosPage = lazy(() => import("../simulator/ScenariosPage"));
const TranslationsPage = lazy(() => import("../translations/TranslationsPage"));
const RuleCheckPage = lazy(() => import("../simulator/RuleCheckPage"));

/** Keeps the frame alive when a screen fails to load or to render. */
class Boundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  render(): ReactNode {
    const { error } = this.state;
    return error ? <Failure error={error} onRetry={() => location.reload()} /> : this.props.children;
  }
}

function Routed({ segments: [screen, first, second] }: { segments: string[] }): ReactElement {
  const session = useSession();
  const view = findType(session, first);
  if (screen === undefined) return <HomePage />;
  if (canSimulate(session)) {
    if (screen === "simulator") return <SimulatorPage />;
    if (screen === "rule-check") return <RuleCheckPage />;
    if (screen === "list" && view && first === "scenario") return <ScenariosPage view={view} />;
  }
  if (screen === "list" && view) return <ListPage key={first} view={view} />;
  if (screen === "compare" && view) return <ComparePage key={first} view={view} />;
  if (screen === "object" && first) return <EditorPage key={first} id={first} version={second} />;
  if (screen === "approvals") return <ApprovalsPage id={first} version={second} />;
  if (screen === "releases") return first ? <ReleasePage key={first} id={first} /> : <ReleasesPage />;
  if (screen === "import") return <ImportPage key={first} type={first} />;
  if (screen === "translations") return <TranslationsPage />;
  if (screen === "conflicts") return <ConflictsPage id={first} />;
  if (screen === "tokens") return <OwnTokensPage />;
  if (screen === "settings") return <SettingsPage />;
  return <NotFound />;
}

export function Screen(): ReactElement {
  const { segments } = useRoute();
  return (
    <Boundary key={segments[0]}>
      <Suspense fallback={<Loading />}>
        <Routed segments={segments} />
      </Suspense>
    </Boundary>
  );
}
