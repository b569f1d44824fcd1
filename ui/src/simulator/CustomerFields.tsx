import { Save, Undo2, UserRoundPlus } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { CatalogueObject, Problem } from "../api/generated";
import { useCommand } from "../api/queries";
import { findType, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { holdsUnread } from "../i18n/numbers";
import { IconButton } from "../kit/Button";
import { ErrorBanner } from "../kit/Feedback";
import { Labelled, Select } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { nameOf } from "../model/values";
import type { ChangeInputs, Inputs } from "./inputs";
import { SaveDialog } from "./SaveDialog";
import { SituationField } from "./SituationField";
import { isSameSituation, recordOf, withKey } from "./situation";
import { SAMPLE, useSamples } from "./useSamples";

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
  const query = useSamples();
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
  const isUnread = holdsUnread(situation);
  const overwrite = ({ id, version, revision }: CatalogueObject): void =>
    update.mutate({ id, version, revision, data: { situation: kept } });
  const actions = (
    <div className="row sim-customer-actions">
      {chosen && (
        <IconButton
          small
          icon={Undo2}
          label={t("ui-sim-reset")}
          isDisabled={!isChanged}
          onPress={() => choose(chosen.id)}
        />
      )}
      {chosen && view?.can_create && (
        <IconButton
          small
          icon={Save}
          label={t("ui-sim-customer-update")}
          isDisabled={!isChanged || isUnread || update.isPending}
          onPress={() => overwrite(chosen)}
        />
      )}
      {view?.can_create && (
        <IconButton
          small
          icon={UserRoundPlus}
          label={t("ui-sim-customer-save")}
          isDisabled={isUnread}
          onPress={() => setSaving(true)}
        />
      )}
    </div>
  );
  return (
    <>
      {view && (
        <Labelled label={t("type-sample_customer")} aside={actions}>
          {(control) => <Select {...control} value={chosen?.id} options={options} onChange={choose} />}
        </Labelled>
      )}
      <ErrorBanner error={update.error ?? query.error} />
      <SituationField
        value={situation}
        onChange={(next) => onChange({ situation: next })}
        problems={problems}
        withoutUsage
      />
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
