import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { openLane } from "../src/work/lane";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A lane whose workers say only what the test makes them say. */
function scriptedLane() {
  const [workers, reports] = [[], []];
  const spawn = () => {
    const worker = {
      requests: [],
      postMessage: (request) => worker.requests.push(request),
      terminate: vi.fn(),
      say: (input, reply) =>
        worker.onmessage({ data: { id: worker.requests.find((each) => each.input === input).id, ...reply } }),
    };
    workers.push(worker);
    return worker;
  };
  return { lane: openLane("solve", spawn, (progress) => reports.push(progress)), workers, reports };
}

const answer = (output) => ({ kind: "answer", output });
const FAILED = { kind: "failed", problem: { field: "gap", problem: "must be positive" } };

test("news of an older request never follows that of a newer one", () => {
  const { lane, workers, reports } = scriptedLane();
  lane.ask("old");
  lane.ask("new");
  workers[0].say("new", answer(2));
  workers[0].say("old", answer(1));
  workers[0].say("old", FAILED);
  expect(reports).toEqual([{ answer: { input: "new", output: 2 } }]);
});

test("an answer that comes while a newer one is awaited is reported with its own input", () => {
  const { lane, workers, reports } = scriptedLane();
  lane.ask("old");
  lane.ask("new");
  workers[0].say("old", answer(1));
  expect(reports).toEqual([{ answer: { input: "old", output: 1 } }]);
});

test("a failure keeps the last answer, and the next answer clears the failure", () => {
  const { lane, workers, reports } = scriptedLane();
  for (const [input, reply] of [
    ["good", answer(1)],
    ["bad", FAILED],
    ["mended", answer(3)],
  ]) {
    lane.ask(input);
    workers[0].say(input, reply);
  }
  expect(reports[1]).toMatchObject({ answer: { output: 1 }, failure: { input: "bad" } });
  expect(reports[2]).toEqual({ answer: { input: "mended", output: 3 } });
});

test("a worker that is stuck on an older request is replaced, and one on the newest is left to finish", () => {
  const { lane, workers, reports } = scriptedLane();
  lane.ask("slow");
  workers[0].say("slow", { kind: "started" });
  vi.advanceTimersByTime(60_000);
  expect(workers).toHaveLength(1);

  lane.ask("new");
  vi.advanceTimersByTime(60_000);
  expect(workers[0].terminate).toHaveBeenCalledOnce();
  expect(workers.map(({ requests }) => requests.at(-1).input)).toEqual(["new", "new"]);
  workers[0].say("slow", answer(1));
  expect(reports).toEqual([]);
});

test("a worker that cannot load is reported, and the next request starts another", () => {
  const { lane, workers, reports } = scriptedLane();
  lane.ask("first");
  workers[0].onerror();
  expect(reports[0].failure.problem.problem).toMatch(/could not start/);
  lane.ask("second");
  expect(workers).toHaveLength(2);
});
