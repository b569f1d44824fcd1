import { Plus, X } from "lucide-react";
import { type ReactElement, useId } from "react";
import { MenuTrigger } from "react-aria-components";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { Menu, MenuItem } from "../kit/Menu";
import { removeAt } from "../lib/collections";
import { shifted } from "./arrange";
import { Movers, refocus } from "./Movers";

interface Props {
  title: string;
  /** The words of the button that adds one. */
  add: string;
  items: string[];
  possible: string[];
  /** Cannot be removed. */
  fixed?: string;
  nameOf: (item: string) => string;
  onChange: (items: string[]) => void;
}

/** A choice of items, in an order. */
export function OrderedList({ title, add, items, possible, fixed, nameOf, onChange }: Props): ReactElement {
  const t = useT();
  const id = useId();
  const others = possible.filter((item) => !items.includes(item));
  const remove = (index: number): void => {
    onChange(removeAt(items, index));
    refocus(id, "add");
  };
  return (
    <section className="card" aria-labelledby={id}>
      <div className="arranged-head" data-row={id}>
        <h2 id={id} className="grow truncate">
          {title}
        </h2>
        <MenuTrigger>
          <Button small variant="quiet" icon={Plus} data-does="add" isDisabled={others.length === 0}>
            {add}
          </Button>
          <Menu placement="bottom end">
            {others.map((item) => (
              <MenuItem key={item} id={item} label={nameOf(item)} onAction={() => onChange([...items, item])} />
            ))}
          </Menu>
        </MenuTrigger>
      </div>
      {items.length === 0 && <p className="arranged-note hint">{t("ui-none")}</p>}
      <ol>
        {items.map((item, index) => (
          <li key={item} className="arranged-row" data-row={id + item}>
            <span className="grow truncate">{nameOf(item)}</span>
            <Movers
              name={nameOf(item)}
              row={() => id + item}
              isFirst={index === 0}
              isLast={index === items.length - 1}
              onStep={(step) => onChange(shifted(items, index, step))}
            />
            <IconButton
              small
              icon={X}
              label={t("ui-remove-name", { name: nameOf(item) })}
              isDisabled={item === fixed}
              onPress={() => remove(index)}
            />
          </li>
        ))}
      </ol>
    </section>
  );
}
