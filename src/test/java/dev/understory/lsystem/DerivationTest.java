package dev.understory.lsystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DerivationTest {
  private static String derive(String text, int iterations) {
    return Grammar.parse("t", text).derive(1, 1, iterations).toString();
  }

  @Test
  void rewritesEverySymbolAtOnce() {
    assertThat(derive("axiom: b\na -> ab\nb -> a", 5)).isEqualTo("abaababa");
  }

  @Test
  void followsTheBooksParametricExample() {
    String text =
        """
        ω : B(2)A(4, 4)
        p1 : A(x, y) : y <= 3 → A(x ∗ 2, x + y)
        p2 : A(x, y) : y > 3 → B(x)A(x/y, 0)
        p3 : B(x) : x < 1 → C
        p4 : B(x) : x >= 1 → B(x − 1)
        """;
    assertThat(derive(text, 1)).isEqualTo("B(1)B(4)A(1,0)");
    assertThat(derive(text, 4)).isEqualTo("CB(1)A(8,7)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1+2*3;7",
        "-2^2;-4",
        "2^3^2;512",
        "8/4/2;1",
        "7%4;3",
        "1<2 && 2<=1;0",
        "!0 || 0;1",
        "mix(2,4,0.25);2.5",
        "sin(30);0.5",
        "max(R,age);3",
        "1!=2;1",
        "5-2-1;2"
      })
  void worksOutExpressions(String expression, String value) {
    assertThat(derive("#define R 3\naxiom: A(" + expression + ")", 0))
        .isEqualTo("A(" + value + ")");
  }

  @Test
  void aSignalClimbsIntoEveryBranch() {
    String text = "#ignore: +-\naxiom: b[+a]a[-a]a\nb < a -> b";
    assertThat(derive(text, 1)).isEqualTo("b[+b]b[-a]a");
    assertThat(derive(text, 2)).isEqualTo("b[+b]b[-b]b");
  }

  @Test
  void rightContextSkipsSideBranchesAndEndsWithItsOwn() {
    assertThat(derive("axiom: a[a]b[a]b\na > b -> X", 1)).isEqualTo("X[a]b[a]b");
    assertThat(derive("axiom: ABC[DE][SG[HI[JK]L]MNO]\nBC < S > G[H]M -> X", 1))
        .isEqualTo("ABC[DE][XG[HI[JK]L]MNO]");
  }

  @Test
  void contextCarriesParametersAndOutranksPlainRules() {
    String text = "axiom: A(4)[D(9)]B(5)C(6)B(1)\nB(y) -> Z\nA(x) < B(y) > C(z) -> E(x+y,y*z)";
    assertThat(derive(text, 1)).isEqualTo("A(4)[D(9)]E(9,30)C(6)Z");
  }

  @Test
  void weightsAndTheSkipChanceSetShares() {
    String many = "axiom: " + "A".repeat(10_000) + "\n";
    String word = derive(many + "skip: 0.2\nA -> B : 3\nA -> (1) C", 1);
    assertThat(word.chars().filter(c -> c == 'A').count()).isBetween(1850L, 2150L);
    assertThat(word.chars().filter(c -> c == 'B').count()).isBetween(5850L, 6150L);
  }

  @Test
  void aRangeOfIterationsIncludesBothEnds() {
    Grammar grammar = Grammar.parse("t", "axiom: X\niterations: 2..4\nX -> FX");
    assertThat(IntStream.range(0, 50).map(seed -> grammar.derive(seed, 1).length() - 1).distinct())
        .containsExactlyInAnyOrder(2, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "axiom: F\niterations: 1\nF -> F[+F]-F",
        "\ufeffn=1, δ=25.7°\r\nω: F\r\np₁: F → F [ + F ] − F\r\n",
        "Axiom = F\niterations = 1 # once\nF=F[+F]-F",
        "w : F\nn = 1\np1 : * < F > * : * --> F[+F]-F"
      })
  void readsRulesAsBooksPrintThem(String text) {
    assertThat(Grammar.parse("t", text).derive(0, 1)).hasToString("F[+F]-F");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "F -> F[+F;t:2:7: this '[' is never closed",
        "F -> F];t:2:7: this ']' closes no branch",
        "angel: 3;t:2:1: unknown key 'angel'",
        "F(len) -> F(lem);t:2:13: 'lem' is no parameter",
        "FF -> F;t:2:1: a rule rewrites one symbol",
        "F -> F(1;t:2:9: expected ')'",
        "skip: 2;t:2:7: skip is 2;",
        "F -> F(1/0);t:2:6: a parameter came out as Infinity",
        "bark: plates red;t:2:14: expected a colour"
      })
  void faultsNameTheirLineAndColumn(String line, String message) {
    assertThatThrownBy(() -> derive("axiom: F\n" + line, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void anyTextGivesATreeOrAComplaint() {
    String[] parts =
        "F|A|L|(x)|(|)|[|]|<|>|:|->|=|1|,|%|+|$|\n|..|*|x|define |angle:".split("\\|", -1);
    Rng rng = new Rng(1);
    int grown = 0;
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder(i % 2 == 0 ? "axiom: FA(1)\n" : "axiom: FA\nA ->");
      IntStream.range(0, 6).forEach(k -> text.append(parts[rng.nextInt(parts.length)]));
      try {
        assertThat(Grammar.parse("t", text.toString()).grow(i, 1).height()).isPositive();
        grown++;
      } catch (BadInputException e) {
        assertThat(e).hasMessageMatching("t:\\d+:\\d+: .*");
      }
    }
    assertThat(grown).isBetween(1, 2999);
  }
}
