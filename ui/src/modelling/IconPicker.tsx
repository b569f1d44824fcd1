import type { ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { ICONS } from "../kit/icons";

export function IconPicker({ value, onChange }: { value: string; onChange: (icon: string) => void }): ReactElement {
  const t = useT();
  return (
    <fieldset>
      <legend className="field-label">{t("ui-model-type-icon")}</legend>
      <div className="icon-picker">
        {Object.entries(ICONS).map(([name, Icon]) => {
          const label = t(`ui-model-icon-${name.replaceAll("-", "_")}`);
          return (
            <label key={name} title={label}>
              <input
                type="radio"
                name="icon"
                aria-label={label}
                checked={name === value}
                onChange={() => onChange(name)}
              />
              <Icon />
            </label>
          );
        })}
      </div>
    </fieldset>
  );
}
