/** The layouts of the programs whose exports are known by their exact titles. */
@NullMarked
package flickerlab.ingest.tools;

import org.jspecify.annotations.NullMarked;
