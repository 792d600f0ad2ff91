#!/usr/bin/env bash
# Times a Weibull fit of synthetic censored lives, file to answer, against R's read.csv and survreg, and prints the medians.
# usage: bench/fit.sh [ROWS] [ROUNDS]
# Needs python3, and R with its survival package.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
"$root/ramsgate" --version >/dev/null
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
python3 - "$root/ramsgate" "${1:-1000000}" "${2:-5}" <<'PYTHON'
import json, os, random, statistics, subprocess, sys, time

ramsgate, rows, rounds = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
draw = random.Random(1)
with open("lives.csv", "w") as out:
    out.write("time,status\n")
    for _ in range(rows):
        life, end = draw.weibullvariate(1000, 1.8), draw.uniform(1, 2500)
        out.write(f"{min(life, end):.6f},{int(life <= end)}\n")

fit = [ramsgate, "fit", "lives.csv", "--distribution", "weibull"]
commands = {
    "R": ["Rscript", "-e", 'library(survival); cat(1 / survreg(Surv(time, status) ~ 1, read.csv("lives.csv"))$scale)'],
    "--json": fit + ["--json"],
    "reports": fit,
}
seconds, printed = {name: [] for name in commands}, {}
for _ in range(rounds):
    for name, command in commands.items():
        start = time.perf_counter()
        printed[name] = subprocess.run(command, check=True, capture_output=True, text=True).stdout
        seconds[name].append(time.perf_counter() - start)
print("shape", printed["R"], json.loads(printed["--json"])["analyses"]["fit"]["fits"][0]["parameters"]["shape"])
print(f"report {os.path.getsize('ramsgate-out/report.html') / 1e3:.0f} kB")
for name, times in seconds.items():
    print(f"{name:8} {statistics.median(times):6.2f} s, {statistics.median(times) / statistics.median(seconds['R']):.2f} of R's")
PYTHON
