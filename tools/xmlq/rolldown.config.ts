/** Keeps what every run needs in one chunk: split by who imports it, it would be seven modules to load. */
import shared from '../../tools/workspace/src/bundle.ts';

export default {
  ...shared,
  output: {
    ...shared.output,
    codeSplitting: {
      groups: [{ name: 'core', test: /src[\\/]run[\\/]process-file|src[\\/]commands[\\/]prepare/ }],
    },
  },
};
