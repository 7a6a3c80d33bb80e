package flickerlab.video;

/** What all frames of a clip share. */
public record VideoFormat(Size size, FrameRate rate, Colour colour) {}
