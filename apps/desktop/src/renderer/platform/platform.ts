import { createContext, useContext } from 'react';
import type { Bridge } from '../../preload/bridge.ts';

/** What differs between the Electron window and a browser tab. */
export interface Platform extends Pick<Bridge, 'pickPath' | 'reveal'> {
  isElectron: boolean;
  copyImage(url: string): Promise<void>;
  /** Null in a browser, where the user starts Framecap again. */
  restartEngine: Bridge['restartEngine'] | null;
}

export const PlatformContext = createContext<Platform | null>(null);

export function usePlatform(): Platform {
  const platform = useContext(PlatformContext);
  if (!platform) throw new Error('usePlatform needs a PlatformProvider above it.');
  return platform;
}
