package org.plumbline.data.store.internal;

/** The account on this computer. Each entry records it beside the name that was typed, which may be anyone's. */
public final class Account {
    private Account() {}

    public static String current() {
        return System.getProperty("user.name", "unknown");
    }
}
