import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { orpc } from '../../engine/api.ts';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/Input.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { AddressForm, SHOWS_OWN_ERROR } from './AddressForm.tsx';

export function ConnectByAddress({ pairedHost }: { pairedHost: string | null }): ReactNode {
  const [address, setAddress] = useState(pairedHost ? `${pairedHost}:` : '');
  const connect = useMutation(orpc.devices.connect.mutationOptions(SHOWS_OWN_ERROR));
  return (
    <>
      {pairedHost && (
        <Notice tone="success" title="Paired">
          If the phone does not appear below by itself, connect to it. Its port is not the one for pairing.
        </Notice>
      )}
      <p>
        Type what the phone shows under <strong>IP address &amp; Port</strong>.
      </p>
      <AddressForm
        action="Connect"
        complete={address.trim() !== ''}
        request={connect}
        onSubmit={() => connect.mutate({ address })}
      >
        <Field label="IP address and port">
          <TextInput
            autoFocus={pairedHost !== null}
            placeholder="192.168.1.20:41235"
            value={address}
            onChange={(event) => setAddress(event.target.value)}
          />
        </Field>
      </AddressForm>
    </>
  );
}
