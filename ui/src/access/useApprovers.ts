import type { Definition, User } from "../api/generated";
import { useSession } from "../app/session";
import { approvingRoles } from "./roles";

export function useApprovers(definition: Definition): User[] {
  const approving = approvingRoles(definition);
  return useSession().users.filter(({ roles }) => roles.some((role) => approving.includes(role)));
}
