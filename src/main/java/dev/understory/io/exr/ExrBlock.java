package dev.understory.io.exr;

import java.util.List;

/** The shape of an unpacked block: row after row, and within each row channel after channel. */
final class ExrBlock {
  final List<ExrFile.Channel> channels;
  final int columns;
  final int rows;

  /** Where each channel begins within a row, and then the length of a row. */
  private final int[] starts;

  ExrBlock(List<ExrFile.Channel> channels, int columns, int rows) {
    this.channels = channels;
    this.columns = columns;
    this.rows = rows;
    starts = new int[channels.size() + 1];
    for (int channel = 0; channel < channels.size(); channel++) {
      starts[channel + 1] = starts[channel] + rowBytes(channel);
    }
  }

  int bytes() {
    return start(0, rows);
  }

  /** The bytes of one channel in one row. */
  int rowBytes(int channel) {
    return columns * channels.get(channel).type().bytes;
  }

  int start(int channel, int row) {
    return row * starts[channels.size()] + starts[channel];
  }
}
