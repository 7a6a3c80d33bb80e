package flickerlab.data;

import java.util.List;

/** What a session ran with, from one start of the runner to its end. */
public record Sitting(
    String protocol, String productVersion, String display, List<String> overriddenChecks) {}
