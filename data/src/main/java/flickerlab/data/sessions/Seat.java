package flickerlab.data.sessions;

import flickerlab.protocols.Seeds;
import flickerlab.protocols.Task;
import java.util.Random;

/** Whose session is planned. Every random choice of the plan follows from these three. */
public record Seat(long seed, String subject, Task task) {
  public Random random(String purpose) {
    return Seeds.stream(seed, purpose, subject, task.key());
  }
}
