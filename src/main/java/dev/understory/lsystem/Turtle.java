package dev.understory.lsystem;

import dev.understory.core.BadInputException;
import dev.understory.core.Words;
import dev.understory.lsystem.Skeleton.Leaf;
import dev.understory.lsystem.Skeleton.Segment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Walks a word in three dimensions. It starts at the origin, heading up, with -X to its left. */
final class Turtle {
  /** Keeps a skeleton and its mesh within a small heap. */
  private static final int MAX_PARTS = 200_000;

  private static final int MAX_CORNERS = 500_000;
  private static final double MAX_PROPORTION = 10_000;
  private static final double LEAST_HEIGHT = 1e-9;
  private static final double NARROWING = 0.7;

  private record State(
      Point position, Point heading, Point left, double radius, double tropism, int segment) {}

  private final Grammar grammar;
  private final EvaluationScope scope;
  private final double angle;
  private final double roll;
  private final double length;
  private final double leafSize;
  private final double angleScale;
  private final double leafScale;
  private final double sag;
  private final Point pull;
  private final PipeModel pipes;
  private final Polygons polygons;
  private final Deque<State> stack = new ArrayDeque<>();
  private final List<Segment> segments = new ArrayList<>();
  private final List<Leaf> leaves = new ArrayList<>();

  private Point position = Point.ORIGIN;
  private Point heading = Point.UP;
  private Point left = new Point(-1, 0, 0);
  private double radius;
  private double tropism;
  private int segment = -1;

  /** The leaves that are polygons, which are limited by their corners. */
  private int outlined;

  Turtle(Grammar grammar, EvaluationScope scope) {
    this.grammar = grammar;
    this.scope = scope;
    angle = grammar.value(Setting.ANGLE, scope);
    roll = grammar.value(Setting.ROLL, scope);
    length = grammar.value(Setting.LENGTH, scope);
    leafSize = grammar.value(Setting.LEAF_SIZE, scope) * length;
    tropism = grammar.value(Setting.TROPISM, scope);
    angleScale = grammar.value(Setting.ANGLE_SCALE, scope);
    leafScale = grammar.value(Setting.LEAF_SCALE, scope);
    sag = grammar.value(Setting.SAG, scope);
    pipes =
        new PipeModel(
            grammar.thickness(),
            grammar.value(Setting.PIPE, scope),
            grammar.value(Setting.TAPER, scope));
    polygons =
        new Polygons(leafScale, grammar.appearance().foliage().spray() == Appearance.Spray.BLADE);
    double[] towards = grammar.tropism.stream().mapToDouble(part -> part.value(scope)).toArray();
    pull = new Point(towards[0], towards[1], towards[2]).unit();
  }

  Skeleton read(Word word) {
    int offset = 0;
    int cutDepth = 0;
    for (int i = 0; i < word.length(); i++) {
      char module = word.modules[i];
      char symbol = Word.symbol(module);
      if (cutDepth > 0) {
        cutDepth += symbol == '[' ? 1 : symbol == ']' ? -1 : 0;
      } else if (symbol == '%') {
        cutDepth = 1;
      }
      if (cutDepth == 0) {
        scope.moveTo(-3, i);
        obey(symbol, Word.arity(module) > 0 ? word.numbers[offset] : Double.NaN);
      }
      offset += Word.arity(module);
    }
    Skeleton skeleton =
        pipes.thicken(
            segments,
            leaves,
            new Skeleton.Finish(
                grammar.value(Setting.BARK_LINE, scope),
                grammar.value(Setting.LEAF_WIDTH, scope),
                Math.toRadians(grammar.value(Setting.LEAF_CURL, scope))));
    checkProportions(skeleton);
    return skeleton;
  }

  /** Whether the widths of the word that was read were taken as proportions. */
  boolean scaledWidths() {
    return PipeModel.widthsAreRelative(segments, leaves);
  }

  /** A mesh is scaled to its tree's height, and must still fit its floats. */
  private void checkProportions(Skeleton skeleton) {
    double bound = MAX_PROPORTION * skeleton.height();
    if (skeleton.height() < LEAST_HEIGHT
        || segments.stream().anyMatch(part -> part.radius() + part.length() > bound)
        || leaves.stream().anyMatch(leaf -> leaf.size() > bound)) {
      throw new BadInputException(
              "the tree has next to no height, or a part of it is thousands of times as large;"
                  + " check the numbers of F, L and !")
          .at(grammar.source);
    }
  }

  /** Carries out one symbol; {@code given} is its first number, or NaN if it has none. */
  private void obey(char symbol, double given) {
    if (grammar.drawn.get(symbol)) {
      draw(step(given));
      if (symbol != 'G') {
        corner();
      }
      return;
    }
    switch (symbol) {
      case 'f' -> {
        position = position.plus(heading, step(given));
        segment = -1;
        corner();
      }
      case 'G' -> position = polygons.isOpen() ? position.plus(heading, step(given)) : position;
      case '{' -> {
        if (grammar.hasPolygons) {
          polygons.open(position, segment);
          checkCorners();
        }
      }
      case '.' -> {
        polygons.mark(position);
        checkCorners();
      }
      case '}' -> {
        Leaf leaf = polygons.close();
        if (leaf != null) {
          leaves.add(leaf);
          outlined++;
        }
      }
      case 'L' -> {
        checkRoom();
        leaves.add(
            new Leaf(segment, position, heading, left, leafScale * Math.abs(or(given, leafSize))));
      }
      case '+' -> turn(heading.cross(left), tilt(given));
      case '-' -> turn(heading.cross(left), -tilt(given));
      case '&' -> turn(left, tilt(given));
      case '^' -> turn(left, -tilt(given));
      case '/' -> turn(heading, spin(given));
      case '\\', '*' -> turn(heading, -spin(given));
      case '|' -> turn(heading.cross(left), Math.PI);
      case '$' -> {
        Point level = Point.UP.cross(heading);
        left = level.length() < 1e-9 ? left : level.unit();
      }
      case '!' -> radius = or(given / 2, radius * NARROWING);
      case '@' -> tropism = or(given, 0);
      case '[' -> stack.push(new State(position, heading, left, radius, tropism, segment));
      case ']' -> restore(stack.pop());
      default -> {}
    }
  }

  private void draw(double distance) {
    checkRoom();
    if (distance == 0) {
      return;
    }
    Point end = position.plus(heading, distance);
    segments.add(new Segment(segment, position, end, radius));
    segment = segments.size() - 1;
    position = end;
    Point torque = heading.cross(pull);
    if (tropism + sag != 0 && torque.length() > 1e-9) {
      turn(torque.unit(), (tropism + sag) * torque.length());
    }
  }

  private void corner() {
    polygons.pass(position);
    checkCorners();
  }

  private void checkCorners() {
    if (polygons.corners() > MAX_CORNERS) {
      throw past(MAX_CORNERS, "corners of polygons");
    }
  }

  private void turn(Point axis, double radians) {
    heading = heading.turned(axis, radians).unit();
    Point turned = left.turned(axis, radians);
    left = turned.plus(heading, -turned.dot(heading)).unit();
  }

  private void restore(State state) {
    position = state.position();
    heading = state.heading();
    left = state.left();
    radius = state.radius();
    tropism = state.tropism();
    segment = state.segment();
  }

  private double step(double given) {
    return or(given, length) * (1 + jitter(Setting.LENGTH_JITTER));
  }

  private double tilt(double given) {
    return Math.toRadians(angleScale * or(given, angle) + jitter(Setting.ANGLE_JITTER));
  }

  private double spin(double given) {
    return Math.toRadians(or(given, roll) + jitter(Setting.ROLL_JITTER));
  }

  private double jitter(Setting setting) {
    if (scope.exhausted()) {
      throw past(EvaluationScope.MAX_EFFORT, "terms of jitter worked out");
    }
    return grammar.setting(setting).value(scope);
  }

  private void checkRoom() {
    if (segments.size() + leaves.size() - outlined >= MAX_PARTS) {
      throw past(MAX_PARTS, "segments and leaves");
    }
  }

  private BadInputException past(long limit, String what) {
    return new BadInputException(
            Words.format("the tree is past the limit of %,d %s; use fewer iterations", limit, what))
        .at(grammar.source);
  }

  private static double or(double given, double fallback) {
    return Double.isNaN(given) ? fallback : given;
  }
}
