import { hydrateRoot } from 'react-dom/client';
import { pageOf } from './pages.js';

const root = document.getElementById('root');
if (root) hydrateRoot(root, pageOf(root.dataset.kind as Parameters<typeof pageOf>[0]));
