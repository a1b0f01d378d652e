import { problemOf } from "./problem";
import { type Reply, type Request, tasks } from "./tasks";

let newest = 0;

addEventListener("message", async ({ data: { id, task, input } }: MessageEvent<Request>) => {
  newest = id;
  const reply: (message: Reply) => void = postMessage;
  /** Lets waiting requests in. */
  const overtaken = (): Promise<boolean> =>
    new Promise((resolve) => setTimeout(() => resolve(newest !== id)));

  try {
    const steps = await tasks[task]();
    if (await overtaken()) return;
    reply({ id, kind: "started" });
    for await (const output of steps(input as never)) {
      reply({ id, kind: "answer", output });
      if (await overtaken()) return;
    }
    reply({ id, kind: "done" });
  } catch (error) {
    reply({ id, kind: "failed", problem: problemOf(error) });
  }
});
