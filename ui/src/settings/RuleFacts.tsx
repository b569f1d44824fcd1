import { Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Declarations, DeclaredFact, Trigger } from "../api/generated";
import { findType, useSession } from "../app/session";
import { NOTHING } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";
import { Button, IconButton } from "../kit/Button";
import { Loaded } from "../kit/Feedback";
import { useVocabulary } from "../rules/vocabulary";
import { NeedsServer } from "../sync/NeedsServer";
import { useCutOff } from "../sync/status";
import { AttributeDialog, RemoveDialog, TriggerDialog } from "./DeclareDialogs";
import "./facts.css";

type List = keyof Declarations;

interface Task {
  list: List;
  name?: string;
  removes?: boolean;
}

interface ListProps {
  list: List;
  entries: (DeclaredFact | Trigger)[];
  onTask: (task: Task) => void;
}

function DeclaredList({ list, entries, onTask }: ListProps): ReactElement {
  const { t } = useFormat();
  const session = useSession();
  const isDisabled = useCutOff();
  const details = (entry: DeclaredFact | Trigger): string => {
    if (!("kind" in entry)) return entry.facts?.map(({ label, name }) => label || name).join(", ") || NOTHING;
    const type = findType(session, entry.refers_to ?? undefined)?.definition;
    const values = type ? t("ui-facts-catalogue", { types: t(type.plural) }) : entry.choices?.join(", ");
    return [t(`ui-facts-kind-${entry.kind}`), values].filter(Boolean).join(" · ");
  };
  const title = t(`ui-facts-list-${list}`);
  return (
    <section className="stack tight" aria-label={title}>
      <div className="row spread">
        <div>
          <h2>{title}</h2>
          <p className="muted">{t(`ui-facts-help-${list}`)}</p>
        </div>
        <Button icon={Plus} isDisabled={isDisabled} onPress={() => onTask({ list })}>
          {t(`ui-facts-add-${list}`)}
        </Button>
      </div>
      <div className="card clipped">
        {entries.length === 0 ? (
          <p className="card-row muted">{t("ui-facts-none")}</p>
        ) : (
          <table className="table declared" aria-label={title}>
            <thead>
              <tr>
                <th>{t("ui-facts-label")}</th>
                <th>{t("ui-facts-name")}</th>
                <th colSpan={2}>{t(list === "triggers" ? "ui-facts-of-trigger" : "ui-facts-kind")}</th>
              </tr>
            </thead>
            <tbody>
              {entries.map((entry) => {
                const { name } = entry;
                const label = { name: entry.label || name };
                return (
                  <tr key={name}>
                    <th scope="row">{label.name}</th>
                    <td className="muted">{name}</td>
                    <td>{details(entry)}</td>
                    <td>
                      <div className="row row-end">
                        <IconButton
                          small
                          icon={Pencil}
                          label={t("ui-edit-name", label)}
                          isDisabled={isDisabled}
                          onPress={() => onTask({ list, name })}
                        />
                        <IconButton
                          small
                          icon={Trash2}
                          label={t("ui-delete-name", label)}
                          isDisabled={isDisabled}
                          onPress={() => onTask({ list, name, removes: true })}
                        />
                      </div>
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        )}
      </div>
    </section>
  );
}

function TaskDialog({ task, ...props }: { task: Task; declarations: Declarations; onClose: () => void }): ReactElement {
  if (task.removes) return <RemoveDialog {...props} list={task.list} name={task.name} />;
  return task.list === "triggers" ? (
    <TriggerDialog {...props} name={task.name} />
  ) : (
    <AttributeDialog {...props} name={task.name} />
  );
}

/** The tenant's own customer attributes and triggers, which rules can then read. */
export function RuleFacts(): ReactElement {
  const [task, setTask] = useState<Task>();
  return (
    <Loaded query={useVocabulary()}>
      {({ declarations }) => (
        <div className="sheet medium stack rule-facts">
          <NeedsServer />
          <DeclaredList list="attributes" entries={declarations.attributes} onTask={setTask} />
          <DeclaredList list="triggers" entries={declarations.triggers} onTask={setTask} />
          {task && <TaskDialog task={task} declarations={declarations} onClose={() => setTask(undefined)} />}
        </div>
      )}
    </Loaded>
  );
}
