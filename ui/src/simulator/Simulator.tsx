import type { ReactElement } from "react";
import type { RuleKind, Unsaved } from "../api/generated";
import { Loading } from "../kit/Feedback";

export function Simulator(_: {
  unsaved?: Unsaved;
  kind?: RuleKind;
  trigger?: string;
  offerings?: string[];
}): ReactElement {
  return <Loading />;
}
