import { useState } from "react";
import { refresh } from "../api/queries";
import { useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { errorText } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { useStore } from "../lib/store";
import { type Pending, pendingOf, pendings, savePending, withPending } from "./pending";

export interface Failed extends Pick<Pending, "id" | "name" | "language"> {
  message: string;
}

export interface Translating {
  all: Pending[];
  /** Of the last save. What was typed for these is still there. */
  failures: Failed[];
  isSaving: boolean;
  put(pending: Pending): void;
  discard(): void;
  save(): Promise<void>;
}

export function useTranslating(): Translating {
  const t = useT();
  const { catalogue_id, user } = useSession();
  const key = `${catalogue_id} ${user.name}`;
  const [failures, setFailures] = useState<Failed[]>([]);
  const [isSaving, setSaving] = useState(false);
  const current = (): Pending[] => pendings.get()[key] ?? [];
  const keep = (all: Pending[]): void => pendings.set({ ...pendings.get(), [key]: all });
  const put = (pending: Pending): void => keep(withPending(current(), pending));

  const save = async (): Promise<void> => {
    if (isSaving) return;
    setSaving(true);
    const failed: Failed[] = [];
    const saved: Pending[] = [];
    let versions = 0;
    for (const pending of current()) {
      try {
        const outcome = await savePending(pending);
        if (outcome.kind === "saved") {
          saved.push(pending);
          versions += Number(outcome.isNewVersion);
        } else {
          put(outcome.rebased);
          const text = Object.values(outcome.rebased.fields)
            .map(({ was }) => was)
            .filter(Boolean)
            .join(" · ");
          failed.push({ ...pending, message: t("ui-translate-overtaken", { text }) });
        }
      } catch (error) {
        failed.push({ ...pending, message: errorText(t, error) });
      }
    }
    await refresh();
    for (const pending of saved) {
      // What was typed during the save stays, on top of what has just been saved.
      const typed = Object.entries(pendingOf(current(), pending.id, pending.language)?.fields ?? {});
      const later = typed.flatMap(([name, { text, was }]) => {
        const now = pending.fields[name]?.text ?? was;
        return text === now ? [] : [[name, { text, was: now }]];
      });
      put({ ...pending, fields: Object.fromEntries(later) });
    }
    if (saved.length > 0) toast(versions > 0 ? t("ui-translate-saved-versions", { count: versions }) : t("ui-saved"));
    setFailures(failed);
    setSaving(false);
  };

  return {
    all: useStore(pendings)[key] ?? [],
    failures,
    isSaving,
    put,
    discard(): void {
      keep([]);
      setFailures([]);
    },
    save,
  };
}
