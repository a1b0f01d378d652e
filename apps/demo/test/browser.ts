import { accessSync, constants, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { preview } from "vite";

export const APP = fileURLToPath(new URL("..", import.meta.url));

/** $CHROMIUM, as a path or a command; or else the first Chromium or Chrome on the PATH. */
export function findChromium() {
  const { CHROMIUM, PATH = "" } = process.env;
  const names = CHROMIUM ? [CHROMIUM] : ["chromium", "chromium-browser", "google-chrome"];
  const paths = names.flatMap((name) =>
    /[\\/]/.test(name) ? [name] : PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  return paths.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Serves the built page on localhost from a subfolder, as a host may, and starts the browser. */
export async function startSite(executablePath) {
  if (!existsSync(join(APP, "dist/index.html"))) throw new Error("the demo is not built; run npm run build");
  const server = await preview({
    root: APP,
    base: "/some/folder/",
    logLevel: "silent",
    preview: { host: "127.0.0.1", port: 0 },
  });
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const url = `http://127.0.0.1:${server.httpServer.address().port}/some/folder/`;

  /** A new visitor. `faults` gathers console errors, uncaught errors and requests that leave the site. */
  async function visit(address = url, options = {}) {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    const [faults, requests] = [[], []];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("request", (request) => {
      if (request.url().startsWith(url)) requests.push(request.url().slice(url.length));
      else if (!/^(data|blob):/.test(request.url())) faults.push(`outside request: ${request.url()}`);
    });
    const page = await context.newPage();
    await page.goto(address);
    await settled(page);
    return { page, faults, requests, close: () => context.close() };
  }

  return { url, visit, stop: () => Promise.all([browser.close(), server.close()]) };
}

/** Waits until the page is drawn and has had no work in hand for a few frames. */
export async function settled(page) {
  await page.evaluate(async () => {
    for (let quiet = 0; quiet < 5; ) {
      await new Promise(requestAnimationFrame);
      quiet = document.querySelector("main") && !document.querySelector('[aria-busy="true"]') ? quiet + 1 : 0;
    }
  });
}
