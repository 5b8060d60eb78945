import type { StopReason } from '../wire/records.ts';
import type { Gap } from './session.ts';

export const GAP_REASON_TEXT: Record<Gap['reason'], string> = {
  paused: 'Paused',
  'library-full': "Paused: the computer's disk is full",
  'phone-full': "Paused: the phone's storage is full",
  'screen-off': 'The screen was off',
  overloaded: 'Frames could not be made as fast as asked',
  'region-outside': 'The region lay outside the screen',
  'capture-failed': 'The screen could not be read',
  disconnected: 'The phone was not connected',
  'agent-killed': 'The agent was ended, or the phone restarted',
  interrupted: 'Framecap was closed while capturing',
};

export const STOP_REASON_TEXT: Record<StopReason, string> = {
  user: 'Stopped from the computer',
  phone: 'Stopped on the phone',
  limit: 'Reached its limit',
  locked: 'Android ended the capture, most likely because the phone was locked',
  'projection-ended': 'Android ended the capture: it was stopped from the status bar, or another app began to record',
  'agent-killed': 'The agent was ended, or the phone restarted',
  error: 'Stopped by an error',
  interrupted: 'Interrupted before it could be stopped',
};
