/* Pans and zooms a drawing. Text keeps its size on the screen, and what has no room is left out until it has. */
function createMap(svg, onChoose) {
  const view = svg.viewBox.baseVal;
  const dots = svg.appendChild(document.createElementNS(svg.namespaceURI, "g"));
  const margin = { x: 55, y: 42 };
  const largestScale = 1.4;
  const dotRadius = 4;
  const rankOfHighlight = 200;
  const rankOfTrouble = 300;
  let labels = [];
  let crosses = [];

  const all = selector => [...svg.querySelectorAll(selector)].filter(part => !part.closest(".off"));
  const pointAt = event => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  const scaleNow = () => Math.min(svg.clientWidth / view.width, svg.clientHeight / view.height);

  function pointsOf(part) {
    const rect = part.querySelector("rect");
    if (rect) {
      const [x, y, width, height] = ["x", "y", "width", "height"].map(name => +rect.getAttribute(name));
      return [{ x: x + width / 2, y: y + height / 2, width, height }];
    }
    const paths = part.matches("path") ? [part] : [...part.querySelectorAll("path")];
    const pairs = paths.flatMap(path => path.getAttribute("d").slice(1).split("L"));
    return pairs.map(pair => pair.split(" ")).map(([x, y]) => ({ x: +x, y: +y }));
  }

  /* The rectangles that are taken, in a grid so that thousands of them stay quick. */
  function createRoom() {
    const cells = new Map();
    const cell = 80;
    function keysOf(box) {
      const keys = [];
      for (let x = Math.floor((box.x - box.width / 2) / cell); x * cell <= box.x + box.width / 2; x++) {
        for (let y = Math.floor((box.y - box.height / 2) / cell); y * cell <= box.y + box.height / 2; y++) {
          keys.push(x + " " + y);
        }
      }
      return keys;
    }
    const overlap = (a, b) =>
      Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
    return {
      isFree: box => keysOf(box).every(key => !cells.get(key)?.some(other => overlap(box, other))),
      take: box => keysOf(box).forEach(key => cells.has(key) ? cells.get(key).push(box) : cells.set(key, [box])),
    };
  }

  function boxOf(label, scale, [x, y] = [0, 0], inset = 0) {
    return { x: label.x * scale + x, y: label.y * scale + y, width: label.width - inset, height: label.height - inset };
  }

  function isInSight(box, scale) {
    const offset = (at, start, length) => Math.abs(at - (start + length / 2) * scale);
    return 2 * offset(box.x, view.x, view.width) + box.width <= svg.clientWidth
      && 2 * offset(box.y, view.y, view.height) + box.height <= svg.clientHeight;
  }

  function boxesFit(places, scale) {
    const room = createRoom();
    return places.every(place => {
      const box = boxOf(place, scale, [0, 0], -16);
      const isFree = room.isFree(box);
      room.take(box);
      return isFree;
    });
  }

  /* Where a label may stand, as steps from its point, best first. */
  function stepsFor(label, isCrowded, inset) {
    const x = (label.width - inset) / 2 + dotRadius + 1;
    const y = (label.height - inset) / 2 + dotRadius + 1;
    if (!label.isPlace && label.rank === 0) return isCrowded && label.part.matches(".dim") ? [] : [[0, 0]];
    if (!label.isPlace) return [[0, 0], [0, -y], [0, y]];
    return isCrowded ? [[0, -y], [x, 0], [-x, 0], [0, y], [x, -y], [-x, -y], [x, y], [-x, y]] : [[0, 0]];
  }

  function pin(part, at, scale, [x, y] = [0, 0]) {
    const moved = `translate(${at.x + x / scale} ${at.y + y / scale})`;
    part.setAttribute("transform", `${moved} scale(${1 / scale}) translate(${-at.x} ${-at.y})`);
  }

  function arrange() {
    const scale = scaleNow();
    if (!(scale > 0)) return;
    const places = labels.filter(label => label.isPlace);
    const isCrowded = !boxesFit(places, scale);
    svg.classList.toggle("crowded", isCrowded);
    dots.classList.toggle("covered", !isCrowded);

    const room = createRoom();
    const roomAmongDots = createRoom();
    const size = 2 * dotRadius;
    for (const place of places) {
      place.dot.setAttribute("r", (place.part.matches(".tinted") ? dotRadius + 1.5 : dotRadius) / scale);
      roomAmongDots.take({ ...boxOf(place, scale), width: size, height: size });
    }
    for (const cross of crosses) {
      pin(cross.part, cross, scale);
      roomAmongDots.take({ ...boxOf(cross, scale), width: size, height: size });
    }

    /* Names keep off the middle of a highlighted link if they can. */
    const roomAmongMarks = createRoom();
    for (const caption of labels.filter(label => !label.isPlace && label.rank >= rankOfHighlight)) {
      roomAmongMarks.take({ ...boxOf(caption, scale), width: size, height: size });
    }

    const rankOf = label =>
      label.rank + (label.part.matches(".found, .chosen") ? 1e3 : 0) + (label.isPlace && !isCrowded ? 1e4 : 0);
    for (const label of labels.sort((a, b) => rankOf(b) - rankOf(a))) {
      const inset = label.isPlace && isCrowded && !label.part.matches(".tinted") ? 8 : -2;
      const boxAt = step => boxOf(label, scale, step, inset);
      const steps = stepsFor(label, isCrowded, inset).filter(step => room.isFree(boxAt(step)));
      const whole = steps.filter(step => isInSight(boxAt(step), scale));
      const free = whole.length > 0 || (isCrowded && rankOf(label) < rankOfHighlight) ? whole : steps;

      /* Only a name that is highlighted or looked for may hide the dot of another site. */
      const mayCoverDots = label.isPlace && rankOf(label) >= rankOfHighlight;
      const offMarks = free.filter(each => !label.isPlace || roomAmongMarks.isFree(boxAt(each)));
      const choices = [...offMarks, ...free];
      const step = choices.find(each => roomAmongDots.isFree(boxAt(each))) ?? (mayCoverDots ? choices[0] : null);
      label.part.classList.toggle("covered", !step);
      if (step) {
        room.take(boxAt(step));
        pin(label.part, label, scale, step);
      }
    }
  }

  function addDot(place) {
    place.dot = dots.appendChild(document.createElementNS(svg.namespaceURI, "circle"));
    const attributes = { class: "dot", cx: place.x, cy: place.y, fill: place.part.dataset.dot };
    Object.entries(attributes).forEach(([name, value]) => place.dot.setAttribute(name, value));
    place.dot.append(place.part.firstChild.cloneNode(true));
    place.dot.place = place.part;
  }

  /* Takes in the parts that the drawing has now. */
  function read() {
    labels = all(".place, .caption").map(part =>
      ({ part, ...pointsOf(part)[0], rank: +part.dataset.rank, isPlace: part.matches(".place") }));
    crosses = all(".cross").map(part => {
      const [from, to] = pointsOf(part);
      return { part, x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    });
    all(".link path, .halo").forEach(path => path.style.setProperty("--width", path.getAttribute("stroke-width")));
    /* Among dots, a crowd of sites that are fine needs no boxes. */
    const fine = labels.filter(label => label.part.matches(".tinted") && label.rank < rankOfTrouble);
    if (fine.length > 4) fine.forEach(label => label.part.classList.remove("tinted"));

    dots.replaceChildren();
    labels.filter(label => label.isPlace).sort((a, b) => a.rank - b.rank).forEach(addDot);

    /* Dots lie over the lines and under the text. */
    svg.querySelector(".labels").before(dots);
  }

  function frameOf(parts) {
    const points = parts.flatMap(pointsOf);
    const range = axis => [Math.min, Math.max].map(pick => points.map(at => at[axis]).reduce((a, b) => pick(a, b)));
    const [[left, right], [top, bottom]] = [range("x"), range("y")];
    const scale = Math.min(
      Math.max(50, svg.clientWidth - 2 * margin.x) / (right - left),
      Math.max(50, svg.clientHeight - 2 * margin.y) / (bottom - top));
    return { x: (left + right) / 2, y: (top + bottom) / 2, scale };
  }

  /* Shows some parts with a little of what is around them. With no parts it shows all. */
  function show(parts = []) {
    if (svg.clientWidth === 0) return;
    const whole = frameOf(all(".place, .link"));
    const part = parts.length > 0 ? frameOf(parts) : whole;
    const close = { ...part, scale: Math.min(part.scale, .8) };
    const frame = whole.scale < .45 && close.scale > 1.25 * whole.scale ? close : whole;
    const scale = Math.min(frame.scale, largestScale);
    const [width, height] = [svg.clientWidth / scale, svg.clientHeight / scale];
    Object.assign(view, { x: frame.x - width / 2, y: frame.y - height / 2, width, height });
    arrange();
  }

  /* The point stays where it is on the screen. */
  function zoom(wanted, point = { x: view.x + view.width / 2, y: view.y + view.height / 2 }) {
    const factor = scaleNow() / Math.min(8, Math.max(.005, scaleNow() * wanted));
    view.x = point.x - (point.x - view.x) * factor;
    view.y = point.y - (point.y - view.y) * factor;
    view.width *= factor;
    view.height *= factor;
    arrange();
  }

  /* A press that moves more than a few pixels is a drag and no click. */
  let grip = null;
  let isDragged = false;

  svg.addEventListener("pointerdown", event => {
    grip = { point: pointAt(event), x: event.clientX, y: event.clientY };
    isDragged = false;
  });

  window.addEventListener("pointermove", event => {
    if (!grip) return;
    isDragged ||= Math.hypot(event.clientX - grip.x, event.clientY - grip.y) > 4;
    if (!isDragged) return;

    const point = pointAt(event);
    view.x += grip.point.x - point.x;
    view.y += grip.point.y - point.y;
  });

  window.addEventListener("pointerup", () => {
    if (grip && isDragged) arrange();
    grip = null;
  });

  svg.addEventListener("click", event => {
    const part = event.target.closest(".dot")?.place ?? event.target.closest(".link, .place");
    if (part && !isDragged) onChoose?.(part);
  });

  function zoomByWheel(event) {
    event.preventDefault();
    zoom(event.deltaY > 0 ? 1 / 1.2 : 1.2, pointAt(event));
  }

  new ResizeObserver(arrange).observe(svg);
  read();
  return { read, arrange, show, zoom, zoomByWheel };
}
