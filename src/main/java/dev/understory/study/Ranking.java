package dev.understory.study;

import dev.understory.core.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Candidates in the order of their votes, by the model of Bradley and Terry (1952): each has a
 * strength, and the odds in a pair are the ratio of the two. The strengths are drawn from their
 * posterior, so with few votes the intervals are as wide as the prior.
 *
 * @param standings the best first
 * @param votes how many were between two of these candidates
 */
public record Ranking(List<Standing> standings, int votes) {
  /** The prior's standard deviation of a strength's logarithm. */
  private static final double PRIOR = 1.5;

  private static final int WARM_UP = 500;
  private static final int DRAWS = 8000;
  private static final double TAIL = 0.025;

  /**
   * One candidate's place.
   *
   * @param chance that it is picked over one of the others: the median, with a 95 % interval from
   *     {@code low} to {@code high}
   * @param ahead whether it is the stronger of itself and the next in 97.5 % of the draws
   */
  public record Standing(
      String name, int wins, int pairs, double low, double chance, double high, boolean ahead) {}

  /** Ranks two or more candidates by those of some votes that are between two of them. */
  public static Ranking of(List<String> names, List<Vote> votes) {
    int count = names.size();
    int[][] wins = new int[count][count];
    int counted = 0;
    for (Vote vote : votes) {
      int winner = names.indexOf(vote.chosen());
      int loser = names.indexOf(vote.rejected());
      if (winner >= 0 && loser >= 0 && winner != loser) {
        wins[winner][loser]++;
        counted++;
      }
    }
    double[][] chances = drawChances(wins, counted);
    double[][] sorted =
        Arrays.stream(chances)
            .map(all -> Arrays.stream(all).sorted().toArray())
            .toArray(double[][]::new);
    List<Integer> order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -sorted[i][DRAWS / 2]))
            .toList();
    List<Standing> standings = new ArrayList<>();
    for (int place = 0; place < count; place++) {
      int one = order.get(place);
      int next = order.get(Math.min(count - 1, place + 1));
      int won = Arrays.stream(wins[one]).sum();
      long ahead =
          IntStream.range(0, DRAWS)
              .filter(draw -> chances[one][draw] > chances[next][draw])
              .count();
      standings.add(
          new Standing(
              names.get(one),
              won,
              won + Arrays.stream(wins).mapToInt(row -> row[one]).sum(),
              sorted[one][(int) (TAIL * DRAWS)],
              sorted[one][DRAWS / 2],
              sorted[one][(int) ((1 - TAIL) * DRAWS)],
              ahead >= (1 - TAIL) * DRAWS));
    }
    return new Ranking(List.copyOf(standings), counted);
  }

  /** How many of the steps from one place to the next the votes make sure of. */
  public int sureSteps() {
    return (int) standings.stream().filter(Standing::ahead).count();
  }

  /** A Metropolis walk, one strength at a time. It is seeded, so votes give one ranking. */
  private static double[][] drawChances(int[][] wins, int votes) {
    int count = wins.length;
    Rng rng = new Rng(1);
    double[] strengths = new double[count];
    double[][] chances = new double[count][DRAWS];
    for (int draw = -WARM_UP; draw < DRAWS; draw++) {
      for (int one = 0; one < count; one++) {
        // Long strides suit a candidate with few votes, and short ones a candidate with many.
        double stride =
            rng.chance(0.5) ? 2 * PRIOR : 2 * PRIOR / Math.sqrt(1 + 0.5 * votes / count);
        double proposed = strengths[one] + rng.between(-stride, stride);
        double gain =
            logDensity(one, proposed, strengths, wins)
                - logDensity(one, strengths[one], strengths, wins);
        if (rng.chance(StrictMath.exp(Math.min(0, gain)))) {
          strengths[one] = proposed;
        }
      }
      for (int one = 0; draw >= 0 && one < count; one++) {
        for (int other = 0; other < count; other++) {
          chances[one][draw] +=
              other == one ? 0 : chance(strengths[one] - strengths[other]) / (count - 1);
        }
      }
    }
    return chances;
  }

  private static double logDensity(int one, double strength, double[] strengths, int[][] wins) {
    double sum = -strength * strength / (2 * PRIOR * PRIOR);
    for (int other = 0; other < wins.length; other++) {
      double lead = strength - strengths[other];
      // The logarithm of the chance to lose is that of the chance to win, less the lead.
      sum +=
          (wins[one][other] + wins[other][one]) * StrictMath.log(chance(lead))
              - wins[other][one] * lead;
    }
    return sum;
  }

  private static double chance(double lead) {
    return 1 / (1 + StrictMath.exp(-lead));
  }
}
