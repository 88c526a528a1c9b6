import { readFileSync } from 'node:fs';

/** The most memory that this process has had resident. On Linux `maxRSS` starts at the parent's, so it will not do. */
export function peakResidentBytes(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS * 1024;
  return Number(/^VmHWM:\s*(\d+) kB/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) * 1024;
}
