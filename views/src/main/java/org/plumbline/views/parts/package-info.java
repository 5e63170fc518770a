/** The tables, charts and controls that screens are made of. */
package org.plumbline.views.parts;
