/**
 * What the user says about a table, and the question that is put to them when that is too little.
 */
@NullMarked
package flickerlab.ingest.options;

import org.jspecify.annotations.NullMarked;
