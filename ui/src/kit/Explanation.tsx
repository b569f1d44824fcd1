import { Fragment, type ReactElement } from "react";
import type { Problem, Summary } from "../api/generated";
import { paths } from "../app/router";
import { keyOf } from "../model/definitions";
import { findMentions } from "./mentions";

export function NameLink({ object }: { object: Summary }): ReactElement {
  return (
    <a className="link" href={paths.object(object)}>
      <bdi>{object.name}</bdi>
    </a>
  );
}

/** A message in which the names of its objects are links. Those that it does not name follow it. */
export function Explanation({ message, objects = [] }: Pick<Problem, "message" | "objects">): ReactElement {
  const distinct = [...new Map(objects.map((object) => [keyOf(object), object])).values()];
  const { pieces, unnamed } = findMentions(message, distinct);
  return (
    <>
      {pieces.map((piece) => (typeof piece === "string" ? piece : <NameLink key={keyOf(piece)} object={piece} />))}
      {unnamed.map((object) => (
        <Fragment key={keyOf(object)}>
          {" "}
          <NameLink object={object} />
        </Fragment>
      ))}
    </>
  );
}

/** A problem's objects, and those of its causes. */
export function objectsOf({ objects = [], args }: Problem): Summary[] {
  const cause = args.cause as Problem | undefined;
  return cause?.args ? [...objects, ...objectsOf(cause)] : objects;
}

export function Explanations({ problems }: { problems: Problem[] }): ReactElement {
  const distinct = new Map(problems.map((problem) => [problem.message, problem]));
  return (
    <ul className="problems">
      {[...distinct].map(([message, problem]) => (
        <li key={message}>
          <Explanation message={message} objects={objectsOf(problem)} />
        </li>
      ))}
    </ul>
  );
}
