import { expect } from "@playwright/test";
import { skipWithoutBrowser, test } from "./service";
import { button, chooseFile, copyFurnas, field, fill, invited, tab } from "./steps";

skipWithoutBrowser();

test("an engineer with only a rating plate and an export gets a map that says what is assumed", async ({ page }) => {
  await page.getByRole("link", { name: "New unit" }).click();
  await page.getByRole("combobox", { name: "Plant" }).selectOption("demo");
  await fill(page, {
    Name: "Plate only",
    "Rated power": 100,
    "Rated voltage": 11,
    "Rated power factor": 0.9,
    Frequency: 50,
  });
  await button(page, "Fill in typical values").click();
  await expect(page.getByRole("alert")).toContainText("Rated speed");
  await field(page, "Rated speed").fill("150");
  await button(page, "Fill in typical values").click();
  await expect(page.getByRole("table", { name: /Assumed inputs/ })).toContainText("core");
  await button(page, "Create unit").click();
  await chooseFile(
    page,
    "Datum;Uhrzeit;Wirkleistung [kW];Blindleistung [kvar]\n13.01.2025;23:00;90.000,0;43.589,0\n13.01.2025;24:00;90.000,0;43.589,0\n",
  );
  await button(page, "Import 2 samples").click();
  await page.getByRole("link", { name: "See it on the map" }).click();
  // 90 MW over that and 1374 kW
  await expect(page.getByRole("group", { name: "Weighted by energy" })).toContainText("98.50 %");
  await expect(page.getByRole("note", { name: "Warnings" }).first()).toContainText(/losses are typical.*reactances/);
  await expect(page.getByRole("img", { name: /^Generator efficiency/ })).toContainText("typical values");
});

test("a historian's administrator connects a feed and sees it arrive, until its token is revoked", async ({
  page,
  request,
}) => {
  await copyFurnas(page, "Fed");
  await tab(page, "Feed");
  await button(page, "Make a token for this unit").click();
  await field(page.getByRole("dialog"), "Name").fill("Station historian");
  await button(page, "Create the token").click();
  const headers = { Authorization: `Token ${await page.getByText(/^hydroeta_/).textContent()}` };
  await page.keyboard.press("Escape");
  const push = async () =>
    (await request.post("/api/v2/write?precision=s", { headers, data: "opc,unit=fed P=120500 1736762400" })).status();

  expect(await push()).toBe(400);
  await expect(page.getByRole("row", { name: "Fields that were not used" })).toContainText("P");
  await field(page, "Field, row 1").fill("P");
  await page.getByLabel("Measures, row 1").selectOption("kW");
  await button(page, "Save").click();
  await expect(page.getByText("Saved.")).toBeVisible();
  expect(await push()).toBe(204);
  await expect(page.getByRole("row", { name: "Newest reading" })).toContainText("2025-01-13");
  await tab(page, "History");
  await expect(page.getByRole("img", { name: /^Active power/ })).toBeVisible();

  await page.goto("/admin/tokens");
  await button(page, "Revoke").click();
  await button(page.getByRole("dialog"), "Revoke").click();
  await expect(page.getByText(/^Revoked/)).toBeVisible();
  expect(await push()).toBe(401);
  await page.getByRole("link", { name: "Audit trail" }).click();
  await expect(page.getByRole("table", { name: "Audit trail" })).toContainText(/Station historian \(token \w{8}\)/);
});

test("a viewer reads the figures, and is offered no change", async ({ page, browser }) => {
  await page.goto("/admin");
  await button(page, "Invite a person").click();
  const viewer = await invited(page, browser, "viewer");
  await viewer.getByRole("link", { name: "Furnas 6", exact: true }).click();
  await expect(viewer.getByRole("group", { name: "Weighted by energy" })).toContainText("97.93 %");
  await expect(viewer.getByRole("link", { name: /Import history|Admin/ })).toHaveCount(0);
  await tab(viewer, "Turbine");
  await expect(field(viewer, "Gross head")).toBeDisabled();
});
