import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { asWritten } from '@x/workspace/declarations';
import { entriesOf, type Entry, publicPackages, root } from '@x/workspace/packages';

/** Where the reviewed reports are kept. */
export const REPORTS_FOLDER = join(import.meta.dirname, '../reports');

function declarationsOf({ folder, types }: Entry): string {
  return join(root, folder, types);
}

function configure(entry: Entry, scratch: string): ExtractorConfig {
  const projectFolder = join(root, entry.folder);
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: declarationsOf(entry),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'nodenext', lib: ['esnext'], types: ['node'], strict: true },
          files: [declarationsOf(entry)],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry.specifier.slice('@x/'.length).replaceAll('/', '.'),
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
        // A type that an export mentions is part of the API, exported or not.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: silent,
        tsdocMessageReporting: silent,
      },
    },
  });
}

/** Lists the API of each built entry point. The keys are file names in `REPORTS_FOLDER`. */
export function extractReports(): Map<string, string> {
  const entries = publicPackages().flatMap(entriesOf);
  const scratch = mkdtempSync(join(tmpdir(), 'x-api-'));
  const reports = new Map<string, string>();
  let compilerState: CompilerState | undefined;
  try {
    for (const entry of entries) {
      const config = configure(entry, scratch);
      // One program serves all the entries: loading Node's types is most of the work.
      compilerState ??= CompilerState.create(config, { additionalEntryPoints: entries.map(declarationsOf) });
      const faults: string[] = [];
      Extractor.invoke(config, {
        compilerState,
        localBuild: true,
        messageCallback(message) {
          if (message.logLevel === ExtractorLogLevel.Error)
            faults.push(message.formatMessageWithLocation(root));
          message.handled = true;
        },
      });
      if (faults.length > 0) throw new Error(`${entry.specifier}:\n${faults.join('\n')}`);
      for (const { fileName } of config.reportConfigs) {
        reports.set(fileName, asWritten(readFileSync(join(scratch, fileName), 'utf8')));
      }
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return reports;
}
