// The window on the drawing: its size, what part it shows, and the gestures that move it.
class View {
  static MOST_ZOOM = 400;

  constructor(svg, onChange) {
    this.svg = svg;
    this.onChange = onChange;
    this.whole = { width: svg.viewBox.baseVal.width, height: svg.viewBox.baseVal.height };
    svg.parentElement.style.aspectRatio = `${this.whole.width} / ${this.whole.height}`;
    this.measure();
    this.set(this.whole.width / 2, this.whole.height / 2, 1);
    this.listen();
  }

  // One unit is one pixel of the screen, so that names keep their size in a narrow window.
  measure() {
    const frame = this.svg.parentElement;
    this.width = frame.clientWidth || this.whole.width;
    this.height = frame.clientHeight || this.whole.height;
    this.svg.setAttribute("viewBox", `0 0 ${this.width} ${this.height}`);
    this.fitting = Math.min(this.width / this.whole.width, this.height / this.whole.height);
  }

  set(x, y, zoom) {
    this.zoom = clamp(zoom, 1, View.MOST_ZOOM);
    this.scale = this.zoom * this.fitting;
    this.x = clamp(x, 0, this.whole.width);
    this.y = clamp(y, 0, this.whole.height);
    this.svg.classList.toggle("zoomed", this.zoom > 1);
  }

  look(x, y, zoom) {
    this.set(x, y, zoom);
    this.onChange();
  }

  // A gesture sends more events than there are frames to draw.
  glide(x, y, zoom) {
    this.set(x, y, zoom);
    this.pending ||= requestAnimationFrame(() => {
      this.pending = 0;
      if (this.svg.isConnected) this.onChange();
    });
  }

  fit() {
    this.look(this.whole.width / 2, this.whole.height / 2, 1);
  }

  frame(points, mostZoom) {
    const { left, top, right, bottom } = boundsOf(points);
    const scale = 0.75 * Math.min(this.width / (right - left), this.height / (bottom - top));
    const zoom = Math.min(scale / this.fitting, mostZoom);
    if (zoom <= 1) this.fit();
    else this.look((left + right) / 2, (top + bottom) / 2, zoom);
  }

  onScreen({ x, y }) {
    return { x: (x - this.x) * this.scale + this.width / 2, y: (y - this.y) * this.scale + this.height / 2 };
  }

  inDrawing({ x, y }) {
    return { x: this.x + (x - this.width / 2) / this.scale, y: this.y + (y - this.height / 2) / this.scale };
  }

  pointer(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
  }

  shows({ left, top, right, bottom }) {
    const [across, down] = [(this.width / 2 + 10) / this.scale, (this.height / 2 + 10) / this.scale];
    return right >= this.x - across && left <= this.x + across && bottom >= this.y - down && top <= this.y + down;
  }

  zoomAt(spot, wanted) {
    const factor = clamp(this.zoom * wanted, 1, View.MOST_ZOOM) / this.zoom;
    const { x, y } = this.inDrawing(spot);
    this.glide(x + (this.x - x) / factor, y + (this.y - y) / factor, this.zoom * factor);
  }

  move(across, down) {
    this.glide(this.x + across / this.scale, this.y + down / this.scale, this.zoom);
  }

  listen() {
    const zoomBy = (factor) => (this.zoom * factor <= 1 ? this.fit() : this.look(this.x, this.y, this.zoom * factor));
    byId("zoom-in").onclick = () => zoomBy(2);
    byId("zoom-out").onclick = () => zoomBy(1 / 2);
    byId("fit").onclick = () => this.fit();
    this.svg.ondblclick = (event) => this.zoomAt(this.pointer(event), 2);
    // A plain wheel scrolls the page. A pinch on a touchpad arrives with the control key.
    this.svg.addEventListener("wheel", (event) => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        this.zoomAt(this.pointer(event), Math.exp(clamp(-event.deltaY / 100, -0.35, 0.35)));
      }
    }, { passive: false });
    const keys = {
      ArrowLeft: () => this.move(-80, 0),
      ArrowRight: () => this.move(80, 0),
      ArrowUp: () => this.move(0, -80),
      ArrowDown: () => this.move(0, 80),
      "+": () => zoomBy(2),
      "-": () => zoomBy(1 / 2),
    };
    this.svg.parentElement.onkeydown = (event) => {
      if (keys[event.key] && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        keys[event.key]();
      }
    };
    this.followPointers();
    new ResizeObserver(([{ target }]) => {
      if (!target.clientWidth || (target.clientWidth === this.width && target.clientHeight === this.height)) return;
      this.measure();
      this.look(this.x, this.y, this.zoom);
    }).observe(this.svg.parentElement);
  }

  // One pointer drags, and two pinch.
  followPointers() {
    const pressed = new Map();
    this.svg.onpointerdown = (event) => {
      if (event.button !== 0) return;
      this.svg.setPointerCapture(event.pointerId);
      pressed.set(event.pointerId, this.pointer(event));
    };
    this.svg.onpointerup = this.svg.onpointercancel = (event) => pressed.delete(event.pointerId);
    this.svg.onpointermove = (event) => {
      const [before, now] = [pressed.get(event.pointerId), this.pointer(event)];
      if (!before) return;
      pressed.set(event.pointerId, now);
      const other = [...pressed.values()].find((spot) => spot !== now);
      const apart = (spot) => Math.hypot(spot.x - other.x, spot.y - other.y) || 1;
      if (other) this.zoomAt(other, apart(now) / apart(before));
      else this.move(before.x - now.x, before.y - now.y);
    };
  }
}

