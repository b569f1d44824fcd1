import { FlaskConical } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import type { LinkTarget, RuleKind } from "../api/generated";
import { paths } from "../app/router";
import { canSimulate, useSession } from "../app/session";
import { unsavedOf } from "../editor/edits";
import { useEditor } from "../editor/useEditor";
import { useT } from "../i18n/I18n";
import { holdsUnread } from "../i18n/numbers";
import { Button } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import { Loading } from "../kit/Feedback";

const Simulator = lazy(async () => ({ default: (await import("../simulator/Simulator")).Simulator }));

/** A rule that names many offerings would make a basket that nobody buys. */
const OFFERINGS_TO_START_WITH = 1;

/** Opens the simulator on a rule or an offering as it stands in the buffer. */
export function TryIt(): ReactElement | null {
  const t = useT();
  const session = useSession();
  const { object, edits, view, value, problems, unfinished } = useEditor();
  const [open, setOpen] = useState(false);
  if (!canSimulate(session)) return null;
  const isRule = object.type === "rule";
  const linked = (value<LinkTarget[]>("links.offerings") ?? []).slice(0, OFFERINGS_TO_START_WITH);
  // A governance rule's refusal has no path, and does not make the object unreadable.
  const broken = unfinished || holdsUnread(edits) || problems.some(({ path }) => path);
  return (
    <>
      <Button icon={FlaskConical} isDisabled={broken} onPress={() => setOpen(true)}>
        {t("ui-rule-try")}
      </Button>
      {open && (
        <Dialog
          full
          firm
          title={t("ui-rule-try-title", { name: value<string>("name") ?? "" })}
          onClose={() => setOpen(false)}
        >
          <Suspense fallback={<Loading />}>
            <Simulator
              unsaved={unsavedOf(object, view.editing === "none" ? {} : edits)}
              kind={isRule ? (value<RuleKind>("kind") ?? undefined) : undefined}
              trigger={value<string>("trigger") || undefined}
              offerings={isRule ? linked.map(({ id }) => id) : [object.id]}
            />
          </Suspense>
        </Dialog>
      )}
    </>
  );
}

/** For a scenario or a sample customer. Leaving the editor saves it, so the simulator has it as it was typed. */
export function SimulatorLink(): ReactElement | null {
  const t = useT();
  const { id, type } = useEditor().object;
  if (!canSimulate(useSession())) return null;
  return (
    <a className="button secondary" href={paths.simulator(type === "scenario" ? { scenario: id } : { customer: id })}>
      <FlaskConical />
      {t("ui-sim-open")}
    </a>
  );
}
