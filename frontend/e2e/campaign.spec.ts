import { expect } from "@playwright/test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { skipWithoutBrowser, test } from "./service";
import { button, downloaded, field, fill, invited, load, paste } from "./steps";

skipWithoutBrowser();

const open = (page, name) => page.getByRole("navigation", { name: "Campaign" }).getByRole("link", { name }).click();
const choose = (page, name, option) => page.getByRole("combobox", { name, exact: true }).selectOption(option);

/** Types numbers into a workbook, as { sheet's number: { cell: value } }. */
function filled(workbook, sheets) {
  const files = unzipSync(workbook);
  for (const [sheet, cells] of Object.entries(sheets)) {
    const name = `xl/worksheets/sheet${sheet}.xml`;
    let xml = strFromU8(files[name]);
    for (const [cell, value] of Object.entries(cells)) {
      const row = cell.replace(/\D/g, "");
      const typed = `<c r="${cell}"><v>${value}</v></c>`;
      const empty = new RegExp(`<c r="${cell}"[^>]*?(/>|></c>)`);
      if (!xml.includes(`<row r="${row}"`)) {
        xml = xml.replace("</sheetData>", `<row r="${row}"></row></sheetData>`);
      }
      xml = empty.test(xml)
        ? xml.replace(empty, typed)
        : xml.replace(new RegExp(`(<row r="${row}".*?)</row>`), `$1${typed}</row>`);
    }
    files[name] = strToU8(xml);
  }
  return zipSync(files);
}

/** Three simulated loads under 1000 kPa, at 92, 93 and 92 %. */
function readings(firstDischarge) {
  const points = [
    [firstDischarge, 27.1],
    [40, 36.7],
    [50, 45.5],
  ].flatMap(([discharge, mw], i) =>
    Object.entries({ A: 1150, B: 150, G: 10, H: discharge, I: mw, J: 500 }).map(([column, value]) => [
      column + (5 + i),
      value,
    ]),
  );
  return { 4: { B6: 30, B7: 400, B11: 400, B13: 400 }, 8: Object.fromEntries(points) };
}

test("an engineer sets up a campaign, its contractor mends a bad run on a tablet, and the report is issued", async ({
  page,
  browser,
}) => {
  await page.getByRole("link", { name: "Campaigns", exact: true }).click();
  await page.getByRole("link", { name: "New campaign" }).click();
  await field(page, "Title").fill("Acceptance <i>6</i>");
  await choose(page, "Unit", "demo-furnas-6");
  await choose(page, "Reason", "Commissioning");
  await button(page, "Create campaign").click();
  const missing = page.getByRole("table", { name: "Still missing for a verdict" });
  await expect(missing).toContainText("The contract has no guarantee");

  await open(page, "Contract");
  await button(page, "Add a guarantee").click();
  await choose(page, "Efficiency of", "Turbine");
  await choose(page, "Tolerance", "None");
  const guarantee = page.getByRole("group", { name: "Guarantee 1" });
  await fill(guarantee, { "Specified head": 102, "Penalty for 0.1 point": 1000 });
  await paste(page, field(guarantee, "Power, row 1"), "37.2\t93.5\t1");
  await button(page, "Save").click();
  await expect(page.getByText("Saved as revision 2")).toBeVisible();
  await open(page, "Verdict");
  await expect(missing).toContainText("No test covers it");

  await button(page, "Invite a contractor").click();
  const tablet = await invited(page, browser, "crew");
  await expect(tablet.getByRole("table", { name: "All campaigns" }).getByRole("link")).toHaveCount(1);
  await tablet.getByRole("link", { name: "Acceptance" }).tap();
  await open(tablet, "Contract");
  await expect(field(tablet, "Specified head")).toBeDisabled();
  await open(tablet, "Tests");
  const empty = await downloaded(tablet, tablet.getByRole("link", { name: "Download the workbook" }));
  await load(tablet, button(tablet, "Upload the workbook"), "site.xlsx", filled(empty, readings(3)));
  await expect(tablet.getByRole("alert")).toContainText(/Points", row 5: The efficiency comes out as 9\d\d/);
  await load(tablet, button(tablet, "Upload the workbook"), "site.xlsx", filled(empty, readings(30)));
  await expect(tablet.getByText("Saved: turbine-efficiency")).toBeVisible();
  await page.reload();
  await open(page, "Tests");

  await open(page, "Verdict");
  await button(page, "Evaluate").click();
  // The high section's water is 0.024 % denser than the mean.
  await expect(page.getByRole("row", { name: /^Turbine, weighted efficiency \(%\)/ })).toContainText(
    /93\.50092\.978.*Penalty/,
  );
  await button(page, "Issue the report").click();
  await button(page, "Issue").click();
  await expect(page.getByText("Report, issue 1")).toBeVisible();
  const pdf = await downloaded(page, page.getByRole("link", { name: "PDF" }));

  await open(page, "Reports");
  await load(page, button(page, "Check a PDF"), "report.pdf", pdf);
  await expect(page.getByText("This is issue 1, unchanged")).toBeVisible();
  await page.goto(await page.getByRole("link", { name: "Page" }).getAttribute("href"));
  await expect(page.getByRole("heading", { name: "Acceptance <i>6</i>" })).toBeVisible();
});

test("the demo has a campaign that is met, one with a penalty, and one of pumped storage", async ({ page }) => {
  await page.goto("/campaigns");
  await expect(page.getByRole("row", { name: "guarantees met" })).toContainText(/Simulated data.*Met0\.00/);
  await expect(page.getByRole("row", { name: "new runner" })).toContainText("Penalty");
  await page.getByRole("link", { name: "pumped-storage" }).click();
  await expect(page.getByRole("row", { name: /^Cycle efficiency \(%\)/ })).toContainText("Met within tolerance");

  await open(page, "Tests");
  await page.getByRole("link", { name: "cycle" }).click();
  await field(page.getByRole("group", { name: "Generating" }), "Meter at the end").fill("900");
  await button(page, "Calculate and save").click();
  await expect(page.getByText("Stored as revision 2")).toBeVisible();
  await open(page, "Verdict");
  await expect(page.getByRole("note")).toContainText("out of date");
});
