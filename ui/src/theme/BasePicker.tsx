import { memo, type ReactElement } from "react";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { type Editing, Section, Segments } from "./controls";
import { withBase } from "./recolour";
import { plainTheme, resolve } from "./resolve";
import { Stage } from "./Stage";
import { SampleList } from "./samples";
import { BASES, MODES, type ModeName } from "./shipped";

const Miniature = memo(function Miniature({ base, mode }: { base: string; mode: ModeName }): ReactElement {
  const look = resolve(plainTheme(base), mode);
  return (
    <Stage look={look}>
      <SampleList look={look} />
    </Stage>
  );
});

export function BasePicker({ theme, onChange, mode }: Editing & { mode: ModeName }): ReactElement {
  const t = useT();
  const { font, text_size, density, corners, layout, light, dark } = theme;
  const restyled =
    [font, text_size, density, corners, layout].some(Boolean) ||
    MODES.some((name) => Object.keys(theme[name].colours).length > 0);
  const unstyle = (): void => {
    const { title, sign_in_heading, sign_in_text, base } = theme;
    const modes = { light: { ...light, colours: {} }, dark: { ...dark, colours: {} } };
    onChange({ base, title, sign_in_heading, sign_in_text, ...modes });
  };
  return (
    <Section title={t("ui-look-base")}>
      <Segments
        className="look-bases"
        label={t("ui-look-base")}
        value={theme.base}
        onChange={(base) => onChange(withBase(theme, base))}
        options={BASES.map((base) => ({
          value: base,
          label: (
            <>
              <Miniature base={base} mode={mode} />
              <span className="strong">{t(`ui-look-base-${base}`)}</span>{" "}
              <span className="hint">{t(`ui-look-base-${base}-text`)}</span>
            </>
          ),
        }))}
      />
      <div className="row wrap">
        <p className="hint look-note">{t("ui-look-base-kept")}</p>
        <Button small isDisabled={!restyled} onPress={unstyle}>
          {t("ui-look-unstyle")}
        </Button>
      </div>
    </Section>
  );
}
