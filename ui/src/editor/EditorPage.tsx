import { useQuery } from "@tanstack/react-query";
import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from "react";
import { hasCode } from "../api/errors";
import type { TypeView } from "../api/generated";
import { currentIdentity } from "../api/identity";
import { call } from "../api/transport";
import { useHotkeys } from "../app/hotkeys";
import { navigate, paths, setParams, useRoute } from "../app/router";
import { findType, useOwner, useSession } from "../app/session";
import { useWithin } from "../app/within";
import { CommentsCard } from "../comments/CommentsCard";
import { History } from "../history/History";
import { useT } from "../i18n/I18n";
import { Banner, Loaded, NotFound } from "../kit/Feedback";
import { type PageTab, PageTabs } from "../kit/Page";
import { toast } from "../kit/toasts";
import { RuleSummary } from "../rules/RuleSummary";
import { SimulatorLink, TryIt } from "../rules/TryIt";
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
import { EditorContext, useEditor, useEditorState } from "./useEditor";
import { type Reading, useVersion } from "./useVersion";
import { WhereUsed } from "./WhereUsed";
import "./editor.css";
import "./side.css";

function Details(): ReactElement {
  const { view, typeView } = useEditor();
  const { name, workbench } = typeView.definition;
  return (
    <div className="sheet editor">
      <div className="stack">
        <Notices />
        <Sections />
      </div>
      <div className="stack editor-side">
        {name === "rule" && <RuleSummary />}
        {workbench ? <SimulatorLink /> : <Completeness />}
        {typeView.can_see_history && !workbench && <CommentsCard object={view.object} type={typeView.definition} />}
        {name === "offering" && <TryIt />}
        <CustomerPreview />
        <Facts />
      </div>
    </div>
  );
}

function OpenEditor({
  reading,
  typeView,
  buffer,
}: {
  reading: Reading;
  typeView: TypeView;
  buffer: EditBuffer;
}): ReactElement {
  const t = useT();
  const editor = useEditorState(reading, typeView, buffer);
  const { view } = reading;
  const editable = view.editing !== "none";
  useHotkeys({
    "mod+s": editable && (() => void editor.save()),
    "mod+z": editable && (() => buffer.undo()),
    "mod+shift+z": editable && (() => buffer.redo()),
    "mod+y": editable && (() => buffer.redo()),
  });

  const tabs: PageTab[] = [{ id: "details", label: t("ui-tab-details"), content: <Details /> }];
  if (!typeView.definition.workbench)
    tabs.push({
      id: "used",
      label: t("ui-tab-used"),
      count: view.used_by,
      content: <WhereUsed object={view.object} />,
    });
  if (typeView.can_see_history)
    tabs.push({ id: "history", label: t("ui-tab-history"), content: <History id={view.object.id} /> });

  return (
    <EditorContext value={editor}>
      <Header />
      <SaveFailure />
      <PageTabs label={t("ui-tabs")} tabs={tabs} aside={!typeView.definition.workbench && <ActionHint />} />
      {editor.failure instanceof SaveHeld && editor.failure.reason === "clash" && <ClashDialog />}
    </EditorContext>
  );
}

function WithBuffer({ reading }: { reading: Reading }): ReactElement {
  const session = useSession();
  const { object } = reading.view;
  useWithin(paths.list(object.type));
  // What was typed stays in view even if its type is removed meanwhile.
  const [opened] = useState(findType(session, object.type));
  const typeView = findType(session, object.type) ?? opened;
  // The buffer keeps its user, because it still saves when that user is switched away from.
  const identity = currentIdentity();
  const owner = useOwner();
  const query = useQuery({
    queryKey: ["buffer", object.id, object.origin, identity],
    queryFn: () => EditBuffer.open((method, input) => call(method, input, identity), owner, object),
    staleTime: "static",
    gcTime: 0,
  });
  if (!typeView) return <NotFound />;
  return (
    <Loaded query={query}>{(buffer) => <OpenEditor reading={reading} typeView={typeView} buffer={buffer} />}</Loaded>
  );
}

interface Props {
  id: string;
  version?: string;
}

function Version({ id, version, onRenumbered }: Props & { onRenumbered: (version: string) => void }): ReactElement {
  const t = useT();
  const query = useVersion(id, version);
  const actual = query.data?.view.object.version;
  const follow = useEffectEvent((now: string): void => {
    if (version && version !== now) onRenumbered(now);
  });
  useEffect(() => {
    if (actual) follow(actual);
  }, [actual]);
  return (
    <>
      {query.data && hasCode(query.error, "not_found") && (
        <div className="editor-gone">
          <Banner tone="warn">{t("ui-version-gone")}</Banner>
        </div>
      )}
      <Loaded query={query}>{(reading) => <WithBuffer reading={reading} />}</Loaded>
    </>
  );
}

export default function EditorPage({ id, version }: Props): ReactElement {
  const t = useT();
  const { params } = useRoute();
  // Going to another version starts a new editor. An address that only follows a new number keeps the open one.
  const visit = useRef({ version, key: 0 });
  if (visit.current.version !== version) visit.current = { version, key: visit.current.key + 1 };
  const follow = (now: string): void => {
    visit.current.version = now;
    navigate(paths.object({ id, version: now }), { replace: true });
    setParams(Object.fromEntries(params));
    toast(t("ui-renumbered", { before: version ?? "", version: now }), "info");
  };
  return <Version key={visit.current.key} id={id} version={version} onRenumbered={follow} />;
}
