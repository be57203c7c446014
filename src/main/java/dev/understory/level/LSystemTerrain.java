package dev.understory.level;

import dev.understory.core.BadInputException;
import dev.understory.core.Param;
import dev.understory.core.Rng;
import dev.understory.core.Run;
import dev.understory.core.Settings;
import dev.understory.core.Work;
import dev.understory.io.TextFile;
import dev.understory.lsystem.Grammar;
import dev.understory.lsystem.Grammars;
import dev.understory.lsystem.Point;
import dev.understory.lsystem.Skeleton;
import dev.understory.terrain.Extent;
import dev.understory.terrain.HeightField;
import dev.understory.terrain.LineRelief;
import dev.understory.terrain.TerrainGenerator;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Land whose ridges or rivers are drawn by an L-system, with the turtle of the trees. */
public final class LSystemTerrain implements TerrainGenerator {
  public static final String NAME = "l-system";

  static final Param.File GRAMMAR =
      new Param.File(
          "grammar", "A .lsys file that draws the lines; without one, a shipped one does");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String help() {
    return "Ridges or rivers that a grammar draws";
  }

  @Override
  public List<Param<?>> params() {
    List<Param<?>> params = new ArrayList<>(LineRelief.PARAMS);
    params.add(params.indexOf(Extent.WIDTH), GRAMMAR);
    return params;
  }

  @Override
  public Run<HeightField> start(Settings settings, Rng rng, Work work) {
    Grammar grammar = grammar(settings);
    long seed = rng.nextLong();
    List<Skeleton.Segment> whole = grammar.grow(seed, 1).segments();
    DoubleSummaryStatistics across = span(whole, Point::x);
    DoubleSummaryStatistics up = span(whole, Point::y);
    double size = (across.getMax() - across.getMin() + up.getMax() - up.getMin()) / 2;
    if (whole.isEmpty() || !(size > 0)) {
      throw new BadInputException(
          settings.get(GRAMMAR) + " draws no line for terrain.grammar; give it a rule with F");
    }
    Point middle =
        new Point((across.getMin() + across.getMax()) / 2, (up.getMin() + up.getMax()) / 2, 0);
    return LineRelief.start(
        settings,
        grammar.iterations(seed, 1),
        count ->
            lines(grammar.interpret(grammar.derive(seed, 1, count), seed, 1), middle, 1 / size),
        rng.fork("crags"),
        work);
  }

  private static Grammar grammar(Settings settings) {
    String shipped = "grammars/land/" + settings.text(LineRelief.LINES) + ".lsys";
    return settings.get(GRAMMAR).isEmpty()
        ? Grammar.parse(shipped, TextFile.shipped(shipped))
        : Grammars.open(settings.get(GRAMMAR));
  }

  private static DoubleSummaryStatistics span(
      List<Skeleton.Segment> segments, ToDoubleFunction<Point> axis) {
    return segments.stream()
        .flatMap(segment -> Stream.of(segment.start(), segment.end()))
        .mapToDouble(axis)
        .summaryStatistics();
  }

  /** The turtle's up is the map's north. */
  private static List<LineRelief.Line> lines(Skeleton drawing, Point middle, double scale) {
    List<LineRelief.Line> lines = new ArrayList<>();
    for (Skeleton.Segment segment : drawing.segments()) {
      LineRelief.Line parent = segment.parent() < 0 ? null : lines.get(segment.parent());
      Point from = segment.start().minus(middle);
      Point to = segment.end().minus(middle);
      lines.add(
          new LineRelief.Line(
              0.5 + scale * from.x(),
              0.5 - scale * from.y(),
              0.5 + scale * to.x(),
              0.5 - scale * to.y(),
              parent == null ? 0 : parent.along() + parent.length()));
    }
    return lines;
  }
}
