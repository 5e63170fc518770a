package org.plumbline.data.store;

import java.time.Duration;
import java.util.function.Consumer;

/**
 * How the store waits for its turn.
 *
 * @param limit after this long the work is refused
 * @param notice told when a wait has lasted a second, and given an empty text when it is over
 */
record Waiting(Duration limit, Consumer<String> notice) {}
