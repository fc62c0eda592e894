/** The signs of animation, by format. A JPEG has none. */
const SIGNS: Readonly<Record<string, RegExp>> = {
  png: /acTL/,
  webp: /ANIM/,
  'svg+xml': /<(animate|set\b)|@keyframes/,
  jpeg: /(?!)/,
};

/** Whether the picture at a URL may be animated. A browser does not say, and a name seldom does. */
export function mayBeAnimated(url: string): boolean {
  const [, type, encoding, data = ''] = /^data:image\/([^;,]+)([^,]*),(.*)$/is.exec(url) ?? [];
  if (type === undefined) return !/\.jpe?g($|[?#])/i.test(url);
  try {
    const bytes = encoding?.endsWith('base64') ? atob(data) : decodeURIComponent(data);
    return SIGNS[type]?.test(bytes) ?? true;
  } catch {
    // A browser reads some malformed URLs that these two refuse.
    return true;
  }
}
