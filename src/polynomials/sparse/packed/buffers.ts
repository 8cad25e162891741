/** Doubles that are written once. A short list is a plain array, which V8 makes ten times faster than a typed one. */
export type Doubles = Float64Array | number[];

const SHORT_LENGTH = 256;
/** Buffers of 2^6 to 2^21 doubles are lent again, since fresh pages cost as much as a pass over them. */
const LEAST_RANK = 6;
const LAST_RANK = 21;
const LENT_LENGTH = 2 ** LAST_RANK;
/** Buffers that wait to be lent hold at most this many doubles, or 64 MB. */
const IDLE_LENGTH = 2 ** 23;

const idle: Float64Array[][] = Array.from({ length: LAST_RANK + 1 }, () => []);
let idleLength = 0;

const rankOf = (length: number) => (length <= 1 << LEAST_RANK ? LEAST_RANK : 32 - Math.clz32(length - 1));

/** A buffer of at least this length, with any content. One that is never given back is simply collected. */
export function borrow(length: number): Float64Array {
  if (length > LENT_LENGTH) return new Float64Array(length);
  const rank = rankOf(length);
  const buffer = idle[rank].pop();
  if (!buffer) return new Float64Array(1 << rank);
  idleLength -= buffer.length;
  return buffer;
}

export function giveBack(buffer: Float64Array): void {
  if (buffer.length > LENT_LENGTH || idleLength + buffer.length > IDLE_LENGTH) return;
  idleLength += buffer.length;
  idle[rankOf(buffer.length)].push(buffer);
}

/** Slices of this are arrays of unboxed doubles, all of one kind, which keeps the loops that read them fast. */
const short = new Array<number>(SHORT_LENGTH).fill(0.5);

/** The start of a borrowed buffer, for good. The rest of a huge one was never touched, and so takes no memory. */
export function keep(buffer: Float64Array, length: number): Doubles {
  if (buffer.length > LENT_LENGTH && length > LENT_LENGTH / 4) return buffer.subarray(0, length);
  let kept: Doubles;
  if (length > SHORT_LENGTH) kept = buffer.slice(0, length);
  else {
    for (let i = 0; i < length; i++) short[i] = buffer[i];
    kept = short.slice(0, length);
  }
  giveBack(buffer);
  return kept;
}
