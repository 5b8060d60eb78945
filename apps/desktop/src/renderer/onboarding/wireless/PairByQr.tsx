import { useQuery } from '@tanstack/react-query';
import { QRCodeSVG } from 'qrcode.react';
import type { ReactNode } from 'react';
import { api } from '../../engine/api.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import styles from '../onboarding.module.css';
import { Waiting } from '../Step.tsx';

// Each call acts once: a code is never reused, and leaving the view calls the wait off.
const ONCE = { gcTime: 0, staleTime: 'static' } as const;

export function PairByQr(): ReactNode {
  const code = useQuery({ ...ONCE, queryKey: ['qr-code'], queryFn: () => api.devices.startQrPairing() });
  const id = code.data?.id ?? '';
  const scan = useQuery({
    ...ONCE,
    queryKey: ['qr-scan', id],
    queryFn: ({ signal }) => api.devices.finishQrPairing({ id }, { signal }),
    enabled: id !== '',
  });
  const again = <Button onClick={() => code.refetch()}>Show a new code</Button>;
  const error = code.error ?? scan.error;

  if (error) {
    return (
      <Notice tone="danger" actions={again}>
        {error.message}
      </Notice>
    );
  }
  if (scan.isSuccess) return <Notice tone="success" title="Paired and connected" actions={again} />;
  return (
    <div className={styles.qr}>
      <div className={styles.code}>
        {code.data && <QRCodeSVG value={code.data.qrText} size={176} marginSize={4} title="Pairing QR code" />}
      </div>
      <div className={styles.detail}>
        <p>
          Tap <strong>Pair device with QR code</strong> and point the phone at this. The camera app cannot do it.
        </p>
        <Waiting>Waiting for the scan…</Waiting>
      </div>
    </div>
  );
}
