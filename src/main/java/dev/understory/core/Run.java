package dev.understory.core;

/**
 * A generator at work. It can be finished in one go or watched step by step, with the same result.
 *
 * @param <T> what it makes
 */
public interface Run<T> {
  /** Whether the last step has been taken. */
  boolean done();

  /** Takes one step that is worth watching. Must not be called once {@link #done}. */
  void step();

  /** How far it has come, from 0 to 1; an estimate where the end is not known. */
  double progress();

  /** What has been made so far. Later steps do not change it. */
  T snapshot();

  /** Takes all remaining steps, reporting them to {@code work} as {@code stage}. */
  default T finish(String stage, Work work) {
    while (!done()) {
      work.report(stage, progress());
      step();
    }
    return snapshot();
  }

  /** A run with nothing left to do, for results that are read and not generated. */
  static <T> Run<T> finished(T result) {
    return new Run<>() {
      @Override
      public boolean done() {
        return true;
      }

      @Override
      public void step() {
        throw new IllegalStateException("the run is done");
      }

      @Override
      public double progress() {
        return 1;
      }

      @Override
      public T snapshot() {
        return result;
      }
    };
  }
}
