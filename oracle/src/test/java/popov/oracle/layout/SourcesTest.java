package popov.oracle.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import popov.oracle.Operation;

/** The rules of the layout that bytecode does not show, on the source of every module. */
class SourcesTest {
  private static final Set<String> EXPORTED =
      Set.of("popov.reference", "popov.fast", "popov.oracle", "popov.oracle.junit");
  private static final Set<String> OPERATIONS =
      Stream.of(Operation.values()).map(Operation::name).collect(Collectors.toSet());

  private record Declared(String name, String place, boolean topLevel, boolean exported) {}

  private record Switch(String file, List<? extends CaseTree> cases, boolean isExpression) {
    boolean isOnOperation() {
      return cases.stream().flatMap(each -> labels(each).stream()).allMatch(OPERATIONS::contains);
    }

    boolean isExhaustive() {
      return isExpression && cases.stream().noneMatch(each -> labels(each).isEmpty());
    }

    private static List<String> labels(CaseTree each) {
      return each.getExpressions().stream().map(Object::toString).toList();
    }
  }

  private static final List<Path> FILES = new ArrayList<>();
  private static final List<Declared> CLASSES = new ArrayList<>();
  private static final List<Switch> SWITCHES = new ArrayList<>();

  @BeforeAll
  static void parse() throws IOException {
    for (String module : List.of("reference", "fast", "oracle")) {
      try (Stream<Path> all = Files.walk(Path.of("..", module, "src/main/java/popov"))) {
        all.filter(file -> file.toString().endsWith(".java")).forEach(FILES::add);
      }
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(FILES));
      task.parse().forEach(SourcesTest::collect);
    }
  }

  @Test
  void everyPackageSaysWhatItIs() {
    assertThat(FILES.stream().map(file -> file.resolveSibling("package-info.java")).distinct())
        .isNotEmpty()
        .allSatisfy(info -> assertThat(info).content(UTF_8).startsWith("/**"));
  }

  /** Exported names are released, so {@code reference} and {@code fast} each keep a Polynomial. */
  @Test
  void noInternalClassHasTheNameOfAnotherTopLevelClass() {
    List<String> clashes =
        CLASSES.stream()
            .filter(one -> !one.exported())
            .flatMap(
                one ->
                    CLASSES.stream()
                        .filter(
                            other ->
                                other.topLevel()
                                    && !other.equals(one)
                                    && other.name().equals(one.name()))
                        .map(other -> one.name() + " in " + one.place() + " and " + other.place()))
            .toList();
    assertThat(CLASSES).anyMatch(each -> !each.exported());
    assertThat(clashes).isEmpty();
  }

  /** Only a switch expression without a default stops compiling when it lacks an operation. */
  @Test
  void everySwitchOnAnOperationIsExhaustive() {
    List<Switch> onOperation = SWITCHES.stream().filter(Switch::isOnOperation).toList();
    assertThat(onOperation).anyMatch(each -> each.file().endsWith("Signature.java"));
    assertThat(onOperation.stream().filter(each -> !each.isExhaustive()).map(Switch::file))
        .isEmpty();
  }

  private static void collect(CompilationUnitTree unit) {
    String file = unit.getSourceFile().getName();
    boolean inExportedPackage = EXPORTED.contains(unit.getPackageName().toString());
    new TreeScanner<Void, Void>() {
      @Override
      public Void visitClass(ClassTree type, Void unused) {
        boolean isPublic = type.getModifiers().getFlags().contains(Modifier.PUBLIC);
        CLASSES.add(
            new Declared(
                type.getSimpleName().toString(),
                file,
                unit.getTypeDecls().contains(type),
                inExportedPackage && isPublic));
        return super.visitClass(type, null);
      }

      @Override
      public Void visitSwitch(SwitchTree statement, Void unused) {
        SWITCHES.add(new Switch(file, statement.getCases(), false));
        return super.visitSwitch(statement, null);
      }

      @Override
      public Void visitSwitchExpression(SwitchExpressionTree expression, Void unused) {
        SWITCHES.add(new Switch(file, expression.getCases(), true));
        return super.visitSwitchExpression(expression, null);
      }
    }.scan(unit, null);
  }
}
