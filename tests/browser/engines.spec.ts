// The main journeys, in each of the three engines.

import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { By, Key, type WebDriver } from "selenium-webdriver";
import { ENGINES, start } from "./drivers.ts";
import { linkTo } from "./fixtures.ts";
import { type Site, serve } from "./server.ts";

const nested = (wrap: (inner: string) => string, depth: number): string =>
  depth === 0 ? "x" : wrap(nested(wrap, depth - 1));

/** As deep as the limits allow, in each way that maths can nest. */
const DEEPEST = [
  `${nested((inner) => `(${inner} + 1)`, 98)} = 100`,
  `simplify ${nested((inner) => `sqrt(${inner})`, 98)}`,
  `simplify ${nested((inner) => `1/(1 + ${inner})`, 48)}`,
  `differentiate ${nested((inner) => `sin(${inner})`, 98)}`,
  `simplify ${nested((inner) => `\\frac{1}{2 + ${inner}}`, 48)}`,
  `simplify ${nested((inner) => `x^${inner}`, 98)}`,
  `simplify ${nested((inner) => `-${inner}`, 98)}`,
];

for (const [name, engine] of Object.entries(ENGINES)) {
  test.describe(name, () => {
    test.skip(name === "WebKit" && process.platform !== "linux", "WebKitGTK's driver runs only on Linux.");
    let driver: WebDriver;
    let stop: () => Promise<unknown>;
    let site: Site;
    test.beforeAll(async () => {
      ({ driver, stop } = await start(engine));
    });
    test.afterAll(() => stop());
    // Each test has a port of its own, and so storage of its own.
    test.beforeEach(async () => {
      site = await serve();
    });
    test.afterEach(async () => {
      const picture = `${process.env.SCREENSHOTS}/${name} ${test.info().title}.png`;
      if (process.env.SCREENSHOTS) writeFileSync(picture, await driver.takeScreenshot(), "base64");
      site.close();
    });

    const find = (selector: string) => driver.findElement(By.css(selector));
    const all = (selector: string, attribute = "") =>
      driver.executeScript<string[]>(
        "return [...document.querySelectorAll(arguments[0])].map((it) => it.getAttribute(arguments[1]) ?? it.textContent)",
        selector,
        attribute,
      );
    const shows = (selector: string, text: string) =>
      expect.poll(async () => (await all(selector)).join()).toContain(text);
    const answers = (...texts: string[]) => expect.poll(() => all(".result", "data-text")).toEqual(texts);
    const press = async (words: string) => {
      const path = `//*[self::button or self::a][starts-with(normalize-space(), "${words}")]`;
      await driver.findElement(By.xpath(path)).click();
    };
    const visit = async (address = "./") => {
      await driver.get("about:blank");
      await driver.get(new URL(address, site.url).href);
      await find("footer");
    };

    test("a problem is typed, solved, explained, drawn and remembered", async () => {
      await visit();
      await find("#problem").sendKeys("x^2 - 2x = 8", Key.ENTER);
      await answers("x = -2 or x = 4");
      await find("svg.graph");
      await press("Why?");
      await shows(".rule", "Example");
      await find(".exact math");
      await press("History");
      await shows(".visits", "x^2 - 2x = 8");
      await driver.navigate().refresh();
      await find(".visits a").click();
      await answers("x = -2 or x = 4");
    });

    test("the college packs arrive, and the working is set out as in a book", async () => {
      await visit(linkTo("Find the determinant of [[1, 2], [3, 4]]"));
      await answers("-2");
      await visit(linkTo("integrate x e^x dx from 0 to 1"));
      await answers("1");
      await press("Exercise book");
      await find(".book .entry .right .katex");
    });

    test("lines are marked, and a hint is given", async () => {
      await visit("./#/check?v=1&q=2(x%2B3)%3D10");
      await find("#line-0").sendKeys("2x + 3 = 10", Key.ENTER);
      await shows(".verdict", "Not right");
      await press("Give me a hint");
      await find(".next-hint");
    });

    test("a skill is practised", async () => {
      await visit("./#/practice");
      await find(".topics button").click();
      await find("#line-0");
      expect(await find("#given").getAttribute("value")).toMatch(/\d/);
    });

    test("a worksheet is written and shared", async () => {
      await visit("./#/sheet?v=1&show=working");
      await find("textarea").sendKeys("1/2 + 1/3", Key.ENTER, "3x = 12");
      await answers("5/6", "x = 4");
      await press("Share");
      await press("QR code");
      await find("img.qr");
      await visit((await find("input[readonly]").getAttribute("value")) ?? "");
      await expect.poll(() => all(".exercise")).toHaveLength(2);
    });

    test("the visual editor takes keys", async () => {
      await visit();
      await press("Visual editor");
      await find("math-field:focus-within");
      await driver.actions().sendKeys("2x=10").perform();
      await answers("x = 5");
    });

    test("a picture is read", async () => {
      await visit();
      await driver.executeScript("document.querySelector('input[accept^=image]').hidden = false");
      await find("input[accept^=image]").sendKeys(resolve("crates/reader/tests/pictures/instruction.png"));
      await expect.poll(() => find("dialog textarea").getAttribute("value")).toBe("Solve for x: 3x + 4 = 19");
    });

    test("it works with the server gone", async () => {
      await visit();
      await expect
        .poll(() => driver.executeScript("return navigator.serviceWorker.controller !== null"), { timeout: 120_000 })
        .toBe(true);
      site.close();
      await visit(linkTo("integrate 2x dx"));
      await answers("x^2 + C");
    });

    test("the deepest problems are answered or declined, and do not stop the solver", async () => {
      for (const problem of DEEPEST) {
        await visit(linkTo(problem));
        await find('.outcome[aria-busy="false"]');
        const complaints = await all("main [role=alert], .error");
        const allowed = name === "WebKit" ? /nested too deeply for this browser/ : /^$/;
        expect(
          complaints.filter((own) => !allowed.test(own)),
          problem.slice(0, 30),
        ).toEqual([]);
        expect(await all(".answer")).toHaveLength(1 - complaints.length);
      }
      await visit(linkTo(`${nested((inner) => `(${inner} + 1)`, 20)} = 22`));
      await answers("x = 2");
    });
  });
}
