import { expect } from "@playwright/test";
import { skipWithoutBrowser, test } from "./service";
import { button, chooseFile, copyFurnas, tab } from "./steps";

skipWithoutBrowser();

const file = (mw) =>
  `Tag;Time;Value\nG1.MW;03/04/2025 10:00;${mw},5\nG2.MW;03/04/2025 10:00;70\nG1.MW;03/04/2025 11:00;${mw},5\n`;

test("choices settle an ambiguous file, are remembered for the next, and that import is undone", async ({ page }) => {
  await copyFurnas(page, "Tags");
  await chooseFile(page, file(100));
  await page.getByLabel("Active power column or tag", { exact: true }).selectOption("G1.MW");
  await expect(page.getByText("may have the day or the month first").first()).toBeVisible();
  await page.getByLabel("Date order").selectOption("DMY");
  await expect(page.getByRole("img", { name: /^Active power/ })).toBeVisible();
  await button(page, "Import 2 samples").click();
  await page.getByRole("link", { name: "See it on the map" }).click();

  await chooseFile(page, file(120));
  await expect(page.getByText("The choices are those that you made for history.csv")).toBeVisible();
  await button(page, "Import 2 samples").click();
  await expect(button(page, "Undo this import")).toHaveCount(2);
  await button(page, "Undo this import").first().click();
  await button(page.getByRole("dialog"), "Undo this import").click();
  await expect(page.getByRole("table", { name: "Past imports" })).toContainText("Undone");
  expect(await (await page.request.get("/api/v1/units/tags/history/export.csv")).text()).toContain("T11:00:00Z,100.5");

  await page.goto("/units/tags");
  await tab(page, "History");
  await expect(page.getByRole("img", { name: /^Coverage of 2025/ })).toContainText("2025-04-03: 2.0 of 24 h");
});
