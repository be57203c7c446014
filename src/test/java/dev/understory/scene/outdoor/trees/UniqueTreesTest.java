package dev.understory.scene.outdoor.trees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.core.BadInputException;
import dev.understory.forest.Tree;
import dev.understory.level.Level;
import dev.understory.level.Levels;
import dev.understory.level.World;
import dev.understory.lsystem.Grammars;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Trees that are each derived on their own. */
public class UniqueTreesTest {
  public static final Level GROVE =
      Levels.open("pine-forest")
          .with(
              List.of(
                  "terrain.width=257",
                  "terrain.height=257",
                  "terrain.amplitude=12",
                  "forest.placer=dart-throwing",
                  "forest.size=60",
                  "forest.unique_trees=true"));

  @Test
  void everyTreeGetsASkeletonOfItsOwnInTheSameWorld() {
    World world = World.of(GROVE);
    List<Tree> trees = world.outdoors().orElseThrow().stand().trees();
    assertThat(
            trees.stream()
                .map(
                    tree ->
                        UniqueTreeRenderer.derive(Grammars.open(tree.grammar()), tree).height()))
        .hasSizeGreaterThan(20)
        .doesNotHaveDuplicates();
    assertThat(world.checksum())
        .isEqualTo(World.of(GROVE.with(List.of("forest.unique_trees=false"))).checksum());
  }

  @Test
  void aLargeForestIsRefusedWithTheLimit() {
    assertThatThrownBy(() -> World.of(GROVE.with(List.of("forest.size=600"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("forest.unique_trees is for up to 1,000 trees");
  }
}
