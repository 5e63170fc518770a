/** The Overview screen. */
package org.plumbline.views.overview;
