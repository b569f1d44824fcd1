import type { ReactElement } from "react";
import type { Corners, Density, Font, Layout } from "../api/generated";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Labelled, Select } from "../kit/inputs";
import { type Editing, Reset, Section, type Segment, Segments } from "./controls";
import { resolve } from "./resolve";
import { shipped } from "./shipped";

const FONTS: Font[] = ["sans", "rounded", "serif", "legible", "system"];
const DENSITIES: Density[] = ["compact", "regular", "roomy"];
const CORNERS: Corners[] = ["square", "soft", "round"];
const LAYOUTS: Layout[] = ["sidebar", "tabs"];
const SIZES = [85, 90, 95, 100, 105, 110, 115, 120, 130, 140, 150];

type Keyword = "font" | "density" | "corners" | "layout";

export function StyleSettings({ theme, onChange }: Editing): ReactElement {
  const t = useT();
  const format = useFormat();
  const look = resolve(theme, "light");
  // What equals the base theme is left to it, and so changes with it.
  const set = (key: Keyword | "text_size", value?: string | number): void =>
    onChange({ ...theme, [key]: value === shipped(theme.base)[key] ? undefined : value });
  const reset = (key: Keyword | "text_size", what: string): ReactElement => (
    <Reset what={what} shown={theme[key] != null} onReset={() => set(key)} />
  );
  const choice = (key: Keyword, label: string, options: Segment<string>[]): ReactElement => (
    <div className="field">
      <div className="field-label">
        {label}
        {reset(key, label)}
      </div>
      <Segments label={label} options={options} value={look[key]} onChange={(value) => set(key, value)} />
    </div>
  );
  const sizes = [...new Set([...SIZES, look.text_size])].sort((a, b) => a - b);
  return (
    <Section title={t("ui-look-style")}>
      {choice(
        "layout",
        t("ui-look-layout"),
        LAYOUTS.map((value) => ({ value, label: t(`ui-look-layout-${value}`) })),
      )}
      {choice(
        "font",
        t("ui-look-font"),
        FONTS.map((value) => ({ value, label: <span data-font={value}>{t(`ui-look-font-${value}`)}</span> })),
      )}
      <Labelled label={t("ui-look-size")} aside={reset("text_size", t("ui-look-size"))}>
        {(control) => (
          <Select
            {...control}
            value={String(look.text_size)}
            options={sizes.map(String).map((value) => ({ value, label: format.percent(value) }))}
            onChange={(value) => set("text_size", Number(value))}
          />
        )}
      </Labelled>
      {choice(
        "density",
        t("ui-look-density"),
        DENSITIES.map((value) => ({ value, label: t(`ui-look-density-${value}`) })),
      )}
      {choice(
        "corners",
        t("ui-look-corners"),
        CORNERS.map((value) => ({ value, label: t(`ui-look-corners-${value}`) })),
      )}
    </Section>
  );
}
