package popov.oracle.format.read;

import java.util.List;
import java.util.Optional;
import popov.oracle.Operation;
import popov.oracle.field.FieldNames;
import popov.oracle.format.polynomial.NameScope;
import popov.oracle.format.polynomial.PolynomialReader;
import popov.oracle.format.polynomial.SyntaxException;
import popov.oracle.io.SourceText;
import popov.oracle.problem.ProblemParts;
import popov.reference.Field;

/** A matrix as text: a preamble, one of the layouts, and a harmless trailer. */
final class TextDocument implements Document {
  private final SourceText source;
  private final ScannedText scanned;
  private final List<TextRange> fieldComments;
  private final NameScope scope;
  private final Preamble preamble;
  private final EntryGrid grid;
  private final EntryReader entries;

  TextDocument(
      SourceText source,
      ScannedText scanned,
      List<TextRange> fieldComments,
      NameScope scope,
      Preamble preamble) {
    this(source, scanned, fieldComments, scope, preamble, layOut(scanned, scope, preamble));
  }

  /** Takes entries that the caller has found. */
  TextDocument(
      SourceText source,
      ScannedText scanned,
      List<TextRange> fieldComments,
      NameScope scope,
      Preamble preamble,
      EntryGrid grid) {
    this.source = source;
    this.scanned = scanned;
    this.fieldComments = fieldComments;
    this.scope = scope;
    this.preamble = preamble;
    this.grid = grid;
    this.entries = new EntryReader(scanned, grid, preamble.isPrintedByFlint());
  }

  private static EntryGrid layOut(ScannedText scanned, NameScope scope, Preamble preamble) {
    EntryGrid grid = new EntryGrid(scanned);
    TextRange rest = scanned.all().from(preamble.start());
    if (rest.isEmpty()) {
      if (preamble.size().isEmpty()) {
        boolean empty = scanned.skipBlanks(scanned.all()).isEmpty();
        throw new SyntaxException(
            empty ? 0 : scanned.trim(scanned.all()).end(),
            empty ? "the input is empty" : "the input ends before any matrix");
      }
    } else if (preamble.isTable()) {
      new TableLayout(scanned, grid).read(rest);
    } else if (LatexLayout.opens(scanned, rest)) {
      scope.useLatex();
      Trailer.check(scanned, rest.from(LatexLayout.read(scanned, rest, grid)), scope);
    } else {
      int end = new CallLayout(scanned, grid, scope, preamble.isPrintedByFlint()).read(rest);
      Trailer.check(scanned, rest.from(end), scope);
    }
    preamble.size().ifPresent(grid::declare);
    return grid;
  }

  boolean isBareEmpty() {
    return grid.isBareEmpty();
  }

  @Override
  public Optional<Operation> operation() {
    return Optional.empty();
  }

  @Override
  public Optional<Field<?>> field(Optional<Field<?>> given) {
    return SyntaxException.located(source, () -> findField(given));
  }

  private Optional<Field<?>> findField(Optional<Field<?>> given) {
    FieldMentions mentions = new FieldMentions(scanned, preamble.values(), given);
    for (TextRange comment : fieldComments) {
      String name = source.text().substring(comment.start(), comment.end());
      mentions.add(
          SyntaxException.at(comment.start(), () -> FieldNames.parse(name)), comment.start());
    }
    if (grid.cells() == 0) {
      mentions.search(scanned.all());
    } else {
      mentions.search(scanned.all().upTo(grid.cell(0).start()));
      mentions.searchEntries(preamble.start());
      entries.modulus().ifPresent(mentions::addPrime);
      mentions.search(scanned.all().from(grid.cell(grid.cells() - 1).end()));
    }
    return mentions.field();
  }

  @Override
  public <E> ProblemParts<E> input(Operation operation, PolynomialReader<E> reader) {
    reader.enter(scope);
    return ProblemParts.of(operation, SyntaxException.located(source, () -> entries.read(reader)));
  }

  @Override
  public List<String> notes() {
    return preamble.notes();
  }
}
