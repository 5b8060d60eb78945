import { useQuery } from '@tanstack/react-query';
import { Keyboard, Plug } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { showShortcuts } from '../app/ShortcutsDialog.tsx';
import { orpc } from '../engine/api.ts';
import { Button } from '../ui/Button.tsx';
import { Kbd } from '../ui/Kbd.tsx';
import { Card, Page } from '../ui/Page.tsx';
import { paths } from '../ui/paths.ts';
import { ViewHeader } from '../ui/View.tsx';
import { Checkup } from './Checkup.tsx';
import styles from './HelpView.module.css';
import { LogFile } from './LogFile.tsx';

export function HelpView(): ReactNode {
  const [, navigate] = useLocation();
  const info = useQuery(orpc.system.info.queryOptions()).data;
  return (
    <>
      <ViewHeader title="Help" subtitle={info && `Framecap ${info.version}`} />
      <Page>
        <Checkup version={info?.version} />
        <Card title="Getting around">
          <div className={styles.row}>
            <p>Step by step, over USB or Wi-Fi.</p>
            <Button icon={Plug} onClick={() => navigate(paths.connect)}>
              Connect a phone
            </Button>
          </div>
          <div className={styles.row}>
            <p>
              Press <Kbd keys="?" /> in any view to list the keys that work there.
            </p>
            <Button icon={Keyboard} onClick={showShortcuts}>
              Keyboard shortcuts
            </Button>
          </div>
        </Card>
        {info && <LogFile path={info.logFile} />}
      </Page>
    </>
  );
}
