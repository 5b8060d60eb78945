import type { EngineEvent } from '@framecap/shared/model/events';
import type { Channel } from './channel.ts';

export interface Log {
  info(message: string): void;
  warn(message: string, error?: unknown): void;
  error(message: string, error?: unknown): void;
}

/** What every part of the engine is given, so that none reads the process's own state. */
export interface Surroundings {
  events: Channel<EngineEvent>;
  log: Log;
  env: NodeJS.ProcessEnv;
  /** The user's Framecap folder (`FRAMECAP_HOME`): settings, presets, added images and logs. */
  home: string;
}
