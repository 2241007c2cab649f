// Appended to a picture: measures its text on the screen as it opens, shown whole, and zoomed in.
window.addEventListener("load", () => {
  const drawing = document.getElementById("map");
  const frame = drawing.getBoundingClientRect();
  const overlap = (a, b) => a.left < b.right - 2 && b.left < a.right - 2 && a.top < b.bottom - 2 && b.top < a.bottom - 2;
  const inSight = selector => [...drawing.querySelectorAll(selector)]
    .map(part => part.getBoundingClientRect())
    .filter(box => overlap(box, frame));

  function look() {
    const texts = inSight("text");
    return {
      texts: texts.length,
      lowest: Math.min(...texts.map(box => box.height)),
      highest: Math.max(...texts.map(box => box.height)),
      collisions: texts.filter(a => texts.some(b => a !== b && overlap(a, b))).length,
      halos: inSight(".halo").length,
      width: drawing.viewBox.baseVal.width,
    };
  }

  const opened = look();
  document.getElementById("fit").click();
  const whole = look();
  for (let step = 0; step < 8; step++) {
    drawing.dispatchEvent(new WheelEvent("wheel", { deltaY: -100, clientX: frame.width / 2, clientY: frame.height / 2 }));
  }
  document.body.dataset.seen = btoa(JSON.stringify({ opened, whole, zoomed: look() }));
});
