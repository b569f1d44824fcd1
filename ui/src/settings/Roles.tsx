import type { ReactElement } from "react";
import { RoleList } from "../access/RoleList";
import { RolePage } from "../access/RolePage";
import { useRoute } from "../app/router";
import { DraftEditor } from "../configuration/DraftEditor";
import "../access/roles.css";

export function Roles(): ReactElement {
  const chosen = useRoute().params.get("role");
  return (
    <DraftEditor name="roles">
      {(draft) => {
        const role = draft.definition.roles.find(({ name }) => name === chosen);
        return role ? <RolePage key={role.name} draft={draft} role={role} /> : <RoleList draft={draft} />;
      }}
    </DraftEditor>
  );
}
