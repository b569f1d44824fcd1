import type { ReactElement } from "react";
import { BaseCard } from "./BaseCard";
import { FilesCard } from "./FilesCard";
import { VersionList } from "./VersionList";
import { WithConfiguration } from "./WithConfiguration";
import "./configuration.css";

export function Versions(): ReactElement {
  return (
    <WithConfiguration>
      {({ version, base }) => (
        <div className="sheet medium versions">
          <VersionList inForce={version} />
          <div className="stack">
            <FilesCard version={version} />
            <BaseCard base={base} />
          </div>
        </div>
      )}
    </WithConfiguration>
  );
}
