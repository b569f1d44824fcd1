import type { LucideIcon } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useFormat } from "../i18n/useFormat";

/** How many rows a card has room for. */
export const SHOWN = 5;

interface Props {
  title: string;
  icon: LucideIcon;
  total: number;
  /** Where all of them are listed. */
  more: string;
  children: ReactNode;
}

export function PileCard({ title, icon: Icon, total, more, children }: Props): ReactElement {
  const format = useFormat();
  return (
    <section className="card clipped" aria-label={title}>
      <div className="card-head">
        <Icon className="muted" />
        <h2>{title}</h2>
        <span className="count">{format.number(total)}</span>
        {total > SHOWN && (
          <a className="button quiet small push" href={more}>
            {format.t("ui-home-more")}
          </a>
        )}
      </div>
      {children}
    </section>
  );
}
