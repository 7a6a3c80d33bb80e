/** The study folder and tables in and out. The only module that knows SQL. */
@NullMarked
package flickerlab.data;

import org.jspecify.annotations.NullMarked;
