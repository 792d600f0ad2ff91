#!/usr/bin/env bash
# Times the workbench's pages over a synthetic plant, for users who never pause: idle, and while a simulation runs.
# usage: bench/workbench.sh [TAGS] [EVENTS] [USERS] [SECONDS]
# Needs python3. RAMSGATE names another launcher. The exit status is 1 if a 95th percentile is over 300 ms.
set -euo pipefail
ramsgate=${RAMSGATE:-$(cd "$(dirname "$0")/.." && pwd)/ramsgate}
"$ramsgate" --version >/dev/null
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
python3 - "$ramsgate" "$folder" "${1:-20000}" "${2:-1000000}" "${3:-20}" "${4:-30}" <<'PYTHON'
import collections, concurrent.futures, datetime, http.client, json, math, pathlib, random, re, subprocess, sys, time
from urllib.parse import urlencode

ramsgate, folder = sys.argv[1], pathlib.Path(sys.argv[2])
tags, events, users, seconds = map(int, sys.argv[3:])
TARGET = 0.3
TYPES = ["pump", "motor", "relief valve", "shutdown valve", "detector"]
STUDIES = {
    "pumps.yaml": "database: plant.db\nanalyses:\n  pumps: {kind: indicators, where: {type: pump}, by: site}\n",
    "long.yaml": """analyses:
  plant:
    kind: ram
    horizon: 100 years
    replications: 1000000
    items:
      A: {failure: {weibull: {shape: 1.5, scale: 100}}, repair: {exponential: {mean: 8}}}
      B: {failure: {weibull: {shape: 1.5, scale: 100}}, repair: {exponential: {mean: 8}}}
    system: {series: [A, B]}
""",
}


def build():
    draw = random.Random(1)
    with open(folder / "equipment.csv", "w") as out:
        out.write("tag,type,site,unit,parent,since,description\n")
        for tag in range(tags):
            kind = TYPES[tag % 5]
            out.write(f"T-{tag},{kind},Site {tag // 5 % 5},Unit {tag // 25 % 20},{f'T-{tag - 1}' if kind == 'motor' else ''},"
                      f"2010-01-01,Synthetic {kind} {tag}\n")
    with open(folder / "events.csv", "w") as out:
        out.write("id,tag,event,start,end,mode,result,cost,description\n")
        for number in range(events):
            tag = draw.randrange(tags)
            start = datetime.datetime(2010, 1, 1) + datetime.timedelta(minutes=draw.randrange(7_800_000))
            end = start + datetime.timedelta(minutes=draw.randrange(30, 3000))
            event = draw.choice(["failure", "preventive", "inspection"] if tag % 5 < 2 else ["proof test", "inspection"])
            mode = draw.choice(["ELP", "VIB", "LOO"]) if event == "failure" else ""
            result = ("failed" if draw.random() < 0.02 else "passed") if event == "proof test" else ""
            out.write(f"{40_000_000 + number},T-{tag},{event},{start:%Y-%m-%d %H:%M},{end:%Y-%m-%d %H:%M},{mode},{result},"
                      f"{draw.uniform(50, 9000):.2f},Synthetic order {number}\n")
    subprocess.run([ramsgate, "db", "import", folder / "plant.db", "--equipment", folder / "equipment.csv",
                    "--events", folder / "events.csv"], check=True, stdout=subprocess.DEVNULL)
    for name, text in STUDIES.items():
        (folder / name).write_text("ramsgate: 1\n" + text)


class Client:
    def __init__(self):
        self.connection = http.client.HTTPConnection("127.0.0.1", port, timeout=600)

    def ask(self, path, body=None, headers={}):
        self.connection.request("GET" if body is None else "POST", path, body, headers)
        answer = self.connection.getresponse()
        return answer.status, answer.getheader("Location"), answer.read().decode()

    def get(self, path):
        status, location, text = self.ask(path)
        if location:
            return self.get(location)
        if status >= 300:
            sys.exit(f"{path} answered {status}: {text[-500:]}")
        return text

    def post(self, path, **fields):
        token = re.search(r'name="csrf" content="(\w+)"', self.get("/equipment")).group(1)
        status, location, text = self.ask(path, urlencode(fields), {
            "Content-Type": "application/x-www-form-urlencoded", "Cookie": f"ramsgate_csrf={token}", "X-CSRF-Token": token})
        if status != 303:
            sys.exit(f"{path} answered {status}: {text[-500:]}")
        return location


def start(study):
    client = Client()
    status, _, text = client.ask("/api/v1/runs", json.dumps({"study": study}), {"Content-Type": "application/json"})
    if status >= 300:
        sys.exit(f"{study} did not start: {text}")
    return json.loads(text)["id"]


def state(run):
    return json.loads(Client().get(f"/api/v1/runs/{run}"))["state"]


PAGES = {
    "home": lambda draw: "/",
    "search": lambda draw: "/equipment?" + urlencode({"q": f"{draw.choice(TYPES)} {draw.randrange(100)}"}),
    "tree": lambda draw: "/equipment?" + urlencode({"site": f"Site {draw.randrange(5)}", "page": 1 + draw.randrange(20)}),
    "tag": lambda draw: f"/equipment/tag?tag=T-{draw.randrange(tags)}",
    "studies": lambda draw: "/studies",
    "results": lambda draw: "/runs/latest?study=pumps.yaml",
}


def browse(user, lasting):
    client, draw, times = Client(), random.Random(user), []
    end = time.perf_counter() + lasting
    while (began := time.perf_counter()) < end:
        page = draw.choice(list(PAGES))
        client.get(PAGES[page](draw))
        times.append((page, time.perf_counter() - began))
    return times


def crowd(lasting):
    times = collections.defaultdict(list)
    with concurrent.futures.ThreadPoolExecutor(users) as pool:
        for own in pool.map(browse, range(users), [lasting] * users):
            for page, taken in own:
                times[page].append(taken)
    return times


def measure(title):
    times = crowd(seconds)
    print(f"\n{title:24} answers  median    95 %  longest (ms)")
    worst = 0
    for page in PAGES:
        taken = sorted(times[page])
        median, high, longest = (taken[math.ceil(share * len(taken)) - 1] for share in (0.5, 0.95, 1))
        print(f"{page:24} {len(taken):7} {1000 * median:7.0f} {1000 * high:7.0f} {1000 * longest:8.0f}", flush=True)
        worst = max(worst, high)
    return worst


build()
began = time.perf_counter()
server = subprocess.Popen([ramsgate, "serve", folder, "--port", "0"], stdout=subprocess.PIPE, text=True)
try:
    port = int(re.search(r":(\d+)/", server.stdout.readline()).group(1))
    while Client().ask("/equipment")[0] == 503:
        time.sleep(0.1)
    print(f"{tags} tags, {events} events, {users} users; ready {time.perf_counter() - began:.1f} s after the start", flush=True)
    run = start("pumps.yaml")
    while state(run) in ("queued", "running"):
        time.sleep(0.2)
    if state(run) != "finished":
        sys.exit(Client().get(f"/api/v1/runs/{run}"))
    crowd(seconds / 3)  # The compiler warms up.
    worst = measure("idle")

    client, began = Client(), time.perf_counter()
    page = client.get(client.post("/events/new", tag="T-0", event="failure", start="2024-06-01", ticket="E-000000000001"))
    assert "is recorded" in page
    print(f"\nAn entered event showed after {1000 * (time.perf_counter() - began):.0f} ms.")

    run = start("long.yaml")
    worst = max(worst, measure("while a simulation runs"))
    if state(run) != "running":
        sys.exit(f"the simulation was {state(run)} before the end")
    sys.exit(0 if worst <= TARGET else f"a 95th percentile is over {1000 * TARGET:.0f} ms")
finally:
    server.terminate()
    server.wait()
PYTHON
