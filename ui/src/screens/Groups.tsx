import { CornerDownRight, Ellipsis, Eye, EyeOff, Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { MenuTrigger } from "react-aria-components";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { Menu, MenuItem } from "../kit/Menu";
import { removeAt, replaceAt } from "../lib/collections";
import { dissolved, type Group, leftOut, placed, shifted, stepped } from "./arrange";
import { LabelDialog } from "./LabelDialog";
import { Movers, refocus } from "./Movers";

interface Props {
  /** Chooses the words. */
  kind: "section" | "group";
  groups: Group[];
  /** What is in no group. */
  aside: string[];
  /** These cannot be put aside. */
  fixed?: string[];
  nameOf: (item: string) => string;
  /** The start of an item's row, and what is shown under it. */
  row: (item: string) => ReactNode;
  below?: (item: string) => ReactNode;
  onChange: (groups: Group[]) => void;
}

function Item({ item, at, ...props }: Props & { item: string; at?: number }): ReactElement {
  const t = useT();
  const { kind, groups, fixed, onChange } = props;
  const name = props.nameOf(item);
  const change = (next: Group[]): void => {
    onChange(next);
    refocus(item, "menu");
  };
  const isAside = at === undefined;
  return (
    <li>
      <div className="arranged-row" data-row={item}>
        {props.row(item)}
        {!isAside && (
          <Movers
            name={name}
            row={() => item}
            isFirst={groups[0]?.items[0] === item}
            isLast={groups.at(-1)?.items.at(-1) === item}
            onStep={(step) => onChange(stepped(groups, item, step))}
          />
        )}
        <MenuTrigger>
          <IconButton
            small
            icon={isAside ? Eye : Ellipsis}
            data-does="menu"
            label={t(isAside ? "ui-screens-show" : "ui-screens-place", { name })}
            isDisabled={groups.length === 0}
          />
          <Menu placement="bottom end">
            {!isAside && (
              <MenuItem
                icon={EyeOff}
                label={t(`ui-screens-hide-${kind}`)}
                isDisabled={fixed?.includes(item)}
                onAction={() => change(leftOut(groups, item))}
              />
            )}
            {[...groups.entries()]
              .filter(([index]) => index !== at)
              .map(([index, { label }]) => (
                <MenuItem
                  key={index}
                  icon={CornerDownRight}
                  label={t(isAside ? "ui-screens-show-in" : "ui-screens-move-to", { name: t(label) })}
                  onAction={() => change(placed(groups, item, index))}
                />
              ))}
          </Menu>
        </MenuTrigger>
      </div>
      {props.below?.(item)}
    </li>
  );
}

function GroupCard({
  group,
  at,
  onRename,
  ...props
}: Props & { group: Group; at: number; onRename: () => void }): ReactElement {
  const t = useT();
  const { kind, groups, onChange } = props;
  const name = t(group.label);
  const remove = (): void => {
    onChange(dissolved(groups, at));
    refocus(`#${Math.max(0, at - 1)}`, "menu");
  };
  const heir = groups[at === 0 ? 1 : at - 1];
  return (
    <div className="card">
      <div className="arranged-head" data-row={`#${at}`}>
        <h2 className="grow truncate">{name}</h2>
        <Movers
          name={name}
          row={(step) => `#${at + step}`}
          isFirst={at === 0}
          isLast={at === groups.length - 1}
          onStep={(step) => onChange(shifted(groups, at, step))}
        />
        <MenuTrigger>
          <IconButton small icon={Ellipsis} data-does="menu" label={t(`ui-screens-change-${kind}`, { name })} />
          <Menu placement="bottom end">
            <MenuItem icon={Pencil} label={t(`ui-screens-rename-${kind}`)} onAction={onRename} />
            <MenuItem
              icon={Trash2}
              label={t(`ui-screens-remove-${kind}`)}
              description={heir && group.items.length > 0 ? t("ui-screens-heir", { name: t(heir.label) }) : undefined}
              isDisabled={!heir}
              onAction={remove}
            />
          </Menu>
        </MenuTrigger>
      </div>
      {group.items.length === 0 && <p className="arranged-note hint">{t("ui-screens-empty")}</p>}
      <ol aria-label={name}>
        {group.items.map((item) => (
          <Item key={item} {...props} item={item} at={at} />
        ))}
      </ol>
    </div>
  );
}

/** Arranges items in groups that can be added, renamed, reordered and removed. */
export function Groups(props: Props): ReactElement {
  const t = useT();
  const { kind, groups, aside, onChange } = props;
  // One past the last is a new group.
  const [naming, setNaming] = useState<number | null>(null);
  const named = naming === null ? undefined : groups[naming];
  const [add, rename] = [t(`ui-screens-add-${kind}`), t(`ui-screens-rename-${kind}`)];
  return (
    <>
      {[...groups.entries()].map(([at, group]) => (
        <GroupCard key={at} {...props} group={group} at={at} onRename={() => setNaming(at)} />
      ))}
      <div>
        <Button small icon={Plus} onPress={() => setNaming(groups.length)}>
          {add}
        </Button>
      </div>
      {aside.length > 0 && (
        <div className="card arranged-aside">
          <div className="arranged-head">
            <EyeOff className="muted" />
            <h2 className="grow truncate">{t(`ui-screens-aside-${kind}`)}</h2>
          </div>
          <p className="arranged-note hint">{t(`ui-screens-aside_help-${kind}`)}</p>
          <ul aria-label={t(`ui-screens-aside-${kind}`)}>
            {aside.map((item) => (
              <Item key={item} {...props} item={item} />
            ))}
          </ul>
        </div>
      )}
      {naming !== null && (
        <LabelDialog
          title={named ? rename : add}
          confirm={named ? rename : add}
          label={named?.label}
          taken={removeAt(groups, naming).map(({ label }) => label)}
          onDone={(label) =>
            onChange(named ? replaceAt(groups, naming, { ...named, label }) : [...groups, { label, items: [] }])
          }
          onClose={() => setNaming(null)}
        />
      )}
    </>
  );
}
