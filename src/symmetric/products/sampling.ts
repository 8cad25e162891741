import { seededRandom } from "../../rings/random.js";
import type { TupleTally } from "../partitions/tally.js";
import type { Listing } from "./listing.js";

// The size of a listing, from a sample of partial fillings that advance together. At each run the sample is drawn anew
// from all their continuations, so it stays about uniform, and the mean numbers of continuations multiply to the total.

/** A sample takes about this many steps, within the sizes below. */
const SAMPLE_STEPS = 8192;
const [LEAST_SAMPLE, MOST_SAMPLE] = [6, 64];

export interface ListingSize {
  readonly runs: number;
  readonly fillings: number;
}

export function estimateListing({ rows, height, starts, stops, bound }: Listing, f: TupleTally): ListingSize {
  const generator = seededRandom(0);
  const random = () => (generator.next() >>> 0) / 2 ** 32;
  const size = Math.max(LEAST_SAMPLE, Math.min(MOST_SAMPLE, Math.ceil(SAMPLE_STEPS / (height * rows))));
  // A partial filling is its shape, for each v the column where the entries below v end, the next column and the roof.
  const [ENDS, AT, ROOF] = [rows, 2 * rows, 2 * rows + 1];
  let sample = Array.from({ length: size }, () =>
    f.read(Math.floor(random() * f.count), new Int32Array(ROOF + 1).fill(starts[0])),
  );
  const [least, choices] = [new Int32Array(size), new Int32Array(size)];
  let [ways, runs] = [f.count, 0];
  const advance = (x: Int32Array, v: number, length: number) => {
    if (length > 0) runs += ways / size;
    x[ENDS + v] = x[AT];
    x[ROOF] = x[v];
    x[AT] += length;
    x[v] += length;
  };
  for (let r = 1; r <= height; r++) {
    for (let v = 0; v < rows; v++) {
      let total = 0;
      let forced = true;
      for (let i = 0; i < size; i++) {
        const x = sample[i];
        if (v === 0) x.set([starts[r], bound[0]], AT);
        const stop = Math.min(stops[r], x[ENDS + v]);
        least[i] = Math.max(0, Math.max(stops[r] - x[v] + x[rows - 1], stops[r + rows - 1 - v]) - x[AT]);
        choices[i] = Math.max(0, Math.min(stop - x[AT], Math.min(x[ROOF], bound[v]) - x[v]) - least[i] + 1);
        total += choices[i];
        forced &&= choices[i] === 1;
      }
      if (total === 0) return { runs, fillings: 0 };
      if (forced) {
        for (let i = 0; i < size; i++) advance(sample[i], v, least[i]);
        continue;
      }
      ways *= total / size;
      // One continuation from each of `size` equal stretches. The last of a filling takes it over; the others copy it.
      const before = sample;
      const draw = () => (sample.length === size ? Infinity : ((sample.length + random()) * total) / size);
      sample = [];
      for (let i = 0, passed = 0, place = draw(); i < size; passed += choices[i++]) {
        while (place < passed + choices[i]) {
          const length = least[i] + Math.floor(place - passed);
          const last = sample.push(before[i]) - 1;
          place = draw();
          if (place < passed + choices[i]) sample[last] = before[i].slice();
          advance(sample[last], v, length);
        }
      }
    }
  }
  return { runs, fillings: ways };
}
