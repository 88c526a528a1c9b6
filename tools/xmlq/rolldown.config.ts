/** Keeps what every run needs in one chunk: split by who imports it, it would be seven modules to load. */
import shared from '../../tools/workspace/src/bundle.ts';

const core = /src[\\/](?:run[\\/]process-file|commands[\\/]prepare)/;

export default {
  ...shared,
  output: Object.assign({ codeSplitting: { groups: [{ name: 'core', test: core }] } }, shared.output),
};
