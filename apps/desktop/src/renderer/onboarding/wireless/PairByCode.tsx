import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { orpc } from '../../engine/api.ts';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/Input.tsx';
import { AddressForm, SHOWS_OWN_ERROR } from './AddressForm.tsx';

export function PairByCode({ onPaired }: { onPaired(address: string): void }): ReactNode {
  const [address, setAddress] = useState('');
  const [code, setCode] = useState('');
  const pair = useMutation(orpc.devices.pair.mutationOptions(SHOWS_OWN_ERROR));
  return (
    <>
      <p>
        Tap <strong>Pair device with pairing code</strong>, and keep that dialog open while you type what it shows.
      </p>
      <AddressForm
        action="Pair"
        complete={address.trim() !== '' && code.length === 6}
        request={pair}
        onSubmit={() => pair.mutate({ address, code }, { onSuccess: () => onPaired(address.trim()) })}
      >
        <Field label="IP address and port">
          <TextInput
            placeholder="192.168.1.20:37099"
            value={address}
            onChange={(event) => setAddress(event.target.value)}
          />
        </Field>
        <Field label="Six-digit code">
          <TextInput
            inputMode="numeric"
            value={code}
            onChange={(event) => setCode(event.target.value.replace(/\D/g, ''))}
          />
        </Field>
      </AddressForm>
    </>
  );
}
