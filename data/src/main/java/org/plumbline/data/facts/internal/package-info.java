/** How values that are more than a number are laid out in a series. */
package org.plumbline.data.facts.internal;
