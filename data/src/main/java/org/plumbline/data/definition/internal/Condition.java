package org.plumbline.data.definition.internal;

/** When a key is relevant, judged by the other values of a form. */
interface Condition {
    boolean holds(FormValues form);
}
