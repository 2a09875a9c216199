/** The certificate file: a problem with its answer and witnesses, which can be checked alone. */
package popov.oracle.certificate;
