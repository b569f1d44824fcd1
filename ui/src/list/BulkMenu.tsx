import { Layers, Table2, WandSparkles } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { MenuTrigger } from "react-aria-components";
import type { TypeView } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Menu, MenuItem } from "../kit/Menu";
import type { ListQuery } from "./useRows";

const BulkDialog = lazy(() => import("../bulk/BulkDialog"));

interface Props {
  view: TypeView;
  /** That of the rows on screen. */
  query: ListQuery;
  total: number;
  isDisabled: boolean;
  /** Left out where no column can be edited. */
  onEditCells?: () => void;
}

export function BulkMenu({ onEditCells, isDisabled, ...list }: Props): ReactElement {
  const t = useT();
  const [changing, setChanging] = useState(false);
  return (
    <>
      <MenuTrigger>
        <Button variant="quiet" icon={Layers} isDisabled={isDisabled}>
          {t("ui-bulk")}
        </Button>
        <Menu placement="bottom end">
          <MenuItem
            icon={WandSparkles}
            label={t("ui-bulk-title", { count: list.total })}
            description={t("ui-bulk-help")}
            onAction={() => setChanging(true)}
          />
          {onEditCells && (
            <MenuItem icon={Table2} label={t("ui-cells")} description={t("ui-cells-help")} onAction={onEditCells} />
          )}
        </Menu>
      </MenuTrigger>
      <Suspense>{changing && <BulkDialog {...list} onClose={() => setChanging(false)} />}</Suspense>
    </>
  );
}
