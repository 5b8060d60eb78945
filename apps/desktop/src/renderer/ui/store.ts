import { useSyncExternalStore } from 'react';

export interface Store<Value> {
  get(): Value;
  set(value: Value): void;
  subscribe(listener: () => void): () => void;
}

/** State that lives outside any component. */
export function createStore<Value>(initial: Value): Store<Value> {
  const listeners = new Set<() => void>();
  let current = initial;
  return {
    get: () => current,
    set(value) {
      current = value;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** A store that outlasts a reload of its tab. */
export function createTabStore<Value>(key: string, initial: Value): Store<Value> {
  const kept = sessionStorage.getItem(key);
  const store = createStore(kept === null ? initial : (JSON.parse(kept) as Value));
  store.subscribe(() => sessionStorage.setItem(key, JSON.stringify(store.get())));
  return store;
}

export function useStore<Value>(store: Store<Value>): Value {
  return useSyncExternalStore(store.subscribe, store.get);
}
