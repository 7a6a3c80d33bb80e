package flickerlab.messages;

import java.util.Locale;

/** Something that the user gives: a flag on the command line, and a field in the window. */
public enum Input {
  BOX,
  BOX_FRAME,
  CROP,
  DEINTERLACE,
  FPS,
  FRAMES,
  NAME,
  NO_SCREENING,
  OBJECT,
  OFFSET,
  OVERRIDE,
  REASON,
  RENAME,
  REPLACE,
  RESIZE,
  ROI,
  SITTING,
  SIZE,
  SPEEDS,
  START,
  SUBJECT,
  TASK,
  TONE_MAP,
  TRAINING;

  private String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Names the input with a value of it. */
  public Part of(Object value) {
    return new Part(Part.Kind.INPUT, key(), value.toString());
  }

  /** The advice to give it, or to switch it on. */
  public Part give() {
    return give("");
  }

  /** The advice to give it this value. */
  public Part give(Object value) {
    return new Part(Part.Kind.REQUEST, key(), value.toString());
  }
}
