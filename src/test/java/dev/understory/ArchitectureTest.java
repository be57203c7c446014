package dev.understory;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "core", "terrain", "lsystem", "forest", "cave", "mesh", "io", "level", "export", "study",
          "scene", "jme", "app", "cli");
  private static final Map<String, List<String>> NARROWER =
      Map.of(
          "lsystem",
          List.of("core"),
          "forest",
          List.of("core", "terrain"),
          "cave",
          List.of("core"));
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.understory");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "dev.understory." + layer + "..").toArray(String[]::new);
  }

  private static String[] before(String layer) {
    return packages(LAYERS.subList(0, LAYERS.indexOf(layer)));
  }

  @Test
  void everyClassIsInALayer() {
    noClasses().should().resideOutsideOfPackages(packages(LAYERS)).check(CLASSES);
  }

  @Test
  void eachPackageUsesOnlyThoseItMay() {
    for (String layer : LAYERS) {
      List<String> forbidden = new ArrayList<>(LAYERS);
      forbidden.remove(layer);
      forbidden.removeAll(NARROWER.getOrDefault(layer, LAYERS.subList(0, LAYERS.indexOf(layer))));
      noClasses()
          .that()
          .resideInAnyPackage(packages(List.of(layer)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(forbidden))
          .allowEmptyShould(true)
          .check(CLASSES);
    }
  }

  @Test
  void nothingBeforeTheSceneKnowsTheEngine() {
    noClasses()
        .that()
        .resideInAnyPackage(before("scene"))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("com.jme3..", "org.lwjgl..", "jme3utilities..")
                .and(not(resideInAnyPackage("com.jme3.math", "com.jme3.terrain.heightmap"))))
        .check(CLASSES);
  }

  @Test
  void onlyTheTerrainUsesTheEnginesHeightMapsBeforeTheScene() {
    noClasses()
        .that()
        .resideInAnyPackage(before("scene"))
        .and()
        .resideOutsideOfPackage("dev.understory.terrain")
        .should()
        .dependOnClassesThat(resideInAPackage("com.jme3.terrain.heightmap"))
        .check(CLASSES);
  }

  @Test
  void nothingBeforeTheAppKnowsLemur() {
    noClasses()
        .that()
        .resideInAnyPackage(before("app"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.simsilica..")
        .check(CLASSES);
  }

  @Test
  void generatorsUseNoClockAndNoMathsThatDiffersBetweenMachines() {
    String[] generators = before("mesh");
    for (String method :
        List.of("sin", "cos", "tan", "exp", "log", "acos", "asin", "atan", "cbrt")) {
      noClasses()
          .that()
          .resideInAnyPackage(generators)
          .should()
          .callMethod(Math.class, method, double.class)
          .check(CLASSES);
    }
    for (String method : List.of("pow", "atan2", "hypot")) {
      noClasses()
          .that()
          .resideInAnyPackage(generators)
          .should()
          .callMethod(Math.class, method, double.class, double.class)
          .check(CLASSES);
    }
    noClasses()
        .that()
        .resideInAnyPackage(generators)
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(CLASSES);
  }
}
