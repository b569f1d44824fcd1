import { type ReactElement, useState } from "react";
import type { Problem } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { findType, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { holdsUnread } from "../i18n/numbers";
import { Button } from "../kit/Button";
import { ErrorBanner } from "../kit/Feedback";
import { Labelled, Select } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { nameOf } from "../model/values";
import type { ChangeInputs, Inputs } from "./inputs";
import { SaveDialog } from "./SaveDialog";
import { SituationField } from "./SituationField";
import { isSameSituation, recordOf, withKey } from "./situation";

const SAMPLE = "sample_customer";
const MOST_SAMPLES = 500;

interface Props {
  inputs: Inputs;
  onChange: ChangeInputs;
  problems: Problem[];
}

/** The situation, with the sample customers that it can come from and be saved as. */
export function CustomerFields({ inputs: { customer, situation }, onChange, problems }: Props): ReactElement {
  const t = useT();
  const view = findType(useSession(), SAMPLE);
  const [saving, setSaving] = useState(false);
  const query = useApi(
    "object.query",
    { type: SAMPLE, sort: "name", limit: MOST_SAMPLES, total: false },
    { enabled: !!view },
  );
  const samples = query.data?.items ?? [];
  const chosen = samples.find(({ id }) => id === customer);
  const update = useCommand("object.update", (saved) => toast(t("ui-saved-name", { name: nameOf(saved) })));

  // The day that is being tried is no part of a customer, unless they were saved with one.
  const saved = recordOf(chosen?.data.situation);
  const kept = saved.date ? situation : withKey(situation, "date", undefined);
  const isChanged = !isSameSituation(kept, saved);
  const choose = (id: string): void => {
    const sample = recordOf(samples.find((other) => other.id === id)?.data.situation);
    update.reset();
    onChange({
      customer: id,
      situation: withKey(sample, "date", sample.date ?? (saved.date ? undefined : situation.date)),
    });
  };
  const options = [
    { value: "", label: t("ui-sim-anyone") },
    ...samples.map((sample) => ({ value: sample.id, label: nameOf(sample) })),
  ];
  const undo = chosen && isChanged && (
    <Button small variant="quiet" onPress={() => choose(chosen.id)}>
      {t("ui-sim-reset")}
    </Button>
  );
  const isUnread = holdsUnread(situation);
  return (
    <>
      {view && (
        <Labelled label={t("type-sample_customer")} aside={undo}>
          {(control) => <Select {...control} value={chosen?.id} options={options} onChange={choose} />}
        </Labelled>
      )}
      <SituationField
        value={situation}
        onChange={(next) => onChange({ situation: next })}
        problems={problems}
        withoutUsage
      />
      <ErrorBanner error={update.error ?? query.error} />
      {view?.can_create && (
        <div className="row wrap sim-customer-actions">
          {chosen && (
            <Button
              small
              isDisabled={!isChanged || isUnread}
              isPending={update.isPending}
              onPress={() =>
                update.mutate({
                  id: chosen.id,
                  version: chosen.version,
                  revision: chosen.revision,
                  data: { situation: kept },
                })
              }
            >
              {t("ui-sim-customer-update")}
            </Button>
          )}
          <Button small isDisabled={isUnread} onPress={() => setSaving(true)}>
            {t("ui-sim-customer-save")}
          </Button>
        </div>
      )}
      {saving && (
        <SaveDialog
          type={SAMPLE}
          title={t("ui-new", { type: t("type-sample_customer") })}
          help={t("ui-sim-customer-save-help")}
          data={{ situation: withKey(situation, "date", undefined) }}
          onSaved={({ id }) => onChange({ customer: id })}
          onClose={() => setSaving(false)}
        />
      )}
    </>
  );
}
