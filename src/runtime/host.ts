// What the host lacks is said once, since the results stay the same and only the time changes.
const said = new Set<string>();
let listener = (text: string) => console.warn(`schurkit: ${text}`);

export function hostNotice(text: string): void {
  if (said.has(text)) return;
  said.add(text);
  listener(text);
}

/** Takes those notices in place of the console. */
export function onHostNotice(take: (text: string) => void): void {
  listener = take;
}
