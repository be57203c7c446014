package dev.understory.io.heightmap;

import dev.understory.io.raster.SampleType;
import java.nio.ByteOrder;

/** How one value of a heightmap with no header is stored. */
public enum RawSample {
  /** Not known: to be found. */
  AUTO(SampleType.U8, "unknown depth"),
  U16_LITTLE(SampleType.U16, "16 bits, little-endian"),
  U16_BIG(SampleType.U16, "16 bits, big-endian"),
  U8(SampleType.U8, "8 bits"),
  F32_LITTLE(SampleType.F32, "32-bit floats, little-endian"),
  F32_BIG(SampleType.F32, "32-bit floats, big-endian"),
  S16_LITTLE(SampleType.S16, "signed 16 bits, little-endian"),
  S16_BIG(SampleType.S16, "signed 16 bits, big-endian"),
  U32_LITTLE(SampleType.U32, "32 bits, little-endian"),
  U32_BIG(SampleType.U32, "32 bits, big-endian"),
  S32_LITTLE(SampleType.S32, "signed 32 bits, little-endian"),
  S32_BIG(SampleType.S32, "signed 32 bits, big-endian"),
  F64_LITTLE(SampleType.F64, "64-bit floats, little-endian"),
  F64_BIG(SampleType.F64, "64-bit floats, big-endian");

  final SampleType type;
  final String description;

  RawSample(SampleType type, String description) {
    this.type = type;
    this.description = description;
  }

  ByteOrder order() {
    return description.endsWith("big-endian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  boolean isReal() {
    return type == SampleType.F32 || type == SampleType.F64;
  }

  /** The signed form of an unsigned one of 16 or 32 bits; any other stays as it is. */
  RawSample signed() {
    return this == U8 ? this : valueOf(name().replaceFirst("^U", "S"));
  }
}
