import { ArrowRight } from "lucide-react";
import type { ReactElement } from "react";
import type { Change, ObjectDiff } from "../api/generated";
import { findType, useSession } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { Badge } from "../kit/badges";
import { type Wording, wordChange } from "./wording";
import { changedLines, changedWords } from "./words";
import "./changes.css";

/** What is charged and what it buys come first, since a decision turns on them. */
function rank({ kind }: Change): number {
  return kind === "price" ? 0 : kind === "link" ? 1 : 2;
}

function ChangeValue({ before, after, percent, prose, lines }: Wording): ReactElement {
  const { t } = useFormat();
  if (before === null || after === null) {
    return (
      <>
        <Badge tone={after === null ? "bad" : "good"}>{t(after === null ? "ui-removed" : "ui-added")}</Badge>{" "}
        {after === null ? <del>{before}</del> : <ins>{after}</ins>}
      </>
    );
  }
  if (lines) {
    return (
      <ul className="reworded">
        {changedLines(before, after).map(({ text, change }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two lines may be alike
          <li key={index}>
            {change === "removed" && <del data-tone="bad">{text}</del>}
            {change === "added" && <ins data-tone="good">{text}</ins>}
            {!change && text}
          </li>
        ))}
      </ul>
    );
  }
  if (prose) {
    const { start, removed, added, end } = changedWords(before, after);
    return (
      <p className="reworded" dir="auto">
        {start}
        {removed && <del data-tone="bad">{removed}</del>}
        {added && <ins data-tone="good">{added}</ins>}
        {end}
      </p>
    );
  }
  return (
    <>
      {" "}
      <del>{before}</del> <ArrowRight className="muted directional" role="img" aria-label={t("ui-becomes")} />{" "}
      <ins>{after}</ins> {percent && <Badge tone="info">{percent}</Badge>}
    </>
  );
}

/** What differs in one object. In a new one everything does, so its values are simply listed. */
export function Changes({ diff }: { diff: ObjectDiff }): ReactElement {
  const format = useFormat();
  const type = findType(useSession(), diff.object.type)?.definition;
  if (diff.changes.length === 0) return <p className="card-row muted">{format.t("ui-no-changes")}</p>;
  return (
    <dl>
      {[...diff.changes]
        .sort((a, b) => rank(a) - rank(b))
        .map((change, index) => {
          const wording = wordChange(format, type, change);
          const listed = diff.baseline == null && wording.before === null;
          return (
            // biome-ignore lint/suspicious/noArrayIndexKey: the list never reorders
            <div key={index} className="change">
              <dt>{wording.label}</dt>
              <dd>{wording.note ?? (listed ? wording.after : <ChangeValue {...wording} />)}</dd>
            </div>
          );
        })}
    </dl>
  );
}
