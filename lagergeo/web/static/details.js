// Under the verdict: the checks, the tables, the sheets, and a line's layout.
import { byId, element, fill, pictureOf, say, shape } from "./elements.js";
import { Latest } from "./server.js";

const asking = new Latest();
let tab = 0, sheetName = null, sheetAddress = null;

export function showDetails(verdict, body) {
  asking.drop();
  byId("details").hidden = !verdict;
  byId("layout").hidden = !verdict?.layout;
  if (!verdict) return;
  if (verdict.layout) fill(byId("layout"), layout(verdict.layout));
  const tables = verdict.tables.map((each) => [each.title, () => table(each)]);
  const ofChecks = verdict.checks ? [[say(verdict.layout ? "The shaft" : "Checks"), () => checks(verdict)]] : [];
  const panels = verdict.shape ? [...ofChecks, ...tables, [say("Sheets"), () => sheets(body)]] : [...tables, ...ofChecks];
  const show = () => fill(byId("panel"), panels[tab][1]());
  const titles = panels.map(([title]) => title).join();
  if (byId("tabs").dataset.titles !== titles) {
    tab = 0;
    byId("tabs").dataset.titles = titles;
    fill(byId("tabs"), panels.map(([title], index) =>
      element("label", {}, element("input", { type: "radio", name: "tab", value: index, checked: index === tab }), title)));
  }
  byId("tabs").onchange = ({ target }) => {
    asking.drop();
    tab = Number(target.value);
    show();
  };
  show();
}

function table({ heading, rows, failing }, isFigure = (column) => column && rows.every((row) => /^[-−(]?\d|^-?$/.test(row[column]))) {
  const kinds = heading.map((_, column) => isFigure(column) ? "figure" : false);
  return element("table", { class: heading.length > 4 && "many" },
    element("thead", {}, element("tr", {}, heading.map((each, column) => element("th", { scope: "col", class: kinds[column] }, each)))),
    element("tbody", {}, rows.map((row, index) => element("tr", { class: failing[index] && "fails" },
      row.map((each, column) => element(column ? "td" : "th", { scope: !column && "row", class: kinds[column] }, each))))));
}

function checks({ checks, remarks }) {
  const rows = checks.map(({ label, value, limit, used, share, ok }) => [label, value, limit, [
    element("span", { class: "bar", style: `--share: ${100 * share}%` }), element("span", { class: "used" }, used), ok ? " ✓" : " ✗",
  ]]);
  const heading = [say("Check"), say("Result"), say("Limit"), say("Utilisation")];
  return [table({ heading, rows, failing: checks.map(({ ok }) => !ok) }, (column) => column), remarks.map((each) => element("p", {}, each))];
}

function sheets(body) {
  asking.ask({
    path: "/api/sheets", body, after: 400,
    answered(drawn) {
      fill(byId("panel"), leafThrough(drawn));
      // Whoever has just asked for them wants to see them, but whoever is typing must keep the sketch in sight.
      if (byId("tabs").contains(document.activeElement)) byId("details").scrollIntoView();
    },
    failed: (why) => fill(byId("panel"), element("p", { class: "fails" }, why)),
  });
  return element("p", {}, say("Drawing the sheets. This takes some seconds …"));
}

function leafThrough(drawn) {
  const picture = element("img", { id: "sheet" }), link = element("a", { target: "_blank" }, say("Open at full size"));
  const turn = () => {
    const sheet = drawn[chooser.selectedIndex];
    sheetName = sheet.name;
    URL.revokeObjectURL(sheetAddress);
    link.href = sheetAddress = URL.createObjectURL(new Blob([sheet.svg], { type: "image/svg+xml" }));
    Object.assign(picture, { src: pictureOf(sheet.svg), alt: sheet.title, width: 4 * sheet.size[0], height: 4 * sheet.size[1] });
  };
  const chooser = element("select", { id: "sheets", "aria-label": say("Sheets"), change: turn },
    drawn.map(({ name, title }, index) => element("option", { selected: name === sheetName }, `${index + 1}. ${title}`)));
  turn();
  return [element("div", { class: "sheets" }, chooser, link), picture];
}

// Positions are to scale. The pulleys' diameters are only in proportion to each other.
function layout({ length, bearings, pulleys }) {
  const x = (at) => 35 + (630 * at) / length, axis = 75, largest = Math.max(...pulleys.map(({ diameter }) => diameter));
  const isRoomy = bearings.length <= 8;
  return shape("svg", { viewBox: "0 0 700 165", role: "img", "aria-label": say("Line shaft") },
    pulleys.map(({ at, diameter, width, driving }, index) => {
      const radius = 12 + (38 * diameter) / largest, wide = Math.max(6, x(width) - x(0));
      return [
        shape("rect", { x: x(at) - wide / 2, y: axis - radius, width: wide, height: 2 * radius, rx: 2, fill: driving ? "#e0a93b" : "#aab3c0" }),
        shape("text", { x: x(at), y: axis - radius - 6 }, `P${index + 1}`),
      ];
    }),
    shape("rect", { x: x(0), y: axis - 3, width: 630, height: 6, fill: "#566170" }),
    bearings.map(({ at, ok, load }, index) => [
      shape("path", { d: `M${x(at)} ${axis + 3}l10 18h-20z`, fill: ok ? "var(--good)" : "var(--bad)" }),
      shape("text", { x: x(at), y: 142 }, `B${index + 1}`),
      isRoomy && shape("text", { x: x(at), y: 159 }, load),
    ]));
}
