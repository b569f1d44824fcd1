import { CaseSensitive } from "lucide-react";
import type { ReactElement } from "react";
import type { Theme } from "../api/generated";
import { useT } from "../i18n/I18n";
import { useFormat } from "../i18n/useFormat";
import { Banner } from "../kit/Feedback";
import { colourName } from "./ColourSettings";
import { poorPairs } from "./contrast";
import { resolve } from "./resolve";
import { MODES, shipped } from "./shipped";

/** Names each pair of colours that is hard to read, in both modes. It warns, and forbids nothing. */
export function ContrastReport({ theme }: { theme: Theme }): ReactElement {
  const t = useT();
  const format = useFormat();
  const level = shipped(theme.base).contrast;
  const found = MODES.flatMap((mode) => {
    const { colours } = resolve(theme, mode);
    return poorPairs(colours, level).map((pair) => ({ ...pair, mode, colours }));
  });
  return (
    <section className="look-report" aria-label={t("ui-look-contrast")}>
      <Banner tone={found.length ? "warn" : "good"}>
        {found.length
          ? t("ui-look-contrast-poor", { count: found.length })
          : t("ui-look-contrast-good", { standard: `WCAG ${level}` })}
      </Banner>
      {found.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard
        <ul className="scrolls" tabIndex={0} aria-label={t("ui-look-contrast")}>
          {found.map(({ ink, ground, ratio, needed, mode, colours }) => (
            <li key={`${mode} ${ink} ${ground}`} className="row">
              <span className="look-pair" style={{ color: colours[ink], background: colours[ground] }}>
                <CaseSensitive />
              </span>
              <span className="grow">
                {t("ui-look-contrast-pair", {
                  ink: colourName(t, ink),
                  ground: colourName(t, ground),
                  // Rounded down, so that 4.49 does not read as enough.
                  ratio: format.number(Math.floor(ratio * 10) / 10),
                  needed: format.number(needed),
                })}
              </span>
              <span className="badge">{t(`ui-theme-${mode}`)}</span>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
