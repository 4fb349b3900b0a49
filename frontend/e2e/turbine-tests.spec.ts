import { expect } from "@playwright/test";
import { skipWithoutBrowser, test } from "./service";
import { button, field, fill, load, paste } from "./steps";

skipWithoutBrowser();

const choice = (page, name) => page.getByRole("combobox", { name, exact: true });

/** Six simulated loads of five minutes each, under 1000 kPa, of a turbine that peaks at 93 % at 40 m³/s. */
function loggerFile() {
  const rows = Array.from({ length: 1800 }, (_, second) => {
    const flow = 25 + 5 * Math.floor(second / 300);
    const kw = 1000 * flow * (0.93 - 0.0002 * (flow - 40) ** 2) - 500;
    return [second, (kw + 20 * Math.sin(second)).toFixed(1), flow, 11.5, 1.5, 10].join(",");
  });
  return ["timeS,Power (kW),flowM3S,inletBar,outletBar,Water (°C)", ...rows].join("\n");
}

test("a logger file becomes an efficiency curve", async ({ page }) => {
  await page.getByRole("link", { name: "Calculators" }).click();
  await page.getByRole("link", { name: "Logger file" }).click();
  await load(page, button(page, "Open a logger file"), "log.csv", loggerFile());
  await expect(field(page, "From, window 6")).toHaveValue("1500");

  await page.locator("line[aria-label='Start of window 2']").scrollIntoViewIfNeeded();
  const edge = await page.locator("line[aria-label='Start of window 2']").boundingBox();
  await page.mouse.move(edge.x + edge.width / 2, edge.y + 100);
  await page.mouse.down();
  await page.mouse.move(edge.x + 60, edge.y + 100, { steps: 4 });
  await page.mouse.up();
  await expect(field(page, "From, window 2")).not.toHaveValue("300");
  await expect(field(page, "To, window 1")).toHaveValue("300");

  for (const [column, reading] of [
    ["Power (kW)", "Electrical power"],
    ["flowM3S", "Discharge"],
    ["inletBar", "High pressure, absolute"],
    ["outletBar", "Low pressure, absolute"],
    ["Water (°C)", "Water temperature"],
  ]) {
    await choice(page, `${column} goes into`).selectOption(reading);
  }
  await button(page, "Make 6 points").click();
  await expect(field(page, "High pressure, absolute, row 1")).toHaveValue("1150");

  await fill(page, { Latitude: 30, Altitude: 400 });
  for (const section of ["High section", "Low section"]) {
    await field(page.getByRole("group", { name: section }), "Elevation").fill("400");
  }
  await paste(page, field(page, "Generator loss, row 1"), Array(6).fill(500).join("\n"));
  await button(page, "Calculate").click();
  await expect(page.getByRole("img", { name: /Efficiency curve/ })).toBeVisible();
  // The high section's water is 0.024 % denser than the mean.
  await expect(page.getByRole("table", { name: "Points" }).getByRole("row", { name: "Point 4" })).toContainText(
    "92.98",
  );
});

test("a discharge goes into a turbine test with its uncertainty and origin", async ({ page }) => {
  await page.goto("/calculators/pressure-time");
  await button(page, "Calculate").click();
  await expect(page.getByRole("img", { name: /Pressure trace/ })).toBeVisible();
  await button(page, "Use in a turbine test").click();
  await button(page, "Go to the test").click();
  const taken = page.getByRole("group", { name: "Discharge from a result" });
  await expect(field(taken, "Method")).toHaveValue("pressure-time");
  await expect(field(taken, "Discharge")).toHaveValue(/^(29\.9|30\.0)/);
  await expect(field(taken, "Uncertainty")).not.toHaveValue("");
  await expect(field(taken, "Caveat")).toHaveValue(/Simulated/);
});
