// Shows only the sections that match the search, the best first.

const main = document.querySelector("main");
const sections = [...main.children].map((element) => new Section(element));
const { noun } = main.dataset;
const total = quantity(sections.length, noun, noun + (noun.endsWith("s") ? "es" : "s"));

function search() {
  const typed = document.getElementById("search").value.trim();
  const query = typed ? new Query(typed) : undefined;
  const found = ranked(sections, (section) => section.show(query));
  // Moving a section makes the browser lay it out again, which for thousands takes seconds.
  let next = main.firstElementChild;
  for (const { element } of found) {
    while (next.hidden) next = next.nextElementSibling;
    if (element === next) next = next.nextElementSibling;
    else next.before(element);
  }
  const count = `${found.length.toLocaleString("en")} of ${total}`;
  document.getElementById("count").textContent = query ? count : total;
  // Paper has no search box to show that this is only a part.
  main.dataset.found = query ? `${count}, for “${typed}”` : "";
}

document.querySelectorAll(".inventory").forEach((inventory) => new Tangle(inventory));
document.querySelector("nav").hidden = false;
onSearch(search);
search();
