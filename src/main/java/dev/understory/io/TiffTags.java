package dev.understory.io;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.lang.reflect.Array;
import java.util.stream.IntStream;

/** The tags of one image in a TIFF file, whatever type of number each is stored in. */
record TiffTags(Directory directory) {
  /** The numbers of the first of these tags that is there; none if none is. */
  double[] numbers(int... tags) {
    for (int tag : tags) {
      Entry entry = directory.getEntryById(tag);
      Object value = entry == null ? null : entry.getValue();
      if (value instanceof Number number) {
        return new double[] {number.doubleValue()};
      }
      if (value != null && value.getClass().isArray()) {
        return IntStream.range(0, Array.getLength(value))
            .mapToDouble(i -> Array.getDouble(value, i))
            .toArray();
      }
    }
    return new double[0];
  }

  double number(int tag, double fallback) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? fallback : numbers[0];
  }

  int whole(int tag, int fallback) {
    return (int) number(tag, fallback);
  }

  /** Empty if the tag is not there. */
  String text(int tag) {
    Entry entry = directory.getEntryById(tag);
    return entry != null && entry.getValue() instanceof String text ? text.strip() : "";
  }

  boolean isOverviewOrMask() {
    return (whole(TIFF.TAG_SUBFILE_TYPE, 0) & 0b101) != 0;
  }
}
