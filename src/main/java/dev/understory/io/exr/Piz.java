package dev.understory.io.exr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;

/**
 * OpenEXR's PIZ. The writer numbers the 16-bit words that occur, takes a Haar wavelet of each
 * channel's numbers, and packs the result with a Huffman code. This undoes the three in turn.
 */
final class Piz {
  private static final int WORDS = 1 << 16;

  private Piz() {}

  static byte[] unpack(byte[] packed, ExrBlock block) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
    byte[] bitmap = new byte[WORDS / 8];
    int first = in.getChar();
    int last = in.getChar();
    if (first <= last) {
      in.get(bitmap, first, last - first + 1);
    }
    bitmap[0] |= 1;
    int[] occurring = BitSet.valueOf(bitmap).stream().toArray();
    int length = in.getInt();
    char[] words = PizHuffman.decode(in.slice(in.position(), length), block.bytes() / 2);
    ByteBuffer out = ByteBuffer.allocate(block.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    int start = 0;
    for (int channel = 0; channel < block.channels.size(); channel++) {
      int rowWords = block.rowBytes(channel) / 2;
      int pointWords = rowWords / block.columns;
      for (int word = 0; word < pointWords; word++) {
        undoWavelet(words, start + word, block, pointWords, occurring.length <= 1 << 14);
      }
      for (int row = 0; row < block.rows; row++) {
        out.position(block.start(channel, row));
        for (int word = 0; word < rowWords; word++) {
          out.putShort((short) occurring[words[start++]]);
        }
      }
    }
    return out.array();
  }

  /** From the coarsest level to the finest: first down each pair of rows, then along each row. */
  private static void undoWavelet(
      char[] words, int start, ExrBlock block, int pointWords, boolean small) {
    int rowWords = pointWords * block.columns;
    for (int reach = Integer.highestOneBit(Math.min(block.columns, block.rows)) / 2;
        reach >= 1;
        reach /= 2) {
      for (int y = 0; y + reach <= block.rows; y += 2 * reach) {
        boolean twoRows = y + 2 * reach <= block.rows;
        for (int x = 0; x + reach <= block.columns; x += 2 * reach) {
          boolean twoColumns = x + 2 * reach <= block.columns;
          int at = start + y * rowWords + x * pointWords;
          int right = reach * pointWords;
          int down = reach * rowWords;
          if (twoRows) {
            undoPair(words, at, at + down, small);
          }
          if (twoRows && twoColumns) {
            undoPair(words, at + right, at + right + down, small);
            undoPair(words, at + down, at + down + right, small);
          }
          if (twoColumns) {
            undoPair(words, at, at + right, small);
          }
        }
      }
    }
  }

  /** Turns a mean and a difference into two numbers. Those that are not small wrap round. */
  private static void undoPair(char[] words, int one, int other, boolean small) {
    if (small) {
      int difference = (short) words[other];
      int first = (short) words[one] + (difference & 1) + (difference >> 1);
      words[one] = (char) first;
      words[other] = (char) (first - difference);
    } else {
      int difference = words[other];
      int second = words[one] - (difference >> 1);
      words[one] = (char) (difference + second - WORDS / 2);
      words[other] = (char) second;
    }
  }
}
