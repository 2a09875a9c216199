import org.jspecify.annotations.NullMarked;

/** What users run: formats, checker, generators, conformance runner and command line. */
@NullMarked
module popov.oracle {
  requires static transitive org.jspecify;
  requires transitive popov.fast;
  requires transitive popov.reference;
  requires com.fasterxml.jackson.core;
  requires java.management;

  // For popov.oracle.junit alone.
  requires static net.jqwik.api;
  requires static org.junit.jupiter.api;

  // For the command line alone.
  requires static info.picocli;
  requires static me.tongfei.progressbar;

  exports popov.oracle;
  exports popov.oracle.junit;

  opens popov.oracle.cli to
      info.picocli;
}
