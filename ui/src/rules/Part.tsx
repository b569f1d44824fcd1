import { type ReactElement, type ReactNode, useId } from "react";

interface Props {
  title: string;
  /** The fields and links in it, for `jumpTo`. */
  items: string;
  aside?: ReactNode;
  children: ReactNode;
}

/** One titled step of the rule's form. */
export function Part({ title, items, aside, children }: Props): ReactElement {
  const id = useId();
  return (
    <section className="rule-part" aria-labelledby={id} data-items={items}>
      <div className="row spread wrap">
        <h3 id={id}>{title}</h3>
        {aside}
      </div>
      {children}
    </section>
  );
}
