import { QueryClientProvider } from '@tanstack/react-query';
import { Tooltip } from 'radix-ui';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { Router, useLocation } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { queryClient } from '../engine/api.ts';
import { useSettings } from '../engine/queries.ts';
import { PlatformProvider } from '../platform/PlatformProvider.tsx';
import { TransferTray } from '../transfers/TransferTray.tsx';
import { ConfirmHost } from '../ui/confirm.tsx';
import { ToastHost } from '../ui/toast.tsx';
import styles from './App.module.css';
import { ConnectionBanner } from './ConnectionBanner.tsx';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { Routes } from './Routes.tsx';
import { ShortcutsHost } from './ShortcutsDialog.tsx';
import { Sidebar } from './Sidebar.tsx';

export function App(): ReactNode {
  return (
    <ErrorBoundary>
      <QueryClientProvider client={queryClient}>
        <Tooltip.Provider delayDuration={400}>
          <Router hook={useHashLocation}>
            <PlatformProvider>
              <Frame />
            </PlatformProvider>
          </Router>
        </Tooltip.Provider>
      </QueryClientProvider>
    </ErrorBoundary>
  );
}

function Frame(): ReactNode {
  const [location] = useLocation();
  const main = useRef<HTMLElement>(null);
  const theme = useSettings().data?.theme ?? 'system';
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  return (
    <div className={styles.frame}>
      <button type="button" className={styles.skip} onClick={() => main.current?.focus()}>
        Skip the sidebar
      </button>
      <Sidebar />
      <main ref={main} className={styles.main} tabIndex={-1}>
        <ConnectionBanner />
        <ErrorBoundary resetKey={location}>
          <Routes />
        </ErrorBoundary>
      </main>
      <TransferTray />
      <ShortcutsHost />
      <ConfirmHost />
      <ToastHost />
    </div>
  );
}
