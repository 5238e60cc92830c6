"""A server on loopback, and a table for it to serve."""

import re
import time
from http.server import BaseHTTPRequestHandler

import yaml

HEADER = b"year,total_mmbf,government_mmbf,private_mmbf\n"
ROWS = [b"%d,1500,300,1200\n" % year for year in range(2000, 2020)]
OLD = HEADER + b"".join(ROWS[:19])
NEW = HEADER + b"".join(ROWS)


class Handler(BaseHTTPRequestHandler):
    """Gives each path's answers in turn, and then repeats the last.

    An answer is a status, headers and a body, or a function that makes them from the request.
    """

    def do_GET(self):
        self.server.requests.append((self.path, self.headers))
        answers = self.server.answers[self.path]
        self.server.times_s.append(time.monotonic())
        answer = answers.pop(0) if len(answers) > 1 else answers[0]
        status, headers, body = answer(self.headers) if callable(answer) else answer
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


def resumable(content, headers, most_bytes=None):
    """Honours Range and If-Range, and drops the connection after `most_bytes`."""

    def answer(request):
        start, status, own = 0, 200, dict(headers)
        if "Range" in request and request["If-Range"] in headers.values():
            start, status = int(re.fullmatch(r"bytes=(\d+)-", request["Range"])[1]), 206
            own["Content-Range"] = f"bytes {start}-{len(content) - 1}/{len(content)}"
        return status, own | {"Content-Length": len(content) - start}, content[start:][:most_bytes]

    return answer


def write_list(raw, content):
    (raw / "sources.yml").write_text(yaml.safe_dump(content))
