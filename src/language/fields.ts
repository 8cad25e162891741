// The one reader of fields, for the command and the page.
import { GF, splitOrder } from "../rings/gf.js";
import type { IntegerLike } from "../rings/integer.js";
import { ZZ } from "../rings/integers.js";
import { QQ } from "../rings/rationals.js";
import type { FiniteField, Ring } from "../rings/ring.js";
import { excerpt, InputError } from "../runtime/errors.js";
import type { Notify } from "./notices.js";
import { parseWithVariable } from "./parse.js";

/** GF(9), FiniteField(9), F_9, F_{3^2}, F9, 𝔽₉ and \mathbb{F}_9, and the same with Sage's name of the generator. */
const FINITE_FIELD = /^(?:(?:GF|FF|FiniteField|F)(?:\((.+?)(?:,(?:name=)?['"]\w+['"])?\)|_\{(.+)\}|_?(\d.*)))$/i;

const plainFieldName = (q: string) =>
  q
    .replace(/[ℤℚ𝔽₀-₉]/gu, (c) => c.normalize("NFKC"))
    .replace(/\\(?:mathbb|mathbf|mathrm|Bold) ?\{?([A-Z]+)\}?/g, "$1")
    .replace(/^\s*\$|\$\s*$/g, "")
    .trim();

/** The order in a name of a finite field: 9 for GF(9). Other text stays as it is. */
export function orderText(q: string): string {
  if (q.length > 1e4) return q;
  const match = FINITE_FIELD.exec(plainFieldName(q).replace(/ *([(,=]) */g, "$1"));
  return match?.slice(1).find(Boolean) ?? q;
}

function infiniteRing(q: IntegerLike): Ring<unknown> | undefined {
  const name = typeof q === "string" ? plainFieldName(q) : "";
  return /^ZZ?$/.test(name) ? ZZ : /^QQ?$/.test(name) ? QQ : undefined;
}

function orderOf(q: IntegerLike): IntegerLike {
  const ring = infiniteRing(q);
  if (ring) throw new InputError(`This needs a finite field, but q is ${ring.name}. Give an order, such as 67 or 49.`);
  return typeof q === "string" ? orderText(q) : q;
}

/** p and n with q = p^n. */
export const readPrimePower = (q: IntegerLike) => splitOrder(orderOf(q));

/** The field, and the letter of its modulus, which polynomials may then use for the generator. */
export function readFiniteField(
  q: IntegerLike,
  modulus?: string,
  onNotice?: Notify,
): { field: FiniteField; generator?: string } {
  if (modulus === undefined) return { field: GF(orderOf(q)) };
  const [polynomial, generator] = parseWithVariable(modulus, GF(readPrimePower(q)[0]), { onNotice });
  return { field: GF(orderOf(q), { modulus: polynomial }), generator };
}

/** Z or Q if q names one of them. Neither has a modulus. */
export function readInfiniteRing(q: string, modulus?: string): Ring<unknown> | undefined {
  const ring = infiniteRing(q);
  if (ring && modulus !== undefined)
    throw new InputError(`A \`modulus\` needs a finite field, but q is ${excerpt(q)}.`);
  return ring;
}

/**
 * The field of order q, which may also be written as GF(9) or F_9, with its modulus given as text in any variable.
 * @example
 * parseField("3^2", "z^2 + 1").id; // "F_9 with modulus z^2 + 1"
 * parseField("GF(49)").order; // 49n
 */
export function parseField(q: IntegerLike, modulus?: string): FiniteField {
  return readFiniteField(q, modulus).field;
}
