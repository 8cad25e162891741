export type Notify = (text: string) => void;

/** More would hide the result. */
const MAX_NOTICES = 8;

/** Runs a reading. Each notice is passed on once, and only if the text is accepted. */
export function withNotices<R>(onNotice: Notify | undefined, read: (notice: Notify) => R): R {
  const notices = new Set<string>();
  const result = read((text) => {
    if (notices.size < MAX_NOTICES) notices.add(text);
  });
  for (const text of notices) onNotice?.(text);
  return result;
}
