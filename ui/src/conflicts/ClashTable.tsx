import type { ReactElement } from "react";
import type { Clash, ObjectType } from "../api/generated";
import { useFormat } from "../i18n/useFormat";
import { Check } from "../kit/inputs";
import { wordClash } from "./clashes";
import type { Side } from "./useResolution";

const SIDES: Side[] = ["mine", "theirs"];

interface Props {
  type: ObjectType | undefined;
  clashes: Clash[];
  /** Who made the other change, if that is known. */
  colleague: string | null;
  choices: Record<string, Side>;
  onChoose: (clash: Clash, side: Side) => void;
}

export function ClashTable({ type, clashes, colleague, choices, onChoose }: Props): ReactElement {
  const format = useFormat();
  const { t } = format;
  const titles = {
    mine: t("ui-clash-mine"),
    theirs: colleague ? t("ui-clash-theirs", { name: colleague }) : t("ui-conflict-theirs"),
  };
  return (
    <div className="card clipped">
      <table className="table clashes" aria-label={t("ui-conflict-choose")}>
        <thead>
          <tr>
            <th>{t("ui-conflict-field")}</th>
            <th>{t("ui-conflict-base")}</th>
            <th>{titles.mine}</th>
            <th>{titles.theirs}</th>
          </tr>
        </thead>
        <tbody>
          {clashes.map((clash) => {
            const { label, text } = wordClash(format, type, clash);
            const absent = t(clash.base == null ? "ui-not-set" : "ui-removed");
            return (
              <tr key={clash.key}>
                <th scope="row">{label}</th>
                <td className="muted prose">{text("base") ?? t("ui-not-set")}</td>
                {SIDES.map((side) => (
                  <td key={side} className="choice">
                    <Check
                      look="radio"
                      name={clash.key}
                      checked={choices[clash.key] === side}
                      onChange={() => onChoose(clash, side)}
                    >
                      <span className="spoken">
                        {label}, {titles[side]}:
                      </span>{" "}
                      <span className="prose">{text(side) ?? <em>{absent}</em>}</span>
                    </Check>
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
