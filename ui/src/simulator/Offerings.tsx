import { Check, ChevronLeft, ChevronRight, Plus, Search } from "lucide-react";
import type { ReactElement } from "react";
import type { Qualifications, Recommendation, Summary } from "../api/generated";
import { paths } from "../app/router";
import { useFormat } from "../i18n/useFormat";
import { IconButton } from "../kit/Button";
import { Explanations } from "../kit/Explanation";
import { isolated } from "../lib/text";
import { isLineOf, type Line } from "./inputs";
import { Pane } from "./Part";
import { Eligibility, PriceLine } from "./Verdict";

export const PAGE_SIZE = 20;

export interface Browsing {
  text: string;
  offset: number;
}

function OfferingName({ offering }: { offering: Summary }): ReactElement {
  return (
    <a className="strong quiet-link" href={paths.object(offering)}>
      <bdi>{offering.name}</bdi>
    </a>
  );
}

interface Props {
  offerings: Qualifications | undefined;
  search: Browsing;
  onSearch: (search: Browsing) => void;
  basket: Line[];
  onToggle: (offering: Summary) => void;
}

/** Every offering, judged as an addition to the basket. */
export function Offerings({ offerings, search, onSearch, basket, onToggle }: Props): ReactElement {
  const { t } = useFormat();
  const { text, offset } = search;
  const total = offerings?.total ?? 0;
  const turn = (pages: number): void => onSearch({ text, offset: offset + pages * PAGE_SIZE });
  const pager = (total > PAGE_SIZE || offset > 0) && (
    <div className="row sim-pager">
      <span className="hint nowrap">
        {t("ui-sim-page", { from: Math.min(total, offset + 1), to: Math.min(total, offset + PAGE_SIZE), total })}
      </span>
      <IconButton
        small
        icon={ChevronLeft}
        label={t("ui-sim-previous")}
        isDisabled={offset === 0}
        onPress={() => turn(-1)}
      />
      <IconButton
        small
        icon={ChevronRight}
        label={t("ui-sim-next")}
        isDisabled={offset + PAGE_SIZE >= total}
        onPress={() => turn(1)}
      />
    </div>
  );
  return (
    <Pane title={t("type-offering-plural")} className="sim-offerings" actions={pager}>
      <span className="input affixed">
        <Search className="muted" />
        <input
          type="search"
          aria-label={t("ui-sim-search")}
          placeholder={t("ui-search")}
          value={text}
          onChange={(event) => onSearch({ text: event.target.value, offset: 0 })}
        />
      </span>
      {offerings?.total === 0 && <p className="muted">{t(text ? "ui-nothing-found" : "ui-sim-no-offerings")}</p>}
      <ul>
        {offerings?.items.map(({ offering, eligible, reasons, totals, errors = [] }) => {
          const isIn = basket.some((line) => isLineOf(line, offering));
          return (
            <li key={offering.id} className="sim-offer">
              <div className="row wrap">
                <OfferingName offering={offering} /> <Eligibility eligible={eligible} />
                {offering.state !== "active" && <span className="hint">{t(`state-${offering.state}`)}</span>}
              </div>
              <IconButton
                small
                variant={isIn ? "primary" : "secondary"}
                icon={isIn ? Check : Plus}
                label={t(isIn ? "ui-sim-take-out" : "ui-sim-put-in", { name: offering.name })}
                onPress={() => onToggle(offering)}
              />
              <PriceLine totals={totals} />
              {reasons.length > 0 && (
                <div className="hint">
                  <Explanations problems={reasons} />
                </div>
              )}
              {errors.length > 0 && (
                <div className="field-problem">
                  <Explanations problems={errors} />
                </div>
              )}
            </li>
          );
        })}
      </ul>
    </Pane>
  );
}

interface RecommendedProps {
  items: Recommendation[];
  onTake: (recommendation: Recommendation) => void;
}

export function Recommended({ items, onTake }: RecommendedProps): ReactElement {
  const { t, list } = useFormat();
  return (
    <Pane title={t("field-recommended")} className="sim-recommended">
      {items.length === 0 && <p className="muted">{t("ui-sim-no-recommendations")}</p>}
      <ol>
        {items.map((item) => {
          const { offering, kind, replaces, reason, rule, totals } = item;
          const names = list(replaces.map(({ name }) => isolated(name)));
          return (
            <li key={offering.id} className="sim-offer">
              <p>
                <OfferingName offering={offering} />{" "}
                <span className="hint">{names ? t("ui-sim-instead", { names }) : t(`ui-sim-selling-${kind}`)}</span>
              </p>
              <IconButton
                small
                variant="secondary"
                icon={Plus}
                label={t("ui-sim-follow", { name: offering.name })}
                onPress={() => onTake(item)}
              />
              <PriceLine totals={totals} />
              <a className="hint quiet-link sim-reason" href={paths.object(rule)} title={rule.name}>
                <bdi>{reason}</bdi>
              </a>
            </li>
          );
        })}
      </ol>
    </Pane>
  );
}
