/** The Constituents screen. */
package org.plumbline.views.constituents;
