import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { skipWithoutBrowser, test } from "./service";
import { button } from "./steps";

skipWithoutBrowser();

const PAGES = [
  "/",
  "/sign-in",
  "/account",
  "/new-unit",
  "/units/demo-sister/import",
  "/plants/demo",
  "/campaigns",
  "/new-campaign",
  "/calculators",
  "/logger",
];
const WITH_TABS = ["/units/demo-sister", "/campaigns/demo-penalty", "/admin"];

test("no page has a serious accessibility fault, or is wider than a tablet", async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 768, height: 1024 });
  const faults = [];
  async function check(address, first = async () => {}) {
    await page.goto(address);
    await expect(page.getByRole("heading", { level: 1 }).first()).toBeVisible();
    await first();
    await expect(page.getByText(/^(Loading|Analysing|Taking the history)/)).toHaveCount(0);
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    for (const { id, nodes } of violations.filter(({ impact }) => impact === "serious" || impact === "critical")) {
      faults.push(`${address}: ${id} at ${nodes[0].html.slice(0, 150)}`);
    }
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) {
      faults.push(`${address}: too wide`);
    }
  }
  for (const address of PAGES) {
    await check(address);
  }
  for (const first of WITH_TABS) {
    await page.goto(first);
    await expect(page.locator("nav.tabs")).toBeVisible();
    for (const address of await page.locator("nav.tabs a").evaluateAll((all) => all.map((link) => link.pathname))) {
      await check(address);
    }
  }
  await check("/calculators/retardation", async () => {
    await button(page, "Calculate").click();
    await expect(page.getByRole("region", { name: "Result" })).toBeVisible();
  });
  expect(faults).toEqual([]);
});
