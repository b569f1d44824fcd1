import { keepPreviousData } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { DialogTrigger, Popover } from "react-aria-components";
import type { Summary } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { isWorkbench, useSession } from "../app/session";
import { ENDED } from "../fields/ObjectFinder";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Badge, ObjectLabel } from "../kit/badges";
import { Finder } from "../kit/Finder";
import { useDebounced } from "../lib/useDebounced";
import { keyOf } from "../model/definitions";

function Candidates({ release, onAdded }: { release: string; onAdded: () => void }): ReactElement {
  const t = useT();
  const session = useSession();
  const [text, setText] = useState("");
  const asked = useDebounced(text.trim(), 100);
  const query = useApi("object.search", { text: asked, limit: 30 }, { placeholderData: keepPreviousData });
  const update = useCommand("release.update", onAdded);
  const fits = ({ type, state }: Summary): boolean =>
    !(isWorkbench(session, type) || ENDED.includes(state) || state === "suspended");
  const findings = (query.data?.items ?? []).filter(fits).map((object) => {
    const [keys, retires] = [[{ id: object.id, version: object.version }], object.state === "active"];
    return {
      key: keyOf(object),
      run: () => update.mutate({ id: release, ...(retires ? { retire: keys } : { add: keys }) }),
      content: (
        <>
          <ObjectLabel object={object} plain />
          <span className="push">
            <Badge tone={retires ? "bad" : "good"}>{t(retires ? "action-retire" : "action-launch")}</Badge>
          </span>
        </>
      ),
    };
  });
  return (
    <Finder
      label={t("ui-search")}
      text={text}
      onText={setText}
      findings={findings}
      busy={asked !== text.trim() || query.isFetching}
      error={update.error ?? query.error}
    />
  );
}

/** Finds an object of any type: a draft to launch, or something active to retire. */
export function AddToRelease({ release }: { release: string }): ReactElement {
  const t = useT();
  const [open, setOpen] = useState(false);
  return (
    <DialogTrigger isOpen={open} onOpenChange={setOpen}>
      <Button icon={Plus}>{t("ui-release-add")}</Button>
      <Popover className="popover" placement="bottom end" aria-label={t("ui-release-add")}>
        <Candidates release={release} onAdded={() => setOpen(false)} />
      </Popover>
    </DialogTrigger>
  );
}
