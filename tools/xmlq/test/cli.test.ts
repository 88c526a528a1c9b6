import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folder, ok, piped } from './support/program.js';

test('without arguments, it tallies a sample as the command it names would, and points to --help', () => {
  const { status, out, err } = folder().xmlq([]);
  expect([status, err]).toEqual([0, '']);
  const [, sample, xpath, table] = /(<garden>.*<\/garden>)\s+'xmlq tally (\S+)' prints:\n\n(.*\n)\n/s.exec(
    out,
  );
  expect(table).toBe('3  robin\n2  wren\n1  goldfinch\n');
  expect(piped(sample, 'tally', xpath)).toEqual(ok(table));
  expect(out).toContain('xmlq --help');
});

test('--version is that of the package', () => {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect(piped('', '--version')).toEqual(ok(`${version}\n`));
});

test('the manual describes every flag in the help', () => {
  const manual = readFileSync(new URL('../../../docs/xmlq.md', import.meta.url), 'utf8');
  for (const command of ['select', 'tally', 'check', 'format', 'json', 'set']) {
    const flags = piped('', command, '--help')
      .out.replaceAll('[no-]', 'no-')
      .match(/--[a-z-]+/g);
    expect(flags).toContain('--jobs');
    for (const flag of flags) expect(manual).toContain(flag);
  }
});

test('bash completes a flag of a command', () => {
  const script = `eval "$("$NODE" "$XMLQ" completion bash)"
    COMP_WORDS=(xmlq tally --fo) COMP_CWORD=2 COMP_LINE='xmlq tally --fo' COMP_POINT=15
    $(complete -p xmlq | sed 's/.*-F \\([^ ]*\\).*/\\1/') xmlq --fo tally
    echo \${COMPREPLY[@]}`;
  expect(folder().bash(script).out).toBe('--fold\n');
});

test.each([
  [['selct'], "did you mean 'select'?"],
  [['select', '//a['], 'xmlq: XPath: expected an expression'],
  [['select', '$who'], '--var NAME=TEXT'],
  [['select', '--var', 'who', '$who'], "'='"],
  [['select', '--max-xpath-depth=1', '(((1)))'], 'raise --max-xpath-depth'],
  [['select', '--xml', '--json', 'a'], '--json'],
  [['select', '--each', 'a[1]', '.'], '--each: expected an element name'],
  [['select', '--printf', '100%', 'a'], 'write %% for a percent sign'],
  [['select', '--printf', '%(a', 'a'], 'is not closed'],
  [['select', '--printf', '%(a[)s', 'a'], 'XPath'],
  [['select', '--printf', '\\q', 'a'], '\\q is not one of'],
  [['select', '--printf', '%99999999d', 'a'], '--printf'],
  [['select', '--printf', '%s\\012', 'a'], '\\012 is not one of'],
  [['select', '--printf', '%.2j', 'a'], 'would cut the JSON short'],
  [['select', '--xml', '"\x01"'], 'U+0001'],
  [['select', '--var', '$who=me', '$who'], "without '$'"],
  [['select', '--ns', 'xmlns:p=u', 'p:a'], "without 'xmlns:'"],
  [['check', '--entity', '&nbsp;= '], "without '&'"],
  [['check', '--entity', 'e=\x01'], 'U+0001'],
  [['set', 'count(p:a)', '1', 'absent'], 'xmlq: the expression must find nodes'],
  [['set', '--in-place', 'a', '1'], '--in-place needs files'],
  [['check', '--encoding', 'klingon'], 'unknown encoding'],
  [['check', '--entity', 'e=&#0;'], '--entity'],
  [['check', '--jobs', '0'], '--jobs'],
  [['check', '-', '-'], 'only once'],
])('%j is a mistake, explained without a stack trace', (args, message) => {
  const { status, out, err } = piped('<a/>', ...args);
  expect([status, out]).toEqual([2, '']);
  expect(err).toContain(message);
  expect(err).not.toMatch(/^\s+at /m);
});
