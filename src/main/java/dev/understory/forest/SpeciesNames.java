package dev.understory.forest;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The shipped species under the names that inventories give them: Latin, English, and codes. */
public final class SpeciesNames {
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]++");

  /**
   * One shipped species.
   *
   * @param own its names, which may be followed by an author or a variety
   * @param kin the names of its relatives, for which it can stand in
   */
  private record Entry(String shipped, Pattern own, Pattern kin) {
    Entry(String shipped, String own, String genus, String english) {
      this(
          shipped,
          Pattern.compile("(" + own + ")( .*)?|" + genus + "( spp?)?|" + english),
          Pattern.compile("(" + genus + "|" + english + ") .*|.* " + english));
    }
  }

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry(
              "scots-pine",
              "p(inus)? s[yi]lvestris|scot(s|ch|tish| s) pine|pine scots|pinsyl|pisy",
              "pinus",
              "pine"),
          new Entry(
              "norway-spruce",
              "p(icea)? (abies|excelsa)|(norway|european) spruce|spruce norway|picabi|piab",
              "picea",
              "spruce"),
          new Entry(
              "birch",
              "b(etula)? (pendula|pubescens|verrucosa)|(silver|downy|european white) birch|birch"
                  + " (silver|downy)|betpen|betpub|bepe",
              "betula",
              "birch"),
          new Entry(
              "oak",
              "q(uercus)? (robur|petraea)|(english|common|pedunculate|sessile) oak|oak"
                  + " english|querob|quepet|quro",
              "quercus",
              "oak"),
          new Entry(
              "juniper", "j(uniperus)? communis|common juniper|juncom", "juniperus", "juniper"),
          new Entry("fern", "d(ryopteris)? filix mas|male fern", "dryopteris", "fern"),
          new Entry("heather", "c(alluna)? vulgaris|common heather|ling", "calluna", "heather"),
          new Entry("blueberry", "v(accinium)? myrtillus|bilberry", "vaccinium", "blueberry"));

  private SpeciesNames() {}

  /** A name with no case or punctuation, so that {@code Scots_pine} is {@code scots-pine}. */
  static String plain(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
  }

  /** The shipped species that a name means. */
  static Optional<String> same(String name) {
    String plain = plain(name);
    return ENTRIES.stream()
        .filter(entry -> entry.own().matcher(plain).matches())
        .map(Entry::shipped)
        .findFirst();
  }

  /** The shipped species that a name means, or else the one of its genus. */
  public static Optional<String> nearest(String name) {
    String plain = plain(name);
    return same(name)
        .or(
            () ->
                ENTRIES.stream()
                    .filter(entry -> entry.kin().matcher(plain).matches())
                    .map(Entry::shipped)
                    .findFirst());
  }
}
