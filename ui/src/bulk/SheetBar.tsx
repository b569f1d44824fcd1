import { lazy, type ReactElement, Suspense, useState } from "react";
import { useLocale } from "react-aria-components";
import type { ObjectType } from "../api/generated";
import { useHotkeys } from "../app/hotkeys";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { conventions } from "./cells";
import type { Sheet } from "./useSheet";
import "./bulk.css";

const RunDialog = lazy(async () => ({ default: (await import("./RunDialog")).RunDialog }));

/** Under a list whose cells are being edited. Nothing is saved before its preview. */
export function SheetBar({ sheet, type }: { sheet: Sheet; type: ObjectType }): ReactElement {
  const t = useT();
  const { locale } = useLocale();
  const [previewing, setPreviewing] = useState(false);
  const count = sheet.rows.reduce((sum, { cells }) => sum + Object.keys(cells).length, 0);
  useHotkeys({ "mod+s": count > 0 && (() => setPreviewing(true)) });
  return (
    <div className="row sheet-bar">
      <p className="grow truncate" role="status">
        {count > 0 ? t("ui-cells-count", { count }) : t("ui-cells-help")}
      </p>
      <Button onPress={sheet.close}>{t(count > 0 ? "ui-discard" : "ui-done")}</Button>
      <Button variant="primary" keys="mod+s" isDisabled={count === 0} onPress={() => setPreviewing(true)}>
        {t("ui-bulk-preview")}
      </Button>
      {previewing && (
        <Suspense>
          <RunDialog
            title={t("ui-cells")}
            work={{ method: "bulk.edit_cells", input: { type: type.name, rows: sheet.rows, ...conventions(locale) } }}
            release={type.workbench ? "never" : "optional"}
            onDone={({ refused_ids }) => {
              setPreviewing(false);
              sheet.keepOnly(refused_ids);
            }}
            onClose={() => setPreviewing(false)}
          />
        </Suspense>
      )}
    </div>
  );
}
