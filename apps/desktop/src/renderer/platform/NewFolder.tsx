import { useMutation } from '@tanstack/react-query';
import { FolderPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { orpc } from '../engine/api.ts';
import { Button } from '../ui/Button.tsx';
import { TextInput } from '../ui/Input.tsx';
import styles from './PathPicker.module.css';

export function NewFolder({ parent, onMade }: { parent: string; onMade(path: string): void }): ReactNode {
  const [name, setName] = useState<string | null>(null);
  const create = useMutation(
    orpc.system.createFolder.mutationOptions({
      onSuccess({ path }) {
        setName(null);
        onMade(path);
      },
    }),
  );
  if (name === null) {
    return (
      <Button className={styles.newFolder} variant="ghost" icon={FolderPlus} onClick={() => setName('')}>
        New folder
      </Button>
    );
  }
  return (
    <form
      className={styles.newFolder}
      onSubmit={(event) => {
        event.preventDefault();
        create.mutate({ parent, name });
      }}
    >
      <TextInput aria-label="Folder name" autoFocus value={name} onChange={(event) => setName(event.target.value)} />
      <Button type="submit" disabled={!name.trim()} busy={create.isPending}>
        Create
      </Button>
    </form>
  );
}
