"""Times contestants through a real PTY (Linux). A plan comes in as JSON, and goes out with its samples.

This is Python because it must stamp each read as it happens, with no event loop or collector in between.
"""
import base64
import json
import os
import re
import select
import shutil
import signal
import subprocess
import sys
import termios
import time
from fcntl import ioctl
from struct import pack

COLS, ROWS = 120, 40
UP, DOWN, PAGE_DOWN, TAB, ENTER = b"\x1b[A", b"\x1b[B", b"\x1b[6~", b"\t", b"\r"
QUERY = re.compile(rb"\x1b\[[?>=]?[\d;]*(?:[cnt]|\$p)|;\?(?:\x07|\x1b\\)")
PATIENCE = 20  # seconds a busy contestant may take over one frame
EXTRA_STARTS = 2  # start-only launches added to each run of the question and the slider
ANSWER = "abcdefghijklmnopqrstuvwxyz"
now = time.perf_counter


def mixer_steps():
    values, focus = [50] * 30, 0
    yield b"", ["mixer", list(values), focus]
    for key in [UP, UP, UP, TAB] * 50:
        if key == UP:
            values[focus] += 1
        else:
            focus = (focus + 1) % 30
        yield key, ["mixer", list(values), focus]


# A scene is a list of (input, wanted state); the first entry is the first frame.
# judge.mjs has one check for each kind of state.
SCENES = {
    "question": [(ANSWER[i - 1:i].encode(), ["question", ANSWER[:i]]) for i in range(len(ANSWER) + 1)],
    "slider": [(UP if i else b"", ["slider", 50000 + i]) for i in range(201)],
    "burst": [(b"", ["slider", 50000]), (UP * 10000, ["slider", 60000])],
    "list": [(b"", ["list", 0, 0])] + [(DOWN, ["list", 1, 1])] * 200 + [(PAGE_DOWN, ["list", 30, 40])] * 20,
    "mixer": list(mixer_steps()),
}


class Failure(Exception):
    """The contestant did not do what the scene asks."""


class Judge:
    """The terminal emulator process: one JSON line in, one JSON line out."""

    def __init__(self, env):
        script = os.path.join(os.path.dirname(__file__), "judge.mjs")
        self.process = subprocess.Popen(["node", script], env=env, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.fd, self.busy = self.process.stdout.fileno(), False

    def send(self, **request):
        self.process.stdin.write(json.dumps(request).encode() + b"\n")
        self.process.stdin.flush()
        self.busy = True

    def receive(self):
        self.busy = False
        return json.loads(self.process.stdout.readline() or sys.exit("race: the judge stopped"))

    def ask(self, **request):
        if self.busy:
            self.receive()
        self.send(**request)
        return self.receive()


class Launch:
    """One contestant process on its own PTY."""

    def __init__(self, argv, env, judge):
        program = shutil.which(argv[0], path=env["PATH"]) or sys.exit(f"race: cannot find {argv[0]}")
        self.judge, self.chunks, self.bytes, self.app_keys, self.status = judge, [], 0, False, None
        self.fd, self.slave = os.openpty()
        ioctl(self.fd, termios.TIOCSWINSZ, pack("4H", ROWS, COLS, 0, 0))
        os.set_blocking(self.fd, False)
        stdio = [(os.POSIX_SPAWN_OPEN, 0, os.ttyname(self.slave), os.O_RDWR, 0)]
        stdio += [(os.POSIX_SPAWN_DUP2, 0, fd) for fd in (1, 2)]
        self.started = now()
        self.pid = os.posix_spawn(program, argv, env, file_actions=stdio, setsid=True, setsigdef=[signal.SIGPIPE])

    def usage(self):
        """CPU milliseconds and peak resident MiB so far, summed over the process group."""
        cpu = rss = 0
        for pid in map(int, filter(str.isdigit, os.listdir("/proc"))):
            try:
                if os.getpgid(pid) == self.pid:
                    cpu += time.clock_gettime(~pid << 3 | 2) * 1000  # that process's CPU clock
                    with open(f"/proc/{pid}/status") as status:
                        rss += sum(int(line.split()[1]) for line in status if line.startswith("VmHWM")) / 1024
            except OSError:
                pass  # it ended meanwhile
        return cpu, rss

    def exited(self):
        if self.status is None:
            pid, status = os.waitpid(self.pid, os.WNOHANG)
            self.status = os.waitstatus_to_exitcode(status) if pid else None
        return self.status is not None

    def read(self):
        data = os.read(self.fd, 1 << 16)
        self.chunks.append((now(), data))
        self.bytes += len(data)
        return data

    def submit(self, want):
        batch, self.chunks = self.chunks, []
        self.judge.send(chunks=[base64.b64encode(data).decode() for _, data in batch], want=want)
        return batch

    def verdict(self):
        answer = self.judge.receive()
        self.app_keys = answer["appKeys"]
        if answer["reply"]:
            os.write(self.fd, answer["reply"].encode())
        return answer["hit"]

    def frame(self, keys, want, lull):
        """Type keys; return (time typed, arrival time of the chunk that completed the wanted state).

        Output is stamped as it arrives and judged only after `lull` seconds of silence (or at
        once if it holds a query), so the emulator's own work stays out of the figures.
        """
        if self.app_keys:
            keys = keys.replace(UP, b"\x1bOA").replace(DOWN, b"\x1bOB")
        typed, urgent, batch, cpu = now(), False, [], None
        keys = keys[os.write(self.fd, keys):] if keys else keys
        while now() - typed < PATIENCE:
            due = self.chunks and not self.judge.busy
            timeout = (0 if urgent else lull) if due else 1
            readable, writable, _ = select.select([self.fd, self.judge.fd], [self.fd] if keys else [], [], timeout)
            if self.fd in readable:
                urgent = bool(QUERY.search(self.read())) or urgent
            if writable:
                keys = keys[os.write(self.fd, keys):]
            if self.judge.fd in readable and (hit := self.verdict()) >= 0:
                return typed, batch[hit][0]
            if readable or writable:
                continue
            if due:
                batch, urgent = self.submit(want), False
                continue
            if self.exited():
                raise Failure(f"exited early ({self.status})")
            before, cpu = cpu, self.usage()[0]
            if before is not None and cpu - before < 300:
                break  # silent and no longer working
        raise Failure(self.judge.ask(explain=want)["why"])

    def rest(self, seconds):
        """Let time pass while still acting as a terminal."""
        end = now() + seconds
        while (left := end - now()) > 0 or self.chunks:
            if select.select([self.fd], [], [], 0 if self.chunks else left)[0] and left > 0:
                self.read()
            elif self.chunks:
                self.submit(None)
                self.verdict()

    def finish(self):
        os.write(self.fd, ENTER)
        end = now() + 3
        while not self.exited() and now() < end:
            self.rest(0.005)
        if self.status != 0:
            raise Failure("no exit on Enter" if self.status is None else f"exit status {self.status}")

    def close(self):
        if not self.exited():
            os.killpg(self.pid, signal.SIGKILL)
            os.waitpid(self.pid, 0)
        os.close(self.fd)
        os.close(self.slave)


def play(entry, env, judge, show=False, start_only=False, linger=0):
    """Run one contestant through one scene once; return lists of samples by metric."""
    name, scene = entry["name"], entry["scene"]
    (_, first), *steps = SCENES[scene]
    judge.ask(reset=[COLS, ROWS], ascii=entry.get("ascii"))
    launch, out = Launch(entry["command"], {**env, **entry.get("env", {})}, judge), {}
    try:
        out["first"] = [(launch.frame(b"", first, 0.01)[1] - launch.started) * 1000]
        if start_only:
            launch.rest(linger)
            return out
        launch.rest(0.15)
        written, times = launch.bytes, []
        for i, (keys, want) in enumerate(steps):
            typed, shown = launch.frame(keys, want, 0.05 if scene == "burst" else 0.0005)
            times.append((shown - typed) * 1000)
            launch.rest(0.002 + i * 0.000618 % 0.001)  # uneven, so as not to fall in step with a timer
        cpu, rss = launch.usage()
        out.update(cpu=[cpu], memory=[rss])
        out["bytes"] = [(launch.bytes - written) / (10000 if scene == "burst" else len(steps))]
        out["burst" if scene == "burst" else "key"] = times
        if scene == "slider":
            launch.rest(0.1)
            cpu, written = launch.usage()[0], launch.bytes
            launch.rest(1)
            out["idleBytes"] = [launch.bytes - written]
            out["idle"] = [launch.usage()[0] - cpu]
        if show:
            print(f"{name} {scene}\n{judge.ask(explain=first)['screen']}", file=sys.stderr)
        launch.finish()
    except Failure as failure:
        out["failures"] = [str(failure)]
        print(f"{name} {scene}: {failure}", file=sys.stderr)
        if show:
            print(judge.ask(explain=first)["screen"], file=sys.stderr)
    finally:
        launch.close()
    return out


def main():
    plan = json.load(sys.stdin)
    env, entries = plan["env"], [{**entry, "samples": {}} for entry in plan["entries"]]
    judge = Judge(env)
    for entry in {entry["name"]: entry for entry in entries}.values():
        play(entry, env, judge, start_only=True, linger=0.5)  # unmeasured: fills the page cache and any code cache
    for run in range(plan["runs"]):
        print(f"race: run {run + 1} of {plan['runs']}", file=sys.stderr)
        for scene in SCENES:
            field = [entry for entry in entries if entry["scene"] == scene]
            turn = run % max(1, len(field))
            for start_only in [False] + [True] * (EXTRA_STARTS if scene in ("question", "slider") else 0):
                for entry in field[turn:] + field[:turn]:
                    for metric, values in play(entry, env, judge, plan["show"], start_only).items():
                        if not (start_only and metric == "failures"):
                            entry["samples"].setdefault(metric, []).extend(values)
    json.dump(entries, sys.stdout)


if __name__ == "__main__":
    main()
