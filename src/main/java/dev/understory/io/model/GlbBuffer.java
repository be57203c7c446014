package dev.understory.io.model;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.jme3.math.FastMath;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The binary chunk of a glTF file. It enters its views and accessors in the JSON as it grows. */
final class GlbBuffer {
  private static final int UNSIGNED_BYTE = 5121;
  private static final int UNSIGNED_SHORT = 5123;
  private static final int UNSIGNED_INT = 5125;
  private static final int FLOAT = 5126;
  private static final int VERTICES = 34_962;
  private static final int INDICES = 34_963;

  private final ObjectNode gltf;
  private final List<byte[]> views = new ArrayList<>();
  private int length;

  GlbBuffer(ObjectNode gltf) {
    this.gltf = gltf;
  }

  /** Adds bytes and returns their view. */
  int view(byte[] bytes) {
    gltf.withArrayProperty("bufferViews")
        .addObject()
        .put("buffer", 0)
        .put("byteOffset", length)
        .put("byteLength", bytes.length);
    views.add(bytes);
    length = Math.addExact(length, bytes.length + padding(bytes));
    return views.size() - 1;
  }

  /** Adds positions with their bounds. This and the next methods return an accessor. */
  int positions(float[] values) {
    int index = vectors(values, 3);
    ArrayNode least = accessor(index).putArray("min");
    ArrayNode most = accessor(index).putArray("max");
    for (int axis = 0; axis < 3; axis++) {
      float low = values[axis];
      float high = low;
      for (int i = axis; i < values.length; i += 3) {
        low = Math.min(low, values[i]);
        high = Math.max(high, values[i]);
      }
      least.add((double) low);
      most.add((double) high);
    }
    return index;
  }

  int vectors(float[] values, int size) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(values);
    return add(bytes.array(), VERTICES, FLOAT, "VEC" + size, values.length / size);
  }

  int colours(float[] rgba) {
    ByteBuffer bytes = ByteBuffer.allocate(rgba.length).order(ByteOrder.LITTLE_ENDIAN);
    for (float value : rgba) {
      bytes.put((byte) Math.round(255 * FastMath.saturate(value)));
    }
    int index = add(bytes.array(), VERTICES, UNSIGNED_BYTE, "VEC4", rgba.length / 4);
    accessor(index).put("normalized", true);
    return index;
  }

  int indices(int[] indices, int vertices) {
    // The highest index of a type is kept for restarting a strip.
    boolean narrow = vertices <= 65_535;
    ByteBuffer bytes =
        ByteBuffer.allocate((narrow ? Short.BYTES : Integer.BYTES) * indices.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int index : indices) {
      if (narrow) {
        bytes.putShort((short) index);
      } else {
        bytes.putInt(index);
      }
    }
    return add(
        bytes.array(), INDICES, narrow ? UNSIGNED_SHORT : UNSIGNED_INT, "SCALAR", indices.length);
  }

  /** Writes the header, the JSON and the bytes. */
  void writeFile(OutputStream out) throws IOException {
    gltf.putArray("buffers").addObject().put("byteLength", length);
    byte[] json = new ObjectMapper().writeValueAsBytes(gltf);
    int jsonLength = json.length + padding(json);
    out.write(allocate(12).put(ascii("glTF")).putInt(2).putInt(28 + jsonLength + length).array());
    out.write(allocate(8).putInt(jsonLength).put(ascii("JSON")).array());
    out.write(json);
    out.write(ascii(" ".repeat(padding(json))));
    out.write(allocate(8).putInt(length).put(ascii("BIN\0")).array());
    for (byte[] view : views) {
      out.write(view);
      out.write(new byte[padding(view)]);
    }
  }

  private int add(byte[] bytes, int target, int component, String type, int count) {
    int view = view(bytes);
    ((ObjectNode) gltf.withArrayProperty("bufferViews").get(view)).put("target", target);
    ArrayNode accessors = gltf.withArrayProperty("accessors");
    accessors
        .addObject()
        .put("bufferView", view)
        .put("componentType", component)
        .put("type", type)
        .put("count", count);
    return accessors.size() - 1;
  }

  private ObjectNode accessor(int index) {
    return (ObjectNode) gltf.withArrayProperty("accessors").get(index);
  }

  private static ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private static int padding(byte[] bytes) {
    return -bytes.length & 3;
  }
}
