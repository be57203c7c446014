package dev.understory.lsystem;

import dev.understory.core.BadInputException;
import java.util.List;
import java.util.regex.Pattern;

/** The formats of other programs, whose files look like ours but would grow something else. */
enum ForeignFormat {
  FRACTINT(
      "(?i) *+(angle ++\\d++|axiom ++[^ :=][^:=]*+)",
      "[^{=>→]++\\{ *+(;.*)?",
      "a Fractint file, whose angles divide the circle and whose letters have no case; copy the"
          + " axiom and the rules of one plant in capitals, and for 'Angle 16' write 'angle:"
          + " 360/16'"),
  L_PY(
      "(?i) *+(derivation length *+:[^=>→]*+|endlsystem|production *+:|lsystem *+: *+\\d++) *+",
      ".*",
      "an L-Py or cpfg file, which is a program; copy the axiom and the rules, and for 'derivation"
          + " length' write 'iterations'");

  private final Pattern sign;
  private final Pattern secondSign;
  private final String description;

  ForeignFormat(String sign, String secondSign, String description) {
    this.sign = Pattern.compile(sign);
    this.secondSign = Pattern.compile(secondSign);
    this.description = description;
  }

  /** Refuses lines that have both signs of such a format. */
  static void refuse(String source, List<String> lines) {
    for (ForeignFormat format : values()) {
      if (lines.stream().noneMatch(format.secondSign.asMatchPredicate())) {
        continue;
      }
      for (int i = 0; i < lines.size(); i++) {
        if (format.sign.matcher(lines.get(i).stripTrailing()).matches()) {
          throw new BadInputException("this looks like " + format.description)
              .at(source + ":" + (i + 1) + ":1");
        }
      }
    }
  }
}
