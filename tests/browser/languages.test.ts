import type { Page } from "playwright-core";
import { expect } from "vitest";
import { applyDraft, inForce } from "../support/access";
import { button, confirm, expectAccessible, expectText, field, test, userMenu } from "../support/browser";
import { draftOffering, editorPath, reread } from "../support/catalogue";
import { changeFields } from "../support/modelling";

const LANGUAGES = "/settings?tab=languages";

function spoken(page: Page): Promise<string> {
  return page.evaluate(() => `${document.documentElement.lang} ${document.documentElement.dir}`);
}

async function reword(page: Page, id: string, text: string): Promise<void> {
  await page.getByRole("searchbox").fill(id);
  await page.locator(".side-by-side").getByRole("textbox").first().fill(text);
}

test("the language is the user's choice, or else the tenant's default, or else the system's", async ({
  open,
  server,
}) => {
  const page = await open({ locale: "ja-JP" });
  expect(await spoken(page)).toBe("ja ltr");
  await server.call("configuration.apply", { definition: { languages: { source: "en", interface: "ar", added: [] } } });
  await expect.poll(() => spoken(page)).toBe("ar rtl");

  const signIn = await open({ token: "" });
  expect(await spoken(signIn)).toBe("ar rtl");
  await signIn.getByRole("button", { name: "العربية" }).click();
  await signIn.getByRole("menuitemradio", { name: "Español" }).click();
  await expect.poll(() => spoken(signIn)).toBe("es ltr");
  await expectAccessible(signIn);
  await signIn.getByRole("button", { name: "Español" }).click();
  await signIn.getByRole("menuitemradio", { name: "Automático" }).click();
  await expect.poll(() => spoken(signIn)).toBe("ar rtl");
});

test("a reworded message shows at once, and for everyone when it is applied", async ({ open }) => {
  const [page, colleague] = [await open({ path: `${LANGUAGES}&part=texts` }), await open()];
  await reword(page, "ui-home", "Cockpit <b>");
  await expectText(page.getByRole("navigation"), "Cockpit <b>");
  await expectText(colleague.getByRole("navigation"), "Home");

  await reword(page, "ui-remove-name", "Drop { $what }");
  await expectText(page.getByRole("alert"), "no placeholder { $what }");
  await expectAccessible(page);
  await reword(page, "ui-remove-name", "Drop { $name }");
  await expectText(page.getByRole("main"), "Reads: Drop ‹name›");
  await applyDraft(page);
  await expectText(colleague.getByRole("navigation"), "Cockpit <b>");

  await page.getByRole("searchbox").fill("ui-home");
  await button(page, "Back to the usual text").click();
  await expectText(page.getByRole("navigation"), "Home");
  await button(page, "Discard changes").click();
  await confirm(page, "Discard changes");
  await expectText(page.getByRole("navigation"), "Cockpit <b>");
});

test("an added language has the tenant's texts for the page, its labels and the core's errors", async ({
  open,
  server,
}) => {
  await changeFields(server, "offering", (fields) => [
    ...fields,
    { name: "rank", label: "Rank", kind: "integer", min: "1" },
  ]);
  const offering = await draftOffering(server, "Fibre");
  const page = await open({ path: LANGUAGES });
  await button(page, "Add a language").click();
  await field(page, "Language code").fill("Hebrew");
  await page.keyboard.press("Enter");
  await expectText(page.getByRole("alert"), "two or three letters");
  await field(page, "Language code").fill("HE");
  await confirm(page, "Add a language");
  await expectAccessible(page);
  await expectText(page.getByRole("row", { name: "French" }), "1 text missing");

  await page.getByRole("row", { name: "Hebrew" }).getByRole("button", { name: "texts missing" }).click();
  await field(page, "Rank").fill("דירוג");
  await reword(page, "ui-home", "בית");
  await reword(page, "problem-below-minimum", "לפחות { $min }");
  await applyDraft(page);
  expect((await inForce(server)).languages.added).toEqual([{ tag: "he", name: "עברית", right_to_left: true }]);

  await userMenu(page).click();
  await page.getByRole("menuitem", { name: "Language" }).click();
  await page.getByRole("menuitemradio", { name: "עברית" }).click();
  await expectText(page.getByRole("navigation"), "בית Approvals");
  expect(await spoken(page)).toBe("he rtl");
  await page.goto(`${server.url}/#${editorPath(offering)}`);
  await field(page, "דירוג").fill("0");
  await expectText(page.getByRole("alert"), "לפחות 1");

  const languages = { source: "en", interface: null, added: [] };
  await server.call("configuration.apply", { definition: { languages, messages: {} }, confirm_loss: true });
  await expect.poll(() => spoken(page)).toBe("en ltr");
  expect((await reread(server, offering)).data.rank).toBeUndefined();
});

test("a French administrator finds texts by their French words, and is warned of what a change costs", async ({
  open,
  server,
}) => {
  const languages = { source: "fr", interface: null, added: [{ tag: "pl", name: "Polski" }] };
  await server.call("configuration.apply", { definition: { languages } });
  const page = await open({ locale: "fr-FR", path: `${LANGUAGES}&part=texts&language=pl` });
  await page.getByRole("searchbox").fill("parametres");
  await expectText(page.locator(".side-by-side").nth(1), "Settings Paramètres ui-settings");
  await reword(page, "ui-draft-more", "{ $count ->\n[few] jeszcze { $count } inne\n*[other] jeszcze { $count }\n}");
  await expectText(page.getByRole("main"), "[one] 1 · [few] 2 · [many] 5");
  await expectText(page.getByRole("main"), "jeszcze 2 inne");

  await page.getByRole("tab", { name: "Langues proposées" }).click();
  await field(page, "Langue source").selectOption({ label: "Anglais" });
  await expectText(page.getByRole("main"), "considérés comme écrits en anglais");
  await page.getByRole("row", { name: "Polonais" }).getByRole("button").last().click();
  await expectText(page.getByRole("dialog"), "supprimés avec elle : 1");
  await page.getByRole("dialog").getByRole("button", { name: "polonais" }).click();
  await page.getByRole("row", { name: "Polonais" }).waitFor({ state: "detached" });
});
