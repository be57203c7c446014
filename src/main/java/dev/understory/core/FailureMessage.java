package dev.understory.core;

import java.io.UncheckedIOException;

/** Puts a failure into one message for the user, on the command line and in the game alike. */
public final class FailureMessage {
  private FailureMessage() {}

  /** What went wrong and, where that is known, what to do. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return Words.format(
          "out of memory with a heap of %d MB; make the level smaller, or give Java more, as in"
              + " JAVA_TOOL_OPTIONS=-Xmx4g",
          Runtime.getRuntime().maxMemory() >> 20);
    }
    if (failure instanceof BadInputException
        || failure instanceof UncheckedIOException
        || failure instanceof RunFailedException) {
      return String.valueOf(failure.getMessage());
    }
    return "an unexpected fault: " + failure + "; --debug shows where";
  }
}
