package popov.oracle.generate;

import static popov.oracle.generate.VectorSeries.turn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import popov.oracle.Operation;
import popov.oracle.Problem;
import popov.oracle.Triangle;
import popov.oracle.catalogue.Catalogue;
import popov.oracle.catalogue.Family;
import popov.oracle.catalogue.FieldKind;
import popov.oracle.catalogue.OrderShape;
import popov.oracle.catalogue.Sample;
import popov.oracle.catalogue.Shape;
import popov.oracle.catalogue.ShiftShape;
import popov.oracle.corpus.ExtraTag;
import popov.oracle.format.json.Json;
import popov.oracle.format.json.JsonObject;
import popov.oracle.problem.ProblemParts;
import popov.oracle.problem.ResultKind;
import popov.oracle.problem.Signature;
import popov.oracle.problem.Signature.Parameter;
import popov.reference.Field;
import popov.reference.Polynomial;
import popov.reference.PolynomialMatrix;

/** The published vectors at the edges of the contract: empty, 1 × 1, nearly zero, and defaults. */
final class EdgeVectors {
  /** A matrix whose entry of this rank, counted row by row, is 1; at −1, the zero matrix. */
  private record Place(int rows, int columns, int entry) {}

  private static final List<Place> EMPTY =
      List.of(new Place(0, 0, -1), new Place(0, 3, -1), new Place(3, 0, -1));

  /** The inputs on which SageMath 9.5 fails, which the core has. */
  private static final List<Place> KNOWN =
      List.of(new Place(1, 1, -1), new Place(2, 1, 0), new Place(2, 2, 2), new Place(2, 4, 3));

  private EdgeVectors() {}

  static FilePlan plan(Operation operation) {
    VectorSeries series = new VectorSeries(operation);
    Signature signature = Signature.of(operation);
    boolean square = signature.needsSquare();
    List<Place> empty = square ? EMPTY.subList(0, 1) : EMPTY;
    series.addDrawn(
        "empty",
        2 * empty.size(),
        empty.size(),
        i ->
            plain(operation, i)
                .withExactly(turn(empty, i).rows(), turn(empty, i).columns())
                .withTransforms(List.of(i % 2 == 0)));
    List<Place> places = places(square);
    boolean failsInSage = operation == Operation.POPOV || operation == Operation.KERNEL_BASIS;
    series.add(
        ExtraTag.ONE_ENTRY.tag(),
        places.size(),
        failsInSage ? KNOWN.size() : 0,
        (id, i) -> oneEntry(id, operation, places.get(i)));
    series.add(
        ExtraTag.SCALAR.tag(),
        PublishedChoices.FIELDS.size(),
        1,
        (id, i) ->
            VectorSeries.draw(id, plain(operation, i + 3).withExactly(1, 1).withDegrees(1, 3))
                .about(ExtraTag.SCALAR));
    if (!square) {
      series.add(ExtraTag.DEFAULTS.tag(), 10, 1, (id, i) -> defaults(id, operation, i));
    }
    if (signature.takes(Parameter.ORDERS) || signature.takes(Parameter.MODULI)) {
      series.addDrawn(
          "idle-equation",
          6,
          2,
          i ->
              plain(operation, i)
                  .withExactly(3 + i % 2, 1 + i % 2)
                  .withOrders(List.of(OrderShape.SOME_ZERO)));
      series.addDrawn(
          "few-conditions",
          10,
          1,
          i ->
              plain(operation, i + 2)
                  .withExactly(7, 4)
                  .withDegrees(1, 1)
                  .withOrders(List.of(OrderShape.AT_MOST_ONE)));
    }
    return series.plan("edges");
  }

  private static Catalogue plain(Operation operation, int i) {
    return PublishedChoices.small(
            operation, turn(PublishedChoices.FIELDS, i), Shape.SQUARE, ShiftShape.SMALL)
        .withFamilies(List.of(Family.DENSE))
        .withOrders(List.of(OrderShape.UNEQUAL));
  }

  private static List<Place> places(boolean square) {
    List<Place> places = new ArrayList<>(KNOWN);
    for (int rows = 1; rows <= 4; rows++) {
      for (int columns = 1; columns <= 4 && rows * columns <= 9; columns++) {
        for (int entry = -1; entry < rows * columns; entry++) {
          places.add(new Place(rows, columns, entry));
        }
      }
    }
    return places.stream().distinct().filter(p -> !square || p.rows() == p.columns()).toList();
  }

  private static PendingVector oneEntry(String id, Operation operation, Place place) {
    return PendingVector.of(id, oneEntry(Field.prime(2), operation, place))
        .about(ExtraTag.ONE_ENTRY);
  }

  private static <E> Sample<E> oneEntry(Field<E> field, Operation operation, Place place) {
    int columns = place.columns();
    PolynomialMatrix<E> matrix =
        PolynomialMatrix.of(
            field,
            place.rows(),
            columns,
            (i, j) -> Polynomial.of(field, i * columns + j == place.entry() ? 1 : 0));
    Problem<E> problem =
        ProblemParts.of(operation, matrix)
            .withModuli(Collections.nCopies(columns, Polynomial.of(field, 1, 1, 1)))
            .withOrders(Collections.nCopies(columns, 2))
            .problem();
    return new Sample<>(
        problem, Optional.empty(), List.of(FieldKind.of(field), Shape.of(place.rows(), columns)));
  }

  /** Leaves out the shift and the triangle, and every other time says "transform":false. */
  private static PendingVector defaults(String id, Operation operation, int i) {
    boolean byRows = Signature.of(operation).gives(ResultKind.BASIS);
    Shape shape = turn(List.of(Shape.WIDE, Shape.TALL, Shape.SQUARE), byRows ? i + 1 : i);
    PendingVector pending =
        VectorSeries.draw(
            id,
            PublishedChoices.small(
                    operation, turn(PublishedChoices.FIELDS, 2 * i + 2), shape, ShiftShape.ZERO)
                .withDimensions(3, 4)
                .withTriangles(List.of(Triangle.UPPER)));
    String request =
        Json.object(
            json -> {
              JsonObject.parse(pending.asked().requestJson())
                  .copyMembers(json, "shift", "triangle");
              if (!byRows && i % 2 == 0) {
                json.writeBooleanField("transform", false);
              }
            });
    return pending.withRequest(request).about(ExtraTag.DEFAULTS);
  }
}
