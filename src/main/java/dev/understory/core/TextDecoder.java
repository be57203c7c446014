package dev.understory.core;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text as people save it: UTF-8, UTF-16 or Windows-1252, with any line ending. */
public final class TextDecoder {
  private TextDecoder() {}

  /** The text of some bytes, with no byte-order mark and LF line ends. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** The encoding that the bytes show. */
  public static Charset charset(byte[] bytes) {
    if (bytes.length >= 2) {
      // With no mark, UTF-16 shows by the zero half of its first character.
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
          || (bytes[0] != 0 && bytes[1] == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
          || (bytes[0] == 0 && bytes[1] != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      return Charset.forName("windows-1252");
    }
  }
}
