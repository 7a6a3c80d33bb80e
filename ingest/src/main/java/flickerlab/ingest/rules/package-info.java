/** The last stage of reading: the rules that every layout is held to, whoever chose it. */
@NullMarked
package flickerlab.ingest.rules;

import org.jspecify.annotations.NullMarked;
