import { type ReactElement, useState } from "react";
import { problemsOf } from "../api/errors";
import type { Delegation, Problem, User } from "../api/generated";
import { useCommand } from "../api/queries";
import { usePersonName, useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { DateInput } from "../kit/DateInput";
import { FormDialog } from "../kit/Dialog";
import { Labelled, Select } from "../kit/inputs";
import { toast } from "../kit/toasts";
import { delegationOf } from "./delegation";
import "./delegation.css";

const FIELDS = ["to", "first_day", "last_day"];

/** Sets, changes or ends a delegation: one's own, or for an administrator anyone's. */
export function DelegationDialog({ user, onClose }: { user: User; onClose: () => void }): ReactElement {
  const t = useT();
  const session = useSession();
  const person = usePersonName();
  const former = delegationOf(user);
  const [delegation, setDelegation] = useState<Delegation>(former ?? { to: "" });
  const save = useCommand("user.delegate", (saved) => {
    onClose();
    const to = saved.delegation?.to;
    toast(to ? t("ui-delegation-saved", { name: person(to) }) : t("ui-delegation-ended"));
  });
  const change = (part: Partial<Delegation>): void => {
    save.reset();
    setDelegation({ ...delegation, ...part });
  };
  const problems = (field: string): Problem[] =>
    problemsOf(save.error).filter(({ path }) => path === `delegation.${field}`);
  // Only an administrator knows who is locked out.
  const colleagues = session.users.filter(
    ({ name, roles }) => name !== user.name && (roles.length > 0 || !session.can_administer),
  );
  const options = [
    { value: "", label: t(former ? "ui-nobody" : "ui-delegation-choose") },
    ...colleagues.map(({ name, display_name }) => ({ value: name, label: display_name })),
  ];
  const isOwn = user.name === session.user.name;
  const ends = former !== undefined && delegation.to === "";
  return (
    <FormDialog
      title={isOwn ? t("ui-delegation-own-title") : t("ui-delegation-of", { name: user.display_name })}
      confirm={t(ends ? "ui-delegation-end" : "ui-delegation-confirm")}
      disabled={!former && delegation.to === ""}
      command={{ ...save, error: FIELDS.flatMap(problems).length > 0 ? null : save.error }}
      onConfirm={() => save.mutate({ name: user.name, delegation: ends ? null : delegation })}
      onClose={onClose}
    >
      <p className="muted">{t("ui-delegation-help")}</p>
      <Labelled label={t("ui-delegation-colleague")} problems={problems("to")}>
        {(control) => <Select {...control} value={delegation.to} options={options} onChange={(to) => change({ to })} />}
      </Labelled>
      {!ends && (
        <div className="delegation-days">
          <Labelled
            label={t("ui-delegation-first")}
            help={t("ui-delegation-first-help")}
            problems={problems("first_day")}
          >
            {(control) => (
              <DateInput {...control} value={delegation.first_day} onChange={(first_day) => change({ first_day })} />
            )}
          </Labelled>
          <Labelled label={t("ui-delegation-last")} help={t("ui-delegation-last-help")} problems={problems("last_day")}>
            {(control) => (
              <DateInput {...control} value={delegation.last_day} onChange={(last_day) => change({ last_day })} />
            )}
          </Labelled>
        </div>
      )}
    </FormDialog>
  );
}
