"""A dataset's prior transform and likelihood, for your own script.

Copy this file beside the script, or put its folder on PYTHONPATH. It needs no other package.

    with ptabench.Problem("data", model="earth") as problem:
        sampler = dynesty.NestedSampler(
            problem.log_likelihood, problem.prior_transform, problem.ndim, periodic=problem.periodic
        )
"""

import os
import subprocess
import threading
from pathlib import Path
from typing import Dict, Iterable, List, Mapping, Optional, Union

FilePath = Union[str, "os.PathLike[str]"]


class PtabenchError(RuntimeError):
    """ptabench could not start, refused a request, or has ended."""


class Problem:
    """A dataset under a model, served by a ptabench process that runs until close().

    The options are those of ``ptabench fit``. ``launcher`` is the ptabench command: by default
    $PTABENCH, else that of the checkout or release that holds this file, else the one on PATH.

    names:     the free parameters, in the order of every point
    priors:    each one's prior, in bilby's syntax
    periodic:  the indices of the angles that wrap
    log_null:  ln Z with no wave; subtract it from a sampler's ln Z for the ln Bayes factor
    """

    def __init__(
        self,
        dataset: FilePath,
        model: str = "psr-earth",
        *,
        likelihood: str = "collapsed",
        convention: Optional[str] = None,
        priors: Optional[FilePath] = None,
        launcher: Optional[FilePath] = None,
    ) -> None:
        options = dict(model=model, likelihood=likelihood, convention=convention, priors=priors)
        command = [os.fspath(launcher or _launcher()), "serve", os.path.abspath(dataset)]
        command += [f"--{key}={os.fspath(value)}" for key, value in options.items() if value]
        try:
            self._process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
            )
        except OSError as error:
            raise PtabenchError(f"cannot run {command[0]}; set PTABENCH to its path") from error
        self._owner = os.getpid()
        self._lock = threading.Lock()
        self._in_step = True
        if self._receive() != "ptabench 1":
            self.close()
            raise PtabenchError("this file speaks version 1 of the protocol; take a newer copy")
        self.priors: Dict[str, str] = {}
        while (line := self._receive()) != "go":
            keyword, _, text = line.partition(" ")
            if keyword == "parameter":
                name, _, prior = text.rpartition("\t")
                self.priors[name] = prior
            elif keyword == "null":
                self.log_null = float(text)
        self.names = list(self.priors)
        self.ndim = len(self.names)
        self.periodic = [i for i, prior in enumerate(self.priors.values()) if "periodic" in prior]

    def prior_transform(self, unit: Iterable[float]) -> List[float]:
        """The parameters at a point of the unit cube, each by its prior's quantiles."""
        return self._ask("transform", [unit])

    def log_likelihood(self, point: Union[Iterable[float], Mapping[str, float]]) -> float:
        """ln L of parameters given in order, or by name as bilby gives them."""
        values = [point[name] for name in self.names] if isinstance(point, Mapping) else point
        return self.log_likelihoods([values])[0]

    def log_likelihoods(self, points: Iterable[Iterable[float]]) -> List[float]:
        """ln L of many points in one exchange, which is several times faster."""
        return self._ask("loglike", points)

    def informed_log_likelihood(self, unit: Iterable[float]) -> float:
        """ln L on a unit cube where the source is easy to find. Its mean is the same evidence."""
        return self._ask("informed-loglike", [unit])[0]

    def informed_periodic(self) -> List[int]:
        """The axes of that cube that wrap."""
        return [axis for axis, flag in enumerate(self._ask("informed-periodic", [])) if flag]

    def informed_values(self, unit: Iterable[float]) -> List[float]:
        """The parameters at a point of that cube, in one of their equal copies at random."""
        return self._ask("informed-values", [unit])

    def close(self) -> None:
        if self._process.stdin and not self._process.stdin.closed:
            self._process.communicate()

    def __enter__(self) -> "Problem":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _ask(self, request: str, points: Iterable[Iterable[float]]) -> List[float]:
        rows = [[repr(float(x)) for x in point] for point in points]
        if any(len(row) != self.ndim for row in rows):
            raise ValueError(f"a point must have {self.ndim} values")
        if os.getpid() != self._owner:
            raise PtabenchError("a Problem cannot be shared between processes; open one in each")
        with self._lock:
            pipe = self._process.stdin
            if not pipe or pipe.closed or self._process.poll() is not None:
                raise PtabenchError("this Problem is closed")
            # After an interrupt, the next answer to arrive would be that of an earlier request.
            if not self._in_step:
                raise PtabenchError("a call was interrupted; open the Problem again")
            self._in_step = False
            print(request, *(" ".join(row) for row in rows), file=pipe, flush=True)
            answer = self._receive()
            self._in_step = True
        if answer.startswith("error "):
            raise PtabenchError(answer.partition(" ")[2])
        return [float(word) for word in answer.split()]

    def _receive(self) -> str:
        line = self._process.stdout.readline() if self._process.stdout else ""
        if not line:
            self.close()
            raise PtabenchError(
                f"ptabench ended with exit code {self._process.returncode};"
                " its reason is on standard error"
            )
        return str(line).rstrip("\n")


def _launcher() -> FilePath:
    if named := os.environ.get("PTABENCH"):
        return named
    for folder in Path(__file__).resolve().parents:
        for mark, launcher in (("harness", "ptabench"), ("ptabench.jar", "bin/ptabench")):
            if (folder / mark).exists() and (folder / launcher).is_file():
                return folder / launcher
    return "ptabench"
