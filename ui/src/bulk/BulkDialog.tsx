import { type ReactElement, useState } from "react";
import type { BulkChange, CatalogueObject, Field, PriceKind, Rounding, TypeView } from "../api/generated";
import { ObjectPicker } from "../fields/ObjectFinder";
import { ValueInput } from "../fields/ValueInput";
import { holdsUnread, isDecimal } from "../i18n/numbers";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { FormDialog } from "../kit/Dialog";
import { CheckGroup, Labelled, type Option, Select } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import { isBlank } from "../lib/collections";
import type { ListQuery } from "../list/useRows";
import { nameOf } from "../model/values";
import { isPlain } from "./cells";
import { RunDialog } from "./RunDialog";

type Kind = BulkChange["kind"];

const PRICE_KINDS: PriceKind[] = ["recurring", "one_time", "usage"];
const ROUNDINGS: Rounding[] = ["nearest", "up", "down"];
const ENDINGS = ["0.99", "0.95", "0.90", "0.49", "0", "9"];

interface Form {
  kind: Kind;
  percent?: string;
  ending: string;
  rounding: Rounding;
  kinds: PriceKind[];
  field?: Field;
  value?: unknown;
  link?: string;
  target?: CatalogueObject;
}

interface Part {
  view: TypeView;
  form: Form;
  onChange: (change: Partial<Form>) => void;
}

function writable<T extends { name: string }>(view: TypeView, members: T[]): T[] {
  return members.filter(({ name }) => !view.read_only_fields.includes(name));
}

function fieldsOf(view: TypeView): Field[] {
  return writable(view, view.definition.fields).filter(
    (field) => isPlain(field) && !field.unique && field.name !== "name",
  );
}

function kindsOf(view: TypeView): Kind[] {
  const { fields, links, workbench } = view.definition;
  const kinds: (Kind[] | false)[] = [
    writable(view, fields).some(({ kind }) => kind === "prices") && ["raise_prices"],
    fieldsOf(view).length > 0 && ["set"],
    writable(view, links).length > 0 && ["link", "unlink"],
    !workbench && ["submit", "add_to_release", "retire_in_release"],
  ];
  return kinds.flatMap((some) => some || []);
}

/** Undefined while the form is incomplete. */
function changeOf(view: TypeView, form: Form): BulkChange | undefined {
  const { kind, percent, ending, rounding, kinds, field, value, link, target } = form;
  if (kind === "raise_prices") {
    return isDecimal(percent) && kinds.length > 0
      ? { kind, percent, ending: ending || null, rounding, kinds }
      : undefined;
  }
  if (kind === "set") {
    const blank = field?.kind === "boolean" ? false : null;
    return field && !holdsUnread(value) ? { kind, data: { [field.name]: isBlank(value) ? blank : value } } : undefined;
  }
  if (kind !== "link" && kind !== "unlink") return { kind };
  const isPart = view.definition.links.some((one) => one.name === link && one.kind === "part");
  return link && target
    ? { kind, link, target: { id: target.id, version: isPart ? target.version : null } }
    : undefined;
}

function Choice<T extends string>(props: {
  label: string;
  value?: T;
  options: Option<T>[];
  onChange: (value: T) => void;
}): ReactElement {
  const { label, ...select } = props;
  return <Labelled label={label}>{(control) => <Select {...control} {...select} value={select.value} />}</Labelled>;
}

function PricePart({ form, onChange }: Part): ReactElement {
  const { t, number } = useFormat();
  const endingText = (ending: string): string =>
    ending === "0"
      ? t("ui-bulk-whole")
      : t("ui-bulk-ending", { digits: number(ending).padEnd(ending.length, "0").replace(/^0/, "") });
  const endings = [
    { value: "", label: t("ui-bulk-exact") },
    ...ENDINGS.map((value) => ({ value, label: endingText(value) })),
  ];
  return (
    <>
      <Labelled label={t("ui-bulk-percent")} help={t("ui-bulk-percent-help")}>
        {(control) => (
          <NumberInput
            {...control}
            autoFocus
            suffix="%"
            value={form.percent}
            onChange={(percent) => onChange({ percent })}
          />
        )}
      </Labelled>
      <div className="two-fields">
        <Choice
          label={t("ui-bulk-rounding")}
          value={form.ending}
          options={endings}
          onChange={(ending) => onChange({ ending })}
        />
        {form.ending && (
          <Choice
            label={t("ui-bulk-direction")}
            value={form.rounding}
            options={ROUNDINGS.map((value) => ({ value, label: t(`ui-bulk-round-${value}`) }))}
            onChange={(rounding) => onChange({ rounding })}
          />
        )}
      </div>
      <CheckGroup
        label={t("ui-bulk-prices")}
        options={PRICE_KINDS.map((value) => ({ value, label: t(`ui-kind-${value}`) }))}
        value={form.kinds}
        onChange={(kinds) => onChange({ kinds: kinds as PriceKind[] })}
      />
    </>
  );
}

function FieldPart({ view, form: { field, value }, onChange }: Part): ReactElement {
  const { t } = useFormat();
  const fields = fieldsOf(view);
  const input = field && { field, value, onChange: (next: unknown) => onChange({ value: next }) };
  const labelsItself = field?.kind === "boolean" || field?.kind === "multi_choice";
  return (
    <>
      <Choice
        label={t("ui-bulk-field")}
        value={field?.name}
        options={fields.map(({ name, label }) => ({ value: name, label: t(label) }))}
        onChange={(name) => onChange({ field: fields.find((other) => other.name === name), value: null })}
      />
      {input && labelsItself && <ValueInput {...input} />}
      {input && !labelsItself && (
        <Labelled key={field.name} label={t("ui-bulk-value")} help={t("ui-bulk-value-help")}>
          {(control) => <ValueInput {...control} {...input} />}
        </Labelled>
      )}
    </>
  );
}

function LinkPart({ view, form, onChange }: Part): ReactElement {
  const { t } = useFormat();
  const links = writable(view, view.definition.links);
  const link = links.find(({ name }) => name === form.link);
  return (
    <>
      <Choice
        label={t("ui-bulk-link")}
        value={form.link}
        options={links.map(({ name, label }) => ({ value: name, label: t(label) }))}
        onChange={(name) => onChange({ link: name, target: undefined })}
      />
      {link && (
        <div className="row">
          <ObjectPicker
            link={link}
            except={form.kind === "link" ? "" : undefined}
            isChosen={({ id }) => id === form.target?.id}
            onPick={(target) => onChange({ target })}
          >
            <Button>{t("ui-bulk-choose")}</Button>
          </ObjectPicker>
          {form.target && <bdi className="strong truncate">{nameOf(form.target)}</bdi>}
        </div>
      )}
    </>
  );
}

interface Props {
  view: TypeView;
  query: ListQuery;
  total: number;
  onClose: () => void;
}

/** One change to all that a list matches, on whichever page. */
export default function BulkDialog({ view, query: { type, where, text }, total, onClose }: Props): ReactElement {
  const { t } = useFormat();
  const kinds = kindsOf(view);
  const [form, setForm] = useState<Form>({
    kind: kinds[0] ?? "set",
    ending: "",
    rounding: "nearest",
    kinds: PRICE_KINDS,
    field: fieldsOf(view)[0],
    link: writable(view, view.definition.links)[0]?.name,
  });
  const [previewing, setPreviewing] = useState(false);
  const { kind } = form;
  const change = changeOf(view, form);
  const part = { view, form, onChange: (next: Partial<Form>) => setForm({ ...form, ...next }) };
  if (previewing && change) {
    const isForRelease = kind === "add_to_release" || kind === "retire_in_release";
    return (
      <RunDialog
        title={t(`ui-bulk-kind-${kind}`)}
        work={{ method: "bulk.apply", input: { type, where, text, change } }}
        release={isForRelease ? "needed" : kind === "submit" || view.definition.workbench ? "never" : "optional"}
        onDone={onClose}
        onClose={() => setPreviewing(false)}
      />
    );
  }
  return (
    <FormDialog
      title={t("ui-bulk-title", { count: total })}
      confirm={t("ui-bulk-preview")}
      disabled={!change}
      onConfirm={() => setPreviewing(true)}
      onClose={onClose}
    >
      <Choice
        label={t("ui-bulk-change")}
        value={kind}
        options={kinds.map((value) => ({ value, label: t(`ui-bulk-kind-${value}`) }))}
        onChange={(next) => part.onChange({ kind: next, target: undefined })}
      />
      {kind === "raise_prices" && <PricePart {...part} />}
      {kind === "set" && <FieldPart {...part} />}
      {(kind === "link" || kind === "unlink") && <LinkPart {...part} />}
      <p className="hint">{t("ui-bulk-ended")}</p>
    </FormDialog>
  );
}
