import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import sirv from "sirv";
import { describe, expect, it, onTestFinished } from "vitest";
import { parseMultiPolynomials } from "../../src/language/parse.js";
import { GF } from "../../src/rings/gf.js";
import { encodeInputs } from "../../src/web/page/address.js";
import { fixture } from "../support.js";
import { isMissing, latexIn, settled, useExplorer } from "./browser.js";

const link = (q, g, d) => `#${encodeInputs({ q: `${q}`, g, d: `${d}` })}`;
const headline = async (page) => (await page.locator(".headline strong").textContent()).replaceAll(",", "");
const reference = (q) => fixture("counts.json").find((entry) => entry.q === `${q}`);

async function submit(page, values) {
  for (const [id, value] of Object.entries(values)) await page.fill(`#${id}`, value);
  await page.keyboard.press("Enter");
  await settled(page);
}

async function copied(page, name) {
  const button = page.getByRole("button", { name, exact: true });
  await button.click();
  await button.getByText("Copied").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Serves the built page under /web/ for one test, with some code in front of the worker's script. */
async function host(code = "") {
  const files = sirv("dist", { dev: true });
  const server = createServer((request, response) => {
    if (request.url !== "/web/worker.js") return files(request, response);
    response.writeHead(200, { "Content-Type": "text/javascript" }).end(`${code};${readFileSync("dist/web/worker.js")}`);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}/web/`;
}

describe.skipIf(isMissing("chromium"))("the explorer", () => {
  const open = useExplorer();

  it("opens on a worked example, with every part computed", async () => {
    const page = await open();
    expect(await headline(page)).toBe(reference(67).generic);
    expect(await page.textContent("#second-count")).toMatch(/291,889 by Euclid’s algorithm.*both methods agree/);
    expect(await page.textContent("#factors")).toContain("irreducible");
    expect(await latexIn(page, ".leading:nth-child(2)")).toContain("\\begin{vmatrix}S^{6}");
    expect(await page.locator("#costs figcaption").allTextContents()).toEqual(
      [1, 2, 3].map((i) => `Lemma 5.${i} holds.`),
    );
    expect(await page.locator("#costs figure > svg").count()).toBe(6);
    expect(await page.locator("#law figure > svg").count()).toBe(2);
    await page.getByText("All bounds on the costs").click();
    await page.getByRole("rowheader", { name: "Theorem 5.4 (multiplications)" }).waitFor();
    expect(await page.locator(".katex-error, .refusal").count()).toBe(0);
    expect(await page.evaluate(() => document.fonts.check("1em KaTeX_Math"))).toBe(true);
  });

  it("folds a long G_k, and copies all of it", async () => {
    const { G, variables } = fixture("specialized.json").find(({ q, k }) => q === "67" && k === 3);
    const page = await open();
    for (const form of ["text", "LaTeX"]) {
      const [copy] = parseMultiPolynomials([await copied(page, `Copy ${form} of G_3`)], GF(67), { variables });
      expect(copy.terms().map(([c, exponents]) => [`${c}`, exponents])).toEqual(G);
    }
    expect(await page.textContent("#G3 .note")).not.toContain(`${G.length} of`);
    await page.locator("#G3").getByText("Show more").click();
    expect(await page.textContent("#G3 .note")).toBe(`${G.length} of ${G.length} terms`);
    const whole = await copied(page, "Copy LaTeX of G_3");
    expect(await latexIn(page, "#G3")).toBe(`G_{3}=${whole.replace(/\s/g, "")}`);
  });

  it("counts the reference cases over extension fields, at d = 1 and d = 2, and by fibres", async () => {
    const page = await open();
    for (const { q, g, d, generic } of [2, 9, 256, 100003].map(reference)) {
      await submit(page, { q, g, d: `${d}` });
      expect(await headline(page)).toBe(generic);
      expect(await page.locator(".katex-error, .alarm").count()).toBe(0);
    }
  });

  it("counts on the SIMD kernel, in several workers", async () => {
    const { q, g, d, generic } = reference(1009);
    const spy = `Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
      WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
        construct: (target, args) => (self.kernel = new target(...args)),
      });
      addEventListener("message", ({ data }) => {
        const sieve = data.kind === "task" && data.input.job.kernels.includes("sieve");
        if (sieve && self.kernel) new BroadcastChannel("kernels").postMessage((self.id ??= Math.random()));
      })`;
    const listen = () => {
      window.kernels = new Set();
      new BroadcastChannel("kernels").onmessage = ({ data }) => window.kernels.add(data);
    };
    const prepare = (page) => page.addInitScript(listen);
    const [large] = fixture("counts-large.json");
    const page = await open(link(large.q, large.g, large.d), { url: await host(spy), wait: false, prepare });
    await page.waitForFunction(() => window.kernels.size >= 2);
    await page.locator("#count progress[value]").waitFor();
    await submit(page, { q, g, d: `${d}` });
    expect(await headline(page)).toBe(generic);
  });

  it("stops a long count, ends its workers, and starts it again", async () => {
    const page = await open(link(701, "T^9 + T + 1", 4), { wait: false });
    await page.locator("#count").getByRole("button", { name: "Start" }).click();
    await page.locator("#count progress[value]").waitFor();
    await page.locator("#costs .charts").waitFor();
    await page.waitForFunction(() => document.querySelectorAll('[data-state="running"]').length === 1);
    const closed = Promise.any(page.workers().map((worker) => worker.waitForEvent("close")));
    await page.getByRole("button", { name: "Stop" }).click();
    await closed;
    expect(await page.textContent("#count")).toContain("Stopped.");
    expect(await page.isVisible("#stop")).toBe(false);
    expect(await page.textContent("#run")).toContain("generic");

    await page.getByRole("button", { name: "Start again" }).click();
    await page.locator("#count progress[value]").waitFor();
    await page.keyboard.press("Escape");
    expect(await page.textContent("#count")).toContain("Stopped.");
  });

  it("refuses a section that is too large, and shows the others", async () => {
    const page = await open(link("2^61-1", "T^60 - T^2", 6));
    expect(await page.textContent("#count")).toContain("out of reach");
    expect(await page.textContent("#G6")).toContain("too large");
    expect(await page.textContent("#law")).toContain("Theorem 4.2 holds");
    expect(await page.textContent("#run")).toContain("generic");
    expect(await page.textContent("#factors")).toContain("of degree 1");
  });

  it("shows no count when the methods disagree", async () => {
    const corrupt = `const post = MessagePort.prototype.postMessage;
      MessagePort.prototype.postMessage = function (reply) {
        if (reply?.value?.method === "euclid") reply.value.generic++;
        post.call(this, reply);
      }`;
    const page = await open("", { url: await host(corrupt) });
    expect(await page.textContent("#count .alarm")).toContain("disagree");
    expect(await page.locator(".headline").count()).toBe(0);
  });

  it("removes the results at an edit, puts errors beside their field, and keeps the inputs in the address", async () => {
    const page = await open();
    await page.fill("#q", "42");
    expect(await page.textContent("main")).not.toContain("291,889");
    await submit(page, {});
    expect(await page.textContent("#q-error")).toContain("2·3·7");
    expect(await page.getAttribute("#q", "aria-invalid")).toBe("true");
    await submit(page, { q: "5", g: "T^4 + 1", d: "4" });
    expect(await page.locator(".error:not(:empty)").allTextContents()).toEqual([await page.textContent("#d-error")]);
    expect(await page.isVisible("#results")).toBe(false);

    await submit(page, { d: "2" });
    await submit(page, { g: "T^4 + 2T^2 + T + 2" });
    await page.reload();
    await settled(page);
    expect(await headline(page)).toBe("21");
    await page.goBack();
    await page.getByText("16/25").first().waitFor();
    expect([await page.inputValue("#g"), await headline(page)]).toEqual(["T^4 + 1", "16"]);
  });

  it("keeps markup in the fields and in the address as text", async () => {
    const markup = '<img src=x onerror="window.broken=1">$\\href{x}{y}$';
    const fields = ["q", "g", "d", "modulus", "s", "x", "y", "window", "only", "expression", "alphabets", "basis"];
    const page = await open(`#${encodeInputs(Object.fromEntries(fields.map((name) => [name, markup])))}`);
    expect(await page.inputValue("#g")).toBe(markup);
    expect(await page.textContent("#q-error")).toContain("<img src=x");
    const valid = { q: "9", g: "T^3 + z", d: "2", modulus: "" };
    const inert = async () => expect(await page.locator("img, a[href=x]").count()).toBe(0);
    for (const name of Object.keys(valid)) {
      await submit(page, { ...valid, [name]: markup });
      expect(await page.textContent(`#${name}-error`)).not.toBe("");
      await inert();
    }
    await submit(page, valid);
    await page.fill("#s1", markup);
    await page.locator("#s1-error:not(:empty)").waitFor();
    await page.click("#sym-tab");
    await page.locator("#sym .error:not(:empty)").waitFor();
    await inert();
    expect(await page.evaluate(() => window.broken)).toBeUndefined();
  });

  it("picks a point by click, key, field and slider, and shows its run", async () => {
    // Over F_7, T^2 − 1 divides T^7 − T, and T^2 + 1 leaves the remainder 5T.
    const page = await open(link(7, "T^7 - T", 2));
    const run = () => settled(page).then(() => page.textContent("#run .verdict"));
    const { width } = await page.locator("#picture").boundingBox();
    await page.click("#picture canvas", { position: { x: width / 14, y: width / 14 } });
    expect(await page.textContent(".readout")).toBe("s = (0, 6): G₁ = G₂ = 0");
    expect(await run()).toContain("not generic: it divides");
    for (let i = 0; i < 5; i++) await page.keyboard.press("ArrowDown");
    await page.keyboard.press("ArrowLeft");
    expect(await page.textContent(".readout")).toBe("s = (0, 1): generic");
    expect(await run()).toContain("degrees 1, 0");
    expect(await latexIn(page, "#run table")).toContain("r_{1}=5T");

    await page.fill("#s1", "T");
    await page.locator("#s1-error:not(:empty)").waitFor();
    expect(await page.textContent("#run")).toBe("");
    await page.fill("#s1", "-2");
    await page.getByText("s = (5, 1)").waitFor();
    await page.getByLabel("Slider of s2").fill("4");
    await page.selectOption("#across", "1");
    await page.check("input[name=only][value='2']");
    await page.waitForURL(/s=5,4&x=2&y=1&window=\d+&only=2/);
    await page.reload();
    await settled(page);
    expect(await page.textContent(".readout")).toContain("s = (5, 4)");
    expect(await page.inputValue("#up")).toBe("0");
    // The f coprime to T^7 − T are the 21 irreducible ones, and the 21 that divide it make G_1 vanish.
    expect(await page.locator(".legend .note").allTextContents()).toEqual(["", "(21)", "(28)"]);
  });

  it("draws each mark in the cell of its point", async () => {
    // T + s divides T(T − 1)(T − 2) over F_7 for s = 0, 5 and 6; the line is wrapped into rows of three.
    const page = await open(link(7, "T(T-1)(T-2)", 1));
    const marked = await page.locator("#picture canvas").evaluate((canvas) => {
      const at = (cell) => ((cell + 0.5) * canvas.width) / 3;
      const red = (s) => canvas.getContext("2d").getImageData(at(s % 3), at(2 - Math.floor(s / 3)), 1, 1).data[0];
      return [0, 1, 2, 3, 4, 5, 6].filter((s) => red(s) < 255);
    });
    expect(marked).toEqual([0, 5, 6]);
  });

  it("goes to the notebook by keyboard, and copies a result", async () => {
    const page = await open();
    for (const key of ["Tab", "ArrowRight"]) await page.keyboard.press(key);
    await settled(page);
    expect(await copied(page, "Copy text of cell 2")).toBe("2");
  });

  it("says where g loses its degree, and that a g in z belongs to one field", async () => {
    const page = await open(link(7, "6T^4 + T + 1", 1));
    expect(await latexIn(page, "#growth .note")).toContain("q=2,3,4,8,9,16,27");
    await submit(page, { q: "9", g: "T^4 + z" });
    expect(await page.textContent("#growth")).toContain("no meaning");
  });

  it.each([
    ["the example", ""],
    ["long numbers", link("2^127-1", "T^7 - T^2 + 5T^5", 5)],
    ["a large extension field", `${link("2^40", "T^4 + z^39 T + 1", 2)}&s=1099511627775,1099511627775`],
    ["a long error", link("x".repeat(300), "T", 1)],
    ["symmetric functions", "#tab=sym&expression=s[6,4,2]&basis=p"],
  ])("fits a phone, with %s", async (_, fragment) => {
    const page = await open(fragment, { width: 360 });
    for (const summary of await page.locator("summary").all()) await summary.dispatchEvent("click");
    await page.evaluate(() => document.fonts.ready);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  it("works from any path of a plain static host", async () => {
    expect(await headline(await open("", { url: await host() }))).toBe(reference(67).generic);
  });
});
