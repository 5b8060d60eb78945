import { Fragment, type ReactNode } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { reachableHotkeys, useHotkeys } from '../ui/hotkeys.tsx';
import { Kbd } from '../ui/Kbd.tsx';
import { createStore, useStore } from '../ui/store.ts';
import styles from './ShortcutsDialog.module.css';

const listed = createStore<ReturnType<typeof reachableHotkeys> | null>(null);

export function showShortcuts(): void {
  // Read before the dialog opens, as it then puts them out of reach.
  listed.set(listed.get() ? null : reachableHotkeys());
}

export function ShortcutsHost(): ReactNode {
  const hotkeys = useStore(listed);
  useHotkeys('Everywhere', [{ keys: '?', label: 'List these keys', run: showShortcuts, once: true, everywhere: true }]);
  if (!hotkeys) return null;
  const groups = [...Map.groupBy(hotkeys, ({ group }) => group)].toSorted(
    ([a], [b]) => Number(a === 'Everywhere') - Number(b === 'Everywhere'),
  );
  return (
    <Dialog size="large" title="Keyboard shortcuts" onClose={() => listed.set(null)}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, which takes the focus */}
      <div className={styles.columns} tabIndex={0}>
        {groups.map(([group, members]) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {[...new Map(members.map((hotkey) => [hotkey.label, hotkey.keys]))].map(([label, keys]) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    {[keys].flat().map((key, index, all) => (
                      <Fragment key={key}>
                        {index > 0 && <small className={all.length > 2 ? 'visually-hidden' : 'muted'}>or</small>}
                        <Kbd keys={key} />
                      </Fragment>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
