import { X } from "lucide-react";
import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { createStore, useStore } from "../lib/store";
import { IconButton } from "./Button";
import { type Tone, ToneIcon } from "./Feedback";

interface Toast {
  id: number;
  text: string;
  tone: Tone;
  /** Where the matter can be seen to. */
  href?: string;
}

const toasts = createStore<Toast[]>([]);
let lastId = 0;

function dismiss(id: number): void {
  toasts.set(toasts.get().filter((shown) => shown.id !== id));
}

/** Good news fades. Bad news stays until it is dismissed. */
export function toast(text: string, tone: Tone = "good", href?: string): void {
  const id = ++lastId;
  const kept = toasts.get().filter((shown) => shown.tone === "bad" && shown.text !== text);
  toasts.set([...kept, { id, text, tone, href }]);
  if (tone !== "bad") setTimeout(() => dismiss(id), 5000);
}

export function Toasts(): ReactElement {
  const t = useT();
  return (
    <div className="toasts" role="status" data-react-aria-top-layer>
      {useStore(toasts).map(({ id, text, tone, href }) => (
        <div key={id} className="toast">
          <ToneIcon tone={tone} />
          <span>{text}</span>
          {href && (
            <a className="link" href={href} onClick={() => dismiss(id)}>
              {t("ui-open")}
            </a>
          )}
          <IconButton icon={X} label={t("ui-dismiss")} small onPress={() => dismiss(id)} />
        </div>
      ))}
    </div>
  );
}
