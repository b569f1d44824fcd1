import type { ReactElement } from "react";
import type { ObjectType, Role, Screen } from "../api/generated";
import { useApi } from "../api/queries";
import { type Draft, problemsAt } from "../configuration/useDraft";
import { CustomerPreview } from "../editor/CustomerPreview";
import { useT } from "../i18n/I18n";
import { Loaded } from "../kit/Feedback";
import { labelOf } from "../model/definitions";
import { ownScreen, withScreen } from "./audience";
import { FormEditor } from "./FormEditor";
import { FormPreview } from "./FormPreview";
import { ListPreview } from "./ListPreview";
import { OrderedList } from "./OrderedList";
import { possibleColumns, possibleFilters, possiblePreview, seenBy, withheld } from "./options";
import { Workbench } from "./Workbench";

export const PARTS = ["list", "form", "customer"] as const;

interface Props {
  draft: Draft;
  role?: Role;
  type: ObjectType;
  part: (typeof PARTS)[number];
}

export function TypeScreens({ draft, role, type: base, part }: Props): ReactElement {
  const t = useT();
  const own = ownScreen(draft.definition, role?.name, base);
  const screen = own ?? base.screen;
  const type = { ...base, screen };
  const shown = seenBy(type, role);
  const change = (next: Screen | null): void => draft.change(withScreen(draft.definition, role?.name, type.name, next));
  const origin = role && { isOwn: own !== undefined, onChange: (copies: boolean) => change(copies ? screen : null) };
  const path = role ? `role_screens.${role.name}.screens.${type.name}` : `types.${type.name}.screen`;
  const frame = { origin, problems: problemsAt(draft, path) };
  const nameOf = (name: string): string => t(screen.styles?.[name]?.label ?? labelOf(type, name));
  const rows = useApi("object.query", { type: type.name, sort: "name", limit: 10, total: false });

  if (part === "list") {
    return (
      <Workbench
        {...frame}
        preview={<Loaded query={rows}>{({ items }) => <ListPreview type={shown} rows={items} />}</Loaded>}
      >
        <OrderedList
          title={t("ui-screens-columns")}
          add={t("ui-screens-add-column")}
          items={screen.columns}
          possible={possibleColumns(type)}
          fixed="name"
          nameOf={nameOf}
          onChange={(columns) => change({ ...screen, columns })}
        />
        <OrderedList
          title={t("ui-screens-filters")}
          add={t("ui-screens-add-filter")}
          items={screen.filters}
          possible={possibleFilters(type)}
          nameOf={nameOf}
          onChange={(filters) => change({ ...screen, filters })}
        />
      </Workbench>
    );
  }
  if (part === "form") {
    const preview = (
      <div className="card padded">
        <FormPreview type={shown} />
      </div>
    );
    return (
      <Workbench {...frame} preview={preview} note={t("ui-screens-preview-form")}>
        <FormEditor
          type={type}
          withheld={withheld(type, role)}
          nameOf={nameOf}
          problemsOf={(name) => problemsAt(draft, `${path}.styles.${name}`)}
          onChange={change}
        />
      </Workbench>
    );
  }
  const preview = (
    <Loaded query={rows}>
      {({ items: [sample] }) =>
        sample && screen.preview.length > 0 ? (
          <div className="screens-customer">
            <FormPreview type={shown} sample={sample}>
              <CustomerPreview />
            </FormPreview>
          </div>
        ) : (
          <p className="card padded muted">
            {t(screen.preview.length > 0 ? "ui-screens-no-sample" : "ui-screens-no-customer")}
          </p>
        )
      }
    </Loaded>
  );
  return (
    <Workbench {...frame} preview={preview} note={t("ui-screens-preview-customer")}>
      <OrderedList
        title={t("ui-screens-customer-items")}
        add={t("ui-screens-add-item")}
        items={screen.preview}
        possible={possiblePreview(type)}
        nameOf={nameOf}
        onChange={(next) => change({ ...screen, preview: next })}
      />
    </Workbench>
  );
}
