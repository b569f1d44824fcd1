import { type ReactElement, useState } from "react";
import { problemsOf } from "../api/errors";
import type { CatalogueObject, Field, TypeView } from "../api/generated";
import { useCommand } from "../api/queries";
import { navigate, paths } from "../app/router";
import { findType, useSession } from "../app/session";
import { FieldEditor } from "../fields/FieldEditor";
import { problemsUnder } from "../fields/problems";
import { useT } from "../i18n/I18n";
import { holdsUnread } from "../i18n/numbers";
import { FormDialog } from "../kit/Dialog";
import { Labelled, TextInput } from "../kit/inputs";
import { findField, isList, labelOf } from "../model/definitions";
import { type Edits, itemOf, patchOf } from "./edits";
import { straysOf, without } from "./strays";
import { EditorContext } from "./useEditor";
import { useScratch } from "./useScratch";
import "./editor.css";

/** What no draft can be without, beside its name. The core does not demand what the user has no right to write. */
export function askedFields({ definition: { fields, screen }, read_only_fields }: TypeView): Field[] {
  const mayWrite = (name: string): boolean => !read_only_fields.includes(name) || !!screen.styles?.[name]?.read_only;
  return fields.filter(
    (field) => field.required && field.default == null && field.name !== "name" && mayWrite(field.name),
  );
}

interface Props {
  view: TypeView;
  name?: string;
  onCreated: (object: CatalogueObject) => void;
  onClose: () => void;
}

/** Asks for what a draft needs, and for nothing else. */
export function NewObjectDialog({ view, name: given = "", onCreated, onClose }: Props): ReactElement {
  const t = useT();
  const type = view.definition;
  const fields = askedFields(view);
  const create = useCommand("object.create", onCreated);
  const [sent, setSent] = useState<Edits>({});
  const refusals = problemsOf(create.error);
  // What a screen makes read-only still needs its first value.
  const open = { ...view, read_only_fields: [] };
  const scratch = useScratch(open, { data: { name: given }, links: {}, translations: {} });
  const { edits, buffer } = scratch;
  const problems = refusals.filter(({ path }) => edits[itemOf(path ?? "")] === sent[itemOf(path ?? "")]);
  const isAtField = refusals.every(({ path }) =>
    ["name", ...fields.map(({ name }) => name)].includes(itemOf(path ?? "")),
  );
  const name = scratch.value<string>("name") ?? "";
  const help = findField(type, "name")?.help ?? (fields.length > 0 ? undefined : "ui-create-help");

  const confirm = (): void => {
    const { data, translations } = patchOf(without(edits, straysOf(open, edits)));
    // A switch that was left off is a no.
    const noes = fields.filter(({ kind }) => kind === "boolean").map((field) => [field.name, false]);
    setSent(edits);
    create.mutate({ type: type.name, data: { ...Object.fromEntries(noes), ...data, name: name.trim() }, translations });
  };
  return (
    <FormDialog
      title={t("ui-new", { type: t(type.label) })}
      confirm={t("ui-create-draft")}
      wide={fields.some(isList)}
      firm={fields.length > 0}
      disabled={name.trim() === "" || holdsUnread(edits)}
      command={{ isPending: create.isPending, error: refusals.length > 0 && isAtField ? null : create.error }}
      onConfirm={confirm}
      onClose={onClose}
    >
      <Labelled
        label={t(labelOf(type, "name"))}
        help={help ? t(help) : undefined}
        problems={problemsUnder(problems, "name")}
      >
        {(control) => <TextInput {...control} autoFocus value={name} onChange={(text) => buffer.set("name", text)} />}
      </Labelled>
      <EditorContext value={{ ...scratch, problems }}>
        {fields.map((field) => (
          <div key={field.name}>
            <FieldEditor field={field} alone={false} />
          </div>
        ))}
      </EditorContext>
      {fields.length > 0 && <p className="hint">{t("ui-create-needs")}</p>}
    </FormDialog>
  );
}

export function CreateDialog({ type, onClose }: { type: string; onClose: () => void }): ReactElement | null {
  const view = findType(useSession(), type);
  const open = (object: CatalogueObject): void => {
    onClose();
    navigate(paths.object(object));
  };
  return view ? <NewObjectDialog view={view} onCreated={open} onClose={onClose} /> : null;
}
