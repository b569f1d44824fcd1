import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { CatalogueObject } from "../api/generated";
import { apiQuery } from "../api/queries";
import { setParams, useRoute } from "../app/router";
import { useT } from "../i18n/I18n";
import { Loaded } from "../kit/Feedback";
import { Page } from "../kit/Page";
import { editorsSaved } from "../lib/turns";
import { Bench } from "./Bench";
import type { Inputs } from "./inputs";
import { inputsOf } from "./scenario";
import { recordOf } from "./situation";

function startFrom(object: CatalogueObject | undefined): Partial<Inputs> {
  if (!object) return {};
  return object.type === "scenario"
    ? inputsOf(object.data)
    : { customer: object.id, situation: recordOf(object.data.situation) };
}

export default function SimulatorPage(): ReactElement {
  const t = useT();
  const { params } = useRoute();
  const id = params.get("scenario") ?? params.get("customer") ?? "";
  // An editor that was just left may still be saving the object.
  const read = apiQuery("object.get", { id });
  const query = useQuery({ ...read, queryFn: () => editorsSaved().then(read.queryFn), enabled: id !== "", gcTime: 0 });
  const drafts = params.get("drafts");
  const bench = (object?: CatalogueObject): ReactElement => (
    <Bench
      key={id}
      tab={params.get("tab")}
      onTab={(tab) => setParams({ tab })}
      start={{ ...startFrom(object), ...(drafts && { drafts: drafts === "on" }) }}
      keep
      scenario={object?.type === "scenario" ? object : undefined}
    />
  );
  return <Page title={t("ui-sim")}>{id ? <Loaded query={query}>{bench}</Loaded> : bench()}</Page>;
}
