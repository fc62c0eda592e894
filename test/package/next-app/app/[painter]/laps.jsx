'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { Button, Capsule, Host, Text, background, font, padding } from 'quoin';

// The server runs this too.
const pill = [padding(8), background('yellow', { in: <Capsule /> })];

/** Drawing glyphs loads HarfBuzz and opentype.js. */
const glyphs = {
  draw: (layout, context) => layout.flat(2).forEach((glyph) => context.draw(glyph)),
};

/** The router reaches it through a context outside the Host. */
function Home() {
  const router = useRouter();
  return <Button onPress={() => router.push('/')}>Home</Button>;
}

export function Laps({ painter }) {
  const [laps, setLaps] = useState(12);
  return (
    <Host painter={painter} fallback={<p>Loading</p>}>
      <Text modifiers={[font('title')]}>{`${laps} laps`}</Text>
      <Button onPress={() => setLaps(laps + 1)} modifiers={pill}>
        Add a lap
      </Button>
      {laps > 12 && <Text renderer={glyphs}>Well done</Text>}
      <Home />
    </Host>
  );
}
