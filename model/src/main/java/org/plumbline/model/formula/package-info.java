/** Calculates a definition into a run of levels. */
package org.plumbline.model.formula;
