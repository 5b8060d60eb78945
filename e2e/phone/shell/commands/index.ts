import { type Command, notSimulated } from '../command.ts';
import { am } from './am.ts';
import { appops } from './appops.ts';
import { dumpsys } from './dumpsys.ts';
import { cat, content, df, rm, sha256sum, stat } from './files.ts';
import { echo, grep, gzip, head } from './filters.ts';
import { getprop } from './getprop.ts';
import { logcat } from './logcat.ts';
import { pm } from './pm.ts';
import { screencap } from './screencap.ts';
import { date, input, pidof, settings, sleep, wm } from './system.ts';

const services: Record<string, Command> = { package: pm, activity: am, appops, settings, window: wm };

const cmd: Command = ([service = '', ...args], process) => {
  const command = services[service];
  if (!command) throw notSimulated('cmd', [service, ...args]);
  return command(args, process);
};

export const commands = new Map<string, Command>(
  Object.entries({
    ...{ am, appops, cmd, dumpsys, getprop, logcat, pm, screencap },
    ...{ cat, content, df, rm, sha256sum, stat },
    ...{ echo, grep, gzip, head },
    ...{ date, input, pidof, settings, sleep, wm },
    true: async () => {},
  }),
);
