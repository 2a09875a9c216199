/**
 * Polynomials and their matrices, with products, division, gcds, shifts and pivot degrees. This is
 * the highest package that sees a field's arrays; those above work in place on a {@link
 * popov.fast.matrix.FieldVector}. May call {@code field} and the packages below it.
 */
package popov.fast.matrix;
