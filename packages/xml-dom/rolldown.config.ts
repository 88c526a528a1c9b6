/** Node takes about a millisecond for each module it loads, so all that the root entry needs is one chunk. */
import shared from '../../tools/workspace/src/bundle.ts';

const core = { name: 'core', test: /xml-dom[\\/]src[\\/]index\.ts$/ };

export default { ...shared, output: Object.assign({ codeSplitting: { groups: [core] } }, shared.output) };
