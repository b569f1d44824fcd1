import type { ReactElement, ReactNode } from "react";

/** A part of a card. */
export function Part({ title, children }: { title?: string; children: ReactNode }): ReactElement {
  return (
    <div className="sim-part">
      {title && <h4>{title}</h4>}
      {children}
    </div>
  );
}

export function Card({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="card" aria-label={title}>
      <div className="card-head">
        <h3>{title}</h3>
      </div>
      <div className="sim-part">{children}</div>
    </section>
  );
}

interface PaneProps {
  title: string;
  className: string;
  actions?: ReactNode;
  isBusy?: boolean;
  children: ReactNode;
}

/** A column that scrolls by itself. It can take the focus, since it may hold nothing else that does. */
export function Pane({ title, className, actions, isBusy, children }: PaneProps): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section className={`sim-pane ${className}`} aria-label={title} aria-busy={isBusy} tabIndex={0}>
      <div className="sim-pane-head">
        <h2>{title}</h2>
        {actions}
      </div>
      {children}
    </section>
  );
}
