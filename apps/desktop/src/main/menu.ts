import type { MenuItemConstructorOptions as Item } from 'electron';

export interface MenuActions {
  open(route: string): void;
  controlAll(action: 'pause' | 'resume' | 'stop'): void;
}

export function menuTemplate(platform: NodeJS.Platform, { open, controlAll }: MenuActions): Item[] {
  const view = (label: string, accelerator: string, route: string): Item => ({
    label,
    accelerator,
    click: () => open(route),
  });
  const line: Item = { type: 'separator' };
  const settings = view('Settings…', 'CmdOrCtrl+,', '/settings');
  const connect = view('Connect a Phone…', 'CmdOrCtrl+N', '/connect');
  const mac = platform === 'darwin';
  const appMenu: Item = {
    label: 'Framecap',
    submenu: [
      { role: 'about' },
      line,
      settings,
      line,
      { role: 'services' },
      line,
      { role: 'hide' },
      { role: 'hideOthers' },
      line,
      { role: 'quit' },
    ],
  };
  return [
    ...(mac ? [appMenu] : []),
    { label: '&File', submenu: mac ? [connect, line, { role: 'close' }] : [connect, settings, line, { role: 'quit' }] },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        view('Phones', 'CmdOrCtrl+1', '/phones'),
        view('Library', 'CmdOrCtrl+2', '/library'),
        line,
        ...(['resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen', 'reload'] as const).map((role) => ({ role })),
      ],
    },
    {
      label: '&Capture',
      submenu: [
        { label: 'Pause All', accelerator: 'CmdOrCtrl+Shift+P', click: () => controlAll('pause') },
        { label: 'Resume All', accelerator: 'CmdOrCtrl+Shift+U', click: () => controlAll('resume') },
        { label: 'Stop All', accelerator: 'CmdOrCtrl+.', click: () => controlAll('stop') },
      ],
    },
    { role: 'windowMenu' },
    { role: 'help', submenu: [view('Check-up and Log', 'F1', '/help'), ...(mac ? [] : [{ role: 'about' } as const])] },
  ];
}
