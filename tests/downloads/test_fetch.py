import os
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
import yaml
from filelock import FileLock

from forest_emissions.cli import main
from forest_emissions.downloads.transfer import Download, PassingError, download, list_downloads
from forest_emissions.errors import UserError

HEADER = b"year,total_mmbf,government_mmbf,private_mmbf\n"
ROWS = [b"%d,1500,300,1200\n" % year for year in range(2000, 2020)]
OLD = HEADER + b"".join(ROWS[:19])
NEW = HEADER + b"".join(ROWS)


class Handler(BaseHTTPRequestHandler):
    """Gives each path's answers in turn, and then repeats the last."""

    def do_GET(self):
        self.server.requests.append((self.path, self.headers))
        answers = self.server.answers[self.path]
        status, headers, body = answers.pop(0) if len(answers) > 1 else answers[0]
        if status is None:
            self.server.closing.wait()
            return
        self.send_response(status)
        for name, value in {"Content-Length": len(body), **headers}.items():
            if value is not None:
                self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.answers, server.requests, server.closing = {}, [], threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.closing.set()
        server.shutdown()


@pytest.fixture
def get(server, tmp_path):
    def get(body=b"", status=200, headers=None, path="/boe", **options):
        server.answers[path] = [(status, headers or {}, body)]
        return download(Download("boe", "boe.csv", server.url + path), tmp_path, **options)

    return get


@pytest.fixture
def target(tmp_path):
    return tmp_path / "boe/boe.csv"


def stamp(path):
    stat = path.stat()
    return path.read_bytes(), stat.st_ino, stat.st_mtime_ns, stat.st_ctime_ns


def write_list(raw, content):
    (raw / "sources.yml").write_text(yaml.safe_dump(content))


def test_a_newer_file_replaces_the_old_and_leaves_nothing_else_in_sight(get, target, capsys):
    get(OLD)
    assert get(NEW) == "boe/boe.csv: downloaded, 20 rows"
    assert target.read_bytes() == NEW
    assert [p.name for p in target.parent.iterdir() if p.name[0] != "."] == ["boe.csv"]
    output = capsys.readouterr()
    assert "Fetching boe/boe.csv" in output.err and not output.out


@pytest.mark.parametrize(
    "header, condition, value",
    [
        ("ETag", "If-None-Match", '"v1"'),
        ("Last-Modified", "If-Modified-Since", "Wed, 01 Jan 2020 00:00:00 GMT"),
    ],
)
def test_the_second_request_is_conditional(get, server, target, header, condition, value):
    get(OLD, headers={header: value})
    before = stamp(target)
    assert get(status=304) == "boe/boe.csv: unchanged"
    assert server.requests[-1][1][condition] == value
    assert stamp(target) == before


def test_the_same_bytes_leave_the_file_untouched(get, target):
    get(OLD)
    before = stamp(target)
    assert get(OLD) == "boe/boe.csv: unchanged"
    assert stamp(target) == before


@pytest.mark.parametrize("change", ["removed", "edited", "new address", "damaged note"])
def test_no_condition_is_sent_unless_the_file_is_as_fetched(get, server, target, change):
    get(OLD, headers={"ETag": '"v1"'})
    if change == "removed":
        target.unlink()
    if change == "edited":
        target.write_bytes(OLD + b"\n")
    if change == "damaged note":
        target.with_name(".boe.csv.fetched").write_text("[")
    get(NEW, path="/other" if change == "new address" else "/boe")
    assert "If-None-Match" not in server.requests[-1][1]
    assert target.read_bytes() == NEW


UNMARKED = {"Content-Length": None}


@pytest.mark.parametrize(
    "answer, cause, may_pass",
    [
        ({"body": NEW[:-19], "headers": {"Content-Length": len(NEW)}}, "was cut", True),
        ({"body": NEW[:-1], "headers": UNMARKED}, "middle of a line", True),
        ({"body": HEADER + b"".join(ROWS[:15]), "headers": UNMARKED}, "incomplete", False),
        ({"body": HEADER + ROWS[0]}, "incomplete", False),
        ({"body": b"<!DOCTYPE html><p>Down for maintenance</p>"}, "web page", False),
        ({"body": b""}, "is empty", False),
        ({"body": NEW + b"2020,1500000,300,1200\n"}, "row 22, column total_mmbf", False),
        ({"headers": {"Content-Length": 2**40}}, "over the limit", False),
        ({"status": 404}, "404", False),
        ({"status": 503}, "503", True),
        ({"status": None, "timeout_s": 0.2}, "timed out", True),
        ({"status": 302, "headers": {"Location": "/boe"}}, "redirects", False),
    ],
)
def test_a_bad_answer_never_replaces_a_good_file(get, target, answer, cause, may_pass):
    get(OLD)
    before = stamp(target)
    with pytest.raises(UserError, match=f"(?s)^boe/boe.csv: .*{cause}") as failure:
        get(**answer)
    assert isinstance(failure.value, PassingError) == may_pass
    assert stamp(target) == before
    assert not list(target.parent.glob(".*.part"))


def test_a_refused_download_is_not_remembered_as_current(get, server):
    get(OLD, headers={"ETag": '"good"'})
    with pytest.raises(UserError):
        get(b"<html>", headers={"ETag": '"bad"'})
    get(NEW)
    assert server.requests[-1][1]["If-None-Match"] == '"good"'


def test_a_redirect_is_followed(get, server, target):
    server.answers["/moved"] = [(200, {}, NEW)]
    get(status=301, headers={"Location": "/moved"})
    assert target.read_bytes() == NEW


def test_what_a_killed_fetch_left_is_cleared(get, target):
    (target.parent / ".boe.csv.part/parsed").mkdir(parents=True)
    get(NEW)
    assert not list(target.parent.glob(".*.part"))


def test_two_fetches_never_write_one_file(get, target):
    target.parent.mkdir()
    with FileLock(target.with_name(".boe.csv.lock")), pytest.raises(UserError, match="another"):
        get(NEW)


def test_a_list_in_the_raw_folder_replaces_all_the_defaults(tmp_path):
    defaults = {item.source for item in list_downloads(tmp_path)}
    assert defaults == {"carb_criteria", "facts_fuels", "facts_timber"}
    assert [item.source for item in list_downloads(tmp_path, "facts_fuels")] == ["facts_fuels"]
    write_list(tmp_path, {"boe": {"downloads": [{"file": "a.csv", "url": "http://127.0.0.1/a"}]}})
    assert list_downloads(tmp_path) == [Download("boe", "a.csv", "http://127.0.0.1/a")]
    with pytest.raises(UserError, match="no downloads for facts_fuels"):
        list_downloads(tmp_path, "facts_fuels")


def entry(file="a.csv", url="http://127.0.0.1/a", count=1):
    return {"boe": {"downloads": [{"file": file, "url": url} for _ in range(count)]}}


@pytest.mark.parametrize(
    "content, cause",
    [
        *((entry(name), "plain name") for name in ("../a.csv", "a\\b.csv", ".a.csv", "a.pdf")),
        (entry("bundled_boe.csv"), "plain name"),
        *((entry(url=url), "http or https") for url in ("file:///a.csv", "a.csv", "http://")),
        (entry(count=2), "listed twice"),
        ({"bo": {}}, "not a source"),
        ({"boe": {"download": []}}, "must hold"),
        ({"boe": {"downloads": [{"file": "a.csv"}]}}, "must hold"),
        ({"boe": "a.csv"}, "must hold"),
    ],
)
def test_a_mistake_in_the_list_is_named(tmp_path, content, cause):
    write_list(tmp_path, content)
    with pytest.raises(UserError, match=f"sources.yml.*{cause}"):
        list_downloads(tmp_path)


def test_an_unknown_source_is_a_wrong_call(tmp_path, capsys):
    write_list(tmp_path, {})
    assert main(["fetch", "facts_fuel", "--raw", str(tmp_path)]) == 2
    assert "Did you mean facts_fuels" in capsys.readouterr().err


@pytest.fixture
def fetch(server, tmp_path, prefect_url):
    def fetch(**answers):
        server.answers |= {f"/{name}": list(given) for name, given in answers.items()}
        items = [{"file": f"{name}.csv", "url": f"{server.url}/{name}"} for name in answers]
        write_list(tmp_path, {"boe": {"downloads": items}})
        return subprocess.run(
            [sys.executable, "-m", "forest_emissions", "fetch", "--raw", tmp_path],
            env={**os.environ, "PREFECT_API_URL": prefect_url},
            capture_output=True,
            text=True,
        )

    return fetch


def test_the_flow_tries_again_after_a_passing_failure(fetch, target):
    result = fetch(boe=[(503, {}, b""), (200, {}, NEW)])
    assert (result.returncode, result.stdout) == (0, "boe/boe.csv: downloaded, 20 rows\n")
    assert target.read_bytes() == NEW
    assert "Traceback" not in result.stderr


def test_the_flow_tries_every_file_once_and_names_each_that_failed(fetch, server, target):
    result = fetch(gone=[(404, {}, b"")], page=[(200, {}, b"<html>")], boe=[(200, {}, NEW)])
    assert result.returncode == 1
    message = result.stderr[result.stderr.index("error: 2 download(s) failed") :]
    assert "boe/gone.csv: the server answered 404" in message and "boe/page.csv" in message
    assert "Traceback" not in result.stderr
    assert [path for path, _ in server.requests] == ["/gone", "/page", "/boe"]
    assert target.read_bytes() == NEW
