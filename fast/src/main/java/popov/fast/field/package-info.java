/**
 * Finite fields on arrays. A field owns the layout of its elements, says what they cost, and names
 * the ways to multiply that suit it. May call {@code kernel} and {@code run}.
 */
package popov.fast.field;
