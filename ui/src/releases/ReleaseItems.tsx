import { X } from "lucide-react";
import type { ReactElement } from "react";
import type { ReleaseItem, ReleaseView } from "../api/generated";
import { useCommand } from "../api/queries";
import { Comments } from "../comments/Comments";
import { useT } from "../i18n/I18n";
import { IconButton } from "../kit/Button";
import { Badge, ObjectLabel, StateBadge } from "../kit/badges";
import { errorText } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { keyOf } from "../model/definitions";
import { Changes } from "../review/Changes";

function Item({ item: { fate, diff }, release }: { item: ReleaseItem; release: ReleaseView }): ReactElement {
  const t = useT();
  const { id, version, name, state } = diff.object;
  const update = useCommand("release.update");
  const remove = (): void =>
    update.mutate(
      { id: release.id, remove: [{ id, version }] },
      { onError: (error) => toast(errorText(t, error), "bad") },
    );
  const retires = fate === "retire" || fate === "retired";
  const usual = release.state === "scheduled" ? "approved" : release.state;
  return (
    <li>
      <div className="card-head">
        <ObjectLabel object={diff.object} />
        <span className="row push">
          {fate === null && <span className="hint">{t("ui-release-along")}</span>}
          {retires && <Badge tone="bad">{t(fate === "retire" ? "action-retire" : "state-retired")}</Badge>}
          {!retires && diff.baseline == null && <Badge tone="good">{t("ui-review-new")}</Badge>}
          {!retires && state !== usual && <StateBadge state={state} />}
          {release.can_edit && fate && (
            <IconButton icon={X} small label={t("ui-release-remove", { name })} onPress={remove} />
          )}
        </span>
      </div>
      {!retires && <Changes diff={diff} />}
    </li>
  );
}

export function ReleaseItems({ items, release }: { items: ReleaseItem[]; release: ReleaseView }): ReactElement {
  const t = useT();
  return (
    <Comments objects={items.map(({ diff }) => diff.object)}>
      <ul className="card clipped release-items" aria-label={t("ui-release-contents")}>
        {items.map((item) => (
          <Item key={keyOf(item.diff.object)} item={item} release={release} />
        ))}
      </ul>
    </Comments>
  );
}
