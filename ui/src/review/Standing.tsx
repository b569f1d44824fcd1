import type { ReactElement } from "react";
import { MenuTrigger } from "react-aria-components";
import type { ActionOption, CatalogueObject, TransitionPreview } from "../api/generated";
import { paths } from "../app/router";
import { canSwitchUser, usePersonName, useSession } from "../app/session";
import { SwitchUserMenu } from "../app/UserMenu";
import { withoutLinkTo } from "../fields/problems";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Explanation } from "../kit/Explanation";
import { Banner, ProblemText } from "../kit/Feedback";
import { destinationOf } from "../lifecycle/outcome";

const AWAITS_OTHERS = ["needs-approver", "step-open", "signed-already"];

/** Why this user cannot approve, and the ways out where the reason is that it is their own work. */
export function Blocked({ object, option }: { object: CatalogueObject; option?: ActionOption }): ReactElement | null {
  const { t } = useFormat();
  const session = useSession();
  const { user, settings, can_approve, can_administer } = session;
  if (!option) return <Banner>{t("ui-review-over")}</Banner>;
  if (option.allowed || !option.reason) return null;
  const own = can_approve && !settings.allow_self_approval && object.submitted?.by === user.name;
  const awaitsOthers = AWAITS_OTHERS.includes(option.reason.code);
  return (
    <Banner tone="warn">
      {awaitsOthers ? (
        <Explanation {...option.reason} />
      ) : (
        <ProblemText problem={withoutLinkTo(object.id, option.reason)} />
      )}
      <div className="row ways-out">
        {canSwitchUser(session) && (own || awaitsOthers || !can_approve) && (
          <MenuTrigger>
            <Button small>{t("ui-switch-user")}</Button>
            <SwitchUserMenu />
          </MenuTrigger>
        )}
        {own && can_administer && (
          <a className="button secondary small" href={paths.workspaceSettings}>
            {t("ui-self-approval-setting")}
          </a>
        )}
      </div>
    </Banner>
  );
}

/** Approving takes one key and no dialog, so what else it would mean is said beforehand. */
export function Consequences({ preview }: { preview: TransitionPreview }): ReactElement {
  const { t } = useFormat();
  const person = usePersonName();
  const { on_behalf_of } = preview;
  return (
    <>
      {on_behalf_of && <Banner>{t("ui-signing-in-place-of", { name: person(on_behalf_of) })}</Banner>}
      {destinationOf(preview) === "active" && <Banner tone="warn">{t("ui-signing-will-launch")}</Banner>}
    </>
  );
}
