"""Compares with QuTiP, which builds each operator from its definition."""

from decimal import Decimal, localcontext
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
import qutip
from matplotlib.figure import Figure
from numpy.typing import ArrayLike
from scipy.optimize import linear_sum_assignment

import gaudin

LEVELS = np.array([0.7, 1.9, 2.6])


def on_sites(spins: list[float], axis: str) -> list[qutip.Qobj]:
    identities = [qutip.qeye(int(2 * spin + 1)) for spin in spins]
    return [
        qutip.tensor([*identities[:j], qutip.jmat(spin, axis), *identities[j + 1 :]])
        for j, spin in enumerate(spins)
    ]


def dense(levels: ArrayLike, weights: ArrayLike, spins: list[float], g: float) -> np.ndarray:
    """Returns the eigenvalues of the Liouvillian in docs/models.md."""
    x, y = (np.tensordot(np.sqrt(weights), matrices(spins, axis), 1) for axis in "xy")
    field = np.tensordot(levels, matrices(spins, "z"), 1)
    return np.linalg.eigvals(1j * field - g * (x @ x + y @ y))


def matrices(spins: list[float], axis: str) -> np.ndarray:
    return np.array([operator.full() for operator in on_sites(spins, axis)])


def master_equation(g: float, g0: float, omega0: float) -> tuple[qutip.Qobj, list[qutip.Qobj]]:
    z, up = (on_sites([0.5] * 3, axis) for axis in "z+")
    raising = sum(float(np.sqrt(g * level)) * each for level, each in zip(LEVELS, up, strict=True))
    hamiltonian = sum(float(omega0 + level) * each for level, each in zip(LEVELS, z, strict=True))
    return hamiltonian, [raising, raising.dag(), float(np.sqrt(2 * g0)) * sum(z)]


def distance(ours: np.ndarray, theirs: np.ndarray) -> float:
    """Pairs the two lists one to one, so that a missing or a doubled value shows."""
    assert len(ours) == len(theirs)
    distances = np.abs(ours[:, None] - theirs)
    return distances[linear_sum_assignment(distances)].max()


def test_the_full_lindbladian_is_qutips() -> None:
    ours = gaudin.spectrum(LEVELS, 0.6, g0=0.1, omega0=0.3, kind="full-lindbladian")
    theirs = qutip.liouvillian(*master_equation(0.6, 0.1, 0.3)).full()
    assert distance(ours.eigenvalues, np.linalg.eigvals(theirs)) < 1e-10


def test_dynamics_at_uneven_times_is_qutips() -> None:
    times = np.array([[2.5, 0.0], [0.01, 0.7]])
    directions = [[1, 1], [1, 1j], [0, 1]]
    start = qutip.tensor([qutip.Qobj(np.array(each)[:, None]).unit() for each in directions]).proj()
    generator = qutip.liouvillian(*master_equation(0.2, 0.1, 0.3))
    observable = qutip.tensor(qutip.sigmax(), qutip.sigmay(), qutip.sigmaz())
    vector = qutip.operator_to_vector(start)
    theirs = [
        (observable * qutip.vector_to_operator((generator * float(t)).expm() * vector)).tr().real
        for t in times.flat
    ]
    ours = gaudin.dynamics(
        LEVELS, 0.2, times, initial=["+x", "+y", "-z"], observable="XYZ", g0=0.1, omega0=0.3
    )
    np.testing.assert_allclose(ours, np.reshape(theirs, (2, 2)), atol=1e-10)
    assert gaudin.dynamics(LEVELS, 0.2, [], observable="Sx").shape == (0,)


def test_another_family_with_mixed_spins() -> None:
    s = gaudin.spectrum([-1, 0, 2.5], g=0.4, family="xxx", spins=[Fraction(1, 2), 1, 1])
    assert distance(s.eigenvalues, dense([-1, 0, 2.5], [1, 1, 1], [0.5, 1, 1], 0.4)) < 1e-10
    assert list(s.sz) == [sum(map(int, label)) - 2.5 for label in s.labels]
    assert s.eigenvalues.dtype == complex
    assert np.all(np.diff(s.eigenvalues.real) < 1e-12)
    assert s.errors.max() < 1e-10


def test_repeated_levels_have_multiplicities() -> None:
    s = gaudin.spectrum([1, 1, 1, 2], 0.4)
    theirs = dense([1, 1, 1, 2], [1, 1, 1, 2], [1] * 4, 0.4)
    assert distance(np.repeat(s.eigenvalues, s.multiplicities), theirs) < 1e-10
    assert gaudin.spectrum("homogeneous:50", 1, sz=0).multiplicities.sum() > 2**63


def test_the_gap_and_a_state_are_the_slowest_dense_mode() -> None:
    slowest = dense(LEVELS, LEVELS, [1] * 3, 0.6).real.max()
    gap = gaudin.gap(LEVELS, g=0.6)
    assert gap.rate == pytest.approx(-slowest, abs=1e-10)
    assert (gap.exhaustive, gap.searched) == (True, 27)

    s = gaudin.spectrum(LEVELS, 0.6, charges=True)
    state = gaudin.state(LEVELS, 0.6, s.labels[0])
    assert state.eigenvalue.real == pytest.approx(slowest, abs=1e-10)
    np.testing.assert_allclose(state.charges, s.charges[0], atol=1e-9)
    assert state.rapidities.shape == (3 + state.sz,)
    assert state.magnetization.sum() == pytest.approx(state.sz, abs=1e-9)


def test_the_correlations_are_those_of_the_vector() -> None:
    state = gaudin.state(LEVELS, 0.6, "201", correlations=True, amplitude="111", vector=True)
    projections = np.array([[int(digit) - 1 for digit in name] for name in state.vector])
    squares = np.array(list(state.vector.values())) ** 2
    zz = np.einsum("n,nj,nk->jk", squares, projections, projections) / squares.sum()
    np.testing.assert_allclose(state.zz, zz, atol=1e-12)
    np.testing.assert_allclose(np.diag(state.dot), 2, atol=1e-12)
    assert state.amplitude == pytest.approx(state.vector["111"], abs=1e-12)
    assert state.phase_rigidity == pytest.approx(abs(squares.sum()), abs=1e-12)
    assert state.correlation_residual < 1e-12

    ground = gaudin.state(range(1, 5), 0.7, "ground", kind="pairing", correlations=True)
    assert ground.occupation_correlations.sum() == pytest.approx(16, abs=1e-10)
    assert np.trace(ground.pair_correlations) == pytest.approx(2, abs=1e-10)


def test_a_gap_from_candidates_says_so() -> None:
    with pytest.warns(gaudin.SearchWarning, match="may be smaller"):
        searched = gaudin.gap("picket:14", 2, effort=2)
    assert (searched.exhaustive, searched.agreed) == (False, True)


def test_the_slowest_modes_say_whether_they_come_from_a_search() -> None:
    few = gaudin.spectrum(LEVELS, 0.6, slowest=4)
    theirs = np.sort(dense(LEVELS, LEVELS, [1] * 3, 0.6).real)[::-1]
    np.testing.assert_allclose(few.eigenvalues.real, theirs[:4], atol=1e-10)
    assert few.complete

    with pytest.warns(gaudin.SearchWarning, match="a slower one may exist"):
        found = gaudin.spectrum("random:20:1", 1, slowest=3)
    assert (len(found), found.complete, found.agreed) == (3, False, True)
    proof = gaudin.prove("random:20:1", 1, slowest=3)
    assert (proof.proved, proof.complete) == (True, False)
    assert np.all(np.abs(proof.eigenvalues - found.eigenvalues) <= proof.radii)


def test_the_real_spins_gap_and_slowest_modes_are_qutips() -> None:
    theirs = np.linalg.eigvals(qutip.liouvillian(*master_equation(0.6, 0.1, 0.3)).full())
    rates = np.sort(-theirs.real)
    model = {"g0": 0.1, "omega0": 0.3, "kind": "full-lindbladian"}
    gap = gaudin.gap(LEVELS, 0.6, **model)
    assert (gap.rate, gap.steady_states) == (pytest.approx(rates[1], abs=1e-10), 1)
    few = gaudin.spectrum(LEVELS, 0.6, slowest=5, **model)
    np.testing.assert_allclose(-few.eigenvalues.real, rates[:5], atol=1e-10)
    assert few.spins[:2] == ((), gap.spins)

    assert gaudin.compare(LEVELS, 0.6, theirs, **model)
    theirs[7] = -theirs[7].conjugate()
    with pytest.warns(gaudin.NoteWarning):
        wrong = gaudin.compare(LEVELS, 0.6, theirs, **model)
    assert not wrong
    assert wrong.to_pandas()[["problem", "line"]].to_numpy().tolist() == [
        ["wrong", 8],
        ["missing", 0],
    ]


def test_a_sweep_of_the_gap_is_that_of_dense_matrices() -> None:
    couplings = np.array([2.0, 0.01, 0.6])
    gaps = gaudin.gap(LEVELS, couplings)
    theirs = [-dense(LEVELS, LEVELS, [1] * 3, g).real.max() for g in couplings]
    np.testing.assert_allclose(gaps.rate, theirs, atol=1e-10)
    assert gaps.to_pandas()["g"].tolist() == couplings.tolist()
    assert gaps[2] == gaudin.gap(LEVELS, 0.6)


def test_the_modes_add_up_to_the_signal_and_to_its_transform() -> None:
    signal = {"observable": "XYZ", "initial": "+x,+y,-z", "g0": 0.1}
    found, points = gaudin.modes(LEVELS, 0.2, **signal), np.array([0, 0.4, 3])
    np.testing.assert_allclose(
        np.exp(np.outer(points, found.eigenvalues)) @ found.weights,
        gaudin.dynamics(LEVELS, 0.2, points, **signal),
        atol=1e-10,
    )
    np.testing.assert_allclose(
        (1 / np.subtract.outer(1j * points, found.eigenvalues)) @ found.weights,
        gaudin.frequency_spectrum(LEVELS, 0.2, points, **signal),
        atol=1e-10,
    )
    assert set(found.to_pandas()["spins"]) == {(1, 2, 3)}


def test_more_digits_are_decimals() -> None:
    """Two spins 1/2 have the eigenvalues −g ± √(g² − 1/4)."""
    state = gaudin.state([0, 1], 1, "10", family="xxx", spins="1/2", digits=50)
    with localcontext() as context:
        context.prec = 60
        assert abs(abs(state.precise_eigenvalue[0] + 1) - Decimal("0.75").sqrt()) < Decimal("1e-48")
    assert state.eigenvalue == pytest.approx(float(state.precise_eigenvalue[0]))
    assert len(state.precise_charges) == 2


def test_richardsons_ground_state() -> None:
    ground = gaudin.state(range(1, 9), 0.7, "ground", kind="pairing", pairs=4)
    assert ground.eigenvalue == pytest.approx(14.691, abs=5e-4)


def test_dense_eigenvalues_meet_at_each_exceptional_point() -> None:
    points = gaudin.exceptional_points([1, 2, 3])
    assert points.labels.tolist()[-1] == ["012", "210"]
    assert len(points) == len(points.to_pandas()) == 3
    for g, eigenvalue in zip(points.g, points.eigenvalues, strict=True):
        assert np.sort(np.abs(dense([1, 2, 3], [1, 2, 3], [1] * 3, g) - eigenvalue))[1] < 1e-5
    assert gaudin.exceptional_points([1, 2, 3], g_max=0.01).to_pandas().empty


def test_a_proof_encloses_the_dense_eigenvalues() -> None:
    proof = gaudin.prove(LEVELS, 0.6)
    assert (proof.proved, proof.complete) == (True, True)
    assert sorted(proof.whole_sectors) == list(range(-3, 4))
    assert 0 < proof.radii.max() < 1e-9
    theirs = dense(LEVELS, LEVELS, [1] * 3, 0.6)
    assert distance(proof.eigenvalues, theirs) < proof.radii.max() + 1e-12
    assert proof.to_pandas()["proved"].all()

    one = gaudin.prove(LEVELS, 0.6, label="012")
    assert (one.proved, list(one.labels), one.whole_sectors.size) == (True, ["012"], 0)


def test_levels_arrive_exactly_in_any_form(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    levels = np.array([0.1, 1 / 3, 5e9], dtype=np.float32)
    s = gaudin.spectrum(levels, np.float32(0.1))
    assert s.levels.tolist() == levels.tolist()
    assert s.g == float(np.float32(0.1))

    monkeypatch.chdir(tmp_path)
    np.save("уровни + 100%.npy", levels)
    assert gaudin.spectrum(Path("уровни + 100%.npy"), 1).levels.tolist() == levels.tolist()


def test_a_spectrum_becomes_a_table_and_a_plot() -> None:
    s = gaudin.spectrum(LEVELS, 0.6, charges=True)
    table = s.to_pandas().set_index("label")
    # With all spins down, each site gives its own term alone.
    assert table.loc["000", ["re", "im"]].tolist() == pytest.approx([-0.6 * 5.2, -5.2])
    assert table["q3"].tolist() == s.charges[:, 2].tolist()

    left, right = Figure().subplots(1, 2)
    assert s.plot(left) is left
    np.testing.assert_array_equal(left.collections[0].get_offsets(), table[["re", "im"]])
    np.testing.assert_array_equal(left.collections[0].get_array(), s.sz)
    energies = gaudin.spectrum(LEVELS, -0.6, kind="hermitian")
    energies.plot(right, color="red")
    np.testing.assert_array_equal(right.collections[0].get_offsets()[:, 0], energies.sz)
    left.figure.canvas.draw()
