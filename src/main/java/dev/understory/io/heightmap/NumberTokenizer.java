package dev.understory.io.heightmap;

import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.raster.RasterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Set;

/**
 * Words that are parted by blanks, semicolons or quotes, read as numbers with a decimal point or a
 * decimal comma. A text that uses both is refused: its commas might part thousands, or values.
 */
final class NumberTokenizer {
  private static final String PARTING = ";\"=\u00a0\ufeff\u001a";
  private static final Set<String> GAPS = Set.of("nan", "-nan", "na", "null", "*", "inf", "-inf");

  private final Reader in;
  private final char[] block = new char[1 << 14];
  private final StringBuilder word = new StringBuilder();
  private int filled;
  private int position;
  private int line = 1;
  private int wordLine;
  private int previous;
  private boolean points;
  private boolean commas;

  NumberTokenizer(Reader in) {
    this.in = in;
  }

  /** Moves to the next word; false at the end, where the word is empty. */
  boolean next() throws IOException {
    word.setLength(0);
    for (int c = read(); c >= 0; c = read()) {
      boolean parting = (c <= ' ' && Character.isWhitespace(c)) || PARTING.indexOf(c) >= 0;
      if (!parting) {
        wordLine = line;
        word.append(c == '\u2212' ? '-' : (char) c);
        if (word.length() > Limits.NUMBER_CHARACTERS) {
          throw notANumber();
        }
      } else if (!word.isEmpty()) {
        break;
      }
    }
    return !word.isEmpty();
  }

  String word() {
    return word.toString();
  }

  /** The word as a number; NaN for the words that stand for a gap. */
  double number() {
    String text = word();
    points |= text.indexOf('.') >= 0;
    commas |= text.indexOf(',') >= 0;
    char last = text.charAt(text.length() - 1);
    if (last > '9' || last < '.') {
      if (GAPS.contains(text.toLowerCase(Locale.ROOT))) {
        return Double.NaN;
      }
      throw notANumber();
    }
    if (points && commas) {
      throw fault(
          "by '"
              + Words.shortened(text, 24)
              + "' the numbers have had both points and commas; part values with spaces, and use"
              + " one decimal mark and none for thousands");
    }
    try {
      return Double.parseDouble(commas ? text.replace(',', '.') : text);
    } catch (NumberFormatException e) {
      throw notANumber();
    }
  }

  /** Gives the present word and all after it as the rows of a grid, which they must just fill. */
  void readGrid(int width, int height, RasterReader.RowSink sink) throws IOException {
    float[][] piece = {new float[Math.min(width, 1 << 12)]};
    int count = 0;
    int held = 0;
    for (boolean more = !word.isEmpty(); more; more = next()) {
      if (count == width * height) {
        throw fault(
            Words.format(
                "more follows the %d x %d values that the header declares; correct the header, or"
                    + " remove it",
                width, height));
      }
      piece[0][held++] = (float) number();
      if (++count % width == 0 || held == piece[0].length) {
        sink.accept((count - held) / width, (count - held) % width, held, piece);
        held = 0;
      }
    }
    if (count < width * height) {
      throw new BadInputException(
          Words.format(
              "the header declares %d x %d values, but %d follow; the file is cut short, or its"
                  + " values are not parted by spaces",
              width, height, count));
    }
  }

  /** A complaint about the line of the current word. */
  BadInputException fault(String message) {
    return new BadInputException(message).at("line " + wordLine);
  }

  private BadInputException notANumber() {
    return fault(
        "'"
            + Words.shortened(word(), 24)
            + "' is not a number; write numbers only, parted by spaces");
  }

  private int read() throws IOException {
    if (position >= filled) {
      filled = in.read(block);
      position = 0;
      if (filled < 0) {
        return -1;
      }
    }
    char c = block[position++];
    line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
    previous = c;
    return c;
  }
}
