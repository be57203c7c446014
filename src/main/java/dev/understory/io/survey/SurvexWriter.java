package dev.understory.io.survey;

import com.google.common.io.LittleEndianDataOutputStream;
import dev.understory.cave.network.CaveNetwork;
import dev.understory.cave.network.Station;
import dev.understory.io.Output;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Writes a centre line in version 8 of Survex's {@code .3d} format. */
public final class SurvexWriter {
  private SurvexWriter() {}

  /** The stations are named by their numbers, from 1. */
  public static Output.Content of(CaveNetwork network, String title) {
    return stream -> {
      LittleEndianDataOutputStream out = new LittleEndianDataOutputStream(stream);
      // The time is left at 0, so that the same cave gives the same bytes.
      String header =
          SurvexReader.SIGNATURE + "\nv8\n" + title.replaceAll("\\p{Cntrl}", " ") + "\n@0\n\0";
      out.write(header.getBytes(StandardCharsets.UTF_8));
      out.write(SurvexReader.NORMAL_STYLE);
      int at = -1;
      for (CaveNetwork.Leg leg : network.legs()) {
        if (at != leg.from() && at != leg.to()) {
          at = leg.from();
          out.write(SurvexReader.MOVE);
          write(network.stations().get(at), out);
        }
        at = leg.other(at);
        out.write(SurvexReader.LINE | SurvexReader.SAME_LABEL);
        write(network.stations().get(at), out);
      }
      String last = "";
      for (int i = 0; i < network.stations().size(); i++) {
        String name = Integer.toString(i + 1);
        out.write(SurvexReader.LABEL | SurvexReader.UNDERGROUND);
        out.write(last.length() << 4 | name.length());
        out.write(name.getBytes(StandardCharsets.US_ASCII));
        write(network.stations().get(i), out);
        last = name;
      }
      // Setting the style that is set already ends the file.
      out.write(SurvexReader.NORMAL_STYLE);
      out.flush();
    };
  }

  private static void write(Station station, LittleEndianDataOutputStream out) throws IOException {
    out.writeInt(station.east());
    out.writeInt(station.north());
    out.writeInt(station.up());
  }
}
