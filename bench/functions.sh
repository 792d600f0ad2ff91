#!/usr/bin/env bash
# Verifies many synthetic safety functions in one study, and prints the median time of the whole process.
# usage: bench/functions.sh [FUNCTIONS] [ROUNDS]
# Needs python3.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$root/ramsgate" --version >/dev/null
python3 - "$root/ramsgate" "$work" "${1:-1000}" "${2:-3}" <<'PYTHON'
import pathlib, random, statistics, subprocess, sys, time

ramsgate, work, count, rounds = sys.argv[1], pathlib.Path(sys.argv[2]), int(sys.argv[3]), int(sys.argv[4])


def study(mission):
    draw = random.Random(1)
    lines = ["ramsgate: 1", "analyses:"]
    for number in range(count):
        def part(votes, rate, years, more=""):
            coverage = f", coverage: {draw.choice([0.9, 0.95])}" if mission else ""
            return (f"{{vote: {draw.choice(votes)}, lambda_du: {rate * draw.uniform(0.5, 2):.3g}, lambda_dd: {rate * 2:.3g}, "
                    f"lambda_su: {rate:.3g}, beta: 0.1, beta_d: 0.05, mttr: 8 h, type: A, systematic_capability: 3, "
                    f"proof_test: {{every: {draw.choice(years)} years{coverage}}}{more}}}")
        lines += [f"  SIF-{number}:", "    kind: safety-function", f"    target_sil: {draw.choice([1, 2, 2, 3])}"]
        lines += [f"    mission_time: {mission}"] * bool(mission) + [
            "    subsystems:",
            "      sensors: " + part(["1oo1", "1oo2", "2oo3"], 4e-7, [1, 2]),
            "      logic: " + part(["1oo1", "1oo2D"], 2e-8, [2, 4]),
            "      valves: " + part(["1oo1", "1oo2"], 2e-6, [1, 2], ", partial_test: {every: 1 month, coverage: 0.6}")]
    return "\n".join(lines)


print("| functions | output | time (s) |\n| --- | --- | --- |")
for name, mission in ("perfect proof tests", None), ("imperfect tests over 15 years", "15 years"):
    (work / "study.yaml").write_text(study(mission))
    for output, flags in ("JSON", ["--json"]), ("report and workbook", ["--out", work / "out"]):
        times = []
        for _ in range(rounds):
            start = time.perf_counter()
            subprocess.run([ramsgate, "run", work / "study.yaml", *flags], check=True, stdout=subprocess.DEVNULL)
            times.append(time.perf_counter() - start)
        print(f"| {name} | {output} | {statistics.median(times):.1f} |", flush=True)
PYTHON
