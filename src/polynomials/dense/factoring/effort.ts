import { productSeconds } from "../../../rings/price.js";
import type { FiniteField } from "../../../rings/ring.js";
import { factoringSeconds } from "../factor.js";

export class Effort {
  readonly scalar: number;

  constructor(private readonly field: FiniteField) {
    this.scalar = productSeconds(field);
  }

  factoring(n: number, maxDegree: number): number {
    return factoringSeconds(this.field, n, maxDegree);
  }
}
