package dev.understory.lsystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.core.BadInputException;
import dev.understory.lsystem.Appearance.Spray;
import dev.understory.lsystem.Skeleton.Leaf;
import dev.understory.mesh.TreeDetail;
import dev.understory.mesh.TreeMesh;
import dev.understory.mesh.TriangleMesh;
import dev.understory.mesh.texture.Pixels;
import dev.understory.mesh.texture.TreeTextures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grammars as books, Wikipedia and other programs print them. In the tables, ¶ ends a line. */
class PrintedGrammarsTest {
  private static Grammar parse(String text) {
    return Grammar.parse("t", text.replace('¶', '\n'));
  }

  private static Grammar open(String name) {
    return Grammars.open("src/test/resources/cases/" + name);
  }

  @ParameterizedTest
  @CsvSource({
    "bare-axiom.lsys, 6, 0, ",
    "c-comment.lsys, 2, 0, ",
    "wrapped-rule.lsys, 3, 0, ",
    "weight-before-arrow.lsys, 4, 0, ",
    "word-symbols.lsys, 3, 0, ",
    "houdini-labels.lsys, 16, 0, ",
    "wikipedia-style.lsys, 32, 0, ",
    "polygon-leaf.lsys, 3, 3, ",
    "slash-comment.lsys, 2, 1, :3:6: // is two rolls here",
    "quote-scale.lsys, 3, 0, :3:3: \" does nothing here: in Houdini it scales the step"
  })
  void eachCaseGivesItsTreeAndItsNote(String name, int segments, int leaves, String note) {
    Grammar grammar = open(name);
    Skeleton tree = grammar.grow(7, 1);
    assertThat(tree.segments()).hasSize(segments);
    assertThat(tree.leaves()).hasSize(leaves);
    if (note == null) {
      assertThat(grammar.notes()).isEmpty();
    } else {
      assertThat(grammar.notes()).singleElement().asString().contains(name + note);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fractint.l, :2:1: this looks like a Fractint",
    "lpy.lsys, :2:1: this looks like an L-Py"
  })
  void filesOfOtherProgramsAreRefusedByName(String name, String message) {
    assertThatThrownBy(() -> open(name)).hasMessageContaining(name + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "n=5,δ=25.7◦¶F¶F→F[+F]−F § F[+F]-F",
        "#ignore: +−F¶F1F0¶1 < 0 > * → 1[+F] § F1F1[+F]",
        "ω : A¶p1 : A → [&F’A]∼L∣ § [&F'A]~L|",
        "ω : A¶p1 : A → F[+A]¶F[−A]¶p2 : F → FF § F[+A]F[-A]",
        "ω : A(1)¶p1 : A(x) : x > 0¶→ F(x)[+A(x∗¶0.5)] § F(1)[+A(0.5)]",
        "axiom: A¶A -> F¶  //[+A] § F//[+A]",
        "axiom: F¶   [+A]¶A -> B § F[+B]",
        "ω : plant¶p1 : plant → stem [ + ﬂower ] // plant¶p2 : flower → L § stem[+flower]//plant",
        "ω : Apex(2)¶Apex(n) : n > 0 → FApex(n-1) § F Apex(1)",
        "ω : bud¶bud : * → F bud § F bud",
        "ω : Fb[+Fa]Fa¶#ignore: +¶Fb < Fa → Fb § Fb[+Fb]Fb",
        "ω : A1 A2¶A1 → A2¶A2 → F § A2 F",
        "variables : 0, 1¶constants : “[”, “]”¶axiom : 0¶rules : (1 → 11), (0 → 1[0]0) § 1[0]0",
        "variables : A B¶constants : none¶start : AB¶rules :¶(A → AB),¶(B → A) § ABA",
        "Alphabet: A, B¶Axiom: AB¶Production rules: A → AB, B → A § ABA",
        "Premise: FA¶Generations: 3¶Step Size: 0.1¶Rule 1: A=F[+A]:1¶Rule 2: § FF[+A]",
        "/* a title¶ over # two lines */ axiom: A¶// a remark -> B¶A -> F /* grows */ [+A] § F[+A]",
        "#define r 2 // twice¶n=1 /* once */¶axiom: A¶A -> F(r /* long */) : 1 // always § F(2)",
        "axiom: A¶A -> F /* the stem,¶ and no more */ § F",
        "axiom: A¶A -> F // the stem, and no more § F"
      })
  void eachLayoutGivesItsWord(String text, String word) {
    assertThat(parse(text).derive(0, 1, 1)).hasToString(word);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "A .75→ B¶A .25→ C",
        "A0.75 → B¶A0.25 → C",
        "A (3/4) → B¶A(0.25) → C",
        "A -0.75-> B¶A -(0.25)-> C",
        "A 3 → B¶A 1 → C",
        "A →.75 B¶A → 0.25 C",
        "A : age ≥ 0.5 .75→ B¶A : age > 0.5 .25→ C"
      })
  void aWeightAtTheArrowSetsTheShare(String rules) {
    String word = parse("axiom: " + "A".repeat(2000) + "¶" + rules).derive(1, 1, 1).toString();
    assertThat(word).matches("[BC]{2000}");
    assertThat(word.chars().filter(c -> c == 'B').count()).isBetween(1430L, 1570L);
  }

  /** Each of these was a grammar before the marks in it could mean anything else. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "axiom: X¶X -> F/*[+X]*/F § F/*[+X]*/F",
        "axiom: X¶X -> F /* X */ F § F/*X*/F",
        "axiom: X¶X -> /*aba*/¶a -> F¶b -> F § /*aba*/",
        "define len = 2¶axiom: X¶X -> /*F(len)*/ § /*F(2)*/",
        "axiom: X¶X -> F/*¶F -> */F § F/*",
        "axiom: A/*B¶ignore: +-/*¶A > B -> C¶B -> B*/ § C/*B*/",
        "axiom: A/B¶ignore: ->://¶A > B -> C § C/B",
        "axiom: A/B¶#ignore: ()/*¶A > B -> C § C/B",
        "n=1, axiom: F//F § F//F",
        "axiom: //A¶// < A -> B § //B",
        "axiom: X¶X -> F // Fork § F//Fork",
        "axiom: X¶X -> F // Fork : 1 § F//Fork",
        "axiom: X¶X -> leaf § leaf",
        "axiom: X¶X -> .5F § .5F",
        "axiom: X¶X -> F;F # one, two § F;F",
        "axiom: X(1)¶X(x) : x > 1 -0.5-> F § F",
        "axiom: X(1)¶X(x) : x ≥ 0.5 -> F § F",
        "axiom: 01¶0 > 1 -> F § F1",
        "axiom: X¶  X -> F¶    F -> FF § F"
      })
  void storedGrammarsKeepTheirWords(String text, String word) {
    assertThat(parse(text).derive(0, 1, 1)).hasToString(word);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "axiom: X¶X -> F¶F - FF § t:3:1: expected a rule",
        "My tree¶axiom: X¶X -> F § t:1:1: expected a rule",
        "Bush¶X -> F § t:1:1: expected a rule",
        "axiom: F🌲 § t:1:9: '🌲' cannot be a symbol",
        "axiom F¶F -> FF § t:1:1: expected a rule",
        "axiom: X¶X -> F¶   F]F § t:3:5: this ']' closes no branch",
        "axiom: X¶/* a remark¶X -> F § t:2:1: a comment that begins here is never closed",
        "axiom: X¶rules: (X -> F), (F -> F[) § t:2:25: this '[' is never closed",
        "axiom: A(1)¶A(1) -> F § t:2:3: expected a parameter's name"
      })
  void aMistakeIsNotTakenForALayout(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      value = {
        "axiom: F¶F -> F // up § t:2:6: // is two rolls",
        "axiom: F¶F -> F[+leaf] § t:2:6: no rule rewrites 'leaf'",
        "axiom: bud¶bud -> F[+leaf] § t:2:8: leaf does nothing here",
        "axiom: F¶F -> F#(2)F § t:2: # starts a comment",
        "start: A¶rules: (A → B−A), (B → A+B) § t: no symbol draws",
        "axiom: F-G § t:1:8: G does nothing here",
        "axiom: F’F § t:1:8: ' does nothing here",
        "Premise: FJ § t:1:10: J does nothing here",
        "axiom: F¶F -> F(0.5)¶F -> FF(0.5) § t:3:6: this rule is never used"
      })
  void whatMeansMoreElsewhereGetsANote(String text, String note) {
    assertThat(parse(text).notes()).singleElement().asString().startsWith(note);
  }

  @Test
  void whatIsMeantGetsNoNote() {
    assertThat(Grammars.SHIPPED).allMatch(name -> Grammars.open(name).notes().isEmpty());
    assertThat(parse("draw: F¶axiom: FGJ;ff // // F # a remark¶; -> F").notes()).isEmpty();
  }

  @Test
  void kindsOfFDrawAndAnUnknownWordDoesNotMove() {
    assertThat(parse("n=2¶Fl¶Fl → Fl+Fr¶Fr → Fl−Fr").grow(0, 1).segments()).hasSize(4);
    assertThat(parse("n=1¶bud¶bud → F leaf F").grow(0, 1).height()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"F{f+f+f+f}, 1", "F{.G.+G.+G.}, 1", "F{[G.][-G.].}, 0.5", "F{.f(2).+f[{ff}]f.}, 2"})
  void aPolygonIsALeafOfItsArea(String word, double area) {
    Skeleton tree = parse("angle: 90¶axiom: " + word).grow(0, 1);
    assertThat(tree.leaves()).singleElement().extracting(Leaf::segment).isEqualTo(0);
    TriangleMesh mesh = TreeMesh.of(tree, TreeDetail.FULL).foliage();
    float[] at = mesh.positions();
    int[] corners = mesh.indices();
    double sum = 0;
    for (int i = 0; i < corners.length; i += 3) {
      Point a = point(at, corners[i]);
      sum +=
          point(at, corners[i + 1]).minus(a).cross(point(at, corners[i + 2]).minus(a)).length() / 2;
    }
    assertThat(sum * tree.height() * tree.height()).isCloseTo(area, within(1e-5));
  }

  private static Point point(float[] positions, int vertex) {
    return new Point(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
  }

  @Test
  void aPolygonMayBeginInABranchAndEndOutsideIt() {
    assertThat(parse("axiom: F[+G{.].[-f.]f.}").grow(0, 1).leaves()).hasSize(1);
  }

  @Test
  void polygonsShowOnlyTheSolidPartOfTheirTexture() {
    Grammar grammar = parse("angle: 90¶axiom: F{f+f+f+f}{-f(9)+f+f}{+f+f(3)+f(3)+f(7)}");
    Pixels blade = TreeTextures.paint(grammar.appearance()).spray();
    float[] uvs = TreeMesh.of(grammar.grow(0, 1), TreeDetail.FULL).foliage().uvs();
    assertThat(uvs).isNotEmpty();
    for (int i = 0; i < uvs.length; i += 2) {
      assertThat(blade.get((int) (uvs[i] * blade.width()), (int) (uvs[i + 1] * blade.height()), 3))
          .isGreaterThan(0.98f);
    }
  }

  @Test
  void polygonsAreSpraysBesideOtherFoliage() {
    for (String more : new String[] {"L", "¶foliage: needles 335533"}) {
      Grammar grammar = parse("axiom: F{f+f+f}" + more);
      assertThat(grammar.appearance().foliage().spray()).isNotEqualTo(Spray.BLADE);
      assertThat(grammar.grow(0, 1).leaves())
          .isNotEmpty()
          .allMatch(leaf -> leaf.outline().isEmpty());
    }
  }

  @Test
  void bracesThatHaveRulesStaySymbols() {
    assertThat(parse("n=0¶axiom: {F+F+G}¶{ -> F").grow(0, 1))
        .isEqualTo(parse("n=0¶axiom: F+F+").grow(0, 1));
  }

  @Test
  void widthsInPixelsAreTakenAsProportions() {
    Grammar grammar = parse("n=6¶ω : A(1,10)¶A(l,w) → !(w)F(l)[+A(l∗0.8,w/2)][−A(l∗0.8,w/2)]");
    Skeleton tree = grammar.grow(0, 1);
    double trunk = tree.segments().get(0).radius();
    assertThat(trunk).isCloseTo(grammar.trunkRadius((float) tree.height()), within(1e-6));
    assertThat(tree.segments().get(1).radius()).isCloseTo(trunk / 2, within(1e-6));
    assertThat(grammar.notes()).singleElement().asString().contains("taken as proportions");
  }

  @Test
  void houdinisLabelsNeedNoColonAndAnAngleMayNameItsUnit() {
    Grammar pane = parse("Premise  A¶Rule 1  A = F[+A]A¶Generations 2¶Angle 90 degrees");
    assertThat(pane.derive(0, 1)).hasToString("F[+F[+A]A]F[+A]A");
    assertThat(pane.value(Setting.ANGLE, pane.scope(0, 1))).isEqualTo(90);
  }
}
