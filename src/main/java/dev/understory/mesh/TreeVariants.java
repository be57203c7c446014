package dev.understory.mesh;

import com.jme3.math.FastMath;
import dev.understory.core.Rng;
import dev.understory.forest.Tree;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Skeleton;

/** The few trees that stand in for all of a grammar's: several derivations at each of some ages. */
public final class TreeVariants {
  private static final double[] AGES = {0, 0.45, 0.8, 1};
  private static final int DERIVATIONS = 3;

  /** Forms are numbered from 0 up to this. */
  public static final int COUNT = AGES.length * DERIVATIONS;

  private TreeVariants() {}

  /** How old a tree looks, from 0 to 1. Trees of one size differ in that. */
  public static double maturity(Tree tree) {
    return Math.min(1, tree.growth() * (0.72 + 0.5 * Rng.unit(Rng.hash(1, tree.id(), 0))));
  }

  /** The form that shows a tree. */
  public static int of(Tree tree) {
    double maturity = maturity(tree);
    int age = maturity < 0.3 ? 0 : maturity < 0.62 ? 1 : maturity < 0.9 ? 2 : 3;
    return age * DERIVATIONS + Math.floorMod(Rng.hash(1, tree.id(), 0), DERIVATIONS);
  }

  /** How far a tree is turned about its trunk, in radians. */
  public static float yaw(Tree tree) {
    return FastMath.TWO_PI * (float) Rng.unit(Rng.hash(2, tree.id(), 0));
  }

  /** Derives a form. */
  public static Skeleton grow(Grammar grammar, int form) {
    return grammar.grow(form, AGES[form / DERIVATIONS]);
  }
}
