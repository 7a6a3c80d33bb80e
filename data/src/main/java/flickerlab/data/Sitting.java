package flickerlab.data;

import java.util.List;

/**
 * What a session ran with, from one start of the runner to its end. The screen's size is in pixels.
 */
public record Sitting(
    String protocol,
    String productVersion,
    String display,
    int screenWidth,
    int screenHeight,
    List<String> overriddenChecks) {}
