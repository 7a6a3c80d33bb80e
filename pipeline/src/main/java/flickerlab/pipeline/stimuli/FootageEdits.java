package flickerlab.pipeline.stimuli;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.records.Source;
import flickerlab.data.records.StoredFootage;
import flickerlab.stimuligen.SourceEdit;
import flickerlab.video.Box;
import flickerlab.video.Correction;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoReader;
import java.util.OptionalDouble;

/** Translates between the edit of some footage and the form in which a study keeps it. */
final class FootageEdits {
  private FootageEdits() {}

  static StoredFootage stored(VideoReader footage, SourceEdit edit) {
    Size own = footage.format().size();
    Size scaled = requireNonNullElse(edit.resize(), own);
    Box crop = requireNonNullElse(edit.crop(), scaled.bounds());
    return new StoredFootage(
        String.valueOf(footage.path().getFileName()),
        own.width(),
        own.height(),
        footage.statesRate()
            ? OptionalDouble.of(footage.format().rate().perSecond())
            : OptionalDouble.empty(),
        edit.start(),
        edit.frames(),
        edit.correction().deinterlace(),
        edit.correction().toneMap(),
        scaled.width(),
        scaled.height(),
        crop.x(),
        crop.y());
  }

  static Size size(StoredFootage footage) {
    return new Size(footage.width(), footage.height());
  }

  static SourceEdit of(StoredFootage footage, Source source) {
    Size scaled = new Size(footage.scaledWidth(), footage.scaledHeight());
    FrameRate rate = Sources.rate(source);
    return new SourceEdit(
        footage.start(),
        footage.frames(),
        new Correction(footage.deinterlace(), footage.toneMap()),
        scaled.equals(size(footage)) ? null : scaled,
        scaled.equals(Sources.size(source))
            ? null
            : new Box(footage.cropX(), footage.cropY(), source.width(), source.height()),
        footage.framesPerSecond().equals(OptionalDouble.of(rate.perSecond())) ? null : rate);
  }
}
