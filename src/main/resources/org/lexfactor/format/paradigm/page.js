// Shows only the classes that have an entry or a rule with the letters typed.

const search = document.getElementById("search");
const fold = (text) => text.normalize("NFC").toLowerCase();
const classes = [...document.querySelectorAll("section")].map((section) => ({
  section,
  names: fold(
    [...section.querySelectorAll("details p, dd.choice")].map((name) => name.textContent).join("\n"),
  ),
}));

function filter() {
  const wanted = fold(search.value.trim());
  for (const { section, names } of classes) {
    section.hidden = !names.includes(wanted);
  }
  const shown = classes.filter(({ section }) => !section.hidden).length;
  document.getElementById("count").textContent =
    (wanted ? `${shown} of ` : "") + classes.length + (classes.length === 1 ? " class" : " classes");
}

search.addEventListener("input", filter);
document.querySelector("nav").hidden = false;
filter();
