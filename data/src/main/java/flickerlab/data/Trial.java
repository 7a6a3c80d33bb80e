package flickerlab.data;

/** A finished trial. */
public record Trial(Session session, PlannedTrial planned, Samples samples) {
  public Stimulus stimulus() {
    return planned.stimulus();
  }
}
