import { expect, test } from "vitest";
import { ACTIONS } from "./actions";

test("every action that has a message can be searched for", () => {
  const files = import.meta.glob<string>("../../../locales/en/*.ftl", {
    query: "?raw",
    import: "default",
    eager: true,
  });
  const worded = Object.values(files).flatMap((file) => [...file.matchAll(/^event-(\w+) =/gm)].map(([, name]) => name));
  expect([...ACTIONS].sort()).toEqual(worded.sort());
});
