/**
 * All that differs from one kind of field to another, behind {@code FieldSupport}, and the names
 * that users give to fields.
 */
package popov.oracle.field;
