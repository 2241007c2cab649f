// Appended to a report: chooses its last row, and leaves what it saw before and after in the document.
window.addEventListener("load", () => {
  const visible = selector => [...document.querySelectorAll(selector)].filter(part => part.checkVisibility());
  const look = () => ({
    title: document.getElementById("shown").textContent,
    links: visible(".marked-lines .link").map(link => link.firstChild.textContent.split("\n")[0]),
    crosses: visible(".plain .cross").length,
  });

  const seen = { before: look() };
  [...document.querySelectorAll("tbody tr")].at(-1).click();
  seen.after = look();
  seen.injected = window.injected === true;
  seen.requests = performance.getEntriesByType("resource").length;
  document.body.dataset.seen = btoa(JSON.stringify(seen));
});
