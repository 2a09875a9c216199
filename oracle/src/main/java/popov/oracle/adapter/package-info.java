/**
 * Another program that speaks the adapter protocol: starting it, asking it, and stopping it with
 * all that it started. The shipped adapters' scripts are this package's resources.
 */
package popov.oracle.adapter;
