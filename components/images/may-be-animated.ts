/** A PNG, a WebP or an SVG with no sign of animation, or a JPEG. A browser goes by these bytes, not by the type. */
const STILL = /^\xff\xd8|^(.PNG|RIFF|\s*<)(?!.*(acTL|ANIM|<animate|<set\b|@keyframes))/s;

/** Whether the picture at a URL may be animated. A browser does not say, and a name seldom does. */
export function mayBeAnimated(url: string): boolean {
  const [, isBase64, data] = /^data:[^,]*?(; *base64 *)?,([^#]*)/i.exec(url) ?? [];
  if (data === undefined) return !/\.jpe?g($|[?#])/i.test(url);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Only this decodes to bytes, and lets a lone % be.
  const text = unescape(data);
  try {
    return !STILL.test(isBase64 ? atob(text) : text);
  } catch {
    // Some browsers read malformed base64.
    return true;
  }
}
