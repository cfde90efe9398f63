// What has been typed, as it stands in the address and as it goes to the server.

export const TABLES = ["bearing", "pulley"];
const MOST_ROWS = 200;
const SHARED = { kind: ["bearing", "series", "line"], lang: ["en", "de"], units: ["si", "inch", "technical"] };
let writingAgain = null;

export const state = {
  kind: "bearing",
  lang: "en",
  units: "si",
  // Each kind keeps its own, by the keys of a job. A cell of a line's table has one such as `bearing.2.at`.
  typed: { bearing: new Map(), series: new Map(), line: new Map() },
  rows: { bearing: 2, pulley: 1 },
  list: null,
  forms: null,
};

export const typed = () => state.typed[state.kind];

export function put(key, value) {
  if (value.trim()) typed().set(key, value);
  else typed().delete(key);
}

export const product = () => state.forms.products.find(({ name }) => name === typed().get("product")) ?? state.forms.products[0];

export function readAddress() {
  const given = new Map(new URLSearchParams(location.hash.slice(1)));
  const usual = { kind: "bearing", lang: !given.size && navigator.language.startsWith("de") ? "de" : "en", units: "si" };
  for (const [key, choices] of Object.entries(SHARED)) {
    state[key] = choices.includes(given.get(key)) ? given.get(key) : usual[key];
    given.delete(key);
  }
  take(given);
}

export function take(values) {
  state.typed[state.kind] = values;
  if (state.kind !== "line") return;
  state.rows = { bearing: 2, pulley: 1 };
  for (const [table, number] of [...values.keys()].map((key) => key.split("."))) {
    if (TABLES.includes(table) && number <= MOST_ROWS) state.rows[table] = Math.max(state.rows[table], parseInt(number) || 0);
  }
}

export function takeLine({ format, ...line }) {
  const cells = (table) => line[table].flatMap((row, index) =>
    Object.entries(row).map(([key, value]) => [`${table}.${index + 1}.${key}`, value]));
  const all = [...Object.entries(line).filter(([key]) => !TABLES.includes(key)), ...TABLES.flatMap(cells)];
  take(new Map(all.map(([key, value]) => [key, value === true ? "yes" : String(value)])));
}

export function removeRow(table, number) {
  const kept = [...typed()].flatMap(([key, value]) => {
    const [own, row, name] = key.split(".");
    return own !== table || row < number ? [[key, value]] : row > number ? [[`${table}.${row - 1}.${name}`, value]] : [];
  });
  state.typed.line = new Map(kept);
  state.rows[table] -= 1;
}

// `entries` are those of the form as it stands. What was typed for another product waits until that is chosen again.
export function writeAddress(entries) {
  const shared = Object.keys(SHARED).filter((key) => state[key] !== SHARED[key][0]).map((key) => [key, state[key]]);
  const text = new URLSearchParams([...shared, ...entries]).toString();
  clearTimeout(writingAgain);
  try {
    history.replaceState(null, "", text ? `#${text}` : location.pathname);
  } catch {
    writingAgain = setTimeout(writeAddress, 1000, entries); // Safari refuses too many changes in a row.
  }
}

export function request(entries) {
  const body = {};
  if (state.kind === "line") for (const table of TABLES) body[table] = Array.from({ length: state.rows[table] }, () => ({}));
  for (const [key, value] of entries) {
    const [table, number, name] = key.split(".");
    if (name) body[table][number - 1][name] = value.trim();
    else body[key] = value.trim();
  }
  for (const key of ["lang", "units"]) if (state[key] !== SHARED[key][0]) body[key] = state[key];
  if (state.kind === "series" && state.list) body.list = state.list;
  return body;
}
