export const GRID_PADDING = 20;
export const TILE_GAP = 12;
export const CAPTION_HEIGHT = 24;
export const TILE_SIZES = { min: 72, max: 420, initial: 132 };

export interface GridLayout {
  columns: number;
  tileWidth: number;
  imageHeight: number;
  rowHeight: number;
  contentHeight: number;
}

interface GridInput {
  width: number;
  /** The wish: tiles stretch or shrink a little to fill the row. */
  tileSize: number;
  /** Height over width of the session's frames. */
  aspect: number;
  total: number;
}

export function layOutGrid({ width, tileSize, aspect, total }: GridInput): GridLayout {
  const room = Math.max(TILE_SIZES.min, width - 2 * GRID_PADDING) + TILE_GAP;
  // A sliver of a region would give tiles too thin to click, or taller than the window.
  const shape = Math.min(2.4, Math.max(0.4, aspect));
  const wishedWidth = shape < 1 ? tileSize / Math.sqrt(shape) : tileSize;
  const columns = Math.max(1, Math.round(room / (wishedWidth + TILE_GAP)));
  const tileWidth = Math.floor(room / columns - TILE_GAP);
  const imageHeight = Math.round(tileWidth * shape);
  const rowHeight = imageHeight + CAPTION_HEIGHT + TILE_GAP;
  const contentHeight = Math.ceil(total / columns) * rowHeight + 2 * GRID_PADDING;
  return { columns, tileWidth, imageHeight, rowHeight, contentHeight };
}

export function tilePosition(layout: GridLayout, index: number): { left: number; top: number } {
  return {
    left: GRID_PADDING + (index % layout.columns) * (layout.tileWidth + TILE_GAP),
    top: GRID_PADDING + Math.floor(index / layout.columns) * layout.rowHeight,
  };
}

/** The first and last tile between two heights; `last` is less than `first` when there is none. */
export function tilesBetween(
  layout: GridLayout,
  top: number,
  bottom: number,
  total: number,
): { first: number; last: number } {
  const rowAt = (y: number): number => Math.max(0, Math.floor((y - GRID_PADDING) / layout.rowHeight));
  return { first: rowAt(top) * layout.columns, last: Math.min(total, (rowAt(bottom) + 1) * layout.columns) - 1 };
}

/** The least movement from `offset` that shows a tile: its top, if the whole does not fit. */
export function offsetRevealing(layout: GridLayout, index: number, offset: number, viewport: number): number {
  const top = tilePosition(layout, index).top - GRID_PADDING;
  return Math.min(top, Math.max(offset, top + layout.rowHeight + 2 * GRID_PADDING - viewport));
}

/** Where a navigation key leads from `index`. */
export function indexAfterKey(
  key: string,
  index: number,
  { columns, rowsPerPage, total }: { columns: number; rowsPerPage: number; total: number },
): number {
  const steps: Record<string, number> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: index < columns ? 0 : -columns,
    ArrowDown: columns,
    PageUp: -columns * rowsPerPage,
    PageDown: columns * rowsPerPage,
    Home: -total,
    End: total,
  };
  return Math.max(0, Math.min(total - 1, index + (steps[key] ?? 0)));
}
