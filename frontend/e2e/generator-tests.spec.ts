import { expect } from "@playwright/test";
import { skipWithoutBrowser, test } from "./service";
import { button, copyFurnas, downloaded, field, fill, load, paste, tab } from "./steps";

skipWithoutBrowser();

const group = (scope, name) => scope.getByRole("group", { name });
const figure = (page, label) => page.getByRole("table", { name: "Figures" }).getByRole("row", { name: label });

/** Bortoni's tables 6.5 to 6.16, as they would be copied from a spreadsheet. */
const FURNAS_RUNS = [
  {
    kind: "Unexcited",
    circuits:
      "Air coolers\tWater\t0.018209\t25.861\t34.885\tMachine\nThrust bearing\tWater\t0.032103\t24.122\t26.667\tBearing",
    surfaces: [18.738, 4.154, 3.9],
    losses: { "Generator's share, row 2": 45.9 },
  },
  {
    kind: "Open circuit",
    circuits: "Air coolers\tWater\t0,036686\t25,861\t34,957",
    surfaces: [24.021, 9.755, 10.82],
    losses: { "Or, rotor copper loss": 182.58 },
  },
  {
    kind: "Short circuit",
    circuits: "Outlet (°C)\tInlet (°C)\tFlow (m³/s)\n33.363\t25.451\t0.041902",
    surfaces: [23.754, 8.848, 10.456],
    losses: { "Or, rotor copper loss": 85.94, "Or, stator copper loss": 355.93 },
  },
];

test("a crew pastes the Furnas runs, adopts the losses, and sees the map change", async ({ page }) => {
  await copyFurnas(page, "Tested");
  const map = page.getByRole("img", { name: /Generator efficiency/ });
  await expect(map).toContainText("Rated: 98.40");
  const contours = await map.locator("[data-layer=contours]").innerHTML();

  await page.getByRole("link", { name: "Calculators" }).click();
  await page.getByRole("link", { name: "Calorimetric test", exact: true }).click();
  await button(page, "Clear the form").click();
  for (const [i, { kind, circuits, surfaces, losses }] of FURNAS_RUNS.entries()) {
    if (i === 2) {
      await button(page, "Calculate").click();
      await expect(page.getByRole("alert")).toContainText("There is no short circuit run");
    }
    await button(page, "Add a run").click();
    const run = group(page, `Run ${i + 1}`);
    await run.getByRole("combobox", { name: "Kind of run" }).selectOption(kind);
    await paste(page, field(group(run, "Cooling circuits"), "Name, row 1"), circuits);
    await paste(page, field(run, "Or, known heat, row 1"), surfaces.map((kw) => kw.toFixed(4)).join("\n"));
    await fill(run, losses);
  }
  await page.getByRole("combobox", { name: "Readings, row 1" }).selectOption("runs.circuits[Thrust bearing].flowM3s");
  await field(page, "Or, of the reading, row 1").fill("2");
  await button(page, "Calculate").click();

  // Published: 710.47, 156.17, 540.38 and 269.96 kW, with another table for water.
  await expect(figure(page, "windage")).toContainText(/710\.\d/);
  await expect(figure(page, "bearings")).toContainText(/156\.\d3\.1kW/);
  await expect(figure(page, "core")).toContainText(/540\.\d/);
  await expect(page.getByRole("row", { name: "number of voltages" })).toContainText(/Failed.*CEA 8\.1\.8\.2\.2/);

  await button(page, "Use these losses").click();
  await page.getByRole("combobox", { name: "Unit" }).selectOption("tested");
  await field(page, "Test report").fill("Report 7");
  await button(page, "Save as a new revision").click();
  await page.getByRole("link", { name: "See the map" }).click();

  // 41 kW more stray loss at rated current, and 3 kW less windage, of 154 500 kW.
  await expect(map).toContainText("Rated: 98.38");
  expect(await map.locator("[data-layer=contours]").innerHTML()).not.toBe(contours);
  await tab(page, "Nameplate");
  await expect(field(page, "Note, row 1")).toHaveValue(/Calorimetric test; Report 7/);
});

test("a refused test names the cell, and keeps what was typed", async ({ page }) => {
  await page.goto("/calculators/calorimetric");
  const outlet = field(group(page, "Run 2"), "Outlet, row 1");
  await outlet.fill("20");
  await button(page, "Calculate").click();
  await expect(outlet).toHaveAccessibleDescription(/no warmer than the inlet.*swapped/);
  await page.reload();
  await expect(outlet).toHaveValue("20");
});

test("a test goes into a workbook and comes back", async ({ page }) => {
  await page.goto("/calculators/retardation");
  const workbook = await downloaded(page, button(page, "Save as a workbook"));
  await button(page, "Clear the form").click();
  await load(page, button(page, "Open a workbook"), "test.xlsx", workbook);
  await expect(page.getByRole("note")).toContainText("simulated");
  await button(page, "Calculate").click();
  // Zlatanovici's 202 263 kg·m², to the noise of the simulated traces.
  await expect(figure(page, "Moment of inertia")).toContainText(/202\s[23]\d\d/);
  await expect(page.getByRole("img", { name: /: residuals/ })).toHaveCount(3);
});

test("a file's columns are matched in a dialog, and converted", async ({ page }) => {
  await page.goto("/calculators/loss-summation");
  const file = "Unit 1\nP [kW];Ia;If;Remark\n14210,0;1328,8;950,2;warm\n";
  await load(page, button(page, "Load Load points from a file"), "points.csv", file);
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Remark").selectOption("Leave out");
  await expect(dialog).toContainText("multiplied by 0.001");
  await button(dialog, "Use 1 row").click();
  await expect(field(page, "Active power, row 1")).toHaveValue("14.21");
  await field(page, "Exciter loss, row 1").fill("12.45");
  await button(page, "Calculate").click();
  await expect(page.getByRole("region", { name: "Result" }).getByRole("table", { name: "Load points" })).toContainText(
    "98.068",
  );
});

test("a camera's export is shown as a thermogram", async ({ page }) => {
  await page.goto("/calculators/surface-heat");
  await load(
    page,
    button(page, "Load Temperatures from a file"),
    "wall.csv",
    "File:;wall.jpg\nFrame 1;42,0;42,0;42,0\n;42,0;42,0;42,0\n",
  );
  await expect(page.getByText("3 × 2 pixels")).toBeVisible();
  await page.getByRole("combobox", { name: "Coefficient from, row 3" }).selectOption("IEC_NATURAL");
  await button(page, "Calculate").click();
  // 15 W/m²K, 10 K, and 12·tan 12° × 12·tan 9° m²
  await expect(page.getByRole("img", { name: /Thermogram of Wall.*4\.85 m², 0\.727 kW/ })).toBeVisible();
});

test("every calculator's worked example gives a result", async ({ page }) => {
  await page.goto("/calculators");
  test.slow();
  const links = page.locator("main a[href^='/calculators/']");
  await expect(links.first()).toBeVisible();
  for (const address of await links.evaluateAll((all) => all.map((link) => link.pathname))) {
    await page.goto(address);
    await button(page, "Calculate").click();
    await expect(page.getByRole("region", { name: "Result" }).getByRole("table").first()).toBeVisible();
  }
});

test("a history gives tender points, and ranks a bid", async ({ page }) => {
  await page.goto("/units/demo-furnas-6/tender-points");
  await expect(page.getByRole("row", { name: "By energy" })).toContainText(/97\.9\d\d97\.929/);
  await button(page, "Put them into the table above").click();
  await button(page, "Calculate").click();
  await expect(page.getByText(/Weighted efficiency: 73\.3\d/)).toBeVisible();

  await tab(page, "Compare");
  await button(group(page, "Design 2"), "Edit the nameplate").click();
  await field(page, "Windage").fill("613.78");
  await button(page, "Compare").click();
  // 100 kW over 6688 running hours, of the 8688 h that the history covers.
  await expect(page.getByRole("row", { name: "Alternative" })).toContainText("−674");
  await expect(page.getByRole("img", { name: /Alternative against Furnas 6.*simulated history/ })).toBeVisible();
});
