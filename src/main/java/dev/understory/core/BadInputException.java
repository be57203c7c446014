package dev.understory.core;

/**
 * Something that a user gave cannot be used. The message is written for that user, and names the
 * place, the cause and the remedy.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int KEPT_AT_EACH_END = 400;

  public BadInputException(String message) {
    super(oneLine(message));
  }

  public BadInputException(String message, Throwable cause) {
    super(oneLine(message), cause);
  }

  /** The same complaint, led by the place that it is about, such as {@code hills.toml:4}. */
  public BadInputException at(Object place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }

  /** A message quotes its input, which may be of any length and hold any character. */
  private static String oneLine(String message) {
    String cut =
        message.length() <= 2 * KEPT_AT_EACH_END + 5
            ? message
            : message.substring(0, KEPT_AT_EACH_END)
                + " ... "
                + message.substring(message.length() - KEPT_AT_EACH_END);
    return cut.replaceAll("[\\t\\v]", " ").replaceAll("\\p{Cc}", "?");
  }
}
