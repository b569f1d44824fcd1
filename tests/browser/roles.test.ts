import { expect } from "vitest";
import { settled, test } from "../support/browser";

test("every user of the demo can open each screen in their sidebar, and an object from each list", async ({
  open,
  server,
}) => {
  const tenant = (await server.call("session.get", {})).demo_tenant;
  const { users, roles } = await server.call("session.get", {}, { tenant });
  expect(users.flatMap((user) => user.roles).sort()).toEqual([...roles].sort());

  for (const { name } of users) {
    const page = await open({ tenant, user: name });
    const main = page.getByRole("main");
    const expectShown = async () => {
      await settled(page);
      expect(await main.innerText(), `${name} at ${page.url()}`).not.toMatch(
        /could not be loaded|Nothing here|Not available/,
      );
    };
    for (const link of await page.getByRole("navigation", { name: "Main" }).getByRole("link").all()) {
      await link.click();
      await expectShown();
      const first = main.getByRole("grid").getByRole("link").first();
      if ((await first.count()) === 0) continue;
      await first.click();
      await page.getByRole("tab", { name: "Details" }).waitFor();
      await expectShown();
    }
    await page.context().close();
  }
});
