package dev.understory.core;

/**
 * Something that a user gave cannot be used. The message is written for that user, and names the
 * place, the cause and the remedy.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same complaint, led by the place that it is about, such as {@code hills.toml:4}. */
  public BadInputException at(Object place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }
}
