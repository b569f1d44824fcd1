import { keepPreviousData } from "@tanstack/react-query";
import { createContext, useContext, useEffect, useEffectEvent, useMemo, useState } from "react";
import { problemsOf } from "../api/errors";
import type { CatalogueObject, Completeness, EditorView, Problem, TypeView, Unsaved } from "../api/generated";
import { refresh, useApi } from "../api/queries";
import { navigate, paths } from "../app/router";
import { useT } from "../i18n/I18n";
import { holdsUnread } from "../i18n/numbers";
import { toast } from "../kit/toasts";
import { useStore } from "../lib/store";
import { useDebounced } from "../lib/useDebounced";
import { useFreshModel } from "../model/useFreshModel";
import { nameOf } from "../model/values";
import { type BufferState, type EditBuffer, type NewVersion, SaveHeld } from "./EditBuffer";
import { type Edits, isEmptyCell, placeOf, unsavedOf } from "./edits";
import { shownValue, straysOf, without } from "./strays";
import type { Reading } from "./useVersion";

export interface Editor extends BufferState {
  view: EditorView;
  typeView: TypeView;
  buffer: EditBuffer;
  /** The form is only tried out: there is no such object, and nothing may be written. */
  rehearsal?: boolean;
  dirty: boolean;
  saving: boolean;
  /** Why the last save failed, until the next edit. */
  failure: unknown;
  dismissFailure(): void;
  problems: Problem[];
  /** The slots whose edits no longer fit the model. They hold up saving until the user drops them. */
  strays: string[];
  /** Something was added and is not filled in yet, which `problems` keeps quiet about until a save. */
  unfinished: boolean;
  completeness: Completeness;
  /** The object as it stood when typing last paused. */
  settled: Unsaved;
  value<T>(slot: string): T | null;
  canEdit(slot: string): boolean;
  /** Resolves to null when it failed, which the editor then shows. */
  save(newVersion?: NewVersion): Promise<CatalogueObject | null>;
}

export const EditorContext = createContext<Editor | null>(null);

export function useEditor(): Editor {
  const editor = useContext(EditorContext);
  if (!editor) throw new Error("useEditor needs an open editor");
  return editor;
}

function useSaveOnLeaving(buffer: EditBuffer, editable: boolean): void {
  const t = useT();
  const leave = useEffectEvent(async (): Promise<void> => {
    if (!buffer.dirty || !editable) return;
    const { object } = buffer.state.get();
    const name = nameOf(object);
    const kept = buffer.keep().then(
      () => true,
      () => false,
    );
    try {
      const saved = await buffer.save();
      const opened = saved.origin !== object.origin;
      toast(t(opened ? "ui-saved-as-version" : "ui-saved-name", { name: nameOf(saved), version: saved.version }));
      await refresh();
    } catch {
      const safe = await kept;
      toast(t(safe ? "ui-leave-kept" : "ui-leave-unsent", { name }), "bad", paths.object(object));
      if (!safe) buffer.keepUntilStored();
    }
  });
  useEffect(() => {
    const keep = (): void => {
      if (buffer.dirty) buffer.keepUntilStored();
    };
    document.addEventListener("visibilitychange", keep);
    return () => {
      document.removeEventListener("visibilitychange", keep);
      void leave();
    };
  }, [buffer]);
}

export function useEditorState({ view, askedAt }: Reading, typeView: TypeView, buffer: EditBuffer): Editor {
  const t = useT();
  const state = useStore(buffer.state);
  const { object, edits } = state;
  const [saving, setSaving] = useState(false);
  const [failed, setFailed] = useState<{ error: unknown; edits: Edits } | null>(null);
  const editable = view.editing !== "none";
  const dirty = Object.keys(edits).length > 0;
  useEffect(() => buffer.observe(view.object, askedAt), [buffer, view.object, askedAt]);
  useSaveOnLeaving(buffer, editable);

  const strays = straysOf(typeView, edits);
  const paused = useDebounced(edits, 300);
  const settled = useMemo(() => without(paused, straysOf(typeView, paused)), [paused, typeView]);
  const { type, id, version } = object;
  const unsaved = useMemo(
    () => unsavedOf({ type, id, version }, editable ? settled : {}),
    [type, id, version, editable, settled],
  );
  const check = useApi("object.check", unsaved, {
    enabled: editable && dirty && Object.keys(settled).length > 0 && !holdsUnread(settled),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const checked = dirty && editable && Object.keys(settled).length > 0 ? check.data : undefined;
  useFreshModel(checked?.problems.find(({ code }) => code.startsWith("unknown-")));
  const failure = failed?.edits === edits ? failed.error : null;
  const refusals = strays.length > 0 ? [] : problemsOf(failure);
  // A new row is not scolded for what is yet to be typed; saving points that out.
  const isYetToBeTyped = ({ code, path }: Problem): boolean =>
    isEmptyCell(object, settled, path ?? "") || (code === "required" && /^(when|table)\./.test(path ?? ""));
  const early = checked?.problems.filter((problem) => !isYetToBeTyped(problem)) ?? [];

  const save = async (newVersion?: NewVersion): Promise<CatalogueObject | null> => {
    if (!buffer.dirty && !newVersion) return object;
    const here = location.hash;
    setSaving(true);
    setFailed(null);
    try {
      if (straysOf(typeView, buffer.state.get().edits).length > 0) throw new SaveHeld("stray");
      const saved = await buffer.save(newVersion);
      if (saved.origin !== object.origin) {
        toast(t("ui-saved-as-version", { name: nameOf(saved), version: saved.version }));
        if (location.hash === here) navigate(paths.object(saved));
      }
      await refresh();
      return saved;
    } catch (error) {
      setFailed({ error, edits: buffer.state.get().edits });
      if (!(error instanceof SaveHeld)) void refresh();
      return null;
    } finally {
      setSaving(false);
    }
  };

  return {
    ...state,
    view,
    typeView,
    buffer,
    dirty,
    saving,
    failure,
    dismissFailure: () => setFailed(null),
    problems: refusals.length > 0 ? refusals : early,
    strays,
    unfinished: early.length < (checked?.problems.length ?? 0),
    settled: unsaved,
    completeness: checked?.completeness ?? view.completeness,
    value: <T>(slot: string) => shownValue(typeView, object, edits, slot) as T | null,
    canEdit: (slot) => editable && !typeView.read_only_fields.includes(placeOf(slot).name),
    save,
  };
}
