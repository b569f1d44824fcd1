import { RotateCcw } from "lucide-react";
import type { ReactElement } from "react";
import type { NavigationGroup, ObjectType, Role } from "../api/generated";
import { APPROVALS, type Destination, destinationOf, HOME, RELEASES, SETTINGS } from "../app/destinations";
import { type Draft, problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { PAGES } from "../model/navigation";
import { navigationFor, ownNavigation, withNavigation } from "./audience";
import { Groups } from "./Groups";
import { Workbench } from "./Workbench";

function Entry({ destination: { icon: Icon, label } }: { destination: Destination }): ReactElement {
  return (
    <span className="row grow">
      <Icon className="muted" />
      <span className="truncate">{useT()(label)}</span>
    </span>
  );
}

function NavigationPreview({ types, groups }: { types: ObjectType[]; groups: NavigationGroup[] }): ReactElement {
  const t = useT();
  const listed = groups.flatMap(({ label, items }) =>
    items.flatMap((item) => destinationOf(types, item) ?? []).map((destination) => ({ ...destination, group: label })),
  );
  const all = [HOME, APPROVALS, RELEASES, ...listed, SETTINGS];
  return (
    <div className="card screens-navigation">
      {[...new Set(all.map(({ group }) => group))].map((group) => (
        <div key={group ?? ""}>
          {group && <p className="menu-title">{t(group)}</p>}
          <ul>
            {all
              .filter((destination) => destination.group === group)
              .map((destination) => (
                <li key={destination.href} className="row strong">
                  <Entry destination={destination} />
                </li>
              ))}
          </ul>
        </div>
      ))}
    </div>
  );
}

export function NavigationEditor({ draft, role }: { draft: Draft; role?: Role }): ReactElement {
  const t = useT();
  const { definition } = draft;
  const { types } = definition;
  const groups = navigationFor(definition, role?.name);
  const change = (next: NavigationGroup[] | null): void => draft.change(withNavigation(definition, role?.name, next));
  const isOwn = ownNavigation(definition, role?.name) !== undefined;
  const listed = groups.flatMap(({ items }) => items);
  return (
    <Workbench
      origin={role && { isOwn, onChange: (copies) => change(copies ? groups : null) }}
      problems={problemsAt(draft, role ? `role_screens.${role.name}.navigation` : "navigation")}
      preview={<NavigationPreview types={types} groups={groups} />}
      note={t("ui-screens-preview-navigation")}
    >
      <Groups
        kind="group"
        groups={groups}
        aside={[...types.map(({ name }) => name), ...PAGES].filter((item) => !listed.includes(item))}
        nameOf={(item) => t(destinationOf(types, item)?.label ?? item)}
        row={(item) => <Entry destination={destinationOf(types, item) ?? { ...HOME, label: item }} />}
        onChange={change}
      />
      {!role && isOwn && (
        <div>
          <Button small variant="quiet" icon={RotateCcw} onPress={() => change(null)}>
            {t("ui-screens-standard")}
          </Button>
        </div>
      )}
    </Workbench>
  );
}
