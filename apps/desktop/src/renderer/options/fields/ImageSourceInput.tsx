import { useMutation, useQuery } from '@tanstack/react-query';
import { ChevronDown, ImagePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, orpc } from '../../engine/api.ts';
import { Button } from '../../ui/Button.tsx';
import { TextInput } from '../../ui/Input.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../ui/Menu.tsx';
import { chooseFile, readBase64 } from '../files.ts';
import styles from './fields.module.css';

export function ImageSourceInput({ value, onChange }: { value: string; onChange(value: string): void }): ReactNode {
  const images = useQuery(orpc.options.images.queryOptions());
  const add = useMutation({
    mutationFn: async (file: File) => api.options.addImage({ fileName: file.name, base64: await readBase64(file) }),
    onSuccess: ({ name }) => onChange(name),
  });
  return (
    <div className={styles.withButton}>
      <TextInput placeholder="None" value={value} onChange={({ target }) => onChange(target.value)} />
      <Menu
        trigger={
          <Button busy={add.isPending}>
            Choose <ChevronDown />
          </Button>
        }
      >
        {images.data?.map(({ name }) => (
          <MenuItem key={name} checked={name === value} onSelect={() => onChange(name)}>
            {name}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem icon={ImagePlus} onSelect={() => chooseFile('image/*,.xml', add.mutate)}>
          Add an image…
        </MenuItem>
      </Menu>
    </div>
  );
}
