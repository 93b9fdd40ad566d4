// What makes the drawing a map: meridians and parallels, a scale bar and a north arrow.
// Returns the boxes on the screen that names must keep clear of.
function drawGlobe([radius, scale, left, top], view) {
  const degrees = 180 / Math.PI;
  const longitudeAt = (x) => (left + view.inDrawing({ x, y: 0 }).x / scale) * degrees;
  const latitudeAt = (y) => Math.atan(Math.sinh(top - view.inDrawing({ x: 0, y }).y / scale)) * degrees;
  const roundDown = (value) => {
    const power = 10 ** Math.floor(Math.log10(value));
    return [5, 2, 1].find((digit) => digit * power <= value * 1.0001) * power;
  };
  const multiples = (low, high, count) => {
    const step = roundDown((high - low) / count);
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, at) => (first + at) * step);
  };
  const label = (value, sides) => `${Number(Math.abs(value).toFixed(6))}°${sides[Number(value < 0)]}`;
  const taken = [[0, view.height - 18, view.width, view.height]];

  const grid = byId("grid");
  grid.replaceChildren();
  for (const longitude of multiples(longitudeAt(0), longitudeAt(view.width), 4)) {
    const { x } = view.onScreen({ x: (longitude / degrees - left) * scale, y: 0 });
    add(grid, "path", { d: `M${x} 0V${view.height}` });
    add(grid, "text", { x: x + 4, y: view.height - 6 }, label(((longitude + 900) % 360) - 180, "EW"));
  }
  for (const latitude of multiples(latitudeAt(view.height), latitudeAt(0), 3)) {
    const { y } = view.onScreen({ x: 0, y: (top - Math.asinh(Math.tan(latitude / degrees))) * scale });
    add(grid, "path", { d: `M0 ${y}H${view.width}` });
    if (y > 70 && y < view.height - 60) {
      add(grid, "text", { x: 5, y: y - 4 }, label(latitude, "NS"));
      taken.push([0, y - 14, 40, y]);
    }
  }

  const compass = byId("compass");
  compass.replaceChildren();
  const kmPerPixel = (radius * Math.cos(latitudeAt(view.height / 2) / degrees)) / scale / view.scale;
  const km = roundDown(140 * kmPerPixel);
  const base = view.height - 26;
  add(compass, "path", { class: "bar", d: `M16 ${base - 5}v5h${km / kmPerPixel}v-5` });
  add(compass, "text", { x: 22, y: base - 5 }, km < 1 ? `${Math.round(km * 1000)} m` : `${km} km`);
  add(compass, "path", { d: "M24 28l6 20-6-5-6 5z" });
  add(compass, "text", { x: 24, y: 23, "text-anchor": "middle" }, "N");
  return [...taken, [10, base - 20, 20 + km / kmPerPixel, base], [12, 10, 36, 50]];
}

