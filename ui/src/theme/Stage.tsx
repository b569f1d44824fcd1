import { type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import type { Look } from "./resolve";
import { attributes, variables } from "./variables";

const WIDTH_REM = 56;
const HEIGHT_REM = 35;

/** A small window in a theme of its own, drawn with the real style sheets and scaled to the room that it has. */
export function Stage({ look, children }: { look: Look; children: ReactNode }): ReactElement {
  const room = useRef<HTMLDivElement>(null);
  const screen = useRef<HTMLDivElement>(null);
  const [scale, setScale] = useState(0);
  useLayoutEffect(() => {
    const [outer, inner] = [room.current, screen.current];
    if (!(outer && inner)) return;
    const observer = new ResizeObserver(() => setScale(outer.clientWidth / inner.offsetWidth || 0));
    observer.observe(outer);
    observer.observe(inner);
    return () => observer.disconnect();
  }, []);
  // Larger text is the same as a smaller window.
  const size = (rem: number): string => `${(rem * 100) / look.text_size}rem`;
  return (
    <div ref={room} className="look-stage" inert aria-hidden>
      <div
        ref={screen}
        className="themed"
        {...attributes(look)}
        style={{ ...variables(look), inlineSize: size(WIDTH_REM), blockSize: size(HEIGHT_REM), scale: String(scale) }}
      >
        {children}
      </div>
    </div>
  );
}
