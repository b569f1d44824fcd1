import type { UseQueryResult } from "@tanstack/react-query";
import { CircleAlert, CircleCheck, Info, type LucideIcon, SearchX, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { ApiError, hasCode, problemsOf } from "../api/errors";
import type { Problem } from "../api/generated";
import { paths } from "../app/router";
import type { Translate } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { keyOf } from "../model/definitions";
import { Button } from "./Button";

const TONES = { info: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };
export type Tone = keyof typeof TONES;

export function ToneIcon({ tone }: { tone: Tone }): ReactElement {
  const Icon = TONES[tone];
  return <Icon className={tone === "info" ? "accent" : tone} />;
}

export function Banner(props: { tone?: Tone; actions?: ReactNode; children: ReactNode }): ReactElement {
  const { tone = "info", actions, children } = props;
  return (
    <div className="banner" data-tone={tone} role={tone === "bad" ? "alert" : "status"}>
      <ToneIcon tone={tone} />
      <div className="banner-text">{children}</div>
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

export function errorText(t: Translate, error: unknown): string {
  if (!(error instanceof ApiError)) return t("ui-error-unexpected");
  return error.message || t("ui-error-unreachable");
}

/** A problem's message, with links to the objects that it is about. */
export function ProblemText({ problem }: { problem: Problem }): ReactElement {
  return (
    <>
      {problem.message}
      {problem.objects?.map((object) => (
        <a key={keyOf(object)} className="link problem-link" href={paths.object(object)}>
          {object.name} {object.version}
        </a>
      ))}
    </>
  );
}

export function ProblemList({ problems }: { problems: Problem[] }): ReactElement {
  const distinct = new Map(problems.map((problem) => [problem.message, problem]));
  return (
    <ul className="problems">
      {[...distinct].map(([message, problem]) => (
        <li key={message}>
          <ProblemText problem={problem} />
        </li>
      ))}
    </ul>
  );
}

export function ErrorBanner({ error, actions }: { error: unknown; actions?: ReactNode }): ReactElement | null {
  const t = useT();
  if (!error) return null;
  const problems = problemsOf(error);
  // The error's own message names the fields; its problems are only better where they have objects to link to.
  const linked = problems.some(({ objects }) => objects?.length);
  return (
    <Banner tone="bad" actions={actions}>
      {linked ? <ProblemList problems={problems} /> : errorText(t, error)}
    </Banner>
  );
}

export function Empty(props: { icon: LucideIcon; title: string; text?: string; children?: ReactNode }): ReactElement {
  return (
    <div className="empty">
      <span className="emblem">
        <props.icon />
      </span>
      <h2>{props.title}</h2>
      {props.text && <p className="muted">{props.text}</p>}
      {props.children && <div className="row">{props.children}</div>}
    </div>
  );
}

export function Loading(): ReactElement {
  const t = useT();
  return (
    <div className="loading" role="status" aria-busy="true" aria-label={t("ui-loading")}>
      <span className="skeleton" />
      <span className="skeleton" />
      <span className="skeleton" />
    </div>
  );
}

export function NotFound(): ReactElement {
  const t = useT();
  return (
    <Empty icon={SearchX} title={t("ui-not-found")} text={t("ui-not-found-text")}>
      <a className="button secondary" href={paths.home}>
        {t("ui-go-home")}
      </a>
    </Empty>
  );
}

export function Failure(props: { error: unknown; onRetry: () => void; children?: ReactNode }): ReactElement {
  const { error, onRetry, children } = props;
  const t = useT();
  if (hasCode(error, "not_found")) return <NotFound />;
  return (
    <Empty icon={CircleAlert} title={t("ui-error-title")} text={errorText(t, error)}>
      <Button onPress={onRetry}>{t("ui-retry")}</Button>
      {children}
    </Empty>
  );
}

/** The loading and error states of a query. Data that is already there stays when a later read fails. */
export function Loaded<T>(props: { query: UseQueryResult<T>; children: (data: T) => ReactNode }): ReactNode {
  const { data, error, refetch } = props.query;
  if (data !== undefined) return props.children(data);
  return error ? <Failure error={error} onRetry={() => void refetch()} /> : <Loading />;
}
