// The sketch that marks the measurement in hand. One that the sketch lacks is looked up in the product's sheets.
import { byId, element, fill, pictureOf, say, shape } from "./elements.js";
import { product, state, typed } from "./job.js";
import { Latest } from "./server.js";

const LEAST_SHOWN = [130, 80], AROUND = 30; // In mm of a sheet.
const asking = new Latest(), sketches = new Map();
let inHand = null, name = null, sheets = { of: null, drawn: [] };

// `shownAs` is the product that the measurements chose.
export function showSketch(shownAs = product().shown_as[0]) {
  name = shownAs;
  if (sketches.has(name)) return show();
  draw(null);
  asking.ask({
    path: `/api/products/${name}/sketch.json`,
    answered(sketch) {
      sketches.set(shownAs, sketch);
      show();
    },
    failed: caption,
  });
  caption(say("Drawing the sketch …"));
}

export function mark(field) {
  inHand = field;
  if (field?.dimension) byId("sketch").scrollIntoView({ block: "nearest" });
  if (sketches.has(name)) show();
}

function show() {
  const sketch = sketches.get(name), dimension = inHand?.dimension;
  asking.drop();
  if (!dimension || !inHand.is_length || sketch.marks[dimension] || state.kind === "line") {
    draw(sketch, sketch.marks[dimension]);
    return caption();
  }
  // Only choices go along: they decide which parts there are, and any of them suits the usual shaft.
  const choices = product().groups.flatMap(({ fields }) => fields).filter(({ key, shapes, choices, is_switch }) =>
    shapes && (is_switch ? typed().has(key) : choices?.some(([each]) => each === typed().get(key))));
  const body = { product: name, shaft: product().usual_shaft, lang: state.lang, ...Object.fromEntries(choices.map(({ key }) => [key, typed().get(key)])) };
  if (sheets.of === JSON.stringify(body)) {
    const stating = sheets.drawn.filter(({ marks }) => marks[dimension]);
    const sheet = stating.find(({ marks }) => marks[dimension].lines.length) ?? stating[0];
    draw(sheet ?? sketch, sheet?.marks[dimension], Boolean(sheet));
    return caption(sheet ? say("The figures are those for a shaft of {} mm.", body.shaft) : say("It has no dimension line in the sheets."));
  }
  draw(sketch);
  caption(say("Looking it up in the sheets …"));
  asking.ask({
    path: "/api/sheets", body, after: 600, failed: () => caption(),
    answered(drawn) {
      sheets = { of: JSON.stringify(body), drawn };
      show();
    },
  });
}

function caption(more) {
  if (!inHand) return fill(byId("caption"), more ?? say("The sketch marks the measurement that you are typing."));
  const { label, letter, hint, usual, example } = inHand;
  const sentences = [
    hint && `${hint[0].toUpperCase()}${hint.slice(1)}.`, usual && say("If left open: {}.", usual),
    example && usual && say("For example: {}.", example), more,
  ];
  return fill(byId("caption"), element("strong", {}, letter ? `${label} (${letter}). ` : `${label}. `), sentences.filter(Boolean).join(" "));
}

function badge([[left, top], , [right, bottom]], radius) {
  const x = (left + right) / 2, y = (top + bottom) / 2;
  return [shape("circle", { cx: x, cy: y, r: radius }), shape("text", { x, y, "font-size": 1.3 * radius }, inHand.letter)];
}

function draw(drawing, marked, isNear) {
  if (!drawing) return fill(byId("drawing"));
  const [width, height] = drawing.size;
  let box = [0, 0, width, height];
  if (isNear) {
    const points = [...marked.lines.flat(), ...marked.text];
    const [[x, across], [y, up]] = [0, 1].map((axis) => {
      const low = Math.min(...points.map((each) => each[axis])), high = Math.max(...points.map((each) => each[axis]));
      const size = Math.max(high - low + 2 * AROUND, LEAST_SHOWN[axis]);
      return [(low + high - size) / 2, size];
    });
    box = [x, y, across, up];
  }
  // The picture stays the same element, or it would flicker with each mark.
  drawing.picture ??= shape("image", { href: pictureOf(drawing.svg), width, height });
  drawing.frame ??= shape("svg", { role: "img", "aria-labelledby": "caption" }, drawing.picture, shape("g"));
  drawing.frame.setAttribute("viewBox", box.join(" "));
  drawing.picture.setAttribute("opacity", marked ? 0.6 : 0.85);
  fill(drawing.frame.lastChild, marked && [
    marked.lines.map((points) => shape("polyline", { class: "mark", points: points.join(" ") })),
    isNear || !inHand.letter ? shape("polygon", { class: "mark", points: marked.text.join(" ") }) : badge(marked.text, Math.max(width, 1.4 * height) / 34),
  ]);
  return drawing.frame.isConnected || fill(byId("drawing"), drawing.frame);
}
