import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { Bridge, PathRequest } from '../../preload/bridge.ts';
import { api } from '../engine/api.ts';
import { copyImage } from './copy-image.ts';
import { PathPicker } from './PathPicker.tsx';
import { type Platform, PlatformContext } from './platform.ts';
import { TabIndicators } from './TabIndicators.tsx';

const bridge = (window as { framecap?: Bridge }).framecap;

export function PlatformProvider({ children }: { children: ReactNode }): ReactNode {
  const [picking, setPicking] = useState<{ request: PathRequest; answer(path: string | null): void } | null>(null);
  const platform = useMemo(
    (): Platform => ({
      isElectron: bridge !== undefined,
      pickPath: bridge?.pickPath ?? ((request) => new Promise((answer) => setPicking({ request, answer }))),
      reveal: bridge?.reveal ?? (async (path) => void (await api.system.reveal({ path }))),
      restartEngine: bridge?.restartEngine ?? null,
      copyImage,
    }),
    [],
  );
  useEffect(() => bridge?.onNavigate((route) => window.location.assign(`#${route}`)), []);

  return (
    <PlatformContext value={platform}>
      {children}
      {!bridge && <TabIndicators />}
      {picking && (
        <PathPicker
          request={picking.request}
          onDone={(path) => {
            setPicking(null);
            picking.answer(path);
          }}
        />
      )}
    </PlatformContext>
  );
}
