"""SageMath's matrices over K[x]. Its conventions are ours, but it keeps zero rows, last."""

from __future__ import annotations

import sys
from typing import Any, Optional

from sage.all import GF, QQ, ZZ, PolynomialRing, matrix
from sage.version import version

import protocol
from cases import Case, Matrix, Polynomial, Unsupported, scalar
from protocol import Result, Routine, timed


def to_sage(given: Matrix, p: int) -> Any:
    field = GF(p, proof=False) if p else QQ
    ring = PolynomialRing(field, "x")
    # Over Q, Sage would squeeze a lone Python int into 32 bits.
    entries = [ring([field(c) for c in entry]) for row in given.rows for entry in row]
    return matrix(ring, len(given.rows), given.cols, entries)


def coefficients(entry: Any) -> Polynomial:
    return [scalar(c, 0) for c in entry.list()]


def from_sage(given: Any) -> Matrix:
    rows, cols = given.dimensions()
    return Matrix([[coefficients(given[i, j]) for j in range(cols)] for i in range(rows)], cols)


def shifts(case: Case) -> Optional[list[int]]:
    return case.shift if any(case.shift) else None


def row_form(case: Case, given: Matrix, method: str, **options: Any) -> Result:
    a = to_sage(given, case.p)
    with timed():
        output = getattr(a, method)(transformation=case.transform, **options)
    form = from_sage(output[0] if case.transform else output)
    keeps_zero_rows = options.get("include_zero_vectors", True)
    result = {"matrix": form.without_last_zero_rows() if keeps_zero_rows else form}
    return {**result, "transform": from_sage(output[1])} if case.transform else result


def popov(method: str, form: str, **options: bool) -> Routine:
    return Routine(
        lambda case: row_form(case, case.matrix, method, shifts=shifts(case), **options), form)


def hermite(case: Case) -> Result:
    return protocol.hermite(case, "upper", lambda given: row_form(case, given, "hermite_form"))


def order_basis(case: Case, normal_form: bool) -> Result:
    # Sage refuses the order 0, which puts no condition on its column.
    kept = [j for j, order in enumerate(case.orders) if order > 0]
    a = to_sage(Matrix([[row[j] for j in kept] for row in case.matrix.rows], len(kept)), case.p)
    with timed():
        basis = a.minimal_approximant_basis(
            [case.orders[j] for j in kept], shifts=shifts(case), normal_form=normal_form)
    return {"matrix": from_sage(basis)}


def kernel_basis(case: Case, normal_form: bool) -> Result:
    a = to_sage(case.matrix, case.p)
    with timed():
        basis = a.minimal_kernel_basis(shifts=shifts(case), normal_form=normal_form)
    return {"matrix": from_sage(basis)}


def constant_kernel(case: Case) -> Result:
    """Linear algebra over the field itself, as in guessing an equation from an ansatz."""
    is_constant = all(len(entry) <= 1 for row in case.matrix.rows for entry in row)
    if not is_constant or len(set(case.shift)) > 1:
        raise Unsupported("takes only a constant matrix and a uniform shift")
    a = to_sage(case.matrix, case.p)
    transposed = a.constant_matrix().transpose()
    options = {}
    if not case.p:
        # On large entries, FLINT over Z is some 20 times quicker than the default over Q.
        transposed = (transposed.denominator() * transposed).change_ring(ZZ)
        options = {"algorithm": "flint"}
    with timed():
        basis = transposed.right_kernel_matrix(basis="computed", **options)
    return {"matrix": from_sage(basis.change_ring(a.base_ring()))}


def smith(case: Case) -> Result:
    a = to_sage(case.matrix, case.p)
    with timed():
        output = a.smith_form(transformation=case.transform)
    form, *transforms = map(from_sage, output if case.transform else [output])
    return protocol.monic(protocol.smith(protocol.diagonal(form), *transforms), case.p)


def determinant(case: Case) -> Result:
    a = to_sage(case.matrix, case.p)
    with timed():
        value = a.determinant()
    return {"determinant": coefficients(value)}


def product(case: Case) -> Result:
    a, b = to_sage(case.matrix, case.p), to_sage(case.right, case.p)
    with timed():
        value = a * b
    return {"matrix": from_sage(value)}


ORDERED = "ordered-weak-popov"
VARIANTS = {
    "sage": {
        "popov": popov("popov_form", "popov"),
        "hermite": Routine(hermite),
        "order-basis": Routine(lambda case: order_basis(case, normal_form=True)),
        "kernel-basis": Routine(lambda case: kernel_basis(case, normal_form=True)),
        "smith": Routine(smith),
        "determinant": Routine(determinant),
        "product": Routine(product),
    },
    "sage:weak": {
        "popov": popov("weak_popov_form", ORDERED, ordered=True, include_zero_vectors=False),
        "order-basis": Routine(lambda case: order_basis(case, normal_form=False), ORDERED),
        "kernel-basis": Routine(lambda case: kernel_basis(case, normal_form=False), ORDERED),
    },
    "sage:weak-zero-rows": {"popov": popov("weak_popov_form", ORDERED, ordered=True)},
    "sage:unordered": {"popov": popov("weak_popov_form", "weak-popov")},
    "sage:reduced": {"popov": popov("reduced_form", "reduced")},
    "sage:constant": {"kernel-basis": Routine(constant_kernel, "reduced")},
}

if __name__ == "__main__":
    protocol.serve(version, VARIANTS[sys.argv[1]])
