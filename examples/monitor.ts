// Tabs, live rows, a chart and a slider. It needs `ps`. Run it with: node --import tsx examples/monitor.ts
import { execFile } from "node:child_process";
import { cpus } from "node:os";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { Chart, column, Dialog, Rule, Screen, Slider, Table, Tabs } from "detent";

async function readProcesses() {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,pcpu=,rss=,user=,comm="]);
  const lines = stdout.trim().split("\n");
  return lines.map((line) => {
    const [pid, cpu, kib, user, ...command] = line.trim().split(/ +/);
    return { pid: Number(pid), cpu: Number(cpu), kib: Number(kib), user, command: command.join(" ") };
  });
}

function readCpuTimes() {
  const sum = { busy: 0, idle: 0 };
  for (const { times } of cpus()) {
    sum.busy += times.user + times.nice + times.sys + times.irq;
    sum.idle += times.idle;
  }
  return sum;
}

const table = new Table({
  rows: await readProcesses(),
  rowKey: "pid",
  sort: { key: "cpu", descending: true },
  columns: [
    { key: "pid", title: "PID", width: 8 },
    { key: "user", title: "User", width: 10 },
    { key: "cpu", title: "CPU", width: 8, format: (cpu) => `${cpu.toFixed(1)} %` },
    { key: "kib", title: "Memory", width: 10, format: (kib) => `${Math.round(kib / 1024)} MiB` },
    { key: "command", title: "Command", width: 24 },
  ],
});
const chart = new Chart({ type: "line", values: [], min: 0, max: 100, format: (percent) => `${percent} %` });
const rate = new Slider({ label: "Refresh", hotkey: "r", look: "line", min: 1, max: 10, value: 2, unit: "/s" });
const tabs = new Tabs({
  tabs: [
    { id: "processes", label: "Processes", hotkey: "p", body: table },
    { id: "load", label: "Load", hotkey: "l", body: chart },
  ],
});

/** `signal` aborts as the dialog closes, and that ends the loop. */
async function refresh({ signal }: Dialog): Promise<void> {
  for (let before = readCpuTimes(); await setTimeout(1000 / rate.value, true, { signal }).catch(() => false); ) {
    table.rows = await readProcesses();
    const now = readCpuTimes();
    const [busy, idle] = [now.busy - before.busy, now.idle - before.idle];
    chart.values = [...chart.values.slice(-119), (100 * busy) / (busy + idle)];
    before = now;
  }
}

const body = column(tabs, new Rule(), rate);
await new Screen().run(
  new Dialog({ title: "Monitor", fullscreen: true, border: true, help: true, body, onOpen: refresh }),
);
