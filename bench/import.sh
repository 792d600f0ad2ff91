#!/usr/bin/env bash
# Times the import of synthetic events into SQLite against the sqlite3 shell's bare .import, and prints the medians.
# usage: bench/import.sh [EVENTS] [ROUNDS]
# Needs python3 and sqlite3.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
"$root/ramsgate" --version >/dev/null
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
JAVA_OPTS=-Xmx512m python3 - "$root/ramsgate" "${1:-1000000}" "${2:-5}" <<'PYTHON'
import datetime, os, random, statistics, subprocess, sys, time

ramsgate, events, rounds = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
draw = random.Random(1)
with open("equipment.csv", "w") as out:
    out.write("tag,type,site,since,until\n")
    out.writelines(f"P-{tag},pump,Site {tag % 5},2010-01-01,2025-01-01\n" for tag in range(5000))
with open("events.csv", "w", encoding="utf-8") as out:
    out.write("id,tag,event,start,end,component,mode,cost,description\n")
    for number in range(events):
        start = datetime.datetime(2010, 1, 1) + datetime.timedelta(minutes=draw.randrange(7_800_000))
        end = start + datetime.timedelta(minutes=draw.randrange(30, 6000))
        event = draw.choice(["failure", "preventive", "inspection"])
        part = draw.choice(["seal", "bearing", "rotor", "casing"])
        mode = draw.choice(["ELP", "VIB", "LOO"]) if event == "failure" else ""
        out.write(f"{40_000_000 + number},P-{draw.randrange(5000)},{event},{start:%Y-%m-%d %H:%M},{end:%Y-%m-%d %H:%M},"
                  f"{part},{mode},{draw.uniform(50, 9000):.2f},\"Checked {part}, note {draw.randrange(9999)} – done\"\n")

ours = [ramsgate, "db", "import", "ours.db", "--equipment", "equipment.csv", "--events", "events.csv"]
commands = {"sqlite3": ["sqlite3", "bare.db", ".import --csv events.csv events"], "ramsgate": ours, "again": ours}
seconds = {name: [] for name in commands}
for _ in range(rounds):
    for name, command in commands.items():
        start = time.perf_counter()
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        seconds[name].append(time.perf_counter() - start)
    os.remove("bare.db")
    os.remove("ours.db")
print(f"{events} events, {os.path.getsize('events.csv') / 1e6:.0f} MB")
for name, times in seconds.items():
    print(f"{name:9} {statistics.median(times):6.2f} s, {statistics.median(times) / statistics.median(seconds['sqlite3']):.1f} times")
PYTHON
