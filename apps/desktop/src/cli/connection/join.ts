import { chosenServer } from '../../engine/devices/adb/server-address.ts';
import { ownOrJoin } from '../../engine/host/own-or-join.ts';
import type { Ownership } from '../../engine/host/ownership.ts';
import { say } from '../terminal/output.ts';
import { type Link, openLink } from './link.ts';

/** Takes the library, or links to its engine, and then says so if that one looks for phones elsewhere. */
export function ownOrLink(
  library: string,
  { hold }: { hold: boolean },
): Promise<{ ownership: Ownership } | { joined: Link }> {
  return ownOrJoin(library, async (address) => {
    const link = await openLink(address, { hold });
    const wanted = chosenServer(process.env);
    if (link && wanted !== null && wanted !== address.adbServer) {
      say(
        `Warning: the Framecap that has this library open uses the adb server at ${address.adbServer}, ` +
          `not ${wanted}. To use yours, close that Framecap, or choose another library with --library.`,
      );
    }
    return link;
  });
}
