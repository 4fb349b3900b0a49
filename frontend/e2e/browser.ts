import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

export function chromiumOnPath() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  return process.env.CHROMIUM ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Finds a Chromium, or has Playwright fetch one. With neither, CI fails; elsewhere the browser tests are skipped. */
export default function provideBrowser() {
  if (chromiumOnPath() || existsSync(chromium.executablePath())) {
    return;
  }
  if (spawnSync("npx playwright install chromium", { shell: true, stdio: "inherit" }).status !== 0) {
    const reason = "There is no Chromium, and none could be downloaded. Install it, or set CHROMIUM to its program.";
    if (process.env.CI) {
      throw new Error(reason);
    }
    console.warn(`\nTHE BROWSER TESTS ARE SKIPPED. ${reason}\n`);
    process.env.NO_BROWSER = reason;
  }
}
