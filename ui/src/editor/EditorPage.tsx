import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { EditorView, TypeView } from "../api/generated";
import { currentIdentity } from "../api/identity";
import { useApi } from "../api/queries";
import { call } from "../api/transport";
import { useHotkeys } from "../app/hotkeys";
import { findType, useSession } from "../app/session";
import { History } from "../history/History";
import { useT } from "../i18n/I18n";
import { Loaded, NotFound } from "../kit/Feedback";
import { type PageTab, PageTabs } from "../kit/Page";
import { keyOf } from "../model/definitions";
import { ActionHint } from "./Actions";
import { ClashDialog } from "./ClashDialog";
import { Completeness } from "./Completeness";
import { CustomerPreview } from "./CustomerPreview";
import { EditBuffer, SaveHeld } from "./EditBuffer";
import { Facts } from "./Facts";
import { Header } from "./Header";
import { Notices } from "./Notices";
import { SaveFailure } from "./SaveFailure";
import { Sections } from "./Sections";
import { EditorContext, useEditorState } from "./useEditor";
import { WhereUsed } from "./WhereUsed";
import "./editor.css";
import "./side.css";

function Details(): ReactElement {
  return (
    <div className="sheet editor">
      <div className="stack">
        <Notices />
        <Sections />
      </div>
      <div className="stack editor-side">
        <Completeness />
        <CustomerPreview />
        <Facts />
      </div>
    </div>
  );
}

function OpenEditor({
  view,
  typeView,
  buffer,
}: {
  view: EditorView;
  typeView: TypeView;
  buffer: EditBuffer;
}): ReactElement {
  const t = useT();
  const editor = useEditorState(view, typeView, buffer);
  const editable = view.editing !== "none";
  useHotkeys({
    "mod+s": editable && (() => void editor.save()),
    "mod+z": editable && (() => buffer.undo()),
    "mod+shift+z": editable && (() => buffer.redo()),
    "mod+y": editable && (() => buffer.redo()),
  });

  const tabs: PageTab[] = [
    { id: "details", label: t("ui-tab-details"), content: <Details /> },
    { id: "used", label: t("ui-tab-used"), count: view.used_by, content: <WhereUsed object={view.object} /> },
  ];
  if (typeView.can_see_history)
    tabs.push({ id: "history", label: t("ui-tab-history"), content: <History id={view.object.id} /> });

  return (
    <EditorContext value={editor}>
      <Header />
      <SaveFailure />
      <PageTabs label={t("ui-tabs")} tabs={tabs} aside={<ActionHint />} />
      {editor.failure instanceof SaveHeld && editor.failure.reason === "clash" && <ClashDialog />}
    </EditorContext>
  );
}

function WithBuffer({ view }: { view: EditorView }): ReactElement {
  const typeView = findType(useSession(), view.object.type);
  // The buffer keeps its user, because it still saves when that user is switched away from.
  const identity = currentIdentity();
  const query = useQuery({
    queryKey: ["buffer", keyOf(view.object), identity],
    queryFn: () => EditBuffer.open((method, input) => call(method, input, identity), view.object),
    staleTime: "static",
    gcTime: 0,
  });
  if (!typeView) return <NotFound />;
  return <Loaded query={query}>{(buffer) => <OpenEditor view={view} typeView={typeView} buffer={buffer} />}</Loaded>;
}

export default function EditorPage({ id, version }: { id: string; version?: string }): ReactElement {
  const query = useApi("object.open", { id, version }, { gcTime: 0 });
  return <Loaded query={query}>{(view) => <WithBuffer key={view.object.version} view={view} />}</Loaded>;
}
