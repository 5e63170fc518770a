/** The window's entry point, and the places that it can open at. */
package org.plumbline.views;
