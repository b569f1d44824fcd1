import { expect, test } from "vitest";
import { testFormat } from "./testFormat";

const [english, german] = [testFormat("en"), testFormat("de")];

test("money keeps every digit and has at least its currency's minor units", () => {
  expect(english.money("90071992547409931.05", "EUR")).toBe("€90,071,992,547,409,931.05");
  expect(english.money("0.000015", "EUR")).toBe("€0.000015");
  expect(english.money("500", "JPY")).toBe("¥500");
  expect(english.money("1.5", "KWD")).toBe("KWD\u00a01.500");
  expect(german.money("1234.5", "EUR")).toBe("1.234,50\u00a0€");
});

test("an amount that is not a number yet shows as a dash", () => {
  expect([english.money(undefined, "EUR"), english.money("", "EUR"), english.number(null)]).toEqual(["—", "—", "—"]);
});

test("a date is the same day in every time zone", () => {
  expect(german.date("2027-01-01")).toBe("01.01.2027");
});

test("recent moments are relative, and older ones are dates", () => {
  const now = Date.parse("2027-03-20T12:00:00Z");
  expect(english.ago("2027-03-20T11:59:40Z", now)).toBe("just now");
  expect(english.ago("2027-03-20T09:30:00Z", now)).toBe("2 hours ago");
  expect(english.ago("2027-01-15T12:00:00Z", now)).toMatch(/^Jan 1[56], 2027$/);
});

test("a type's name loses its capital only inside an English sentence", () => {
  expect(english.t("ui-new", { type: "Offering" })).toBe("New offering");
  expect(english.t("ui-new", { type: "SIM card" })).toBe("New SIM card");
  expect(german.t("ui-new", { type: "Angebot" })).toBe("Angebot anlegen");
});

test("a dollar sign stays behind its country in Arabic", () => {
  expect(testFormat("ar").money("9.50", "USD")).toMatch(/US\$\u200E$/);
  expect(testFormat("de").money("9.50", "CAD")).toMatch(/CA\$$/);
});
