import { ChevronDown, ChevronUp } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Translate } from "../i18n/format";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { ColourField } from "./ColourField";
import { type Editing, Section, Segments } from "./controls";
import { MAIN_COLOURS, withColours, withMainColour } from "./recolour";
import { resolve } from "./resolve";
import { MODES, type ModeName, type Token } from "./shipped";

export interface Moded {
  mode: ModeName;
  onMode: (mode: ModeName) => void;
}

export function colourName(t: Translate, token: Token): string {
  return t(`ui-look-token-${token.replaceAll("-", "_")}`);
}

export function ModeSwitch({ mode, onMode, label }: Moded & { label: string }): ReactElement {
  const t = useT();
  const options = MODES.map((value) => ({ value, label: t(`ui-theme-${value}`) }));
  return <Segments label={label} options={options} value={mode} onChange={onMode} />;
}

export function ColourSettings({ theme, onChange, mode, onMode }: Editing & Moded): ReactElement {
  const t = useT();
  const [all, setAll] = useState(false);
  const { colours } = resolve(theme, mode);
  const others = (Object.keys(colours) as Token[]).filter((token) => !MAIN_COLOURS.some((main) => main === token));
  const of = (token: Token): { label: string; value: string; isOwn: boolean } => ({
    label: colourName(t, token),
    value: colours[token],
    isOwn: token in theme[mode].colours,
  });
  return (
    <Section title={t("ui-look-colours")} aside={<ModeSwitch label={t("ui-look-colours-for")} {...{ mode, onMode }} />}>
      <div key={mode} className="stack tight">
        {MAIN_COLOURS.map((token) => (
          <ColourField
            key={token}
            {...of(token)}
            help={t(`ui-look-help-${token}`)}
            onChange={(colour) => onChange(withMainColour(theme, mode, token, colour))}
          />
        ))}
        <p className="hint">{t("ui-look-colours-follow")}</p>
        <div>
          <Button
            small
            variant="quiet"
            icon={all ? ChevronUp : ChevronDown}
            aria-expanded={all}
            onPress={() => setAll(!all)}
          >
            {t("ui-look-colours-more")}
          </Button>
        </div>
        {all &&
          others.map((token) => (
            <ColourField
              key={token}
              {...of(token)}
              onChange={(colour) => onChange(withColours(theme, mode, { [token]: colour }))}
            />
          ))}
      </div>
    </Section>
  );
}
