import { ArrowRight, MessageSquarePlus } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Change, ObjectDiff } from "../api/generated";
import { findType, useSession } from "../app/session";
import { useMayComment, useThreads } from "../comments/Comments";
import { Composer, ThreadView } from "../comments/ThreadView";
import { useFormat } from "../i18n/useFormat";
import { IconButton } from "../kit/Button";
import { Badge } from "../kit/badges";
import { labelOf } from "../model/definitions";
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

function memberOf(change: Change): string {
  return change.kind === "link" ? change.link : change.field;
}

/** What differs in one object, with the comments on it. In a new one everything does, so its values are simply listed. */
export function Changes({ diff }: { diff: ObjectDiff }): ReactElement {
  const format = useFormat();
  const { t } = format;
  const { id, version } = diff.object;
  const type = findType(useSession(), diff.object.type)?.definition;
  const threads = useThreads(diff.object);
  const mayComment = useMayComment(diff.object) && threads !== undefined;
  const [composing, setComposing] = useState<number>();
  const changes = [...diff.changes].sort((a, b) => rank(a) - rank(b));
  const elsewhere = threads?.filter(({ field }) => !changes.some((change) => memberOf(change) === field)) ?? [];
  if (changes.length + elsewhere.length === 0) return <p className="card-row muted">{t("ui-no-changes")}</p>;
  return (
    <dl>
      {changes.map((change, index) => {
        const [wording, field] = [wordChange(format, type, change), memberOf(change)];
        const listed = diff.baseline == null && wording.before === null;
        const isLast = changes.slice(index + 1).every((later) => memberOf(later) !== field);
        const own = threads?.filter((thread) => isLast && thread.field === field) ?? [];
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: the list never reorders
          <div key={index} className={mayComment ? "change commented" : "change"}>
            <dt>{wording.label}</dt>
            <dd>{wording.note ?? (listed ? wording.after : <ChangeValue {...wording} />)}</dd>
            {mayComment && (
              <dd>
                <IconButton
                  small
                  icon={MessageSquarePlus}
                  label={t("ui-thread-on", { label: wording.label })}
                  onPress={() => setComposing(index)}
                />
              </dd>
            )}
            {(own.length > 0 || composing === index) && (
              <dd className="change-threads">
                {own.map((thread) => (
                  <ThreadView key={thread.id} thread={thread} />
                ))}
                {composing === index && (
                  <Composer target={{ id, version, field }} onClose={() => setComposing(undefined)} />
                )}
              </dd>
            )}
          </div>
        );
      })}
      {elsewhere.map((thread) => (
        <div key={thread.id} className="change">
          <dt>{t(thread.field ? labelOf(type, thread.field) : "ui-threads")}</dt>
          <dd>
            <ThreadView thread={thread} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
