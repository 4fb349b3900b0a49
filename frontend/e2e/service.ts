import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";

export const ACCOUNT = { username: "engineer", password: "a password for the tests" };

/** The built jar, on a port and a database of its own. */
async function startService() {
  const folder = mkdtempSync(join(tmpdir(), "hydroeta-e2e-"));
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  const settings = ["--server.port=0", "--hydroeta.demo=true", `--hydroeta.data-dir=${folder}`];
  // A database that the environment names must not be touched.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(SPRING|SERVER)_/.test(name)));
  // A short-lived service gains nothing from the optimising compiler, which would take a core from the browser.
  const service = spawn(
    java,
    ["-XX:TieredStopAtLevel=1", "-jar", "../backend/server/target/hydroeta.jar", ...settings],
    { env },
  );
  const ended = once(service, "exit");
  let printed = "";
  const link = await new Promise<string>((resolve, reject) => {
    for (const stream of [service.stdout, service.stderr]) {
      stream.on("data", (text) => {
        printed += text;
        const found = /(http\S+first-account#\S+)\s/.exec(printed);
        if (found) {
          resolve(found[1]);
        }
      });
    }
    ended.then(() => reject(new Error(`The service ended:\n${printed}`)), reject);
  });
  const stop = async () => {
    service.kill();
    await ended;
    rmSync(folder, { recursive: true, force: true });
  };
  return { link, stop };
}

export async function signIn(page) {
  await page.getByLabel("User name").fill(ACCOUNT.username);
  await page.getByLabel("Password").fill(ACCOUNT.password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

/** Each test starts signed in, on the Fleet page. It fails if a page throws, or asks another host for anything. */
export const test = base.extend({
  address: [
    async ({ browser }, use) => {
      const { link, stop } = await startService();
      try {
        const page = await browser.newPage();
        await page.goto(link);
        await page.getByLabel("User name").fill(ACCOUNT.username);
        await page.getByLabel(/^Password/).fill(ACCOUNT.password);
        await page.getByLabel("Repeat the password").fill(ACCOUNT.password);
        await page.getByRole("button", { name: "Create account" }).click();
        await expect(page.getByRole("heading", { name: "Fleet" })).toBeVisible();
        await page.close();
        await use(new URL(link).origin);
      } finally {
        await stop();
      }
    },
    { scope: "worker", timeout: 180_000 },
  ],
  baseURL: ({ address }, use) => use(address),
  page: async ({ page, address }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => /Content Security Policy/i.test(line.text()) && faults.push(line.text()));
    page.on("request", (request) => new URL(request.url()).origin !== address && faults.push(request.url()));
    await page.goto("/");
    await signIn(page);
    await expect(page.getByRole("heading", { name: "Fleet" })).toBeVisible();
    await use(page);
    expect(faults).toEqual([]);
  },
});

export function skipWithoutBrowser() {
  test.skip(Boolean(process.env.NO_BROWSER), process.env.NO_BROWSER);
}
