import { Rocket, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Summary } from "../api/generated";
import { useApi } from "../api/queries";
import { useHotkeys } from "../app/hotkeys";
import { paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { Banner } from "../kit/Feedback";
import { ActionDialog } from "../lifecycle/ActionDialog";
import { useCutOff } from "../sync/status";

/** Confirms an approval and offers the step after it. */
export function LaunchOffer({ object, onClose }: { object: Summary; onClose: () => void }): ReactElement | null {
  const t = useT();
  const [launching, setLaunching] = useState(false);
  const view = useApi("object.open", { id: object.id, version: object.version }, { gcTime: 0 }).data;
  const launch = view?.actions.find(({ action }) => action === "launch");
  useHotkeys({ l: launch?.allowed && (() => setLaunching(true)) });
  const cutOff = useCutOff();
  // The server did not accept the approval.
  if (view?.object.state === "pending_approval") return null;
  const actions = (
    <>
      <a className="button secondary small" href={paths.object(object)}>
        {t("ui-open")}
      </a>
      {launch?.allowed && (
        <Button small variant="primary" icon={Rocket} keys="l" onPress={() => setLaunching(true)}>
          {t("action-launch")}
        </Button>
      )}
      <IconButton icon={X} small label={t("ui-dismiss")} onPress={onClose} />
    </>
  );
  return (
    <div className="launch-offer">
      <Banner tone="good" actions={actions}>
        {t("ui-approved-name", { name: object.name })} {cutOff ? t("ui-approved-offline") : launch?.reason?.message}
      </Banner>
      {launching && launch && (
        <ActionDialog object={object} option={launch} onClose={() => setLaunching(false)} onDone={onClose} />
      )}
    </div>
  );
}
