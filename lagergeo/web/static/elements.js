// Makes the page's elements and words. Text only ever becomes a text node, so nothing typed can become markup.

let words = new Map();

export const byId = (id) => document.getElementById(id);

export function say(wording, ...values) {
  return (words.get(wording) ?? wording).replaceAll("{}", () => values.shift());
}

export function useWords(lang, table) {
  words = new Map(Object.entries(table));
  document.documentElement.lang = lang;
  for (const each of document.querySelectorAll("[data-say]")) {
    each.dataset.say ||= each.textContent;
    each.textContent = say(each.dataset.say);
  }
  for (const each of document.querySelectorAll("[data-name]")) each.setAttribute("aria-label", say(each.dataset.name));
}

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  return fill(node, children);
}

// Children may be nested lists, and what is false or empty among them is left out.
export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return node;
}

export const element = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

export const shape = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (label, click, attributes = {}) => element("button", { type: "button", click, ...attributes }, label);

export const pictureOf = (svg) => `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
