/** Tables in and out: one reader for any table, and on it those of votes, traces and scores. */
@NullMarked
package flickerlab.data.tables;

import org.jspecify.annotations.NullMarked;
