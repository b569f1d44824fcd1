import { Check, Eye } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { CatalogueObject, Data, Field, Link, LinkTarget, Price } from "../api/generated";
import { findType, useSession } from "../app/session";
import { problemsUnder } from "../fields/problems";
import { useLinked } from "../fields/useLinked";
import type { Format } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { Select } from "../kit/inputs";
import { isBlank } from "../lib/collections";
import { listed } from "../lib/text";
import { findField, findLink, keyOf, partLinks } from "../model/definitions";
import { contentLanguage } from "../model/language";
import { applies } from "../model/layout";
import { priceAmount, priceCadence, priceDetails, priceText, priceTitle } from "../model/prices";
import { recordParts, typedName, valueText } from "../model/values";
import { Pairs } from "./Facts";
import { useEditor } from "./useEditor";

function Prices({ prices }: { prices: Price[] }): ReactElement | null {
  const format = useFormat();
  const [first] = prices;
  if (!first) return null;
  // A customer pays in one currency, so the preview keeps to that of the first price.
  const others = prices.slice(1).filter(({ currency }) => currency === first.currency);
  return (
    <>
      <div>
        <span className="preview-price">{priceAmount(format, first)}</span>{" "}
        <span className="muted">{priceCadence(format, first)}</span>
        <p className="hint prose">{priceDetails(format, first).join("\n")}</p>
      </div>
      <Pairs pairs={others.map((price) => [priceTitle(format, price), priceText(format, price)])} />
    </>
  );
}

function Included({ link, language }: { link: Link; language: string }): ReactElement | null {
  const { t } = useFormat();
  const session = useSession();
  const { object, value } = useEditor();
  const parts = useLinked(value<LinkTarget[]>(`links.${link.name}`), object.linked?.[link.name]).flatMap(
    (entry) => entry.object ?? [],
  );
  const name = (part: CatalogueObject): string => part.translations[language]?.name ?? typedName(part);
  // Only a part that groups things which the object could also hold directly is opened up.
  const direct = partLinks(findType(session, object.type)?.definition).map(({ target }) => target);
  const contents = (part: CatalogueObject): CatalogueObject[] =>
    partLinks(findType(session, part.type)?.definition)
      .filter(({ target }) => direct.includes(target))
      .flatMap((inner) => part.linked?.[inner.name] ?? []);
  if (parts.length === 0) return null;
  if (link.kind === "reference") return <Pairs pairs={[[t(link.label), listed(t, parts.map(name))]]} />;
  return (
    <ul className="preview-parts">
      {parts.map((part) => (
        <li key={keyOf(part)}>
          <Check className="accent" />
          <span className="option-text">
            <span>
              <bdi>{name(part)}</bdi>
            </span>
            <span className="hint">
              <bdi>{contents(part).map(name).join(" · ")}</bdi>
            </span>
          </span>
        </li>
      ))}
    </ul>
  );
}

function pairsOf(format: Format, field: Field, value: unknown): [string, string][] {
  if (field.kind !== "records") return [[format.t(field.label), valueText(format, field, value)]];
  const [, ...others] = field.fields ?? [];
  return (value as Data[]).map((record) => {
    const [title, rest] = recordParts(format, field, record);
    if (others.length < 2) return [title, rest];
    // Among several values, a bare “Yes” or “3” would say nothing.
    const cells = others
      .filter(({ name }) => !isBlank(record[name]))
      .map((child) =>
        format.t("ui-labelled", { label: format.t(child.label), value: valueText(format, child, record[child.name]) }),
      );
    return [title, cells.join(" · ")];
  });
}

function PreviewItem({ name, language }: { name: string; language: string }): ReactElement | null {
  const format = useFormat();
  const editor = useEditor();
  const type = editor.typeView.definition;
  const [field, link] = [findField(type, name), findLink(type, name)];
  if (!applies(type, name, editor.value)) return null;
  if (link) return <Included link={link} language={language} />;
  const value = editor.value(`translations.${language}.${name}`) || editor.value(name);
  if (!field || isBlank(value) || problemsUnder(editor.problems, name).length > 0) return null;
  if (name === "name")
    return (
      <p className="preview-name prose" dir="auto">
        {String(value)}
      </p>
    );
  if (field.multiline)
    return (
      <p className="muted prose" dir="auto">
        {String(value)}
      </p>
    );
  if (field.kind === "prices") return <Prices prices={value as Price[]} />;
  return <Pairs pairs={pairsOf(format, field, value)} />;
}

/** The object as a shop would show it, following the buffer as it is typed. */
export function CustomerPreview(): ReactElement | null {
  const format = useFormat();
  const { content_languages } = useSession();
  const { typeView, value } = useEditor();
  const { preview } = typeView.definition.screen;
  const [wanted, setWanted] = useState(contentLanguage.get());
  if (preview.length === 0) return null;
  const languages = content_languages.filter((code) => preview.some((name) => value(`translations.${code}.${name}`)));
  const language = languages.includes(wanted) ? wanted : "base";
  const options = [
    { value: "base", label: format.t("ui-preview-base") },
    ...languages.map((code) => ({ value: code, label: format.language(code) })),
  ];
  return (
    <section className="preview" aria-label={format.t("ui-preview")}>
      <div className="row">
        <Eye className="muted" />
        <h2 className="grow">{format.t("ui-preview")}</h2>
        {languages.length > 0 && (
          <Select
            aria-label={format.t("ui-preview-language")}
            value={language}
            options={options}
            onChange={setWanted}
          />
        )}
      </div>
      <div className="card padded stack tight">
        {preview.map((name) => (
          <PreviewItem key={name} name={name} language={language} />
        ))}
      </div>
    </section>
  );
}
