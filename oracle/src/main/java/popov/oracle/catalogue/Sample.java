package popov.oracle.catalogue;

import java.util.List;
import java.util.Optional;
import popov.oracle.Answer;
import popov.oracle.Problem;

/**
 * A problem from the catalogue.
 *
 * @param problem the problem
 * @param planted its answer without transforms, if the problem was built from that
 * @param traits its family, kind of field, shape, and the patterns of its other inputs
 * @param <E> the type of the coefficients
 */
public record Sample<E>(Problem<E> problem, Optional<Answer<E>> planted, List<Trait> traits) {}
