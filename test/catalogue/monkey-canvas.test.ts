import { describeMonkey } from './monkey/suite.ts';

describeMonkey('canvas');
