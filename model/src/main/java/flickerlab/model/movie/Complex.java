package flickerlab.model.movie;

/** An array of complex numbers, as its two parts. */
record Complex(float[] real, float[] imaginary) {
  Complex(int length) {
    this(new float[length], new float[length]);
  }
}
