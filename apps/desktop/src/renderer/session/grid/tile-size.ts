import { createStore } from '../../ui/store.ts';
import { TILE_SIZES } from './grid-layout.ts';

const STORAGE_KEY = 'tileSize';

const allowed = (size: number): number => Math.max(TILE_SIZES.min, Math.min(TILE_SIZES.max, Math.round(size)));

export const tileSize = createStore(allowed(Number(localStorage.getItem(STORAGE_KEY)) || TILE_SIZES.initial));

export function setTileSize(size: number): void {
  tileSize.set(allowed(size));
  localStorage.setItem(STORAGE_KEY, String(tileSize.get()));
}
