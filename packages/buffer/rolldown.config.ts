/** Keeps all that the root entry needs in one chunk: split by subpath, it would be six modules to load. */
import shared from '../../tools/workspace/src/bundle.ts';

const core =
  /src[\\/](?:arguments|bytes|io-error|(?:async|buffer|conduit|filter|text)[\\/](?!legacy|to-node-stream))/;

export default {
  ...shared,
  output: Object.assign({ codeSplitting: { groups: [{ name: 'core', test: core }] } }, shared.output),
};
