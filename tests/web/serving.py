"""A real `lagergeo serve` on a free port, with a temporary folder of its own."""

import http.client
import io
import json
import os
import signal
import subprocess
import sys
import time
import zipfile
from pathlib import Path

from typer.testing import CliRunner

from lagergeo.cli.commands import app


class Server:
    def __init__(self, folder, *flags):
        self.folder = folder
        self.process = subprocess.Popen(
            [sys.executable, "-m", "lagergeo", "serve", "--port", "0", "--no-browser", *flags],
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            env=os.environ | {"TMPDIR": str(folder)},
            # A test run in the background would hand on that Ctrl-C is ignored.
            preexec_fn=(lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) if os.name == "posix" else None,
        )
        self.address = self.process.stdout.readline().strip()
        self.port = int(self.address.rstrip("/").rpartition(":")[2])

    def send(self, path, body=None, headers=()):
        """Returns the connection, on which the answer is still to be read."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        data = json.dumps(body) if isinstance(body, dict) else body
        connection.request("GET" if body is None else "POST", path, data, dict(headers))
        return connection

    def call(self, path, body=None, headers=()):
        connection = self.send(path, body, headers)
        response = connection.getresponse()
        answer = response.status, response.read()
        connection.close()
        return answer

    def json(self, path, body=None, status=200):
        found, data = self.call(path, body)
        assert found == status, data
        return json.loads(data)

    def reports(self, kind, body):
        status, data = self.call(f"/api/{kind}/build", body)
        assert status == 200, data
        return [json.loads(line) for line in data.splitlines()]

    def built(self, kind, body):
        return unpacked(self.call(self.reports(kind, body)[-1]["zip"])[1])

    def workers(self):
        tasks = Path(f"/proc/{self.process.pid}/task")
        return [int(each) for file in tasks.glob("*/children") for each in file.read_text().split()]

    def stop(self):
        self.process.terminate()
        return self.process.communicate(timeout=60)[1]


def unpacked(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def files_in(folder):
    """By the names that they have in a zip."""
    paths = (each for each in folder.rglob("*") if each.is_file())
    return {each.relative_to(folder.parent).as_posix(): each.read_bytes() for each in paths}


def differing(one, other):
    return sorted(name for name in {*one, *other} if one.get(name) != other.get(name))


def command(*words):
    return CliRunner().invoke(app, list(map(str, words)))


def until(condition, seconds=60):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "it did not come about"
        time.sleep(0.05)
