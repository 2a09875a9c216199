package popov.fast.paper;

import java.util.Arrays;
import popov.fast.field.FiniteField;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.FieldVector;
import popov.fast.matrix.Moduli;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;

/** Residues modulo 𝔐 as vectors of σ coefficients, on which x acts by a matrix (Section 1.2). */
record CompanionForm(Moduli moduli) {
  /** Returns E, whose row i lists the coefficients of row i of a reduced matrix. */
  ConstantMatrix coefficients(PolyMatrix f) {
    FiniteField field = moduli.field();
    int sigma = moduli.totalDegree();
    FieldVector[] rows = new FieldVector[f.rows()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = FieldVector.zeros(field, sigma);
      for (int j = 0, at = 0; j < moduli.count(); at += moduli.get(j++).degree()) {
        rows[i].copy(at, f.get(i, j), 0, f.get(i, j).length());
      }
    }
    return ConstantMatrix.ofRows(field, sigma, rows);
  }

  /** Returns M, block diagonal with the companion matrices of the moduli. */
  ConstantMatrix multiplicationMatrix() {
    FiniteField field = moduli.field();
    int sigma = moduli.totalDegree();
    FieldVector[] rows = new FieldVector[sigma];
    Arrays.setAll(rows, i -> FieldVector.zeros(field, sigma));
    int at = 0;
    for (Poly modulus : moduli.polynomials()) {
      int degree = modulus.degree();
      for (int k = 1; k < degree; k++) {
        rows[at + k - 1].copy(at + k, FieldVector.one(field), 0, 1);
      }
      if (degree > 0) {
        // The last row is x^degree modulo the modulus.
        rows[at + degree - 1].add(at, modulus.monic().truncate(degree).negate());
      }
      at += degree;
    }
    return ConstantMatrix.ofRows(field, sigma, rows);
  }
}
