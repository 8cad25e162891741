import type { Workspace } from "./workspace.js";

/** Points by a xorshift generator. They decide how long a method takes, and never its result. */
export class Draws {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b9) | 1;
  }

  /** A whole number below a bound of at most 2^30. */
  below(bound: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 2) % bound;
  }

  /** n new cells that are not 0. */
  units(w: Workspace, n: number): number {
    const at = w.allocate(n);
    for (let i = 0; i < n; i++) w.setPoint(at + i, 1 + this.below(w.size - 1));
    return at;
  }
}
