package popov.oracle.layout;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import popov.reference.Field;

/** Holds the module to the levels and the seams of docs/architecture.md. */
class LayersTest {
  private static final String ROOT = "popov.oracle";
  private static final String VALUES = "exported values";
  private static final String FACADES = "exported facades";
  private static final Set<String> FACADE_CLASSES =
      Set.of("Case", "Checker", "Computation", "Engine", "FastValues", "Formats");

  /** The packages of each level, from the bottom. Those of one level do not use each other. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of(VALUES),
          List.of("io", "random", "problem", "check"),
          List.of("field"),
          List.of("format.polynomial"),
          List.of("format.json"),
          List.of("format.read", "format.write", "certificate"),
          List.of("engine"),
          List.of(FACADES),
          List.of("catalogue", "claim", "adapter"),
          List.of("corpus"),
          List.of("generate", "conform", "bench", "junit"),
          List.of("fuzz"),
          List.of("report"),
          List.of("cli"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void callsGoOnlyDownward() {
    List<Dependency> between =
        CLASSES.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
            .filter(use -> !part(use.getOriginClass()).equals(part(use.getTargetClass())))
            .toList();
    assertThat(between).isNotEmpty();
    assertThat(
            between.stream()
                .filter(use -> level(use.getTargetClass()) >= level(use.getOriginClass()))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  @Test
  void everyPackageHasALevel() {
    assertThat(CLASSES.stream().map(LayersTest::part).distinct())
        .containsExactlyInAnyOrderElementsOf(LEVELS.stream().flatMap(List::stream).toList());
  }

  @Test
  void theManualShowsTheseLevels() throws IOException {
    String page = Files.readString(Path.of("../docs/architecture.md"));
    for (int level = 0; level < LEVELS.size(); level++) {
      for (String part : LEVELS.get(level)) {
        assertThat(page)
            .contains("| " + level + " | " + (part.contains(" ") ? part : "`" + part + "`") + " |");
      }
    }
  }

  @Test
  void onlyTheEngineAndTheBridgeNameFast() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".engine")
        .and()
        .doNotHaveSimpleName("FastValues")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("popov.fast..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineUsesItsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "me.tongfei..")
        .check(CLASSES);
  }

  @Test
  void onlyTheFieldSeamTakesAnElementForAFraction() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + ".field", ROOT + ".check")
        .and()
        .doNotHaveSimpleName("Conversion")
        .should()
        .accessTargetWhere(
            target(nameMatching("characteristic|numerator|denominator"))
                .and(targetOwner(assignableTo(Field.class))))
        .check(CLASSES);
  }

  private static int level(JavaClass type) {
    return IntStream.range(0, LEVELS.size())
        .filter(level -> LEVELS.get(level).contains(part(type)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(type.getName() + " has no level"));
  }

  /** Returns a class's package below the root. The root itself is two parts. */
  private static String part(JavaClass type) {
    String own = type.getPackageName();
    if (!own.equals(ROOT)) {
      return own.substring(ROOT.length() + 1);
    }
    String topLevel =
        type.getBaseComponentType().getName().substring(ROOT.length() + 1).split("\\$", 2)[0];
    return FACADE_CLASSES.contains(topLevel) ? FACADES : VALUES;
  }
}
