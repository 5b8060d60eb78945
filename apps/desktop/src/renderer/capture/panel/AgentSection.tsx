import { FramecapError } from '@framecap/shared/errors';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Eraser } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, orpc } from '../../engine/api.ts';
import { Button } from '../../ui/Button.tsx';
import { confirm } from '../../ui/confirm.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { LoadingState } from '../../ui/EmptyState.tsx';
import { Facts } from '../../ui/Facts.tsx';
import { formatCount, formatSize } from '../../ui/format.ts';
import { Notice } from '../../ui/Notice.tsx';
import { toast } from '../../ui/toast.tsx';

/** Folded at first, as asking wakes the agent on the phone. */
export function AgentSection({ serial }: { serial: string }): ReactNode {
  return (
    <Disclosure title="Agent on the phone">
      <AgentStatus serial={serial} />
    </Disclosure>
  );
}

function AgentStatus({ serial }: { serial: string }): ReactNode {
  const { data: agent, error, refetch } = useQuery(orpc.devices.agent.queryOptions({ input: { serial }, gcTime: 0 }));
  const cleanup = useMutation({ mutationFn: () => clearTemporaryFrames(serial), onSuccess: () => refetch() });
  if (error) {
    return (
      <Notice tone="warning" actions={<Button onClick={() => refetch()}>Try again</Button>}>
        {error.message}
      </Notice>
    );
  }
  if (!agent) return <LoadingState label="Asking the phone…" />;
  if (!agent.installed) return <p className="muted">Not installed yet. The first capture installs it.</p>;
  const { version, permissions, waitingFrames, freeBytes } = agent;
  return (
    <>
      <Facts
        facts={{
          Version: version,
          'Screen capture': permissions && (permissions.screen ? 'Allowed' : 'Asks each time'),
          Notifications: permissions && (permissions.notifications ? 'Allowed' : 'Not allowed'),
          'Frames waiting': formatCount(waitingFrames),
          'Free space': freeBytes !== null && formatSize(freeBytes),
        }}
      />
      <Button icon={Eraser} busy={cleanup.isPending} onClick={() => cleanup.mutate()}>
        Clear temporary frames
      </Button>
    </>
  );
}

async function clearTemporaryFrames(serial: string, force = false): Promise<void> {
  try {
    const { deletedFrames } = await api.devices.cleanupTempFrames({ serial, force });
    toast(
      deletedFrames > 0
        ? `Cleared ${formatCount(deletedFrames, 'temporary frame')}`
        : 'The phone holds no temporary frames',
    );
  } catch (error) {
    if (force || !(error instanceof FramecapError && error.details.offers?.includes('force'))) throw error;
    const question = { title: 'Erase undelivered frames?', message: error.message, action: 'Erase them', danger: true };
    if (await confirm(question)) await clearTemporaryFrames(serial, true);
  }
}
