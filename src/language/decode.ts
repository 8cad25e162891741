import { InputError } from "../runtime/errors.js";

/** Text that is mostly ASCII shows UTF-16 without a byte-order mark by its zero bytes, and their side. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zeros = [0, 0];
  const start = bytes.subarray(0, 4096);
  for (const [i, byte] of start.entries()) if (byte === 0) zeros[i % 2]++;
  if (8 * (zeros[0] + zeros[1]) <= start.length) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/**
 * The text of a file in UTF-8 or UTF-16, with \n for each line end. A byte of a legacy code page becomes U+FFFD,
 * which does no harm in a comment and is refused in a polynomial.
 */
export function decodeText(bytes: Uint8Array, source: string): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.includes("\0")) throw new InputError(`${source} is not text in UTF-8 or UTF-16. Save it as plain text.`);
  return text.replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n");
}

/** A line without its # comment, stray spaces, and the quotes and empty cells that a spreadsheet adds. */
export function cleanLine(line: string): string {
  const content = line.split("#", 1)[0];
  const isPadding = (c: string) => /[\s,;"\u200b]/.test(c) || c === "\x1a";
  let [start, end] = [0, content.length];
  while (start < end && isPadding(content[start])) start++;
  while (start < end && isPadding(content[end - 1])) end--;
  const cell = content.slice(start, end);
  if (start === 0 && /^sep=.?$/.test(cell)) return "";
  // A spreadsheet guards a cell that starts with a sign by an apostrophe, and doubles the quotes inside one.
  return cell.replace(/^'(?=[-+=][^']*$)/, "").replaceAll('""', '"');
}
