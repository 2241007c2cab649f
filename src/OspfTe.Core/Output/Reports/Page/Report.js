/* Lays the parts that a row names over its drawing. Every figure and mark was worked out when the file was written. */
const picture = document.getElementById("picture");
const drawings = [...picture.querySelectorAll(".drawing")].map(element => ({
  element,
  map: createMap(element.querySelector(".map")),
  pool: [...element.querySelector("template").content.firstChild.children],
}));
let shown = null;
let marks = [];

function present(source) {
  shown = drawings[source.dataset.drawing];
  const within = selector => [...shown.element.querySelectorAll(selector)];
  const parts = source.dataset.parts.split(" ").filter(Boolean).map(number => shown.pool[number].cloneNode(true));
  const isLine = part => part.matches(".halo, .link");
  marks = parts.filter(part => part.matches(".halo, .marked"));
  within(".marked-lines")[0].replaceChildren(...parts.filter(isLine));
  within(".marked-labels")[0].replaceChildren(...parts.filter(part => !isLine(part)));

  const replaced = new Set(parts.map(part => part.dataset.place).filter(Boolean));
  for (const part of within(".plain > *")) {
    part.classList.toggle("dim", marks.length > 0);
    part.classList.toggle("off", replaced.has(part.dataset.place));
  }

  within(".key").forEach((key, number) => key.classList.toggle("off", number !== +source.dataset.key));
  drawings.forEach(drawing => drawing.element.classList.toggle("off", drawing !== shown));
  document.querySelector(".current")?.classList.remove("current");
  source.classList.add("current");
  document.getElementById("shown").textContent = source.dataset.title;
  shown.map.read();
  shown.map.show(marks);
}

function choose(event) {
  const source = event.target.closest("[data-parts]");
  if (!source) return;
  present(source);
  if (getComputedStyle(picture).position !== "sticky") picture.scrollIntoView({ block: "nearest" });
}

function fitPaper(isPaper) {
  document.body.classList.toggle("paper", isPaper);
  shown.map.show(marks);
}

if (drawings.length > 0) {
  document.addEventListener("click", choose);
  document.addEventListener("keydown", event => event.key === "Enter" && choose(event));
  document.getElementById("zoom-in").addEventListener("click", () => shown.map.zoom(1.5));
  document.getElementById("zoom-out").addEventListener("click", () => shown.map.zoom(1 / 1.5));
  document.getElementById("fit").addEventListener("click", () => shown.map.show());

  /* The wheel alone scrolls the page. */
  picture.addEventListener("wheel", event => event.ctrlKey && shown.map.zoomByWheel(event), { passive: false });
  window.addEventListener("beforeprint", () => fitPaper(true));
  window.addEventListener("afterprint", () => fitPaper(false));
  present(document.querySelector("[data-parts]"));
}
