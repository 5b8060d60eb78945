import type { ByteReader } from './byte-reader.ts';

/** A message between the adb server and a device. */
export interface Packet {
  command: string;
  arg0: number;
  arg1: number;
  payload: Buffer;
}

const HEADER_BYTES = 24;

export async function readPacket(reader: ByteReader): Promise<Packet> {
  const header = await reader.read(HEADER_BYTES);
  return {
    command: header.toString('latin1', 0, 4),
    arg0: header.readUInt32LE(4),
    arg1: header.readUInt32LE(8),
    payload: await reader.read(header.readUInt32LE(12)),
  };
}

/** The checksum stays zero: protocol version 0x01000001 dropped it. */
export function packetHeader({ command, arg0, arg1, payload }: Packet): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.write(command, 'latin1');
  header.writeUInt32LE(arg0, 4);
  header.writeUInt32LE(arg1, 8);
  header.writeUInt32LE(payload.length, 12);
  header.writeInt32LE(~header.readInt32LE(0), 20);
  return header;
}
