"""Holds the package and the command line together."""

import csv
import inspect
import json
import re
import subprocess
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pytest

import gaudin

JAR = str(Path(gaudin.__file__).with_name("gaudin.jar"))
SAMPLES = Path(__file__).resolve().parents[3] / "src/test/resources/levels/samples"

FUNCTIONS: dict[str, list[Callable[..., object]]] = {
    "spectrum": [gaudin.spectrum, gaudin.write_shard],
    "merge": [gaudin.merge],
    "state": [gaudin.state],
    "ep": [gaudin.exceptional_points],
    "gap": [gaudin.gap],
    "ratios": [gaudin.ratios],
    "dynamics": [gaudin.dynamics, gaudin.frequency_spectrum, gaudin.modes],
    "prove": [gaudin.prove, gaudin.compare],
    "verify": [gaudin.verify],
}

# These draw, or serve a shell.
OTHER_COMMANDS = {"figure", "completion"}
OTHER_OPTIONS = {"help", "output", "format", "dry_run"}

# The options that Python expresses through another parameter, such as an array of points.
PARAMETERS = {
    "levels_file": {"levels"},
    **{name: {"kind"} for name in ("hermitian", "pairing", "full_lindbladian")},
    **{name: {"g"} for name in ("g_min", "g_max")},
    **{name: {"times"} for name in ("at", "t_max", "fit_time", "log_time")},
    **{name: {"omegas"} for name in ("frequencies", "omega_range")},
    "steps": {"g", "times"},
    "modes": {"observable"},
}


def said(*arguments: object) -> str:
    return "\n".join(gaudin._java.run([str(each) for each in arguments]).notes)


def output(*arguments: object) -> str:
    command = ["java", "-jar", JAR, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_every_command_has_a_function() -> None:
    commands = re.findall(r"^  (\w+)  ", said("--help").partition("Commands:")[2], re.MULTILINE)
    assert set(commands) - OTHER_COMMANDS == set(FUNCTIONS)


@pytest.mark.parametrize("command", FUNCTIONS)
def test_every_option_has_a_keyword(command: str) -> None:
    listed = re.findall(r"^ {2}(?:-\w, | {4})--([\w-]+)", said(command, "--help"), re.MULTILINE)
    names = {name.replace("-", "_") for name in listed}
    assert "threads" in names
    keywords = {name for each in FUNCTIONS[command] for name in inspect.signature(each).parameters}
    if "shared" in keywords:
        keywords |= gaudin._options.Shared.__optional_keys__
    lacking = {name for name in names - keywords if not keywords & PARAMETERS.get(name, set())}
    assert lacking <= OTHER_OPTIONS


def test_every_shared_keyword_reaches_the_command() -> None:
    for name in gaudin._options.Shared.__optional_keys__:
        arguments = gaudin._options.model([1], 1, {name: 2})
        assert any(each.startswith(f"--{name.replace('_', '-')}=2") for each in arguments)
    with pytest.raises(TypeError, match="no keyword 'colum'"):
        gaudin.spectrum([1], 1, colum=2)


def test_a_sweep_has_the_command_lines_rows() -> None:
    text = output("gap", "--levels=random:3:1..2", "-g=0.4", "--sizes=2,3", "--spread-steps=1")
    rows = list(csv.DictReader(text.splitlines()))
    gaps = gaudin.gap("random:3:1..2", 0.4, sizes=[2, 3], spread_steps=1)
    assert len(gaps) == 8
    for name in ("size", "seed", "spread", "sz", "error", "re_error", "searched"):
        assert getattr(gaps, name).tolist() == [float(row[name]) for row in rows]
    assert gaps.rate.tolist() == [-float(row["re"]) for row in rows]


def test_the_ratios_are_the_command_lines() -> None:
    theirs = json.loads(output("ratios", "--levels=random:5:1..2", "-g=1", "--sz=-1"))
    ours = vars(gaudin.ratios("random:5:1..2", 1, sz=-1))
    assert ours == {**{name: theirs.get(name) for name in ours}, "notes": ()}


def test_shards_merge_into_the_spectrum(tmp_path: Path) -> None:
    files = [tmp_path / f"{i}.csv" for i in range(2)]
    for i, file in enumerate(files):
        gaudin.write_shard([0.7, 1.9, 2.6], 0.6, (i, 2), file, charges=True)
    whole = gaudin.spectrum([0.7, 1.9, 2.6], 0.6, charges=True)
    assert gaudin.merge(files).to_pandas().equals(whole.to_pandas())
    with pytest.raises(ValueError, match="1/2 is missing"):
        gaudin.merge(files[:1])


def test_verify_checks_a_spectrum_or_a_signal() -> None:
    sectors = gaudin.verify([0.7, 1.9], 0.6)
    assert (bool(sectors), sectors.columns["states"].tolist()) == (True, [1, 2, 3, 2, 1])
    signal = gaudin.verify([0.7, 1.9], 0.6, observable="XY", t_max=2, steps=5)
    assert (bool(signal), signal.to_pandas()["steps"].tolist()) == (True, [5])


def test_the_columns_and_lines_of_a_level_file_can_be_chosen() -> None:
    with pytest.raises(ValueError, match="may be a setting"):
        gaudin.spectrum(SAMPLES / "settings-above.dat", 1)
    for lines in ("4-7", (4, 7)):
        found = gaudin.spectrum(SAMPLES / "settings-above.dat", 1, lines=lines)
        assert found.levels.tolist() == [0.7, 1.9, 2.6, 4.3]
    with pytest.warns(gaudin.NoteWarning, match="column 3"):
        found = gaudin.spectrum(SAMPLES / "omega-beside-e.csv", 1, column="E")
    assert found.levels.tolist() == [11, 13.5, 17]

    shells = {"kind": "pairing", "pairs": 10, "degeneracy_column": "degeneracy"}
    with pytest.warns(gaudin.NoteWarning, match="group of equal levels"):
        ground = gaudin.state(SAMPLES / "large-shells.csv", 0.2, "ground", **shells)
    assert ground.eigenvalue == pytest.approx(32.53666461, abs=1e-8)


@pytest.mark.parametrize(
    "call",
    [
        lambda file: gaudin.spectrum(file, 1, family="xxx"),
        lambda file: gaudin.prove(file, 1, family="xxx", sz=5),
        lambda file: gaudin.gap(file, [1, 2], family="xxx", spins="3/2"),
        lambda file: gaudin.dynamics(file, 1, [1], family="xxx", observable="Sx"),
    ],
)
def test_a_note_is_one_warning_at_the_users_line(call: Callable[[Path], object]) -> None:
    with pytest.warns(gaudin.NoteWarning, match="degeneracies .* are not used") as caught:
        call(SAMPLES / "degeneracy.csv")
    assert [warning.filename for warning in caught] == [__file__]


def test_keywords_take_what_python_users_write() -> None:
    assert len(gaudin.spectrum([1, 2], 1, slowest=False)) == 9
    assert len(gaudin.spectrum([1, 2], 1, slowest=np.int64(2))) == 2
    numbers = gaudin.spectrum([1, 2], 1, spins=[0.5, 1.5]).eigenvalues.tolist()
    for spins in (["1/2", "3/2"], [0.5, "3/2"], np.array(["1/2", "1.5"]), "1/2,3/2"):
        assert gaudin.spectrum([1, 2], 1, spins=spins).eigenvalues.tolist() == numbers
