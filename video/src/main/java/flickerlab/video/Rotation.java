package flickerlab.video;

/** Turns pictures clockwise by quarter turns, as a phone clip's rotation tag asks. */
record Rotation(int quarterTurns) {
  Size apply(Size size) {
    return quarterTurns % 2 == 0 ? size : new Size(size.height(), size.width());
  }

  Frame apply(Frame frame) {
    Size size = frame.size();
    return quarterTurns == 0
        ? frame
        : new Frame(
            apply(size),
            turn(frame.y(), size),
            turn(frame.u(), size.chroma()),
            turn(frame.v(), size.chroma()));
  }

  Luma apply(Luma luma) {
    if (quarterTurns == 0) {
      return luma;
    }
    if (luma instanceof Luma.Deep deep) {
      char[] turned = new char[deep.samples().length];
      for (int i = 0; i < turned.length; i++) {
        turned[destination(i, luma.size())] = deep.samples()[i];
      }
      return deep.with(apply(luma.size()), turned);
    }
    return new Luma.EightBit(
        apply(luma.size()), turn(((Luma.EightBit) luma).samples(), luma.size()));
  }

  private byte[] turn(byte[] samples, Size size) {
    byte[] turned = new byte[samples.length];
    for (int i = 0; i < samples.length; i++) {
      turned[destination(i, size)] = samples[i];
    }
    return turned;
  }

  private int destination(int index, Size size) {
    int x = index % size.width();
    int y = index / size.width();
    return switch (quarterTurns) {
      case 1 -> x * size.height() + size.height() - 1 - y;
      case 2 -> size.pixels() - 1 - index;
      default -> (size.width() - 1 - x) * size.height() + y;
    };
  }
}
