import { setTimeout as delay } from 'node:timers/promises';
import { AGENT_PACKAGE } from '../../state.ts';
import { type Command, Failure, lines, notSimulated } from '../command.ts';

export const date: Command = async (args, { phone, out }) => {
  const format = args.at(-1) ?? '';
  if (!/^\+([^%]|%s|%3?N)*$/.test(format)) throw notSimulated('date', args);
  const now = phone.now();
  const millis = String(now % 1000).padStart(3, '0');
  const withSeconds = format.slice(1).replace('%s', String(Math.floor(now / 1000)));
  // Older toyboxes leave %N as it is.
  await out(
    lines(phone.state.sdk >= 29 ? withSeconds.replace('%N', `${millis}000000`).replace('%3N', millis) : withSeconds),
  );
};

export const wm: Command = async (args, { phone, out }) => {
  const { screen, rotation, density } = phone.state;
  const sides = rotation === 0 ? [screen.width, screen.height] : [screen.height, screen.width];
  if (args.join(' ') === 'size') await out(lines(`Physical size: ${sides.join('x')}`));
  else if (args.join(' ') === 'density') await out(lines(`Physical density: ${density}`));
  else throw notSimulated('wm', args);
};

export const settings: Command = async (args, { phone: { state }, out }) => {
  const [action, namespace = '', name, value] = args;
  const key = `${namespace}/${name}`;
  if (!['global', 'secure', 'system'].includes(namespace) || !name) throw notSimulated('settings', args);
  if (action === 'get') await out(lines(state.settings[key] ?? 'null'));
  else if (action === 'put' && value !== undefined) state.settings[key] = value;
  else if (action === 'delete') delete state.settings[key];
  else throw notSimulated('settings', args);
};

export const input: Command = async (args, { phone }) => {
  const event = args.join(' ');
  if (/^keyevent (224|(KEYCODE_)?WAKEUP)$/.test(event)) await phone.setScreenOn(true);
  else if (/^keyevent (223|(KEYCODE_)?SLEEP)$/.test(event)) await phone.setScreenOn(false);
  else throw notSimulated('input', args);
};

export const pidof: Command = async ([name], { phone, out }) => {
  if (name !== AGENT_PACKAGE || phone.agent.pid === undefined) throw new Failure('');
  await out(lines(String(phone.agent.pid)));
};

export const sleep: Command = ([seconds], { signal }) => delay(Number(seconds) * 1000, undefined, { signal });
