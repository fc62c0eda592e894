const ENTITIES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

/** For text and for an attribute's value. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"\r]/g, (sign) => ENTITIES[sign] ?? '');

/** Whatever could end the string or the style sheet is written by its number. */
export const cssUrl = (url: string): string =>
  `url("${url.replace(/["\\<\p{Cc}]/gu, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}")`;
