package popov.oracle.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import popov.oracle.Case;
import popov.oracle.Engine;
import popov.oracle.Operation;
import popov.oracle.Triangle;
import popov.oracle.cli.Main;

/**
 * What a release promises, as lines that every later one must still give. A line may be added, and
 * none may go.
 *
 * <p>This file stands alone, because {@code .ci/record-release} runs it on a release's own jars.
 */
public final class Surface {
  private static final List<Class<?>> ONE_OF_EACH_MODULE =
      List.of(popov.reference.Reference.class, popov.fast.Solver.class, Engine.class);

  /** The enums that the API returns, over which a program may switch without a default. */
  private static final Set<Class<?>> CLOSED_ENUMS = Set.of(Operation.class, Triangle.class);

  private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}((?:--?[\\w-]+(?:, )?)+)(=)?");
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*)  ");
  private static final ObjectMapper SORTING =
      JsonMapper.builder().enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED).build();
  private static final int FINGERPRINT_BYTES = 6;

  private Surface() {}

  /** Takes the folder of the published vectors, and the folder of the release's record. */
  public static void main(String[] args) throws Exception {
    Path out = Path.of(args[1]);
    Files.write(out.resolve("api.txt"), api());
    Files.write(out.resolve("commands.txt"), commands());
    Files.write(out.resolve("vectors.txt"), vectors(Path.of(args[0])));
    Files.write(
        out.resolve("understood.jsonl"),
        Files.readAllLines(out.resolve("corpus/vectors.jsonl")).stream()
            .map(line -> understood(Case.parse(line)))
            .toList());
  }

  /**
   * A vector written anew from what was read, where {@link Case#toJson} repeats the text as it was
   * written.
   */
  static String understood(Case vector) {
    return vector
        .problem()
        .map(
            problem ->
                Case.of(vector.id(), problem)
                    .withExpected(vector.expected().orElseThrow())
                    .withTags(vector.tags()))
        .orElse(vector)
        .toJson();
  }

  /** The modules' exports, and the public types and members of the exported packages. */
  static SortedSet<String> api() throws Exception {
    SortedSet<String> lines = new TreeSet<>();
    for (Class<?> member : ONE_OF_EACH_MODULE) {
      Path location = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
      ModuleReference module = ModuleFinder.of(location).findAll().iterator().next();
      String name = "module " + module.descriptor().name();
      List<String> exported =
          module.descriptor().exports().stream()
              .filter(export -> !export.isQualified())
              .map(ModuleDescriptor.Exports::source)
              .toList();
      exported.forEach(export -> lines.add(name + " exports " + export));
      module.descriptor().requires().stream()
          .filter(
              other -> other.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
          .forEach(other -> lines.add(name + " requires transitive " + other.name()));
      for (Class<?> type : classesIn(module)) {
        if (exported.contains(type.getPackageName()) && isPublic(type)) {
          facts(type).forEach(fact -> lines.add(type.getName() + ": " + fact));
        }
      }
    }
    return lines;
  }

  /** Each command, and each of its options, with {@code =} if that takes a value. */
  static SortedSet<String> commands() {
    SortedSet<String> lines = new TreeSet<>();
    addCommand(List.of(), lines);
    return lines;
  }

  /** Each vector's id, with a hash of its input and of the parts of its answer that are unique. */
  static SortedSet<String> vectors(Path folder) throws Exception {
    SortedSet<String> lines = new TreeSet<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        for (String line : Files.readAllLines(file)) {
          lines.add(fingerprint(line));
        }
      }
    }
    return lines;
  }

  static String fingerprint(String line) throws Exception {
    ObjectNode vector = (ObjectNode) SORTING.readTree(line);
    vector.remove("tags");
    ((ObjectNode) vector.get("expected")).remove(List.of("transform", "left", "right"));
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(SORTING.writeValueAsBytes(vector));
    return vector.get("id").asText() + " " + HexFormat.of().formatHex(hash, 0, FINGERPRINT_BYTES);
  }

  /** What a program may rely on in one type. */
  static List<String> facts(Class<?> type) {
    List<String> facts = new ArrayList<>();
    String kind = type.isInterface() ? "interface" : "class";
    facts.add(
        (Modifier.isStatic(type.getModifiers()) ? "static " : "")
            + kind
            + variables(type.getTypeParameters()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !parent.equals(Object.class))
        .forEach(parent -> facts.add("extends " + parent.getTypeName()));
    Stream.of(type.getConstructors())
        .forEach(constructor -> facts.add(signature(constructor, "new")));
    Stream.of(type.getMethods())
        .filter(
            method ->
                !method.isSynthetic() && !method.getDeclaringClass().getName().startsWith("java."))
        .forEach(method -> facts.add(signature(method)));
    Stream.of(type.getFields()).forEach(field -> facts.add(field.toGenericString()));
    if (!type.isSealed() && !Modifier.isFinal(type.getModifiers())) {
      Stream<String> owed =
          Stream.of(type.getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(Surface::signature);
      facts.add("is implemented by just " + owed.sorted().toList());
    }
    if (type.isRecord()) {
      facts.add(
          "has just the components "
              + Stream.of(type.getRecordComponents()).map(part -> part.getName()).toList());
    }
    if (type.isEnum()) {
      Object[] constants = type.getEnumConstants();
      for (int i = 0; i < constants.length; i++) {
        facts.add("constant " + i + " is " + ((Enum<?>) constants[i]).name());
      }
    }
    if (CLOSED_ENUMS.contains(type)) {
      facts.add("has just " + type.getEnumConstants().length + " constants");
    }
    return facts;
  }

  private static String signature(java.lang.reflect.Method method) {
    return signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName());
  }

  private static String signature(Executable member, String name) {
    String thrown = names(member.getGenericExceptionTypes(), ", ");
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "")
        + (variables(member.getTypeParameters()) + " " + name).strip()
        + "("
        + names(member.getGenericParameterTypes(), ", ")
        + (member.isVarArgs() ? "...)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(
                each ->
                    (each.getName() + " extends " + names(each.getBounds(), " & "))
                        .replace(" extends java.lang.Object", ""))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
  }

  private static List<Class<?>> classesIn(ModuleReference module) throws Exception {
    List<Class<?>> classes = new ArrayList<>();
    try (ModuleReader reader = module.open();
        Stream<String> files = reader.list()) {
      for (String file : files.filter(name -> name.matches("[\\w/$]+\\.class")).toList()) {
        String name = file.replace(".class", "").replace('/', '.');
        classes.add(Class.forName(name, false, Surface.class.getClassLoader()));
      }
    }
    return classes;
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  private static void addCommand(List<String> words, SortedSet<String> lines) {
    ByteArrayOutputStream help = new ByteArrayOutputStream();
    Main.run(
        InputStream.nullInputStream(), help, help, with(words, "--help").toArray(String[]::new));
    String[] parts = help.toString(UTF_8).split("(?m)^Commands:|^Examples?:", -1);
    String command = ("popov " + String.join(" ", words)).strip();
    lines.add(command);
    for (MatchResult option : OPTION.matcher(parts[0]).results().toList()) {
      for (String name : option.group(1).split(", ", -1)) {
        lines.add(command + " " + name + Objects.toString(option.group(2), ""));
      }
    }
    if (help.toString(UTF_8).contains("\nCommands:")) {
      COMMAND
          .matcher(parts[1])
          .results()
          .forEach(sub -> addCommand(with(words, sub.group(1)), lines));
    }
  }

  private static List<String> with(List<String> words, String last) {
    return Stream.concat(words.stream(), Stream.of(last)).toList();
  }
}
