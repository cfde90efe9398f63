// Ties the page together: each change of the form asks for a verdict, and all else follows that.
import { showDetails } from "./details.js";
import { build, cancelBuild, isBuilding, saveJob } from "./downloads.js";
import { byId, element, fill, say, useWords } from "./elements.js";
import { entries, leftOut, note, showComplaints, showForm, showProducts, showValues } from "./form.js";
import { product, put, readAddress, request, state, typed, writeAddress } from "./job.js";
import { followWithModel, showNoModel } from "./model.js";
import { Latest } from "./server.js";
import { mark, showSketch } from "./sketch.js";

const BEFORE_A_REFUSAL = 500; // In ms. On the way to 120, nobody wants to be told that 1 is too small.
const askingForms = new Latest(), asking = new Latest();
let ignored = [], refusing = null, isSound = false;

function start(isFromAddress) {
  askingForms.ask({
    path: `/api/forms/${state.lang}`,
    failed: (why) => showOutcome("bad", why),
    answered(forms) {
      state.forms = forms;
      useWords(state.lang, forms.words);
      document.body.dataset.kind = state.kind;
      byId("kinds").querySelector(`[value=${state.kind}]`).checked = true;
      for (const key of ["lang", "units"]) byId(key).value = state[key];
      const named = typed().get("product"), isUnknown = named && named !== product().name;
      if (isUnknown) put("product", "");
      showProducts();
      showForm();
      mark(null);
      showNoModel(product().shown_as[0]);
      showDetails(null);
      judge(isFromAddress ? [...(isUnknown ? ["product"] : []), ...leftOut()] : []);
    },
  });
}

// What to type first, while there is too little to judge.
function invitation(body) {
  if (state.kind === "series") return !body.shafts && !body.list && say("Type a range of shafts, or upload a list.");
  if (state.kind === "line") return !(body.shaft && body.length && body.speed) && say("Type the shaft's diameter, length and speed, or fill in the example.");
  return !body.shaft && !body.load && say("Type the shaft's diameter, or only the load that it must carry.");
}

function judge(notInTheForm = []) {
  const own = entries(), body = request(own), asked = performance.now();
  ignored = notInTheForm;
  clearTimeout(refusing);
  writeAddress(own);
  if (product().shown_as.length === 1) showSketch();
  if (invitation(body)) {
    asking.drop();
    showNothing(false);
    showComplaints([]);
    return showOutcome("", invitation(body));
  }
  document.body.classList.add("waiting");
  return asking.ask({
    path: `/api/${state.kind}/verdict`, body, after: state.kind === "bearing" ? 0 : 150,
    answered(verdict) {
      if (!verdict.is_refused) return showVerdict(verdict, body);
      refusing = setTimeout(() => showRefusal(verdict), asked + BEFORE_A_REFUSAL - performance.now());
    },
    failed(why) {
      showNothing(true);
      showOutcome("bad", why);
    },
  });
}

function showTaken(name) {
  showSketch(name);
  for (const card of byId("products").children) card.classList.toggle("taken", card.dataset.product === name && name !== product().name);
}

function showNothing(keepsTheModel) {
  showValues();
  showDetails(null);
  showTaken();
  showNoModel(product().shown_as[0], keepsTheModel);
}

function showVerdict(verdict, body) {
  const { ok, is_unsure, title, headline, sentences = [], warnings } = verdict;
  showOutcome(!ok ? "bad" : is_unsure ? "unsure" : "good", headline, title, [
    sentences.map((each) => element("p", {}, each)),
    warnings.length > 0 && element("ul", { class: "warnings" }, warnings.map((each) => element("li", {}, each))),
    showComplaints(verdict.complaints).map((each) => note(each)),
  ]);
  showValues(verdict.values);
  showDetails(verdict, body);
  showTaken(verdict.product);
  if (verdict.shape) followWithModel(body, verdict);
}

function showRefusal({ complaints }) {
  const elsewhere = showComplaints(complaints), atFields = complaints.filter((each) => each.refuses && !elsewhere.includes(each));
  showNothing(true);
  showOutcome("bad", say("This cannot be made as it is."), null, [
    atFields.length > 0 && element("p", {}, say("The note at the marked field says why.")),
    elsewhere.map((each) => note(each)),
  ]);
}

// Only what can be made has a `title`.
function showOutcome(outcome, headline, title, more) {
  isSound = Boolean(title);
  document.body.classList.remove("waiting");
  document.title = title ? `${title} · lagergeo` : "lagergeo";
  byId("outcome").dataset.state = byId("brief").dataset.state = outcome;
  byId("brief").textContent = headline;
  fill(byId("verdict"), element("h2", {}, title ? `${title}: ${headline}` : headline), more,
    ignored.length > 0 && note({ lead: say("The form has no place for this part of the address, and leaves it out: {}", ignored.join(", ")) }));
  showButtons();
}

// A button that is not `disabled` keeps the focus and its place among the tab stops.
function showButtons() {
  byId("build").setAttribute("aria-disabled", !isSound || isBuilding());
  byId("job").setAttribute("aria-disabled", !isSound);
}

byId("form").addEventListener("job", () => judge());
byId("form").addEventListener("hand", ({ detail }) => mark(detail));
byId("form").addEventListener("submit", (event) => event.preventDefault());
byId("products").addEventListener("change", () => mark(null));
for (const id of ["kinds", "lang", "units"]) {
  byId(id).addEventListener("change", ({ target }) => {
    state[target.name || id] = target.value;
    asking.drop();
    clearTimeout(refusing);
    if (id === "units") judge();
    else start(false);
  });
}
byId("build").addEventListener("click", () => {
  if (!isSound || isBuilding()) return;
  build(state.kind, request(entries())).then(showButtons);
  showButtons();
});
byId("cancel").addEventListener("click", cancelBuild);
byId("job").addEventListener("click", () => isSound && saveJob(state.kind, request(entries())));
byId("brief").addEventListener("click", () => (document.querySelector("[aria-invalid]") ?? byId("outcome")).scrollIntoView({ block: "center" }));

function openAddress() {
  readAddress();
  start(true);
}
addEventListener("hashchange", openAddress);
openAddress();
