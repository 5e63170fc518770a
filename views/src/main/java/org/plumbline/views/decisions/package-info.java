/** The Decisions screen. */
package org.plumbline.views.decisions;
