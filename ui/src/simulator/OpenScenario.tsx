import { X } from "lucide-react";
import type { ReactElement } from "react";
import type { CatalogueObject, Data } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { navigate, paths } from "../app/router";
import { findType, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { TypeIcon } from "../kit/badges";
import { ErrorBanner } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { nameOf } from "../model/values";
import { ScenarioBadge, ScenarioFindings } from "./ScenarioOutcome";

interface Props {
  scenario: CatalogueObject;
  drafts: boolean;
  /** The scenario as the simulator would save it now. Null while it has no sound result. */
  present: Data | null;
}

/** The scenario that the simulator started from: how it comes out as saved, and the way to accept what is on screen. */
export function OpenScenario({ scenario, drafts, present }: Props): ReactElement {
  const t = useT();
  const { id, version, revision } = scenario;
  const name = nameOf(scenario);
  const mayEdit = findType(useSession(), scenario.type)?.can_create;
  const run = useApi("scenario.run", { id, drafts }, { gcTime: 0 });
  const result = run.data?.items[0];
  const update = useCommand("object.update", () => toast(t("ui-saved-name", { name })));
  return (
    <section className="card sim-scenario" aria-label={t("type-scenario")} aria-busy={run.isPending}>
      <div className="row">
        <TypeIcon type={scenario.type} />
        <a className="strong truncate quiet-link" href={paths.object(scenario)}>
          <bdi>{name}</bdi>
        </a>
        {result && <ScenarioBadge result={result} />}
        <span className="push">
          <IconButton icon={X} small label={t("ui-scenario-close")} onPress={() => navigate(paths.simulator())} />
        </span>
      </div>
      {result && <ScenarioFindings result={result} />}
      <ErrorBanner error={update.error ?? run.error} />
      {mayEdit && (
        <div className="row">
          <Button
            small
            isDisabled={present === null}
            isPending={update.isPending}
            onPress={() => update.mutate({ id, version, revision, data: present })}
          >
            {t("ui-scenario-update")}
          </Button>
          <span className="hint">{t("ui-scenario-update-help")}</span>
        </div>
      )}
    </section>
  );
}
