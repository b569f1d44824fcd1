import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { Keys } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import { Check } from "../kit/inputs";
import { useStore } from "../lib/store";
import { prefer, preferences } from "./preferences";

const SHORTCUTS: [keys: string, label: string][] = [
  ["mod+k", "ui-palette"],
  ["c", "ui-keys-create"],
  ["/", "ui-keys-search"],
  ["j+k", "ui-keys-move"],
  ["mod+s", "ui-save"],
  ["mod+z", "ui-undo"],
  ["mod+shift+z", "ui-redo"],
  ["mod+enter", "ui-keys-primary"],
  ["a", "action-approve"],
  ["r", "action-reject"],
  ["l", "ui-keys-launch"],
  ["?", "ui-keys"],
];

export function KeysDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useT();
  const { letterKeys } = useStore(preferences);
  return (
    <Dialog title={t("ui-keys")} onClose={onClose}>
      <div className="dialog-body stack">
        <dl className="stack tight">
          {SHORTCUTS.map(([keys, label]) => (
            <div key={keys} className="row spread">
              <dt>{t(label)}</dt>
              <dd>
                <Keys keys={keys} spoken />
              </dd>
            </div>
          ))}
        </dl>
        <Check look="switch" checked={letterKeys} onChange={(on) => prefer({ letterKeys: on })}>
          {t("ui-keys-letters")}
        </Check>
      </div>
    </Dialog>
  );
}
