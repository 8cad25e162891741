/** The generic f of T^7 + T + 3 over F_251, by d: from Euclid on every f, in PARI/GP for 2 and on FLINT for 3. */
export const COUNTS = { 2: "62276", 3: "15562821" };

/** A user's program, which hands the JSON of that count to `report`. */
export const program = (d, report = "console.log") => `
  import { GF, countGeneric, countToJson, parsePolynomial } from "schurkit";
  countGeneric({ g: parsePolynomial("T^7+T+3", GF(251)), d: ${d}, threads: 2 })
    .then((result) => ${report}(JSON.stringify(countToJson(result))));`;
