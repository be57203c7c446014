package dev.understory;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameEndingWith;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.jme3.app.state.AppState;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.understory.app.Game;
import dev.understory.app.travel.GameServices;
import dev.understory.app.travel.Place;
import dev.understory.app.ui.FixedPanel;
import dev.understory.app.ui.Screen;
import dev.understory.app.ui.ScreenStack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
          .importUrl(Game.class.getProtectionDomain().getCodeSource().getLocation());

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

  /** At each depth a package counts together with all that lie below it. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void packagesFormNoCycle(int depth) {
    SliceAssignment ancestors =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            List<String> path = List.of(type.getPackageName().split("\\."));
            if (!type.getPackageName().startsWith("dev.understory.")) {
              return SliceIdentifier.ignore();
            }
            int end = Math.min(path.size(), 2 + depth);
            return SliceIdentifier.of(String.join(".", path.subList(2, end)));
          }

          @Override
          public String getDescription() {
            return "their packages, cut to a depth of " + depth;
          }
        };
    slices().assignedFrom(ancestors).should().beFreeOfCycles().check(CLASSES);
  }

  /** Only the game and its places, which put things together, know both models and screens. */
  @Test
  void noModelOrStateKnowsAScreen() {
    DescribedPredicate<JavaClass> screen =
        assignableTo(Screen.class)
            .or(assignableTo(FixedPanel.class))
            .or(assignableTo(ScreenStack.class));
    DescribedPredicate<JavaClass> knowsBoth =
        assignableTo(Game.class).or(assignableTo(Place.class)).or(assignableTo(GameServices.class));
    DescribedPredicate<JavaClass> partOfAScreen =
        simpleNameEndingWith("Panel").or(simpleName("CompareContext"));
    noClasses()
        .that(not(belongTo(screen.or(knowsBoth).or(partOfAScreen))))
        .and()
        .resideOutsideOfPackage("..app.ui")
        .should()
        .dependOnClassesThat(screen)
        .check(CLASSES);
    noClasses()
        .that()
        .areAssignableTo(AppState.class)
        .and(not(screen))
        .should()
        .dependOnClassesThat(screen)
        .check(CLASSES);
  }

  @Test
  void theGamesStatesAreHandedWhatTheyNeedAndLookNothingUp() {
    noClasses()
        .that()
        .resideInAPackage("..understory.app..")
        .should()
        .callMethodWhere(target(name("getState")))
        .check(CLASSES);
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
