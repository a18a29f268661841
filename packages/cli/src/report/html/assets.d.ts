/** The build inlines the text. Vitest gives an empty string, so styles are tested end to end. */
declare module '*.css' {
  const text: string;
  export default text;
}
