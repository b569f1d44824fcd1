import { Rocket, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Summary } from "../api/generated";
import { useApi } from "../api/queries";
import { useHotkeys } from "../app/hotkeys";
import { paths } from "../app/router";
import { withoutLinkTo } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { Banner, ProblemList } from "../kit/Feedback";
import { ActionDialog } from "../lifecycle/ActionDialog";
import { useCutOff } from "../sync/status";

/** Confirms an approval and offers the step after it. */
export function LaunchOffer({ object, onClose }: { object: Summary; onClose: () => void }): ReactElement | null {
  const t = useT();
  const [launching, setLaunching] = useState(false);
  const view = useApi("object.open", { id: object.id, version: object.version }, { gcTime: 0 }).data;
  const isLaunched = (view?.object ?? object).state === "active";
  const launch = isLaunched ? undefined : view?.actions.find(({ action }) => action === "launch");
  // The reasons follow the notice that an automatic launch failed.
  const failedAt = view?.notices.findIndex(({ code }) => code === "launch-failed") ?? -1;
  const failure = failedAt < 0 ? undefined : view?.notices.slice(failedAt + 1);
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
      {failure ? (
        <Banner tone="warn" actions={actions}>
          {t("ui-after-launch-failed", { name: object.name })}
          <ProblemList problems={failure.map((problem) => withoutLinkTo(object.id, problem))} />
        </Banner>
      ) : (
        <Banner tone="good" actions={actions}>
          {t(isLaunched ? "ui-after-launched" : "ui-approved-name", { name: object.name })}{" "}
          {cutOff ? t("ui-approved-offline") : launch?.reason?.message}
        </Banner>
      )}
      {launching && launch && (
        <ActionDialog object={object} option={launch} onClose={() => setLaunching(false)} onDone={onClose} />
      )}
    </div>
  );
}
