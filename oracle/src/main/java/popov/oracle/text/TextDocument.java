package popov.oracle.text;

import java.util.List;
import java.util.Optional;
import popov.oracle.Operation;
import popov.reference.Field;

/** A matrix as text: a preamble, one of the layouts, and a harmless trailer. */
final class TextDocument implements Document {
  private final Source source;
  private final Page page;
  private final List<Span> fieldComments;
  private final Scope scope;
  private final Preamble preamble;
  private final Grid grid;
  private final Entries entries;

  TextDocument(Source source, Page page, List<Span> fieldComments, Scope scope, Preamble preamble) {
    this(source, page, fieldComments, scope, preamble, layOut(page, scope, preamble));
  }

  /** Takes entries that the caller has found. */
  TextDocument(
      Source source,
      Page page,
      List<Span> fieldComments,
      Scope scope,
      Preamble preamble,
      Grid grid) {
    this.source = source;
    this.page = page;
    this.fieldComments = fieldComments;
    this.scope = scope;
    this.preamble = preamble;
    this.grid = grid;
    this.entries = new Entries(page, grid, preamble.isPrintedByFlint());
  }

  private static Grid layOut(Page page, Scope scope, Preamble preamble) {
    Grid grid = new Grid(page);
    Span rest = page.all().from(preamble.start());
    if (rest.isEmpty()) {
      if (preamble.size().isEmpty()) {
        boolean empty = page.skipBlanks(page.all()).isEmpty();
        throw new SyntaxException(
            empty ? 0 : page.trim(page.all()).end(),
            empty ? "the input is empty" : "the input ends before any matrix");
      }
    } else if (preamble.isTable()) {
      new TableLayout(page, grid).read(rest);
    } else if (LatexLayout.opens(page, rest)) {
      scope.useLatex();
      Trailer.check(page, rest.from(LatexLayout.read(page, rest, grid)), scope);
    } else {
      int end = new CallLayout(page, grid, scope, preamble.isPrintedByFlint()).read(rest);
      Trailer.check(page, rest.from(end), scope);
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
    FieldMentions mentions = new FieldMentions(page, preamble.values(), given);
    for (Span comment : fieldComments) {
      String name = source.text().substring(comment.start(), comment.end());
      mentions.add(SyntaxException.at(comment.start(), () -> Fields.parse(name)), comment.start());
    }
    if (grid.cells() == 0) {
      mentions.search(page.all());
    } else {
      mentions.search(page.all().upTo(grid.cell(0).start()));
      mentions.searchEntries(preamble.start());
      entries.modulus().ifPresent(mentions::addPrime);
      mentions.search(page.all().from(grid.cell(grid.cells() - 1).end()));
    }
    return mentions.field();
  }

  @Override
  public <E> Input<E> input(Operation operation, PolynomialReader<E> reader) {
    reader.enter(scope);
    return Input.of(SyntaxException.located(source, () -> entries.read(reader)));
  }

  @Override
  public List<String> notes() {
    return preamble.notes();
  }
}
