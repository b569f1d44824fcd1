import { ArrowLeft, Copy, Pencil, Trash2 } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import type { Role } from "../api/generated";
import { navigate } from "../app/router";
import { type Draft, problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Banner, ProblemList } from "../kit/Feedback";
import { Tabbed } from "../kit/Page";
import { MemberRights } from "./MemberRights";
import { RightsMatrix } from "./RightsMatrix";
import { RoleActions, RolePowers } from "./RoleActions";
import { AddRoleDialog, RemoveRoleDialog, RenameRoleDialog } from "./RoleDialogs";
import { RoleStatus, rolePath } from "./RoleList";
import { Holders, RoleSummary } from "./RoleSummary";
import { ADMIN, roleLabel } from "./roles";
import { isAsSupplied } from "./summary";

/** What each part of a role's page works on. */
export interface RoleProps {
  draft: Draft;
  role: Role;
  /** The same role as it is in force. */
  former?: Role;
  isFixed: boolean;
  onChange: (role: Role) => void;
}

export function RolePage({ draft, role }: { draft: Draft; role: Role }): ReactElement {
  const t = useT();
  const { definition, view } = draft;
  const [part, setPart] = useState("types");
  const [dialog, setDialog] = useState<"rename" | "copy" | "remove">();
  const close = (): void => setDialog(undefined);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // The link or dialog that led here is gone, and has taken the focus with it.
    if (document.activeElement === document.body) heading.current?.focus();
  }, []);
  const isFixed = role.name === ADMIN;
  const problems = problemsAt(draft, `roles.${role.name}`);
  const props: RoleProps = {
    draft,
    role,
    isFixed,
    former: view.definition.roles.find(({ name }) => name === role.name),
    onChange: (next) => draft.change({ roles: definition.roles.map((old) => (old.name === role.name ? next : old)) }),
  };
  const tabs = [
    { id: "types", label: t("ui-access-types"), content: <RightsMatrix {...props} /> },
    { id: "members", label: t("ui-access-members"), content: <MemberRights {...props} /> },
    { id: "actions", label: t("ui-access-actions"), content: <RoleActions {...props} /> },
    { id: "powers", label: t("ui-access-powers-and-limits"), content: <RolePowers {...props} /> },
  ];
  return (
    <div className="sheet role-page">
      <div className="row role-head">
        <a
          className="button quiet square"
          href={rolePath()}
          aria-label={t("ui-access-back")}
          title={t("ui-access-back")}
        >
          <ArrowLeft className="directional" />
        </a>
        <h2 ref={heading} tabIndex={-1} className="truncate" dir="auto">
          {roleLabel(t, definition, role.name)}
        </h2>
        <RoleStatus draft={draft} role={role} />
        <span className="row push">
          <Button small icon={Pencil} onPress={() => setDialog("rename")}>
            {t("ui-access-rename")}
          </Button>
          <Button small icon={Copy} onPress={() => setDialog("copy")}>
            {t("ui-access-copy")}
          </Button>
          {!isFixed && (
            <Button small icon={Trash2} onPress={() => setDialog("remove")}>
              {t("ui-access-remove")}
            </Button>
          )}
        </span>
      </div>
      <div className="stack tight role-parts">
        {isFixed && <Banner>{t("ui-access-admin-fixed")}</Banner>}
        {problems.length > 0 && (
          <Banner tone="bad">
            <ProblemList problems={problems} />
          </Banner>
        )}
        <Tabbed label={t("ui-access-parts")} tabs={tabs} selected={part} onSelect={setPart} />
      </div>
      <section className="card padded stack tight role-aside" aria-label={t("ui-role-rights")}>
        <h3>{t("ui-role-rights")}</h3>
        {isAsSupplied(definition, role) && <p>{t(`ui-role-about-${role.name}`)}</p>}
        <RoleSummary definition={definition} role={role} />
        <h3 className="ruled">{t("ui-role-holders")}</h3>
        <Holders role={role.name} />
      </section>
      {dialog === "rename" && <RenameRoleDialog draft={draft} role={role} onClose={close} />}
      {dialog === "remove" && <RemoveRoleDialog draft={draft} role={role} onClose={close} />}
      {dialog === "copy" && (
        <AddRoleDialog draft={draft} source={role.name} onAdded={(name) => navigate(rolePath(name))} onClose={close} />
      )}
    </div>
  );
}
