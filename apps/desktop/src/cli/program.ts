import { Command, Option } from 'commander';
import { VERSION } from '../engine/runtime/resources.ts';
import { filled, frameRanges, numberFrom, repeated } from './arguments.ts';

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  framecap ${line}`).join('\n')}`;

const deviceOption = (): Option =>
  new Option('-d, --device <serial>', 'the phone (default: ANDROID_SERIAL, or the only one)').argParser(filled);
const sourceOption = (): Option =>
  new Option('--source <source>', 'where frames are made').choices(['agent', 'screencap']);

/** Loads a command's code only when it runs, which keeps the quick commands quick. It gets its arguments, then its flags. */
function lazily<Name extends string>(
  load: () => Promise<Record<Name, (...args: never[]) => Promise<void>>>,
  name: Name,
) {
  return async function (this: Command): Promise<void> {
    await (await load())[name](...([...this.processedArgs, this.optsWithGlobals()] as never[]));
  };
}

export function createProgram(): Command {
  const program = new Command('framecap')
    .description("Capture an Android phone's screen as frames, then browse, compare and export them.")
    .version(VERSION)
    .option('--library <dir>', 'the library folder (default: FRAMECAP_LIBRARY, or the setting)', filled)
    .option('--json', 'print one JSON value on stdout')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help for the usage and examples.')
    .exitOverride()
    .addHelpText('after', examples('serve --open', 'capture --device demo --frames 10', 'export SESSION_ID ./frames'));
  addCaptureCommands(program.commandsGroup('Capturing:'));
  addControlCommands(program.commandsGroup('Controlling a running capture:'));
  addLibraryCommands(program.commandsGroup('The library:'));
  addPhoneCommands(program.commandsGroup('Phones:'));
  return program.commandsGroup('Help:').helpCommand('help [command]', "show a command's flags and examples");
}

function addCaptureCommands(program: Command): void {
  program
    .command('serve')
    .description('run the engine and print the address of the interface')
    .option('--port <n>', 'the port on 127.0.0.1 (default: 47420, or else a free one)', numberFrom(0, 65_535))
    .option('--open', 'open the interface in the browser')
    .addOption(new Option('--until-stdin-closes').hideHelp())
    .addOption(new Option('--until-idle').hideHelp())
    .addHelpText('after', examples('serve --open', 'serve --port 7420 --json'))
    .action(lazily(() => import('./commands/serve.ts'), 'serve'));
  program
    .command('capture')
    .description('capture until the limit or Ctrl-C')
    .addOption(deviceOption().argParser(repeated))
    .addOption(sourceOption())
    .addOption(new Option('--options <file>', 'an options file').argParser(filled).conflicts('preset'))
    .option('--preset <name>', 'the options of a preset')
    .option('--frames <n>', 'stop after this many frames', numberFrom(1, 1e9))
    .option('--duration <seconds>', 'stop after this long, not counting pauses', numberFrom(0.001, 2e6, 'any'))
    .option('--name <text>', "the session's name", filled)
    .option('--logcat', "record the phone's log beside the frames")
    .option('--unattended', 'grant consent over adb, so that no tap is needed')
    .option('--consent-timeout <seconds>', 'how long to wait for the tap (default: 120)', numberFrom(1, 3600))
    .option('--reinstall-agent', 'uninstall an agent that cannot be upgraded')
    .option('--detach', 'return once it runs; "framecap stop" ends it')
    .addHelpText(
      'after',
      examples(
        'capture --duration 60 --name "Checkout bug"',
        'capture --options flow.json --device R5CT1 --device R5CT2',
        'capture --detach --unattended --logcat',
      ),
    )
    .action(lazily(() => import('./commands/capture.ts'), 'capture'));
  program
    .command('still')
    .description("take one frame now: into the phone's capture, or else into the day's stills")
    .addOption(deviceOption())
    .action(lazily(() => import('./commands/control.ts'), 'still'));

  const options = program.command('options').description('check options files, and list presets');
  const load = () => import('./commands/options.ts');
  options
    .command('check <file>')
    .description('print the options with defaults filled in, or every problem')
    .addHelpText('after', examples('options check flow.json'))
    .action(lazily(load, 'check'));
  options.command('presets').description('list the presets').action(lazily(load, 'presets'));
}

function addControlCommands(program: Command): void {
  const load = () => import('./commands/control.ts');
  const control = (usage: string, description: string): Command =>
    program
      .command(usage)
      .description(description)
      .option(
        '-d, --device <serial>',
        'the phone whose capture is meant (default: ANDROID_SERIAL, or the only capture)',
        filled,
      );
  program.command('status').description('list running captures').action(lazily(load, 'status'));
  control('pause [session-id]', 'pause a capture').action(lazily(load, 'pause'));
  control('resume [session-id]', 'resume a capture').action(lazily(load, 'resume'));
  control('stop [session-id]', 'stop a capture, and wait until every frame is stored')
    .option('--force', 'end it though its phone is away')
    .action(lazily(load, 'stop'));
  control('note <text> [session-id]', 'take a frame now, with a note')
    .option('--star', 'star it too')
    .addHelpText('after', examples('note "step 3: checkout"'))
    .action(lazily(load, 'note'));
  program
    .command('events')
    .description('follow the running engine, one JSON object a line')
    .addHelpText('after', examples('events | grep onFrameCaptured'))
    .action(lazily(() => import('./commands/events.ts'), 'events'));
}

function addLibraryCommands(program: Command): void {
  const load = () => import('./commands/transfer.ts');
  program
    .command('sessions')
    .description('list sessions, newest first')
    .action(lazily(() => import('./commands/sessions.ts'), 'sessions'));
  program
    .command('export')
    .description('export a session')
    .argument('<session-id>', 'the start of it is enough', filled)
    .argument('<target>', 'a folder, or for zip and gif a file', filled)
    .addOption(
      new Option('--format <format>', 'what to write').choices(['folder', 'zip', 'html', 'gif']).default('folder'),
    )
    .option('--range <a-b>', 'only these frame numbers; may be repeated', frameRanges)
    .option('--starred', 'only starred frames')
    .option('--distinct', 'only the first frame of each distinct screen')
    .addOption(new Option('--convert <format>', 'convert the frames').choices(['jpeg', 'png']))
    .option('--quality <1-100>', 'the quality of converted or scaled JPEG frames', numberFrom(1, 100))
    .option('--scale <0.1-1>', 'scale the frames down', numberFrom(0.1, 1, 'any'))
    .addHelpText(
      'after',
      examples(
        'export 3f2a9c1e ./frames',
        'export 3f2a9c1e ./report --format html --distinct',
        'export 3f2a9c1e bug.gif --format gif --range 40-90',
      ),
    )
    .action(lazily(load, 'exportSession'));
  program
    .command('import')
    .argument('<source>', 'a folder or a ZIP', filled)
    .description('import a folder or ZIP export, or a folder of screenshots')
    .addHelpText('after', examples('import checkout.zip', 'import ~/Pictures/Screenshots'))
    .action(lazily(load, 'importSession'));
  program
    .command('library')
    .description('check or repair the library')
    .command('check')
    .description('say what is wrong with the library')
    .option('--repair', 'rebuild the index from the session folders')
    .action(lazily(() => import('./commands/library-check.ts'), 'libraryCheck'));
}

function addPhoneCommands(program: Command): void {
  const load = () => import('./commands/phones.ts');
  program.command('devices').description('list phones').action(lazily(load, 'devices'));
  program
    .command('pair [address] [code]')
    .description('pair with a phone over Wi-Fi, by its code or, with no arguments, by QR code')
    .addHelpText('after', examples('pair 192.168.1.20:37099 482913', 'pair'))
    .action(lazily(load, 'pair'));
  program.command('connect <address>').description('connect to a paired phone').action(lazily(load, 'connect'));
  program.command('disconnect <serial>').description('drop a wireless connection').action(lazily(load, 'disconnect'));
  program
    .command('agent')
    .description("show the agent's version, permissions and waiting frames")
    .addOption(deviceOption())
    .action(lazily(load, 'agent'));
  program
    .command('cleanup')
    .description('clear temporary frames from a phone')
    .addOption(deviceOption())
    .option('--force', 'also those that never reached a library')
    .action(lazily(load, 'cleanup'));
  program
    .command('bench')
    .description("measure a phone's frame rate, jitter and latency")
    .addOption(deviceOption())
    .addOption(sourceOption())
    .option('--duration <seconds>', 'how long to measure', numberFrom(1, 3600, 'any'), 20)
    .option('--unattended', 'grant consent over adb, so that no tap is needed')
    .action(lazily(() => import('./commands/bench.ts'), 'bench'));
  program
    .command('doctor')
    .description('check adb, phones, agent, disk and library, and say what to fix')
    .action(lazily(() => import('./commands/doctor.ts'), 'doctor'));
}
