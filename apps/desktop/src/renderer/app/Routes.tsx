import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Redirect, Route, Switch } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { CaptureView } from '../capture/CaptureView.tsx';
import { PhonesView } from '../capture/grid/PhonesView.tsx';
import { CompareView } from '../compare/CompareView.tsx';
import { orpc } from '../engine/api.ts';
import { useCaptures, useDevices, useSessions } from '../engine/queries.ts';
import { HelpView } from '../help/HelpView.tsx';
import { LibraryView } from '../library/LibraryView.tsx';
import { ConnectPhoneView } from '../onboarding/ConnectPhoneView.tsx';
import { OptionsView } from '../options/OptionsView.tsx';
import { SessionView } from '../session/SessionView.tsx';
import { SettingsView } from '../settings/SettingsView.tsx';
import { LoadingState } from '../ui/EmptyState.tsx';
import { paths } from '../ui/paths.ts';

export function Routes(): ReactNode {
  return (
    <Switch>
      <Route path="/phone/:serial/:page?" component={PhoneRoute} />
      <Route path={paths.phones} component={PhonesView} />
      <Route path={paths.connect} component={ConnectPhoneView} />
      <Route path={paths.library} component={LibraryView} />
      <Route path="/library/:sessionId/:frameNumber?" component={SessionView} />
      <Route path={paths.compare} component={CompareView} />
      <Route path={paths.settings} component={SettingsView} />
      <Route path={paths.help} component={HelpView} />
      <Route component={Home} />
    </Switch>
  );
}

function PhoneRoute(): ReactNode {
  // Wouter's own parameters are half decoded, which loses a serial with a percent sign.
  const [, , escaped = '', page] = useHashLocation()[0].split('/');
  const serial = decodeURIComponent(escaped);
  return page === 'options' ? (
    <OptionsView key={serial} serial={serial} />
  ) : (
    <CaptureView key={serial} serial={serial} />
  );
}

/** Opens on what the user most likely came for: a running capture, a phone, the library, or the first steps. */
function Home(): ReactNode {
  const [captures, devices, sessions] = [useCaptures(), useDevices(), useSessions()];
  const adb = useQuery(orpc.devices.adb.queryOptions());
  if ([captures, devices, sessions, adb].some((query) => query.isPending) || adb.data?.state === 'connecting') {
    return <LoadingState label="Looking for phones…" />;
  }
  const phone = captures.data?.[0] ?? devices.data?.find(({ transport }) => transport !== 'demo');
  const otherwise = sessions.data?.length ? paths.library : paths.connect;
  return <Redirect replace to={phone ? paths.phone(phone.serial) : otherwise} />;
}
