import { Screen } from './screen.jsx';

export default { title: 'Screen', component: Screen };

export const Bill = {};
