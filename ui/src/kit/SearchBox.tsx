import { Search } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { useT } from "../i18n/I18n";

interface Props extends Pick<ComponentProps<"input">, "ref" | "onKeyDown"> {
  label: string;
  value: string;
  onChange: (text: string) => void;
}

export function SearchBox({ label, value, onChange, ...rest }: Props): ReactElement {
  return (
    <span className="input affixed search-box">
      <Search className="muted" />
      <input
        {...rest}
        type="search"
        dir={value ? "auto" : undefined}
        aria-label={label}
        placeholder={useT()("ui-search")}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </span>
  );
}
