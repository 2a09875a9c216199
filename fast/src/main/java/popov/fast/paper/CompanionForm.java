package popov.fast.paper;

import java.util.Arrays;
import popov.fast.field.FiniteField;
import popov.fast.matrix.ConstantMatrix;
import popov.fast.matrix.Moduli;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;

/** Residues modulo 𝔐 as vectors of σ coefficients, on which x acts by a matrix (Section 1.2). */
record CompanionForm(Moduli moduli) {
  /** Returns E, whose row i lists the coefficients of row i of a reduced matrix. */
  ConstantMatrix coefficients(PolyMatrix f) {
    FiniteField field = moduli.field();
    int sigma = moduli.totalDegree();
    long[][] rows = new long[f.rows()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = field.zeros(sigma);
      for (int j = 0, at = 0; j < moduli.count(); at += moduli.get(j++).degree()) {
        field.copy(f.get(i, j).words(), 0, rows[i], at, f.get(i, j).length());
      }
    }
    return ConstantMatrix.wrap(field, sigma, rows);
  }

  /** Returns M, block diagonal with the companion matrices of the moduli. */
  ConstantMatrix multiplicationMatrix() {
    FiniteField field = moduli.field();
    int sigma = moduli.totalDegree();
    long[][] rows = new long[sigma][];
    Arrays.setAll(rows, i -> field.zeros(sigma));
    int at = 0;
    for (Poly modulus : moduli.polynomials()) {
      int degree = modulus.degree();
      for (int k = 1; k < degree; k++) {
        field.copy(field.one(), 0, rows[at + k - 1], at + k, 1);
      }
      if (degree > 0) {
        field.subtract(rows[at + degree - 1], at, modulus.monic().words(), 0, degree);
      }
      at += degree;
    }
    return ConstantMatrix.wrap(field, sigma, rows);
  }
}
