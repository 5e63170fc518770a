package org.plumbline.data;

import java.time.Duration;
import java.util.function.Consumer;

/**
 * How a workspace waits while another process reads or writes it.
 *
 * @param limit after this long the work is refused
 * @param notice told, from any thread, when a wait has lasted a second; and an empty text when that wait is over
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Patience(Duration limit, Consumer<String> notice) {
    public static final Patience USUAL = new Patience(Duration.ofMinutes(2), text -> {});
}
