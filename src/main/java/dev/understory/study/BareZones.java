package dev.understory.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.core.Words;
import dev.understory.forest.DensityZones;
import dev.understory.io.Json;
import dev.understory.level.MapColours;
import dev.understory.terrain.HeightField;
import java.util.Arrays;
import java.util.List;

/** In how many of a row's runs each zone ends open, which shows what the ground keeps bare. */
final class BareZones {
  /** A zone stays bare if it is open in this share of the runs. */
  private static final double NEARLY_ALL = 0.9;

  private static final int SIDE = DensityZones.SIDE;

  private final ForestStudy.Row row;
  private final double[] shares = new double[ForestStudy.ALL_ZONES];

  BareZones(ForestStudy.Row row) {
    this.row = row;
    List<ForestStudy.Census> ends = row.at(row.censuses() - 1);
    Arrays.setAll(
        shares,
        zone ->
            (double)
                    ends.stream()
                        .filter(end -> end.zones().zones().get(zone) == DensityZones.Density.GREEN)
                        .count()
                / ends.size());
  }

  /** How many zones stay bare. */
  long count() {
    return Arrays.stream(shares).filter(share -> share >= NEARLY_ALL).count();
  }

  void writeTo(ObjectNode json) {
    json.put("bare_zones", count());
    ArrayNode rows = json.putArray("bare_share");
    for (int north = 0; north < SIDE; north++) {
      ArrayNode line = rows.addArray();
      Arrays.stream(shares, north * SIDE, (north + 1) * SIDE)
          .forEach(share -> line.add(Json.rounded(share, 3)));
    }
  }

  /** Adds a map of each row to a page. */
  static void show(List<ForestStudy.Row> rows, ForestGround ground, HtmlPage page) {
    page.heading("Zones that stay bare")
        .paragraph(
            "Each zone is coloured by the share of the runs in which it is open at the end. It"
                + " stays bare if that is nine runs in ten.")
        .pictures(
            List.of(
                new HtmlPage.Swatch(MapColours.CUT_OFF, "open in every run"),
                new HtmlPage.Swatch(MapColours.REACHED, "open in none")),
            rows.stream().map(row -> new BareZones(row).picture(ground.field())).toList());
  }

  private HtmlPage.Picture picture(HeightField field) {
    int points = field.width();
    return new HtmlPage.Picture(
        MapThumbnails.relief(
            field,
            (x, y) ->
                MapColours.mix(
                    MapColours.REACHED,
                    MapColours.CUT_OFF,
                    shares[SIDE * y / points * SIDE + SIDE * x / points])),
        row.setup().label(),
        Words.format("%d of %d zones stay bare", count(), shares.length));
  }
}
