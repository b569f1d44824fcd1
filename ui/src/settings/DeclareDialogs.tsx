import type { UseMutationResult } from "@tanstack/react-query";
import { Plus, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { problemsOf } from "../api/errors";
import type { Declarations, DeclaredFact, DeclareInput, Trigger } from "../api/generated";
import { useCommand } from "../api/queries";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { FormDialog } from "../kit/Dialog";
import { NameLink } from "../kit/Explanation";
import { Banner } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { removeAt, replaceAt } from "../lib/collections";
import { keyOf } from "../model/definitions";
import { FactFields, NameFields, tidied } from "./DeclaredFields";

const NEW_FACT: DeclaredFact = { name: "", label: "", kind: "text" };
const AT_A_FIELD = /\.(name|label|choices|refers_to)\b/;

export interface DeclareProps {
  declarations: Declarations;
  /** Of the one to change. Left out, one is added. */
  name?: string;
  onClose: () => void;
}

type Declare = UseMutationResult<Declarations, Error, DeclareInput>;

function useDeclare(onClose: () => void): Declare {
  const t = useT();
  return useCommand("rule.declare", () => {
    onClose();
    toast(t("ui-settings-saved"));
  });
}

/** Problems that are shown at their fields need no banner. */
function unplaced({ isPending, error }: Declare): { isPending: boolean; error: unknown } {
  const problems = problemsOf(error);
  const arePlaced = problems.length > 0 && problems.every(({ path }) => AT_A_FIELD.test(path ?? ""));
  return { isPending, error: arePlaced ? null : error };
}

/** Where an entry is, by its name since a colleague may change the list meanwhile. A new one goes last. */
function placeOf(list: { name: string }[], name: string | undefined): number {
  const at = list.findIndex((entry) => entry.name === name);
  return at < 0 ? list.length : at;
}

function put<T>(list: T[], at: number, entry: T): T[] {
  return at < list.length ? replaceAt(list, at, entry) : [...list, entry];
}

export function AttributeDialog({ declarations: { attributes }, name, onClose }: DeclareProps): ReactElement {
  const t = useT();
  const at = placeOf(attributes, name);
  const [fact, setFact] = useState(attributes[at] ?? NEW_FACT);
  const declare = useDeclare(onClose);
  return (
    <FormDialog
      title={name ? t("ui-edit-name", { name: attributes[at]?.label || name }) : t("ui-facts-add-attributes")}
      confirm={t("ui-save")}
      wide
      disabled={!fact.label?.trim() && !fact.name}
      command={unplaced(declare)}
      onConfirm={() => declare.mutate({ attributes: put(attributes, at, tidied(fact)) })}
      onClose={onClose}
    >
      <FactFields
        value={fact}
        onChange={setFact}
        problems={problemsOf(declare.error)}
        path={`attributes[${at}]`}
        settled={name ? [name] : []}
        autoFocus
      />
    </FormDialog>
  );
}

export function TriggerDialog({ declarations: { triggers }, name, onClose }: DeclareProps): ReactElement {
  const t = useT();
  const at = placeOf(triggers, name);
  const [trigger, setTrigger] = useState<Trigger>(triggers[at] ?? { name: "", label: "" });
  const declare = useDeclare(onClose);
  const { facts = [] } = trigger;
  const [problems, path] = [problemsOf(declare.error), `triggers[${at}]`];
  const setFacts = (next: DeclaredFact[]): void => setTrigger({ ...trigger, facts: next });
  const remove = (index: number): void => {
    // The problems are placed by number, which no longer holds.
    declare.reset();
    setFacts(removeAt(facts, index));
  };
  const tidy = { name: trigger.name.trim(), label: trigger.label?.trim(), facts: facts.map(tidied) };
  return (
    <FormDialog
      title={name ? t("ui-edit-name", { name: triggers[at]?.label || name }) : t("ui-facts-add-triggers")}
      confirm={t("ui-save")}
      wide
      firm
      disabled={!tidy.label && !tidy.name}
      command={unplaced(declare)}
      onConfirm={() => declare.mutate({ triggers: put(triggers, at, tidy) })}
      onClose={onClose}
    >
      <div className="declared-fields">
        <NameFields
          value={trigger}
          onChange={setTrigger}
          problems={problems}
          path={path}
          settled={name ? [name] : []}
          autoFocus
        />
      </div>
      {facts.map((fact, index) => {
        const title = t("ui-facts-fact", { number: index + 1 });
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: a fact's name changes as it is typed
          <fieldset key={index} className="card padded stack tight" aria-label={title}>
            <div className="row spread">
              <h3>{title}</h3>
              <IconButton
                icon={Trash2}
                small
                label={t("ui-remove-name", { name: title })}
                onPress={() => remove(index)}
              />
            </div>
            <FactFields
              value={fact}
              onChange={(next) => setFacts(replaceAt(facts, index, next))}
              problems={problems}
              path={`${path}.facts[${index}]`}
              settled={triggers[at]?.facts?.map((saved) => saved.name) ?? []}
              autoFocus={fact === NEW_FACT}
            />
          </fieldset>
        );
      })}
      <div className="row">
        <Button icon={Plus} onPress={() => setFacts([...facts, NEW_FACT])}>
          {t("ui-facts-add-fact")}
        </Button>
        <span className="hint">{t("ui-facts-fact-help")}</span>
      </div>
    </FormDialog>
  );
}

export function RemoveDialog({
  declarations,
  list,
  name,
  onClose,
}: DeclareProps & { list: keyof Declarations }): ReactElement {
  const t = useT();
  const declare = useDeclare(onClose);
  const inUse = problemsOf(declare.error).filter(({ code }) => code === "declaration-in-use");
  const users = inUse.flatMap(({ objects = [] }) => objects);
  const entries: Trigger[] = declarations[list];
  const label = entries.find((entry) => entry.name === name)?.label || (name ?? "");
  return (
    <FormDialog
      title={t("ui-delete-title", { name: label })}
      confirm={t("ui-delete")}
      danger
      command={users.length > 0 ? { isPending: declare.isPending, error: null } : declare}
      onConfirm={() => declare.mutate({ [list]: entries.filter((entry) => entry.name !== name) })}
      onClose={onClose}
    >
      <p>{t("ui-facts-delete-text")}</p>
      {users.length > 0 && (
        <Banner tone="bad">
          <strong>{t("ui-facts-in-use")}</strong>
          <ul>
            {users.map((object) => (
              <li key={keyOf(object)}>
                <NameLink object={object} />
              </li>
            ))}
          </ul>
        </Banner>
      )}
    </FormDialog>
  );
}
