import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { shell } from "../test/support/packed.js";
import { ROOT } from "../test/support/workspace.js";
import { launchChromium, serve } from "./harness.js";

let browser, server, page;
let faults: string[] = [];

beforeAll(async () => {
  // Vitest's NODE_ENV would make a development build.
  shell(ROOT, "env", "NODE_ENV=production", "node_modules/.bin/tsx", "docs/.vitepress/site.ts", "build");
  [browser, server] = await Promise.all([launchChromium(), serve(join(ROOT, "docs/.vitepress/dist"))]);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});
afterEach(async () => {
  await page.context().close();
  expect(faults, "errors, and requests to other hosts").toEqual([]);
});

async function open(path: string, options = {}) {
  faults = [];
  const context = await browser.newContext({ viewport: { width: 1200, height: 900 }, ...options });
  await context.route(
    (url) => url.origin !== server.origin,
    (route) => (faults.push(route.request().url()), route.abort()),
  );
  page = await context.newPage();
  page.on("pageerror", (error) => faults.push(error.message));
  await page.goto(server.origin + path);
}

const painted = () => page.waitForSelector('#colours[aria-busy="false"]', { state: "attached" });
const text = (selector: string) => expect.poll(() => page.textContent(selector));
const address = () => expect.poll(() => Object.fromEntries(new URL(page.url()).searchParams));

/** Which of red, green and blue is strongest at a fraction of the picture's width and height. */
function strongest(x: number, y: number) {
  return page.$eval(
    "#colours",
    (canvas, [x, y]) => {
      const channels = [
        ...canvas
          .getContext("2d")
          .getImageData(x * canvas.width, y * canvas.height, 1, 1)
          .data.subarray(0, 3),
      ];
      return ["red", "green", "blue"][channels.indexOf(Math.max(...channels))];
    },
    [x, y],
  );
}

async function draw(expression: string) {
  await page.fill("#expression", expression);
  await page.keyboard.press("Enter");
}

test("the manual has typeset formulas and an API reference", async () => {
  await open("/gamma.html");
  expect(await page.locator("mjx-container svg").count()).toBeGreaterThan(3);
  await page.goto(`${server.origin}/api/gamma.html`);
  expect(await page.textContent("main")).toContain("function digamma(z");
});

describe("the explorer", () => {
  test("colours what is typed, in workers", async () => {
    await open("/explorer.html");
    await painted();
    await draw("1/z");
    await painted();
    expect([await strongest(0.9, 0.5), await strongest(0.5, 0.1), await strongest(0.5, 0.9)]).toEqual([
      "red",
      "blue",
      "green",
    ]);
    expect(page.workers().length).toBeGreaterThan(0);
  });

  test("pans, zooms and reads with the pointer", async () => {
    await open("/explorer.html?f=2*z&span=8");
    await painted();
    const { x, y, width, height } = await page.locator("#plane").boundingBox();
    await page.mouse.move(x + 0.75 * width, y + height / 2);
    await text("#reading").toMatch(/^z = 2 [-+] 0(\.0\d*)?i\nf = 4/);
    await page.mouse.down();
    await page.mouse.move(x + 0.5 * width, y + height / 2, { steps: 5 });
    await page.mouse.up();
    await page.mouse.wheel(0, 120);
    await address().toSatisfy(({ re, span }) => Math.abs(re - 2) < 0.02 && span === "12");
  });

  test("works by keyboard alone, and gives 100 digits", async () => {
    await open("/explorer.html?f=gamma(z)&re=-0.5&span=10");
    await painted();
    await page.focus("#expression");
    for (const key of ["Tab", "Tab", "ArrowRight", "Enter", "Tab", "Tab", "Tab", "Tab", "Enter"])
      await page.keyboard.press(key);
    // √π, from mpmath.
    await text("#digits").toBe(
      "z = 0.5 + 0i\nf = 1.772453850905516027298167483341145182797549456122387128213807789852911284591032181374950656738544665",
    );
  });

  test("restores a shared view", async () => {
    await open("/explorer.html");
    await painted();
    await draw("z + 1");
    await page.click("#zoom-out");
    await address().toEqual({ f: "z + 1", re: "0", im: "0", span: "15" });
    await page.reload();
    await painted();
    expect([await page.inputValue("#expression"), await strongest(0.45, 0.5)]).toEqual(["z + 1", "red"]);
  });

  test("leaves slow work behind when the expression changes", async () => {
    await open(`/explorer.html?f=${encodeURIComponent("hypU(300 + 200i*z, -500*z, 900*z)")}`);
    await page.waitForSelector('#colours[aria-busy="true"]', { state: "attached" });
    await draw("-i");
    await painted();
    expect(await strongest(0.5, 0.5)).toBe("blue");
  });

  test("keeps typed text as text", async () => {
    await open(`/explorer.html?f=${encodeURIComponent('z "<img src=x onerror=alert(1)>"')}`);
    await text("#problem").toContain("<img src=x onerror=alert(1)>");
    expect(await page.locator(".explorer img").count()).toBe(0);
  });

  test("fits a narrow screen", async () => {
    await open("/explorer.html", { viewport: { width: 340, height: 700 }, hasTouch: true });
    await painted();
    await page.tap("text=100 digits");
    await text("#digits").toContain("f = 0.498015668118356");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(340);
  });
});
