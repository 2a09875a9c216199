/**
 * The definitions, executable and written to be audited. {@link popov.reference.Shift} and {@link
 * popov.reference.Forms} say what a form is, and {@link popov.reference.Reference} finds it by
 * elementary row operations. A definition never calls the reduction.
 */
package popov.reference;
