import { FluentResource } from "@fluent/bundle";
import { expect, test } from "vitest";
import { BUILT_IN } from "./languages";

const files = import.meta.glob<string>("../../../locales/*/ui*.ftl", { query: "?raw", import: "default", eager: true });
const shared = import.meta.glob<string>("../../../locales/*/model.ftl", {
  query: "?raw",
  import: "default",
  eager: true,
});
const sources = import.meta.glob<string>(["../**/*.{ts,tsx}", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true,
});
const code = Object.values(sources).join("\n");

/** Each message's id, with the variables that it uses. */
function messages(language: string): Record<string, string[]> {
  const own = Object.entries(files).filter(([path]) => path.includes(`/locales/${language}/`));
  const entries = own
    .map(([, source]) => source)
    .join("\n")
    .matchAll(/^([\w-]+) =(.*(?:\n .*)*)/gm);
  return Object.fromEntries([...entries].map(([, id, text]) => [id, [...new Set(text?.match(/\$\w+/g))].sort()]));
}

const named = [...code.matchAll(/"((?:ui|action|event|field)-[\w-]+)"/g)].map(([, id]) => id ?? "");
const classNames = ["field-label", "field-problem"];
// An id built from a value, such as `ui-theme-${name}`, stands for all that fit it.
const built = [...code.matchAll(/`(ui-[\w-]+)\$\{[^}]+\}([\w-]*)`/g)].map(
  ([, start, end]) => new RegExp(`^${start}\\w+${end}$`),
);
const ids = Object.keys(messages("en"));

test.each(BUILT_IN)("%s has the same messages as English, with the same variables", (language) => {
  expect(ids.length).toBeGreaterThan(0);
  expect(messages(language)).toEqual(messages("en"));
});

test.each(BUILT_IN)("every message that the code names is in %s, and all of them parse", (language) => {
  const own = Object.entries({ ...files, ...shared }).filter(([path]) => path.includes(`/locales/${language}/`));
  const parsed = own.flatMap(([, source]) => new FluentResource(source).body.map(({ id }) => id));
  expect(new Set(parsed).size).toBe(parsed.length);
  expect([...named, ...ids].filter((id) => !parsed.includes(id) && !classNames.includes(id))).toEqual([]);
  expect(built.filter((pattern) => !ids.some((id) => pattern.test(id)))).toEqual([]);
});

test("no message is unused", () => {
  expect(ids.filter((id) => !named.includes(id) && !built.some((pattern) => pattern.test(id)))).toEqual([]);
});
