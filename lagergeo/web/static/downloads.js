// The zip with its progress, and the job file.
import { byId, element, fill, say } from "./elements.js";
import { call } from "./server.js";

let building = null;

export const isBuilding = () => Boolean(building);
export const cancelBuild = () => building?.abort();

const failure = (text) => element("p", { class: "fails" }, text);

export async function saveJob(kind, body) {
  try {
    const address = URL.createObjectURL(await (await call(`/api/${kind}/file`, body)).blob());
    element("a", { href: address, download: kind === "line" ? "line.toml" : "job.toml" }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
  } catch (error) {
    fill(byId("built"), failure(error.message));
  }
}

export async function build(kind, body) {
  const { signal } = (building = new AbortController());
  fill(byId("built"));
  showProgress({ label: "getting ready", done: 0, count: 0 }, kind);
  try {
    let last = {};
    for await (last of reports(await call(`/api/${kind}/build`, body, signal))) {
      if ("count" in last) showProgress(last, kind);
    }
    if (!last.zip) throw new Error(last.error ?? say("The server does not answer. Start lagergeo serve again."));
    deliver(last);
  } catch (error) {
    fill(byId("built"), signal.aborted ? say("The build was cancelled.") : failure(say("The files could not be made: {}", error.message)));
  } finally {
    if (document.activeElement === byId("cancel")) byId("build").focus();
    byId("progress").hidden = true;
    building = null;
  }
}

async function* reports(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

// A bearing tells the stage that has begun, and a series the bearing that has ended.
function showProgress({ label, done, count }, kind) {
  const bar = byId("progress").querySelector("progress");
  byId("progress").hidden = false;
  if (count) bar.value = done / count;
  else bar.removeAttribute("value");
  byId("doing").textContent = count && kind !== "bearing" ? say("{} of {} are done", done, count) : `${say(label)} …`;
}

function deliver({ zip, name, errors, failed, warnings }) {
  const link = element("a", { href: zip, download: name }, name);
  fill(byId("built"),
    element("p", {}, `${say("Ready:")} `, link),
    Object.entries(errors).map(([each, why]) => failure(say("{} was not built: {}", each, why))),
    failed.length > 0 && failure(say("The finished solids fail these further checks: {}", failed.join(", "))),
    warnings.map((each) => element("p", { lang: "en" }, each)));
  link.click();
}
