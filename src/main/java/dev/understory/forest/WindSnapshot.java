package dev.understory.forest;

import dev.understory.terrain.Area;

/** The wind over an area at one moment: a square grid of zones, each with one velocity. */
public final class WindSnapshot {
  private final Area area;
  private final int zones;
  private final double columnsPerMetre;
  private final double rowsPerMetre;
  private final float[] east;
  private final float[] south;

  WindSnapshot(Area area, int zones, float[] east, float[] south) {
    this.area = area;
    this.zones = zones;
    columnsPerMetre = (double) zones / area.width();
    rowsPerMetre = (double) zones / area.depth();
    this.east = east;
    this.south = south;
  }

  public Area area() {
    return area;
  }

  /** Zones along each side. */
  public int zones() {
    return zones;
  }

  /** The eastward (+X) part of a zone's wind, in units of strength: by default 15 to 42. */
  public float east(int column, int row) {
    return east[row * zones + column];
  }

  /** The southward (+Z) part of a zone's wind. */
  public float south(int column, int row) {
    return south[row * zones + column];
  }

  /** The column of the zone that holds {@code x}, or of the nearest one. */
  public int column(double x) {
    return Math.max(0, Math.min(zones - 1, (int) ((x - area.west()) * columnsPerMetre)));
  }

  /** The row of the zone that holds {@code z}, or of the nearest one. */
  public int row(double z) {
    return Math.max(0, Math.min(zones - 1, (int) ((z - area.north()) * rowsPerMetre)));
  }
}
