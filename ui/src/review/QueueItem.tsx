import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import "./review.css";

interface Props {
  href: string;
  title: ReactNode;
  current: boolean;
  /** The line below the title. */
  children: ReactNode;
  badge?: ReactNode;
}

export function QueueItem({ href, title, current, children, badge }: Props): ReactElement {
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    if (current) link.current?.scrollIntoView({ block: "nearest" });
  }, [current]);
  return (
    <li>
      <a ref={link} className="queue-item" href={href} aria-current={current}>
        <span className="strong truncate">{title}</span>
        <span className="hint truncate">{children}</span>
        {badge && <span className="queue-badge">{badge}</span>}
      </a>
    </li>
  );
}
