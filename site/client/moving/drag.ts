/** In pixels. A finger that goes less far sideways than this may be about to scroll the page. */
const SLACK = 3;

/**
 * Follows a drag or a tap. `grab` is called as the pointer goes down, and returns what to do with each later position.
 * A touch that turns into scrolling does nothing.
 */
export function onDrag(area: HTMLElement, grab: (down: PointerEvent) => (event: PointerEvent) => void): void {
  area.addEventListener('dragstart', (event) => event.preventDefault());
  area.addEventListener('pointerdown', (down) => {
    if (down.button !== 0 || !down.isPrimary) return;
    const move = grab(down);
    const listeners = new AbortController();
    const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', act: (event: PointerEvent) => void): void =>
      area.addEventListener(type, (event) => event.pointerId === down.pointerId && act(event), listeners);
    let isDragging = false;
    area.setPointerCapture(down.pointerId);
    on('pointermove', (event) => {
      const [dx, dy] = [Math.abs(event.clientX - down.clientX), Math.abs(event.clientY - down.clientY)];
      isDragging ||= dx > SLACK && dx > dy;
      if (isDragging) move(event);
    });
    on('pointerup', (event) => {
      move(event);
      listeners.abort();
    });
    on('pointercancel', () => listeners.abort());
  });
}
