package popov.oracle.problem;

import java.util.List;
import java.util.Optional;
import popov.oracle.Answer;

/** What an operation gives, with the keys that its result object may have. */
public enum ResultKind {
  /** A normal form of the matrix. */
  FORM("matrix pivotIndices pivotDegrees transform"),
  /** A basis of the relations between the matrix's rows. */
  BASIS("matrix pivotIndices pivotDegrees"),
  /** The invariant factors. */
  FACTORS("factors left right"),
  /** One polynomial. */
  DETERMINANT("determinant"),
  /** A matrix in no particular form. */
  PRODUCT("matrix");

  private final String keys;

  ResultKind(String keys) {
    this.keys = keys;
  }

  /** Tells whether a result of this kind may have the part with this key. */
  public boolean hasPart(String key) {
    return List.of(keys.split(" ", -1)).contains(key);
  }

  /** Returns the answer without its pivots and transforms, or nothing if it lacks the result. */
  public <E> Optional<Answer<E>> mainPart(Answer<E> answer) {
    return switch (this) {
      case FORM, BASIS, PRODUCT -> answer.matrix().map(Answer::ofMatrix);
      case FACTORS -> answer.factors().map(Answer::ofFactors);
      case DETERMINANT -> answer.determinant().map(Answer::ofDeterminant);
    };
  }
}
