/** Makes a test file run as it would where WebAssembly is forbidden. */
import { vi } from 'vitest';

vi.mock('../../src/simd/instance.js', () => ({ loadKernel: () => null }));
