// The form, built from the server's declarations, and the complaints at its fields.
import { button, byId, element, fill, say } from "./elements.js";
import { TABLES, product, put, removeRow, state, takeLine, typed } from "./job.js";

const form = byId("form");
const tell = (name, detail) => form.dispatchEvent(new CustomEvent(name, { detail }));
// By key, each field with its control and the place for its complaints.
let shown = new Map();
const unfolded = new Set();

export const pictureAddress = (name) => `/api/products/${name}/picture.png`;

export function entries() {
  const own = [...shown].filter(([key, { control }]) => typed().has(key) && (control.type !== "select-one" || control.value));
  return [...(typed().has("product") ? ["product"] : []), ...own.map(([key]) => key)].map((key) => [key, typed().get(key)]);
}

// What an address holds beyond the form would otherwise be lost without a word.
export const leftOut = () => [...typed().keys()].filter((key) => !entries().some(([each]) => each === key));

export function showProducts() {
  const listDecides = state.kind === "series" && state.list && !typed().has("product");
  const card = ({ name, title, shown_as }) => element("label", { "data-product": name },
    element("input", {
      type: "radio", name: "product", value: name, checked: !listDecides && name === product().name,
      change() {
        put("product", name);
        showForm();
        tell("job");
      },
    }),
    element("span", { class: "pictures" }, shown_as.map((each) => element("img", { src: pictureAddress(each), alt: "" }))),
    title);
  fill(byId("products"), state.forms.products.map(card));
  byId("products").querySelector(":checked")?.scrollIntoView({ block: "nearest", inline: "center" });
}

export function showForm() {
  shown = new Map();
  fill(form, { bearing: ofBearing, series: ofSeries, line: ofLine }[state.kind](product().groups));
  count();
}

function rebuild(focused) {
  showProducts();
  showForm();
  byId(focused)?.focus();
  tell("job");
}

function ofBearing([main, duty, ...rest]) {
  const advice = say("Type what you measured: 47.5 mm or 1 15/16 in. A bare number is in mm. What you leave open follows.");
  return [open(main.heading, main.fields, element("p", { class: "advice" }, advice)), open(duty.heading, duty.fields), rest.map(folded)];
}

function ofSeries([main, duty, ...rest]) {
  const range = [
    { key: "shafts", label: say("Shafts"), example: "40..80", hint: say("A range such as 40..80, or shafts such as 45; 50; 2 in") },
    { key: "step", label: say("Step"), usual: say("standard shafts"), hint: say("Go through the range in steps of this length") },
  ];
  const shafts = open(say("Which bearings"), range, element("p", { class: "advice" }, say("Give a range of shafts, or upload a list with a row for each bearing. What you set below holds for all.")));
  shafts.append(upload());
  return [shafts, open(duty.heading, duty.fields), [{ ...main, fields: main.fields.slice(1) }, ...rest].map(folded)];
}

function upload() {
  const notes = element("div", { class: "notes" });
  const control = element("input", {
    id: "field-list", type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xls,.ods",
    change() {
      const [file] = control.files;
      if (file?.size > state.forms.largest_list) {
        control.value = "";
        fill(notes, note({ refuses: true, lead: say("The list is larger than the limit of {} MB.", state.forms.largest_list / 1e6) }));
      } else if (file) {
        const reader = new FileReader();
        reader.onload = () => {
          state.list = { name: file.name, data: reader.result.replace(/^.*,|^data:$/, "") };
          put("product", "");
          rebuild("field-list");
        };
        reader.readAsDataURL(file);
      }
    },
  });
  const remove = () => {
    state.list = null;
    rebuild("field-list");
  };
  const chosen = state.list && [element("strong", {}, state.list.name), button(say("Remove"), remove, { id: "field-list" })];
  return element("div", { class: "upload" },
    element("label", { for: !chosen && "field-list" }, say("List: CSV, xlsx, xls or ods")), chosen || control, notes);
}

function ofLine([main, duty, ...rest]) {
  const { length, limits, example } = state.forms.line;
  const own = [main.fields[0], length, duty.fields.find(({ key }) => key === "speed"), ...main.fields.filter(({ key }) => key === "reach")];
  const advice = say("Positions count from the shaft's start. Give their unit, as in 2.4 m or 8 ft.");
  const shaft = open(say("The shaft"), own.map(({ letter, ...field }) => field), element("p", { class: "advice" }, advice));
  shaft.append(button(say("Fill in an example"), () => {
    takeLine(example);
    rebuild("example");
  }, { id: "example", class: "add" }));
  const others = [{ heading: say("Limits of the shaft"), fields: limits }, { ...main, fields: main.fields.filter((each) => !own.includes(each)) }, ...rest];
  return [shaft, TABLES.map(table), others.map(folded)];
}

function table(name) {
  const fields = state.forms.line[name], notes = element("div", { class: "notes" });
  const [heading, one, more] = name === "bearing"
    ? [say("Bearings"), say("Bearing"), say("Add a bearing")] : [say("Pulleys"), say("Pulley"), say("Add a pulley")];
  const row = (number) => element("tr", {},
    element("th", { scope: "row" }, `${number}`),
    fields.map((field) => {
      const cell = { ...field, key: `${name}.${number}.${field.key}`, usual: "", example: number === 1 && field.example, row: `${one} ${number}` };
      const made = control(cell, notes);
      made.setAttribute("aria-label", `${cell.row}: ${field.label}`);
      return element("td", {}, made);
    }),
    element("td", {}, button("×", () => {
      removeRow(name, number);
      rebuild(`add-${name}`);
    }, { "aria-label": say("Remove {}", `${one} ${number}`) })));
  const add = () => rebuild(`field-${name}.${++state.rows[name]}.at`);
  return element("section", {},
    element("h2", {}, heading),
    element("div", { class: "rows" }, element("table", {},
      element("thead", {}, element("tr", {}, element("td"), fields.map(({ label }) => element("th", { scope: "col" }, label)))),
      element("tbody", {}, Array.from({ length: state.rows[name] }, (_, index) => row(index + 1))))),
    notes,
    button(more, add, { id: `add-${name}`, class: "add" }));
}

const open = (heading, fields, advice) => element("section", {}, element("h2", {}, heading), advice, fields.map(labelled));

function folded({ heading, fields }) {
  const toggle = ({ target }) => (target.open ? unfolded.add(heading) : unfolded.delete(heading));
  return fields.length > 0 && element("details", { open: unfolded.has(heading), toggle },
    element("summary", {}, heading, element("span", { class: "count" })), fields.map(labelled));
}

function labelled(field) {
  const notes = element("div", { class: "notes", id: `notes-${field.key}` });
  const made = control(field, notes);
  made.setAttribute("aria-describedby", notes.id);
  const letter = field.letter && element("span", { class: "letter", "aria-hidden": "true" }, field.letter);
  return element("div", { class: "field" }, element("label", { for: made.id }, field.label, letter), made, notes);
}

function control(field, notes) {
  const { key, choices } = field, value = typed().get(key) ?? "";
  const common = {
    id: `field-${key}`, name: key, title: field.hint || false,
    focus: () => tell("hand", field),
    input() {
      put(key, field.is_switch ? (made.checked ? "yes" : "") : made.value);
      count();
      tell("job");
    },
  };
  const made = field.is_switch ? element("input", { ...common, type: "checkbox", checked: /^(yes|true|1|ja)$/i.test(value) })
    : choices ? element("select", common, [["", field.usual || "–"], ...choices].map(([each, label]) => element("option", { value: each, selected: each === value }, label)))
    : element("input", { ...common, type: "text", value, maxlength: 200, spellcheck: "false", autocapitalize: "off", placeholder: placeholder(field) });
  shown.set(key, { field, control: made, notes });
  return made;
}

// A sentence does not fit into a field, and stands under the sketch.
const placeholder = ({ usual, example }) => (usual && usual.length < 19 ? usual : example ? say("e.g. {}", example) : "");

function count() {
  const keys = new Set(entries().map(([key]) => key));
  for (const group of form.querySelectorAll("details")) {
    group.querySelector(".count").textContent = [...group.querySelectorAll("[name]")].filter(({ name }) => keys.has(name)).length || "";
  }
  for (const each of form.querySelectorAll("select")) each.classList.toggle("open", !each.value);
}

// Each open field shows the value that follows from the others.
export function showValues(values = {}) {
  for (const { field, control } of shown.values()) {
    if (control.type === "text") control.placeholder = values[field.dimension] ?? placeholder(field);
  }
}

// Returns those that concern no field.
export function showComplaints(complaints) {
  for (const { control, notes } of shown.values()) {
    control.removeAttribute("aria-invalid");
    if (notes.firstChild) notes.replaceChildren();
  }
  return complaints.filter((complaint) => {
    const own = shown.get(complaint.key) ?? (complaint.key === "shaft" ? shown.get("shafts") : null);
    const at = own ?? shown.get(complaint.key.replace(/\.\w*$/, ".at"));
    if (!at) return true;
    at.notes.append(note(complaint, at.field.row));
    if (complaint.refuses) {
      own?.control.setAttribute("aria-invalid", "true");
      at.control.closest("details")?.setAttribute("open", "");
      if (at.control === document.activeElement) at.notes.scrollIntoView({ block: "nearest" });
    }
    return false;
  });
}

export function note({ key: at, refuses, lead, text, lang, offers = [] }, row) {
  const taking = ({ key, value }) => () => {
    put(key, value);
    rebuild(`field-${at}`);
  };
  return element("div", { class: refuses ? "note refuses" : "note" },
    element("p", {}, row && element("strong", {}, `${row}: `), lead && element("strong", {}, `${lead} `), element("span", { lang }, text)),
    offers.map((offer) => button(offer.label, taking(offer))));
}
