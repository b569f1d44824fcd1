import { type ReactElement, useState } from "react";
import type { ScenarioResult } from "../api/generated";
import { paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { failuresFirst, ScenarioBadge, ScenarioFindings } from "../simulator/ScenarioOutcome";
import "../simulator/findings.css";

const SHOWN_PASSES = 3;

/** The saved scenarios that a submission has a say in. Of those that need no attention, only a few are listed. */
export function Scenarios({ results, note }: { results: ScenarioResult[]; note?: string }): ReactElement | null {
  const t = useT();
  const [showsAll, setShowsAll] = useState(false);
  if (results.length === 0) return null;
  const calm = results.filter(({ passed, passed_on_submission }) => passed && passed_on_submission !== false);
  const notable = failuresFirst(results.filter((result) => !calm.includes(result)));
  const shown = [...notable, ...(showsAll ? calm : calm.slice(0, SHOWN_PASSES))];
  const passed = results.filter((result) => result.passed).length;
  return (
    <section className="card clipped" aria-label={t("type-scenario-plural")}>
      <div className="card-head">
        <h3>{t("type-scenario-plural")}</h3>
        <span className="push hint">{t("ui-scenario-count", { passed, count: results.length })}</span>
      </div>
      <ul className="ruled">
        {shown.map((result) => (
          <li key={result.scenario.id} className="card-row finding">
            <div className="grow">
              <a className="strong quiet-link" href={paths.simulator({ scenario: result.scenario.id, drafts: "on" })}>
                {result.scenario.name}
              </a>
              <ScenarioFindings result={result} />
            </div>
            <span className="finding-mark row-end">
              <ScenarioBadge result={result} />
            </span>
          </li>
        ))}
      </ul>
      {shown.length < results.length && (
        <div className="card-row">
          <Button small variant="quiet" onPress={() => setShowsAll(true)}>
            {t("ui-show-more")}
          </Button>
        </div>
      )}
      {note && passed < results.length && <p className="card-row hint">{note}</p>}
    </section>
  );
}
