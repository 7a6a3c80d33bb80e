package flickerlab.studyrunner.clips;

import flickerlab.video.Colour;
import flickerlab.video.Frame;

/** A frame, with what is needed to give it its colours. */
public record Picture(Frame frame, Colour colour) {}
