import { createRoot } from 'react-dom/client';
// The test copies these two from bench/page.
import { makeMail } from './mail.ts';
import { QuoinMailbox } from './quoin-mailbox.tsx';

createRoot(document.getElementById('root')).render(
  <QuoinMailbox mail={makeMail(1000, 1)} width={390} painter={location.search.slice(1)} />,
);
