import { Check, type LucideIcon } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  Header,
  type MenuItemProps,
  MenuSection,
  Popover,
  type PopoverProps,
} from "react-aria-components";

/** Goes inside a `MenuTrigger` or `SubmenuTrigger`. */
export function Menu({ children, placement }: { children: ReactNode } & Pick<PopoverProps, "placement">): ReactElement {
  return (
    <Popover className="popover" placement={placement} offset={4}>
      <AriaMenu className="menu">{children}</AriaMenu>
    </Popover>
  );
}

interface ItemProps extends Omit<MenuItemProps, "children"> {
  label: string;
  description?: string;
  icon?: LucideIcon;
  aside?: ReactNode;
  danger?: boolean;
}

export function MenuItem({ label, description, icon: Icon, aside, danger, ...rest }: ItemProps): ReactElement {
  return (
    <AriaMenuItem {...rest} textValue={label} className={danger ? "option bad" : "option"}>
      {({ isSelected, selectionMode }) => (
        <>
          {Icon && <Icon />}
          <span className="option-text">
            {label} {description && <span className="hint">{description}</span>}
          </span>
          {aside}
          {selectionMode !== "none" && <Check className={isSelected ? "accent" : "unseen"} />}
        </>
      )}
    </AriaMenuItem>
  );
}

/** A titled group of items of which one is current. */
export function MenuChoice(props: { title: string; current: string; children: ReactNode }): ReactElement {
  return (
    <MenuSection selectionMode="single" selectedKeys={[props.current]}>
      <Header className="menu-title">{props.title}</Header>
      {props.children}
    </MenuSection>
  );
}
