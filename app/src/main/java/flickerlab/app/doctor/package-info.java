/** The small real jobs by which a computer is checked. They are not part of the API. */
@NullMarked
package flickerlab.app.doctor;

import org.jspecify.annotations.NullMarked;
