/**
 * Gives each contender of a table a new process, so that none runs on another's heap or type feedback.
 * A contender is a closure and cannot be sent, so the process runs the suite again as far as that table.
 */
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { type Case, type Cases, type Heat, type Heats, heatsHere } from './heats.js';
import type { Runner } from './measure.js';
import type { Answers, Assignment, Reply, Request } from './protocol.js';

const PROGRAM = new URL('contender-process.js', import.meta.url);

class ContenderProcess {
  readonly #child: ChildProcess;
  readonly #exit: Promise<unknown[]>;
  readonly #title: string;

  constructor(assignment: Assignment) {
    this.#title = assignment.title;
    this.#child = fork(PROGRAM, [JSON.stringify(assignment)], { serialization: 'advanced' });
    this.#exit = once(this.#child, 'exit');
  }

  async ask<Kind extends Request['do']>(request: Request & { do: Kind }): Promise<Answers[Kind]> {
    const replied = new Promise<Reply>((resolve) => this.#child.once('message', resolve));
    // A process that has ended cannot be written to, and its exit is the better report.
    this.#child.send(request, () => {});
    const outcome = await Promise.race([replied, this.#exit]);
    if (Array.isArray(outcome)) {
      throw new Error(`a process of "${this.#title}" ended with ${String(outcome[0] ?? outcome[1])}`);
    }
    // contender-process.ts answers each kind of request as `Answers` says.
    return outcome.answer as Answers[Kind];
  }

  /** Lets the suite tear down what it has set up, and waits for the end. */
  async close(): Promise<void> {
    if (this.#child.connected) this.#child.disconnect();
    await this.#exit;
  }
}

async function* heatsApart(assignment: Assignment): AsyncGenerator<Heat> {
  // The process that tells what the cases are goes on to run the first contender.
  const scout = new ContenderProcess(assignment);
  const processes = new Map<string, ContenderProcess>();
  const processOf = (name: string): ContenderProcess => {
    const found = processes.get(name) ?? (processes.size === 0 ? scout : new ContenderProcess(assignment));
    processes.set(name, found);
    return found;
  };
  const runnerOf = (index: number, name: string, contender: number): Runner => ({
    name,
    open: () => processOf(name).ask({ do: 'open', index }),
    digest: () => processOf(name).ask({ do: 'digest', contender }),
    takeTurn: (turnSeconds) => processOf(name).ask({ do: 'turn', contender, turnSeconds }),
  });
  try {
    for (let index = 0; ; index++) {
      const outline = await scout.ask({ do: 'open', index });
      if (outline === null) return;
      const runners = outline.contenders.map((name, contender) => runnerOf(index, name, contender));
      yield { name: outline.name, amount: outline.amount, runners };
    }
  } finally {
    await Promise.all([...new Set([scout, ...processes.values()])].map((each) => each.close()));
  }
}

function startOwnProcesses(cases: Cases): boolean {
  const allDo = ({ contenders }: Case): boolean => contenders.every((each) => each.startsProcess);
  return Array.isArray(cases) && cases.every(allDo);
}

/** @param suite The URL of the module that declares the tables. */
export function heatsInProcesses(suite: string, files: string[]): Heats {
  const titles = new Set<string>();
  return (title, cases) => {
    if (titles.has(title)) throw new Error(`two tables have the title "${title}"`);
    titles.add(title);
    return startOwnProcesses(cases) ? heatsHere(title, cases) : heatsApart({ suite, files, title });
  };
}
