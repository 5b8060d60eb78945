import { EventEmitter } from 'node:events';

/**
 * An object of an Electron type. The compiler checks the given members against electron.d.ts, and using any other
 * one throws, as does using a destroyed object.
 */
export function strict<Real extends object>(
  name: string,
  members: Partial<Real>,
  isDestroyed = (): boolean => false,
): Real {
  return new Proxy(members, {
    get(target, key) {
      if (typeof key === 'symbol' || key === 'then') return undefined;
      if (isDestroyed()) throw new TypeError(`Object has been destroyed: ${name}.${key}`);
      if (!(key in target)) throw new Error(`The fake Electron has no ${name}.${key}`);
      return Reflect.get(target, key);
    },
  }) as Real;
}

/** The source of an object's events. */
export class Events extends EventEmitter {
  /** The object's own `on`. */
  listen<Real>(owner: () => Real): (name: string, listener: (...args: never[]) => unknown) => Real {
    return (name, listener) => {
      this.on(name, listener as (...args: unknown[]) => void);
      return owner();
    };
  }

  /** Emits an event that a listener may prevent, and says whether it goes ahead. */
  proceeds(name: string, details: object = {}): boolean {
    let prevented = false;
    const preventDefault = (): void => {
      prevented = true;
    };
    this.emit(name, { ...details, preventDefault });
    return !prevented;
  }
}
