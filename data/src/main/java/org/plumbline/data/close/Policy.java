package org.plumbline.data.close;

/**
 * A workspace's rules for publishing.
 *
 * @param enforce whether {@code publish} refuses a day that does not meet the checks
 * @param fourEyes whether whoever closes must be someone else than who entered or approved what the days use
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Policy(boolean enforce, boolean fourEyes) {}
