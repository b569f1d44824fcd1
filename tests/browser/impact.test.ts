import { expect } from "vitest";
import { button, confirm, expectAccessible, expectText, test } from "../support/browser";
import { activeOffering, addApprover, advance, draftOffering, monthly, reread, update } from "../support/catalogue";
import { region } from "../support/rules";

test("a resubmitted price rise shows what customers would pay, and what changed since its rejection", async ({
  open,
  server,
}) => {
  await server.call("object.create", { type: "sample_customer", data: { name: "Student" } });
  const live = await activeOffering(server, "Fibre", { prices: [monthly("40")] });
  const next = await advance(server, await update(server, live, { prices: [monthly("60")] }), "submit");
  const ada = await addApprover(server);
  const { id, version } = next;
  await server.call("object.transition", { id, version, action: "reject", comment: "Too steep" }, ada);
  await advance(
    server,
    await update(server, await advance(server, next, "rework"), { prices: [monthly("44")] }),
    "submit",
  );

  const page = await open({ ...ada, path: "/approvals" });
  await expectText(region(page, "Impact"), "Student Fibre €40.00 / month €44.00 / month +10%");
  await expectText(region(page, "Since the last review"), "Too steep");
  await expectText(region(page, "Since the last review"), "€60.00");
  await expectAccessible(page);
});

test("several submissions are read and approved at once, unless one has changed", async ({ open, server }) => {
  const submitted = async (name: string) => advance(server, await draftOffering(server, name), "submit");
  const [one, two, three] = [await submitted("One"), await submitted("Two"), await submitted("Three")];
  const page = await open({ ...(await addApprover(server)), path: "/approvals" });
  const dialog = page.getByRole("dialog");
  await button(page, "Approve several").click();
  await dialog.getByRole("checkbox", { name: "All 3" }).check();
  await dialog.getByRole("checkbox", { name: "Three" }).uncheck();
  await button(dialog, "Approve 2").waitFor();
  await expectText(dialog, "Two line");
  await expectAccessible(page);

  await advance(
    server,
    await update(server, await advance(server, two, "withdraw"), { description: "Slipped in" }),
    "submit",
  );
  await button(dialog, "Approve 2").click();
  await expectText(dialog.getByRole("alert"), "Nothing was approved, because of Two");
  await dialog.getByRole("checkbox", { name: "Two" }).uncheck();
  await button(dialog, "Approve 1").waitFor();
  await dialog.getByRole("checkbox", { name: "Two" }).check();
  await expectText(dialog, "Slipped in");
  await confirm(page, "Approve 2");
  await expectText(page.getByRole("heading", { level: 2 }), "Three");
  const states = await Promise.all([one, two, three].map(async (object) => (await reread(server, object)).state));
  expect(states).toEqual(["approved", "approved", "pending_approval"]);
});
