import { ArrowUp, ChevronDown, ChevronRight, Plus, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Field, Price, Problem } from "../api/generated";
import { useSession } from "../app/session";
import { problemsAt, problemsUnder } from "../fields/problems";
import { holdsUnread } from "../i18n/numbers";
import { useFormat } from "../i18n/useFormat";
import { Button, IconButton } from "../kit/Button";
import { Badge } from "../kit/badges";
import { FieldProblems } from "../kit/inputs";
import { removeAt, replaceAt } from "../lib/collections";
import { priceAmount, priceCadence, priceDetails, priceTitle } from "../model/prices";
import { PriceForm } from "./PriceForm";
import { PriceTrial } from "./PriceTrial";
import { newPrice } from "./reshape";
import "./prices.css";

interface Props {
  field: Field;
  prices: Price[];
  problems: Problem[];
  /** Absent when read-only. */
  onChange?: (prices: Price[]) => void;
}

export function PricesField({ field, prices, problems, onChange }: Props): ReactElement {
  const format = useFormat();
  const { t } = format;
  const { default_currency } = useSession().settings;
  const [opened, setOpened] = useState<number | null>(onChange && prices.length === 1 ? 0 : null);
  const [added, setAdded] = useState(false);
  const rearrange = (next: Price[], open: number | null): void => {
    setOpened(open);
    setAdded(next.length > prices.length);
    onChange?.(next);
  };

  return (
    <div className="stack tight">
      {prices.length === 0 && <p className="muted">{t("ui-no-prices")}</p>}
      {prices.map((price, index) => {
        const path = `${field.name}[${index}]`;
        const title = priceTitle(format, price);
        const faulty = problemsUnder(problems, path).length > 0 || holdsUnread(price);
        const expandable = onChange !== undefined || price.model !== "flat";
        const open = expandable && opened === index;
        const Chevron = open ? ChevronDown : ChevronRight;
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: a price has no id until it is saved
          <fieldset key={index} className="card" aria-label={title}>
            <div className="price-head">
              <button
                type="button"
                className="row grow"
                disabled={!expandable}
                aria-expanded={expandable ? open : undefined}
                onClick={() => setOpened(open ? null : index)}
              >
                <Chevron className={expandable ? "muted directional" : "unseen"} />
                <span className="strong truncate">
                  <bdi>{title}</bdi>
                </span>
                {price.model !== "flat" && <Badge>{t(`ui-model-${price.model}`)}</Badge>}
                {faulty && !open && <Badge tone="bad">{t("ui-price-faulty")}</Badge>}
                <span className="push numeric">
                  <span className="strong">{priceAmount(format, price)}</span>{" "}
                  <span className="muted">{priceCadence(format, price)}</span>
                </span>
              </button>
              {onChange && prices.length > 1 && (
                <IconButton
                  icon={ArrowUp}
                  small
                  label={t("ui-price-to-top")}
                  isDisabled={index === 0}
                  onPress={() => rearrange([price, ...removeAt(prices, index)], null)}
                />
              )}
              {onChange && (
                <IconButton
                  icon={Trash2}
                  small
                  label={t("ui-remove-name", { name: title })}
                  onPress={() => rearrange(removeAt(prices, index), null)}
                />
              )}
            </div>
            {open && (
              <div className="price-body stack">
                {onChange ? (
                  <PriceForm
                    {...{ price, path, problems }}
                    autoFocus={added}
                    onChange={(next) => onChange(replaceAt(prices, index, next))}
                  />
                ) : (
                  <p className="prose">{priceDetails(format, price).join("\n") || t(`ui-model-${price.model}-help`)}</p>
                )}
                {price.model !== "flat" && <PriceTrial price={price} />}
              </div>
            )}
          </fieldset>
        );
      })}
      <FieldProblems problems={problemsAt(problems, field.name)} />
      {onChange && (
        <div>
          <Button
            small
            icon={Plus}
            onPress={() => rearrange([...prices, newPrice(prices, default_currency)], prices.length)}
          >
            {t("ui-price-add")}
          </Button>
        </div>
      )}
    </div>
  );
}
