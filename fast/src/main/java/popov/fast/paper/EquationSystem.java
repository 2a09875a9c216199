package popov.fast.paper;

import java.util.Arrays;
import popov.fast.matrix.Moduli;
import popov.fast.matrix.Poly;
import popov.fast.matrix.PolyMatrix;

/**
 * The system p·F = 0 modulo 𝔐 of Problem 2.
 *
 * @param moduli 𝔐
 * @param equations F, with each column reduced by its modulus
 */
public record EquationSystem(Moduli moduli, PolyMatrix equations) {
  /** Returns the system of one equation, given as a reduced column. */
  public static EquationSystem of(Poly modulus, PolyMatrix column) {
    return new EquationSystem(Moduli.of(modulus), column);
  }

  /** Returns m, the number of unknowns. */
  public int unknowns() {
    return equations.rows();
  }

  /** Returns n, the number of equations. */
  public int count() {
    return moduli.count();
  }

  /** Returns σ, the sum of the degrees of the moduli. */
  public int sigma() {
    return moduli.totalDegree();
  }

  /** Returns F above diag(𝔐), whose kernel gives the solutions (Lemma 2.1). */
  public PolyMatrix stacked() {
    return equations.above(moduli.diagonal());
  }

  /** Returns the system in some of the unknowns. */
  public EquationSystem inUnknowns(int[] indices) {
    return new EquationSystem(moduli, equations.selectRows(indices));
  }

  /** Returns some of the equations. */
  public EquationSystem select(int[] indices) {
    return new EquationSystem(
        new Moduli(moduli.field(), Arrays.stream(indices).mapToObj(moduli::get).toList()),
        equations.selectColumns(indices));
  }

  /** Returns the sizes, for a trace. */
  public String sizes() {
    return "m = " + unknowns() + ", n = " + count() + ", σ = " + sigma();
  }
}
