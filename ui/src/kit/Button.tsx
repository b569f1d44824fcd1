import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Button as AriaButton, type ButtonProps, Tooltip, TooltipTrigger } from "react-aria-components";
import { MOD_SYMBOL } from "../app/hotkeys";
import { useT } from "../i18n/I18n";

interface Props extends Omit<ButtonProps, "children" | "className"> {
  variant?: "primary" | "secondary" | "quiet" | "danger";
  small?: boolean;
  icon?: LucideIcon;
  /** The shortcut to show, written as for `useHotkeys`. */
  keys?: string;
  /** For a button that can appear under the pointer: the second half of a double click does not press it. */
  onSinglePress?: () => void;
  children?: ReactNode;
}

export function Keys({ keys, spoken = false }: { keys: string; spoken?: boolean }): ReactElement {
  const t = useT();
  const names: Record<string, string> = { mod: MOD_SYMBOL ?? t("ui-key-ctrl"), shift: "⇧", enter: "↵" };
  return (
    <span className="keys" aria-hidden={!spoken}>
      {keys.split("+").map((key) => (
        <kbd key={key}>{names[key] ?? key.toUpperCase()}</kbd>
      ))}
    </span>
  );
}

export function Button(props: Props): ReactElement {
  const { variant = "secondary", small, icon: Icon, keys, isPending, onSinglePress, children, ...rest } = props;
  const onClick = onSinglePress && (({ detail }: { detail: number }) => detail < 2 && onSinglePress());
  // React Aria's own pending state leaves an announcement behind that names a button which is gone.
  const pending = isPending && { "aria-disabled": true, onPress: undefined, onClick: undefined };
  return (
    <AriaButton {...rest} onClick={onClick} {...pending} className={`button ${variant}${small ? " small" : ""}`}>
      {isPending ? <LoaderCircle className="spin" /> : Icon && <Icon />}
      {children}
      {keys && <Keys keys={keys} />}
    </AriaButton>
  );
}

export function IconButton(
  props: Omit<Props, "children" | "onSinglePress"> & { icon: LucideIcon; label: string },
): ReactElement {
  const { variant = "quiet", small, icon: Icon, label, keys, ...rest } = props;
  return (
    <TooltipTrigger delay={600} closeDelay={0}>
      <AriaButton {...rest} aria-label={label} className={`button square ${variant}${small ? " small" : ""}`}>
        <Icon />
      </AriaButton>
      <Tooltip className="tooltip" placement="bottom" offset={6}>
        {label}
        {keys && <Keys keys={keys} />}
      </Tooltip>
    </TooltipTrigger>
  );
}
