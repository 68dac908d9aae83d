// The page in Spanish, and the choice of language.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { builtFile } from "../../scripts/release.js";
import { button, copied, expect, link, linkTo, PHONE, printed, problemBox, replied, test, visit } from "./fixtures.ts";

/** Common in Longhand's English, and no part of Spanish or of maths. */
const ENGLISH =
  /(?<!\p{L})(the|of|and|or|is|are|to|by|for|from|with|this|that|it|its|you|your|each|both|not|find|solve|simplify|step|answer|line|equations?|fractions?|numbers?)(?!\p{L})/iu;

const box = (page: Page) => page.getByRole("textbox", { name: "Problema", exact: true });
const result = (page: Page) => page.getByRole("region", { name: "Respuesta" }).locator(".result");
const menus = (page: Page) => page.locator("footer").getByRole("combobox");
const languageSwitch = (page: Page) => menus(page).first();
const sheetText = (page: Page) => page.getByLabel("Problemas, uno por línea");
const expectLanguage = (page: Page, tag: string) => expect(page.locator("html")).toHaveAttribute("lang", tag);

/** All that is shown or spoken, apart from the maths. */
const wordsOf = (page: Page) =>
  page.evaluate(() => {
    const all = [...document.querySelectorAll("body *:not(.katex *, .language option)")].filter((own) =>
      own.checkVisibility(),
    );
    const texts = all.flatMap((own) => [
      ...[...own.childNodes].filter((node) => node instanceof Text).map((node) => node.data),
      ...["aria-label", "placeholder", "title", "alt"].map((name) => own.getAttribute(name) ?? ""),
      own instanceof HTMLTextAreaElement ? own.value : "",
    ]);
    return [document.title, ...texts].map((text) => text.trim());
  });

/** Maths and tables may scroll by themselves. */
const cutOff = (page: Page) =>
  page.evaluate(() => {
    const all = document.querySelectorAll("body *:not(.scrolls, .scrolls *, .marks-grid, .marks-grid *, svg *)");
    const isCut = (own: Element) => {
      const { left, right, width } = own.getBoundingClientRect();
      const spills = own.matches("button, a, h1, h2, nav") && own.scrollWidth > own.clientWidth + 1;
      return width > 1 && !own.closest(".unseen, .katex-mathml") && (left < -1 || right > innerWidth + 1 || spills);
    };
    return [...all].filter(isCut).map((own) => own.outerHTML.slice(0, 120));
  });

async function expectSpanish(page: Page, name: string) {
  const entries: string[][] = JSON.parse(
    readFileSync(builtFile(process.env.SITE ?? "dist", "languages/es/page.json"), "utf8"),
  );
  const spanish = new Set(entries.map(([, own]) => own));
  const english = new Set(entries.map(([key]) => key).filter((key) => !spanish.has(key)));
  if (process.env.SCREENSHOTS) {
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/es-${name}.png`, fullPage: true });
  }
  const left = (await wordsOf(page)).filter((text) => english.has(text) || ENGLISH.test(text));
  expect.soft(left, `English in ${name}`).toEqual([]);
  expect.soft(await cutOff(page), `cut off in ${name}`).toEqual([]);
}

test.describe("in a Spanish browser, on a phone", () => {
  test.use({ locale: "es-ES", viewport: PHONE });

  test("a problem is solved and explained", async ({ page }) => {
    await visit(page);
    await expectLanguage(page, "es-ES");
    await expect(languageSwitch(page)).toHaveValue("es-ES");
    await expectSpanish(page, "home");
    await box(page).fill("Resuelve x^2 - 2x = 8");
    await expect(result(page)).toHaveAttribute("data-text", /x = -2.*x = 4|x = 4.*x = -2/);
    await replied(page);
    await button(page, "¿Por qué?").first().click();
    await expect(page.locator(".rule")).toContainText("Ejemplo");
    await expect(page.getByRole("img", { name: "Gráfica" })).toBeVisible();
    await button(page, "Herramientas").click();
    for (const panel of ["Opciones", "Compartir", "Exportar", "Cómo se ha leído"]) {
      await button(page, panel).click();
      await expect(page.locator(".panel").first()).toBeVisible();
      await expectSpanish(page, panel);
    }
    await link(page, "Reglas").click();
    await page.getByLabel("Buscar").fill("raiz");
    await expect(page.locator(".rule").first()).toContainText(/raíz|raíces|radical/i);
    await expectSpanish(page, "rules");
    await link(page, "Historial").click();
    await expect(page.getByRole("list", { name: "Historial" }).getByRole("link")).toHaveCount(1);
    await expectSpanish(page, "history");
  });

  test("the decimal mark and the names of functions can be set", async ({ page }) => {
    const menu = (name: string) => page.locator("footer label", { hasText: name }).getByRole("combobox");
    const question = page.locator(".question");
    await visit(page);
    await expect(menu("Separador decimal")).toHaveValue("");
    await box(page).fill("Deriva tan(x) + sin(x) + 0.5x");
    await expect(question).toContainText(/tg.*sen.*0,5/);

    await menu("Separador decimal").selectOption({ label: "3.5" });
    await expectLanguage(page, "es-ES-x-point");
    await expect(question).toContainText(/tg.*sen.*0\.5/);

    await menu("Nombres de las funciones").selectOption({ label: "sin, tan" });
    await expectLanguage(page, "es-ES-x-point-sin-tan");
    await expect(question).toContainText(/tan.*sin.*0\.5/);
    await expect(box(page)).toHaveValue("Deriva tan(x) + sin(x) + 0.5x");
    await replied(page);
    await expectSpanish(page, "notation");

    await page.goto("about:blank");
    await visit(page);
    await expect(languageSwitch(page)).toHaveValue("es-ES");
    await expect(menu("Separador decimal")).toHaveValue("point");
    await expect(menu("Nombres de las funciones")).toHaveValue("sin-tan");
    await menu("Separador decimal").selectOption({ label: "Según la región" });
    await expectLanguage(page, "es-ES-x-sin-tan");
  });

  test("each problem that the page itself words is understood", async ({ page }) => {
    await visit(page);
    const examples = page.getByRole("list", { name: "Ejemplos" }).getByRole("button");
    for (let left = await examples.count(); left > 0; left -= 1) {
      await examples.nth(left - 1).click();
      await expect(result(page)).toBeVisible();
      await box(page).fill("");
    }
    await box(page).fill("1");
    await button(page, "Más").first().click();
    for (const task of ["Determinante", "Inversa", "Escalonar", "Rango", "Valores propios"]) {
      await button(page, "Matriz").click();
      await page.getByLabel("Fila 1, columna 1").fill("0,5");
      await page.getByLabel("Fila 2, columna 2").fill("3");
      await button(page, task).click();
      await expect(box(page)).toHaveValue(/\[\[0\.5, 0\], \[0, 3\]\]/);
      await replied(page);
      await expect.soft(result(page).first(), task).toBeVisible();
    }
  });

  test("a student's lines are marked, with hints", async ({ page }) => {
    await visit(page, "./#/check");
    await box(page).fill("Resuelve 3(x - 2) = 12");
    const write = async (number: number, line: string) => {
      await page.getByLabel(`Línea ${number}`, { exact: true }).fill(line);
      await page.keyboard.press("Enter");
    };
    await write(1, "3x - 2 = 12");
    await expect(page.locator(".verdict")).toHaveText(["Incorrecto"]);
    await button(page, "Dame una pista").click();
    await button(page, "Dime más").click();
    await expect(page.locator(".next-hint")).toContainText("Cómo");
    await expectSpanish(page, "slip");
    await write(1, "3x - 6 = 12");
    await write(2, "x = 6");
    await expect(page.locator(".summary.finished")).toBeVisible();
    await expectSpanish(page, "marked");
  });

  test("a skill is found without its accents, and practised", async ({ page }) => {
    await visit(page, "./#/practice");
    await expect(page.locator(".topics").first()).toBeVisible();
    await expectSpanish(page, "practice");
    await page.getByLabel("Buscar una habilidad").fill("ecuacion");
    const skill = page.locator(".topics button").first();
    await expect(skill).toContainText(/ecuaci/i);
    await skill.click();
    await button(page, "Dame una pista").click();
    await expect(page.locator(".next-hint")).toContainText("Objetivo");
    await expectSpanish(page, "practising");
  });

  test("a worksheet is written, printed and exported", async ({ page }) => {
    await visit(page, "./#/sheet");
    await page.getByLabel("Título").fill("¿Cuánto sabes, niño?");
    const text =
      "1. Resuelve 2x + 5 = 17 [2]\n2. ¿Cuánto es 3/4 + 1/6?\n3. Explica tu método para 2 + 2\nrespuesta: Contando";
    await sheetText(page).fill(text);
    await expect(page.locator(".own-answer")).toHaveText("Contando");
    await expect(sheetText(page)).toHaveValue(text);
    await button(page, "Paso a paso").click();
    await button(page, "Generar").click();
    await button(page, "5").click();
    await button(page, "Añadir a la hoja").click();
    await expect(page.locator(".sheet-answer")).toHaveCount(8);
    await button(page, "Mandar como tarea").click();
    await button(page, "Exportar").click();
    await expectSpanish(page, "worksheet");

    const paper = (await printed(page)).join("\n");
    expect(paper).toContain("Soluciones paso a paso");
    expect.soft(paper).not.toMatch(ENGLISH);
    for (const [label, format] of [
      ["LaTeX", "latex"],
      ["Word", "docx"],
    ]) {
      const [download] = await Promise.all([page.waitForEvent("download"), button(page, label).click()]);
      const input = readFileSync(await download.path());
      const plain = execFileSync("pandoc", ["-f", format, "-t", "plain"], { input, encoding: "utf8" });
      expect(plain).toContain("¿Cuánto sabes, niño?: respuestas");
      expect(plain).toContain("Nombre");
      if (format !== "latex") continue;
      const folder = `-output-directory=${test.info().outputPath()}`;
      execFileSync("pdflatex", ["-halt-on-error", "-jobname=sheet", folder, await download.path()]);
    }
  });

  test("homework opens in the teacher's language, and a hand-in leaves the teacher's alone", async ({
    page,
    browser,
  }) => {
    await visit(page, "./#/sheet");
    await sheetText(page).fill("Resuelve 2x + 5 = 17");
    await expect(page.locator(".sheet-answer")).toHaveCount(1);
    await button(page, "Mandar como tarea").click();
    await button(page, "Crear los enlaces").click();
    const address = await page.getByLabel("Enlace", { exact: true }).inputValue();
    expect(address).toContain("#/work?v=1&lang=es-ES&");

    const student = await browser.newPage({ locale: "en-GB", viewport: PHONE, serviceWorkers: "block" });
    await visit(student, address);
    await student.getByLabel("Línea 1", { exact: true }).fill("x = 6");
    await student.keyboard.press("Enter");
    await expect(student.locator(".summary.finished")).toBeVisible();
    await expectSpanish(student, "homework");
    await button(student, "Ir a la entrega").click();
    await expect(languageSwitch(student)).toHaveValue("es-ES");
    await student.reload();
    await student.getByLabel("Tu nombre").fill("Íñigo");
    const handIn = await student.getByLabel("Enlace", { exact: true }).inputValue();
    expect(handIn).not.toContain("lang=");
    expect(await student.evaluate(() => localStorage.getItem("longhand.language.v1"))).toBeNull();
    await student.close();

    await page.getByLabel(/^Pega los enlaces/).fill(handIn);
    await button(page, "Añadir entregas").click();
    await button(page, "✓ Íñigo, ejercicio 1: bien").click();
    await expect(page.locator(".verdict")).toHaveText("Correcto");
    await expectSpanish(page, "class");
  });

  test("without its catalogue, the page opens in English and says so", async ({ page, site, faults }) => {
    site.isCut = (file) => file.endsWith("page.json");
    await visit(page, linkTo("2x = 6"));
    await expect(page.getByRole("alert")).toContainText("this page is in English");
    await expectLanguage(page, "en");
    await expect(page.getByRole("region", { name: "Answer" })).toBeVisible();
    faults.length = 0;
  });
});

test.describe("in an English browser", () => {
  test("nothing of another language is fetched", async ({ page, context }) => {
    const fetched: string[] = [];
    context.on("request", (request) => fetched.push(request.url()));
    await visit(page, linkTo("Solve x^2 - 2x = 8"));
    await button(page, "Why?").first().click();
    await expect(page.locator(".rule")).toBeVisible();
    expect(await copied(button(page, "Copy link"))).not.toContain("lang=");
    await expect(languageSwitch(page).locator("option")).toHaveText([
      "English",
      "Español (España)",
      "Español (México)",
    ]);
    await expect(menus(page)).toHaveCount(1);
    expect(fetched.filter((address) => /[/_]languages[/-]/.test(address))).toEqual([]);
  });

  test("the switch is remembered, and loses nothing that was typed", async ({ page }) => {
    await visit(page);
    await problemBox(page).fill("1/4 + 0.3");
    await link(page, "Worksheet").click();
    await page.getByLabel("Problems, one on each line").fill("2 + 2\nAnswer: four");
    await button(page, "Set as homework").click();
    await button(page, "One each").click();
    await page.getByLabel("Students, one on each line").fill("Ana\nLuis");

    await languageSwitch(page).selectOption("es-ES");
    await expect(page.getByLabel("Estudiantes, uno por línea")).toHaveValue("Ana\nLuis");
    await expect(sheetText(page)).toHaveValue("2 + 2\nRespuesta: four");
    await link(page, "Resolver").click();
    await expect(box(page)).toHaveValue("1/4 + 0.3");
    await expect(page.locator(".question")).toContainText("0,3");

    await languageSwitch(page).selectOption("es-MX");
    await expectLanguage(page, "es-MX");
    await expect(page.locator(".question")).toContainText("0.3");
    await page.goto("about:blank");
    await visit(page);
    await expectLanguage(page, "es-MX");
  });

  test("a link's language holds until the switch is used, and one that Longhand lacks is passed over", async ({
    page,
  }) => {
    await visit(page, linkTo("2x = 6", "&lang=zz-1"));
    await expect(languageSwitch(page)).toHaveValue("en");
    await page.goto(linkTo("2x = 8", "&lang=es-AR"));
    await expect(result(page)).toHaveAttribute("data-text", "x = 4");
    await expect(languageSwitch(page)).toHaveValue("es-AR");
    await languageSwitch(page).selectOption("en");
    await expect(problemBox(page)).toHaveValue("2x = 8");
    await expectLanguage(page, "en");
  });
});

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow", locale: "es-MX" });

  test("Spanish works offline after one visit", async ({ page, site }) => {
    await visit(page);
    const files = ["page.json", "solver.txt", "rules.txt", "reading/phrases.txt"];
    const kept = () =>
      page.evaluate(async () => {
        const [name] = await caches.keys();
        const keys = navigator.serviceWorker.controller ? await (await caches.open(name)).keys() : [];
        return keys.map(({ url }) => url.split("/languages/es/")[1]);
      });
    await expect.poll(kept, { timeout: 120_000 }).toEqual(expect.arrayContaining(files));
    await page.goto("about:blank");
    site.close();
    await visit(page, linkTo("Factoriza x^2 - 9"));
    await expect(result(page)).toHaveAttribute("data-text", /\(x [+-] 3\)\(x [+-] 3\)/);
    await button(page, "¿Por qué?").first().click();
    await expect(page.locator(".rule")).toContainText("Ejemplo");
    await expectSpanish(page, "offline");
  });
});
