import { createRoot } from 'react-dom/client';
import { Host } from 'quoin';
// The test copies these two from bench/page/workloads.
import { makeMail } from './mail.ts';
import { QuoinMailbox } from './quoin-mailbox.tsx';

createRoot(document.getElementById('root')).render(
  <Host painter={location.search.slice(1)} width={390} height={844}>
    <QuoinMailbox data={{ mail: makeMail(1000, 1) }} />
  </Host>,
);
