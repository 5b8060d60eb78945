import { capturesContract } from './captures.ts';
import { devicesContract } from './devices.ts';
import { framesContract, libraryContract, sessionsContract } from './library.ts';
import { optionsContract } from './options.ts';
import { systemContract } from './system.ts';
import { transfersContract } from './transfers.ts';

/** Every JSON route. The server, the typed client and the OpenAPI document all come from this. */
export const contract = {
  devices: devicesContract,
  captures: capturesContract,
  sessions: sessionsContract,
  frames: framesContract,
  library: libraryContract,
  transfers: transfersContract,
  options: optionsContract,
  system: systemContract,
};
