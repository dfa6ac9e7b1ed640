// WebKitGTK on a virtual screen, through the few WebDriver commands that the tests need.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
const PATIENCE_MS = 40_000;

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** What `attempt` gives, once that is truthy and no error. */
async function eventually(attempt, what) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await setTimeout(100)) {
    const result = await attempt().catch(() => undefined);
    if (result) return result;
  }
  throw new Error(`WebKit never got to this: ${what}`);
}

export async function launchWebKit() {
  const port = await freePort();
  const screen = ["--auto-servernum", "--server-args=-screen 0 1400x900x24"];
  const driver = spawn("xvfb-run", [...screen, "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });

  let base = `http://127.0.0.1:${port}/session`;
  const send = async (path, body, method = "POST") => {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  const session = await eventually(() => send("", { capabilities: {} }), "starting");
  base += `/${session.sessionId}`;
  await send("/window/rect", { width: 1366, height: 860 });

  const evaluate = (run, ...args) =>
    send("/execute/sync", { script: `return (${run})(...arguments)`, args });
  const mouse = (actions) =>
    send("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  const moveTo = ([x, y]) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });

  return {
    evaluate,
    goto: (url) => send("/url", { url }),
    waitFor: (test, ...args) => eventually(() => evaluate(test, ...args), `${test} ${args}`),
    /** Clicks the visible button or link with these words. */
    async press(words) {
      const find = (wanted) =>
        [...document.querySelectorAll("button, a")].find(
          (own) => own.textContent.trim() === wanted && own.offsetWidth > 0,
        );
      const found = await eventually(() => evaluate(find, words), words);
      await send(`/element/${found[ELEMENT]}/click`, {});
    },
    trace: ([first, ...rest]) =>
      mouse([
        moveTo(first),
        { type: "pointerDown", button: 0 },
        ...rest.map(moveTo),
        { type: "pointerUp", button: 0 },
      ]),
    screenshot: async () => Buffer.from(await send("/screenshot", undefined, "GET"), "base64"),
    async close() {
      await send("", undefined, "DELETE").finally(() => process.kill(-driver.pid));
    },
  };
}
