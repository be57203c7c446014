package dev.understory.io.survey;

import dev.understory.cave.network.CaveNetwork;
import dev.understory.cave.network.CaveSurvey;
import dev.understory.cave.network.Station;
import dev.understory.core.BadInputException;
import dev.understory.core.Limits;
import dev.understory.core.Words;
import dev.understory.io.Input;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads version 8 of Survex's {@code .3d} format. */
public final class SurvexReader {
  static final String SIGNATURE = "Survex 3D Image File";
  static final int NORMAL_STYLE = 0x00;
  static final int MOVE = 0x0f;
  static final int LINE = 0x40;
  static final int SAME_LABEL = 0x20;
  static final int LABEL = 0x80;
  static final int UNDERGROUND = 0x02;

  private static final int SURFACE = 0x01;
  private static final int DUPLICATE = 0x02;
  private static final int SPLAY = 0x04;
  private static final int ENTRANCE = 0x04;
  private static final int EXTENDED_ELEVATION = 0x80;
  private static final int LONGEST_LABEL = 1024;
  private static final long MOST_BYTES = 256L << 20;

  private final Path file;
  private final ByteBuffer in;
  private final CaveNetwork.Builder network = new CaveNetwork.Builder();
  private final PassageSizes sizes = new PassageSizes();
  private final Set<Station> entrances = new HashSet<>();
  private final StringBuilder label = new StringBuilder();
  private @Nullable Station at;
  private boolean normalStyle;
  private int legs;
  private int splays;

  private SurvexReader(Path file) {
    this.file = file;
    in = ByteBuffer.wrap(Input.bytes(file, MOST_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Whether a file begins as a survey does, of any version. */
  public static boolean holdsSurvey(Path file) {
    try {
      return new String(Input.head(file), StandardCharsets.ISO_8859_1).startsWith(SIGNATURE);
    } catch (IOException e) {
      // The reader that is chosen in the end says why the file cannot be read.
      return false;
    }
  }

  /**
   * Reads the underground legs, without splays and duplicates, and the sizes of their passages.
   *
   * @throws BadInputException if the file is damaged, of another version, or past the limit
   */
  public static CaveSurvey read(Path file, Consumer<String> notes) {
    SurvexReader reader = new SurvexReader(file);
    try {
      reader.header(notes);
      boolean more = true;
      while (more) {
        more = reader.item(reader.unsignedByte());
      }
    } catch (BufferUnderflowException e) {
      throw reader.damaged("it ends too soon");
    }
    CaveNetwork network = reader.network.build();
    if (network.legs().isEmpty()) {
      throw new BadInputException(
          file + ": the survey has no underground legs; give one that holds a cave's centre line");
    }
    return new CaveSurvey(network, reader.sizes.of(network), reader.entrances);
  }

  private void header(Consumer<String> notes) {
    if (!holdsSurvey(file)) {
      throw new BadInputException(
          file + ": not a Survex .3d file; make one from a .svx file with Survex's cavern");
    }
    line();
    String version = line().strip();
    if (!version.matches("B?v[0-9][0-9.]{0,5}")) {
      throw damaged("it names no version");
    }
    if (!version.equals("v8")) {
      throw new BadInputException(
          Words.format(
              "%s: this is version %s of the .3d format, and only version 8 can be read; process"
                  + " the survey again with Survex 1.2.7 or later",
              file, version.substring(version.indexOf('v') + 1)));
    }
    // The title and the time.
    line();
    line();
    if ((unsignedByte() & EXTENDED_ELEVATION) != 0) {
      notes.accept("The survey is an extended elevation, so its cave is unrolled into one plane.");
    }
  }

  /** Reads one item, and says whether more follow. */
  private boolean item(int code) {
    if (code >= LABEL) {
      changeLabel();
      Station station = station();
      sizes.name(label.toString(), station);
      if ((code & ENTRANCE) != 0) {
        entrances.add(station);
      }
    } else if (code >= LINE) {
      leg(code);
    } else if (code >= 0x30 && code <= 0x33) {
      changeLabel();
      boolean wide = code >= 0x32;
      sizes.measure(label.toString(), size(wide), size(wide), size(wide), size(wide));
    } else if (code == MOVE) {
      at = station();
    } else if (code <= 0x04) {
      boolean end = normalStyle && code == NORMAL_STYLE;
      normalStyle = code == NORMAL_STYLE;
      return !end;
    } else {
      // Dates, and the errors of traverses.
      skip(
          switch (code) {
            case 0x10 -> 0;
            case 0x11 -> 2;
            case 0x12 -> 3;
            case 0x13 -> 4;
            case 0x1f -> 20;
            default -> throw damaged(Words.format("0x%02x is no known item", code));
          });
    }
    return true;
  }

  private void leg(int code) {
    if ((code & SAME_LABEL) == 0) {
      changeLabel();
    }
    Station from = at;
    if (from == null) {
      throw damaged("a leg has no start");
    }
    at = station();
    if ((code & (SURFACE | DUPLICATE | SPLAY)) == 0) {
      if (++legs > Limits.SURVEY_LEGS) {
        throw new BadInputException(
            Words.format(
                "%s: the survey is past the limit of %,d legs; export a part of it",
                file, Limits.SURVEY_LEGS));
      }
      network.add(from, at);
    } else if ((code & (SURFACE | SPLAY)) == SPLAY && ++splays <= Limits.SURVEY_LEGS) {
      sizes.splay(from, at);
    }
  }

  /** A label is stored as how much to cut from the end of the last one, and what to add. */
  private void changeLabel() {
    int both = unsignedByte();
    long cut = both == 0 ? count() : both >> 4;
    long added = both == 0 ? count() : both & 0x0f;
    if (cut > label.length() || label.length() - cut + added > LONGEST_LABEL) {
      throw damaged("a station's name is garbled");
    }
    label.setLength(label.length() - (int) cut);
    for (int i = 0; i < added; i++) {
      label.append((char) unsignedByte());
    }
  }

  private int size(boolean wide) {
    return wide ? in.getInt() : in.getShort();
  }

  private long count() {
    int small = unsignedByte();
    return small < 0xff ? small : Integer.toUnsignedLong(in.getInt());
  }

  private Station station() {
    return new Station(in.getInt(), in.getInt(), in.getInt());
  }

  /** The start of a line of the header. */
  private String line() {
    StringBuilder text = new StringBuilder();
    for (int c = unsignedByte(); c != '\n'; c = unsignedByte()) {
      if (text.length() < LONGEST_LABEL) {
        text.append((char) c);
      }
    }
    return text.toString();
  }

  private void skip(int bytes) {
    in.get(new byte[bytes]);
  }

  private int unsignedByte() {
    return in.get() & 0xff;
  }

  private BadInputException damaged(String fault) {
    return new BadInputException(
        Words.format(
            "%s: the survey is damaged at byte %d: %s; copy it afresh, or process it again with"
                + " Survex",
            file, in.position(), fault));
  }
}
