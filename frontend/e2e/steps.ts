import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const tab = (page, name) => page.getByRole("navigation", { name: "Unit" }).getByRole("link", { name }).click();
export const field = (scope, name) => scope.getByRole("textbox", { name, exact: true });

export async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) {
    await field(scope, label).fill(String(value));
  }
}

/** Pastes through the real clipboard. */
export async function paste(page, into, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await into.focus();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+V");
}

export async function downloaded(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await file.path());
}

/** A sister of Furnas 6 in the demo plant, without history. */
export async function copyFurnas(page, name) {
  await page.goto("/new-unit?like=demo-furnas-6");
  await field(page, "Name").fill(name);
  await button(page, "Create unit").click();
  await expect(page.getByRole("heading", { name, level: 1 })).toBeVisible();
}

export async function chooseFile(page, text) {
  await page.getByRole("link", { name: "Import history" }).click();
  await page
    .getByLabel("Drop a file")
    .setInputFiles({ name: "history.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
}

export async function load(page, control, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), control.click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/** Finishes the open invitation, and gives the invited person's page, on a tablet. */
export async function invited(page, browser, username) {
  await field(page.getByRole("dialog"), "User name").fill(username);
  await button(page, "Make the link").click();
  const link = await page.getByText(/\/invitation#/).textContent();
  await page.keyboard.press("Escape");
  const theirs = await browser.newPage({ viewport: { width: 768, height: 1024 }, hasTouch: true });
  await theirs.goto(link);
  await theirs.getByLabel(/^Password/).fill("a password of their own");
  await theirs.getByLabel("Repeat the password").fill("a password of their own");
  await button(theirs, "Set the password").tap();
  return theirs;
}
