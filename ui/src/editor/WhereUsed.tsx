import { Network } from "lucide-react";
import type { ReactElement } from "react";
import type { CatalogueObject, Usage } from "../api/generated";
import { useApi } from "../api/queries";
import { useT } from "../i18n/I18n";
import { ObjectLabel, StateBadge } from "../kit/badges";
import { Empty, Loaded } from "../kit/Feedback";
import { keyOf } from "../model/definitions";

function Usages({ items }: { items: Usage[] }): ReactElement {
  const t = useT();
  return (
    <ul className="tree">
      {items.map(({ object, link, kind, holds, used_by }) => (
        <li key={`${keyOf(object)}/${link}`}>
          <div className="tree-row usage">
            <ObjectLabel object={object} />
            <span className="hint push">
              {kind === "part" ? t("ui-used-part", { version: holds ?? "" }) : t("ui-used-reference")}
            </span>
            <StateBadge state={object.state} />
          </div>
          {used_by.length > 0 && <Usages items={used_by} />}
        </li>
      ))}
    </ul>
  );
}

export function WhereUsed({ object: { id, version } }: { object: CatalogueObject }): ReactElement {
  const t = useT();
  return (
    <Loaded query={useApi("object.where_used", { id, version })}>
      {({ items, total }) =>
        items.length === 0 ? (
          <Empty icon={Network} title={t("ui-used-empty")} text={t("ui-used-empty-text")} />
        ) : (
          <div className="sheet narrow stack tight">
            <p className="muted">{t("ui-used-text")}</p>
            <div className="card tree-card">
              <Usages items={items} />
            </div>
            {total > items.length && <p className="hint">{t("ui-and-more", { count: total - items.length })}</p>}
          </div>
        )
      }
    </Loaded>
  );
}
