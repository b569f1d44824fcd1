import { Plus, X } from "lucide-react";
import type { ReactElement } from "react";
import type { Tier } from "../api/generated";
import { problemsAt } from "../fields/problems";
import { useFormat } from "../i18n/useFormat";
import { Button, IconButton } from "../kit/Button";
import { FieldProblems } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import { replaceAt } from "../lib/collections";
import type { PriceProps } from "./PriceForm";
import { withoutTier, withTier } from "./reshape";

const COLUMNS = ["up_to", "unit", "flat"] as const;
const BLANK = { up_to: null, unit: "", flat: undefined };

/** Each tier starts where the one before it ends, so a gap or an overlap cannot even be typed. */
export function TiersTable({ price, path, problems, onChange }: PriceProps): ReactElement {
  const { t, number } = useFormat();
  const tiers = price.tiers ?? [];
  const set = (next: Tier[]): void => onChange({ ...price, tiers: next });

  const cell = (tier: Tier, index: number, column: keyof Tier): ReactElement => {
    const row = `${path}.tiers[${index}]`;
    const own = [...(column === "unit" ? problemsAt(problems, row) : []), ...problemsAt(problems, `${row}.${column}`)];
    const open = column === "up_to" && index === tiers.length - 1 && tier.up_to == null;
    return (
      <td key={column}>
        {open ? (
          <p className="tier-bound numeric">{t("ui-tier-no-limit")}</p>
        ) : (
          <NumberInput
            aria-label={t("ui-tier-cell", { column: t(`ui-tiers-${column}`), tier: index + 1 })}
            aria-invalid={own.length > 0}
            suffix={column === "up_to" ? undefined : price.currency}
            value={tier[column]}
            onChange={(value) => set(replaceAt(tiers, index, { ...tier, [column]: value ?? BLANK[column] }))}
          />
        )}
        <FieldProblems problems={own} />
      </td>
    );
  };

  return (
    <div>
      <table className="input-table tiers" aria-label={t("ui-tiers")}>
        <thead>
          <tr>
            <th className="numeric">{t("ui-tiers-above")}</th>
            {COLUMNS.map((column) => (
              <th key={column} className="numeric">
                {t(`ui-tiers-${column}`)}
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {tiers.map((tier, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a tier is its place in the table
            <tr key={index}>
              <td className="tier-bound numeric">{number(index === 0 ? 0 : tiers[index - 1]?.up_to)}</td>
              {COLUMNS.map((column) => cell(tier, index, column))}
              <td>
                {tiers.length > 1 && (
                  <IconButton
                    icon={X}
                    label={t("ui-tier-remove", { tier: index + 1 })}
                    onPress={() => set(withoutTier(tiers, index))}
                  />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Button small variant="quiet" icon={Plus} onPress={() => set(withTier(tiers))}>
        {t("ui-tier-add")}
      </Button>
    </div>
  );
}
