package dev.understory.study;

/**
 * One choice in a blind test.
 *
 * @param question what was asked, such as {@code natural}
 * @param view how the two were seen, such as {@code on-foot}
 * @param chosen the name of the one that was picked, which is {@code left} or {@code right}
 */
public record Vote(
    String question, String view, long seed, String left, String right, String chosen) {
  String rejected() {
    return chosen.equals(left) ? right : left;
  }
}
