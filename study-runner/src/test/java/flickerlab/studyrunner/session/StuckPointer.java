package flickerlab.studyrunner.session;

/** The pointer of a desktop that does not let a program move it. */
record StuckPointer(double across, double height) implements Pointer {
  @Override
  public double moveTo(double wanted) {
    return height;
  }
}
