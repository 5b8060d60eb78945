export interface PathRequest {
  kind: 'folder' | 'file';
  title: string;
  defaultPath?: string;
}

/** All that the page can ask of the Electron shell. It is `window.framecap`, which a browser lacks. */
export interface Bridge {
  /** Null if the user cancels. */
  pickPath(request: PathRequest): Promise<string | null>;
  /** Takes an absolute path, or one relative to the library. */
  reveal(path: string): Promise<void>;
  /** Starts the engine anew, on the library that the settings name. */
  restartEngine(): Promise<void>;
  /** Hears of routes chosen in the native menu, until the returned function is called. */
  onNavigate(listener: (route: string) => void): () => void;
}

export const CHANNELS = {
  pickPath: 'framecap:pick-path',
  reveal: 'framecap:reveal',
  restartEngine: 'framecap:restart-engine',
  navigate: 'framecap:navigate',
} as const;
