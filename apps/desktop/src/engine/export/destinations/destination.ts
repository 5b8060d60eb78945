export type Content = { path: string } | { bytes: Uint8Array };

/** Where an export's files go. Several `add` calls may be under way at once. */
export interface Destination {
  add(name: string, content: Content, modified: Date): Promise<void>;
  finish(): Promise<void>;
  /** Removes everything that it wrote. No `add` may be under way. */
  abandon(): Promise<void>;
}
