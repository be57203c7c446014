package dev.understory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.core.Rng;
import dev.understory.io.Output;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Damages a valid file in seeded ways, and holds its reader to a result or a clear refusal. */
public final class Mutants {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final List<String> NUMBERS =
      List.of(
          ("0 -1 1 2 0.5 -0 1e-320 1e-30 1e30 1e38 1e308 1e999 1e-999999999 1e9999999999 4096 8193"
                  + " 65536 2147483647 2147483648 -2147483648 9223372036854775808 nan inf 0x10 1,5"
                  + " 1_000 . - ٣")
              .split(" "));
  private static final List<String> TOKENS =
      List.of(
          ("\n"
               + "|\r"
               + "|\t| |\0|\u001b[2J|\"|'|\"\"\"|\\|\\u0000|\\uD800|#|=|,|;|:|.|..|/|[|]|[[|]]|{|}|(|)"
               + "|<|>|->|*|%|!|$|@|_|-|^|é|😀|\ufeff|\u2028|true|auto|1979-05-27|25:61:61|[]|{}")
              .split("\\|"));
  private static final int[] INTS = {
    0,
    1,
    -1,
    2,
    3,
    8,
    32,
    64,
    255,
    256,
    4096,
    8193,
    0x7FFF,
    0xFFFF,
    1 << 20,
    1 << 24,
    1 << 28,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    0x7FF80000
  };

  private final Rng rng;
  private final boolean text;

  private Mutants(Rng rng, boolean text) {
    this.rng = rng;
    this.text = text;
  }

  /**
   * Writes so many damaged copies over a valid file, and reads each. Those that end badly are kept
   * in {@code target/mutants}.
   *
   * @param reader returns the bytes that the size of its result excuses
   */
  public static void tryOn(Path file, int count, Guard guard, ToLongFunction<Path> reader)
      throws IOException {
    byte[] valid = Files.readAllBytes(file);
    reader.applyAsLong(file);
    String name = file.getFileName().toString();
    boolean text = name.matches(".*\\.(toml|lsys|csv|asc|txt|hdr|tfw|xml|prj|map)");
    for (int i = 0; i < count * Guard.TIMES; i++) {
      byte[] damaged = new Mutants(new Rng(Guard.SEED).fork(name).fork(i), text).damage(valid);
      Files.write(file, damaged);
      Path kept = Path.of("target", "mutants", i + "-" + name);
      if (!guard.attempt(kept.toString(), () -> reader.applyAsLong(file))) {
        Output.write(kept, out -> out.write(damaged));
      }
    }
    guard.assertNoFault();
    assertThat(guard.results()).as("mutants that were read").isPositive();
    assertThat(guard.refusals()).as("mutants that were refused").isPositive();
  }

  /** Each byte is held as one character, so that text and binary files share their edits. */
  private byte[] damage(byte[] valid) {
    StringBuilder bytes = new StringBuilder(new String(valid, StandardCharsets.ISO_8859_1));
    do {
      if (text && rng.chance(0.85)) {
        editText(bytes);
      } else {
        editBytes(bytes);
      }
    } while (!bytes.isEmpty() && rng.chance(0.5));
    return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private void editText(StringBuilder bytes) {
    int at = rng.nextInt(bytes.length());
    int end = Math.min(bytes.length(), at + 1 + rng.nextInt(12));
    switch (rng.nextInt(7)) {
      case 0, 1 -> {
        Matcher number = NUMBER.matcher(bytes);
        if (number.find(at)) {
          bytes.replace(number.start(), number.end(), pick(NUMBERS));
        }
      }
      case 2 -> bytes.insert(at, pick(TOKENS));
      case 3 -> bytes.replace(at, end, rng.chance(0.5) ? "" : pick(TOKENS));
      case 4 -> bytes.insert(at, bytes.substring(at, end).repeat(1 << rng.nextInt(11)));
      case 5 -> bytes.insert(rng.nextInt(bytes.length()), bytes.substring(at, end));
      default -> {
        int start = bytes.lastIndexOf("\n", at - 1) + 1;
        String line = bytes.substring(start, Math.max(at, bytes.indexOf("\n", at)) + 1);
        bytes.delete(start, start + (rng.chance(0.5) ? line.length() : 0));
        bytes.insert(bytes.lastIndexOf("\n", rng.nextInt(bytes.length() + 1)) + 1, line);
      }
    }
  }

  private void editBytes(StringBuilder bytes) {
    // Headers and directories lie at either end.
    int reach = rng.nextInt(Math.min(bytes.length(), 32 << 2 * rng.nextInt(5)));
    int at = rng.chance(0.6) ? reach : bytes.length() - 1 - reach;
    switch (rng.nextInt(10)) {
      case 0 -> bytes.setLength(at);
      case 1 -> bytes.delete(at, at + 1 + rng.nextInt(8));
      case 2 -> bytes.insert(at, bytes.substring(rng.nextInt(at + 1), at));
      case 3, 4 -> bytes.setCharAt(at, (char) (bytes.charAt(at) ^ 1 << rng.nextInt(8)));
      default -> {
        int value = INTS[rng.nextInt(INTS.length)];
        int size = 1 << rng.nextInt(3);
        boolean big = rng.chance(0.5);
        for (int i = 0; i < size && at + i < bytes.length(); i++) {
          bytes.setCharAt(at + i, (char) (value >> 8 * (big ? size - 1 - i : i) & 0xFF));
        }
      }
    }
  }

  private String pick(List<String> texts) {
    byte[] utf8 = texts.get(rng.nextInt(texts.size())).getBytes(StandardCharsets.UTF_8);
    return new String(utf8, StandardCharsets.ISO_8859_1);
  }
}
