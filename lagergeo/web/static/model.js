// The model follows the verdict. It is asked for only where its shape has changed.
import { byId, say } from "./elements.js";
import { pictureAddress } from "./form.js";
import { Latest } from "./server.js";

const PAUSE = 50; // In ms. A key that is held down repeats sooner, and so starts no model.
const asking = new Latest();
let shown = null, wanted = null, hasWebGL;

function tell(text, isOutdated) {
  byId("modelling").textContent = text;
  byId("solid").classList.toggle("outdated", isOutdated);
  byId("solid").dataset.shape = isOutdated ? "" : shown;
}

// While there is no bearing, the product's picture stands in.
export function showNoModel(product, keepsTheLast) {
  asking.drop();
  wanted = null;
  if (!keepsTheLast) shown = null;
  standIn(product);
  tell("", true);
}

function standIn(product) {
  byId("stand-in").src = pictureAddress(product);
  byId("stand-in").hidden = Boolean(shown);
  byId("model").style.visibility = shown ? "" : "hidden";
}

export function followWithModel(body, { shape, product }) {
  if (shape === wanted) return;
  wanted = shape;
  asking.drop();
  standIn(product);
  if (shape === shown) return tell("", false);
  hasWebGL ??= Boolean(document.createElement("canvas").getContext("webgl2"));
  if (!hasWebGL) return tell(say("This browser cannot show the model, as it has no WebGL."), true);
  tell(say("Modelling …"), true);
  asking.ask({
    path: "/api/model", body, after: PAUSE,
    answered(pieces) {
      shown = shape;
      standIn(product);
      showModel(pieces, () => byId("model").clientHeight);
      tell("", false);
    },
    failed(why) {
      wanted = null;
      tell(say("The model could not be made: {}", why), true);
    },
  });
}
