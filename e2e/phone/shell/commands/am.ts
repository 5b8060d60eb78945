import { AGENT_PACKAGE } from '../../state.ts';
import { type Command, Failure, javaException, lines, notSimulated, type Process } from '../command.ts';

export const am: Command = async ([name = '', ...args], process) => {
  if (name === 'start' || name === 'start-activity') await startActivity(parseIntent(args), process);
  else if (name === 'start-foreground-service') await startService(parseIntent(args), process);
  else if (name === 'force-stop' && args.at(-1) === AGENT_PACKAGE) await process.phone.agent.kill();
  else if (name === 'get-current-user') await process.out('0\n');
  else if (name === 'get-started-user-state')
    await process.out(lines(process.phone.state.unlockedSinceBoot ? 'RUNNING_UNLOCKED' : 'RUNNING_LOCKED'));
  else throw notSimulated('am', [name, ...args]);
};

type Intent = ReturnType<typeof parseIntent>;

function parseIntent(args: string[]) {
  const extras: Record<string, string> = {};
  const rest = [...args];
  let component = '';
  for (let option = rest.shift(); option; option = rest.shift()) {
    if (option === '-n') component = rest.shift() ?? '';
    else if (option === '--es' || option === '-e') extras[rest.shift() ?? ''] = rest.shift() ?? '';
    else if (option === '--user') rest.shift();
    else if (option !== '-W') throw notSimulated('am', args);
  }
  const [packageName = '', className] = component.split('/');
  if (!className) throw javaException('start', `java.lang.IllegalArgumentException: Bad component name: ${component}`);
  const text = `Intent { cmp=${component}${Object.keys(extras).length > 0 ? ' (has extras)' : ''} }`;
  return { packageName, className: className.replace(/^\./, `${packageName}.`), extras, text };
}

async function startActivity(intent: Intent, process: Process): Promise<void> {
  await process.out(lines(`Starting: ${intent.text}`));
  if (await launch('startActivity', intent, process)) return;
  // am exits with 0 here up to Android 13.
  const message = `Error type 3\nError: Activity class {${intent.packageName}/${intent.className}} does not exist.`;
  throw new Failure(message, process.phone.state.sdk >= 34 ? 1 : 0);
}

async function startService(intent: Intent, process: Process): Promise<void> {
  await process.out(lines(`Starting service: ${intent.text}`));
  // Vendors that drop such a start report it in the same words as a missing service.
  if (process.phone.state.refusesShellServices || !(await launch('startService', intent, process)))
    throw new Failure('Error: Not found; no service started.', 255);
}

/** False when the component cannot be found, which is so for every ordinary app until the first unlock. */
async function launch(kind: 'startActivity' | 'startService', intent: Intent, { phone }: Process): Promise<boolean> {
  const { agentPackage, unlockedSinceBoot } = phone.state;
  if (intent.packageName !== AGENT_PACKAGE || !agentPackage || !unlockedSinceBoot) return false;
  const { found, denial } = await phone.agent.launch(kind, intent.className, intent.extras);
  if (denial && kind === 'startService') throw new Failure(`Error: Requires permission ${denial}`, 255);
  if (denial)
    throw javaException(
      'start',
      `java.lang.SecurityException: Permission Denial: starting ${intent.text} from null (uid=2000): ${denial}`,
    );
  return found;
}
