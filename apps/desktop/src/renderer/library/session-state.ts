import type { Session } from '@framecap/shared/model/session';

/** It has not ended, so frames may still arrive. */
export const isLive = ({ state }: Session): boolean => state !== 'completed' && state !== 'interrupted';

export const originOf = ({ phone }: Session): string => phone?.model ?? 'Imported';

/** Imports and stills were not captured with options. */
export const hasOptions = ({ source }: Session): boolean => source !== 'import' && source !== 'stills';

export const diskUse = (sessions: readonly Session[]): number => sessions.reduce((sum, { bytes }) => sum + bytes, 0);
