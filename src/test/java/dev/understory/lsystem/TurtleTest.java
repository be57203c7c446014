package dev.understory.lsystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.lsystem.Skeleton.Segment;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TurtleTest {
  private static Skeleton grow(String text) {
    return Grammar.parse("t", text).grow(1, 1);
  }

  private static Point tip(Skeleton skeleton) {
    return skeleton.segments().get(skeleton.segments().size() - 1).end();
  }

  @ParameterizedTest
  @CsvSource({
    "F(2),0,2,0",
    "+F,-1,0,0",
    "-F,1,0,0",
    "&F,0,0,-1",
    "^F,0,0,1",
    "|F,0,-1,0",
    "/+F,0,0,1",
    "\\+F,0,0,-1",
    "*+F,0,0,-1",
    "fF,0,2,0",
    "[+F]F,0,1,0",
    "[F%F[F]F],0,1,0",
    "&/(40)$+F,-1,0,0"
  })
  void movesAsItsSymbolsSay(String word, double x, double y, double z) {
    assertThat(tip(grow("angle: 90\naxiom: " + word)).minus(new Point(x, y, z)).length())
        .isLessThan(1e-9);
  }

  @Test
  void tropismBendsALimbTowardsItsDirection() {
    String limb = "axiom: +(90)FFFF\ntropism: 0.3\n";
    assertThat(tip(grow(limb)).y()).isLessThan(-1);
    assertThat(tip(grow(limb + "tropism_direction: 0, 1, 0")).y()).isGreaterThan(1);
  }

  @Test
  void jitterIsDrawnForEachSymbolWithinItsRange() {
    List<Segment> segments = grow("axiom: FFFFFF\nlength_jitter: 0.1..0.3").segments();
    assertThat(segments.stream().map(Segment::length))
        .doesNotHaveDuplicates()
        .allSatisfy(length -> assertThat(length).isBetween(1.1, 1.3));
  }

  @Test
  void aForkSharesOutTheCrossSectionOfItsStem() {
    List<Segment> wood = grow("pipe: 2\ntaper: 0\naxiom: F(1e-6)[+F(3)][-F]").segments();
    assertThat(Math.hypot(wood.get(1).radius(), wood.get(2).radius()))
        .isCloseTo(wood.get(0).radius(), within(1e-6));
    assertThat(wood.get(1).radius() / wood.get(2).radius()).isCloseTo(Math.sqrt(3), within(1e-6));
  }

  @Test
  void aWidthThatIsSetOverridesThePipeModel() {
    assertThat(grow("axiom: !(4)F!F").segments().stream().map(Segment::radius))
        .containsExactly(2.0, 1.4);
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void aSeedGivesOneTreeAndAnotherSeedAnother(String name) {
    Grammar grammar = Grammars.open(name);
    Skeleton tree = grammar.grow(1, 1);
    assertThat(tree).isEqualTo(Grammars.open(name).grow(1, 1)).isNotEqualTo(grammar.grow(2, 1));
    assertThat(tree.segments().get(0).radius())
        .isCloseTo(grammar.trunkRadius((float) tree.height()), within(1e-4));
  }

  static List<String> shipped() {
    return Grammars.SHIPPED;
  }

  @Test
  void anOldPineHasABareTrunkAndASaplingHasNot() {
    Grammar pine = Grammars.open("scots-pine");
    for (int seed = 0; seed < 10; seed++) {
      assertThat(lowestLeaf(pine.grow(seed, 1))).isGreaterThan(0.45);
      assertThat(lowestLeaf(pine.grow(seed, 0))).isLessThan(0.25);
    }
  }

  private static double lowestLeaf(Skeleton tree) {
    return tree.leaves().stream().mapToDouble(leaf -> leaf.base().y()).min().orElseThrow()
        / tree.height();
  }
}
