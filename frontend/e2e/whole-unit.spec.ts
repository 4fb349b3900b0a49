import { expect } from "@playwright/test";
import { skipWithoutBrowser, test } from "./service";
import { button, chooseFile, copyFurnas, field, fill, tab } from "./steps";

skipWithoutBrowser();

test("an owner goes from a unit with no turbine data to the value of a new runner", async ({ page }) => {
  await copyFurnas(page, "Old runner");
  await chooseFile(page, "time,MW,Mvar\n2025-01-01 00:00,120,0\n2025-01-01 01:00,120,0\n");
  await button(page, "Import 2 samples").click();
  await page.getByRole("link", { name: "See it on the map" }).click();

  await tab(page, "Turbine");
  await expect(page.getByText("If you have none, choose Prediction")).toBeVisible();
  await page.getByRole("combobox", { name: "Origin" }).selectOption("Prediction");
  await page.getByRole("combobox", { name: "Type" }).selectOption("Francis");
  await fill(page, { "Gross head": 90, "Rated net head": 90, "Rated discharge": 190 });
  await button(page, "Save").click();
  await expect(page.getByRole("img", { name: /predicted.*not measured/i })).toBeVisible();

  await tab(page, "What if");
  await field(page, "Gain at every load").fill("2");
  await button(page, "Find the gain").click();
  // Two points on about 93 % of 122 MW at the shaft, for 8766 h.
  await expect(page.getByRole("group", { name: "Gain each year" })).toContainText(/2[23]\s\d00\sMWh/);
  await expect(page.getByRole("group", { name: "Present value" })).toContainText(/\d/);
  await expect(page.getByRole("note").first()).toContainText("not measured");
});

test("the demo plant shows water to wire, and what better sharing would have saved", async ({ page }) => {
  await page.goto("/units/demo-furnas-6/water-to-wire");
  await expect(page.getByRole("note").first()).toContainText("simulated history");
  await page.goto("/plants/demo");
  await page.getByRole("button", { name: /^Replay/ }).click();
  await expect(page.getByText("This is an upper bound")).toBeVisible({ timeout: 60_000 });
});
