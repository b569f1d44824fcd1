import { keepPreviousData } from "@tanstack/react-query";
import { FlaskConical, Pencil, Play, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { ScenarioResult, Summary, TypeView } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { navigate, paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { IconButton } from "../kit/Button";
import { FormDialog } from "../kit/Dialog";
import { Empty, ErrorBanner, Loaded } from "../kit/Feedback";
import { Page } from "../kit/Page";
import { toast } from "../kit/toasts";
import { DraftsSwitch, useDrafts } from "./DraftsSwitch";
import { failuresFirst, ScenarioBadge, ScenarioFindings } from "./ScenarioOutcome";
import "./findings.css";

function DeleteDialog({ scenario: { id, name }, onClose }: { scenario: Summary; onClose: () => void }): ReactElement {
  const t = useT();
  const remove = useCommand("object.delete", () => {
    onClose();
    toast(t("ui-scenario-deleted", { name }));
  });
  return (
    <FormDialog
      title={t("ui-delete-title", { name })}
      confirm={t("ui-delete")}
      danger
      command={remove}
      onConfirm={() => remove.mutate({ id })}
      onClose={onClose}
    >
      <p>{t("ui-scenario-delete-text")}</p>
    </FormDialog>
  );
}

function Row({ result, onDelete }: { result: ScenarioResult; onDelete?: () => void }): ReactElement {
  const t = useT();
  const { scenario } = result;
  const { name } = scenario;
  const drafts = useDrafts() ? "on" : "off";
  return (
    <li className="card-row finding">
      <span className="finding-mark">
        <ScenarioBadge result={result} />
      </span>
      <div className="grow">
        <h2 className="finding-title">
          <bdi>{name}</bdi>
        </h2>
        <ScenarioFindings result={result} />
      </div>
      <div className="row push">
        <a className="button secondary small" href={paths.simulator({ scenario: scenario.id, drafts })}>
          <Play />
          {t("ui-sim-open")}
        </a>
        {onDelete && (
          <>
            <IconButton
              small
              icon={Pencil}
              label={t("ui-edit-name", { name })}
              onPress={() => navigate(paths.object(scenario))}
            />
            <IconButton small icon={Trash2} label={t("ui-delete-name", { name })} onPress={onDelete} />
          </>
        )}
      </div>
    </li>
  );
}

export default function ScenariosPage({ view }: { view: TypeView }): ReactElement {
  const t = useT();
  const query = useApi("scenario.run", { drafts: useDrafts() }, { placeholderData: keepPreviousData, gcTime: 0 });
  const [deleting, setDeleting] = useState<Summary>();
  const results = failuresFirst(query.data?.items ?? []);
  const passed = results.filter((result) => result.passed).length;
  return (
    <Page
      title={t(view.definition.plural)}
      beside={
        <span className="muted" role="status">
          {results.length > 0 && t("ui-scenario-count", { passed, count: results.length })}
        </span>
      }
      actions={<DraftsSwitch />}
    >
      <div className="page-body ruled" aria-busy={query.isPlaceholderData}>
        <Loaded query={query}>
          {() =>
            results.length === 0 ? (
              <Empty icon={FlaskConical} title={t("ui-scenario-empty")} text={t("ui-scenario-empty-text")}>
                <a className="button primary" href={paths.simulator()}>
                  {t("ui-go-to", { place: t("ui-sim") })}
                </a>
              </Empty>
            ) : (
              <div className="sheet medium stack">
                <ErrorBanner error={query.error} />
                <ul className="card">
                  {results.map((result) => (
                    <Row
                      key={result.scenario.id}
                      result={result}
                      onDelete={view.can_create ? () => setDeleting(result.scenario) : undefined}
                    />
                  ))}
                </ul>
                <p className="hint">{t("ui-scenario-help")}</p>
              </div>
            )
          }
        </Loaded>
      </div>
      {deleting && <DeleteDialog scenario={deleting} onClose={() => setDeleting(undefined)} />}
    </Page>
  );
}
