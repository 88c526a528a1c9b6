import { createRequire } from 'node:module';
import type * as Printj from 'printj';

// Its declarations have only named exports, which Node cannot find in the CommonJS file by `import`.
export const printj = (createRequire(import.meta.url)('printj') as typeof Printj).sprintf;
