import { expect, test } from "vitest";
import type { Move, State } from "../api/generated";
import { testFormat } from "../i18n/testFormat";
import { outcomeOf } from "./outcome";

const { t } = testFormat("en");

test.each<[string, State, State, boolean, string]>([
  ["submit", "pending_approval", "pending_approval", false, "Submitted: Fibre"],
  ["submit", "approved", "approved", false, "approved automatically"],
  ["submit", "approved", "pending_approval", false, "waits for an approver"],
  ["submit", "active", "active", false, "approved and launched automatically"],
  ["submit", "active", "approved", false, "automatic launch failed"],
  ["submit", "active", "approved", true, "The server launches it"],
  ["approve", "active", "validate_for_launch", false, "automatic launch failed"],
  ["approve", "approved", "pending_approval", false, "Your approval is noted"],
  ["launch", "active", "active", false, "Launched: Fibre"],
])("%s, foreseen as %s and ending as %s (replica: %s), says “%s”", (action, to, state, replica, text) => {
  const preview = { moves: [{ to, why: "chosen" } as Move], decision: null };
  expect(outcomeOf(t, { action, name: "Fibre", state, preview, replica })[0]).toContain(text);
});
