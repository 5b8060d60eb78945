import type { Problem } from '@framecap/shared/errors';
import { MAX_OPTIONS_FILE_BYTES, readOptionsFile } from '@framecap/shared/options/options-file';
import { FileDown, FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { toast, toastError } from '../ui/toast.tsx';
import { chooseFile, downloadJson } from './files.ts';
import { checkRead, ProblemList } from './JsonEditor.tsx';
import { optionsText } from './state/draft.ts';
import { useEditor } from './state/use-options.ts';

export function FileButtons(): ReactNode {
  const editor = useEditor();
  const [refused, setRefused] = useState<{ name: string; problems: Problem[] } | null>(null);
  const load = async (file: File): Promise<void> => {
    // One byte past the limit is enough to be refused.
    const bytes = new Uint8Array(await file.slice(0, MAX_OPTIONS_FILE_BYTES + 1).arrayBuffer());
    const checked = checkRead(() => readOptionsFile(bytes));
    if (!checked.ok) return setRefused({ name: file.name, problems: checked.problems });
    editor.replace(checked.options);
    toast([`Imported ${file.name}.`, ...checked.notes].join(' '), { action: { label: 'Undo', run: editor.undo } });
  };
  return (
    <>
      <Button
        variant="ghost"
        icon={FileUp}
        onClick={() => chooseFile('.json,.json5,.jsonc,.js,.txt', (file) => load(file).catch(toastError))}
      >
        Import
      </Button>
      <Button
        variant="ghost"
        icon={FileDown}
        disabled={editor.problems.length > 0}
        onClick={() => downloadJson('capture-options.json', optionsText(editor.lastValid))}
      >
        Export
      </Button>
      {refused && (
        <Dialog
          title={`${refused.name} was not imported`}
          description="Your options are as they were. Fix the file, and import it again."
          onClose={() => setRefused(null)}
          footer={<Button onClick={() => setRefused(null)}>Close</Button>}
        >
          <ProblemList problems={refused.problems} />
        </Dialog>
      )}
    </>
  );
}
