// The suites share one file, so that the package is packed, installed and built once for them all.
import './suites/manifest.ts';
import './suites/node.ts';
import './suites/tools.ts';
import './suites/jest.ts';
import './suites/loading.ts';
import './suites/network.ts';
import './suites/on-demand.ts';
import './suites/weight.ts';
import './suites/production.ts';
import './suites/screen.ts';
