import { DEMO_SERIAL } from '@framecap/shared/model/device';
import { useQuery } from '@tanstack/react-query';
import { ArrowRight, Cable, MonitorPlay, Wifi } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { orpc } from '../engine/api.ts';
import { useDevices } from '../engine/queries.ts';
import { Button } from '../ui/Button.tsx';
import { Card, Page } from '../ui/Page.tsx';
import { paths } from '../ui/paths.ts';
import { Segmented } from '../ui/Toggles.tsx';
import { ViewHeader } from '../ui/View.tsx';
import { AgentBuildNotice } from './AgentBuildNotice.tsx';
import { GetAdb } from './GetAdb.tsx';
import styles from './onboarding.module.css';
import { progressOf } from './progress.ts';
import { Step, Waiting } from './Step.tsx';
import { UsbSteps } from './UsbSteps.tsx';
import { WirelessSteps } from './wireless/WirelessSteps.tsx';

const WAYS = [
  { value: 'usb', label: 'USB', icon: Cable },
  { value: 'wireless', label: 'Wi-Fi', icon: Wifi },
] as const;

export function ConnectPhoneView(): ReactNode {
  const [, navigate] = useLocation();
  const [way, setWay] = useState<'usb' | 'wireless'>('usb');
  const adb = useQuery(orpc.devices.adb.queryOptions()).data;
  const devices = useDevices().data ?? [];
  const [finished, setFinished] = useState<string[]>([]);
  const { stage, phone } = progressOf(
    adb,
    devices.filter(({ serial }) => !finished.includes(serial)),
  );
  const adbStep = (
    <Step
      stage="adb"
      current={stage}
      title={stage === 'adb' ? "Get adb, Android's tool for reaching phones" : 'adb is running'}
    >
      {adb?.state === 'missing' && <GetAdb />}
      {adb?.state === 'unreachable' && <p role="alert">{adb.advice}</p>}
      {(!adb || adb.state === 'connecting') && <Waiting>Looking for adb…</Waiting>}
    </Step>
  );

  return (
    <>
      <ViewHeader title="Connect a phone" subtitle="Each step is ticked off as it happens" />
      <Page>
        <Card
          title="Your phone"
          actions={<Segmented aria-label="Connection" value={way} options={WAYS} onChange={(next) => setWay(next)} />}
        >
          {stage === 'adb' || way === 'usb' ? adbStep : null}
          {way === 'usb' && <UsbSteps stage={stage} phone={phone} />}
          {way === 'wireless' && stage !== 'adb' && <WirelessSteps devices={devices} />}
          {way === 'usb' && stage === 'ready' && phone && (
            <div className={styles.offer} role="status">
              <div>
                <h3>{phone.model} is ready</h3>
                <p className="muted">Android asks on the phone before each capture.</p>
              </div>
              <Button variant="ghost" onClick={() => setFinished(devices.map(({ serial }) => serial))}>
                Connect another
              </Button>
              <Button variant="primary" icon={ArrowRight} onClick={() => navigate(paths.phone(phone.serial))}>
                Go to {phone.model}
              </Button>
            </div>
          )}
        </Card>
        <AgentBuildNotice />
        <Card title="No phone at hand?">
          <div className={styles.offer}>
            <p>The demo phone plays a scripted app that you can capture, browse and export.</p>
            <Button icon={MonitorPlay} onClick={() => navigate(paths.phone(DEMO_SERIAL))}>
              Try the demo
            </Button>
          </div>
        </Card>
      </Page>
    </>
  );
}
