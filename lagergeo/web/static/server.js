// Calls to the server. To abort one tells the server to drop its work.
import { say } from "./elements.js";

export async function call(path, body, signal) {
  const sent = body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(path, { ...sent, signal }).catch((error) => {
    throw signal?.aborted ? error : new Error(say("The server does not answer. Start lagergeo serve again."));
  });
  if (!response.ok) throw new Error((await response.json().catch(() => ({}))).error ?? response.statusText);
  return response;
}

// One question that is asked again and again, and of which only the newest counts.
export class Latest {
  #asking = null;

  drop() {
    this.#asking?.abort();
  }

  async ask({ path, body, after = 0, answered, failed }) {
    this.drop();
    const { signal } = (this.#asking = new AbortController());
    if (after) await new Promise((resolve) => setTimeout(resolve, after));
    let answer;
    try {
      answer = await (await call(path, body, signal)).json();
    } catch (error) {
      return signal.aborted || failed(error.message);
    }
    return signal.aborted || answered(answer);
  }
}
