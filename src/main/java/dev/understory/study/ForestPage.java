package dev.understory.study;

import dev.understory.core.Words;
import dev.understory.core.Work;
import dev.understory.forest.DensityZones.Density;
import dev.understory.forest.Stand;
import dev.understory.level.MapColours;
import dev.understory.study.ForestStudy.Census;
import dev.understory.study.ForestStudy.Row;
import dev.understory.study.ForestStudy.Setup;
import dev.understory.terrain.Area;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The sample maps, charts and tables of the forest study. */
final class ForestPage {
  private final List<Row> rows;
  private final ForestGround ground;
  private final Optional<ZonePattern> reference;
  private final HtmlPage page;

  ForestPage(List<Row> rows, ForestGround ground, Optional<ZonePattern> reference, Trials trials) {
    this.rows = rows;
    this.ground = ground;
    this.reference = reference;
    page =
        new HtmlPage(
            "A forest sown by the wind",
            "The forest thesis let wind-blown seeds spread a pine forest from one tree for 600"
                + " simulated seconds, and classed 12 × 12 zones as open (green), dense (red) or"
                + " between (yellow). It judged them by eye; here they are classed by canopy cover."
                + " Rows are named by the most seeds in flight and a tree's lifetime in seconds. "
                + (ground.isFlat() ? "" : "The ground is cut from " + ground.name() + ". ")
                + trials.describe());
  }

  HtmlPage page() {
    return page;
  }

  void showZones() {
    page.heading("Zones at 600 s")
        .paragraph(
            BoxPlot.KEY
                + " Two diamonds are a published range. The thesis's real reference forest had 20"
                + " green, 56 yellow and 68 red zones.")
        .charts(Arrays.stream(Density.values()).map(this::chart).toList());
    page.heading("The spread of " + rows.get(0).setup().label())
        .charts(
            Arrays.stream(Density.values()).map(density -> course(rows.get(0), density)).toList());
  }

  private String chart(Density density) {
    List<List<Double>> published =
        switch (density) {
          case GREEN -> List.of(List.of(11.0, 24.0));
          case YELLOW -> List.of(List.of(65.0, 74.0));
          case RED -> List.of(List.of(50.0, 60.0), List.of(4.0), List.of(98.0));
        };
    BoxPlot plot = plot(density);
    for (int i = 0; i < rows.size(); i++) {
      plot.add(
          rows.get(i).setup().label(),
          rows.get(i).atEnd(density),
          i < published.size() ? published.get(i) : List.of());
    }
    return plot.svg();
  }

  private static String course(Row row, Density density) {
    BoxPlot plot = plot(density);
    for (int i = 0; i < row.censuses(); i++) {
      plot.add(
          row.at(i).get(0).seconds() + " s",
          SummaryStatistics.of(row.at(i), ForestStudy.zones(density)),
          List.of());
    }
    return plot.svg();
  }

  private static BoxPlot plot(Density density) {
    return new BoxPlot(
        "Zones, " + MapColours.meaning(density), ChartAxis.linear(0, ForestStudy.ALL_ZONES));
  }

  void showSamples(long seed, Work work) {
    List<HtmlPage.Picture> pictures = new ArrayList<>();
    for (Setup setup : ForestStudy.SETUPS) {
      Stand stand =
          ForestStudy.start(setup, ground, seed, work).finish("Drawing the samples", work);
      pictures.add(
          new HtmlPage.Picture(
              MapThumbnails.zones(ZonePattern.of(stand), stand),
              setup.label(),
              Words.format("%,d trees at 600 s", stand.trees().size())));
    }
    Stand none = new Stand(new Area(0, 0, 1, 1), List.of());
    reference.ifPresent(
        grid ->
            pictures.add(
                new HtmlPage.Picture(
                    MapThumbnails.zones(grid, none), "reference", "The grid given")));
    Stream<HtmlPage.Swatch> zones =
        Arrays.stream(Density.values())
            .map(
                density ->
                    new HtmlPage.Swatch(MapColours.of(density), MapColours.meaning(density)));
    page.heading("Sample maps")
        .pictures(
            Stream.concat(zones, Stream.of(new HtmlPage.Swatch(MapThumbnails.CROWN, "tree")))
                .toList(),
            pictures);
  }

  void showPatterns(Map<String, ToDoubleFunction<ZonePattern>> patterns) {
    List<List<String>> table = new ArrayList<>();
    for (Row row : rows) {
      table.add(
          line(
              row.setup().label(),
              row.at(row.censuses() - 1).stream().map(Census::zones).toList(),
              patterns));
    }
    reference.ifPresent(grid -> table.add(line("reference", List.of(grid), patterns)));
    page.heading("Patterns at 600 s")
        .paragraph(
            "Mean numbers of zones. A lone red zone shares no side with another red one. "
                + (reference.isPresent()
                    ? "A matching zone has the class of the reference grid's zone in its place."
                    : "Give --reference FILE to count the zones that match a grid of your own."))
        .table(
            Stream.concat(
                    Stream.of("Row"),
                    patterns.keySet().stream().map(name -> name.replace('_', ' ')))
                .toList(),
            table);
  }

  private static List<String> line(
      String label, List<ZonePattern> grids, Map<String, ToDoubleFunction<ZonePattern>> patterns) {
    return Stream.concat(
            Stream.of(label),
            patterns.values().stream()
                .map(measure -> Words.format("%.1f", SummaryStatistics.of(grids, measure).mean())))
        .toList();
  }
}
