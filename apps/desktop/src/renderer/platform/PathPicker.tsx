import { messageOf } from '@framecap/shared/errors';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ArrowUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { PathRequest } from '../../preload/bridge.ts';
import { orpc } from '../engine/api.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { TextInput } from '../ui/Input.tsx';
import { Notice } from '../ui/Notice.tsx';
import { FolderContents } from './FolderContents.tsx';
import { NewFolder } from './NewFolder.tsx';
import styles from './PathPicker.module.css';

/** Stands in for the system's dialog in a browser, which never tells a page where a file is. */
export function PathPicker({
  request,
  onDone,
}: {
  request: PathRequest;
  onDone(path: string | null): void;
}): ReactNode {
  const [wanted, setWanted] = useState(request.defaultPath);
  const [typed, setTyped] = useState<string | null>(null);
  const show = request.kind === 'file' ? 'all' : 'folders';
  const folder = useQuery(
    orpc.system.folder.queryOptions({ input: { path: wanted, show }, placeholderData: keepPreviousData, gcTime: 0 }),
  );
  const listing = folder.data;
  const file = listing?.entries.find(({ kind, path }) => kind === 'file' && path === wanted)?.path;
  const shown = file ?? listing?.path;
  const settled = folder.isPlaceholderData ? undefined : request.kind === 'file' ? file : listing?.path;
  // A typed path is taken at its word: an export may go to a folder that does not exist yet.
  const choice = typed?.trim() || settled;

  function go(path: string): void {
    setWanted(path);
    setTyped(null);
  }

  return (
    <Dialog
      size="large"
      title={request.title}
      onClose={() => onDone(null)}
      footer={
        <>
          {request.kind === 'folder' && listing && <NewFolder parent={listing.path} onMade={go} />}
          <Button onClick={() => onDone(null)}>Cancel</Button>
          <Button variant="primary" disabled={!choice} onClick={() => onDone(choice ?? null)}>
            Choose {request.kind}
          </Button>
        </>
      }
    >
      <div className={styles.address}>
        <TextInput
          aria-label="Path"
          value={typed ?? shown ?? wanted ?? ''}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) => event.key === 'Enter' && typed && go(typed)}
        />
        <IconButton
          icon={ArrowUp}
          label="Parent folder"
          variant="secondary"
          disabled={!listing?.parent}
          onClick={() => listing?.parent && go(listing.parent)}
        />
      </div>
      {folder.error ? (
        <Notice tone="danger" actions={<Button onClick={() => go('~')}>Go to Home</Button>}>
          {messageOf(folder.error)}
        </Notice>
      ) : (
        <FolderContents listing={listing} selected={file} onOpen={go} onChoose={onDone} />
      )}
    </Dialog>
  );
}
