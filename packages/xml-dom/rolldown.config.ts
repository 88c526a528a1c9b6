/** Node takes about a millisecond for each module it loads, so all that the root entry needs is one chunk. */
import { defineConfig } from 'rolldown';
import shared from '../../tools/workspace/src/bundle.ts';

export default defineConfig({
  ...shared,
  output: { ...shared.output, codeSplitting: { groups: [{ name: 'core', test: /xml-dom[\\/]src[\\/]index\.ts$/ }] } },
});
