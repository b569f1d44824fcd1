import { Check, MessageSquare } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import type { CommentInput, Thread } from "../api/generated";
import { useCommand } from "../api/queries";
import { usePersonName } from "../app/session";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { ErrorBanner } from "../kit/Feedback";
import { TextInput } from "../kit/inputs";
import { useMayComment } from "./Comments";
import "./comments.css";

/** Starts a thread, or replies in one. */
export function Composer({
  target,
  onClose,
}: {
  target: Omit<CommentInput, "text">;
  onClose: () => void;
}): ReactElement {
  const { t } = useFormat();
  const [text, setText] = useState("");
  const add = useCommand("comment.add", onClose);
  const [opener] = useState(document.activeElement);
  useEffect(
    () => () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    },
    [opener],
  );
  const send = (event: { preventDefault(): void }): void => {
    event.preventDefault();
    if (text.trim() && !add.isPending) add.mutate({ ...target, text });
  };
  return (
    <form
      className="stack tight thread"
      data-own-keys
      onSubmit={send}
      onKeyDown={(event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && send(event)}
    >
      <TextInput multiline autoFocus aria-label={t("ui-thread-text")} value={text} onChange={setText} />
      <ErrorBanner error={add.error} />
      <div className="row row-end">
        <Button small onPress={onClose}>
          {t("ui-cancel")}
        </Button>
        <Button small type="submit" variant="primary" isDisabled={!text.trim()} isPending={add.isPending}>
          {t("ui-thread-send")}
        </Button>
      </div>
    </form>
  );
}

/** A resolved thread is folded to one line. */
export function ThreadView({ thread }: { thread: Thread }): ReactElement {
  const { t, ago } = useFormat();
  const person = usePersonName();
  const { object, comments, resolved } = thread;
  const target = { id: object.id, version: object.version, thread: thread.id };
  const [replying, setReplying] = useState(false);
  const [unfolded, setUnfolded] = useState(false);
  const resolve = useCommand("comment.resolve", () => setUnfolded(false));
  const mayComment = useMayComment(object);
  return (
    <div className="stack tight thread">
      {resolved && (
        <Button small variant="quiet" icon={Check} aria-expanded={unfolded} onPress={() => setUnfolded(!unfolded)}>
          {t("ui-thread-resolved", { name: person(resolved.by) })}
        </Button>
      )}
      {(!resolved || unfolded || replying) && (
        <div className="stack tight thread-body">
          {comments.map(({ by, at, comment }) => (
            <div key={`${at} ${comment}`}>
              <p className="hint">
                <strong>{person(by)}</strong> · {ago(at)}
              </p>
              <p className="prose" dir="auto">
                {comment}
              </p>
            </div>
          ))}
          <ErrorBanner error={resolve.error} />
          {replying && <Composer target={target} onClose={() => setReplying(false)} />}
          {mayComment && (
            <div className="row">
              <Button small icon={MessageSquare} onPress={() => setReplying(true)}>
                {t("ui-thread-reply")}
              </Button>
              <Button
                small
                isPending={resolve.isPending}
                onPress={() => resolve.mutate({ ...target, resolved: !resolved })}
              >
                {t(resolved ? "ui-thread-reopen" : "ui-thread-resolve")}
              </Button>
            </div>
          )}
        </div>
      )}
    </div>
  );
}
