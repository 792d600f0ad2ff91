#!/usr/bin/env bash
# Times the exact probability of each Open-PSA tree in a folder against SCRAM, whole process, and prints a table of medians.
# usage: bench/trees.sh FOLDER [ROUNDS] [SECONDS THAT SCRAM MAY TAKE]
# Needs python3 and scram.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
"$root/ramsgate" --version >/dev/null
python3 - "$root/ramsgate" "$1" "${2:-3}" "${3:-120}" <<'PYTHON'
import json, math, pathlib, re, statistics, subprocess, sys, time

ramsgate, folder, rounds, patience = sys.argv[1], pathlib.Path(sys.argv[2]), int(sys.argv[3]), float(sys.argv[4])


def timed(command, timeout=None):
    start = time.perf_counter()
    try:
        printed = subprocess.run(command, check=True, capture_output=True, text=True, timeout=timeout).stdout
    except (subprocess.TimeoutExpired, subprocess.CalledProcessError):
        return math.inf, ""
    return time.perf_counter() - start, printed


print("| tree | probability | SCRAM (s) | Ramsgate (s) |\n| --- | --- | --- | --- |")
for tree in sorted(folder.glob("*.xml")):
    theirs, ours = [], []
    while len(ours) < rounds and sum(theirs) < 15:
        seconds, report = timed(["scram", "--bdd", "--probability", "true", "-l", "1", tree], patience)
        theirs.append(seconds)
        seconds, printed = timed([ramsgate, "tree", tree, "--no-cut-sets", "--json"])
        ours.append(seconds)
    result = json.loads(printed)["analyses"]["tree"]
    value = "{:.4g} to {:.4g}".format(*result["bounds"]) if result["bounds"] else f"{result['probability']:.6g}"
    reference = re.search(r'<sum-of-products[^>]* probability="([^"]*)"', report)
    assert not reference or math.isclose(float(reference[1]), result["probability"], rel_tol=1e-5), tree
    other = f"{statistics.median(theirs):.2f}" if reference else f"none in {patience:.0f}"
    print(f"| {tree.stem} | {value} | {other} | {statistics.median(ours):.2f} |", flush=True)
PYTHON
