package flickerlab.video;

import flickerlab.messages.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A clip's frames from a given one on: corrected, scaled, upright and in 8-bit 4:2:0. */
public final class CorrectedFrames implements AutoCloseable {
  private final VideoReader reader;
  private final Size size;
  private final int first;
  private final @Nullable FilterGraph graph;
  private boolean hasEnded;
  private int toDiscard;

  /** The reader must not have been moved yet. Frames are numbered from 1. */
  public CorrectedFrames(VideoReader reader, Correction correction, Size size, int first) {
    this.reader = reader;
    this.size = size;
    // The deinterlacer looks at the frame before, so that one is filtered too and then discarded.
    toDiscard = correction.deinterlace() && first > 1 ? 1 : 0;
    this.first = first - toDiscard;
    graph =
        correction.equals(Correction.NONE)
            ? null
            : new FilterGraph(reader.path(), chain(correction), reader.stored());
  }

  private String chain(Correction correction) {
    List<String> filters = new ArrayList<>();
    Colour colour = reader.format().colour();
    if (correction.deinterlace()) {
      filters.add(
          "bwdif=mode=send_frame:deint=all:parity="
              + (reader.isBottomFieldFirst() ? "bff" : "tff"));
    }
    if (correction.toneMap()) {
      HighDynamicRange range =
          reader
              .tags()
              .highDynamicRange()
              .orElseThrow(
                  () ->
                      new VideoException(
                          reader.path(), "is not tagged as HDR; leave out ", Input.TONE_MAP));
      filters.add(range.toneMapping(reader.stored(), colour, !reader.storesLuma()));
    }
    Colour kept = correction.applyTo(colour);
    Size stored = reader.rotation().apply(size);
    String matrix = kept.matrix().name().toLowerCase(Locale.ROOT);
    String range = kept.fullRange() ? "pc" : "tv";
    filters.add(
        String.format(
            Locale.ROOT,
            "scale=%d:%d:flags=%d:sws_dither=none:in_color_matrix=%s:out_color_matrix=%s:in_range=%s:out_range=%s",
            stored.width(),
            stored.height(),
            Scaler.FLAGS,
            matrix,
            matrix,
            range,
            range));
    filters.add("format=yuv420p");
    return String.join(",", filters);
  }

  /** The next frame, or empty at the end of the clip. */
  public Optional<Frame> next() {
    if (graph == null) {
      return advanceReader() ? Optional.of(reader.frame(size)) : Optional.empty();
    }
    for (; toDiscard > 0; toDiscard--) {
      nextFrom(graph);
    }
    return nextFrom(graph).map(reader.rotation()::apply);
  }

  private Optional<Frame> nextFrom(FilterGraph filters) {
    Optional<Frame> frame = filters.pull();
    while (frame.isEmpty() && !hasEnded) {
      if (advanceReader()) {
        filters.push(reader.stored());
      } else {
        hasEnded = true;
        filters.end();
      }
      frame = filters.pull();
    }
    return frame;
  }

  private boolean advanceReader() {
    while (reader.next()) {
      if (reader.frameNumber() >= first) {
        return true;
      }
    }
    return false;
  }

  /** Leaves the reader open. */
  @Override
  public void close() {
    if (graph != null) {
      graph.close();
    }
  }
}
