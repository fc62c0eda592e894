import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { PNG } from 'pngjs';
import { onTestFinished } from 'vitest';

/** Saves a PDF until the test ends, and has qpdf check it, which throws on a warning too. */
export async function checkedPdf(blob) {
  const folder = mkdtempSync(`${tmpdir()}/quoin-pdf-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = `${folder}/file.pdf`;
  writeFileSync(file, Buffer.from(await blob.arrayBuffer()));
  const run = (tool, ...args) => execFileSync(tool, args, { maxBuffer: 2 ** 28 });
  run('qpdf', '--check', file);
  return {
    size: blob.size,
    /** What one of poppler's tools prints about it. */
    read: (tool, ...args) =>
      String(run(tool, ...args, file, ...(tool === 'pdftotext' ? ['-'] : []))),
    /** Its first page. Poppler widens what is thinner than a pixel, so it is drawn large and then shrunk. */
    picture: () => shrunk(run('pdftoppm', '-r', String(72 * ZOOM), '-singlefile', file)),
  };
}

const ZOOM = 3;

function shrunk(ppm) {
  const [header, ...sides] = /^P6\s(\d+) (\d+)\s255\s/.exec(ppm.toString('latin1', 0, 30));
  const [width, height] = sides.map((side) => Math.round(side / ZOOM));
  const png = new PNG({ width, height, fill: true });
  png.data.fill(255);
  for (let index = 0; index < width * height * 3; index++) {
    const pixel = Math.floor(index / 3);
    const corner =
      header.length +
      (Math.floor(pixel / width) * sides[0] + (pixel % width)) * ZOOM * 3 +
      (index % 3);
    let sum = 0;
    for (let y = 0; y < ZOOM; y++)
      for (let x = 0; x < ZOOM; x++) sum += ppm[corner + (y * sides[0] + x) * 3] ?? 255;
    png.data[pixel * 4 + (index % 3)] = sum / ZOOM ** 2;
  }
  return png;
}
