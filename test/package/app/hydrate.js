import { hydrateRoot } from 'react-dom/client';
import { greeting } from './greeting.js';

hydrateRoot(document.getElementById('root'), greeting);
