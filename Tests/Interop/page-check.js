// Appended to an exported page: does what a user would, and leaves what it saw in the document.
window.addEventListener("load", () => {
  const map = document.getElementById("map");
  const search = document.getElementById("search");
  const seen = { injected: window.injected === true };
  const box = () => ({ x: map.viewBox.baseVal.x, width: map.viewBox.baseVal.width });
  const send = (target, Type, name, more) =>
    target.dispatchEvent(new Type(name, { bubbles: true, clientX: 300, clientY: 300, ...more }));

  const line = [...map.querySelectorAll(".link")].find(link => link.textContent.includes("10 Gbps")).lastChild;
  const middle = line.getPointAtLength(line.getTotalLength() * 0.9);
  const onScreen = new DOMPoint(middle.x, middle.y).matrixTransform(line.getScreenCTM());
  send(document.elementFromPoint(onScreen.x, onScreen.y), MouseEvent, "click");
  seen.details = document.getElementById("details").textContent;

  const whole = box();
  send(map, WheelEvent, "wheel", { deltaY: -100 });
  const zoomed = box();
  seen.zoomed = zoomed.width < whole.width;
  send(map, PointerEvent, "pointerdown");
  send(map, PointerEvent, "pointermove", { clientX: 400 });
  send(map, PointerEvent, "pointerup");
  seen.panned = box().x < zoomed.x;
  document.getElementById("fit").click();
  seen.fitted = box().x === whole.x && box().width === whole.width;

  search.value = "192.0.2.4";
  send(search, Event, "input");
  send(search, KeyboardEvent, "keydown", { key: "Enter" });
  seen.found = map.querySelectorAll(".found").length;
  seen.chosen = document.getElementById("details").textContent.split("\n")[0];
  seen.requests = performance.getEntriesByType("resource").length;
  document.body.dataset.seen = btoa(JSON.stringify(seen));
});
