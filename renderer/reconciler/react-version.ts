/** The release that react-reconciler 0.34 was cut from. */
const MAJOR = 19;
const MINOR = 3;

/** A reconciler on the wrong React fails deep inside it, with a message that helps nobody. */
export function checkReactVersion(version: string): void {
  const [major, minor = 0] = version.split('.').map(Number);
  if (major === MAJOR && minor >= MINOR) return;
  throw new Error(
    `Quoin: its reconciler fits React ${MAJOR}.${MINOR} and later ${MAJOR}.x releases, but this app ` +
      `has React ${version}. Install react@^${MAJOR}.${MINOR} and react-dom@^${MAJOR}.${MINOR}.`,
  );
}
