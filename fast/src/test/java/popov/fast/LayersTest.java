package popov.fast;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.FieldAccessTarget;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import popov.fast.matrix.ShiftVector;

/** The order of the packages, and the privacy of a field's layout. */
class LayersTest {
  private static final String ROOT = "popov.fast";

  /** A package may use only those of a lower level. */
  private static final Map<String, Integer> LEVELS =
      Map.of(
          ROOT + ".kernel",
          0,
          ROOT + ".run",
          0,
          ROOT + ".field",
          1,
          ROOT + ".matrix",
          2,
          ROOT + ".basis",
          3,
          ROOT + ".paper",
          4,
          ROOT + ".route",
          5,
          ROOT + ".rational",
          6,
          ROOT,
          7);

  /** The members that tell how elements are stored, though they neither take nor give an array. */
  private static final Set<String> LAYOUT_QUERIES = Set.of("words", "storage", "residues");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Solver.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyPackageHasALevelAndADescription() {
    assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(LEVELS.keySet());
    for (String name : LEVELS.keySet()) {
      assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
          .isNotEmptyFile();
    }
  }

  @Test
  void theManualShowsTheseLevels() throws IOException {
    String page = Files.readString(Path.of("../docs/architecture.md"));
    LEVELS.forEach(
        (name, level) ->
            assertThat(page)
                .contains("| " + level + " | `" + name.replace(ROOT + ".", "") + "` |"));
  }

  @Test
  void callsGoOnlyDownward() {
    assertThat(
            CLASSES.stream()
                .flatMap(origin -> origin.getDirectDependenciesFromSelf().stream())
                .filter(use -> !mayUse(use.getOriginClass(), use.getTargetClass()))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  @Test
  void nothingAboveMatrixTouchesTheLayout() {
    int matrix = LEVELS.get(ROOT + ".matrix");
    List<JavaAccess<?>> accesses =
        CLASSES.stream()
            .flatMap(origin -> origin.getAccessesFromSelf().stream())
            .filter(LayersTest::touchesLayout)
            .toList();
    assertThat(accesses).isNotEmpty();
    assertThat(
            accesses.stream()
                .filter(access -> level(access.getOriginOwner()) > matrix)
                .map(JavaAccess::getDescription))
        .isEmpty();
  }

  private static boolean mayUse(JavaClass origin, JavaClass target) {
    JavaClass used = target.getBaseComponentType();
    return used.getPackageName().equals(origin.getPackageName()) || level(used) < level(origin);
  }

  /** Below {@code basis}, an array of {@code long}s holds elements, unless it is a shift. */
  private static boolean touchesLayout(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    if (level(owner) < 0
        || level(owner) > LEVELS.get(ROOT + ".matrix")
        || owner.isEquivalentTo(ShiftVector.class)) {
      return false;
    }
    return LAYOUT_QUERIES.contains(access.getName())
        || types(access).anyMatch(LayersTest::isArrayOfLongs);
  }

  private static Stream<JavaClass> types(JavaAccess<?> access) {
    return access.getTarget() instanceof CodeUnitAccessTarget code
        ? Stream.concat(code.getRawParameterTypes().stream(), Stream.of(code.getRawReturnType()))
        : Stream.of(((FieldAccessTarget) access.getTarget()).getRawType());
  }

  private static boolean isArrayOfLongs(JavaClass type) {
    return type.isArray() && type.getBaseComponentType().isEquivalentTo(long.class);
  }

  /** Returns −1 for a class outside this module. */
  private static int level(JavaClass type) {
    return LEVELS.getOrDefault(type.getPackageName(), -1);
  }
}
