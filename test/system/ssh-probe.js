// Loaded into the example's server, to tell the test what it is holding on to.
import { queryObjects } from "node:v8";
import { Screen, Widget } from "detent";

process.on("disconnect", () => process.exit());
process.on("message", () => {
  // Counting collects the garbage first.
  const [screens, widgets] = [Screen, Widget].map((kind) => queryObjects(kind, { format: "count" }));
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.send({
    megabytes: (heapUsed + arrayBuffers) / 1e6,
    held: {
      screens,
      widgets,
      resources: process.getActiveResourcesInfo().filter((kind) => /TCPSocket|Timeout|Immediate/.test(kind)),
      listeners: process.eventNames().map((name) => `${String(name)} ${process.listenerCount(name)}`),
    },
  });
});
