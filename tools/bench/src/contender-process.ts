/** The process of one contender: runs a suite as far as one table, then takes the turns that it is told to. */
import { on } from 'node:events';
import { type Cases, type Heat, heatsHere } from './heats.js';
import type { Answers, Assignment, Reply, Request } from './protocol.js';
import { type Comparison, Report, type Suite } from './report.js';

/** Thrown to leave the suite through its `finally` blocks, which remove its files and threads. */
class TableDone extends Error {}

// processes.ts wrote the argument, and sends nothing but requests.
const assignment = JSON.parse(process.argv[2]) as Assignment;
const requests = on(process, 'message', { close: ['disconnect'] }) as AsyncIterable<[Request]>;

async function serve(cases: Cases): Promise<void> {
  const heats = heatsHere(assignment.title, cases)[Symbol.asyncIterator]();
  let heat: Heat | null = null;
  let index = -1;

  async function answerTo(request: Request): Promise<Answers[Request['do']]> {
    if (request.do === 'digest') return heat?.runners[request.contender].digest();
    if (request.do === 'turn') return heat?.runners[request.contender].takeTurn(request.turnSeconds);
    for (; index < request.index; index++) {
      const next = await heats.next();
      heat = next.done ? null : next.value;
    }
    return heat && { name: heat.name, amount: heat.amount, contenders: heat.runners.map(({ name }) => name) };
  }

  try {
    for await (const [request] of requests)
      process.send?.({ answer: await answerTo(request) } satisfies Reply);
  } finally {
    await heats.return?.();
  }
}

class OneTable extends Report {
  override wants(title: string): boolean {
    return title === assignment.title;
  }

  override async compare({ title, cases }: Comparison): Promise<void> {
    if (!this.wants(title)) return;
    await serve(cases);
    throw new TableDone();
  }
}

// The harness has already run this module's Suite.
const { suite } = (await import(assignment.suite)) as { suite: Suite };
try {
  await suite(new OneTable(() => {}), assignment.files);
} catch (error) {
  if (error instanceof TableDone) process.exit(0);
  throw error;
}
throw new Error(`"${assignment.title}" did not come up when the suite ran for that title alone`);
