import type { ReactNode } from "react";
import type { ConfigurationView } from "../api/generated";
import { Loaded } from "../kit/Feedback";
import { NeedsServer } from "../sync/NeedsServer";
import { useCutOff } from "../sync/status";
import { useConfiguration } from "./useDraft";

/** Loads the configuration in force, for which a laptop needs its server. */
export function WithConfiguration({ children }: { children: (view: ConfigurationView) => ReactNode }): ReactNode {
  const query = useConfiguration();
  if (useCutOff() && !query.data) {
    return (
      <div className="sheet narrow">
        <NeedsServer />
      </div>
    );
  }
  return <Loaded query={query}>{children}</Loaded>;
}
