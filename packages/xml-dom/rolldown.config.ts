/** Two builds of the same source: this one for bundlers and browsers, and one that Node can start quickly. */
import shared from '../../tools/workspace/src/bundle.ts';
import nodeBuild from './node-build.ts';

/** Each module takes time to load, so all that the root entry needs is one chunk. */
const core = { name: 'core', test: /xml-dom[\\/]src[\\/]index\.ts$/ };

export default [
  { ...shared, output: Object.assign({ codeSplitting: { groups: [core] } }, shared.output) },
  nodeBuild,
];
