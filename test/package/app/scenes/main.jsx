import { createRoot } from 'react-dom/client';
import { ready } from 'quoin';
import { FiveHosts } from './five-hosts.jsx';
import { ReactFeatures } from './react-features.jsx';
import { Recovering } from './recovering.jsx';
import { SmallPrint } from './small-print.jsx';

const Scene = {
  '?five-hosts': FiveHosts,
  '?react-features': ReactFeatures,
  '?recovering': Recovering,
  '?small-print': SmallPrint,
}[location.search];

window.ready = ready;
createRoot(document.getElementById('root')).render(<Scene painter={location.hash.slice(1)} />);
