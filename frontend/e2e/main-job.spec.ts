import { expect } from "@playwright/test";
import { signIn, skipWithoutBrowser, test } from "./service";
import { button, chooseFile, copyFurnas, downloaded, field, fill, paste, tab } from "./steps";

skipWithoutBrowser();

/** Made up for hand calculation: it loses 1540 kW at 80 MW and 60 Mvar, and 934.6 kW at 0 MW and −50 Mvar. */
const NAMEPLATE = {
  "Rated power": 100,
  "Rated voltage": 10,
  "Rated power factor": "0,8",
  Frequency: 50,
  "Direct axis Xd": 1,
  "Quadrature axis Xq": 1,
  "Potier Xp": 0.2,
  Windage: 300,
  Bearings: 100,
  Core: 400,
  "Stator copper": 250,
  "Stray load": 150,
  "Rotor copper": 280,
  Brushes: 20,
  "Excitation system": 40,
};

test("an engineer creates a unit, imports a file, and reads the weighted efficiency beside the map", async ({
  page,
}) => {
  await page.getByRole("link", { name: "New unit" }).click();
  await expect(page.getByRole("heading", { name: "New unit" })).toBeVisible();
  await button(page, "New plant").click();
  await field(page.getByRole("dialog"), "Name").fill("Hill <b>station</b>");
  await page.getByLabel("Time zone").fill("Asia/Kolkata");
  await button(page, "Save plant").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await fill(page, { Name: "Unit 1", ...NAMEPLATE });
  await page.getByRole("combobox", { name: "Rotor" }).selectOption("Round");
  await button(page, "Create unit").click();
  await expect(page.getByText("There is no history yet")).toBeVisible();

  await chooseFile(
    page,
    "when;a;b\n2025-01-01 00:00;80000;60000\n2025-01-01 01:00;80000;60000\n2025-01-01 02:00;80000;60000\n2025-01-01 03:00;0;-50000\n",
  );
  await expect(page.getByText("No heading or tag names active power").first()).toBeVisible();
  await page.getByLabel("Active power column or tag", { exact: true }).selectOption("a");
  await page.getByLabel("Reactive power column").selectOption("b");
  await expect(page.getByText("reads as 80000 MW on a unit rated 100 MVA").first()).toBeVisible();
  await page.getByLabel("Active power unit", { exact: true }).selectOption("kW");
  await page.getByLabel("Reactive power unit").selectOption("kvar");
  await button(page, "Import 4 samples").click();
  await page.getByRole("link", { name: "See it on the map" }).click();

  // 240 / (3 · 81.54 + 0.9346), and 0.75 · 80 / 81.54
  await expect(page.getByRole("group", { name: "Weighted by energy" })).toContainText("97.74 %");
  await expect(page.getByRole("group", { name: "Weighted by time" })).toContainText("73.58 %");
  const map = page.getByRole("img", { name: /Generator efficiency at 10 kV\. Hill <b>station<\/b>, Unit 1/ });
  await expect(map.locator("[data-layer=hours] circle")).toHaveCount(2);
  await expect(map.locator("[data-layer=limit-labels]")).toContainText("Core-end");

  await map.press("ArrowLeft");
  await map.press("ArrowRight");
  await expect(page.getByRole("group", { name: "At the pointer" })).toContainText(
    /80 MW, 60 Mvar.*98\.11\s%.*1\s540 kW/,
  );

  await field(page, "Least power").fill("0.5");
  await button(page, "Analyse").click();
  await expect(page.getByRole("group", { name: "Weighted by time" })).toContainText("98.11 %");

  // An analysis that the address names keeps its figures; the unit's own page follows the new nameplate.
  const earlier = page.url();
  await tab(page, "Nameplate");
  await field(page, "Core").fill("860");
  await button(page, "Save as a new revision").click();
  await expect(page.getByRole("group", { name: "Weighted by time" })).toContainText("73.17 %");
  await page.goto(earlier);
  await expect(page.getByText("out of date: the nameplate has changed")).toBeVisible();
  await expect(map).toContainText("Rated: 98.11");
});

test("a refused nameplate names its field, and what was typed outlasts that and the session", async ({ page }) => {
  await page.goto("/new-unit?like=demo-furnas-6");
  await fill(page, { Name: "Second try", "Quadrature axis Xq": 0.9, Windage: "1,234" });
  await button(page, "Create unit").click();
  await expect(field(page, "Windage")).toHaveAccessibleDescription(/Type 1234 or 1\.234/);
  await field(page, "Windage").fill("1234");
  await button(page, "Create unit").click();
  await expect(field(page, "Quadrature axis Xq")).toHaveAccessibleDescription(/at most “Direct axis Xd”.*swapped/);

  await field(page, "Quadrature axis Xq").fill("0.6");
  await page.getByRole("link", { name: "Fleet" }).click();
  await button(page, "Stay").click();
  await page.context().clearCookies({ name: "HYDROETA_SESSION" });
  await button(page, "Create unit").click();
  await signIn(page.getByRole("dialog"));
  await button(page, "Create unit").click();
  await expect(page).toHaveURL(/units\/second-try$/);
});

test("tender points take a paste from a spreadsheet", async ({ page }) => {
  await page.goto("/units/demo-furnas-6/tender-points");
  await paste(
    page,
    field(page, "Active power, row 1"),
    "Weight\tActive power (MW)\tReactive power (Mvar)\r\n1\t154,6080\t50,817\r\n1\t0\t20\r\n",
  );
  await button(page, "Calculate").click();
  // Half of Bortoni's 98.41 %
  await expect(page.getByText("Weighted efficiency: 49.21 %")).toBeVisible();
  await page.reload();
  await button(page, "Calculate").click();
  await expect(page.getByText("Weighted efficiency: 49.21 %")).toBeVisible();
  await field(page, "Weight, row 2").fill("2");
  await expect(page.getByText("Weighted efficiency:")).toBeHidden();
});

test("history is exported and deleted by the plant's days", async ({ page }) => {
  await copyFurnas(page, "Days");
  await chooseFile(page, "time,MW\n2025-01-01 23:00,100\n2025-01-02 00:00,110\n");
  await button(page, "Import 2 samples").click();
  await expect(page.getByText("2 samples are stored")).toBeVisible();
  await page.goto("/units/days/history?lastDay=2025-01-01");
  const csv = await downloaded(page, page.getByRole("link", { name: "Export as CSV" }));
  expect(csv.toString()).toBe("time,activePowerMw,reactivePowerMvar,voltageKv\n2025-01-01T23:00:00Z,100.0,,\n");
  await page.goto("/units/days/history?firstDay=2025-01-01&lastDay=2025-01-01");
  await page.getByLabel("Last day").fill("2025-01-02");
  await expect(button(page, "Delete these days")).toBeHidden();
  await page.getByLabel("Last day").fill("2025-01-01");
  await button(page, "Delete these days").click();
  await button(page.getByRole("dialog"), "Delete these days").click();
  await expect(page.getByText("There is no sample in these days")).toBeVisible();

  await page.getByRole("link", { name: "Fleet" }).click();
  await page.getByRole("button", { name: /^Analyse \d/ }).click();
  await expect(page.getByRole("row", { name: /Days/ })).toContainText(/98\.\d\d.*98\.\d\d.*98\.\d\d/);
});

test("every view of the demo draws, and its downloads say that the history is simulated", async ({ page }) => {
  await page.getByRole("link", { name: "Furnas 6", exact: true }).click();
  await expect(page.getByRole("group", { name: "Weighted by energy" })).toContainText("97.93 %");
  const svg = await downloaded(page, page.getByRole("button", { name: /efficiency.* as SVG/ }));
  expect(svg.toString()).toMatch(/^<svg[^>]+xmlns=.*simulated history/);
  const png = await downloaded(page, page.getByRole("button", { name: /efficiency.* as PNG/ }));
  expect(png.readUInt32BE(16)).toBeGreaterThan(2400);

  await tab(page, "Losses");
  const csv = await downloaded(page, button(page, "Download Hours by month as CSV"));
  expect(csv.toString()).toMatch(/Period,4990,1698,2000,72,.*simulated history.*revision 1"\n$/);

  const views = {
    History: "Reactive power",
    "V curves": "V curves",
    "Power angle": "Power against",
    Saturation: "Open-circuit",
  };
  for (const [name, chart] of Object.entries(views)) {
    await tab(page, name);
    await expect(page.getByRole("img", { name: chart })).toBeVisible();
  }
  await tab(page, "Capability");
  await field(page, "Voltage").fill("14.25");
  await button(page, "Draw").click();
  // At no load the armature limit is 0.95 · 160 Mvar.
  await expect(page.getByRole("table", { name: "Reactive range at 14.25 kV" })).toContainText("−152.0");
  await tab(page, "Analyses");
  await expect(page.getByRole("table", { name: "Analyses" })).toContainText("Current");
});

test("signing out closes the pages, and signing in returns to the one asked for", async ({ page }) => {
  await button(page, "Sign out").click();
  await expect(page).toHaveURL(/sign-in$/);
  await page.goto("/units/nowhere/losses");
  await signIn(page);
  await expect(page.getByRole("alert")).toContainText('There is no unit "nowhere"');
});
