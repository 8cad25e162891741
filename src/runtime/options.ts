/**
 * Messages name an option in backticks, as `force` or `method: fibres`. The command and the page each put them in
 * their own words with this.
 */
export function renameOptions(message: string, word: (name: string, value?: string) => string): string {
  return message.replace(/`([a-z][A-Za-z]*)(?:: ([^`\n]+))?`/g, (_, name, value) => word(name, value));
}
