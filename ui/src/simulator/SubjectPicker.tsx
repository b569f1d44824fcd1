import { keepPreviousData } from "@tanstack/react-query";
import { Search, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { DialogTrigger, Popover } from "react-aria-components";
import type { Summary } from "../api/generated";
import { useApi } from "../api/queries";
import { isWorkbench, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { ObjectLabel, StateBadge } from "../kit/badges";
import { Finder } from "../kit/Finder";
import { useDebounced } from "../lib/useDebounced";
import { keyOf, summarise } from "../model/definitions";

function SubjectFinder({ onPick }: { onPick: (object: Summary) => void }): ReactElement {
  const t = useT();
  const session = useSession();
  const [text, setText] = useState("");
  const asked = useDebounced(text.trim(), 100);
  const options = { placeholderData: keepPreviousData };
  const search = useApi("object.search", { text: asked, limit: 30 }, { ...options, enabled: asked !== "" });
  // Until something is typed, the offerings that were last worked on are the likeliest.
  const recent = useApi("object.query", { type: "offering", sort: "-updated_at", limit: 10, total: false });
  const found = asked ? search.data?.items : recent.data?.items.map(summarise);
  const findings = (found ?? [])
    .filter(({ type }) => !isWorkbench(session, type))
    .map((object) => ({
      key: keyOf(object),
      run: () => onPick(object),
      content: (
        <>
          <ObjectLabel object={object} plain />
          <span className="push">
            <StateBadge state={object.state} />
          </span>
        </>
      ),
    }));
  const { isFetching, error } = asked ? search : recent;
  return (
    <Finder
      label={t("ui-search")}
      {...{ text, findings, error }}
      onText={setText}
      busy={asked !== text.trim() || isFetching}
    />
  );
}

/** Picks the object that a catalogue change is made to, of any type that rules govern. */
export function SubjectPicker({
  value,
  onChange,
}: {
  value: Summary | null;
  onChange: (value: Summary | null) => void;
}): ReactElement {
  const t = useT();
  const [open, setOpen] = useState(false);
  const pick = (object: Summary): void => {
    setOpen(false);
    onChange(object);
  };
  return (
    <fieldset className="field">
      <legend className="field-label">{t("ui-object")}</legend>
      {value && (
        <div className="row spread">
          <ObjectLabel object={value} />
          <IconButton icon={X} small label={t("ui-remove-name", { name: value.name })} onPress={() => onChange(null)} />
        </div>
      )}
      <DialogTrigger isOpen={open} onOpenChange={setOpen}>
        <Button icon={Search}>{t("ui-sim-subject-choose")}</Button>
        <Popover className="popover" placement="bottom start" aria-label={t("ui-sim-subject-choose")}>
          <SubjectFinder onPick={pick} />
        </Popover>
      </DialogTrigger>
      <p className="hint">{t(value ? "ui-sim-subject-compared" : "ui-sim-subject-none")}</p>
    </fieldset>
  );
}
