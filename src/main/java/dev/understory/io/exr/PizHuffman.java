package dev.understory.io.exr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The Huffman code inside {@link Piz}. Only the length of each word's code is stored: codes of one
 * length count up in the order of their words, and the longest codes have the lowest numbers.
 */
final class PizHuffman {
  private static final int LONGEST = 58;
  private static final int SHORT_GAP = 59;
  private static final int LONG_GAP = 63;
  private static final int HEADER_BYTES = 20;

  private final ByteBuffer in;
  private int held;
  private int heldBits;

  private PizHuffman(ByteBuffer in) {
    this.in = in;
  }

  static char[] decode(ByteBuffer packed, int count) throws IOException {
    packed.order(ByteOrder.LITTLE_ENDIAN);
    int lowest = packed.getInt(0);
    int repeat = packed.getInt(4);
    if (lowest < 0 || repeat < lowest || repeat > 1 << 16) {
      throw new IOException("a wrong Huffman table");
    }
    PizHuffman code = new PizHuffman(packed.position(HEADER_BYTES));
    return code.words(code.lengths(lowest, repeat), lowest, repeat, count);
  }

  /** Six bits for each word, where the highest values stand for runs of words with no code. */
  private byte[] lengths(int lowest, int highest) {
    byte[] lengths = new byte[highest - lowest + 1];
    for (int word = 0; word < lengths.length; ) {
      int length = bits(6);
      if (length < SHORT_GAP) {
        lengths[word++] = (byte) length;
      } else {
        word += length == LONG_GAP ? bits(8) + 6 : length - SHORT_GAP + 2;
      }
    }
    heldBits = 0;
    return lengths;
  }

  /** The word {@code repeat} is followed by eight bits: how often to repeat the one before it. */
  private char[] words(byte[] lengths, int lowest, int repeat, int count) throws IOException {
    int[] ofLength = new int[LONGEST + 2];
    for (byte length : lengths) {
      ofLength[length]++;
    }
    long[] firstCode = new long[LONGEST + 2];
    int[] firstPlace = new int[LONGEST + 2];
    for (int length = LONGEST; length >= 0; length--) {
      firstCode[length] = (firstCode[length + 1] + ofLength[length + 1]) / 2;
      firstPlace[length] = firstPlace[length + 1] + ofLength[length + 1];
    }
    int[] sorted = new int[lengths.length];
    int[] nextPlace = firstPlace.clone();
    for (int word = 0; word < lengths.length; word++) {
      sorted[nextPlace[lengths[word]]++] = lowest + word;
    }
    char[] words = new char[count];
    for (int at = 0; at < count; ) {
      int length = 1;
      long code = bits(1);
      for (; code < firstCode[length] || code - firstCode[length] >= ofLength[length]; length++) {
        if (length == LONGEST) {
          throw new IOException("a wrong Huffman code");
        }
        code = code << 1 | bits(1);
      }
      int word = sorted[firstPlace[length] + (int) (code - firstCode[length])];
      if (word == repeat) {
        int times = bits(8);
        Arrays.fill(words, at, at + times, words[at - 1]);
        at += times;
      } else {
        words[at++] = (char) word;
      }
    }
    return words;
  }

  /** Up to eight bits, the highest first. */
  private int bits(int count) {
    if (heldBits < count) {
      held = held << 8 | (in.get() & 0xFF);
      heldBits += 8;
    }
    heldBits -= count;
    return held >> heldBits & ((1 << count) - 1);
  }
}
