package popov.oracle;

/** The formats in which results are written. */
public enum Format {
  /** Aligned, for people. */
  TEXT,
  /** The result object of the adapter protocol. */
  JSON,
  /** SageMath. */
  SAGE,
  /** PARI/GP. */
  GP,
  /** Magma. */
  MAGMA,
  /** Julia, with Nemo or Oscar. */
  JULIA,
  /** LaTeX, with amsmath. */
  LATEX;

  /** Returns the name that the command line uses. */
  public String key() {
    return Keys.of(this);
  }

  @Override
  public String toString() {
    return key();
  }
}
