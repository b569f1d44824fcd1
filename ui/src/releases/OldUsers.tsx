import { type ReactElement, useState } from "react";
import type { OldUse, ReleaseChoice, VersionId } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { navigate, paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { ObjectLabel, StateBadge } from "../kit/badges";
import { FormDialog } from "../kit/Dialog";
import { Banner } from "../kit/Feedback";
import { Check } from "../kit/inputs";
import { toggle } from "../lib/collections";
import { keyOf } from "../model/definitions";
import { isUnnamed, NEW_RELEASE, ReleasePicker } from "./ReleasePicker";
import "./releases.css";

interface Props {
  part: VersionId;
  items: OldUse[];
  total: number;
  onClose: () => void;
}

function MoveDialog({ part, items, total, onClose }: Props): ReactElement {
  const t = useT();
  const [spared, setSpared] = useState<string[]>([]);
  const [release, setRelease] = useState<ReleaseChoice | null>(NEW_RELEASE);
  const move = useCommand("object.move_users", (moved) => navigate(paths.release(moved.release.id)));
  const movable = items.filter(({ refusal }) => !refusal).map(({ object }) => object);
  const chosen = movable.filter((object) => !spared.includes(keyOf(object)));
  // Only "all" reaches those that the list has no room for.
  const users = spared.length === 0 && total > items.length ? null : chosen.map(({ id, version }) => ({ id, version }));
  return (
    <FormDialog
      wide
      title={t("ui-move-title", { version: part.version })}
      confirm={t("ui-move-confirm", { count: users?.length ?? total })}
      disabled={chosen.length === 0 || isUnnamed(release)}
      command={move}
      onConfirm={() => release && move.mutate({ ...part, users, release })}
      onClose={onClose}
    >
      <p className="muted">{t("ui-move-text")}</p>
      <div className="card clipped">
        <div className="card-head">
          <Check checked={spared.length === 0} onChange={(all) => setSpared(all ? [] : movable.map(keyOf))}>
            {t("ui-several-all", { count: movable.length })}
          </Check>
        </div>
        <ul className="scrolls ruled old-users">
          {items.map(({ object, through, refusal }) => (
            <li key={keyOf(object)} className="card-row">
              <Check
                disabled={refusal !== null}
                checked={chosen.includes(object)}
                onChange={() => setSpared(toggle(spared, keyOf(object)))}
              >
                <ObjectLabel object={object} plain />
              </Check>
              <span className="hint truncate push" title={refusal?.message}>
                <bdi>{through.name}</bdi> {through.version}
              </span>
              <StateBadge state={object.state} />
            </li>
          ))}
        </ul>
      </div>
      <ReleasePicker value={release} onChange={setRelease} />
    </FormDialog>
  );
}

/** Says that something still holds an older version of this part, and offers to move it. */
export function OldUsers({ part, canMove }: { part: VersionId; canMove: boolean }): ReactElement | null {
  const t = useT();
  const [moving, setMoving] = useState(false);
  const found = useApi("object.old_users", part, { gcTime: 0 }).data;
  if (!found?.total) return null;
  const start = canMove && (
    <Button small onPress={() => setMoving(true)}>
      {t("ui-move-start")}
    </Button>
  );
  return (
    <>
      <Banner actions={start}>{t("ui-move-count", { count: found.total })}</Banner>
      {moving && <MoveDialog part={part} {...found} onClose={() => setMoving(false)} />}
    </>
  );
}
