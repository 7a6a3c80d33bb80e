package flickerlab.stimuligen;

import flickerlab.video.Box;

/**
 * The tracker's result on one frame. The box does not drift but jitters; the step from the frame
 * before is finer than a pixel, but drifts when summed.
 */
record Sighting(Box box, double stepX, double stepY) {}
