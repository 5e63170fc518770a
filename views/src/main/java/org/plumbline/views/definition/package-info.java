/** A definition as a form in plain words, and the editor of one's own indices. */
package org.plumbline.views.definition;
