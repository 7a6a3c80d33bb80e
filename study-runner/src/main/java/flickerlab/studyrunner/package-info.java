/** What the subject and the experimenter see. The only module that knows JavaFX. */
@NullMarked
package flickerlab.studyrunner;

import org.jspecify.annotations.NullMarked;
