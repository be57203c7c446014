package dev.understory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the supported types, which the library's page lists, to the signatures in docs/api.txt. */
class ApiTest {
  private static final Path PROMISED = Path.of("docs/api.txt");
  private static final Path PRESENT = Path.of("target/api.txt");
  private static final Pattern OWN_TYPE = Pattern.compile("dev\\.understory\\.\\w+\\.\\w+");

  private static final Set<String> SIGNATURES = new TreeSet<>();

  @BeforeAll
  static void describeTheSupportedTypes() throws IOException, ClassNotFoundException {
    String page = Files.readString(Path.of("docs/library.md"));
    List<String> supported = new ArrayList<>();
    for (String row : page.substring(page.indexOf("## What is supported")).lines().toList()) {
      List<String> names =
          Pattern.compile("`(\\w+)`").matcher(row).results().map(name -> name.group(1)).toList();
      if (row.startsWith("| `")) {
        names.stream()
            .skip(1)
            .forEach(name -> supported.add("dev.understory." + names.get(0) + "." + name));
      }
    }
    for (String name : supported) {
      describe(Class.forName(name))
          .filter(
              line ->
                  OWN_TYPE
                      .matcher(line)
                      .results()
                      .map(MatchResult::group)
                      .allMatch(supported::contains))
          .map(
              line ->
                  line.replaceAll("dev\\.understory\\.|java\\.(lang|util)\\.|public |final ", ""))
          .forEach(SIGNATURES::add);
    }
    Files.write(PRESENT, SIGNATURES);
  }

  private static Stream<String> describe(Class<?> type) {
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !List.of("equals", "hashCode", "toString").contains(member.getName()))
            .map(
                member ->
                    type.getName() + ": " + signature(member).replace(type.getName() + ".", ""));
    Stream<String> parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .map(parent -> type.getName() + " is " + parent.getTypeName());
    Stream<String> nested =
        Arrays.stream(type.getDeclaredClasses())
            .filter(inner -> Modifier.isPublic(inner.getModifiers()))
            .flatMap(ApiTest::describe);
    return Stream.of(parents, members, nested).flatMap(lines -> lines);
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.toGenericString();
    }
    if (member instanceof Constructor<?> constructor) {
      return "new " + constructor.toGenericString().replace(constructor.getName() + "(", "(");
    }
    return ((Method) member).toGenericString().replace("synchronized ", "");
  }

  @Test
  void allThatWasPromisedIsStillThere() throws IOException {
    assertThat(Files.readAllLines(PROMISED).stream().filter(line -> !SIGNATURES.contains(line)))
        .as("Programs rely on these; they may never go or change")
        .isEmpty();
  }

  @Test
  void nothingIsPromisedByAccident() throws IOException {
    Set<String> promised = Files.readAllLines(PROMISED).stream().collect(Collectors.toSet());
    assertThat(SIGNATURES.stream().filter(line -> !promised.contains(line)))
        .as("Hide these, or promise them for good by copying %s to %s", PRESENT, PROMISED)
        .isEmpty();
  }
}
