package dev.understory.io.survey;

import dev.understory.cave.network.CaveNetwork;
import dev.understory.cave.network.CrossSection;
import dev.understory.cave.network.Station;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers what a survey says of its passages' sizes: measured cross-sections, and splays. */
final class PassageSizes {
  /** Fewer splays at a station are shots at some feature, and not at the walls all round. */
  private static final int LEAST_SPLAYS = 3;

  private final Map<String, Station> named = new HashMap<>();
  private final Map<String, CrossSection> measured = new LinkedHashMap<>();
  private final Map<Station, List<Station>> splays = new HashMap<>();

  void name(String name, Station station) {
    named.put(name, station);
  }

  /** Distances to the walls in centimetres, each negative if it was left out. */
  void measure(String name, int left, int right, int up, int down) {
    if (Math.max(left, right) >= 0 && Math.max(up, down) >= 0) {
      float width = left < 0 || right < 0 ? 2f * Math.max(left, right) : (float) left + right;
      float below = Math.max(0, down) / 100f;
      measured.putIfAbsent(
          name, new CrossSection(width / 100, Math.max(0, up) / 100f + below, below, 0));
    }
  }

  /** Either end may be the station. */
  void splay(Station one, Station other) {
    splays.computeIfAbsent(one, key -> new ArrayList<>()).add(other);
    splays.computeIfAbsent(other, key -> new ArrayList<>()).add(one);
  }

  /** A measured section goes before splays. */
  Map<Station, CrossSection> of(CaveNetwork network) {
    Map<Station, CrossSection> sections = new HashMap<>();
    for (Station station : network.stations()) {
      List<Station> ends = splays.getOrDefault(station, List.of());
      if (ends.size() >= LEAST_SPLAYS) {
        sections.put(station, within(station, ends));
      }
    }
    measured.forEach(
        (name, section) -> {
          Station station = named.get(name);
          if (station != null) {
            sections.put(station, section);
          }
        });
    return sections;
  }

  /** As high as the splays reach, and as wide as the middle one of those that run level. */
  private static CrossSection within(Station station, List<Station> ends) {
    double up = 0;
    double down = 0;
    List<Double> reaches = new ArrayList<>();
    for (Station end : ends) {
      double rise = ((double) end.up() - station.up()) / 100;
      double reach = station.distanceTo(new Station(end.east(), end.north(), station.up()));
      up = Math.max(up, rise);
      down = Math.max(down, -rise);
      if (reach > Math.abs(rise)) {
        reaches.add(reach);
      }
    }
    Collections.sort(reaches);
    double width = reaches.isEmpty() ? 0 : 2 * reaches.get(reaches.size() / 2);
    return new CrossSection((float) width, (float) (up + down), (float) down, 0);
  }
}
