import os
import signal
import time

import httpx
import psutil
import pytest
from product import read_until, survivors

EVERY_MINUTE = "* * * * *"


def wait_for(condition, site):
    deadline = time.monotonic() + 400
    while not (result := condition()):
        assert time.monotonic() < deadline, (site.work.root / "serve.log").read_text()
        time.sleep(1)
    return result


def test_a_scheduled_run_picks_up_a_new_file_and_publishes_it(copy):
    environment = {name: value for name, value in os.environ.items() if "PREFECT" not in name}
    with copy.start("serve", "--cron", EVERY_MINUTE, env=environment) as serve:
        try:
            address = read_until(serve, "Prefect UI: http://127.0.0.1:").split()[-1]
            copy.put(
                "carb_criteria/new.csv",
                "YEAR,AREA,EIC,PM2_5\n2020,Statewide,670-666-0200-0000,10\n",
            )
            with httpx.Client(base_url=address, trust_env=False, timeout=60) as server:
                assert "<html" in server.get("/", follow_redirects=True).text.lower()

                def listed(kind):
                    return server.post(f"/api/{kind}/filter", json={}).json()

                artifact = wait_for(lambda: listed("artifacts"), copy)[0]
                assert "net_balance" in artifact["data"]
                wait_for(lambda: any("dbt_build" in t["name"] for t in listed("task_runs")), copy)
            children = psutil.Process(serve.pid).children(recursive=True)
        finally:
            serve.send_signal(signal.SIGINT)
            output = serve.communicate(timeout=120)[0]
    assert serve.returncode == 0 and "Traceback" not in output, output
    assert copy.value("select max(year) from marts.ca_pile_burning") == 2020
    assert not survivors(children, timeout_s=10)


def test_serve_uses_the_server_that_is_set(empty, prefect_url):
    schedule = ("--cron", "0 6 1 1 *", "--timezone", "America/Los_Angeles")
    with empty.start("serve", *schedule) as serve, httpx.Client(trust_env=False) as server:
        try:
            read_until(serve, f"Prefect API: {prefect_url}")

            def ours():
                deployments = server.post(f"{prefect_url}/deployments/filter", json={}).json()
                return [d for d in deployments if d["description"] == str(empty.warehouse)]

            [deployment] = wait_for(ours, empty)
        finally:
            serve.terminate()
            serve.communicate(timeout=120)
    assert deployment["schedules"][0]["schedule"]["timezone"] == "America/Los_Angeles"


@pytest.mark.parametrize(
    "arguments, text",
    [
        (["--cron", "daily"], "is not a schedule"),
        (["--cron", EVERY_MINUTE, "--timezone", "Pacific"], "is not known"),
        (["--cron", EVERY_MINUTE, "--set", "nonsense=1"], "no parameter"),
    ],
)
def test_a_slip_shows_at_once(empty, arguments, text):
    assert text in empty.run("serve", *arguments, status=2).stderr
