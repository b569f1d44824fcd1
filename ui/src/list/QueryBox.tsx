import { type ReactElement, useId, useState } from "react";
import { problemsOf } from "../api/errors";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";

const EXAMPLE = "state:active AND created_at:2027-01-01..2027-03-31 AND NOT name:test";

/** The query with the place of its problem marked. The core counts characters from 1. */
function Marked({ query, position }: { query: string; position: number }): ReactElement {
  const characters = [...query];
  const rest = characters.slice(position - 1).join("");
  const word = /^\S*/.exec(rest)?.[0] ?? "";
  return (
    <p className="query-marked" dir="ltr">
      {characters.slice(0, position - 1).join("")}
      <mark>{word || "…"}</mark>
      {rest.slice(word.length)}
    </p>
  );
}

interface Props {
  /** The one in force. */
  query: string;
  error: unknown;
  onRun: (query: string) => void;
}

export function QueryBox({ query, error, onRun }: Props): ReactElement {
  const t = useT();
  const id = useId();
  const [typed, setTyped] = useState({ over: query, text: query });
  const text = typed.over === query ? typed.text : query;
  const problem = problemsOf(error).find(({ path }) => path === "where");
  const position = problem?.args.position;
  return (
    <form
      className="query-box"
      onSubmit={(event) => {
        event.preventDefault();
        onRun(text);
      }}
    >
      <div className="row">
        <input
          className="input"
          dir="ltr"
          autoComplete="off"
          spellCheck={false}
          aria-label={t("ui-query")}
          aria-invalid={problem !== undefined}
          aria-describedby={id}
          placeholder={EXAMPLE}
          value={text}
          onChange={(event) => setTyped({ over: query, text: event.target.value })}
        />
        <Button type="submit" variant={text === query ? "secondary" : "primary"}>
          {t("ui-query-run")}
        </Button>
      </div>
      {problem ? (
        <div id={id} className="field-problem" role="alert">
          {typeof position === "number" && <Marked query={query} position={position} />}
          <p>{problem.message}</p>
        </div>
      ) : (
        <p id={id} className="hint">
          {t("ui-query-help")}
        </p>
      )}
    </form>
  );
}
