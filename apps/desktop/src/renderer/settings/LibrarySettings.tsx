import { useQuery } from '@tanstack/react-query';
import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { orpc } from '../engine/api.ts';
import { useCaptures } from '../engine/queries.ts';
import { usePlatform } from '../platform/platform.ts';
import { Button } from '../ui/Button.tsx';
import { confirm } from '../ui/confirm.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Card } from '../ui/Page.tsx';
import { toastError } from '../ui/toast.tsx';
import { PathSetting } from './PathSetting.tsx';

export function LibrarySettings({ chosen }: { chosen: string | null }): ReactNode {
  const { reveal } = usePlatform();
  const info = useQuery(orpc.system.info.queryOptions()).data;
  const show = (): Promise<void> => reveal('.').catch(toastError);
  return (
    <Card
      title="Library"
      actions={
        <Button size="small" variant="ghost" icon={FolderOpen} onClick={show}>
          Show in folder
        </Button>
      }
    >
      <PathSetting
        setting="libraryDirectory"
        kind="folder"
        label="Library folder"
        help="An empty folder, or an existing library. Sessions stay where they are: to take them along, close Framecap and move the whole folder."
        value={chosen}
        placeholder={(chosen === null && info?.nextLibraryDirectory) || 'The default place'}
      />
      {info?.libraryIsFixed && (
        <div>
          <Notice title="FRAMECAP_LIBRARY overrides this setting">Framecap is using {info.libraryDirectory}.</Notice>
        </div>
      )}
      {info && info.nextLibraryDirectory !== info.libraryDirectory && <SwitchNotice current={info.libraryDirectory} />}
    </Card>
  );
}

function SwitchNotice({ current }: { current: string }): ReactNode {
  const { restartEngine } = usePlatform();
  const capturing = Boolean(useCaptures().data?.length);

  async function switchNow(): Promise<void> {
    const question = { title: 'Stop capturing?', message: 'Every frame so far is kept.', action: 'Stop and switch' };
    if (!capturing || (await confirm(question))) await restartEngine?.().catch(toastError);
  }

  return (
    <div>
      <Notice
        tone="accent"
        title="The change applies at the next start"
        actions={restartEngine && <Button onClick={switchNow}>Switch now</Button>}
      >
        Until then Framecap uses {current}.
      </Notice>
    </div>
  );
}
