"""A Python sampler's side of the protocol in docs/plugins.md. It needs no other package."""

import importlib
import os
import sys
from typing import Any, Iterable, List


class Target:
    """A likelihood on the unit cube, and the way to hand back a result.

    Making one sends all later output, a library's included, to standard error.
    """

    def __init__(self) -> None:
        self._out = os.fdopen(os.dup(1), "w", encoding="utf-8")
        os.dup2(2, 1)
        header = {}
        while (line := self._receive()) != ["go"]:
            header[line[0]] = line[1:]
        if header.get("ptabench") != ["1"]:
            sys.exit("this program speaks version 1 of ptabench's protocol")
        self.dimension = int(header["dimension"][0])
        self.periodic = [axis for axis, flag in enumerate(header["periodic"]) if flag == "1"]
        self.seed = int(header["seed"][0])

    def log_likelihoods(self, points: Iterable[Iterable[float]]) -> List[float]:
        """ln L at each of one or more points; -inf outside the cube."""
        self.send("loglike", *(float(u) for point in points for u in point))
        return [float(word) for word in self._receive()]

    def log_likelihood(self, point: Iterable[float]) -> float:
        return self.log_likelihoods([point])[0]

    def draw(self, point: Iterable[float], log_likelihood: float, log_weight: float = 0) -> None:
        self.send("draw", float(log_weight), float(log_likelihood), *map(float, point))

    def send(self, keyword: str, *words: object) -> None:
        """Any message, such as send("evidence", log_z, error)."""
        self._out.write(" ".join([keyword, *map(str, words)]).replace("\n", " ") + "\n")
        self._out.flush()

    def done(self) -> None:
        """Hands over the result, and waits to be ended."""
        self.send("done")
        sys.stdin.read()

    def require(self, package: str) -> Any:
        """Imports a package, or ends the run with advice."""
        try:
            return importlib.import_module(package)
        except ImportError as error:
            self.send(
                "error",
                f"{sys.executable} cannot import {package} ({error});",
                "install it, or set PTABENCH_PYTHON to a Python that has it",
            )
            sys.exit(1)

    @staticmethod
    def _receive() -> List[str]:
        line = sys.stdin.readline()
        if not line:
            sys.exit("ptabench has gone")
        return line.split()
