"""Errors, interruption, Java's absence, and the notebook."""

import multiprocessing
import os
import re
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

import nbclient
import nbformat
import numpy as np
import pytest

import gaudin

ROOT = Path(__file__).resolve().parents[3]
JAR = str(Path(gaudin.__file__).with_name("gaudin.jar"))
posix = pytest.mark.skipif(os.name != "posix", reason="it needs signals, fork or a shell")


def rate_of_one_spin(g: float) -> float:
    """One spin at ω = 1 has the gap g."""
    return gaudin.gap([1], g).rate


def test_the_version_is_that_of_the_pom() -> None:
    assert gaudin.__version__ == ElementTree.parse(ROOT / "pom.xml").findtext("{*}version")


def test_bad_input_has_the_command_lines_message() -> None:
    command = ["java", "-jar", JAR, "spectrum", "--levels", "1,-2", "-g", "1"]
    said = subprocess.run(command, capture_output=True, text=True).stderr
    with pytest.raises(ValueError, match="Level 2") as refusal:
        gaudin.spectrum([1, -2], g=1)
    assert said.endswith(f"gaudin: {refusal.value}\n")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: gaudin.spectrum([1, np.nan], 1), "Level 2"),
        (lambda: gaudin.spectrum([], 1), "levels are missing"),
        (lambda: gaudin.spectrum([1, 2], 1, slowest=0), "1 to 1,000"),
        (lambda: gaudin.spectrum([[1, 2], [3, 4]], 1), "shape (2, 2)"),
        (lambda: gaudin.spectrum([1, 2j], 1), "must be real"),
        (lambda: gaudin.spectrum(np.ma.masked_less([1, 2], 2), 1), "masked"),
        (lambda: gaudin.spectrum([1, 2], [1, 2]), "one real number"),
        (lambda: gaudin.spectrum([1, 2], -1), "it is a rate"),
        (lambda: gaudin.spectrum([1, 2], 1, family="xyz"), "xxz or xxx"),
        (lambda: gaudin.spectrum([1, 2], 1, kind="charges"), "'charges' is not known"),
        (lambda: gaudin.spectrum(range(1, 40), 1), "too large"),
        (lambda: gaudin.state([1, 2], 1, 2), "leading zeros"),
        (lambda: gaudin.state([1, 2], 1, "0\n2"), "The label"),
        (lambda: gaudin.spectrum("random:3:1..2", 1), "range of seeds"),
        (lambda: gaudin.spectrum([1, 2], 1, slowest=True), "give a whole number"),
        (lambda: gaudin.spectrum([1, 2], 1, spins=["0,5", "1"]), "holds a comma"),
        (lambda: gaudin.gap([1, 2], []), "shape (0,)"),
        (lambda: gaudin.gap([1, 2], 1, kind="pairing"), "has no gap"),
        (lambda: gaudin.prove([1, 2], 1, sz=7), "7"),
        (lambda: gaudin.dynamics([1, 2], 1, [-1], observable="XX"), "Every time"),
    ],
)
def test_bad_input_is_named(call: Callable[[], object], message: str) -> None:
    with pytest.raises(ValueError, match=re.escape(message)):
        call()


def test_threads_get_their_own_answers() -> None:
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(rate_of_one_spin, range(1, 9))) == pytest.approx(range(1, 9))


@posix
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_leaves_its_parents_java_alone() -> None:
    assert rate_of_one_spin(1) == pytest.approx(1)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(rate_of_one_spin, [2]).get(120) == pytest.approx(2)
    assert rate_of_one_spin(3) == pytest.approx(3)


@posix
def test_ctrl_c_ends_the_solve_and_the_next_call_works() -> None:
    rate_of_one_spin(1)
    process = gaudin._java._jvm._process
    # A suite that runs in the background starts with the signal ignored.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        gaudin.spectrum("random:13:1", 1)
    signal.signal(signal.SIGINT, before)
    assert process.poll() is not None
    assert rate_of_one_spin(2) == pytest.approx(2)


def test_java_ends_in_mid_solve_when_python_is_gone(tmp_path: Path) -> None:
    output = tmp_path / "output"
    request = "spectrum --levels=random:13:1 -g=1 -o output\n"
    command = ["java", "-cp", JAR, "gaudin.cli.CommandLoop"]
    subprocess.run(command, input=request, text=True, cwd=tmp_path, check=True, timeout=120)
    assert not output.exists()


def test_a_missing_java_is_named(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(gaudin.JavaError, match=r"JAVA_HOME .* holds no Java"):
        rate_of_one_spin(1)
    monkeypatch.delenv("JAVA_HOME")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    with pytest.raises(gaudin.JavaError, match=r"not found\. gaudin needs Java 17"):
        rate_of_one_spin(1)


@posix
@pytest.mark.parametrize(
    "said",
    [
        "java.lang.UnsupportedClassVersionError",
        "Unrecognized VM option 'G1PeriodicGCInterval=60000'",
    ],
)
def test_an_old_java_is_named(said: str, monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    java = tmp_path / "bin/java"
    java.parent.mkdir()
    java.write_text(f'#!/bin/sh\necho "{said}" >&2; exit 1\n')
    java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(gaudin.JavaError, match="too old"):
        rate_of_one_spin(1)


def test_options_for_java_apply_to_the_next_call(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("GAUDIN_OPTS", "-Xmx32m")
    with pytest.raises(ValueError, match="needs a heap of about"):
        gaudin.dynamics("picket:300", 1, [1], observable="Sx^2")
    monkeypatch.setenv("GAUDIN_OPTS", "-Xnonsense")
    with pytest.raises(gaudin.JavaError, match="-Xnonsense"):
        rate_of_one_spin(1)


def test_the_notebook_runs(tmp_path: Path) -> None:
    notebook = nbformat.read(ROOT / "assets/examples/tour.ipynb", as_version=4)
    nbclient.execute(notebook, cwd=str(tmp_path), kernel_name="python3")
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum("image/png" in output.get("data", {}) for output in outputs) == 3
    assert any("27 eigenvalues" in str(each) and ", proved" in str(each) for each in outputs)
