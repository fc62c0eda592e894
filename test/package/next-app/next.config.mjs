import { withQuoin } from 'quoin/next';

export default withQuoin({ output: 'standalone' });
