import { describe, expect, it } from "vitest";
import { encodeInputs } from "../../src/web/page/address.js";
import { isMissing, latexIn, settled, useExplorer } from "./browser.js";

const link = (first, ...rest) =>
  `#${encodeInputs({ tab: "sym", expression: first, ...Object.fromEntries(rest.map((text, i) => [`cell${i + 2}`, text])) })}`;
const cell = (n) => `.cell:nth-child(${n})`;
const texts = (page) => page.locator(".cell textarea").evaluateAll((inputs) => inputs.map(({ value }) => value));
const result = (page, n) => settled(page).then(() => latexIn(page, `${cell(n)} .output`));

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

describe.each(["chromium", "firefox"])("in %s", (browser) => {
  describe.skipIf(isMissing(browser))("the page", () => {
    const open = useExplorer(browser);

    it("counts, lists the f that are not generic, and plots the probability", async () => {
      // Of the 49 f, the 21 irreducible ones are generic: the others share a root with T^7 − T.
      const page = await open("#q=7&g=T^7-T&d=2", { width: 360 });
      expect(await page.textContent(".headline strong")).toBe("21");
      expect(await page.locator("#list tbody tr").count()).toBe(28);
      expect(await page.locator("#list tbody tr", { hasText: "divides" }).count()).toBe(21);
      await page.locator("#growth summary").press("Enter");
      await page.locator("#growth tbody tr", { hasText: /^7213\/7/ }).waitFor();
      const rows = await page.locator("#growth tbody tr").count();
      expect(await page.locator("#growth svg circle").count()).toBeGreaterThanOrEqual(rows);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    });

    it("shares names between cells, by keyboard alone, and restores them from its link", async () => {
      const page = await open(link("shape = s[2]"));
      await page.focus(`${cell(1)} textarea`);
      await press(page, "Enter");
      await settled(page);
      await page.keyboard.type("sha");
      await press(page, "Tab");
      await page.keyboard.type(" * s[1]");
      await press(page, "Shift+Enter");
      await page.keyboard.type("kos");
      await page.getByRole("option", { name: /kostkaFoulkes/ }).waitFor();
      await press(page, "ArrowDown", "ArrowUp", "Enter");
      await page.keyboard.type("[2], [1,1])");
      await press(page, "Enter");
      expect(await result(page, 2)).toBe("s_{3}+s_{2,1}t");

      const copy = await open(new URL(page.url()).hash);
      expect(await texts(copy)).toEqual(["shape = s[2]", "shape * s[1]\nkostkaFoulkes([2], [1,1])"]);
      expect(await result(copy, 2)).toBe("s_{3}+s_{2,1}t");
    });

    it("never shows a result of names that have changed", async () => {
      const page = await open(link("n = 2", "n = n + 1", "n^2"));
      expect(await result(page, 3)).toBe("9");
      await page.locator(`${cell(2)} textarea`).press("Enter");
      expect(await result(page, 3)).toBe("9");
      await page.fill(`${cell(1)} textarea`, "n = 5");
      expect(await result(page, 3)).toBe("");
      await press(page, "Enter");
      expect(await result(page, 3)).toBe("36");
      await page.getByRole("button", { name: "Remove cell 2" }).press("Enter");
      expect(await result(page, 2)).toBe("25");
      expect(page.url()).not.toContain("cell3");
    });

    it("marks an error at its place, and holds up the cells below", async () => {
      const page = await open(link("f = s[2]\ng = f + 1 ? 2", "g"));
      expect(await page.textContent(`${cell(1)} mark`)).toBe("?");
      expect(await page.getAttribute(`${cell(1)} textarea`, "aria-invalid")).toBe("true");
      expect(await page.textContent(`${cell(2)} .output`)).toContain("Waits");
    });

    it("draws diagrams and tableaux, and fits a phone", async () => {
      const page = await open(link("conjugate([3,1])", "rsk([3,1,2,1])", "s[40,1] + s[3,2]^2"), { width: 360 });
      const rows = (n) => page.locator(`${cell(n)} .young > div`);
      await rows(1).first().waitFor();
      expect(await rows(1).evaluateAll((all) => all.map((row) => row.children.length))).toEqual([2, 1, 1]);
      expect(await rows(2).allTextContents()).toEqual(["11", "2", "3", "13", "2", "4"]);
      await page.locator("#sym details").evaluateAll((all) => all.map((details) => details.setAttribute("open", "")));
      await rows(3).first().waitFor();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    });
  });
});

describe.skipIf(isMissing("chromium"))("the notebook", () => {
  const open = useExplorer();

  it("runs each example", async () => {
    const page = await open("#tab=sym");
    for (const href of await page.locator("#sym .examples a").evaluateAll((links) => links.map(({ hash }) => hash))) {
      await page.evaluate(
        (hash) =>
          new Promise((resolve) => {
            addEventListener("hashchange", resolve, { once: true });
            location.hash = hash;
          }),
        href,
      );
      await settled(page);
      expect(
        await page.locator("#sym :is(.katex-error, .error:not(:empty), .refusal)").allTextContents(),
        href,
      ).toEqual([]);
      expect(await page.locator(".cell:last-child :is(.katex, .young)").count(), href).toBeGreaterThan(0);
    }
  });

  it("opens a link of release 0.1.0", async () => {
    const page = await open("#tab=sym&expression=S[k](A)&alphabets=A=x,y&integers=k=1&basis=");
    expect(await result(page, 1)).toBe("x+y");
    expect(await result(await open("#tab=sym&expression=h[2]&basis=e"), 1)).toBe("-e_{2}+e_{1,1}");
  });

  it("stops a long cell, and still has the names above it", async () => {
    const page = await open(link("f = s[1]", "plethysm(s[8], s[9])"), { wait: false });
    await page.locator(`${cell(2)} [data-state="running"]`).waitFor();
    await press(page, "Escape");
    expect(await page.textContent(`${cell(2)} .output`)).toContain("Stopped");
    await page.fill(`${cell(2)} textarea`, "f^2");
    await press(page, "Enter");
    expect(await result(page, 2)).toBe("s_{2}+s_{1,1}");
  });

  it("names its own fields in an error, and no flags", async () => {
    const page = await open(link("S[1,2](A)"));
    expect(await page.textContent(`${cell(1)} .error`)).toMatch(/^[^-`]*“Alphabets”[^`]*$/);
  });
});
