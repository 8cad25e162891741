import { DOMParser } from "linkedom";
import { expect, it } from "vitest";
import {
  analyze,
  countGeneric,
  GF,
  parsePolynomial,
  plotProbabilities,
  plotSurvey,
  survey,
} from "../../../src/index.js";

function read(svg) {
  expect(svg).not.toMatch(/NaN|undefined/);
  const document = new DOMParser().parseFromString(svg, "image/svg+xml");
  const all = (selector) => [...document.querySelectorAll(selector)];
  return {
    all,
    labels: all("text")
      .map((node) => node.textContent)
      .join("\n"),
  };
}

const problem = (q, d) => ({ g: parsePolynomial("T^4", GF(q)), d });

it("draws many patterns against their estimates", async () => {
  const { labels } = read(await plotSurvey(await survey({ field: GF(3), e: 9, d: 2, samples: 1 })));
  expect(labels).toMatch(/Estimate for the factorization pattern[\s\S]*1 sampled g of each/);
});

it("draws a bar for each count of a histogram", async () => {
  const { all, labels } = read(await plotSurvey(await survey({ field: GF(2), e: 10, d: 9, histogram: true })));
  const heights = all('[aria-label="rect"] rect').map((bar) => Number(bar.getAttribute("height")));
  expect(heights.map((height) => Math.round((631 * height) / heights[0]))).toEqual([631, 4, 278, 106, 5]);
  expect(labels).toMatch(/least 0: g = T\^10.*\ngreatest 8: g = T\^10/);
});

it("draws probabilities against q, and keeps a name as text", async () => {
  const counts = await Promise.all([2, 4, 8].map((q) => countGeneric(problem(q, 1))));
  const name = '<script>"&';
  const { all, labels } = read(await plotProbabilities(counts.map((count) => ({ ...count, name }))));
  // The probabilities are 1/2, 3/4 and 7/8.
  const [a, b, c] = all("circle").map((dot) => Number(dot.getAttribute("cy")));
  expect((a - b) / (b - c)).toBeCloseTo(2);
  expect([all("script"), labels]).toEqual([[], expect.stringContaining(name)]);
});

it("draws analyses over one field against d, also one that was not counted", async () => {
  const results = await Promise.all([1, 2, 3].map((d) => analyze({ ...problem(5, d), maxSeconds: d % 3 })));
  const { all, labels } = read(await plotProbabilities(results));
  expect([all("circle").length, labels]).toEqual([5, expect.stringMatching(/^d$[\s\S]*for q = 5/m)]);
});
