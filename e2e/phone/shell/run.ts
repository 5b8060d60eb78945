import { PassThrough, Readable } from 'node:stream';
import { Failure, outputTo, type Process } from './command.ts';
import { commands } from './commands/index.ts';
import { parseShell, type Redirect, type Script, type Step } from './parse.ts';

/** Runs a line of shell and gives its exit code. */
export function runShell(line: string, process: Process): Promise<number> {
  return reportingFailure(process, () => runScript(parseShell(line), process, 0));
}

async function runScript(script: Script, process: Process, lastStatus: number): Promise<number> {
  let status = lastStatus;
  for (const { after, pipeline } of script) {
    if (process.signal.aborted) break;
    if ((after === '&&' && status !== 0) || (after === '||' && status === 0)) continue;
    status = await runPipeline(pipeline, process, status);
  }
  return status;
}

async function runPipeline([step, ...later]: Step[], process: Process, lastStatus: number): Promise<number> {
  if (!step) return lastStatus;
  if (later.length === 0) return runStep(step, process, lastStatus);
  const pipe = new PassThrough().on('error', () => {});
  const readerGone = new AbortController();
  const signal = AbortSignal.any([process.signal, readerGone.signal]);
  const writer = runStep(step, { ...process, out: outputTo(pipe), signal }, lastStatus).finally(() => pipe.end());
  const status = await runPipeline(later, { ...process, stdin: pipe.iterator({ destroyOnReturn: false }) }, lastStatus);
  readerGone.abort();
  pipe.pipe(new PassThrough().resume());
  await writer;
  return status;
}

function runStep(step: Step, inherited: Process, lastStatus: number): Promise<number> {
  const process = step.redirects.reduce(redirected, inherited);
  if ('group' in step) return runScript(step.group, process, lastStatus);
  const expand = (variable: string) => (variable === '?' ? lastStatus : (process.phone.now() / 1000).toFixed(6));
  const [name = '', ...args] = step.words.map((word) =>
    word.map((part) => (typeof part === 'string' ? part : expand(part.variable))).join(''),
  );
  if (name === 'sh' && args[0] === '-c') return runShell(args[1] ?? '', process);
  return reportingFailure(process, async () => {
    const command = commands.get(name.replace('/system/bin/', ''));
    if (!command || process.phone.state.missingCommands.includes(name))
      throw new Failure(`/system/bin/sh: ${name}: inaccessible or not found`, 127);
    await command(args, process);
    return 0;
  });
}

function redirected(process: Process, redirect: Redirect): Process {
  const discard = async () => {};
  if (redirect === '2>&1') return { ...process, err: process.out };
  if (redirect === '</dev/null') return { ...process, stdin: Readable.from([]) };
  return redirect === '2>/dev/null' ? { ...process, err: discard } : { ...process, out: discard };
}

async function reportingFailure(process: Process, run: () => Promise<number>): Promise<number> {
  try {
    return await run();
  } catch (error) {
    const { message } = error as Error;
    if (message) await process.err(`${message}\n`);
    return error instanceof Failure ? error.code : 1;
  }
}
