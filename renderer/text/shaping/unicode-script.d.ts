declare module 'unicode-script' {
  /** The name of one character's script, such as `'Latin'` or `'Common'`. */
  export function unicodeScript(codePoint: number): string;
}
