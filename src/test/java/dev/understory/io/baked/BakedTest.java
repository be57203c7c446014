package dev.understory.io.baked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.Outdoors;
import dev.understory.level.World;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.texture.Pixels;
import dev.understory.mesh.texture.TreeTextures;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BakedTest {
  @TempDir Path jar;

  private <T> T take(Baked<T> kind, String recipe, Supplier<T> maker) throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      return kind.take(loader, recipe, maker);
    }
  }

  private <T> void assertComesBackExactly(Baked<T> kind, T thing) throws IOException {
    Baked.into(jar, () -> kind.take("recipe", () -> thing));
    T back = take(kind, "recipe", () -> null);
    assertThat(back)
        .isNotSameAs(thing)
        .usingRecursiveComparison()
        .withEqualsForType(Arrays::equals, float[].class)
        .withEqualsForType(Arrays::equals, int[].class)
        .withEqualsForType(Arrays::equals, byte[].class)
        .ignoringFieldsMatchingRegexes(".*openEdges.waiting")
        .isEqualTo(thing);
  }

  @Test
  void landWithLakesAndStreamsAndItsForestComeBackExactly() throws IOException {
    Level level =
        Levels.open(Levels.DEFAULT)
            .with(
                List.of(
                    "terrain.width=201",
                    "terrain.height=161",
                    "terrain.streams=0.3",
                    "forest.placer=random"));
    Outdoors outdoors = World.of(level).outdoors().orElseThrow();
    assertThat(outdoors.landscape().water().lakes()).isNotEmpty();
    assertThat(outdoors.landscape().ground().toArray())
        .isNotEqualTo(outdoors.landscape().heights().toArray());
    assertThat(outdoors.stand().speciesCounts()).hasSizeGreaterThan(1);
    assertComesBackExactly(Baked.LAND, outdoors.landscape());
    assertComesBackExactly(Baked.STAND, outdoors.stand());
  }

  @Test
  void treesAndPicturesComeBackExactly() throws IOException {
    Grammar pine = Grammars.open("scots-pine");
    assertComesBackExactly(Baked.TREE, TreeMesh.of(pine.grow(1, 1), TreeDetail.MIDDLE));
    assertComesBackExactly(Baked.PICTURES, TreeTextures.paint(pine.appearance()).bark().mipmaps());
  }

  @Test
  void anotherRecipeIsMadeOnTheSpotAndNotKept() throws IOException {
    Baked.into(jar, () -> Baked.PICTURES.take("seed = 10", () -> List.of(new Pixels(1, 1))));
    List<Pixels> other = List.of(new Pixels(2, 2));
    assertThat(take(Baked.PICTURES, "seed = 01", () -> other)).isSameAs(other);
    assertThat(jar.resolve("baked").toFile().list()).hasSize(1);
  }

  @Test
  void aDamagedJarIsNamed() throws IOException {
    Baked.into(jar, () -> Baked.PICTURES.take("recipe", () -> List.of(new Pixels(1, 1))));
    Files.write(jar.resolve("baked").toFile().listFiles()[0].toPath(), new byte[2]);
    assertThatThrownBy(() -> take(Baked.PICTURES, "recipe", List::of))
        .hasMessageContaining("build the jar again");
  }
}
