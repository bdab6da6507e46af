// The report reads whole without this script. It adds the filter, opens folds on the way to a link's target,
// and, in a large report, builds each working only when it is opened.
"use strict";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const plain = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const form = document.getElementById("filter");

function build(fold) {
  for (const held of all(":scope > noscript, :scope > .code > noscript", fold)) {
    held.insertAdjacentHTML("afterend", held.textContent);
    held.remove();
  }
}

function reveal(id) {
  const holder = document.getElementById(id) ?? document.getElementById(/^(s\d+|L)/.exec(id)?.[0]);
  if (!holder) return;
  const fold = holder.closest(".subject") ?? holder.closest("details");
  if (fold) build(fold);
  const target = document.getElementById(id) ?? holder;
  for (let place = target; place; place = place.parentElement) {
    place.hidden = false;
    if (place.localName === "details") place.open = true;
  }
  all(".target").forEach(old => old.classList.remove("target"));
  if (target.localName !== "section") target.classList.add("target");
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: target.matches("tr, li") ? "center" : "start" });
}

function filter() {
  const words = plain(form.search.value).split(/\s+/).filter(Boolean);
  const wanted = all("[name=verdict]:checked", form).map(box => box.value);
  const everyVerdict = wanted.length === form.verdict.length;
  const hasVerdict = item => everyVerdict || item.dataset.verdicts.split(" ").some(verdict => wanted.includes(verdict));
  const textOf = item => item.searched ??= plain(`${item.firstElementChild.textContent} ${item.dataset.id ?? ""}`);
  const matches = text => words.every(word => text.includes(word));
  const hidden = new Set();
  const subjects = all(".subject");
  for (const subject of subjects) {
    const checks = all(".check", subject);
    checks.forEach(check => { check.hidden = !(hasVerdict(check) && matches(`${textOf(subject)} ${textOf(check)}`)); });
    subject.hidden = !(checks.some(check => !check.hidden) || (hasVerdict(subject) && matches(textOf(subject))));
    if (subject.hidden) hidden.add(`#${subject.dataset.anchor}`);
  }
  all(".tile").forEach(tile => { tile.hidden = hidden.has(tile.getAttribute("href")); });
  all(".clause").forEach(clause => { clause.hidden = !(hasVerdict(clause) && matches(textOf(clause))); });
  all(".findings").forEach(group => { group.hidden = !hasVerdict(group); });
  form.shown.value = form.shown.dataset.text.replace("{0}", subjects.length - hidden.size).replace("{1}", subjects.length);
}

form.hidden = false;
form.addEventListener("input", filter);
form.addEventListener("submit", event => event.preventDefault());
document.addEventListener("toggle", event => event.target.open && build(event.target), true);
document.addEventListener("click", event => {
  const href = event.target.closest?.("a[href^='#']")?.getAttribute("href");
  if (href && href === location.hash) reveal(href.slice(1));
});
addEventListener("hashchange", () => reveal(location.hash.slice(1)));
if (location.hash) reveal(location.hash.slice(1));
