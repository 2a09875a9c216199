package popov.oracle.layout;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import popov.reference.Degrees;
import popov.reference.Forms;
import popov.reference.Reference;
import popov.reference.Shift;

/** In {@code reference}, the definitions judge the reduction, so they must not rest on it. */
class DefinitionsTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter().importPackages("popov.reference");
  private static final List<String> REDUCTION =
      List.of("Reference", "PopovReduction", "SmithReduction", "RowOperations", "Relations");

  @ParameterizedTest
  @ValueSource(classes = {Forms.class, Shift.class, Degrees.class})
  void aDefinitionReachesNoReduction(Class<?> definition) {
    assertThat(reachedFrom(definition))
        .contains("Polynomial")
        .doesNotContainAnyElementsOf(REDUCTION);
  }

  @Test
  void theSolverReachesAllOfIt() {
    assertThat(reachedFrom(Reference.class)).containsAll(REDUCTION);
  }

  private static List<String> reachedFrom(Class<?> start) {
    Set<JavaClass> reached = new HashSet<>();
    visit(CLASSES.get(start), reached);
    return reached.stream().map(JavaClass::getSimpleName).toList();
  }

  private static void visit(JavaClass type, Set<JavaClass> reached) {
    if (type.getPackageName().equals("popov.reference") && reached.add(type)) {
      type.getDirectDependenciesFromSelf().stream()
          .map(Dependency::getTargetClass)
          .forEach(next -> visit(next, reached));
    }
  }
}
