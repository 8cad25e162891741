/** scripts/embed.js gives the bundled program of a module as text. */
declare module "*?embedded" {
  const source: string;
  export default source;
}
