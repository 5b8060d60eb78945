import type { PlatformTools } from '@framecap/shared/model/system';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { orpc, queryClient } from '../engine/api.ts';
import { usePlatform } from '../platform/platform.ts';
import { saveSettings } from '../settings/save-settings.ts';
import { Button } from '../ui/Button.tsx';
import { formatSize } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';
import { ProgressBar } from '../ui/Progress.tsx';
import { Checkbox } from '../ui/Toggles.tsx';
import { toastError } from '../ui/toast.tsx';
import styles from './onboarding.module.css';
import { Waiting } from './Step.tsx';

const isBusy = (tools: PlatformTools | undefined): boolean =>
  tools?.state === 'downloading' || tools?.state === 'unpacking';
const onSuccess = (tools: PlatformTools): void =>
  void queryClient.setQueryData(orpc.system.platformTools.queryKey(), tools);

export function GetAdb(): ReactNode {
  const { pickPath } = usePlatform();
  const [accepted, setAccepted] = useState(false);
  const { data: tools } = useQuery(
    orpc.system.platformTools.queryOptions({ refetchInterval: ({ state }) => isBusy(state.data) && 250 }),
  );
  const download = useMutation(orpc.system.downloadPlatformTools.mutationOptions({ onSuccess }));
  const cancel = useMutation(orpc.system.cancelPlatformTools.mutationOptions({ onSuccess }));

  async function choose(): Promise<void> {
    const adbPath = await pickPath({ kind: 'file', title: 'Where is adb?' });
    if (adbPath) await saveSettings({ adbPath }).catch(toastError);
  }

  if (!tools) return null;
  if (isBusy(tools)) {
    return (
      <div className={styles.download}>
        <p className="numeric">{describe(tools)}</p>
        <ProgressBar
          label="Download"
          value={tools.totalBytes ? tools.receivedBytes : undefined}
          max={tools.totalBytes ?? 1}
        />
        <Button onClick={() => cancel.mutate(undefined)}>Cancel</Button>
      </div>
    );
  }
  const canDownload = tools.state === 'absent' || tools.state === 'failed';
  return (
    <>
      {tools.state === 'installed' && <Waiting>Starting adb…</Waiting>}
      {tools.message && <Notice tone={tools.state === 'failed' ? 'danger' : 'neutral'}>{tools.message}</Notice>}
      {canDownload && (
        <>
          <p>
            adb is not on this computer. Framecap can fetch it from Google, as part of platform-tools, under the{' '}
            <a href={tools.licenceUrl} target="_blank" rel="noreferrer">
              Android SDK licence
            </a>
            .
          </p>
          <Checkbox checked={accepted} onChange={setAccepted}>
            I accept the licence
          </Checkbox>
        </>
      )}
      <div className={styles.buttons}>
        {canDownload && (
          <Button
            variant="primary"
            icon={Download}
            disabled={!accepted}
            onClick={() => download.mutate({ acceptLicence: true })}
          >
            Download adb
          </Button>
        )}
        <Button onClick={choose}>I have adb: choose it…</Button>
      </div>
    </>
  );
}

function describe({ state, receivedBytes, totalBytes }: PlatformTools): string {
  if (state === 'unpacking') return 'Unpacking…';
  return `Downloading: ${formatSize(receivedBytes)}${totalBytes ? ` of ${formatSize(totalBytes)}` : ''}`;
}
