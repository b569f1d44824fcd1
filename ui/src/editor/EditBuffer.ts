import { hasCode } from "../api/errors";
import type { CatalogueObject } from "../api/generated";
import type { Input, Method, Output } from "../api/transport";
import { holdsUnread } from "../i18n/numbers";
import { same } from "../lib/collections";
import { createStore, parseObject, type Store } from "../lib/store";
import { inTurn } from "../lib/turns";
import { clashes, type EditClash, type Edits, merge, outstanding, patchOf, readEdits, rebase, withEdit } from "./edits";
import { without } from "./strays";

export type Caller = <M extends Method>(method: M, input: Input<M>) => Promise<Output<M>>;
export type NewVersion = "major" | "minor";

export interface BufferState {
  object: CatalogueObject;
  edits: Edits;
  past: Edits[];
  future: Edits[];
  /** The edits include some from an earlier visit. */
  restored: boolean;
}

/** A save that was held back because the user has something to settle first. */
export class SaveHeld extends Error {
  readonly reason: "unread" | "clash" | "stray";

  constructor(reason: "unread" | "clash" | "stray") {
    super(reason);
    this.reason = reason;
  }
}

const KEEP_AFTER_MS = 200;
const RETRY_AFTER_MS = 3000;
const ONE_UNDO_STEP_MS = 800;
const UNDO_DEPTH = 200;

function storageKey({ id, origin }: CatalogueObject): string {
  return `editor:${id}:${origin}`;
}

/** Where the tab holds edits that the core would not take, to outlast a reload or a trip to single sign-on. */
function spareKey(owner: string, object: CatalogueObject): string {
  return `offerloom.unsent:${owner}:${storageKey(object)}`;
}

/** The unsaved changes to one version. It lives outside React, since it still saves after its screen has gone. */
export class EditBuffer {
  readonly state: Store<BufferState>;
  private readonly call: Caller;
  private readonly owner: string;
  private savedAt = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private lastEdit = { slot: "", at: 0 };

  private constructor(call: Caller, owner: string, object: CatalogueObject, edits: Edits) {
    this.call = call;
    this.owner = owner;
    this.state = createStore<BufferState>({
      object,
      edits,
      past: [],
      future: [],
      restored: Object.keys(edits).length > 0,
    });
  }

  /** `owner` names the tenant and the user that `call` acts for. */
  static open(call: Caller, owner: string, object: CatalogueObject): Promise<EditBuffer> {
    return inTurn(async () => {
      const { value } = await call("user_state.get", { key: storageKey(object) });
      const spare = sessionStorage.getItem(spareKey(owner, object));
      return new EditBuffer(call, owner, object, outstanding(object, readEdits(spare ? parseObject(spare) : value)));
    });
  }

  /** For a preview. Its edits go nowhere. */
  static scratch(object: CatalogueObject): EditBuffer {
    return new EditBuffer((async () => null) as Caller, "", object, {});
  }

  get dirty(): boolean {
    return Object.keys(this.state.get().edits).length > 0;
  }

  /** Takes note of the saved state of the same version. Sync can lower a revision, so time tells which is newer. */
  observe(object: CatalogueObject, askedAt: number): void {
    const state = this.state.get();
    if (object.origin !== state.object.origin || askedAt < this.savedAt) return;
    const edits = outstanding(object, state.edits);
    // Unchanged edits keep their identity, which is what ties a failed save to them.
    this.state.set({ ...state, object, edits: same(edits, state.edits) ? state.edits : edits });
  }

  set(slot: string, value: unknown): void {
    const { object, edits } = this.state.get();
    const at = Date.now();
    // Adding or removing a row is a step of its own, however quickly it follows typing.
    const before = edits[slot]?.value;
    const resized = Array.isArray(value) && Array.isArray(before) && value.length !== before.length;
    // So is going on with a rule's condition in its other form, as text or as blocks.
    const recast = Boolean(value && before) && (typeof value === "object") !== (typeof before === "object");
    const continues = !resized && !recast && slot === this.lastEdit.slot && at - this.lastEdit.at < ONE_UNDO_STEP_MS;
    this.replace(withEdit(object, edits, slot, value), continues);
    this.lastEdit = { slot, at };
  }

  /** Several edits that are undone together, and apart from any typing before or after. */
  setAll(values: Record<string, unknown>): void {
    const { object, edits } = this.state.get();
    this.replace(Object.entries(values).reduce((all, [slot, value]) => withEdit(object, all, slot, value), edits));
  }

  drop(slots: string[]): void {
    this.replace(without(this.state.get().edits, slots));
  }

  discard(): void {
    this.replace({});
    this.change({ restored: false });
  }

  /** Settles clashes: in `yielded` the saved value stays, and every other edit will overwrite it. */
  settle(yielded: EditClash[]): void {
    const { object, edits } = this.state.get();
    this.replace(merge(object, edits, yielded));
  }

  undo(): void {
    const { edits, past, future } = this.state.get();
    const previous = past.at(-1);
    if (previous) this.change({ edits: previous, past: past.slice(0, -1), future: [edits, ...future] });
  }

  redo(): void {
    const { edits, past, future } = this.state.get();
    const [next, ...later] = future;
    if (next) this.change({ edits: next, past: [...past, edits], future: later });
  }

  /** Writes a revision if anything changed. Whatever goes wrong, the edits stay. */
  save(newVersion?: NewVersion): Promise<CatalogueObject> {
    return inTurn(async () => {
      if (!this.dirty && !newVersion) return this.state.get().object;
      try {
        return await this.write(newVersion);
      } catch (error) {
        if (!hasCode(error, "conflict")) throw error;
        const { id, origin } = this.state.get().object;
        this.observe((await this.call("object.open", { id, origin })).object, performance.now());
        return await this.write(newVersion);
      }
    });
  }

  /** Puts the edits where they survive a crash. */
  keep(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return inTurn(() => this.store(this.state.get().object));
  }

  /** The same, tried again for as long as the core cannot be reached. */
  keepUntilStored(): void {
    this.keep().catch((error: unknown) => {
      if (hasCode(error, "unreachable")) this.timer ??= setTimeout(() => this.keepUntilStored(), RETRY_AFTER_MS);
    });
  }

  private async write(newVersion?: NewVersion): Promise<CatalogueObject> {
    const { object, edits: sent } = this.state.get();
    if (holdsUnread(sent)) throw new SaveHeld("unread");
    if (clashes(object, sent).length > 0) throw new SaveHeld("clash");
    const { id, version, revision, revision_id } = object;
    const merged = merge(object, sent);
    const saved = await this.call("object.update", {
      id,
      version,
      revision,
      revision_id,
      ...patchOf(merged),
      new_version: newVersion,
    });
    this.savedAt = performance.now();

    const typedMeanwhile = Object.keys({ ...sent, ...this.state.get().edits })
      .filter((slot) => this.state.get().edits[slot] !== sent[slot])
      .map((slot) => [slot, this.state.get().edits[slot] ?? { value: sent[slot]?.base }]);
    const edits = rebase(saved, Object.fromEntries(typedMeanwhile));
    for (const [slot, edit] of Object.entries(edits)) {
      // What was typed into a list knows nothing of the items that were merged in, and must not remove them.
      if (!same(merged[slot]?.value, sent[slot]?.value)) edit.base = sent[slot]?.value;
    }
    this.state.set({ object: { ...saved, linked: object.linked }, edits, past: [], future: [], restored: false });
    // The revision is written, so failing to tidy the buffer must not read as a failed save.
    await this.store(object).catch(() => undefined);
    return saved;
  }

  private async store(object: CatalogueObject): Promise<void> {
    const state = this.state.get();
    const value = this.dirty && object.origin === state.object.origin ? state.edits : null;
    const spare = spareKey(this.owner, object);
    try {
      await this.call("user_state.set", { key: storageKey(object), value });
      sessionStorage.removeItem(spare);
    } catch (error) {
      sessionStorage.setItem(spare, JSON.stringify(value));
      throw error;
    }
  }

  private replace(edits: Edits, continues = false): void {
    const state = this.state.get();
    this.change({ edits, past: continues ? state.past : [...state.past.slice(-UNDO_DEPTH), state.edits], future: [] });
  }

  private change(change: Partial<BufferState>): void {
    this.state.set({ ...this.state.get(), ...change });
    this.lastEdit = { slot: "", at: 0 };
    // Further typing does not put this off, or a long sentence would be kept only at its end.
    this.timer ??= setTimeout(() => this.keepUntilStored(), KEEP_AFTER_MS);
  }
}
