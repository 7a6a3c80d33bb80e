/** What changed the scores: conditions, speed, QP, frequency and task. */
@NullMarked
package flickerlab.pipeline.effects;

import org.jspecify.annotations.NullMarked;
