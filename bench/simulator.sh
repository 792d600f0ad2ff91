#!/usr/bin/env bash
# Times a study's simulation against a baseline command, turn and turn about, and prints the medians.
# usage: bench/simulator.sh STUDY 'BASELINE COMMAND' [ROUNDS] [more options for ramsgate run]
# The baseline must print JSON with "events" and "seconds". Needs python3.
set -euo pipefail
study=$1 baseline=$2 rounds=${3:-5}
shift $(($# < 3 ? $# : 3))
root=$(cd "$(dirname "$0")/.." && pwd)
"$root/ramsgate" --version >/dev/null
exec python3 - "$root/ramsgate" "$study" "$baseline" "$rounds" "$@" <<'PYTHON'
import json, statistics, subprocess, sys, time

ramsgate, study, baseline, rounds, *options = sys.argv[1:]
runs = {"baseline": [], "1 thread": [], "2 threads": []}
for _ in range(int(rounds)):
    for name, results in runs.items():
        start = time.perf_counter()
        if name == "baseline":
            found = json.loads(subprocess.check_output(baseline, shell=True))
            events, seconds = found["events"], found["seconds"]
        else:
            found = json.loads(subprocess.check_output([ramsgate, "run", study, "--json", "--threads", name[0], *options]))
            events = sum(analysis["events"] for analysis in found["analyses"].values())
            seconds = sum(found["run"]["seconds"].values())
        results.append((seconds, time.perf_counter() - start, 1e9 * seconds / events))
for name, results in runs.items():
    seconds, whole, cost = (statistics.median(column) for column in zip(*results))
    print(f"{name:10} {seconds:6.2f} s simulating, {whole:6.2f} s in all, {cost:5.1f} ns an event")
PYTHON
