/** Reads the logs in which libvmaf and FFmpeg write a clip's scores. */
@NullMarked
package flickerlab.ingest.logs;

import org.jspecify.annotations.NullMarked;
