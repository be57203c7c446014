package dev.understory.app.compare.model;

import dev.understory.core.BadInputException;
import dev.understory.core.Rng;
import dev.understory.core.Words;
import dev.understory.study.Candidate;
import dev.understory.study.Ranking;
import dev.understory.study.Vote;
import dev.understory.study.VoteFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Rounds of two candidates with a new seed, in which every pair comes up as often as any other. */
public final class BlindTest {
  private static final int SEEDS = 1_000_000;

  /** What is asked of each pair. */
  public enum Question {
    NATURAL,
    FUN;

    public String text() {
      return "Which is more " + Words.spell(this) + "?";
    }
  }

  /** How a pair is seen. Votes of the two are ranked apart. */
  public enum View {
    FROM_ABOVE,
    ON_FOOT
  }

  /** The left and the right candidate. */
  public record Round(List<Candidate> sides, List<String> names) {}

  private final Map<String, Candidate> candidates;
  private final VoteFile file;
  private final Rng rng;
  private final List<List<String>> deck = new ArrayList<>();
  private List<Vote> votes;
  private Question question = Question.NATURAL;
  private Round round;

  /**
   * A test of candidates by their names, which counts the votes that the file has already.
   *
   * @throws BadInputException if there are fewer than two, or the file cannot be read
   */
  public BlindTest(Map<String, Candidate> candidates, VoteFile file, Rng rng) {
    if (candidates.size() < 2) {
      throw new BadInputException(
          "The panes differ only in their seeds. Give one another generator, or other parameters.");
    }
    this.candidates = candidates;
    this.file = file;
    this.rng = rng;
    votes = file.read();
    round = deal(candidates, deck, rng);
  }

  private static Round deal(Map<String, Candidate> candidates, List<List<String>> deck, Rng rng) {
    List<String> names = List.copyOf(candidates.keySet());
    if (deck.isEmpty()) {
      for (int one = 0; one < names.size(); one++) {
        for (String other : names.subList(0, one)) {
          deck.add(
              rng.chance(0.5) ? List.of(names.get(one), other) : List.of(other, names.get(one)));
        }
      }
    }
    List<String> pair = deck.remove(rng.nextInt(deck.size()));
    long seed = rng.nextInt(SEEDS);
    return new Round(
        pair.stream()
            .map(name -> Objects.requireNonNull(candidates.get(name)).withSeed(seed))
            .toList(),
        pair);
  }

  public Round round() {
    return round;
  }

  public Question question() {
    return question;
  }

  public void ask(Question next) {
    question = next;
  }

  /** Goes on to the next round with no vote. */
  public void skip() {
    round = deal(candidates, deck, rng);
  }

  /** Writes a vote for the left side, 0, or the right, 1, and goes on to the next round. */
  public void vote(int side, View view) {
    List<String> names = round.names();
    long seed = round.sides().get(0).level().seed();
    votes =
        file.add(
            new Vote(
                Words.spell(question),
                Words.spell(view),
                seed,
                names.get(0),
                names.get(1),
                names.get(side)));
    skip();
  }

  /** The ranking by all votes on the present question that were cast in a view. */
  public Ranking ranking(View view) {
    return Ranking.of(
        List.copyOf(candidates.keySet()),
        votes.stream()
            .filter(
                vote ->
                    vote.question().equalsIgnoreCase(Words.spell(question))
                        && vote.view().equalsIgnoreCase(Words.spell(view)))
            .toList());
  }

  public Path file() {
    return file.file();
  }
}
