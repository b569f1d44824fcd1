/** Keeps the UI's types in step with the method table. `npm run api` rewrites them. */
import { execFileSync } from "node:child_process";
import { compile } from "json-schema-to-typescript";
import { expect, test } from "vitest";
import { binary } from "../support/workspace";

const BANNER = `// Generated from the method table by \`npm run api\`. Do not edit.

/** A decimal number as a string, such as "39.99". */
export type Decimal = string;
export type Data = CatalogueObject["data"];
export type Links = CatalogueObject["links"];`;

function record(properties: Record<string, unknown>) {
  return { type: "object" as const, properties: properties as never, required: Object.keys(properties) };
}

test("the UI's types are those of the method table", async () => {
  const text = execFileSync(binary(), ["openapi"], { encoding: "utf8" }).replaceAll(
    "#/components/schemas/",
    "#/$defs/",
  );
  // A described reference would become a copy of its type, and a described `any` an object.
  const { paths, components } = JSON.parse(text, (_, node) => {
    if (node?.$ref) return { $ref: node.$ref };
    return typeof node?.description === "string" && Object.keys(node).length === 1 ? { tsType: "unknown" } : node;
  });
  const schema = (body) => body.content["application/json"].schema;
  const methods = Object.keys(paths).map((path) => {
    const { operationId, summary, requestBody, responses } = paths[path].post;
    return [
      operationId,
      { description: summary, ...record({ input: schema(requestBody), output: schema(responses[200]) }) },
    ];
  });
  const root = { ...record(Object.fromEntries(methods)), $defs: components.schemas };
  const types = await compile(root, "Methods", {
    bannerComment: BANNER,
    additionalProperties: false,
    unreachableDefinitions: true,
    style: { printWidth: 120 },
  });
  const withoutNoise = types
    .replace(/^ \*\n \* This interface was.*\n.*\n/gm, "")
    .replace(/^\/\*\*\n \* This interface was.*\n.*\n \*\/\n/gm, "");
  await expect(withoutNoise).toMatchFileSnapshot("../../ui/src/api/generated.ts");
});
