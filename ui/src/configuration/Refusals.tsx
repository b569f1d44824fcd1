import { Fragment, type ReactElement } from "react";
import type { Definition, Problem } from "../api/generated";
import type { Format } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { ProblemText } from "../kit/Feedback";
import { placeWords } from "./places";

function placeOf(format: Format, definition: Definition | undefined, { args, path }: Problem): string[] {
  if (typeof args.source !== "string") return definition && path ? placeWords(format, definition, path) : [];
  const file = args.source;
  return [args.line ? format.t("ui-draft-file-line", { file, line: String(args.line) }) : file];
}

function Trail({ words }: { words: string[] }): ReactElement {
  return (
    <p className="strong">
      {words.map((word, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two steps may have one name
        <Fragment key={index}>
          {index > 0 && " › "}
          <bdi>{word}</bdi>
        </Fragment>
      ))}
    </p>
  );
}

/** Problems of a configuration, each under its place: a file and line, or the way to it in the editors. */
export function Refusals({ problems, definition }: { problems: Problem[]; definition?: Definition }): ReactElement {
  const format = useFormat();
  const placed = problems.map((problem) => ({ problem, place: placeOf(format, definition, problem) }));
  const distinct = new Map(placed.map((item) => [`${item.place} ${item.problem.message}`, item]));
  return (
    <ul className="stack tight">
      {[...distinct].map(([key, { problem, place }]) => (
        <li key={key}>
          {place.length > 0 && <Trail words={place} />}
          <ProblemText problem={problem} />
        </li>
      ))}
    </ul>
  );
}
