import { Plus, Upload } from "lucide-react";
import type { ReactElement } from "react";
import type { ObjectType } from "../api/generated";
import { overlay } from "../app/commands";
import { paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";

/** The two ways to get more objects of a type. */
export function StartButtons({ type }: { type: ObjectType }): ReactElement {
  const t = useT();
  return (
    <>
      {!type.workbench && (
        <a className="button secondary" href={paths.import(type.name)}>
          <Upload />
          {t("ui-import")}
        </a>
      )}
      <Button variant="primary" icon={Plus} keys="c" onPress={() => overlay.set({ kind: "create", type: type.name })}>
        {t("ui-new", { type: t(type.label) })}
      </Button>
    </>
  );
}
