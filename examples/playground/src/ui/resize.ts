// Lays out what depends on its own width: charts, and tables that may not fit.

const layouts = new WeakMap<Element, (width: number) => void>();

const observer = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    // A layout changes the height, which must not happen while sizes are being observed.
    if (target.isConnected) requestAnimationFrame(() => update(target));
    else observer.unobserve(target);
  }
});

function update(box: Element): void {
  const width = Math.floor(box.getBoundingClientRect().width);
  if (width) layouts.get(box)?.(width);
}

/** Has `layout` called with the width of `box`, from {@link layOut} on and whenever it changes. */
export function onWidth(box: HTMLElement, layout: (width: number) => void): void {
  let known = 0;
  box.dataset.sized = '';
  layouts.set(box, (width) => {
    if (width === known) return;
    known = width;
    layout(width);
  });
}

/** Starts the layouts below `root`, which is on the page. */
export function layOut(root: Element): void {
  for (const box of root.querySelectorAll('[data-sized]')) {
    update(box);
    observer.observe(box);
  }
}
