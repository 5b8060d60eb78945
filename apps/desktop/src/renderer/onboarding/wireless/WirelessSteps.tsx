import type { Device } from '@framecap/shared/model/device';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { orpc } from '../../engine/api.ts';
import { Button } from '../../ui/Button.tsx';
import { paths } from '../../ui/paths.ts';
import { Segmented } from '../../ui/Toggles.tsx';
import styles from '../onboarding.module.css';
import { ConnectByAddress } from './ConnectByAddress.tsx';
import { PairByCode } from './PairByCode.tsx';
import { PairByQr } from './PairByQr.tsx';

const METHODS = [
  { value: 'qr', label: 'QR code' },
  { value: 'code', label: 'Pairing code' },
  { value: 'address', label: 'Already paired' },
] as const;

export function WirelessSteps({ devices }: { devices: Device[] }): ReactNode {
  const [method, setMethod] = useState<(typeof METHODS)[number]['value']>('qr');
  const [pairedHost, setPairedHost] = useState<string | null>(null);

  function connectNext(address: string): void {
    setPairedHost(address.slice(0, address.lastIndexOf(':')));
    setMethod('address');
  }

  return (
    <>
      <p>
        On Android 11 or later, join this computer's network, then turn on and open{' '}
        <strong>Settings › System › Developer options › Wireless debugging</strong>.
      </p>
      <div className={styles.method}>
        <Segmented aria-label="Method" value={method} options={METHODS} onChange={(next) => setMethod(next)} />
        {method === 'qr' && <PairByQr />}
        {method === 'code' && <PairByCode onPaired={connectNext} />}
        {method === 'address' && <ConnectByAddress pairedHost={pairedHost} />}
      </div>
      {devices
        .filter(({ transport }) => transport === 'wireless')
        .map((phone) => (
          <WirelessPhone key={phone.serial} phone={phone} />
        ))}
    </>
  );
}

function WirelessPhone({ phone: { serial, model, advice } }: { phone: Device }): ReactNode {
  const [, navigate] = useLocation();
  const disconnect = useMutation(orpc.devices.disconnect.mutationOptions());
  return (
    <div className={styles.offer} role="status">
      <div>
        <h3>{advice ? model : `${model} is ready`}</h3>
        <p className="muted">{advice ?? serial}</p>
      </div>
      <Button busy={disconnect.isPending} onClick={() => disconnect.mutate({ serial })}>
        Disconnect
      </Button>
      <Button variant="primary" disabled={advice !== null} onClick={() => navigate(paths.phone(serial))}>
        Go to {model}
      </Button>
    </div>
  );
}
