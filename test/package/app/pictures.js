// Writes a card in each format that is named on the command line.
import { writeFile } from 'node:fs/promises';
import { createElement } from 'react';
import { background, padding, renderImage, Text } from 'quoin';

const card = createElement(Text, { modifiers: [padding(), background('yellow')] }, 'Hello');

for (const format of process.argv.slice(2)) {
  const picture = await renderImage(card, { format });
  await writeFile(`card.${format}`, picture.stream());
}
