import { preview } from 'vite';
import { BUILT } from './stories.ts';

/** Vitest's global setup: serves the built catalogue. */
export async function setup(project) {
  const server = await preview({
    configFile: false,
    root: BUILT,
    appType: 'mpa',
    logLevel: 'silent',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  project.provide('origin', new URL(server.resolvedUrls.local[0]).origin);
  return () => server.close();
}
