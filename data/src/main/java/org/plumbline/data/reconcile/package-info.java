/** Holding our calculation against someone else's. */
package org.plumbline.data.reconcile;
