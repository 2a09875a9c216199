package popov.oracle.catalogue;

import java.util.List;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** The input of a solution basis: a matrix, and one modulus for each column. */
public record ModularEquations<E>(PolynomialMatrix<E> matrix, List<Polynomial<E>> moduli) {}
