"""A visitor without a browser: it speaks Streamlit's own protocol to a server on this machine."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection, connect

from detcolor.graphs.generators import gnp
from detcolor.scenes.instance import Instance
from detcolor.scenes.scene import OWN, Scene
from detcolor.sharing.link import address_of
from scripts.harness import Server

_PATIENCE = 300


@dataclass(frozen=True)
class Reply:
    seconds: float
    content: bytes
    crashed: bool


class Visitor:
    def __init__(self, socket: ClientConnection) -> None:
        self._socket = socket

    def open(self, query: str = "", page: str = "") -> Reply:
        request = BackMsg()
        request.rerun_script.query_string, request.rerun_script.page_name = query, page
        start, received, crashed = time.perf_counter(), [], False
        self._socket.send(request.SerializeToString())
        while True:
            data = self._socket.recv(_PATIENCE)
            assert isinstance(data, bytes)
            received.append(data)
            message = ForwardMsg.FromString(data)
            crashed |= message.delta.new_element.HasField("exception")
            if message.HasField("script_finished"):
                return Reply(time.perf_counter() - start, b"".join(received), crashed)


@contextmanager
def visiting(server: Server) -> Iterator[Visitor]:
    address = server.url.replace("http", "ws") + "/_stcore/stream"
    with connect(
        address, max_size=None, proxy=None, ping_interval=None, open_timeout=_PATIENCE
    ) as socket:
        yield Visitor(socket)


def marked_graph(visitor: int, eta: float) -> str:
    """The query for a graph that differs from other visitors' only in its labels."""
    graph = replace(gnp(40, 0.3, 1), labels=[f"guest{visitor}x{v}" for v in range(40)])
    address = address_of(Scene(OWN, own=Instance("Mine", graph), changes={"eta": eta}), "")
    return address.removeprefix("?")
