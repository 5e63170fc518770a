/** How messages and screens name a dividend or an action. */
package org.plumbline.model.internal.event;
