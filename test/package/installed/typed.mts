import { countGeneric, GF, parsePolynomial, toJSBI } from "schurkit";
import { install } from "schurkit/mathjs";

const g = parsePolynomial("T^7 + T + 3", GF(67));
export const generic: bigint = (await countGeneric({ g, d: 3 })).generic;
// @ts-expect-error The degree is a number, so the declarations are more than `any`.
countGeneric({ g, d: "3" });
export const same: { import: 1; typed: 2 } = install({ import: 1, typed: 2 } as const);
export const digits: string = toJSBI(generic).toString(16);
